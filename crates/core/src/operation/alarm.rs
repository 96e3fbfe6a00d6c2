//! A real alarm, and what became of it at one siren. Their JSON is stored in the journal.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::TimeOfDay;
use crate::parameters::{SirenAddress, SirenParameters, SirenSender};
use crate::plan::{Plan, Siren, SirenStatus};
use crate::proof::{Alarm, Expectation, Observation, Trial};
use crate::text;
use crate::text::Text;
use crate::types::{Day, Programme};

/// One sending of an alarm. They are ordered by time.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, TS)]
pub struct Occasion {
    pub on: Day,
    pub at: Option<TimeOfDay>,
    pub alarm: Alarm,
}

impl Occasion {
    pub fn when(&self) -> Text {
        match self.at {
            Some(time) => text!("moment", day = self.on, time = time.to_string()),
            None => text!("operation-day", day = self.on),
        }
    }
}

crate::coded_enum! {
    /// What a siren or a listener said of an alarm. Of two, the later in this list counts.
    #[ts(rename = "AlarmReport")]
    pub enum Report as "alarm-report" {
        Nothing = "nothing",
        /// E002: it waits for the lock time to end, and has not sounded yet.
        Stored = "stored",
        /// E000.
        Triggered = "triggered",
        Heard = "heard",
        NotHeard = "not-heard",
        WrongSignal = "wrong-signal",
        /// E003.
        Refused = "refused",
        /// E001.
        NotTriggered = "not-triggered",
    }
}

crate::coded_enum! {
    /// A report measured against the plan, from the best to the worst.
    #[ts(rename = "AlarmOutcome")]
    pub enum Outcome as "alarm-outcome" {
        Unanswered = "unanswered",
        Sounded = "sounded",
        Unexpected = "unexpected",
        Failed = "failed",
    }
}

impl Report {
    /// Whether a person on the spot said it, and not the siren.
    pub fn is_from_listener(self) -> bool {
        matches!(self, Self::Heard | Self::NotHeard | Self::WrongSignal)
    }
}

impl Outcome {
    pub fn is_bad(self) -> bool {
        matches!(self, Self::Unexpected | Self::Failed)
    }
}

/// It keeps of the siren's plan only what bears on this alarm, so that thousands of sirens share
/// one result.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct AlarmResult {
    pub occasion: Occasion,
    pub report: Report,
    /// The alarm's sender, if the plan authorised it.
    pub sender: Option<SirenSender>,
    /// The alarm's address, if the plan gave it to the siren.
    pub address: Option<SirenAddress>,
    pub in_service: bool,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub analogue: bool,
}

impl AlarmResult {
    pub fn new(plan: &Plan, siren: &Siren, occasion: Occasion, report: Report) -> Self {
        let planned = plan.siren_parameters(siren);
        Self {
            occasion,
            report,
            sender: planned.sender(occasion.alarm.sender).copied(),
            address: planned.address(occasion.alarm.address).copied(),
            in_service: siren.status != SirenStatus::OutOfService,
            analogue: siren.is_analogue(),
        }
    }

    fn is_planned(&self) -> bool {
        self.sender.is_some() && self.address.is_some()
    }

    /// What the siren should have played, if anything.
    pub fn due(&self) -> Option<Programme> {
        let address = self.address?;
        (self.is_planned() && self.in_service && !self.analogue).then_some(address.programme)
    }

    /// `None` for a siren that the alarm did not concern.
    pub fn outcome(&self) -> Option<Outcome> {
        if self.due().is_some() {
            return Some(match self.report {
                Report::Nothing | Report::Stored => Outcome::Unanswered,
                Report::Triggered | Report::Heard => Outcome::Sounded,
                _ => Outcome::Failed,
            });
        }
        match self.report {
            Report::Nothing | Report::NotHeard => None,
            // The analogue network has triggered it, which says nothing about this alarm.
            Report::Heard | Report::WrongSignal if self.analogue => None,
            // Out of service, it does well not to sound.
            Report::Refused | Report::NotTriggered if self.is_planned() => None,
            // Whatever it answered, it took an alarm that it should have ignored.
            _ => Some(Outcome::Unexpected),
        }
    }

    /// What it is evidence of. Silence is evidence of nothing.
    pub fn observation(&self) -> Option<Observation> {
        let alarm = self.occasion.alarm;
        let (reacts, plays) = (Expectation::Reacts(alarm), Expectation::Plays(alarm));
        let trials = match (self.outcome()?, self.report) {
            (Outcome::Unanswered, _) => return None,
            (Outcome::Unexpected, _) if self.is_planned() => return None,
            (Outcome::Unexpected, _) => vec![failed(Expectation::Ignores(alarm))],
            (Outcome::Sounded, Report::Heard) => vec![passed(reacts), passed(plays)],
            (Outcome::Sounded, _) => vec![passed(reacts)],
            (Outcome::Failed, Report::WrongSignal) => vec![passed(reacts), failed(plays)],
            // The controller may well have answered E000, so only ears can clear this.
            (Outcome::Failed, Report::NotHeard) => vec![failed(plays)],
            (Outcome::Failed, _) => vec![failed(reacts)],
        };
        let planned = SirenParameters {
            senders: Vec::from_iter(self.sender),
            addresses: Vec::from_iter(self.address),
            ..SirenParameters::default()
        };
        Some(Observation::RealAlarm { trials, planned })
    }
}

fn passed(expectation: Expectation) -> Trial {
    Trial {
        expectation,
        passed: true,
    }
}

fn failed(expectation: Expectation) -> Trial {
    Trial {
        expectation,
        passed: false,
    }
}
