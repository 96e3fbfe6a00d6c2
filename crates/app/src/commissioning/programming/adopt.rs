//! Takes an unknown controller's parameters into the plan.

use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::text;
use alarmwart_core::types::Name;
use alarmwart_device::Identity;
use serde::Serialize;
use ts_rs::TS;

use super::{Comparison, Transfer};
use crate::commissioning::connection::Connection;
use crate::{Error, Job, OpenDistrict, Result, runtime};

/// What was adopted.
#[derive(Debug, Serialize, TS)]
pub struct Adoption {
    pub siren: Name,
    pub device: Identity,
    pub parameters: SirenParameters,
    /// Where the plan cannot say what the controller holds.
    pub differences: Vec<Comparison>,
}

/// Reads a controller and makes the siren's plan say what it holds, as one undoable change. Creates the siren if need be.
pub fn adopt(
    district: &OpenDistrict,
    siren: &Name,
    connection: &Connection,
    job: &Job<Transfer>,
) -> Result<Adoption> {
    let (device, held) = runtime()?.block_on(async {
        let mut session = connection.open(Some(siren), job).await?;
        let status = session.status().await?;
        let held = session.read(&status).await?;
        Result::<_>::Ok((status.identity, held))
    })?;
    if held.parameters.addresses.is_empty() {
        return Err(Error::refused(text!("adopt-empty")));
    }
    district.change(&text!("change-adopted", siren), |plan| {
        Ok(plan.adopt(siren, device.issi, &held.parameters)?)
    })?;
    let plan = district.plan()?;
    let planned = plan.siren_parameters(crate::planning::records::siren(&plan, siren)?);
    Ok(Adoption {
        siren: siren.clone(),
        device,
        differences: Comparison::all(held.differences(&planned)),
        parameters: held.parameters,
    })
}
