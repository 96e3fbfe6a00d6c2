//! Values that are checked where they are parsed, so that the rest of the program can trust them.

mod address;
mod coded;
mod error;
mod five_tone;
mod flag;
mod identity;
mod loop_name;
mod number;
mod opta;
mod position;
mod recognition;
mod signal;
mod time;
mod when;
mod words;

pub use address::{Address, SubAddress};
pub use error::ValueError;
pub use five_tone::FiveTone;
pub use flag::{is_none, parse_flag};
pub use identity::{Gssi, Issi, Target};
pub use loop_name::{LoopName, LoopNameError};
pub use number::{Notation, parse_number, plain_number};
pub use opta::Opta;
pub use position::Position;
pub use signal::{Programme, Signal};
pub use time::{Day, Moment};
pub(crate) use when::GERMAN_TIME;
pub use when::When;
pub use words::{Name, Note};

/// Serializes a type as it displays, and deserializes it through its checked `FromStr`.
macro_rules! serde_as_string {
    ($($type:ty),*) => {$(
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        $crate::types::deserialize_by_parsing!($type);
    )*};
}
pub(crate) use serde_as_string;

macro_rules! deserialize_by_parsing {
    ($($type:ty),*) => {$(
        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let typed = String::deserialize(deserializer)?;
                typed.parse().map_err(|error| $crate::text::to_serde_error(&error))
            }
        }
    )*};
}
pub(crate) use deserialize_by_parsing;
