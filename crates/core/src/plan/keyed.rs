//! What every kind of record can do.

use std::fmt::{Debug, Display};

use serde::Serialize;

use super::RecordKey;
use crate::types::{Address, Gssi, Issi, Name};

pub trait Keyed: Debug + Clone + PartialEq + Serialize {
    type Key: Debug + Display + Clone + Ord;

    fn key(&self) -> Self::Key;

    /// Calls `visit` with each field that points at another record, and that record.
    fn references(&self, _visit: &mut impl FnMut(&'static str, RecordKey)) {}

    /// Points each reference to `from` at `to`.
    fn follow(&mut self, _from: &RecordKey, _to: &RecordKey) {}

    /// The first value that stands twice in a list where each may stand once, with its field.
    fn repeated(&self) -> Option<(&'static str, String)> {
        None
    }
}

/// A key as it stands in another record's field.
pub trait Reference: PartialEq + Clone {
    /// This type's value in `key`, if it has one.
    fn within(key: &RecordKey) -> Option<&Self>;
}

impl Reference for Gssi {
    fn within(key: &RecordKey) -> Option<&Self> {
        if let RecordKey::Group(gssi) = key {
            Some(gssi)
        } else {
            None
        }
    }
}

impl Reference for Issi {
    fn within(key: &RecordKey) -> Option<&Self> {
        if let RecordKey::Sender(issi) = key {
            Some(issi)
        } else {
            None
        }
    }
}

impl Reference for Address {
    fn within(key: &RecordKey) -> Option<&Self> {
        if let RecordKey::Loop(address) = key {
            Some(address)
        } else {
            None
        }
    }
}

impl Reference for Name {
    fn within(key: &RecordKey) -> Option<&Self> {
        key.name()
    }
}

/// For [`Keyed::follow`]: redirects those of `fields` that, as a key made by `kind`, are `from`.
pub(super) fn redirect<'a, R: Reference + 'a>(
    fields: impl IntoIterator<Item = &'a mut R>,
    kind: fn(R) -> RecordKey,
    (from, to): (&RecordKey, &RecordKey),
) {
    let Some(target) = R::within(to) else { return };
    for field in fields {
        if kind(field.clone()) == *from {
            *field = target.clone();
        }
    }
}

/// Like [`redirect`], for a list in which `to` may stand already. It then keeps its first place.
pub(super) fn redirect_list<R: Reference>(
    list: &mut Vec<R>,
    kind: fn(R) -> RecordKey,
    (from, to): (&RecordKey, &RecordKey),
) {
    redirect(list.iter_mut(), kind, (from, to));
    let Some(target) = R::within(to) else { return };
    let first = list.iter().position(|item| item == target);
    let last = list.iter().rposition(|item| item == target);
    if let Some(last) = last
        && first != Some(last)
    {
        list.remove(last);
    }
}

/// For [`Keyed::repeated`].
pub(super) fn repeated<T: Ord + Display>(
    field: &'static str,
    values: impl IntoIterator<Item = T>,
) -> Option<(&'static str, String)> {
    let mut values: Vec<T> = values.into_iter().collect();
    values.sort_unstable();
    values
        .windows(2)
        .find(|pair| pair[0] == pair[1])
        .map(|pair| (field, pair[0].to_string()))
}
