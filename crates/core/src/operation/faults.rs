//! A device's faults, replayed from what the journal says about them.

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Occasion, Outcome, Report};
use crate::message::StatusCode;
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
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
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
    },
}

/// An event with who recorded it, and when by that computer's clock.
pub struct Recorded<'a> {
    pub event: &'a FaultEvent,
    pub at: DateTime,
    pub who: &'a str,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct FaultRemark {
    pub on: Day,
    pub who: String,
    pub note: Option<Note>,
    pub photo: Option<String>,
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
        })
    }

    /// Whether it says that the siren cannot sound until it reports “all good”.
    pub fn makes_unavailable(&self) -> bool {
        let disabling = [Condition::Fault, Condition::SwitchedOff].map(Condition::raised);
        matches!(self, Self::Status { status, .. } if disabling.contains(status))
    }
}

impl Fault {
    /// Whether a status that came `at` that time found this fault open.
    fn was_raised(&self, by: StatusCode, at: DateTime) -> bool {
        matches!(self.key, FaultKey::Status(status, _) if status == by)
            && self.closed.is_none_or(|closed| at < closed)
    }

    fn close(&mut self, at: DateTime) {
        self.closed = Some(self.closed.map_or(at, |closed| closed.min(at)));
    }

    fn take_remarks(&mut self, about: FaultKey, events: &[Recorded<'_>]) {
        for recorded in events {
            if let FaultEvent::Remark {
                fault,
                note,
                photo,
                closes,
            } = recorded.event
                && *fault == about
            {
                if *closes {
                    self.close(recorded.at);
                }
                if note.is_some() || photo.is_some() {
                    self.remarks.push(FaultRemark {
                        on: Day(recorded.at.date()),
                        who: recorded.who.to_owned(),
                        note: note.clone(),
                        photo: photo.clone(),
                    });
                }
            }
        }
    }
}

/// One device's faults. `events` are in the order of recording; statuses go by their own time.
pub fn faults_of(events: &[Recorded<'_>]) -> Vec<Fault> {
    let mut in_order: Vec<&FaultEvent> = events.iter().map(|recorded| recorded.event).collect();
    in_order.sort_by_key(|event| match event {
        FaultEvent::Status { at, .. } => Some(*at),
        _ => None,
    });
    let mut faults = Vec::<Fault>::new();
    let mut seen = Vec::new();
    for event in in_order {
        if let FaultEvent::Status { status, at, .. } = *event {
            for raised in conditions_ended_by(status) {
                if let Some(fault) = faults.iter_mut().find(|fault| fault.was_raised(raised, at)) {
                    fault.close(at);
                }
            }
        }
        let Some(mut opened) = event.opens().filter(|opened| !seen.contains(&opened.key)) else {
            continue;
        };
        seen.push(opened.key);
        let continued = match opened.key {
            FaultKey::Status(status, at) => {
                faults.iter_mut().find(|fault| fault.was_raised(status, at))
            }
            _ => None,
        };
        if let Some(fault) = continued {
            fault.take_remarks(opened.key, events);
        } else {
            opened.take_remarks(opened.key, events);
            faults.push(opened);
        }
    }
    faults
}
