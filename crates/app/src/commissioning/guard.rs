//! The reasons not to touch a controller.

use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::plan::{Plan, RecordKey, Siren};
use alarmwart_core::proof::Journal;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use alarmwart_device::Identity;

use crate::journal::partial_copy;
use crate::planning::records;
use crate::{Error, OpenDistrict, Result};

/// What a siren's controller must hold. A plan that is incomplete or has an error is refused.
pub(crate) fn sound_parameters(district: &OpenDistrict, id: &Name) -> Result<SirenParameters> {
    let checked = district.checked()?;
    let plan = &checked.plan;
    let siren = records::siren(plan, id)?;
    // No waiver helps here: the controller would be emptied, or set to defaults that nobody chose.
    let lacking = plan.lacks_of(siren);
    if !lacking.is_empty() {
        let refusal = Error::refused(text!("run-incomplete", siren = id, lacking));
        return Err(refusal.with_advice(text!("remedy-complete-plan-how")));
    }
    let mut reasons = Vec::new();
    for finding in checked
        .findings
        .blocking(plan, &RecordKey::Siren(id.clone()))
    {
        reasons.push(text!(
            "run-finding",
            rule = finding.rule,
            message = finding.message
        ));
    }
    let mut advice = text!("run-blocked-advice");
    let objections = district.read(partial_copy::objections)?.remove(id);
    for objection in objections.unwrap_or_default() {
        reasons.push(text!(
            "run-finding",
            rule = objection.rule,
            message = objection.message
        ));
        advice = text!("run-blocked-outside-advice");
    }
    if reasons.is_empty() {
        return Ok(plan.siren_parameters(siren));
    }
    Err(Error::refused(text!("run-blocked", siren = id, reasons)).with_advice(advice))
}

/// Refuses a controller that seems to belong to another siren.
pub(super) fn check_device(
    journal: &Journal,
    plan: &Plan,
    siren: &Siren,
    found: &Identity,
    practice: bool,
) -> Result<()> {
    let mut objection = wrong_radio(plan, siren, found);
    if objection.is_none() && !practice && !found.serial.is_empty() {
        objection = wrong_controller(journal, plan, siren, found);
    }
    match objection {
        Some(cause) => Err(Error::refused(cause).with_advice(text!("run-wrong-device-advice"))),
        None => Ok(()),
    }
}

fn wrong_radio(plan: &Plan, siren: &Siren, found: &Identity) -> Option<Text> {
    let issi = found.issi.filter(|_| found.issi != siren.issi)?;
    match plan.sirens.iter().find(|other| other.issi == Some(issi)) {
        Some(other) => Some(text!("run-issi-of-other", issi, other = other.id)),
        None => Some(text!("run-issi-differs", issi, planned = siren.issi?)),
    }
}

fn wrong_controller(
    journal: &Journal,
    plan: &Plan,
    siren: &Siren,
    found: &Identity,
) -> Option<Text> {
    let serial = found.serial.trim();
    if let Some(owner) = owner_of(journal, plan, siren, serial) {
        return (owner.id != siren.id)
            .then(|| text!("run-serial-of-other", serial, other = owner.id));
    }
    let is_radio_right = found.issi.is_some() && found.issi == siren.issi;
    let recorded = journal.last_serial(siren).or(typed_serial(siren))?;
    (!is_radio_right).then(|| text!("run-serial-differs", serial, recorded))
}

/// A controller belongs to the siren that it was last seen at; failing that, to one whose record
/// names it.
fn owner_of<'a>(
    journal: &Journal,
    plan: &'a Plan,
    siren: &'a Siren,
    serial: &str,
) -> Option<&'a Siren> {
    let mut candidates = [siren].into_iter().chain(plan.sirens.iter());
    let last_seen_at = candidates
        .clone()
        .find(|siren| is_same(journal.last_serial(siren), serial));
    last_seen_at.or_else(|| candidates.find(|siren| is_same(typed_serial(siren), serial)))
}

fn is_same(known: Option<&str>, serial: &str) -> bool {
    known.is_some_and(|known| known.eq_ignore_ascii_case(serial))
}

fn typed_serial(siren: &Siren) -> Option<&str> {
    let serial = siren.site.controller_serial.as_deref()?.trim();
    (!serial.is_empty()).then_some(serial)
}
