//! The arithmetic that all schemes share: a programme's prefix in front of an area's address.

use crate::text;
use crate::text::{Explain, Text};
use crate::types::{Notation, Programme, SubAddress};

/// Two digits of Warnbereich follow the Gemeindenummer; see `AreaNaming::MunicipalityAndArea`.
pub(crate) const AREAS_PER_MUNICIPALITY: u16 = 100;

/// A state's figures: sub-address = prefix × `radix` + area.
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
    /// Only a district's scheme can have a range that starts above 0.
    AreaBelowRange {
        area: u16,
        lowest: u16,
        notation: Notation,
    },
}

impl Layout {
    pub fn compose(&self, programme: Programme, area: u64) -> Result<SubAddress, SchemeError> {
        self.numbering(None).compose(programme, area)
    }

    pub fn split(&self, sub: SubAddress) -> Result<(Programme, u16), SchemeError> {
        self.numbering(None).split(sub)
    }

    /// An area's address as the state's regulation writes it: `0301`, or `0x190`.
    pub fn write_area(&self, area: u16) -> String {
        self.numbering(None).write_area(area)
    }

    pub(crate) fn numbering(&self, district_address: Option<u16>) -> Numbering {
        Numbering {
            radix: self.radix,
            lowest_area: 0,
            highest_area: self.highest_area,
            district_address,
            prefixes: Prefixes::of(self.prefixes.iter().copied()),
            notation: self.notation,
        }
    }
}

/// The figures of a state's [`Layout`] or of a district's scheme. It borrows from neither, so it
/// can be kept while the plan is edited.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Numbering {
    pub radix: u16,
    pub lowest_area: u16,
    pub highest_area: u16,
    /// It is valid even outside the range of areas.
    pub district_address: Option<u16>,
    pub prefixes: Prefixes,
    pub notation: Notation,
}

/// Each programme's prefix, in the order of [`Programme::ALL`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Prefixes([Option<u16>; Programme::ALL.len()]);

impl Prefixes {
    pub fn of(listed: impl Iterator<Item = (Programme, u16)>) -> Self {
        let mut prefixes = [None; Programme::ALL.len()];
        for (programme, prefix) in listed {
            prefixes[programme as usize] = Some(prefix);
        }
        Self(prefixes)
    }

    pub fn get(self, programme: Programme) -> Option<u16> {
        self.0[programme as usize]
    }

    fn programme_with(self, prefix: u16) -> Option<Programme> {
        Programme::ALL
            .iter()
            .copied()
            .find(|&programme| self.get(programme) == Some(prefix))
    }
}

impl Numbering {
    pub fn compose(self, programme: Programme, area: u64) -> Result<SubAddress, SchemeError> {
        let prefix = self
            .prefixes
            .get(programme)
            .ok_or(SchemeError::NoSuchProgramme(programme))?;
        let base = prefix.saturating_mul(self.radix);
        // Under the last prefix, the sub-addresses may end before the areas do.
        let room = (u16::MAX - 1).saturating_sub(base);
        let highest = self.highest_area.min(room);
        let too_large = SchemeError::AreaOutOfRange {
            area,
            highest,
            notation: self.notation,
        };
        let area = u16::try_from(area).map_err(|_| too_large)?;
        if self.district_address != Some(area) {
            if area > highest {
                return Err(too_large);
            }
            if area < self.lowest_area {
                return Err(SchemeError::AreaBelowRange {
                    area,
                    lowest: self.lowest_area,
                    notation: self.notation,
                });
            }
        }
        SubAddress::new(base.saturating_add(area)).ok_or(too_large)
    }

    pub fn split(self, sub: SubAddress) -> Result<(Programme, u16), SchemeError> {
        let prefix = sub.get() / self.radix;
        let area = sub.get() % self.radix;
        let programme = self
            .prefixes
            .programme_with(prefix)
            .ok_or(SchemeError::ReservedPrefix { sub, prefix })?;
        self.compose(programme, area.into())?;
        Ok((programme, area))
    }

    pub fn write_area(self, area: u16) -> String {
        match self.notation {
            Notation::Decimal => format!("{area:00$}", self.radix.ilog10() as usize),
            Notation::Hex => format!("0x{area:00$X}", self.radix.ilog(16) as usize),
        }
    }
}

fn write_bound(area: u64, notation: Notation) -> String {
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
                area = write_bound(area, notation),
                highest = write_bound(highest.into(), notation),
            ),
            Self::AreaBelowRange {
                area,
                lowest,
                notation,
            } => text!(
                "scheme-area-below-range",
                area = write_bound(area.into(), notation),
                lowest = write_bound(lowest.into(), notation),
            ),
            Self::ReservedPrefix { sub, prefix } => text!(
                "scheme-reserved-prefix",
                sub,
                prefix = format!("{prefix:X}")
            ),
        }
    }
}
