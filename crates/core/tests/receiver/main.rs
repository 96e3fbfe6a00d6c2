//! How sirens and pagers treat a callout, point by point from the regulations.
#![cfg(test)]

mod monitoring;
mod pager;
mod siren;

use std::time::Duration;

use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::plan::Plan;
use alarmwart_core::receiver::{Callout, Chance, Event, SirenReceiver};
use alarmwart_core::types::{Gssi, Issi, SubAddress};

const DISPATCH: u32 = 1_000_001;
const MOWAS: u32 = 7_413_215;

fn plan() -> Plan {
    Plan::from_json(include_str!("../../../../examples/by.json")).unwrap()
}

/// A motor siren in A-Dorf (8818) and the district (4095), with 120 s of lock time and a reply
/// window of 60 s.
fn parameters() -> SirenParameters {
    let plan = plan();
    plan.siren_parameters(plan.sirens.get("AD-01").unwrap())
}

fn callout(from: u32, number: u8, subs: &[u16]) -> Callout {
    let subs = subs
        .iter()
        .map(|&sub| SubAddress::new(sub).unwrap())
        .collect();
    Callout {
        from: Issi::new(from).unwrap(),
        gssi: Gssi::of::<1_111_111>(),
        number,
        subs,
        text: String::new(),
    }
}

fn s(seconds: u64) -> Duration {
    Duration::from_secs(seconds)
}

/// What the siren does up to `until`, a line each.
fn log(siren: &mut SirenReceiver<impl Chance>, until: u64) -> Vec<String> {
    let line = |event| match event {
        Event::SignalStarts(address) => format!("{} starts", address.programme),
        Event::SignalEnds(address) => format!("{} ends", address.programme),
        Event::LockEnds => "free".to_owned(),
        Event::Sends { status, to } => format!("{status} to {to}"),
    };
    siren
        .advance(s(until))
        .into_iter()
        .map(|timed| format!("{} {}", timed.at.as_secs(), line(timed.event)))
        .collect()
}
