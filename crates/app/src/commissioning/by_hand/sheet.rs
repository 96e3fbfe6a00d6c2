//! The values to enter, and ticking them off.

use alarmwart_core::difference::{Edit, Pairing, side_by_side};
use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::text;
use alarmwart_core::types::Name;
use serde::Serialize;
use serde_json::json;
use ts_rs::TS;

use super::{new_run, note};
use crate::commissioning::guard;
use crate::commissioning::programming::Comparison;
use crate::journal::Method;
use crate::planning::records;
use crate::{Error, OpenDistrict, Result};

#[derive(Debug, Serialize, TS)]
pub struct ValueSheet {
    /// The siren was set up before, so what is confirmed or ticked off is left out.
    pub only_changes: bool,
    pub lines: Vec<Comparison>,
    /// Ties a confirmation to the values that were shown.
    pub fingerprint: String,
}

pub fn sheet(district: &OpenDistrict, siren: &Name, everything: bool) -> Result<ValueSheet> {
    let wanted = guard::sound_parameters(district, siren)?;
    let plan = district.plan()?;
    let to_enter = district
        .journal()?
        .to_enter(&plan, records::siren(&plan, siren)?);
    let to_enter = to_enter.filter(|_| !everything);
    Ok(ValueSheet {
        only_changes: to_enter.is_some(),
        lines: match to_enter {
            Some(lines) => lines.into_iter().map(line_to_enter).collect(),
            None => Comparison::all(side_by_side(&wanted, &wanted)),
        },
        fingerprint: fingerprint(&wanted),
    })
}

/// A value that is to be entered though no difference is known is one that nobody has seen.
fn line_to_enter(values: Pairing) -> Comparison {
    let line = Comparison::of(values);
    match line.edit {
        Edit::Keep => Comparison {
            edit: Edit::Add,
            before: None,
            ..line
        },
        _ => line,
    }
}

/// Records that the user has entered every value of the sheet.
pub fn tick_off(district: &OpenDistrict, siren: &Name, seen: Option<&str>) -> Result<()> {
    let wanted = guard::sound_parameters(district, siren)?;
    if seen.is_some_and(|seen| seen != fingerprint(&wanted)) {
        return Err(Error::refused(text!("manual-moved-on")));
    }
    note(
        district,
        siren,
        &new_run(district, siren, Method::TickedOff, wanted)?,
    )
}

fn fingerprint(parameters: &SirenParameters) -> String {
    json!(parameters).to_string()
}
