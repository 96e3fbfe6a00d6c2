//! Edits that keep a plan's references whole.

use std::collections::BTreeSet;

use rayon::prelude::*;

use super::{Plan, PlanError, Record, RecordKey, RecordKind, Waiver};

impl Plan {
    /// Refuses a dangling reference, and a value that stands twice in a list. Broken rules are not its concern.
    pub fn validate(&self) -> Result<(), PlanError> {
        let records: Vec<Record> = self.records().collect();
        records
            .par_iter()
            .find_map_first(|record| self.validate_record(record).err())
            .map_or(Ok(()), Err)
    }

    pub fn validate_record(&self, record: &Record) -> Result<(), PlanError> {
        if let Some((field, value)) = record.repeated() {
            return Err(PlanError::Repeated {
                record: record.key(),
                field,
                value,
            });
        }
        let mut dangling = None;
        record.references(&mut |field, target| {
            if dangling.is_none() && !self.contains(&target) {
                dangling = Some((field, Box::new(target)));
            }
        });
        dangling.map_or(Ok(()), |(field, target)| {
            Err(PlanError::Dangling {
                record: record.key(),
                field,
                target,
            })
        })
    }

    pub fn add(&mut self, record: impl Into<Record>) -> Result<(), PlanError> {
        let record = record.into();
        if self.contains(&record.key()) {
            return Err(PlanError::Exists(record.key()));
        }
        self.validate_record(&record)?;
        self.put(record);
        Ok(())
    }

    /// Puts `record` in the place of `key`. If that renames it, whatever referred to it follows.
    pub fn replace(&mut self, key: &RecordKey, record: impl Into<Record>) -> Result<(), PlanError> {
        let record = record.into();
        let new_key = record.key();
        if !self.contains(key) || key.kind() != new_key.kind() {
            return Err(PlanError::Missing(key.clone()));
        }
        if new_key == *key {
            self.validate_record(&record)?;
            self.put(record);
        } else {
            self.add(record)?;
            self.hand_over(key, &new_key);
        }
        Ok(())
    }

    /// Deletes `from`. Whatever used it uses `into` from now on.
    pub fn merge_into(&mut self, from: &RecordKey, into: &RecordKey) -> Result<(), PlanError> {
        if let Some(missing) = [from, into]
            .into_iter()
            .find(|key| !self.contains(key) || key.kind() != into.kind())
        {
            return Err(PlanError::Missing(missing.clone()));
        }
        if from != into {
            self.drop_waivers(&BTreeSet::from([from]));
            self.hand_over(from, into);
        }
        Ok(())
    }

    /// Deletes these records with their waivers, unless a record that stays uses one of them.
    pub fn delete(&mut self, keys: &[RecordKey]) -> Result<(), PlanError> {
        let doomed: BTreeSet<&RecordKey> = keys.iter().collect();
        if let Some(&missing) = doomed.iter().find(|key| !self.contains(key)) {
            return Err(PlanError::Missing(missing.clone()));
        }
        let mut in_use = None;
        for record in self
            .records()
            .filter(|record| !doomed.contains(&record.key()))
        {
            record.references(&mut |_, target| {
                in_use = in_use.take().or(doomed.contains(&target).then_some(target))
            });
        }
        if let Some(record) = in_use {
            let users = self
                .users_of(&record)
                .into_iter()
                .filter(|user| !doomed.contains(user))
                .collect();
            return Err(PlanError::InUse { record, users });
        }
        self.drop_waivers(&doomed);
        keys.iter().for_each(|key| self.remove(key));
        Ok(())
    }

    /// The records that refer to `key` directly.
    pub fn users_of(&self, key: &RecordKey) -> Vec<RecordKey> {
        // A kind refers only to kinds before it.
        let later = RecordKind::ALL.iter().filter(|&&kind| kind > key.kind());
        let uses = |record: &Record| {
            let mut found = false;
            record.references(&mut |_, target| found |= target == *key);
            found
        };
        later
            .flat_map(|&kind| self.records_of(kind))
            .filter(uses)
            .map(|record| record.key())
            .collect()
    }

    /// Removes `from`, and points everything that referred to it at `to`.
    fn hand_over(&mut self, from: &RecordKey, to: &RecordKey) {
        for user_key in self.users_of(from) {
            let Some(mut user) = self.get(&user_key) else {
                continue;
            };
            user.follow(from, to);
            let new_key = user.key();
            self.put(user);
            // A loop's key holds its group, so renaming the group renames the loop.
            if new_key != user_key {
                self.hand_over(&user_key, &new_key);
            }
        }
        let waivers: Vec<Waiver> = self
            .waivers
            .iter()
            .filter(|waiver| waiver.subject == *from)
            .cloned()
            .collect();
        self.drop_waivers(&BTreeSet::from([from]));
        waivers.into_iter().for_each(|waiver| {
            self.put(Waiver {
                subject: to.clone(),
                ..waiver
            })
        });
        self.remove(from);
    }

    fn drop_waivers(&mut self, subjects: &BTreeSet<&RecordKey>) {
        if self
            .waivers
            .iter()
            .any(|waiver| subjects.contains(&waiver.subject))
        {
            self.waivers = self
                .waivers
                .iter()
                .filter(|waiver| !subjects.contains(&waiver.subject))
                .cloned()
                .collect();
        }
    }
}
