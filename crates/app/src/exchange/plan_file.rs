//! Loading and dumping the plan as JSON.

use std::path::Path;

use alarmwart_core::plan::{Plan, RecordChange, RecordKey, Siren};
use alarmwart_core::rules::settle_waivers;
use alarmwart_core::text;
use alarmwart_core::text::Explain;
use serde::Serialize;
use ts_rs::TS;

use crate::{Access, Error, OpenDistrict, Result, files};

const MAX_BYTES: u64 = 256 * files::MIB;

/// How many records a change touched.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "ChangeTally")]
pub struct Tally {
    pub added: usize,
    pub changed: usize,
    pub deleted: usize,
}

impl Tally {
    pub fn of(changes: &[RecordChange]) -> Self {
        let mut tally = Self::default();
        for change in changes.iter().filter(|change| !change.only_lists_a_name()) {
            match (&change.before, &change.after) {
                (None, _) => tally.added += 1,
                (_, None) => tally.deleted += 1,
                _ => tally.changed += 1,
            }
        }
        tally
    }
}

/// Creates the district file `file` from the plan in `source`, or makes its plan equal that.
pub fn load(file: &Path, source: &Path) -> Result<Tally> {
    if file.exists() {
        return load_into(&OpenDistrict::open(file, Access::ReadWrite)?, source);
    }
    let plan = read(source)?;
    let empty = Plan::new(plan.district.clone());
    let changes = empty.changes_to(&plan);
    OpenDistrict::create_with(file, empty, |transaction| {
        Ok(transaction.change(&label(source), &changes).map(drop)?)
    })?;
    Ok(Tally::of(&changes))
}

/// One change that can be undone. What was recorded about devices stays.
pub fn load_into(district: &OpenDistrict, source: &Path) -> Result<Tally> {
    let mut loaded = read(source)?;
    district.import(|transaction| {
        let plan = transaction.plan();
        let replaced = sirens_under_other_ids(plan, &loaded);
        let mut same_devices = plan.clone();
        for key in &replaced {
            same_devices.remove(key);
        }
        loaded.keep_records_of(&same_devices);
        settle_waivers(&mut loaded);
        let changes = plan.changes_to(&loaded);
        transaction.change_replacing(&label(source), &changes, &replaced)?;
        Ok(Tally::of(&changes))
    })
}

/// The ids that `loaded` gives to a site which had another id. A plan file has no identities, and
/// where no ISSI tells the sirens apart, one would otherwise inherit the other's evidence.
fn sirens_under_other_ids(plan: &Plan, loaded: &Plan) -> Vec<RecordKey> {
    let mut replaced = Vec::new();
    for siren in loaded.sirens.iter() {
        let Some(old) = plan.sirens.get(&siren.id) else {
            continue;
        };
        let has_issis = siren.issi.is_some() && old.issi.is_some();
        if has_issis || (old.name == siren.name && old.position == siren.position) {
            continue;
        }
        if plan
            .sirens
            .iter()
            .any(|other| other.id != siren.id && is_same_site(other, siren))
        {
            replaced.push(RecordKey::Siren(siren.id.clone()));
        }
    }
    replaced
}

fn is_same_site(first: &Siren, second: &Siren) -> bool {
    let is_described = first.name.is_some() || first.position.is_some();
    is_described && first.name == second.name && first.position == second.position
}

pub fn save(district: &OpenDistrict, target: &Path) -> Result<()> {
    files::write(
        target,
        &serde_json::to_vec_pretty(&district.plan()?).unwrap_or_default(),
    )
}

fn read(path: &Path) -> Result<Plan> {
    let json = files::read_text(path, MAX_BYTES)?;
    Plan::from_json(&json).map_err(|error| Error::in_file(path, error.text()))
}

fn label(source: &Path) -> text::Text {
    text!(
        "change-plan-loaded",
        file = Path::new(source.file_name().unwrap_or_default())
    )
}
