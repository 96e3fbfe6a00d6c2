//! The codes of analogue alerting, from which a state may derive its sub-addresses (BY 2.3.1.4).

use std::fmt;
use std::str::FromStr;

use ts_rs::TS;

use super::error::excerpt;
use super::{Programme, ValueError, serde_as_string};

/// Five digits, then `F` (fire) or `W` (warning) if the code started sirens: `28818F`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, TS)]
#[ts(type = "string")]
pub struct FiveTone {
    /// The first digit, which names the state and is dropped in the conversion.
    region: u16,
    number: u16,
    programme: Option<Programme>,
}

impl FiveTone {
    /// The last four digits.
    pub fn number(self) -> u16 {
        self.number
    }

    pub fn programme(self) -> Option<Programme> {
        self.programme
    }
}

impl FromStr for FiveTone {
    type Err = ValueError;

    fn from_str(input: &str) -> Result<Self, ValueError> {
        let refused = || ValueError::FiveTone(excerpt(input));
        let packed: String = input.chars().filter(|c| !c.is_whitespace()).collect();
        let (digits, letter) = packed.split_at_checked(5).ok_or_else(refused)?;
        let programme = match letter {
            "" => None,
            "F" | "f" => Some(Programme::Fire),
            "W" | "w" => Some(Programme::Warning),
            _ => return Err(refused()),
        };
        if !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(refused());
        }
        let (region, number) = digits.split_at(1);
        let (Ok(region), Ok(number)) = (region.parse(), number.parse()) else {
            return Err(refused());
        };
        Ok(Self {
            region,
            number,
            programme,
        })
    }
}

impl fmt::Display for FiveTone {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let letter = match self.programme {
            Some(Programme::Fire) => "F",
            Some(Programme::Warning) => "W",
            _ => "",
        };
        write!(f, "{}{:04}{letter}", self.region, self.number)
    }
}

serde_as_string!(FiveTone);
crate::displayed_in_text!(FiveTone);
