//! Sirens' kept columns that a package leaves out, such as a keyholder's phone number.
//!
//! The lineage marks such a column as secret while the siren has no value for it. The mark lasts
//! through the installer's copy and back, so that no merge takes the gap for a deletion.

use std::collections::BTreeSet;

use super::Replica;
use super::fingerprint::Fingerprint;
use super::history::{DERIVED, History};
use crate::plan::{RecordKey, RecordKind};
use crate::types::Name;

const PATH: &str = "kept_columns.";

impl Replica {
    /// Leaves out the sirens' kept columns, but for those with these headings.
    #[must_use]
    pub fn only_kept_columns(mut self, headings: &BTreeSet<Name>) -> Self {
        for siren in self.plan.sirens.clone().iter() {
            for heading in siren.kept_columns.keys() {
                if !headings.contains(heading) {
                    self.withhold(&siren.id, heading);
                }
            }
        }
        self
    }

    fn withhold(&mut self, siren: &Name, heading: &Name) {
        let key = RecordKey::Siren(siren.clone());
        // The siren's identity comes from its first values, so it is spelled out before one goes.
        let mut lineage = self.begun_lineage(&key);
        let history = lineage.fields.get_mut(&format!("{PATH}{heading}"));
        *history = History::default();
        history.write(DERIVED, Fingerprint::Secret);
        self.lineages.set(key, Some(lineage));
        self.plan.sirens.update(siren, |siren| {
            siren.kept_columns.remove(heading);
        });
    }

    /// Fills in what was withheld from this copy as `lender` has it.
    pub(super) fn borrow_withheld_columns(&mut self, lender: &Self) {
        for (id, heading) in self.withheld_columns() {
            let Some(source) = lender.plan.sirens.get(&id) else {
                continue;
            };
            let (key, path) = (RecordKey::Siren(id.clone()), format!("{PATH}{heading}"));
            let mut lineage = self.lineages.take(&key);
            lineage.fields.retain(|other| other != path);
            let lent = lender.lineages.get(&key);
            if let Some(history) = lent.and_then(|lent| lent.fields.get(&path)) {
                *lineage.fields.get_mut(&path) = history.clone();
            }
            self.lineages.set(key, Some(lineage));
            if let Some(value) = source.kept_columns.get(&heading) {
                self.plan.sirens.update(&id, |siren| {
                    siren.kept_columns.insert(heading, value.clone());
                });
            }
        }
    }

    fn withheld_columns(&self) -> Vec<(Name, Name)> {
        let mut withheld = Vec::new();
        for (key, lineage) in self.lineages.of_kind(RecordKind::Siren) {
            for (path, history) in lineage.fields.iter() {
                if let Some(heading) = path.strip_prefix(PATH)
                    && history.value() == Some(&Fingerprint::Secret)
                {
                    withheld.extend(key.name().cloned().zip(heading.parse().ok()));
                }
            }
        }
        withheld
    }
}
