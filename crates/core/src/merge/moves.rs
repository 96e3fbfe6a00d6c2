//! Renames, and everything that goes along with them.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::WorkingCopy;
use crate::plan::{Record, RecordKey, WaiverKey};
use crate::types::Address;

#[derive(Debug, Clone)]
pub(super) struct Rename {
    pub from: RecordKey,
    pub to: RecordKey,
}

impl Rename {
    pub fn new(from: &RecordKey, to: &RecordKey) -> Self {
        Self {
            from: from.clone(),
            to: to.clone(),
        }
    }
}

/// Renames in the order in which they are made: a key is left before another record takes it.
pub(super) struct Moves(BTreeMap<RecordKey, Destination>);

#[derive(Clone)]
struct Destination {
    turn: usize,
    key: RecordKey,
}

impl Moves {
    pub fn new(renames: impl IntoIterator<Item = Rename>) -> Self {
        let mut destinations = BTreeMap::new();
        for (turn, Rename { from, to }) in renames.into_iter().enumerate() {
            destinations.insert(from, Destination { turn, key: to });
        }
        Self(destinations)
    }

    /// Returns `record` as it is after the renames, or `None` if they do not touch it.
    pub fn carry(&self, record: &Record) -> Option<Record> {
        if self.0.is_empty() {
            return None;
        }
        // Ordered by turn, so that no reference follows two renames in a row.
        let mut references = BTreeMap::new();
        record.references(&mut |_, from| {
            if let Some(Destination { turn, key }) = self.destination(&from) {
                references.insert((turn, from), key);
            }
        });
        let destination = self.destination(&record.key());
        if references.is_empty() && destination.is_none() {
            return None;
        }
        let mut record = record.clone();
        for ((_, from), to) in &references {
            record.follow(from, to);
        }
        if let Some(destination) = destination {
            rekey(&mut record, destination.key);
        }
        Some(record)
    }

    /// A loop's key holds its group, and a waiver's its subject, so they move with those.
    fn destination(&self, key: &RecordKey) -> Option<Destination> {
        if let Some(destination) = self.0.get(key) {
            return Some(destination.clone());
        }
        match key {
            RecordKey::Loop(address) => {
                let group = self.0.get(&RecordKey::Group(address.gssi))?;
                let RecordKey::Group(gssi) = group.key else {
                    return None;
                };
                Some(Destination {
                    turn: group.turn,
                    key: RecordKey::Loop(Address { gssi, ..*address }),
                })
            }
            RecordKey::Waiver(waiver) => {
                let subject = self.destination(&waiver.subject)?;
                Some(Destination {
                    turn: subject.turn,
                    key: RecordKey::Waiver(WaiverKey {
                        subject: Box::new(subject.key),
                        ..waiver.clone()
                    }),
                })
            }
            _ => None,
        }
    }
}

impl WorkingCopy {
    /// Moves records with their lineages, and has whatever refers to them follow. Unlike a user's
    /// rename, this is no edit and leaves no deletion behind.
    pub(super) fn rename(&mut self, renames: &[Rename]) {
        if renames.is_empty() {
            return;
        }
        let moves = Moves::new(renames.iter().cloned());
        let replica = &mut self.replica;
        let mut arrivals = Vec::new();
        for before in replica.plan.clone().records() {
            if let Some(after) = moves.carry(&before) {
                let mut lineage = replica.lineages.take(&before.key());
                lineage.follow(&before, &after);
                replica.plan.remove(&before.key());
                arrivals.push((after, lineage));
            }
        }
        for (record, lineage) in arrivals {
            replica.lineages.set(record.key(), Some(lineage));
            replica.plan.put(record);
        }
        self.renames.extend_from_slice(renames);
    }
}

fn rekey(record: &mut Record, key: RecordKey) {
    match (record, key) {
        (Record::Municipality(municipality), RecordKey::Municipality(name)) => {
            Arc::make_mut(municipality).name = name;
        }
        (Record::Unit(unit), RecordKey::Unit(name)) => Arc::make_mut(unit).name = name,
        (Record::Group(group), RecordKey::Group(gssi)) => Arc::make_mut(group).gssi = gssi,
        (Record::Sender(sender), RecordKey::Sender(issi)) => Arc::make_mut(sender).issi = issi,
        (Record::Whitelist(list), RecordKey::Whitelist(name)) => Arc::make_mut(list).name = name,
        (Record::Area(area), RecordKey::Area(name)) => Arc::make_mut(area).name = name,
        (Record::ParameterSet(set), RecordKey::ParameterSet(name)) => {
            Arc::make_mut(set).name = name
        }
        (Record::ControllerType(make), RecordKey::ControllerType(name)) => {
            Arc::make_mut(make).name = name;
        }
        (Record::Siren(siren), RecordKey::Siren(id)) => Arc::make_mut(siren).id = id,
        (Record::Profile(profile), RecordKey::Profile(name)) => Arc::make_mut(profile).name = name,
        (Record::Pager(pager), RecordKey::Pager(id)) => Arc::make_mut(pager).id = id,
        (Record::Form(form), RecordKey::Form(name)) => Arc::make_mut(form).name = name,
        (Record::Boundary(boundary), RecordKey::Boundary(name)) => {
            Arc::make_mut(boundary).name = name
        }
        (Record::Loop(pager_loop), RecordKey::Loop(Address { gssi, sub })) => {
            let pager_loop = Arc::make_mut(pager_loop);
            (pager_loop.gssi, pager_loop.sub) = (gssi, sub);
        }
        (
            Record::Waiver(waiver),
            RecordKey::Waiver(WaiverKey {
                rule,
                subject,
                detail,
            }),
        ) => {
            let waiver = Arc::make_mut(waiver);
            (waiver.rule, waiver.subject, waiver.detail) = (rule, *subject, detail);
        }
        _ => {}
    }
}
