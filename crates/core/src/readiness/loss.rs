//! What it means that journal entries about a siren were lost to damage.
//!
//! They may have held any bad news. So the siren must show both of its halves anew: that its
//! controller holds the plan, and that it reacts to an alarm.

use super::measurement::occurrences;
use super::{Case, Reason, ReasonKind};
use crate::order::Occurrence;
use crate::proof::Source;
use crate::text;

pub(super) fn reason(case: &Case<'_>) -> Option<Reason> {
    let mut losses = case.known.measurements.losses.iter();
    let loss = losses.rfind(|loss| !is_made_good(case, loss))?;
    Some(Reason::new(ReasonKind::EntriesLost, text!("readiness-entries-lost")).seen(loss))
}

fn is_made_good(case: &Case<'_>, loss: &Occurrence) -> bool {
    let is_confirmed = case.known.evidence.iter().any(|evidence| {
        matches!(
            evidence.source(),
            Some(Source::ReadBack | Source::Table | Source::Ticks)
        ) && evidence.occurrence.is_certainly_after(loss)
    });
    let tests = &case.known.measurements.bench_tests;
    let mut reactions = occurrences(tests, |test| test.took_an_alarm);
    reactions.extend(case.soundings());
    is_confirmed && reactions.iter().any(|later| later.is_certainly_after(loss))
}
