//! What a callout is addressed to.

use std::fmt;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::number::{checked_number, parse_decimal};
use super::{Gssi, ValueError};
use crate::text::{Argument, ToArgument};

/// Selects receivers within a group: 0 to 65,534. What it means depends on the state's scheme.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, TS)]
pub struct SubAddress(u16);

impl SubAddress {
    pub const fn new(value: u16) -> Option<Self> {
        if value < u16::MAX {
            Some(Self(value))
        } else {
            None
        }
    }

    /// For constants: a value out of range does not compile.
    pub const fn of<const VALUE: u16>() -> Self {
        const { assert!(VALUE < u16::MAX) };
        Self(VALUE)
    }

    pub const fn get(self) -> u16 {
        self.0
    }

    /// Four capital digits, as controllers' tools want them.
    pub fn hex(self) -> String {
        format!("{:04X}", self.0)
    }
}

impl TryFrom<u64> for SubAddress {
    type Error = ValueError;

    fn try_from(value: u64) -> Result<Self, ValueError> {
        u16::try_from(value)
            .ok()
            .and_then(Self::new)
            .ok_or(ValueError::SubAddress(value))
    }
}

checked_number!(SubAddress, parse_decimal);

/// In a message a sub-address always shows both forms: `24095 (0x5E1F)`.
impl ToArgument for SubAddress {
    fn to_argument(&self) -> Argument {
        Argument::Words(format!("{self} (0x{})", self.hex()))
    }
}

/// A group with a sub-address: the pair that a receiver must hold to react.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
pub struct Address {
    pub gssi: Gssi,
    pub sub: SubAddress,
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.gssi, self.sub)
    }
}

impl std::str::FromStr for Address {
    type Err = ValueError;

    fn from_str(input: &str) -> Result<Self, ValueError> {
        let (gssi, sub) = input
            .split_once('/')
            .ok_or_else(|| ValueError::Address(super::error::excerpt(input)))?;
        Ok(Self {
            gssi: gssi.parse()?,
            sub: sub.parse()?,
        })
    }
}

impl ToArgument for Address {
    fn to_argument(&self) -> Argument {
        Argument::Words(format!("{self} (0x{})", self.sub.hex()))
    }
}
