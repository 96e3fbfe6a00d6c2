//! Several callouts over time. Random delays are taken at their longest.

use std::collections::HashMap;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::fleet::{absence, setup_of};
use super::{Fleet, Footing};
use crate::parameters::{SirenAddress, SirenParameters};
use crate::plan::{Pager, RecordKind};
use crate::receiver::{
    Callout, Event, Longest, PagerReaction, PagerReceiver, Reaction, SirenReceiver, Timed,
};
use crate::text;
use crate::text::Text;
use crate::types::{Name, Programme, Signal};

/// The network sends each callout three times (BY 2.4.2). The pauses between are ours.
const REPEATS_S: [u64; 3] = [0, 2, 4];

#[derive(Debug, Clone, Deserialize, TS)]
pub struct TimedCallout {
    pub at_s: u16,
    #[serde(flatten)]
    pub callout: Callout,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[ts(rename = "TimelineMark")]
pub struct Mark {
    pub at_s: u64,
    pub what: Text,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
pub struct Sounding {
    pub at_s: u64,
    pub programme: Programme,
    pub signal: Signal,
    pub locked_until_s: u64,
}

/// Devices that behave alike.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Lane {
    pub kind: RecordKind,
    pub ids: Vec<Name>,
    pub soundings: Vec<Sounding>,
    pub marks: Vec<Mark>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Timeline {
    pub length_s: u64,
    /// Devices that ignore every callout have none.
    pub lanes: Vec<Lane>,
    pub basis: Footing,
}

/// One of a callout's repeats, as it reaches the receivers.
#[derive(Clone, Copy)]
struct Arrival<'a> {
    at: Duration,
    callout: &'a Callout,
}

impl Fleet<'_> {
    pub fn play(&self, sends: &[TimedCallout]) -> Timeline {
        let arrivals = arrivals(sends);
        let mut lanes = Vec::new();
        for member in &self.sirens {
            if let Some(parameters) = member.parameters.clone() {
                let mut heard = arrivals.clone();
                heard.retain(|arrival| {
                    let callout = arrival.callout;
                    let is_in_doubt = member.doubt.is_some() && member.reaction(callout).is_err();
                    member.may_hear(callout.gssi) && !is_in_doubt
                });
                join_lane(
                    &mut lanes,
                    &member.siren.id,
                    &siren_lane(parameters, &heard),
                );
            }
        }
        let mut pager_lanes = HashMap::new();
        let pagers = self.plan.pagers.iter();
        for pager in pagers.filter(|pager| absence(pager).is_none()) {
            let lane = pager_lanes
                .entry(setup_of(pager))
                .or_insert_with(|| self.pager_lane(pager, &arrivals));
            join_lane(&mut lanes, &pager.id, lane);
        }
        let marks = lanes.iter().flat_map(|lane| &lane.marks);
        Timeline {
            length_s: marks.map(|mark| mark.at_s).max().unwrap_or_default(),
            lanes,
            basis: self.footing(),
        }
    }

    fn pager_lane(&self, pager: &Pager, arrivals: &[Arrival]) -> Lane {
        let (senders, profile) = self.active_profile(pager);
        let mut receiver = PagerReceiver::new(senders, &profile);
        let mut lane = Lane::new(RecordKind::Pager);
        for &Arrival { at, callout } in arrivals {
            let what = match receiver.receive(at, callout) {
                PagerReaction::Silent(_) => continue,
                PagerReaction::Repeat => text!("timeline-repeat"),
                PagerReaction::Alerts { sub, replaces } if replaces => {
                    text!("timeline-replaces", sub)
                }
                PagerReaction::Alerts { sub, .. } => text!("timeline-alerts", sub),
            };
            let at_s = at.as_secs();
            lane.marks.push(Mark { at_s, what });
        }
        lane
    }
}

/// In the order of time.
fn arrivals(sends: &[TimedCallout]) -> Vec<Arrival<'_>> {
    let mut arrivals = Vec::new();
    for TimedCallout { at_s, callout } in sends {
        for after_s in REPEATS_S {
            let at = Duration::from_secs(u64::from(*at_s) + after_s);
            arrivals.push(Arrival { at, callout });
        }
    }
    arrivals.sort_by_key(|arrival| arrival.at);
    arrivals
}

/// Adds a device to the lane of those that behave like it, unless it does nothing.
fn join_lane(lanes: &mut Vec<Lane>, id: &Name, behaviour: &Lane) {
    if behaviour.marks.is_empty() {
        return;
    }
    let alike = lanes
        .iter_mut()
        .find(|lane| lane.marks == behaviour.marks && lane.soundings == behaviour.soundings);
    match alike {
        Some(lane) => lane.ids.push(id.clone()),
        None => lanes.push(Lane {
            ids: vec![id.clone()],
            ..behaviour.clone()
        }),
    }
}

fn siren_lane(parameters: SirenParameters, arrivals: &[Arrival]) -> Lane {
    let mut lane = Lane::new(RecordKind::Siren);
    let mut receiver = SirenReceiver::new(parameters, Longest);
    for &Arrival { at, callout } in arrivals {
        lane.note(receiver.advance(at));
        let what = match receiver.receive(at, callout) {
            Reaction::Silent(_) => continue,
            Reaction::Repeat => text!("timeline-repeat"),
            Reaction::Triggered(held) => text!("timeline-triggered", programme = held.programme),
            Reaction::Stored(held) => text!("timeline-stored", programme = held.programme),
            Reaction::Refused(held) | Reaction::Unavailable(held) => {
                text!("timeline-refused", programme = held.programme)
            }
        };
        let at_s = at.as_secs();
        lane.marks.push(Mark { at_s, what });
    }
    // Self-tests are due for ever, so this ends when the alarms have been dealt with.
    while let Some(due) = receiver.next_due().filter(|_| !receiver.is_idle()) {
        lane.note(receiver.advance(due));
    }
    lane
}

impl Lane {
    fn new(kind: RecordKind) -> Self {
        Self {
            kind,
            ids: Vec::new(),
            soundings: Vec::new(),
            marks: Vec::new(),
        }
    }

    fn note(&mut self, events: Vec<Timed>) {
        for Timed { at, event } in events {
            let at_s = at.as_secs();
            let what = match event {
                Event::SignalStarts(SirenAddress {
                    programme, signal, ..
                }) => {
                    self.soundings.push(Sounding {
                        at_s,
                        programme,
                        signal,
                        locked_until_s: at_s,
                    });
                    text!("timeline-starts", programme, signal)
                }
                Event::SignalEnds(held) => text!("timeline-ends", programme = held.programme),
                Event::LockEnds => {
                    if let Some(last) = self.soundings.last_mut() {
                        last.locked_until_s = at_s;
                    }
                    text!("timeline-lock-ends")
                }
                Event::Sends { status, to } if status.is_feedback() => {
                    text!("timeline-sends", status, to)
                }
                Event::Sends { .. } => continue,
            };
            self.marks.push(Mark { at_s, what });
        }
    }
}
