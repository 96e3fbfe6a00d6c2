//! A sub-address with its meaning.

use serde::Serialize;
use ts_rs::TS;

use super::{SchemeError, State};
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
    /// The state has no scheme, so the number says nothing.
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

impl State {
    pub fn meaning(self, sub: SubAddress) -> Meaning {
        self.scheme()
            .special_meaning(sub)
            .unwrap_or_else(|| match self.split(sub) {
                Ok((programme, area)) => Meaning::Siren { programme, area },
                Err(SchemeError::NoScheme) => Meaning::Unspecified,
                Err(error) => Meaning::Forbidden(error),
            })
    }

    pub fn explain(self, sub: SubAddress) -> Explained {
        let meaning = self.meaning(sub);
        let (area, programme, words) = match meaning {
            Meaning::Siren { programme, area } => (
                Some(area),
                Some(programme),
                self.siren_meaning(programme, area),
            ),
            Meaning::FireTest { area } => (
                Some(area),
                Some(Programme::Fire),
                text!("meaning-fire-test"),
            ),
            Meaning::PagerLoop => (Some(sub.get()), None, text!("meaning-pager-loop")),
            Meaning::FullAlarm => (Some(sub.get()), None, text!("meaning-full-alarm")),
            Meaning::PagerTest => (Some(sub.get()), None, text!("meaning-pager-test")),
            Meaning::Unspecified => (None, None, text!("meaning-unspecified")),
            Meaning::Forbidden(error) => (None, None, error.text()),
        };
        let forbidden = matches!(meaning, Meaning::Forbidden(_));
        Explained {
            dec: sub,
            hex: sub.hex(),
            area,
            programme,
            meaning: words,
            forbidden,
        }
    }

    /// An area's address as this state's regulation writes it.
    pub fn write_area(self, area: u16) -> String {
        self.scheme()
            .layout()
            .map_or_else(|| area.to_string(), |layout| layout.write_area(area))
    }

    fn siren_meaning(self, programme: Programme, area: u16) -> Text {
        if self.scheme().district_address() == Some(area) {
            text!("meaning-district", programme)
        } else {
            text!("meaning-area", programme, area = self.write_area(area))
        }
    }
}
