//! A device's faults, and the journal's entries about them.

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Occasion, Outcome, Report};
use crate::message::StatusCode;
use crate::order::Recording;
use crate::receiver::Condition;
use crate::text;
use crate::text::Text;
use crate::types::{Day, Note};

const CONDITIONS: [Condition; 6] = [
    Condition::Fault,
    Condition::SwitchedOff,
    Condition::DoorOpen,
    Condition::MainsFault,
    Condition::BatteryFault,
    Condition::Overheated,
];

/// What tells a fault from the device's others. Two copies that import one log arrive at one key.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum FaultKey {
    ByHand(DateTime),
    Alarm(Occasion),
    Status(StatusCode, DateTime),
}

/// Its JSON is stored in the journal.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum FaultEvent {
    Opened {
        number: u32,
        at: DateTime,
    },
    AlarmWentWrong {
        number: u32,
        occasion: Occasion,
        outcome: Outcome,
        report: Report,
        /// What the alarm was recorded as before it was corrected. The fault keeps those remarks.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        formerly: Vec<Occasion>,
    },
    /// A monitoring status. The number is for the fault that it may open.
    Status {
        number: u32,
        status: StatusCode,
        at: DateTime,
    },
    Remark {
        fault: FaultKey,
        note: Option<Note>,
        /// The id of an attachment.
        photo: Option<String>,
        closes: bool,
        /// The user says that the siren does not sound while this fault is open.
        #[serde(default)]
        does_not_sound: bool,
    },
}

/// A journal entry about a fault.
#[derive(Debug, Clone)]
pub struct FaultEntry<'a> {
    pub id: &'a str,
    pub event: &'a FaultEvent,
    pub who: &'a str,
    pub recording: &'a Recording,
    pub withdrawal: Option<Withdrawal>,
}

/// Who took an entry back, when and why.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, TS)]
pub struct Withdrawal {
    pub on: Day,
    pub who: String,
    pub reason: Option<Note>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct FaultRemark {
    pub on: Day,
    pub who: String,
    pub note: Option<Note>,
    pub photo: Option<String>,
    pub closes: bool,
    pub does_not_sound: bool,
    /// It is set for a closing that was taken back.
    pub withdrawal: Option<Withdrawal>,
}

#[derive(Debug, Clone)]
pub struct Fault {
    pub key: FaultKey,
    /// What it asks to be called. After a merge, another fault may ask for the same.
    pub number: u32,
    pub what: Text,
    pub since: DateTime,
    pub closed: Option<DateTime>,
    pub remarks: Vec<FaultRemark>,
    /// A failed real alarm opened it, or a user marked it as “does not sound”.
    pub silences: bool,
    /// The ids of the entries that close it by hand.
    pub closings: Vec<String>,
}

pub(super) fn is_raising(status: StatusCode) -> bool {
    CONDITIONS.map(Condition::raised).contains(&status)
}

/// The statuses that raise the conditions which this one ends.
pub(super) fn conditions_ended_by(status: StatusCode) -> Vec<StatusCode> {
    let ended = CONDITIONS
        .into_iter()
        .filter(|condition| condition.cleared() == status);
    ended.map(Condition::raised).collect()
}

impl FaultEvent {
    /// The fault that it opens, unless that is open already.
    pub fn opens(&self) -> Option<Fault> {
        let (key, number, what, since) = match *self {
            Self::Opened { number, at } => {
                (FaultKey::ByHand(at), number, text!("fault-by-hand"), at)
            }
            Self::AlarmWentWrong {
                number,
                occasion,
                outcome,
                report,
                ..
            } => {
                let time = occasion.at.map(|time| time.0).unwrap_or_default();
                let sub = occasion.alarm.address.sub;
                let what = text!("fault-of-alarm", sub, outcome, report);
                let since = occasion.on.0.to_datetime(time);
                (FaultKey::Alarm(occasion), number, what, since)
            }
            Self::Status { number, status, at } if is_raising(status) => {
                let what = text!("fault-of-status", status);
                (FaultKey::Status(status, at), number, what, at)
            }
            Self::Status { .. } | Self::Remark { .. } => return None,
        };
        Some(Fault {
            key,
            number,
            what,
            since,
            closed: None,
            remarks: Vec::new(),
            silences: false,
            closings: Vec::new(),
        })
    }

    /// Whether it says that the siren cannot sound until it reports “all good”.
    pub fn makes_unavailable(&self) -> bool {
        let disabling = [Condition::Fault, Condition::SwitchedOff].map(Condition::raised);
        matches!(self, Self::Status { status, .. } if disabling.contains(status))
    }
}
