//! Takes an unknown controller's parameters into the plan.

use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::text;
use alarmwart_core::types::Name;
use alarmwart_device::Identity;
use serde::Serialize;
use ts_rs::TS;

use super::visit::Visit;
use super::{Comparison, Outcome, Purpose, Request, Transfer};
use crate::commissioning::connection::Connection;
use crate::planning::records;
use crate::{Error, Job, OpenDistrict, Result};

/// What was adopted.
#[derive(Debug, Serialize, TS)]
pub struct Adoption {
    pub siren: Name,
    pub device: Identity,
    pub parameters: SirenParameters,
    /// Where the plan cannot say what the controller holds.
    pub differences: Vec<Comparison>,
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

/// Reads a controller and makes the siren's plan say what it holds, as one undoable change. It
/// creates the siren if need be, and refuses a controller that belongs to another one.
pub fn adopt_from(
    district: &OpenDistrict,
    request: &Request,
    job: &Job<Transfer>,
) -> Result<Adoption> {
    let siren = &request.siren;
    let visit = Visit::begin(district, request, Purpose::Verify, job)?;
    let (device, held) = (&visit.status.identity, &visit.held);
    if held.parameters.addresses.is_empty() {
        return Err(Error::refused(text!("adopt-empty")));
    }
    district.change(&text!("change-adopted", siren), |plan| {
        Ok(plan.adopt(siren, device.issi, &held.parameters)?)
    })?;
    let plan = district.plan()?;
    let planned = plan.siren_parameters(records::siren(&plan, siren)?);
    if !visit.practice {
        let outcome = if held.matches(&planned) {
            Outcome::Verified
        } else {
            Outcome::HoldsOther
        };
        visit.note(&visit.run(outcome)?)?;
    }
    Ok(Adoption {
        siren: siren.clone(),
        device: device.clone(),
        differences: Comparison::all(held.differences(&planned)),
        parameters: held.parameters.clone(),
    })
}
