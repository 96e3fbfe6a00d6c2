//! Which of a file's work has gone into a package, or has come from one.

use std::collections::BTreeSet;

use alarmwart_core::plan::RecordKey;
use alarmwart_core::types::Name;
use alarmwart_store::Position;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::district::bookmarks::HANDOVERS;
use crate::{OpenDistrict, Result};

/// A stretch of the history and the journal that another copy has too.
#[derive(Serialize, Deserialize)]
pub(super) struct Handover {
    pub after: Position,
    pub until: Position,
    /// It is about all records if there are none.
    pub sirens: Vec<Name>,
    /// The other copy did not get the holders' names.
    pub lacks_holders: bool,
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
        self.after == Position::default()
            && (self.sirens.is_empty() || self.sirens == earlier.sirens)
            && (earlier.lacks_holders || !self.lacks_holders)
    }

    fn covers(&self, record: &RecordKey, at: Position) -> bool {
        let is_within = (self.after.change + 1..=self.until.change).contains(&at.change)
            || (self.after.entry + 1..=self.until.entry).contains(&at.entry);
        let is_packed = matches!(record, RecordKey::Siren(id) if self.sirens.contains(id));
        is_within && (self.sirens.is_empty() || is_packed)
    }
}

/// Another district may come to lie at the same path.
fn subject(district: &OpenDistrict) -> Result<String> {
    district.read(|store| Ok(store.uid()?))
}

/// The records with edits or entries that no package of this computer has carried. The district
/// itself is among them if the file's first plan has not.
pub(crate) fn never_handed_over(district: &OpenDistrict) -> Result<BTreeSet<RecordKey>> {
    let handovers = Handover::all(district)?;
    let mut work = district.read(|store| Ok(store.work()?))?;
    work.push((
        RecordKey::District,
        Position {
            change: 1,
            entry: 0,
        },
    ));
    let plan = district.plan()?;
    work.retain(|(record, at)| {
        let has_holder = matches!(record, RecordKey::Pager(id)
            if plan.pagers.get(id).is_some_and(|pager| pager.holder.is_some()));
        let mut whole = handovers
            .iter()
            .filter(|handover| !(has_holder && handover.lacks_holders));
        !whole.any(|handover| handover.covers(record, *at))
    });
    Ok(work.into_iter().map(|(record, _)| record).collect())
}
