//! What a picture, a table and a GIS are told of each siren.

use alarmwart_core::coded_enum;
use alarmwart_core::readiness::ReadinessState;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;

use super::{Estimate, Scenario};

coded_enum! {
    /// What a siren does in a rehearsed or a real alarm.
    pub enum Sounding as "sounding" {
        Sounds = "sounds",
        Fails = "fails",
        Unknown = "unknown",
        NotAlerted = "not-alerted",
    }
}

/// An alarm's map shows what each siren did then, whatever its readiness is today.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Sign {
    Readiness(ReadinessState),
    Alarm(Sounding),
}

impl Sign {
    pub fn label(self) -> Text {
        match self {
            Self::Readiness(state) => state.label(),
            Self::Alarm(sounding) => sounding.label(),
        }
    }

    /// Returns the SVG elements that draw it around the origin, with a radius of about 1.3.
    pub fn svg_elements(self) -> String {
        match self {
            Self::Readiness(state) => {
                let mark = state.mark().svg_elements();
                format!("<g transform='scale(.19) translate(-8 -8)'>{mark}</g>")
            }
            Self::Alarm(sounding) => {
                let (path, colour) = sounding.look();
                format!("<path d='{path}' fill='{colour}' stroke='#fff' stroke-width='.2'/>")
            }
        }
    }
}

impl Sounding {
    /// Returns an SVG path and its colour. The signs differ in both.
    fn look(self) -> (&'static str, &'static str) {
        const DISC: &str = "M-1 0A1 1 0 0 0 1 0A1 1 0 0 0 -1 0z";
        const CROSS: &str = "M0 -.5 .8 -1.3 1.3 -.8 .5 0 1.3 .8 .8 1.3 0 .5 -.8 1.3 -1.3 .8 -.5 0 \
                             -1.3 -.8 -.8 -1.3z";
        const TRIANGLE: &str = "M0 -1.3 1.3 1 -1.3 1z";
        const DIAMOND: &str = "M0 -1.3 1.3 0 0 1.3 -1.3 0z";
        match self {
            Self::Sounds => (DISC, "#14549c"),
            Self::Fails => (CROSS, "#ab1c16"),
            Self::Unknown => (TRIANGLE, "#7a4e00"),
            Self::NotAlerted => (DIAMOND, "#858e9b"),
        }
    }
}

impl Estimate {
    pub(super) fn sign_of(&self, siren: &Name) -> Sign {
        match self.scenario.sounding(siren) {
            Some(sounding) => Sign::Alarm(sounding),
            None => Sign::Readiness(self.checked.all_readiness()[siren].state),
        }
    }
}

impl Scenario {
    /// Returns `None` unless this is an alarm.
    pub(super) fn sounding(&self, siren: &Name) -> Option<Sounding> {
        let Self::Alarm {
            sounding,
            doubtful,
            failed,
            ..
        } = self
        else {
            return None;
        };
        Some(if sounding.contains(siren) {
            Sounding::Sounds
        } else if failed.contains(siren) {
            Sounding::Fails
        } else if doubtful.contains(siren) {
            Sounding::Unknown
        } else {
            Sounding::NotAlerted
        })
    }
}
