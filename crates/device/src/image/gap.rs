//! Parameters for which a kind of controller has no register at all.

use alarmwart_core::difference::Timing;
use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
use serde::{Deserialize, Serialize};

use crate::Description;

/// None of these decides whether the siren sounds, so a user may accept one. It is always
/// reported.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Gap {
    Timing(Timing),
    Targets,
    Feedback,
    Mowas,
    Delay,
}

impl Gap {
    /// Whether `wanted` has something that falls into this gap.
    pub fn affects(self, wanted: &SirenParameters) -> bool {
        Self::erase(&[self], wanted) != Self::erase(&[], wanted)
    }

    /// `wanted`, normalised, as a controller with `gaps` reads back.
    pub(super) fn erase(gaps: &[Self], wanted: &SirenParameters) -> SirenParameters {
        let mut rest = wanted.clone();
        for gap in gaps {
            match gap {
                Self::Timing(timing) => *timing.of_mut(&mut rest.timings) = 0,
                Self::Targets => rest.targets.clear(),
                Self::Feedback => {
                    rest.targets.retain(|target| target.monitoring);
                    for target in &mut rest.targets {
                        target.feedback = false;
                    }
                }
                Self::Mowas => {
                    for sender in &mut rest.senders {
                        sender.mowas = false;
                    }
                }
                Self::Delay => {
                    for address in &mut rest.addresses {
                        address.delayed = false;
                    }
                }
            }
        }
        rest.normalise();
        rest
    }
}

impl Explain for Gap {
    fn text(&self) -> Text {
        match self {
            Self::Timing(timing) => timing.label(),
            Self::Targets => text!("device-part-targets"),
            Self::Feedback => text!("device-gap-feedback"),
            Self::Mowas => text!("device-gap-mowas"),
            Self::Delay => text!("device-gap-delay"),
        }
    }
}

impl Description {
    pub(super) fn gaps(&self) -> Vec<Gap> {
        let mut gaps = Vec::new();
        for &timing in Timing::ALL {
            if !self.timings.contains_key(&timing) {
                gaps.push(Gap::Timing(timing));
            }
        }
        match &self.targets {
            None => gaps.push(Gap::Targets),
            Some(targets) if targets.fields.feedback.is_none() => gaps.push(Gap::Feedback),
            Some(_) => {}
        }
        if self.senders.fields.mowas.is_none() {
            gaps.push(Gap::Mowas);
        }
        if self.addresses.fields.delayed.is_none() {
            gaps.push(Gap::Delay);
        }
        gaps
    }
}
