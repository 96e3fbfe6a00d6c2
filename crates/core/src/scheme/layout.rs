//! The arithmetic that all three schemes share: a programme's prefix in front of an area's address.

use crate::text;
use crate::text::{Explain, Text};
use crate::types::{Notation, Programme, SubAddress};

/// sub-address = prefix × `radix` + area
#[derive(Debug)]
pub struct Layout {
    pub radix: u16,
    pub highest_area: u16,
    /// Every other prefix is reserved.
    pub prefixes: &'static [(Programme, u16)],
    /// How the state's regulation writes addresses.
    pub notation: Notation,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.text())]
pub enum SchemeError {
    NoScheme,
    NoFiveTone,
    NoSuchProgramme(Programme),
    AreaOutOfRange {
        area: u64,
        highest: u16,
        notation: Notation,
    },
    ReservedPrefix {
        sub: SubAddress,
        prefix: u16,
    },
}

impl Layout {
    pub fn compose(&self, programme: Programme, area: u64) -> Result<SubAddress, SchemeError> {
        let known = self.prefixes.iter().find(|(known, _)| *known == programme);
        let base = known.ok_or(SchemeError::NoSuchProgramme(programme))?.1 * self.radix;
        let highest = self.highest_area.min(u16::MAX - 1 - base);
        let sub = u16::try_from(area)
            .ok()
            .filter(|&area| area <= highest)
            .and_then(|area| SubAddress::new(base + area));
        sub.ok_or(SchemeError::AreaOutOfRange {
            area,
            highest,
            notation: self.notation,
        })
    }

    pub fn split(&self, sub: SubAddress) -> Result<(Programme, u16), SchemeError> {
        let (prefix, area) = (sub.get() / self.radix, sub.get() % self.radix);
        let known = self.prefixes.iter().find(|(_, known)| *known == prefix);
        let programme = known.ok_or(SchemeError::ReservedPrefix { sub, prefix })?.0;
        self.compose(programme, area.into())
            .map(|_| (programme, area))
    }

    /// An area's address as the state's regulation writes it: `0301`, or `0x190`.
    pub fn write_area(&self, area: u16) -> String {
        write_area(area.into(), self.notation)
    }
}

fn write_area(area: u64, notation: Notation) -> String {
    match notation {
        Notation::Decimal => format!("{area:04}"),
        Notation::Hex => format!("0x{area:03X}"),
    }
}

impl Explain for SchemeError {
    fn text(&self) -> Text {
        match *self {
            Self::NoScheme => text!("scheme-none"),
            Self::NoFiveTone => text!("scheme-no-five-tone"),
            Self::NoSuchProgramme(programme) => text!("scheme-no-such-programme", programme),
            Self::AreaOutOfRange {
                area,
                highest,
                notation,
            } => text!(
                "scheme-area-out-of-range",
                area = write_area(area, notation),
                highest = write_area(highest.into(), notation),
            ),
            Self::ReservedPrefix { sub, prefix } => {
                text!(
                    "scheme-reserved-prefix",
                    sub,
                    prefix = format!("{prefix:X}")
                )
            }
        }
    }
}
