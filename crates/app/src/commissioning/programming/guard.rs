//! The reasons not to touch a controller.

use alarmwart_core::plan::{Plan, RecordKey, Siren};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use alarmwart_device::Identity;

use super::latest_runs;
use crate::{Checked, Error, OpenDistrict, Result};

/// Refuses a siren whose plan has a blocking error.
pub(crate) fn plan_is_sound(checked: &Checked, siren: &Name) -> Result<()> {
    let blocking = checked
        .findings
        .blocking(&checked.plan, &RecordKey::Siren(siren.clone()));
    if blocking.is_empty() {
        return Ok(());
    }
    let reasons: Vec<Text> = blocking
        .iter()
        .map(|finding| {
            text!(
                "run-finding",
                rule = finding.rule,
                message = finding.message
            )
        })
        .collect();
    Err(Error::refused(text!("run-blocked", siren, reasons))
        .with_advice(text!("run-blocked-advice")))
}

/// Refuses a controller that seems to belong to another siren.
pub(super) fn is_the_right_device(
    district: &OpenDistrict,
    plan: &Plan,
    siren: &Siren,
    found: &Identity,
    practice: bool,
) -> Result<()> {
    let refuse = |cause| Err(Error::refused(cause).with_advice(text!("run-wrong-device-advice")));
    let others = || plan.sirens.iter().filter(|other| other.id != siren.id);
    let radio_is_right = found.issi.is_some() && found.issi == siren.issi;
    if let Some(issi) = found.issi.filter(|_| !radio_is_right) {
        if let Some(other) = others().find(|other| other.issi == Some(issi)) {
            return refuse(text!("run-issi-of-other", issi, other = other.id));
        }
        if let Some(planned) = siren.issi {
            return refuse(text!("run-issi-differs", issi, planned));
        }
    }
    if practice || found.serial.is_empty() {
        return Ok(());
    }

    // A controller belongs to the siren that it was last seen at; failing that, to the one whose record names it.
    let latest = latest_runs(district)?;
    let seen = |siren: &Siren| {
        latest
            .get(&siren.id)
            .and_then(|run| Some((run.at, &*run.fact.device.as_ref()?.serial)))
    };
    let last_seen = plan
        .sirens
        .iter()
        .filter_map(|siren| {
            Some((
                siren,
                seen(siren).filter(|(_, serial)| *serial == found.serial)?.0,
            ))
        })
        .max_by_key(|(_, at)| *at);
    let is_named = |siren: &&Siren| siren.site.controller_serial.as_deref() == Some(&found.serial);
    let owner = last_seen
        .map(|(siren, _)| siren)
        .or(Some(siren).filter(is_named))
        .or_else(|| others().find(is_named));
    let recorded = seen(siren)
        .map(|(_, serial)| serial)
        .or(siren.site.controller_serial.as_deref())
        .filter(|serial| !serial.is_empty());
    match (owner, recorded) {
        (Some(other), _) if other.id != siren.id => refuse(text!(
            "run-serial-of-other",
            serial = found.serial,
            other = other.id
        )),
        (None, Some(recorded)) if !radio_is_right => {
            refuse(text!("run-serial-differs", serial = found.serial, recorded))
        }
        _ => Ok(()),
    }
}
