//! Rehearses alarms without sending any.

use alarmwart_core::plan::RecordKind;
use alarmwart_core::receiver::{Callout, Silence};
use alarmwart_core::rehearsal::{
    Fleet, Reached, TimedCallout, Timeline, Verdict, Warntag, problems,
};
use alarmwart_core::rules::Severity;
use alarmwart_core::text::{Language, Text};
use alarmwart_core::types::{Gssi, Name, SubAddress};
use alarmwart_core::{coded_enum, text};
use serde::Serialize;
use ts_rs::TS;

use crate::planning::lists::{Excerpt, Filter, MOST_OFFERED};
use crate::{OpenDistrict, Result};

coded_enum! {
    /// What the sirens are taken to hold: the plan, or what they were last found to hold.
    pub enum Basis as "rehearsal-basis" { Plan = "plan", Held = "held" }
}

/// Who reacts to a callout, and why the others do not.
#[derive(Debug, Serialize, TS)]
pub struct Rehearsed {
    #[serde(flatten)]
    pub reached: Reached,
    pub silent: Vec<Silent>,
    pub problems: Vec<Problem>,
}

/// Devices that stay silent for one reason.
#[derive(Debug, Serialize, TS)]
pub struct Silent {
    pub kind: RecordKind,
    /// Absent where nothing is known of the controller.
    pub why: Option<Silence>,
    pub reason: Text,
    pub ids: Vec<Name>,
}

/// Something wrong with the message itself.
#[derive(Debug, Serialize, TS)]
pub struct Problem {
    pub severity: Severity,
    pub message: Text,
}

pub fn rehearse(district: &OpenDistrict, basis: Basis, callout: &Callout) -> Result<Rehearsed> {
    let (reached, silent) = with_fleet(district, basis, |fleet| fleet.rehearse(callout))?;
    let explain = |Verdict { kind, why, ids }| Silent {
        kind,
        why,
        reason: why.map_or_else(|| text!("silence-unknown"), Silence::label),
        ids,
    };
    Ok(Rehearsed {
        reached,
        silent: silent.into_iter().map(explain).collect(),
        problems: problems(callout)
            .into_iter()
            .map(|(severity, message)| Problem { severity, message })
            .collect(),
    })
}

pub fn play(district: &OpenDistrict, basis: Basis, sends: &[TimedCallout]) -> Result<Timeline> {
    with_fleet(district, basis, |fleet| fleet.play(sends))
}

pub fn warntag(district: &OpenDistrict, basis: Basis) -> Result<Warntag> {
    with_fleet(district, basis, |fleet| fleet.warntag())
}

fn with_fleet<T>(
    district: &OpenDistrict,
    basis: Basis,
    work: impl FnOnce(&Fleet<'_>) -> T,
) -> Result<T> {
    let plan = district.plan()?;
    Ok(match basis {
        Basis::Plan => work(&Fleet::planned(&plan)),
        Basis::Held => {
            let journal = district.journal()?;
            work(&Fleet::holding(&plan, |siren| journal.held(&plan, siren)))
        }
    })
}

/// The first sub-addresses of a group whose name or number has each word of `typed`, with their names.
pub fn known_subs(
    district: &OpenDistrict,
    gssi: Gssi,
    typed: &str,
    language: Language,
) -> Result<Excerpt<(SubAddress, String)>> {
    let plan = district.plan()?;
    let areas = plan
        .areas
        .iter()
        .filter(|area| area.gssi == gssi)
        .flat_map(|area| {
            plan.area_addresses(area).map(|planned| {
                let name = text!(
                    "rehearsal-area-sub",
                    area = area.name,
                    programme = planned.programme
                );
                (planned.address.sub, name.render(language))
            })
        });
    let loops = plan
        .loops
        .iter()
        .filter(|entry| entry.gssi == gssi)
        .filter_map(|entry| Some((entry.sub, entry.label()?.to_string())));
    let filter = Filter::new(typed);
    let found: Vec<_> = areas
        .chain(loops)
        .filter(|(sub, name)| filter.matches(&format!("{name} {sub}")))
        .collect();
    Ok(Excerpt::of(found, 0..MOST_OFFERED, |named| named))
}
