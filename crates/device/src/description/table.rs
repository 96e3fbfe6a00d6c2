//! The four tables of an image.

use std::ops::RangeInclusive;

use serde::Deserialize;

use super::{Field, Format};
use crate::image::Part;

#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Table<F> {
    at: u16,
    stride: u16,
    capacity: u16,
    count: Option<Field>,
    pub fields: F,
}

/// A table without the meaning of its fields.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Geometry {
    pub part: Part,
    pub at: u16,
    pub stride: u16,
    pub capacity: u16,
    /// Without one, every slot is read, and a slot whose key is 0 is empty.
    pub count: Option<Field>,
}

impl Geometry {
    pub fn base(&self, slot: u16) -> u16 {
        self.at.saturating_add(slot.saturating_mul(self.stride))
    }

    pub fn slot(&self, slot: u16) -> RangeInclusive<u16> {
        self.base(slot)
            ..=self
                .base(slot)
                .saturating_add(self.stride.saturating_sub(1))
    }
}

impl<F> Table<F> {
    pub fn geometry(&self, part: Part) -> Geometry {
        Geometry {
            part,
            at: self.at,
            stride: self.stride,
            capacity: self.capacity,
            count: self.count,
        }
    }
}

macro_rules! fields {
    ($(#[$doc:meta])* $name:ident { $($required:ident),*; $($optional:ident),* }) => {
        $(#[$doc])*
        #[derive(Debug, PartialEq, Deserialize)]
        #[serde(deny_unknown_fields)]
        pub(crate) struct $name {
            $(pub $required: Field,)*
            $(pub $optional: Option<Field>,)*
        }

        impl $name {
            fn named(&self) -> Vec<(&'static str, Field)> {
                let mut fields = vec![$((stringify!($required), self.$required)),*];
                $(fields.extend(self.$optional.map(|field| (stringify!($optional), field)));)*
                fields
            }
        }
    };
}

fields!(
    /// Without `kind`, slot n is the programme with the code n.
    ProgrammeFields { on_s, off_s, cycles; kind }
);
fields!(TargetFields { identity; group, monitoring, feedback });
fields!(SenderFields { issi; mowas });
fields!(AddressFields { gssi, sub, programme; delayed });

impl Format {
    pub(crate) fn tables(&self) -> impl Iterator<Item = Geometry> + use<> {
        let tables = [
            Some(self.programmes.geometry(Part::Programmes)),
            self.targets
                .as_ref()
                .map(|table| table.geometry(Part::Targets)),
            Some(self.senders.geometry(Part::Senders)),
            Some(self.addresses.geometry(Part::Addresses)),
        ];
        tables.into_iter().flatten()
    }

    pub(super) fn slot_fields(&self, part: Part) -> Vec<(&'static str, Field)> {
        match part {
            Part::Programmes => self.programmes.fields.named(),
            Part::Targets => self
                .targets
                .iter()
                .flat_map(|table| table.fields.named())
                .collect(),
            Part::Senders => self.senders.fields.named(),
            Part::Addresses => self.addresses.fields.named(),
        }
    }

    /// Where a slot of this table has its ISSI or GSSI.
    pub(crate) fn identity_field(&self, part: Part) -> Option<Field> {
        match part {
            Part::Programmes => None,
            Part::Targets => self.targets.as_ref().map(|table| table.fields.identity),
            Part::Senders => Some(self.senders.fields.issi),
            Part::Addresses => Some(self.addresses.fields.gssi),
        }
    }

    /// The counts and the timings.
    pub(crate) fn header_fields(&self) -> impl Iterator<Item = Field> {
        self.tables()
            .filter_map(|table| table.count)
            .chain(self.timings.values().copied())
    }
}
