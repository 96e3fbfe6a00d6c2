//! Takes an unknown controller's parameters into the plan.

use alarmwart_core::difference::differences;
use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::plan::Plan;
use alarmwart_core::readiness::{Reason, ReasonKind};
use alarmwart_core::text;
use alarmwart_core::types::Name;
use alarmwart_device::Identity;
use serde::Serialize;
use ts_rs::TS;

use super::visit::Visit;
use super::{Comparison, Outcome, Purpose, Request, Transfer};
use crate::commissioning::connection::Connection;
use crate::planning::records;
use crate::{Checked, Error, Job, OpenDistrict, Result};

/// What adopting a controller does to the plan.
#[derive(Debug, Serialize, TS)]
pub struct Adoption {
    pub siren: Name,
    pub device: Identity,
    pub parameters: SirenParameters,
    /// Where the plan cannot say what the controller holds.
    pub differences: Vec<Comparison>,
    /// From the siren's parameters so far to those afterwards.
    pub changes: Vec<Comparison>,
    /// What is wrong with the siren's plan afterwards, and was not before.
    pub losses: Vec<Reason>,
    /// Changes with what was read and with the plan, so that consent can be tied to both.
    pub fingerprint: String,
    /// The controller is a virtual one, which is never adopted.
    pub practice: bool,
    /// Whether the plan has been changed.
    pub adopted: bool,
}

/// [Adopts](adopt_from) a controller that is not said to have been replaced.
pub fn adopt(
    district: &OpenDistrict,
    siren: &Name,
    connection: &Connection,
    job: &Job<Transfer>,
) -> Result<Adoption> {
    let request = Request {
        siren: siren.clone(),
        connection: connection.clone(),
        replaced: false,
    };
    adopt_from(district, &request, job)
}

/// [Adopts](adopt_with_consent) a controller without asking.
pub fn adopt_from(
    district: &OpenDistrict,
    request: &Request,
    job: &Job<Transfer>,
) -> Result<Adoption> {
    adopt_with_consent(district, request, job, |_| true)
}

/// Reads a controller and makes the siren's plan say what it holds, as one undoable change. It
/// creates the siren if need be, and refuses a controller that belongs to another one. `consent`
/// sees what would change first.
pub fn adopt_with_consent(
    district: &OpenDistrict,
    request: &Request,
    job: &Job<Transfer>,
    consent: impl FnOnce(&Adoption) -> bool,
) -> Result<Adoption> {
    let siren = &request.siren;
    let visit = Visit::begin(district, request, Purpose::Verify, job)?;
    let before = district.checked()?;
    let is_new = !before.plan.sirens.contains(siren);
    // It is noted against the plan so far, so that undoing the adoption shows the difference again.
    if !is_new && !visit.practice {
        note_reading(&visit, &before.plan, siren)?;
    }
    if visit.held.parameters.addresses.is_empty() {
        return Err(Error::refused(text!("adopt-empty")));
    }
    let mut adoption = preview(&before, &visit, siren)?;
    if visit.practice || !consent(&adoption) {
        return Ok(adoption);
    }
    district.change(&text!("change-adopted", siren), |plan| {
        Ok(plan.adopt(siren, adoption.device.issi, &adoption.parameters)?)
    })?;
    adoption.adopted = true;
    if is_new {
        visit.note_status()?;
        note_reading(&visit, &district.plan()?, siren)?;
    }
    Ok(adoption)
}

fn note_reading(visit: &Visit<'_>, plan: &Plan, id: &Name) -> Result<()> {
    let planned = plan.siren_parameters(records::siren(plan, id)?);
    let outcome = if visit.held.matches(&planned) {
        Outcome::Verified
    } else {
        Outcome::HoldsOther
    };
    visit.note_if_writable(&visit.run(outcome)?)
}

fn preview(before: &Checked, visit: &Visit<'_>, id: &Name) -> Result<Adoption> {
    let (device, held) = (&visit.status.identity, &visit.held);
    let mut plan = before.plan.clone();
    plan.adopt(id, device.issi, &held.parameters)?;
    let planned = plan.siren_parameters(records::siren(&plan, id)?);
    let planned_before = before.plan.sirens.get(id);
    let planned_before = planned_before.map(|siren| before.plan.siren_parameters(siren));
    let changes = differences(&planned_before.unwrap_or_default(), &planned);

    let afterwards = before.readiness_with(plan).remove(id);
    let mut losses = afterwards.map(|after| after.reasons).unwrap_or_default();
    let known = before.readiness(id);
    losses.retain(|reason| {
        matches!(
            reason.kind,
            ReasonKind::PlanError | ReasonKind::MissesWarntag
        ) && known.is_none_or(|known| !known.reasons.contains(reason))
    });
    let shown = serde_json::json!([device, changes, losses]).to_string();
    Ok(Adoption {
        siren: id.clone(),
        device: device.clone(),
        parameters: held.parameters.clone(),
        differences: Comparison::all(held.differences(&planned)),
        changes: Comparison::all(changes),
        losses,
        fingerprint: format!("{:08x}", crc32fast::hash(shown.as_bytes())),
        practice: visit.practice,
        adopted: false,
    })
}
