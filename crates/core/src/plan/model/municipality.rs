use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::plan::Keyed;
use crate::types::{Name, Note, ValueError, serde_as_string};

/// A Gemeinde. Its outline on the map is the [`Boundary`](super::Boundary) of the same name.
#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct Municipality {
    pub name: Name,
    /// What tells municipalities of one name apart, and recognises one under another spelling.
    pub ags: Option<Ags>,
    /// The Gemeindenummer, where the state assigns one as a part of area addresses.
    pub number: Option<u8>,
    pub contact: Option<Note>,
}

impl Municipality {
    pub fn new(name: Name) -> Self {
        Self {
            name,
            ags: None,
            number: None,
            contact: None,
        }
    }
}

impl Keyed for Municipality {
    type Key = Name;

    fn key(&self) -> Name {
        self.name.clone()
    }
}

/// The Amtlicher Gemeindeschlüssel: eight digits, of which the first two are the state.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, TS)]
#[ts(type = "string")]
pub struct Ags(u32);

impl FromStr for Ags {
    type Err = ValueError;

    /// Also takes a twelve-digit Regionalschlüssel, spaces between the parts, and either key
    /// without the leading zero that a spreadsheet drops.
    fn from_str(input: &str) -> Result<Self, ValueError> {
        let digits: String = input.split_whitespace().collect();
        let is_digits = digits.bytes().all(|byte| byte.is_ascii_digit());
        let key = match digits.len() {
            7 | 8 if is_digits => digits,
            // The four digits before the last three name the Gemeindeverband.
            length @ (11 | 12) if is_digits => {
                format!("{}{}", &digits[..length - 7], &digits[length - 3..])
            }
            _ => String::new(),
        };
        match key.parse::<u32>() {
            Ok(key) if (1..=16).contains(&(key / 1_000_000)) => Ok(Self(key)),
            _ => Err(ValueError::Ags(input.chars().take(60).collect())),
        }
    }
}

impl fmt::Display for Ags {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:08}", self.0)
    }
}

serde_as_string!(Ags);
crate::displayed_in_text!(Ags);
