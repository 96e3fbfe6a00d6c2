//! A sub-address with its meaning.

use serde::Serialize;
use ts_rs::TS;

use super::{Addressing, SchemeError};
use crate::text;
use crate::text::{Explain, Text};
use crate::types::{Programme, SubAddress};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Siren {
        programme: Programme,
        area: u16,
    },
    PagerLoop,
    /// Every pager of the group.
    FullAlarm,
    PagerTest,
    /// The fire signal on every siren of the group.
    FireTest {
        area: u16,
    },
    /// There is no scheme, so the number says nothing.
    Unspecified,
    Forbidden(SchemeError),
}

/// Everything that is shown wherever a sub-address is.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct Explained {
    pub dec: SubAddress,
    pub hex: String,
    /// The area's address, or the number of a pager loop.
    pub area: Option<u16>,
    pub programme: Option<Programme>,
    pub meaning: Text,
    pub forbidden: bool,
}

impl Meaning {
    /// The programme that sirens play on it.
    pub(crate) fn programme(self) -> Option<Programme> {
        match self {
            Self::Siren { programme, .. } => Some(programme),
            Self::FireTest { .. } => Some(Programme::Fire),
            _ => None,
        }
    }
}

impl Addressing {
    pub fn meaning(self, sub: SubAddress) -> Meaning {
        if let Some(meaning) = self.special_meaning(sub) {
            return meaning;
        }
        match self.split(sub) {
            Ok((programme, area)) => Meaning::Siren { programme, area },
            Err(SchemeError::NoScheme) => Meaning::Unspecified,
            Err(error) => Meaning::Forbidden(error),
        }
    }

    /// What `sub` means, where that is not a programme in an area.
    pub(super) fn special_meaning(self, sub: SubAddress) -> Option<Meaning> {
        let regulation = self.state.regulation();
        let radix = self.numbering?.radix;
        match regulation.predefined {
            Some(fixed) if sub == fixed.full_alarm => Some(Meaning::FullAlarm),
            Some(fixed) if sub == fixed.pager_test => Some(Meaning::PagerTest),
            Some(fixed) if sub == fixed.fire_test => Some(Meaning::FireTest {
                area: sub.get() % radix,
            }),
            _ if regulation.five_tone_loops && sub.get() < radix => Some(Meaning::PagerLoop),
            _ => None,
        }
    }

    /// `sub` without its prefix: an area's address, or the number of a pager loop.
    pub(crate) fn area_of(self, sub: SubAddress) -> Option<u16> {
        match self.meaning(sub) {
            Meaning::Siren { area, .. } | Meaning::FireTest { area } => Some(area),
            Meaning::PagerLoop | Meaning::FullAlarm | Meaning::PagerTest => Some(sub.get()),
            Meaning::Unspecified | Meaning::Forbidden(_) => None,
        }
    }

    pub fn explain(self, sub: SubAddress) -> Explained {
        let meaning = self.meaning(sub);
        Explained {
            dec: sub,
            hex: sub.hex(),
            area: self.area_of(sub),
            programme: meaning.programme(),
            meaning: self.in_words(meaning),
            forbidden: matches!(meaning, Meaning::Forbidden(_)),
        }
    }

    fn in_words(self, meaning: Meaning) -> Text {
        match meaning {
            Meaning::Siren { programme, area } if self.district_address() == Some(area) => {
                text!("meaning-district", programme)
            }
            Meaning::Siren { programme, area } => {
                text!("meaning-area", programme, area = self.write_area(area))
            }
            Meaning::FireTest { .. } => text!("meaning-fire-test"),
            Meaning::PagerLoop => text!("meaning-pager-loop"),
            Meaning::FullAlarm => text!("meaning-full-alarm"),
            Meaning::PagerTest => text!("meaning-pager-test"),
            Meaning::Unspecified => text!("meaning-unspecified"),
            Meaning::Forbidden(error) => error.text(),
        }
    }
}
