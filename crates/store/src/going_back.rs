//! Takes the plan back to that of a backup, as one step of the history that can be undone.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use alarmwart_core::merge::{Merge, Replica};
use alarmwart_core::plan::{Attachment, Plan, Record, RecordKind};
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;

use crate::{Result, Store, StoreError, Transaction, attachments, shared_journal};

impl Store {
    /// The backup's plan, in which each siren also has the attachments that it has got since.
    pub fn plan_after_going_back(&mut self, backup: &Replica) -> Result<Plan> {
        let present = self.replica()?;
        let mut by_identity = HashMap::<String, BTreeMap<Name, Attachment>>::new();
        let lineages = present.lineages.iter();
        for (key, _) in lineages.filter(|(key, _)| key.kind() == RecordKind::Siren) {
            let last = match present.plan.get(key) {
                None => self.earlier_versions(key)?.into_iter().next(),
                present => present,
            };
            if let Some(Record::Siren(siren)) = last {
                for name in present.identity(key).names() {
                    by_identity.insert(name, siren.site.attachments.clone());
                }
            }
        }
        let mut plan = backup.plan.clone();
        for record in backup.plan.records_of(RecordKind::Siren) {
            let (key, Record::Siren(siren)) = (record.key(), record) else {
                continue;
            };
            let identity = backup.identity(&key);
            let mut all = identity
                .names()
                .find_map(|name| by_identity.remove(&name))
                .unwrap_or_default();
            for (id, attachment) in &siren.site.attachments {
                if !self.is_erased(id)? {
                    all.insert(id.clone(), attachment.clone());
                }
            }
            plan.sirens
                .update(&siren.id, |siren| siren.site.attachments = all);
        }
        Ok(plan)
    }
}

impl Transaction<'_> {
    /// `plan` is the [plan after going back](Store::plan_after_going_back). The lineages go back
    /// too, so that a package can be merged again. The journal and the attachments of both files
    /// are kept.
    pub fn go_back_to(&mut self, label: &Text, backup: &mut Store, plan: &Plan) -> Result<()> {
        let mut former = backup.replica()?;
        former
            .lineages
            .note(self.new_edit()?, &former.plan.changes_to(plan));
        let present = self.lineages()?;
        let mut lineages = Vec::new();
        for (key, _) in present.iter() {
            if former.lineages.get(key).is_none() {
                lineages.push((key.clone(), None));
            }
        }
        for (key, lineage) in former.lineages {
            if present.get(&key) != Some(Arc::as_ref(&lineage)) {
                lineages.push((key, Some(lineage)));
            }
        }
        for fact in backup.shared_facts()? {
            shared_journal::insert_missing(&self.sql, &fact)?;
        }
        let step = Merge {
            changes: self.plan.changes_to(plan),
            lineages,
            conflicts: Vec::new(),
            their_keys: BTreeMap::new(),
        };
        self.merge(label, &step)?;
        self.receive_authors(&former.authors)?;
        for info in backup.attachment_infos()? {
            attachments::announce(&self.sql, &info)?;
            match backup.attachment(&info.id) {
                Ok(Some(content)) => attachments::receive(&self.sql, &info.id, &content)?,
                Ok(None) | Err(StoreError::Damaged(_)) => {}
                Err(error) => return Err(error),
            }
        }
        self.erase_again()
    }
}
