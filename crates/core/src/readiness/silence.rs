//! Notes a siren that has not been heard from for longer than the district tests.

use super::{Case, Reason, ReasonKind};
use crate::proof::ProofState;
use crate::text;
use crate::types::Day;

pub(super) fn reason(case: &Case<'_>, last_heard_from: Option<Day>) -> Option<Reason> {
    let interval = case.plan.district.test_interval_days;
    let interval = interval.filter(|&days| days > 0)?;
    let is_too_long_ago = |day: Day| (case.today.0 - day.0).get_days() > i32::from(interval);
    let message = match last_heard_from {
        Some(day) if is_too_long_ago(day) => text!("readiness-overdue", interval),
        Some(_) => return None,
        // A siren that is not set up, or only just, has had no test to answer.
        None if case.known.proof.state != ProofState::Proven => return None,
        None if !case.siren.site.commissioned_on.is_none_or(is_too_long_ago) => return None,
        None => text!("readiness-overdue-never", interval),
    };
    Some(Reason {
        on: last_heard_from,
        ..Reason::new(ReasonKind::Overdue, message)
    })
}
