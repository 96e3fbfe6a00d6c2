//! Edits that keep a plan's references whole.

use std::collections::BTreeSet;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::{
    Boundary, Group, Keyed, Municipality, Plan, PlanError, Record, RecordKey, RecordKind, Sender,
    Waiver,
};
use crate::types::Name;

impl Plan {
    /// Refuses a dangling reference, and a value that stands twice in a list. Broken rules are not
    /// its concern.
    pub fn validate(&self) -> Result<(), PlanError> {
        let mut records = Vec::new();
        for &kind in RecordKind::ALL {
            match kind {
                RecordKind::Pager => records.extend(self.pagers_with_distinct_references()),
                _ => records.extend(self.records_of(kind)),
            }
        }
        records
            .iter()
            .try_for_each(|record| self.validate_record(record))
    }

    /// Thousands of pagers have the same whitelist and profiles, and the first stands for them all.
    /// Their units cannot dangle.
    fn pagers_with_distinct_references(&self) -> impl Iterator<Item = Record> {
        let mut seen = FxHashSet::default();
        self.pagers
            .iter_shared()
            .filter(move |&pager| seen.insert((&pager.whitelist, &pager.profiles)))
            .map(|pager| Record::Pager(Arc::clone(pager)))
    }

    pub fn validate_record(&self, record: &Record) -> Result<(), PlanError> {
        if let Some((field, value)) = record.repeated() {
            return Err(PlanError::Repeated {
                record: record.key(),
                field,
                value,
            });
        }
        let dangling = record
            .find_reference(|target| !target.kind().is_made_by_naming() && !self.contains(target));
        match dangling {
            Some((field, target)) => Err(PlanError::Dangling {
                record: record.key(),
                field,
                target: Box::new(target),
            }),
            None => Ok(()),
        }
    }

    pub fn add(&mut self, record: impl Into<Record>) -> Result<(), PlanError> {
        let record = record.into();
        if self.contains(&record.key()) {
            return Err(PlanError::Exists(record.key()));
        }
        self.put_checked(record, None)
    }

    /// Puts `record` in the place of `key`. If that renames it, whatever referred to it follows.
    pub fn replace(&mut self, key: &RecordKey, record: impl Into<Record>) -> Result<(), PlanError> {
        let record = record.into();
        let new_key = record.key();
        if !self.contains(key) || key.kind() != new_key.kind() {
            return Err(PlanError::Missing(key.clone()));
        }
        if new_key == *key {
            return self.put_checked(record, Some(key));
        }
        if self.contains(&new_key) {
            return Err(PlanError::Exists(new_key));
        }
        self.put_checked(with_name_following(record, key), Some(key))?;
        self.hand_over(key, &new_key);
        Ok(())
    }

    /// Deletes `from`. Whatever used it uses `into` from now on.
    pub fn merge_into(&mut self, from: &RecordKey, into: &RecordKey) -> Result<(), PlanError> {
        for key in [from, into] {
            if !self.contains(key) || key.kind() != into.kind() {
                return Err(PlanError::Missing(key.clone()));
            }
        }
        if from != into {
            self.take_waivers(&BTreeSet::from([from]));
            self.hand_over(from, into);
        }
        Ok(())
    }

    /// Deletes these records, unless a record that stays uses one of them. Their waivers lapse.
    pub fn delete(&mut self, keys: &[RecordKey]) -> Result<(), PlanError> {
        let doomed: BTreeSet<&RecordKey> = keys.iter().collect();
        if let Some(&missing) = doomed.iter().find(|key| !self.contains(key)) {
            return Err(PlanError::Missing(missing.clone()));
        }
        let in_use = self
            .records()
            .filter(|record| !doomed.contains(&record.key()))
            .find_map(|record| record.find_reference(|target| doomed.contains(target)));
        if let Some((_, record)) = in_use {
            let mut users = self.users_of(&record);
            users.retain(|user| !doomed.contains(user));
            return Err(PlanError::InUse { record, users });
        }
        self.lapse_waivers(|subject| doomed.contains(subject));
        for key in keys {
            self.remove(key);
        }
        Ok(())
    }

    /// Deletes each automatic profile that its last pager has left since `before`.
    pub fn drop_abandoned_profiles(&mut self, before: &Self) {
        let mut abandoned = BTreeSet::new();
        for (former, _) in before.pagers.differences(&self.pagers) {
            let names = former.into_iter().flat_map(|pager| &pager.profiles);
            let profiles = names.filter_map(|name| self.profiles.get(name));
            let automatic = profiles.filter(|profile| profile.automatic);
            abandoned.extend(automatic.map(|profile| profile.name.clone()));
        }
        if abandoned.is_empty() {
            return;
        }
        for name in self.pagers.iter().flat_map(|pager| &pager.profiles) {
            abandoned.remove(name);
        }
        for key in abandoned.into_iter().map(RecordKey::Profile) {
            self.take_waivers(&BTreeSet::from([&key]));
            self.remove(&key);
        }
    }

    /// Ends the waivers about these records for good. They stay in the plan, to be shown as lapsed.
    fn lapse_waivers(&mut self, is_deleted: impl Fn(&RecordKey) -> bool) {
        let waivers = self.waivers.clone();
        for waiver in waivers.iter().filter(|waiver| is_deleted(&waiver.subject)) {
            self.put(Waiver {
                lapsed: true,
                ..waiver.clone()
            });
        }
    }

    fn put_checked(
        &mut self,
        mut record: Record,
        old: Option<&RecordKey>,
    ) -> Result<(), PlanError> {
        self.validate_record(&record)?;
        if let Record::Municipality(municipality) = &record {
            self.check_ags(municipality, old.and_then(RecordKey::name))?;
        }
        if let Record::Unit(unit) = &record {
            record = unit
                .with_valid_place_code()
                .map_err(PlanError::Malformed)?
                .into();
        }
        self.list_named_by(&record);
        self.put(record);
        Ok(())
    }

    /// Refuses a key that a municipality has already, other than the one of the name `old`.
    fn check_ags(&self, municipality: &Municipality, old: Option<&Name>) -> Result<(), PlanError> {
        let Some(ags) = municipality.ags else {
            return Ok(());
        };
        match self.municipality_with(ags) {
            Some(holder) if Some(&holder.name) != old => Err(PlanError::AgsTaken {
                ags,
                by: holder.name.clone(),
            }),
            _ => Ok(()),
        }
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
        for waiver in self.take_waivers(&BTreeSet::from([from])) {
            self.put(Waiver {
                subject: to.clone(),
                ..waiver
            });
        }
        if let (RecordKey::Municipality(from), RecordKey::Municipality(to)) = (from, to) {
            self.move_boundary(from, to);
        }
        self.remove(from);
    }

    /// A boundary belongs to the municipality of its name. One that `to` has already stays.
    fn move_boundary(&mut self, from: &Name, to: &Name) {
        if !self.boundaries.contains(to)
            && let Some(boundary) = self.boundaries.remove(from)
        {
            self.put(Boundary {
                name: to.clone(),
                polygons: boundary.polygons.clone(),
            });
        }
    }

    fn take_waivers(&mut self, subjects: &BTreeSet<&RecordKey>) -> Vec<Waiver> {
        let waivers = self.waivers.iter();
        let taken: Vec<Waiver> = waivers
            .filter(|waiver| subjects.contains(&waiver.subject))
            .cloned()
            .collect();
        for waiver in &taken {
            self.waivers.remove(&waiver.key());
        }
        taken
    }
}

/// A name that was made of the `former` number is made anew, so that it shows no wrong number.
fn with_name_following(record: Record, former: &RecordKey) -> Record {
    match (&record, former) {
        (Record::Group(group), &RecordKey::Group(old)) if group.name == Name::of_group(old) => {
            Record::from(Group {
                name: Name::of_group(group.gssi),
                ..Group::clone(group)
            })
        }
        (Record::Sender(sender), &RecordKey::Sender(old))
            if sender.name == Name::of_sender(old) =>
        {
            Record::from(Sender {
                name: Name::of_sender(sender.issi),
                ..Sender::clone(sender)
            })
        }
        _ => record,
    }
}
