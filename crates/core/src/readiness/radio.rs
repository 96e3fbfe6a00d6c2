//! What is known against a siren's radio.
//!
//! Each aspect of a reading stands by itself. A later reading in which the radio does not say
//! whether it is registered, for example, does not clear "off the network".

use super::measurement::{occurrences, standing};
use super::{Case, Measured, RadioState, Reason, ReasonKind};
use crate::text;
use crate::text::Text;
use crate::types::Gssi;

pub(super) fn reasons(case: &Case<'_>) -> Vec<Reason> {
    let mut reasons = Vec::new();
    if let Some(reading) = last_found_wrong(case, None, |radio| radio.registered) {
        let message = text!("radio-not-registered");
        reasons.push(seen_in(reading, ReasonKind::RadioOffNetwork, message));
    }
    if let Some(reading) = last_found_wrong(case, None, |radio| Some(!radio.direct_mode?)) {
        let message = text!("radio-direct-mode");
        reasons.push(seen_in(reading, ReasonKind::RadioDirectMode, message));
    }
    if let Some(reading) = last_found_wrong(case, None, |radio| has_planned_issi(case, radio)) {
        let (found, planned) = (reading.value.issi, case.siren.issi);
        let message = text!("readiness-other-issi", found, planned);
        reasons.push(seen_in(reading, ReasonKind::RadioOtherIssi, message));
    }
    for gssi in case.plan.groups_of(case.siren) {
        reasons.extend(lacking_group(case, gssi));
    }
    reasons.extend(unchecked(case));
    reasons
}

fn seen_in(reading: &Measured<RadioState>, kind: ReasonKind, message: Text) -> Reason {
    Reason::new(kind, message).seen(&reading.occurrence)
}

/// Returns the newest reading that `is_right` denies and that nothing has cleared.
///
/// A later reading clears it, unless that is of another radio. So does an answer to a real alarm,
/// which must have been sent to `group` if one is given.
fn last_found_wrong<'a>(
    case: &'a Case<'_>,
    group: Option<Gssi>,
    is_right: impl Fn(&RadioState) -> Option<bool>,
) -> Option<&'a Measured<RadioState>> {
    let readings = &case.known.measurements.radio;
    if readings.is_empty() {
        return None;
    }
    let mut good = occurrences(readings, |radio| {
        is_right(radio) == Some(true) && has_planned_issi(case, radio) != Some(false)
    });
    for answer in case.known.history.answers() {
        if group.is_none_or(|gssi| gssi == answer.result.occasion.alarm.address.gssi) {
            good.push(&answer.occurrence);
        }
    }
    let bad = readings
        .iter()
        .filter(|reading| is_right(&reading.value) == Some(false));
    standing(bad, &good)
}

fn has_planned_issi(case: &Case<'_>, radio: &RadioState) -> Option<bool> {
    Some(radio.issi? == case.siren.issi?)
}

fn lacking_group(case: &Case<'_>, gssi: Gssi) -> Option<Reason> {
    let has_group = |radio: &RadioState| Some(radio.groups.as_ref()?.contains(&gssi));
    if let Some(reading) = last_found_wrong(case, Some(gssi), has_group) {
        let message = text!("radio-lacks-group", gssi);
        return Some(seen_in(reading, ReasonKind::RadioLacksGroup, message));
    }
    let recorded = &case.siren.radio.groups;
    let is_lacking = !recorded.is_empty() && !recorded.contains(&gssi);
    (is_lacking && !is_record_superseded(case)).then(|| {
        let message = text!("readiness-record-lacks-group", gssi);
        Reason::new(ReasonKind::RadioLacksGroup, message)
    })
}

/// The groups in a siren's record have no date, since they may have been typed or imported. They
/// count unless they come from a reading in the journal, or a reading was taken while they stood.
fn is_record_superseded(case: &Case<'_>) -> bool {
    let recorded = &case.siren.radio.groups;
    case.known.measurements.radio.iter().any(|reading| {
        let radio = &reading.value;
        let Some(groups) = &radio.groups else {
            return false;
        };
        let is_its_radio = has_planned_issi(case, radio) != Some(false);
        is_its_radio && (groups == recorded || radio.recorded_groups == *recorded)
    })
}

/// Says so if nothing shows that the radio works.
fn unchecked(case: &Case<'_>) -> Option<Reason> {
    let measurements = &case.known.measurements;
    for withdrawal in &measurements.radio_withdrawals {
        let mut readings = measurements.radio.iter();
        if !readings.any(|reading| reading.occurrence.recording().is_after(withdrawal)) {
            let message = text!("readiness-radio-withdrawn");
            return Some(Reason::new(ReasonKind::RadioWithdrawn, message));
        }
    }
    let has_answered = case.known.history.answers().next().is_some();
    let mut readings = measurements.radio.iter().map(|reading| &reading.value);
    let was_read = readings.any(|radio| radio.registered.is_some() && radio.groups.is_some());
    (!was_read && !has_answered).then(|| {
        let message = text!("readiness-radio-unchecked");
        Reason::new(ReasonKind::RadioUnchecked, message)
    })
}
