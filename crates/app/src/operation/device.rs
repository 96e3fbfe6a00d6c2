//! A siren or a pager.

use alarmwart_core::plan::{Plan, PlanError, Record, RecordKey, RecordKind};
use alarmwart_core::text;
use alarmwart_core::types::{Name, Note};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{Error, OpenDistrict, Result};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[ts(rename = "DeviceKey")]
pub struct Device {
    pub kind: RecordKind,
    #[serde(rename = "device")]
    pub id: Name,
}

/// `pager:ID` and `siren:ID` tell apart a siren and a pager that have one id.
pub fn find_device(district: &OpenDistrict, typed: &Name) -> Result<Device> {
    let plan = district.plan()?;
    let mut found = Vec::new();
    for kind in [RecordKind::Siren, RecordKind::Pager] {
        let bare = typed.strip_prefix(&format!("{kind}:")).unwrap_or(typed);
        let id = bare.parse()?;
        found.extend(Some(Device { kind, id }).filter(|device| plan.contains(&device.key())));
    }
    match found.as_slice() {
        [only] => Ok(only.clone()),
        [] => Err(Error::bad_input(text!("operation-no-device", id = typed))),
        _ => Err(Error::bad_input(text!("operation-two-devices", id = typed))),
    }
}

impl Device {
    pub(crate) fn siren(id: &Name) -> Self {
        Self {
            kind: RecordKind::Siren,
            id: id.clone(),
        }
    }

    pub(crate) fn key(&self) -> RecordKey {
        match self.kind {
            RecordKind::Pager => RecordKey::Pager(self.id.clone()),
            _ => RecordKey::Siren(self.id.clone()),
        }
    }

    /// A siren's site and municipality, or a pager's unit.
    pub(crate) fn place(&self, plan: &Plan) -> String {
        let parts = match plan.get(&self.key()) {
            Some(Record::Siren(siren)) => vec![siren.name.clone(), plan.municipality_of(&siren)],
            Some(Record::Pager(pager)) => vec![pager.unit.clone()],
            _ => Vec::new(),
        };
        let parts: Vec<&str> = parts.iter().flatten().map(Note::as_str).collect();
        parts.join(", ")
    }

    /// Every package carries the journal's notes, so a note must not name a pager's holder.
    pub(crate) fn check_note(&self, district: &OpenDistrict, note: Option<&Note>) -> Result<()> {
        let (plan, key) = (district.plan()?, self.key());
        let record = plan.get(&key).ok_or(PlanError::Missing(key.clone()))?;
        let Some(note) = note else { return Ok(()) };
        let mut holders = Vec::new();
        let versions = district.read(|store| Ok(store.earlier_versions(&key)?))?;
        for version in versions.into_iter().chain([record]) {
            if let Record::Pager(pager) = version {
                holders.extend(pager.holder.clone());
            }
        }
        check_free_of(&holders, note)?;
        check_free_of_holders(&plan, Some(note))
    }
}

/// Refuses a note that has the full name of any present holder. One word, such as “Reserve”, is no
/// sure sign of one.
pub(super) fn check_free_of_holders(plan: &Plan, note: Option<&Note>) -> Result<()> {
    let Some(note) = note else { return Ok(()) };
    let holders = plan.pagers.iter().filter_map(|pager| pager.holder.clone());
    let full_names: Vec<Note> = holders.filter(|holder| holder.contains(' ')).collect();
    check_free_of(&full_names, note)
}

fn check_free_of(holders: &[Note], note: &Note) -> Result<()> {
    let said = words(note);
    if holders.iter().any(|holder| is_among(&words(holder), &said)) {
        return Err(Error::bad_input(text!("operation-note-names-holder")));
    }
    Ok(())
}

fn words(text: &str) -> Vec<String> {
    let words = text.split(|letter: char| !letter.is_alphanumeric());
    words
        .filter(|word| !word.is_empty())
        .map(str::to_lowercase)
        .collect()
}

/// In any order, since lists have “Muster, Erika” for Erika Muster.
fn is_among(name: &[String], said: &[String]) -> bool {
    !name.is_empty() && name.iter().all(|word| said.contains(word))
}
