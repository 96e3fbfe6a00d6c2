//! An address that the scheme does not allow, or has given another meaning.
//!
//! No sender will ever use a reserved prefix, so the siren stays silent. A predefined address is
//! worse: an area whose fire address is the state's fire test starts every siren of the group.

use crate::plan::{Area, ExtraAddress, Loop};
use crate::rules::collector::listed;
use crate::rules::{Collector, Context, Level, Rule};
use crate::scheme::{Addressing, Meaning, SchemeError};
use crate::text;
use crate::text::{Explain, Text};

pub(super) const RULE: Rule = Rule::new("address-reserved", Level::Error, check).with_scheme();

fn check(context: &Context, findings: &mut Collector) {
    let addressing = context.addressing;
    for area in context.plan.areas.iter() {
        if let Some((field, message)) = area_problem(addressing, area) {
            let programmes = listed(&area.programmes);
            findings
                .add(area, field, message)
                .detail(format_args!("{} {programmes}", area.address));
        }
    }
    for siren in &context.sirens {
        for extra in &siren.extra_addresses {
            if let Some(message) = extra_problem(addressing, extra) {
                findings
                    .add(siren, "extra_addresses", message)
                    .detail(format_args!("{} {}", extra.address(), extra.programme));
            }
        }
    }
    // Elsewhere the scheme is for sirens only, and says nothing about loops.
    if context.regulation.five_tone_loops {
        for known in context.plan.loops.iter() {
            if let Some(message) = loop_problem(addressing, known) {
                findings.add(known, "sub", message);
            }
        }
    }
}

/// The field that is wrong, and why.
fn area_problem(addressing: Addressing, area: &Area) -> Option<(&'static str, Text)> {
    for &programme in &area.programmes {
        match addressing.compose(programme, area.address.into()) {
            Err(error @ SchemeError::NoSuchProgramme(_)) => {
                return Some(("programmes", error.text()));
            }
            Err(error) => return Some(("address", error.text())),
            Ok(sub) if matches!(addressing.meaning(sub), Meaning::FireTest { .. }) => {
                return Some(("address", text!("finding-area-is-fire-test", sub)));
            }
            Ok(_) => {}
        }
    }
    None
}

fn extra_problem(addressing: Addressing, extra: &ExtraAddress) -> Option<Text> {
    match addressing.meaning(extra.sub) {
        Meaning::Forbidden(error) => Some(error.text()),
        Meaning::PagerLoop | Meaning::FullAlarm | Meaning::PagerTest => {
            Some(text!("finding-pager-address", sub = extra.sub))
        }
        _ if !addressing.programmes().contains(&extra.programme) => {
            Some(SchemeError::NoSuchProgramme(extra.programme).text())
        }
        _ => None,
    }
}

fn loop_problem(addressing: Addressing, known: &Loop) -> Option<Text> {
    match addressing.meaning(known.sub) {
        Meaning::Forbidden(error) => Some(error.text()),
        Meaning::FullAlarm | Meaning::PagerTest => {
            Some(text!("finding-loop-predefined", sub = known.sub))
        }
        _ => None,
    }
}
