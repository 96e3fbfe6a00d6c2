//! The addresses of radios and groups in the network.

use std::fmt;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::ValueError;
use super::number::{checked_number, is_digits, parse_decimal, plain_number};

/// Identities have 24 bits. All ones is the broadcast address, and 0 is nobody.
const HIGHEST: u32 = 0xFF_FFFE;

/// Germany and its BOS network, which stand before the ISSI in a radio's full identity.
const COUNTRY: u64 = 262;
const NETWORK: u64 = 1001;

/// Reads an identity, also from `262-1001-5900001` or `262100105900001`.
fn parse_identity(input: &str) -> Result<u64, ValueError> {
    // With country and network it has at least 14 digits.
    if input.len() < 14 {
        return parse_decimal(input);
    }
    let parts: Vec<&str> = input.split(['-', '–', '/', ':', '.', ' ']).collect();
    let plain = plain_number(input)?;
    let digits = plain.trim_start_matches('0');
    let parts = match parts[..] {
        [country, network, identity] if network.len() >= 4 => [country, network, identity],
        _ if is_digits(digits) && (14..=15).contains(&digits.len()) => {
            [&digits[..3], &digits[3..7], &digits[7..]]
        }
        _ => return parse_decimal(input),
    };
    match parts.map(|part| part.parse::<u64>().ok()) {
        [Some(COUNTRY), Some(NETWORK), Some(identity)] => Ok(identity),
        [Some(_), Some(_), Some(_)] => Err(ValueError::OtherNetwork),
        _ => parse_decimal(input),
    }
}

macro_rules! identity {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, TS)]
        pub struct $name(u32);

        impl $name {
            pub const fn new(value: u32) -> Option<Self> {
                if matches!(value, 1..=HIGHEST) { Some(Self(value)) } else { None }
            }

            /// For constants: a value out of range does not compile.
            pub const fn of<const VALUE: u32>() -> Self {
                const { assert!(matches!(VALUE, 1..=HIGHEST)) };
                Self(VALUE)
            }

            pub const fn get(self) -> u32 {
                self.0
            }
        }

        impl TryFrom<u64> for $name {
            type Error = ValueError;

            fn try_from(value: u64) -> Result<Self, ValueError> {
                u32::try_from(value).ok().and_then(Self::new).ok_or(ValueError::$name(value))
            }
        }

        checked_number!($name, parse_identity);
    };
}

identity!(
    /// One radio: a sender, a siren or a pager.
    Issi
);
identity!(
    /// A group of radios.
    Gssi
);

/// Where a status message goes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS)]
#[serde(rename_all = "lowercase")]
pub enum Target {
    Issi(Issi),
    Gssi(Gssi),
}

impl Target {
    /// From the two fields of which a file gives exactly one.
    pub fn either(issi: Option<Issi>, gssi: Option<Gssi>) -> Result<Self, ValueError> {
        issi.map(Self::Issi)
            .xor(gssi.map(Self::Gssi))
            .ok_or(ValueError::Target)
    }

    pub fn issi(self) -> Option<Issi> {
        if let Self::Issi(issi) = self {
            Some(issi)
        } else {
            None
        }
    }

    pub fn gssi(self) -> Option<Gssi> {
        if let Self::Gssi(gssi) = self {
            Some(gssi)
        } else {
            None
        }
    }
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Issi(issi) => write!(f, "ISSI {issi}"),
            Self::Gssi(gssi) => write!(f, "GSSI {gssi}"),
        }
    }
}

crate::displayed_in_text!(Issi, Gssi, Target);
