//! Reads a radio, and compares it with a siren's record.

use std::collections::BTreeSet;

use alarmwart_core::plan::{FieldChange, Siren};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use serde::Serialize;
use serde_json::json;
use ts_rs::TS;

use super::{PeiLine, RadioReading};
use crate::planning::records;
use crate::{Error, OpenDistrict, Result, runtime};

pub fn read(
    line: &PeiLine,
    district: Option<&OpenDistrict>,
    siren: Option<&Name>,
) -> Result<RadioReading> {
    let plan = district.map(OpenDistrict::plan).transpose()?;
    runtime()?.block_on(async { Ok(line.radio(plan.as_ref(), siren).await?.read().await?) })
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
    let flat = |siren: &Siren| {
        [
            ("issi", json!(siren.issi)),
            ("manufacturer", json!(siren.radio.manufacturer)),
            ("model", json!(siren.radio.model)),
            ("version", json!(siren.radio.version)),
            ("groups", json!(siren.radio.groups)),
        ]
    };
    let changes = flat(siren)
        .into_iter()
        .zip(flat(&adopted))
        .filter(|(before, after)| before != after);

    let lacking = plan
        .groups_of(siren)
        .into_iter()
        .filter(|gssi| reading.lists_groups && !reading.groups.contains(gssi));
    let mut problems: Vec<Text> = lacking
        .map(|gssi| text!("radio-lacks-group", gssi))
        .collect();
    problems.extend((!reading.lists_groups).then(|| text!("radio-groups-unknown")));
    problems.extend((!reading.reception.registered).then(|| text!("radio-not-registered")));
    problems.extend((reading.direct_mode == Some(true)).then(|| text!("radio-direct-mode")));
    let other = reading.issi.and_then(|issi| {
        Some((
            issi,
            plan.sirens
                .iter()
                .find(|other| other.issi == Some(issi) && other.id != *id)?,
        ))
    });
    problems.extend(other.map(|(issi, other)| text!("run-issi-of-other", issi, other = other.id)));
    Ok(RadioComparison {
        changes: changes
            .map(|((field, before), (_, after))| FieldChange {
                field: field.into(),
                before,
                after,
            })
            .collect(),
        problems,
        practice: reading.is_virtual(),
    })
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

fn take_over(siren: &mut Siren, reading: &RadioReading) {
    siren.issi = reading.issi.or(siren.issi);
    let radio = &mut siren.radio;
    for (field, read) in [
        (&mut radio.manufacturer, &reading.manufacturer),
        (&mut radio.model, &reading.model),
        (&mut radio.version, &reading.version),
    ] {
        *field = read
            .as_ref()
            .and_then(|words| words.parse().ok())
            .or(field.take());
    }
    if reading.lists_groups {
        radio.groups = reading
            .groups
            .iter()
            .copied()
            .collect::<BTreeSet<_>>()
            .into_iter()
            .collect();
    }
}
