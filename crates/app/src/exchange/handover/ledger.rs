//! Which of a file's work has gone into a package, or has come from one.

use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::plan::{Record, RecordChange, RecordKey};
use alarmwart_core::types::{Name, Note};
use alarmwart_store::{ChangeId, Position};
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::district::bookmarks::HANDOVERS;
use crate::{OpenDistrict, Result};

/// The step of the history that stands for the plan with which the file was made.
const FIRST_PLAN: ChangeId = 1;

/// A stretch of the history and the journal that another copy has too.
#[derive(Serialize, Deserialize)]
pub(super) struct Handover {
    pub after: Position,
    pub until: Position,
    /// It is about all records if there are none.
    pub sirens: Vec<Name>,
    /// The other copy did not get the pagers' holders and kept columns.
    pub lacks_holders: bool,
    /// The sirens' kept columns that it got. `None` stands for all.
    pub kept_columns: Option<BTreeSet<Name>>,
}

/// A value that a package can leave out of its record.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Extra {
    Holder,
    PagerColumn(Name),
    SirenColumn(Name),
}

impl Handover {
    /// A package stands even where this cannot be noted. Its work then counts as not handed over.
    pub fn note(self, district: &OpenDistrict) {
        let mut all = Self::all(district).unwrap_or_default();
        all.retain(|earlier| !self.includes(earlier));
        all.push(self);
        let marks = all.iter().map(|handover| json!(handover).to_string());
        let _ =
            subject(district).and_then(|uid| HANDOVERS.replace(district, &uid, marks.collect()));
    }

    fn all(district: &OpenDistrict) -> Result<Vec<Self>> {
        let marks = HANDOVERS.of(district, &subject(district)?)?;
        Ok(marks
            .iter()
            .filter_map(|mark| serde_json::from_str(mark).ok())
            .collect())
    }

    fn includes(&self, earlier: &Self) -> bool {
        let has_its_columns = match (&self.kept_columns, &earlier.kept_columns) {
            (Some(columns), Some(earlier)) => columns.is_superset(earlier),
            (columns, _) => columns.is_none(),
        };
        self.after == Position::default()
            && has_its_columns
            && (self.sirens.is_empty() || self.sirens == earlier.sirens)
            && (earlier.lacks_holders || !self.lacks_holders)
    }

    fn covers(&self, record: &RecordKey, at: Position) -> bool {
        let is_within = (self.after.change + 1..=self.until.change).contains(&at.change)
            || (self.after.entry + 1..=self.until.entry).contains(&at.entry);
        let is_packed = matches!(record, RecordKey::Siren(id) if self.sirens.contains(id));
        is_within && (self.sirens.is_empty() || is_packed)
    }

    fn carries(&self, extra: &Extra) -> bool {
        match (extra, &self.kept_columns) {
            (Extra::Holder | Extra::PagerColumn(_), _) => !self.lacks_holders,
            (Extra::SirenColumn(heading), Some(columns)) => columns.contains(heading),
            (Extra::SirenColumn(_), None) => true,
        }
    }
}

/// Another district may come to lie at the same path.
fn subject(district: &OpenDistrict) -> Result<String> {
    district.read(|store| Ok(store.uid()?))
}

/// The records of which no package of this computer has carried everything.
pub(super) struct NotHandedOver {
    /// Those with such edits or entries. The district stands for the file's first plan too.
    pub work: BTreeSet<RecordKey>,
    /// Those that were handed over, but without a holder or a kept column as it is now.
    pub extras: BTreeSet<RecordKey>,
}

impl NotHandedOver {
    pub fn of(district: &OpenDistrict) -> Result<Self> {
        let handovers = Handover::all(district)?;
        let (edits, entries) =
            district.read(|store| Ok((store.edits()?, store.entry_devices()?)))?;
        let mut all = vec![(RecordKey::District, step(FIRST_PLAN))];
        for (id, change) in &edits {
            all.extend(change.key().map(|record| (record, step(*id))));
        }
        for (entry, device) in entries {
            all.push((device, Position { change: 0, entry }));
        }
        all.retain(|(record, at)| {
            !handovers
                .iter()
                .any(|handover| handover.covers(record, *at))
        });
        let work = BTreeSet::from_iter(all.into_iter().map(|(record, _)| record));

        let last_edits = last_edits_of_extras(&edits);
        let mut extras = BTreeSet::new();
        for record in district.plan()?.records() {
            let key = record.key();
            for extra in extras_of(Some(&record)).into_keys() {
                let edit = last_edits.get(&(key.clone(), extra.clone()));
                let at = step(edit.copied().unwrap_or(FIRST_PLAN));
                let mut covering = handovers
                    .iter()
                    .filter(|handover| handover.covers(&key, at));
                if !work.contains(&key) && !covering.any(|handover| handover.carries(&extra)) {
                    extras.insert(key.clone());
                }
            }
        }
        Ok(Self { work, extras })
    }
}

fn step(change: ChangeId) -> Position {
    Position { change, entry: 0 }
}

fn last_edits_of_extras(
    edits: &[(ChangeId, RecordChange)],
) -> BTreeMap<(RecordKey, Extra), ChangeId> {
    let mut last_edits = BTreeMap::new();
    for (id, change) in edits {
        let versions = [&change.before, &change.after].map(Option::as_ref);
        let [before, after] = versions.map(extras_of);
        // An undo lists its edit as it was made, so either version may be the present one.
        for record in versions.into_iter().flatten() {
            for extra in extras_of(Some(record)).into_keys() {
                if !change.keeps_its_key() || before.get(&extra) != after.get(&extra) {
                    last_edits.insert((record.key(), extra), *id);
                }
            }
        }
    }
    last_edits
}

fn extras_of(record: Option<&Record>) -> BTreeMap<Extra, &Note> {
    let mut extras = BTreeMap::new();
    match record {
        Some(Record::Pager(pager)) => {
            extras.extend(pager.holder.as_ref().map(|holder| (Extra::Holder, holder)));
            for (heading, value) in &pager.kept_columns {
                extras.insert(Extra::PagerColumn(heading.clone()), value);
            }
        }
        Some(Record::Siren(siren)) => {
            for (heading, value) in &siren.kept_columns {
                extras.insert(Extra::SirenColumn(heading.clone()), value);
            }
        }
        _ => {}
    }
    extras
}
