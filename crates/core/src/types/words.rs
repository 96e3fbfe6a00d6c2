//! Text that users type.

use std::borrow::Borrow;
use std::fmt;
use std::ops::Deref;
use std::str::FromStr;
use std::sync::Arc;

use serde::{Serialize, Serializer};
use ts_rs::TS;

use super::{Gssi, Issi, ValueError, deserialize_by_parsing};

/// The key of a record: one line, not empty, without spaces around it. Cheap to clone.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, TS)]
#[ts(type = "string")]
pub struct Name(Arc<str>);

/// Free text, kept as typed. It may have several lines. Cheap to clone.
#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash, TS)]
#[ts(type = "string")]
pub struct Note(Arc<str>);

impl Name {
    pub const MAX_CHARS: usize = 200;

    /// For a group that came without a name.
    pub fn of_group(gssi: Gssi) -> Self {
        Self(format!("GSSI {gssi}").into())
    }

    /// For a sender that came without a name.
    pub fn of_sender(issi: Issi) -> Self {
        Self(format!("ISSI {issi}").into())
    }

    /// With a short `qualifier` in brackets, which tells it from a namesake.
    pub(crate) fn qualified(&self, qualifier: impl fmt::Display) -> Self {
        let suffix = format!(" ({qualifier})");
        let room = Self::MAX_CHARS.saturating_sub(suffix.len());
        let name: String = self.chars().take(room).chain(suffix.chars()).collect();
        Self(name.into())
    }
}

impl Note {
    pub const MAX_CHARS: usize = 4000;

    /// None if this text cannot be a name.
    pub fn to_name(&self) -> Option<Name> {
        // This runs for every device of a plan, and nearly always the text can be shared.
        let is_name = (1..=Name::MAX_CHARS).contains(&self.len())
            && self.trim().len() == self.len()
            && !self.bytes().any(|byte| byte.is_ascii_control());
        if is_name {
            return Some(Name(Arc::clone(&self.0)));
        }
        self.parse().ok()
    }
}

impl FromStr for Name {
    type Err = ValueError;

    fn from_str(input: &str) -> Result<Self, ValueError> {
        match input.trim() {
            "" => Err(ValueError::EmptyName),
            name => checked(name, Self::MAX_CHARS, &[]).map(Self),
        }
    }
}

impl FromStr for Note {
    type Err = ValueError;

    fn from_str(input: &str) -> Result<Self, ValueError> {
        checked(input, Self::MAX_CHARS, &['\n', '\r', '\t']).map(Self)
    }
}

impl From<Name> for Note {
    fn from(name: Name) -> Self {
        Self(name.0)
    }
}

fn checked(input: &str, limit: usize, allowed: &[char]) -> Result<Arc<str>, ValueError> {
    if input.len() > limit && input.chars().nth(limit).is_some() {
        return Err(ValueError::TooLong { limit });
    }
    // Most text is printable ASCII, which needs no decoding.
    if input.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return Ok(input.into());
    }
    match input
        .chars()
        .find(|c| c.is_control() && !allowed.contains(c))
    {
        Some(control) => Err(ValueError::ControlCharacter(control)),
        None => Ok(input.into()),
    }
}

macro_rules! reads_as_str {
    ($($type:ty),*) => {$(
        impl $type {
            pub fn as_str(&self) -> &str {
                &self.0
            }
        }

        impl Deref for $type {
            type Target = str;

            fn deref(&self) -> &str {
                &self.0
            }
        }

        impl Borrow<str> for $type {
            fn borrow(&self) -> &str {
                &self.0
            }
        }

        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(&self.0)
            }
        }

        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(&self.0)
            }
        }
    )*};
}

reads_as_str!(Name, Note);
deserialize_by_parsing!(Name, Note);
crate::displayed_in_text!(Name, Note);
