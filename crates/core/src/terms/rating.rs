//! Ratings and measures on a site's equipment, checked where they are parsed.

use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize};
use ts_rs::TS;

use crate::text;
use crate::text::{Argument, Explain, Text, ToArgument, to_serde_error};
use crate::types::serde_as_string;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct RatingError(Text);

impl Explain for RatingError {
    fn text(&self) -> Text {
        self.0.clone()
    }
}

fn refuse(input: &str, example: &str) -> RatingError {
    RatingError(text!(
        "site-bad-rating",
        value = input.chars().take(40).collect::<String>(),
        example
    ))
}

/// What follows one of `prefixes`, in capitals and without spaces. The prefix may be left out.
fn after(prefixes: &[&str], input: &str) -> String {
    let compact = input.replace(' ', "").to_ascii_uppercase();
    prefixes
        .iter()
        .find_map(|prefix| compact.strip_prefix(prefix))
        .unwrap_or(&compact)
        .to_owned()
}

fn grade(digits: &str, range: RangeInclusive<u8>) -> Option<u8> {
    digits
        .parse()
        .ok()
        .filter(|grade| range.contains(grade) && !digits.starts_with('+'))
}

macro_rules! ratings {
    ($(
        $(#[$doc:meta])*
        $name:ident: $prefixes:expr, $range:expr, $format:literal, $example:literal;
    )*) => {$(
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, TS)]
        #[ts(type = "string")]
        pub struct $name(pub(crate) u8);

        impl FromStr for $name {
            type Err = RatingError;

            fn from_str(input: &str) -> Result<Self, RatingError> {
                grade(&after(&$prefixes, input), $range)
                    .map(Self)
                    .ok_or_else(|| refuse(input, $example))
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, $format, self.0)
            }
        }
    )*};
}

ratings! {
    /// Resistance to impact, by IEC 62262.
    ImpactRating: ["IK"], 0..=11, "IK{:02}", "IK08";
    /// Resistance to burglary, by DIN EN 1627. WK is its former name.
    BurglaryClass: ["RC", "WK"], 1..=6, "RC{}", "RC2";
    /// How long a TETRA radio may sleep. In EG0 it never does.
    EnergyGroup: ["EG"], 0..=7, "EG{}", "EG0";
}

/// Protection against dust and water, by IEC 60529. `None` is the X of an untested digit.
#[derive(Debug, Clone, Copy, PartialEq, Eq, TS)]
#[ts(type = "string")]
pub struct IngressRating {
    pub(crate) dust: Option<u8>,
    pub(crate) water: Option<u8>,
}

impl IngressRating {
    /// The digits count one by one: IP63 is below IP54.
    pub(crate) fn reaches(self, least: Self) -> bool {
        self.dust >= least.dust && self.water >= least.water
    }
}

impl FromStr for IngressRating {
    type Err = RatingError;

    fn from_str(input: &str) -> Result<Self, RatingError> {
        let digit = |digit: &str, highest| {
            if digit == "X" {
                Some(None)
            } else {
                grade(digit, 0..=highest).map(Some)
            }
        };
        let digits = after(&["IP"], input);
        let digits = digits
            .split_at_checked(1)
            .filter(|(_, water)| water.len() == 1);
        let rating = digits.and_then(|(dust, water)| {
            Some(Self {
                dust: digit(dust, 6)?,
                water: digit(water, 9)?,
            })
        });
        rating.ok_or_else(|| refuse(input, "IP54"))
    }
}

impl fmt::Display for IngressRating {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digit =
            |digit: Option<u8>| digit.map_or_else(|| "X".to_owned(), |digit| digit.to_string());
        write!(f, "IP{}{}", digit(self.dust), digit(self.water))
    }
}

serde_as_string!(ImpactRating, BurglaryClass, EnergyGroup, IngressRating);
crate::displayed_in_text!(ImpactRating, BurglaryClass, EnergyGroup, IngressRating);

/// A transmit power: above 0, and at most a megawatt.
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd, Serialize, TS)]
pub struct Watts(pub(crate) f64);

impl TryFrom<f64> for Watts {
    type Error = RatingError;

    fn try_from(watts: f64) -> Result<Self, RatingError> {
        if watts > 0.0 && watts <= 1e6 {
            Ok(Self(watts))
        } else {
            Err(RatingError(text!("site-bad-power")))
        }
    }
}

impl<'de> Deserialize<'de> for Watts {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        f64::deserialize(deserializer)?
            .try_into()
            .map_err(|error| to_serde_error(&error))
    }
}

impl ToArgument for Watts {
    fn to_argument(&self) -> Argument {
        Argument::Text(text!("site-watts", power = decimal(&self.0.to_string())))
    }
}

/// A number that is written with a point, with the reader's decimal mark instead.
pub fn decimal(number: &str) -> Text {
    match number.split_once('.') {
        Some((whole, fraction)) => text!("site-decimal", whole, fraction),
        None => Text::verbatim(number),
    }
}
