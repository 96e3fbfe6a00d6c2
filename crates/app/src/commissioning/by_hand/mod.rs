//! Controllers without a driver: the user enters the values with the maker's tool.

mod table;

use alarmwart_core::difference::{Edit, Pairing, differences, side_by_side};
use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::text;
use alarmwart_core::types::{Name, Notation};
use alarmwart_device::{Outcome, Registers, Snapshot};
use serde::Serialize;
use serde_json::json;
use ts_rs::TS;

use crate::commissioning::programming::{
    Comparison, Method, Purpose, Run, latest_runs, note, plan_is_sound,
};
use crate::planning::records;
use crate::{Error, OpenDistrict, Result};

/// The values to enter.
#[derive(Debug, Serialize, TS)]
pub struct ValueSheet {
    /// The siren was set up before, so only what changed is listed.
    pub only_changes: bool,
    pub lines: Vec<Comparison>,
    /// Ties a confirmation to the values that were shown.
    pub fingerprint: String,
}

pub fn sheet(district: &OpenDistrict, siren: &Name, everything: bool) -> Result<ValueSheet> {
    let wanted = wanted(district, siren)?;
    let held = latest_runs(district)?
        .get(siren)
        .and_then(|run| run.fact.holds.clone())
        .filter(|_| !everything);
    let lines = match &held {
        Some(held) => differences(&held.parameters, &wanted),
        None => side_by_side(&wanted, &wanted),
    };
    Ok(ValueSheet {
        only_changes: held.is_some(),
        lines: Comparison::all(lines),
        fingerprint: fingerprint(&wanted),
    })
}

/// Records that the user has entered every value of the sheet.
pub fn tick_off(district: &OpenDistrict, siren: &Name, seen: Option<&str>) -> Result<()> {
    let wanted = wanted(district, siren)?;
    if seen.is_some_and(|seen| seen != fingerprint(&wanted)) {
        return Err(Error::refused(text!("manual-moved-on")));
    }
    record(
        district,
        siren,
        Method::TickedOff,
        Outcome::Verified,
        wanted,
    )
}

/// Compares the addresses and senders that the maker's tool shows with the plan, and records the result.
pub fn compare(
    district: &OpenDistrict,
    siren: &Name,
    pasted: &str,
    notation: Notation,
) -> Result<Vec<Comparison>> {
    let wanted = wanted(district, siren)?;
    let held = table::read(pasted, notation, &wanted).map_err(Error::bad_input)?;
    let is_compared =
        |pairing: &Pairing| matches!(pairing, Pairing::Address { .. } | Pairing::Sender { .. });
    let lines = Comparison::all(
        side_by_side(&held, &wanted)
            .into_iter()
            .filter(is_compared)
            .collect(),
    );
    let matches = lines.iter().all(|line| line.edit == Edit::Keep);
    record(
        district,
        siren,
        Method::Compared,
        if matches {
            Outcome::Verified
        } else {
            Outcome::HoldsOther
        },
        held,
    )?;
    Ok(lines)
}

fn wanted(district: &OpenDistrict, siren: &Name) -> Result<SirenParameters> {
    let checked = district.checked()?;
    let wanted = checked
        .plan
        .siren_parameters(records::siren(&checked.plan, siren)?);
    plan_is_sound(&checked, siren)?;
    Ok(wanted)
}

fn record(
    district: &OpenDistrict,
    siren: &Name,
    method: Method,
    outcome: Outcome,
    parameters: SirenParameters,
) -> Result<()> {
    let holds = Snapshot {
        device: "manual".into(),
        image: Registers::default(),
        parameters,
        unreadable: Vec::new(),
        gaps: Vec::new(),
    };
    let run = Run {
        purpose: Purpose::Manual,
        method,
        outcome,
        port: None,
        device: None,
        backup: None,
        holds: Some(holds),
        error: None,
        concludes: None,
    };
    note(district, siren, false, &run).map(drop)
}

fn fingerprint(parameters: &SirenParameters) -> String {
    json!(parameters).to_string()
}
