//! What a bench test or a real alarm tried on a controller, and how that went.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::types::{Address, Issi, Target};

/// A callout as a controller tells it from others: who sent it, and where to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS)]
pub struct Alarm {
    pub sender: Issi,
    pub address: Address,
}

/// One thing that a controller is expected to do. Its JSON is stored in the journal.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Expectation {
    /// It takes the alarm.
    Reacts(Alarm),
    /// It stays silent, because it lacks the sender or the address.
    Ignores(Alarm),
    /// It plays the planned signal. Only the installer can tell.
    Plays(Alarm),
    /// It answers as the sender's kind demands: MoWaS gets no word of success, others do.
    Replies(Alarm),
    /// It holds back a second alarm during the lock time.
    Locks(Alarm),
    /// It drops a repeat of the same callout.
    DropsRepeat(Alarm),
    /// It sends feedback to this target if, and only if, the plan says so.
    SendsFeedback(Target),
    /// It sends monitoring statuses to this target if, and only if, the plan says so.
    SendsStatus(Target),
    /// It asks its radio for the callouts.
    Registers,
}

/// An expectation that was observed to hold or to fail. What nobody observed is no trial.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Trial {
    pub expectation: Expectation,
    pub passed: bool,
}

impl Expectation {
    pub(super) fn alarm(self) -> Option<Alarm> {
        match self {
            Self::Reacts(alarm)
            | Self::Ignores(alarm)
            | Self::Plays(alarm)
            | Self::Replies(alarm)
            | Self::Locks(alarm)
            | Self::DropsRepeat(alarm) => Some(alarm),
            Self::SendsFeedback(_) | Self::SendsStatus(_) | Self::Registers => None,
        }
    }

    /// The same expectation of another alarm.
    pub(super) fn with_alarm(self, alarm: Alarm) -> Self {
        match self {
            Self::Reacts(_) => Self::Reacts(alarm),
            Self::Ignores(_) => Self::Ignores(alarm),
            Self::Plays(_) => Self::Plays(alarm),
            Self::Replies(_) => Self::Replies(alarm),
            Self::Locks(_) => Self::Locks(alarm),
            Self::DropsRepeat(_) => Self::DropsRepeat(alarm),
            Self::SendsFeedback(_) | Self::SendsStatus(_) | Self::Registers => self,
        }
    }
}

impl Trial {
    /// The alarm that it shows the controller to have taken.
    pub(super) fn taken_alarm(&self) -> Option<Alarm> {
        match self.expectation {
            Expectation::Reacts(alarm) | Expectation::Plays(alarm) if self.passed => Some(alarm),
            _ => None,
        }
    }
}
