//! Rehearses alarms without sending any.

use alarmwart_core::plan::RecordKind;
use alarmwart_core::receiver::{Callout, Silence};
use alarmwart_core::rehearsal::{
    Fleet, Footing, Reached, TimedCallout, Timeline, Verdict, Warntag, problems,
};
use alarmwart_core::rules::Severity;
use alarmwart_core::text::{Language, Text};
use alarmwart_core::types::{Gssi, Name, SubAddress};
use alarmwart_core::{coded_enum, text};
use serde::Serialize;
use ts_rs::TS;

use crate::operation::faults;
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
    pub basis: Footing,
    /// The sirens that should sound, but have an open fault.
    pub faulty: Vec<Name>,
}

/// Devices that stay silent for one reason.
#[derive(Debug, Serialize, TS)]
pub struct Silent {
    pub kind: RecordKind,
    /// Absent for sirens of which nobody knows what they would do.
    pub why: Option<Silence>,
    pub reason: Text,
    pub ids: Vec<Name>,
}

impl Silent {
    fn of(Verdict { kind, why, ids }: Verdict) -> Self {
        let reason = why.map_or_else(|| text!("silence-unknown"), Silence::label);
        Self {
            kind,
            why,
            reason,
            ids,
        }
    }
}

/// Something wrong with the message itself.
#[derive(Debug, Serialize, TS)]
pub struct Problem {
    pub severity: Severity,
    pub message: Text,
}

pub fn rehearse(district: &OpenDistrict, basis: Basis, callout: &Callout) -> Result<Rehearsed> {
    let faulty = faults::faulty_sirens(district)?;
    with_fleet(district, basis, |fleet| {
        let (reached, verdicts) = fleet.rehearse(callout);
        let sounding = reached.sirens.iter().map(|siren| &siren.id);
        Rehearsed {
            faulty: sounding
                .filter(|id| faulty.contains(*id))
                .cloned()
                .collect(),
            reached,
            silent: verdicts.into_iter().map(Silent::of).collect(),
            problems: problems(callout)
                .into_iter()
                .map(|(severity, message)| Problem { severity, message })
                .collect(),
            basis: fleet.footing(),
        }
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
    let checked = district.checked()?;
    let plan = &checked.plan;
    let fleet = match basis {
        Basis::Plan => Fleet::planned(plan),
        Basis::Held => Fleet::holding(plan, |siren| checked.journal.held(plan, siren)),
    };
    let proven = &checked.proven.confirmed;
    let fleet = fleet
        .with_proven(|siren| proven.contains(&siren.id))
        .with_doubts(|siren| checked.all_readiness()[&siren.id].doubt());
    Ok(work(&fleet))
}

/// The first sub-addresses of a group whose name or number has each word of `typed`, with names.
pub fn known_subs(
    district: &OpenDistrict,
    gssi: Gssi,
    typed: &str,
    language: Language,
) -> Result<Excerpt<(SubAddress, String)>> {
    let plan = district.plan()?;
    let mut named = Vec::new();
    for area in plan.areas.iter().filter(|area| area.gssi == gssi) {
        for planned in plan.area_addresses(area) {
            let name = text!(
                "rehearsal-area-sub",
                area = area.name,
                programme = planned.programme
            );
            named.push((planned.address.sub, name.render(language)));
        }
    }
    for known in plan.loops.iter().filter(|known| known.gssi == gssi) {
        if let Some(label) = known.label() {
            named.push((known.sub, label.to_string()));
        }
    }
    let filter = Filter::new(typed);
    named.retain(|(sub, name)| filter.matches(&format!("{name} {sub}")));
    Ok(Excerpt::of(named, 0..MOST_OFFERED, |named| named))
}
