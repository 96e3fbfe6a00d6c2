//! Reads a radio, and compares it with a siren's record.

use alarmwart_core::plan::{FieldChange, Plan, Siren};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use serde::Serialize;
use serde_json::{Value, json};
use ts_rs::TS;

use super::{Peer, PeiLine, RadioReading};
use crate::journal::RadioEntry;
use crate::planning::records;
use crate::{Error, OpenDistrict, Result, runtime};

/// Reads a radio. With a siren, what it says is recorded, whether or not it is adopted afterwards.
/// A virtual radio is not recorded, and nothing is in a district that is open only for reading.
pub fn read(
    line: &PeiLine,
    district: Option<&OpenDistrict>,
    siren: Option<&Name>,
) -> Result<RadioReading> {
    let plan = district.map(OpenDistrict::plan).transpose()?;
    if let Some((plan, id)) = plan.as_ref().zip(siren) {
        records::siren(plan, id)?;
    }
    let reading = runtime()?.block_on(async {
        let mut radio = line.radio(Peer::Radio, plan.as_ref(), siren).await?;
        Ok::<_, Error>(radio.read().await?)
    })?;
    if let Some((district, id)) = district.zip(siren) {
        record(district, id, &reading)?;
    }
    Ok(reading)
}

/// Notes in the siren's journal what its radio said.
pub fn record(district: &OpenDistrict, id: &Name, reading: &RadioReading) -> Result<()> {
    if reading.is_virtual() || district.status()?.read_only {
        return Ok(());
    }
    district.write(|transaction| {
        let entry = RadioEntry::new(reading, records::siren(transaction.plan(), id)?);
        transaction.append(id, &entry)?;
        Ok(())
    })
}

#[derive(Debug, Serialize, TS)]
pub struct RadioComparison {
    /// What adopting the reading would change in the siren's record.
    pub changes: Vec<FieldChange>,
    pub problems: Vec<Text>,
    /// A virtual radio's data is never adopted.
    pub practice: bool,
}

pub fn compare(
    district: &OpenDistrict,
    id: &Name,
    reading: &RadioReading,
) -> Result<RadioComparison> {
    let plan = district.plan()?;
    let siren = records::siren(&plan, id)?;
    let mut adopted = siren.clone();
    take_over(&mut adopted, reading);
    let mut changes = Vec::new();
    for ((field, before), (_, after)) in fields(siren).into_iter().zip(fields(&adopted)) {
        if before != after {
            changes.push(FieldChange {
                field: field.into(),
                before,
                after,
            });
        }
    }
    Ok(RadioComparison {
        changes,
        problems: problems(&plan, siren, reading),
        practice: reading.is_virtual(),
    })
}

/// The fields of a siren that a reading can fill.
fn fields(siren: &Siren) -> [(&'static str, Value); 5] {
    [
        ("issi", json!(siren.issi)),
        ("manufacturer", json!(siren.radio.manufacturer)),
        ("model", json!(siren.radio.model)),
        ("version", json!(siren.radio.version)),
        ("groups", json!(siren.radio.groups)),
    ]
}

fn problems(plan: &Plan, siren: &Siren, reading: &RadioReading) -> Vec<Text> {
    let mut problems = Vec::new();
    if reading.lists_groups {
        for gssi in plan.groups_of(siren) {
            if !reading.groups.contains(&gssi) {
                problems.push(text!("radio-lacks-group", gssi));
            }
        }
    } else {
        problems.push(text!("radio-groups-unknown"));
    }
    match reading.reception.registration {
        Some(true) => {}
        Some(false) => problems.push(text!("radio-not-registered")),
        None => problems.push(text!("radio-registration-unknown")),
    }
    if reading.direct_mode == Some(true) {
        problems.push(text!("radio-direct-mode"));
    }
    if let Some(issi) = reading.issi {
        let mut holders = plan
            .sirens
            .iter()
            .filter(|holder| holder.issi == Some(issi));
        if let Some(holder) = holders.find(|holder| holder.id != siren.id) {
            problems.push(text!("run-issi-of-other", issi, other = holder.id));
        }
    }
    problems
}

pub fn adopt(district: &OpenDistrict, id: &Name, reading: &RadioReading) -> Result<()> {
    if reading.is_virtual() {
        return Err(Error::refused(text!("radio-practice")));
    }
    records::change_siren(district, id, |siren| {
        take_over(siren, reading);
        Ok(())
    })
}

/// Adopts a reading where there is nothing to decide: the radio has the siren's ISSI, and it only
/// fills fields that were empty. Returns whether it did.
pub fn adopt_if_certain(
    district: &OpenDistrict,
    id: &Name,
    reading: &RadioReading,
) -> Result<bool> {
    let plan = district.plan()?;
    let is_its_radio = reading.issi.is_some() && reading.issi == records::siren(&plan, id)?.issi;
    let changes = compare(district, id, reading)?.changes;
    let only_fills = changes.iter().all(|change| is_empty(&change.before));
    if reading.is_virtual() || !is_its_radio || changes.is_empty() || !only_fills {
        return Ok(false);
    }
    adopt(district, id, reading)?;
    Ok(true)
}

fn is_empty(value: &Value) -> bool {
    value.is_null() || value.as_array().is_some_and(Vec::is_empty)
}

/// What could not be read stays as it was recorded.
fn take_over(siren: &mut Siren, reading: &RadioReading) {
    siren.issi = reading.issi.or(siren.issi);
    let radio = &mut siren.radio;
    for (field, read) in [
        (&mut radio.manufacturer, &reading.manufacturer),
        (&mut radio.model, &reading.model),
        (&mut radio.version, &reading.version),
    ] {
        if let Some(words) = read.as_ref().and_then(|words| words.parse().ok()) {
            *field = Some(words);
        }
    }
    if reading.lists_groups {
        radio.groups.clone_from(&reading.groups);
        radio.groups.sort_unstable();
        radio.groups.dedup();
    }
}
