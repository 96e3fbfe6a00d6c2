//! Short stand-ins for values, by which a lineage tells whether a value came back without
//! keeping it.
//!
//! Digests are stored and exchanged. What goes into them must never change.

use std::fmt;
use std::hash::Hasher;

use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;
use siphasher::sip::SipHasher13;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Digest(u64);

impl Digest {
    pub fn of(value: &Value) -> Self {
        let mut hasher = SipHasher13::new();
        feed(&mut hasher, value);
        Self(hasher.finish())
    }

    /// Names a write by the edit that made it, what it follows and what it wrote.
    pub fn of_write(edit: u64, after: &[Self], value: &Fingerprint) -> Self {
        let (tag, digests) = match value {
            Fingerprint::Absent => (0, &[][..]),
            Fingerprint::Value(digest) => (1, std::slice::from_ref(digest)),
            Fingerprint::Set(digests) => (2, digests.as_slice()),
            Fingerprint::Secret => (3, &[][..]),
        };
        let mut hasher = SipHasher13::new();
        for number in [edit, tag, after.len() as u64] {
            hasher.write(&number.to_le_bytes());
        }
        for digest in after.iter().chain(digests) {
            hasher.write(&digest.0.to_le_bytes());
        }
        Self(hasher.finish())
    }
}

/// The order of an object's members does not count.
fn feed(hasher: &mut SipHasher13, value: &Value) {
    match value {
        Value::Null => feed_part(hasher, b'0', 0, &[]),
        Value::Bool(yes) => feed_part(hasher, b'b', 1, &[u8::from(*yes)]),
        Value::Number(number) => {
            let number = number.as_f64().unwrap_or_default();
            feed_part(hasher, b'n', 8, &number.to_le_bytes());
        }
        Value::String(text) => feed_part(hasher, b's', text.len(), text.as_bytes()),
        Value::Array(items) => {
            feed_part(hasher, b'a', items.len(), &[]);
            for item in items {
                feed(hasher, item);
            }
        }
        Value::Object(members) => {
            feed_part(hasher, b'o', members.len(), &[]);
            let mut members: Vec<_> = members.iter().collect();
            members.sort_unstable_by_key(|(name, _)| *name);
            for (name, member) in members {
                hasher.write(name.as_bytes());
                hasher.write(&[0xFF]);
                feed(hasher, member);
            }
        }
    }
}

fn feed_part(hasher: &mut SipHasher13, tag: u8, length: usize, bytes: &[u8]) {
    hasher.write(&[tag]);
    hasher.write(&(length as u64).to_le_bytes());
    hasher.write(bytes);
}

impl fmt::Display for Digest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:016x}", self.0)
    }
}

impl Serialize for Digest {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Digest {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        u64::from_str_radix(&String::deserialize(deserializer)?, 16)
            .map(Self)
            .map_err(serde::de::Error::custom)
    }
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Fingerprint {
    /// An empty field, or a record that does not exist.
    Absent,
    Value(Digest),
    /// A list that is merged item by item.
    Set(Vec<Digest>),
    /// Stands for personal data, which could be guessed from a digest even after it was erased.
    Secret,
}

impl Fingerprint {
    pub fn is_surely_equal_to(&self, other: &Self) -> bool {
        self == other && *self != Self::Secret
    }
}
