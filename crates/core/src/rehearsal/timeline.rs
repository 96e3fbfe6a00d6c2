//! Several callouts over time. Random delays are taken at their longest.

use std::collections::HashMap;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::Fleet;
use crate::parameters::{SirenAddress, SirenParameters};
use crate::plan::{Pager, RecordKind};
use crate::receiver::{
    Callout, Event, Longest, PagerReaction, PagerReceiver, Reaction, SirenReceiver, Timed,
};
use crate::text;
use crate::text::Text;
use crate::types::{Name, Programme, Signal};

/// The network sends each callout three times (BY 2.4.2). The pauses between are ours.
const REPEATS_S: [u32; 3] = [0, 2, 4];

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
}

type Arrival<'a> = (Duration, &'a Callout);

impl Fleet<'_> {
    pub fn play(&self, sends: &[TimedCallout]) -> Timeline {
        let repeats = sends.iter().flat_map(|send| {
            REPEATS_S.map(|after| {
                (
                    Duration::from_secs((u32::from(send.at_s) + after).into()),
                    &send.callout,
                )
            })
        });
        let mut arrivals: Vec<Arrival> = repeats.collect();
        arrivals.sort_by_key(|(at, _)| *at);

        let sirens = self
            .sirens
            .iter()
            .filter_map(|(siren, held)| Some((&siren.id, siren_lane(held.clone()?, &arrivals))));
        let mut known = HashMap::new();
        let pagers = self.plan.pagers.iter().map(|pager| {
            let lane = known
                .entry((&pager.whitelist, pager.profiles.first()))
                .or_insert_with(|| self.pager_lane(pager, &arrivals));
            (&pager.id, lane.clone())
        });
        let mut lanes: Vec<Lane> = Vec::new();
        for (id, lane) in sirens
            .chain(pagers)
            .filter(|(_, lane)| !lane.marks.is_empty())
        {
            match lanes
                .iter_mut()
                .find(|other| other.marks == lane.marks && other.soundings == lane.soundings)
            {
                Some(alike) => alike.ids.push(id.clone()),
                None => lanes.push(Lane {
                    ids: vec![id.clone()],
                    ..lane
                }),
            }
        }
        let length_s = lanes
            .iter()
            .flat_map(|lane| &lane.marks)
            .map(|mark| mark.at_s)
            .max()
            .unwrap_or_default();
        Timeline { length_s, lanes }
    }

    fn pager_lane(&self, pager: &Pager, arrivals: &[Arrival]) -> Lane {
        let (senders, profile) = self.active_profile(pager);
        let mut receiver = PagerReceiver::new(senders, &profile);
        let marks = arrivals.iter().filter_map(|&(at, callout)| {
            let what = match receiver.receive(at, callout) {
                PagerReaction::Silent(_) => return None,
                PagerReaction::Repeat => text!("timeline-repeat"),
                PagerReaction::Alerts {
                    sub,
                    replaces: false,
                } => text!("timeline-alerts", sub),
                PagerReaction::Alerts {
                    sub,
                    replaces: true,
                } => text!("timeline-replaces", sub),
            };
            Some(Mark {
                at_s: at.as_secs(),
                what,
            })
        });
        Lane {
            kind: RecordKind::Pager,
            ids: Vec::new(),
            soundings: Vec::new(),
            marks: marks.collect(),
        }
    }
}

fn siren_lane(parameters: SirenParameters, arrivals: &[Arrival]) -> Lane {
    let mut lane = Lane {
        kind: RecordKind::Siren,
        ids: Vec::new(),
        soundings: Vec::new(),
        marks: Vec::new(),
    };
    let mut receiver = SirenReceiver::new(parameters, Longest);
    for &(at, callout) in arrivals {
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
        lane.marks.push(Mark {
            at_s: at.as_secs(),
            what,
        });
    }
    while let Some(due) = receiver.next_due().filter(|_| !receiver.is_idle()) {
        lane.note(receiver.advance(due));
    }
    lane
}

impl Lane {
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
                    self.soundings
                        .last_mut()
                        .into_iter()
                        .for_each(|last| last.locked_until_s = at_s);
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
