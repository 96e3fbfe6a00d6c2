//! How loud a siren is, and how far it carries.

use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::{Number, Value};
use ts_rs::TS;

use crate::text;
use crate::text::{Explain, Text, to_serde_error};
use crate::types::plain_number;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct MeasureError(Text);

impl Explain for MeasureError {
    fn text(&self) -> Text {
        self.0.clone()
    }
}

/// Reads a number with either decimal mark, which `unit` or the start of it may follow.
fn number_in(typed: &str, unit: &str) -> Option<f64> {
    let typed = typed.to_lowercase().replace([' ', '(', ')'], "");
    let end = typed.find(char::is_alphabetic).unwrap_or(typed.len());
    let (digits, written_unit) = typed.split_at(end);
    let digits = plain_number(digits)
        .ok()
        .filter(|_| unit.starts_with(written_unit))?;
    digits.replace(',', ".").parse().ok()
}

macro_rules! measures {
    ($($(#[$doc:meta])* $name:ident: $least:literal..=$most:literal, $unit:literal, $refusal:literal;)*) => {$(
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, PartialOrd, TS)]
        pub struct $name(f64);

        impl $name {
            pub fn get(self) -> f64 {
                self.0
            }
        }

        /// Rounds to one decimal, so that no decimal mark can be taken for one between thousands.
        impl TryFrom<f64> for $name {
            type Error = MeasureError;

            fn try_from(number: f64) -> Result<Self, MeasureError> {
                if (f64::from($least)..=f64::from($most)).contains(&number) {
                    Ok(Self((number * 10.0).round() / 10.0))
                } else {
                    Err(MeasureError(text!($refusal, least = $least, most = $most)))
                }
            }
        }

        impl FromStr for $name {
            type Err = MeasureError;

            fn from_str(typed: &str) -> Result<Self, MeasureError> {
                number_in(typed, $unit).unwrap_or(f64::NAN).try_into()
            }
        }

        /// A whole number is written without `.0`.
        impl Serialize for $name {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.0.to_string().parse::<Number>().ok().serialize(serializer)
            }
        }

        /// Takes a number, or the text that was typed into a form.
        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let read = match Value::deserialize(deserializer)? {
                    Value::String(typed) => typed.parse(),
                    other => Self::try_from(other.as_f64().unwrap_or(f64::NAN)),
                };
                read.map_err(|error| to_serde_error(&error))
            }
        }
    )*};
}

measures! {
    /// A sound level in dB(A).
    Decibels: 40..=160, "dba", "detail-bad-level";
    /// A distance over which a siren is heard. A smaller number was meant as kilometres.
    Metres: 10..=20_000, "meter", "detail-bad-range";
}
