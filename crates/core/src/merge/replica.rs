//! One copy of a district, or the part of it that goes into a package.

use std::collections::BTreeSet;

use serde_json::Value;

use super::{Authors, Lineage, Lineages};
use crate::plan::{Plan, PlanError, Record, RecordKey};
use crate::types::Name;

/// A plan with the past of its records, which is all that a merge needs of a copy.
#[derive(Debug, Clone, PartialEq)]
pub struct Replica {
    /// A record that is missing here was deleted only if its lineage says so.
    pub plan: Plan,
    pub lineages: Lineages,
    /// False if the pagers' personal data was left out, so that its absence means nothing.
    pub has_holders: bool,
    /// Who made the edits that the lineages name, as far as that is known.
    pub authors: Authors,
}

/// What a copy has under one key.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Version {
    pub record: Option<Record>,
    pub lineage: Lineage,
}

impl Version {
    /// The record's fields, for a conflict.
    pub fn fields_for_conflict(&self) -> Value {
        self.record.as_ref().map(Record::to_fields).into()
    }

    pub fn last_edit(&self) -> Option<u64> {
        self.lineage.record.last_edit()
    }
}

impl Replica {
    pub fn new(plan: Plan, lineages: Lineages) -> Self {
        Self {
            plan,
            lineages,
            has_holders: true,
            authors: Authors::new(),
        }
    }

    /// Cuts the copy down to these sirens, whatever they refer to, the outlines of their
    /// municipalities, and the waivers of all those.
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
        let municipalities: BTreeSet<&str> = part
            .sirens
            .iter()
            .filter_map(|siren| siren.municipality.as_deref())
            .collect();
        let boundaries = self.plan.boundaries.iter();
        part.boundaries = boundaries
            .filter(|boundary| municipalities.contains(boundary.name.as_str()))
            .cloned()
            .collect();
        let waivers = self.plan.waivers.iter();
        part.waivers = waivers
            .filter(|waiver| part.contains(&waiver.subject))
            .cloned()
            .collect();
        // The lineage of a withdrawn waiver goes along, so that the withdrawal does.
        self.lineages.retain(|key| match key {
            RecordKey::Waiver(waiver) => part.contains(&waiver.subject),
            _ => part.contains(key),
        });
        let edits = self.lineages.edits();
        self.authors.retain(|edit, _| edits.contains(edit));
        Ok(Self {
            plan: part,
            has_holders: false,
            ..self
        })
    }

    pub(super) fn version(&self, key: &RecordKey) -> Version {
        Version {
            record: self.plan.get(key),
            lineage: self.lineages.get(key).cloned().unwrap_or_default(),
        }
    }

    /// The lineage under `key`, with its first write spelled out.
    pub(super) fn begun_lineage(&self, key: &RecordKey) -> Lineage {
        let mut version = self.version(key);
        version.lineage.begin(version.record.as_ref());
        version.lineage
    }

    pub(super) fn set(&mut self, key: RecordKey, version: Version) {
        match version.record {
            Some(record) => self.plan.put(record),
            None => self.plan.remove(&key),
        }
        let lineage = Some(version.lineage).filter(|lineage| *lineage != Lineage::default());
        self.lineages.set(key, lineage);
    }
}
