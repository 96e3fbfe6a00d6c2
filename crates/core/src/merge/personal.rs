//! A pager's personal data: its holder, and whatever columns of a district's list were kept.
//!
//! It stays out of packages unless it is asked for, and can be erased for good. So a lineage keeps
//! no digest of it, from which a name could be guessed, and its absence from a package means
//! nothing.

use super::history::History;
use super::{Lineage, Replica};
use crate::plan::{Pager, Record, RecordKey, RecordKind};

pub(super) const FIELDS: [&str; 2] = ["holder", "kept_columns"];

pub(super) fn is_personal(kind: RecordKind, path: &str) -> bool {
    let field = path.split_once('.').map_or(path, |(field, _)| field);
    kind == RecordKind::Pager && FIELDS.contains(&field)
}

fn have_same_data(pager: &Pager, other: &Pager) -> bool {
    pager.holder == other.holder && pager.kept_columns == other.kept_columns
}

fn with_data_of(source: &Pager, pager: &Pager) -> Pager {
    Pager {
        holder: source.holder.clone(),
        kept_columns: source.kept_columns.clone(),
        ..pager.clone()
    }
}

/// Whether two versions of a record agree on their personal data, and on how it came about.
pub(super) fn agree(records: [Option<&Record>; 2], lineages: [&Lineage; 2]) -> bool {
    let [Some(Record::Pager(mine)), Some(Record::Pager(theirs))] = records else {
        return true;
    };
    let [my_lineage, their_lineage] = lineages;
    have_same_data(mine, theirs) && histories(my_lineage).eq(histories(their_lineage))
}

fn histories(lineage: &Lineage) -> impl Iterator<Item = (&String, &History)> {
    let fields = lineage.fields.iter();
    fields.filter(|(path, _)| is_personal(RecordKind::Pager, path))
}

impl Replica {
    /// Leaves out the pagers' holders and kept columns.
    #[must_use]
    pub fn without_holders(mut self) -> Self {
        for pager in self.plan.pagers.clone().iter() {
            let blank = Pager::new(pager.id.clone());
            if !have_same_data(pager, &blank) {
                self.plan.pagers.insert(with_data_of(&blank, pager));
            }
        }
        let mut keys_with_histories = Vec::new();
        for (key, lineage) in self.lineages.of_kind(RecordKind::Pager) {
            if histories(lineage).next().is_some() {
                keys_with_histories.push(key.clone());
            }
        }
        for key in keys_with_histories {
            let mut lineage = self.lineages.take(&key);
            lineage
                .fields
                .retain(|path| !is_personal(RecordKind::Pager, path));
            self.lineages.set(key, Some(lineage));
        }
        self.has_holders = false;
        self
    }

    /// Fills in the personal data of `lender`, so that a merge sees no difference there.
    pub(super) fn borrow_personal_data(&mut self, lender: &Self) {
        for source in lender.plan.pagers.iter() {
            let Some(pager) = self.plan.pagers.get(&source.id) else {
                continue;
            };
            if !have_same_data(pager, source) {
                self.plan.pagers.insert(with_data_of(source, pager));
            }
            let key = RecordKey::Pager(source.id.clone());
            for (path, history) in lender.lineages.get(&key).into_iter().flat_map(histories) {
                let mut lineage = self.lineages.take(&key);
                *lineage.fields.get_mut(path) = history.clone();
                self.lineages.set(key.clone(), Some(lineage));
            }
        }
    }
}
