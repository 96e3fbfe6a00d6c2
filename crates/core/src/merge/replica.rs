//! One copy of a district, or the part of it that goes into a package.

use std::collections::BTreeSet;

use super::fields::HOLDER;
use super::{Lineage, Lineages};
use crate::plan::{Pager, Plan, PlanError, Record, RecordKey};
use crate::types::Name;

#[derive(Debug, Clone, PartialEq)]
pub struct Replica {
    /// A record that is missing here was deleted only if its lineage says so.
    pub plan: Plan,
    pub lineages: Lineages,
    /// False if the names of pager holders were left out, so that their absence means nothing.
    pub has_holders: bool,
}

/// What a copy has under one key.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Version {
    pub record: Option<Record>,
    pub lineage: Lineage,
}

impl Replica {
    pub fn new(plan: Plan, lineages: Lineages) -> Self {
        Self {
            plan,
            lineages,
            has_holders: true,
        }
    }

    #[must_use]
    pub fn without_holders(mut self) -> Self {
        let held: Vec<Name> = self
            .plan
            .pagers
            .iter()
            .filter(|it| it.holder.is_some())
            .map(|it| it.id.clone())
            .collect();
        for id in &held {
            self.plan.pagers.update(id, |pager| pager.holder = None);
        }
        let with_history = self
            .lineages
            .iter()
            .filter(|(_, lineage)| lineage.fields.contains_key(HOLDER));
        for key in with_history.map(|(key, _)| key.clone()).collect::<Vec<_>>() {
            let mut lineage = self.lineages.take(&key);
            lineage.fields.remove(HOLDER);
            self.lineages.set(key, Some(lineage));
        }
        Self {
            has_holders: false,
            ..self
        }
    }

    /// These sirens, whatever they refer to, the outlines of their municipalities, and the waivers of all those.
    pub fn only_sirens(mut self, sirens: &[Name]) -> Result<Self, PlanError> {
        let mut part = Plan::new(self.plan.district.clone());
        let mut wanted: Vec<RecordKey> = sirens.iter().cloned().map(RecordKey::Siren).collect();
        while let Some(key) = wanted.pop() {
            if !part.contains(&key) {
                let record = self.plan.get(&key).ok_or(PlanError::Missing(key))?;
                record.references(&mut |_, target| wanted.push(target));
                part.put(record);
            }
        }
        let places: BTreeSet<&str> = part
            .sirens
            .iter()
            .filter_map(|siren| siren.municipality.as_deref())
            .collect();
        part.boundaries = self
            .plan
            .boundaries
            .iter()
            .filter(|it| places.contains(it.name.as_str()))
            .cloned()
            .collect();
        part.waivers = self
            .plan
            .waivers
            .iter()
            .filter(|waiver| part.contains(&waiver.subject))
            .cloned()
            .collect();
        // The lineage of a withdrawn waiver goes along, so that the withdrawal does.
        self.lineages.retain(|key| match key {
            RecordKey::Waiver(waiver) => part.contains(&waiver.subject),
            other => part.contains(other),
        });
        Ok(Self {
            plan: part,
            lineages: self.lineages,
            has_holders: false,
        })
    }

    /// Fills in the holders of `other`, so that a merge sees no difference there.
    pub(super) fn borrow_holders(&mut self, other: &Self) {
        for pager in other.plan.pagers.iter() {
            let Some(own) = self.plan.pagers.get(&pager.id) else {
                continue;
            };
            if own.holder != pager.holder {
                self.plan.pagers.insert(Pager {
                    holder: pager.holder.clone(),
                    ..own.clone()
                });
            }
            let key = RecordKey::Pager(pager.id.clone());
            if let Some(history) = other
                .lineages
                .get(&key)
                .and_then(|lineage| lineage.fields.get(HOLDER))
            {
                let mut lineage = self.lineages.take(&key);
                lineage.fields.insert(HOLDER.to_owned(), history.clone());
                self.lineages.set(key, Some(lineage));
            }
        }
    }

    pub(super) fn version(&self, key: &RecordKey) -> Version {
        Version {
            record: self.plan.get(key),
            lineage: self.lineages.get(key).cloned().unwrap_or_default(),
        }
    }

    pub(super) fn set(&mut self, key: RecordKey, Version { record, lineage }: Version) {
        match record {
            Some(record) => self.plan.put(record),
            None => self.plan.remove(&key),
        }
        self.lineages.set(
            key,
            Some(lineage).filter(|lineage| *lineage != Lineage::default()),
        );
    }
}
