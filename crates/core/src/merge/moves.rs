//! Renames, and everything that goes along with them.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::plan::{Record, RecordKey, WaiverKey};
use crate::types::Address;

/// Renames in the order in which they are made: a key is left before another record takes it.
pub(super) struct Moves(BTreeMap<RecordKey, (usize, RecordKey)>);

impl Moves {
    pub fn new(renames: impl IntoIterator<Item = (RecordKey, RecordKey)>) -> Self {
        Self(
            renames
                .into_iter()
                .enumerate()
                .map(|(turn, (from, to))| (from, (turn, to)))
                .collect(),
        )
    }

    /// `record` after the renames, if they touch it.
    pub fn carry(&self, record: &Record) -> Option<Record> {
        if self.0.is_empty() {
            return None;
        }
        let mut moved = Vec::new();
        record.references(&mut |_, from| {
            moved.extend(self.target(&from).map(|(turn, to)| (turn, from, to)))
        });
        let new_key = self.target(&record.key());
        if moved.is_empty() && new_key.is_none() {
            return None;
        }
        moved.sort_unstable();
        moved.dedup();
        let mut record = record.clone();
        moved
            .iter()
            .for_each(|(_, from, to)| record.follow(from, to));
        if let Some((_, key)) = new_key {
            rekey(&mut record, key);
        }
        Some(record)
    }

    /// A loop's key holds its group, and a waiver's its subject.
    fn target(&self, key: &RecordKey) -> Option<(usize, RecordKey)> {
        self.0.get(key).cloned().or_else(|| match key {
            RecordKey::Loop(address) => match self.0.get(&RecordKey::Group(address.gssi))? {
                &(turn, RecordKey::Group(gssi)) => {
                    Some((turn, RecordKey::Loop(Address { gssi, ..*address })))
                }
                _ => None,
            },
            RecordKey::Waiver(waiver) => {
                let (turn, subject) = self.target(&waiver.subject)?;
                Some((
                    turn,
                    RecordKey::Waiver(WaiverKey {
                        subject: Box::new(subject),
                        ..waiver.clone()
                    }),
                ))
            }
            _ => None,
        })
    }
}

fn rekey(record: &mut Record, key: RecordKey) {
    match (record, key) {
        (Record::Municipality(municipality), RecordKey::Municipality(name)) => {
            Arc::make_mut(municipality).name = name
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
            Arc::make_mut(make).name = name
        }
        (Record::Siren(siren), RecordKey::Siren(id)) => Arc::make_mut(siren).id = id,
        (Record::Profile(profile), RecordKey::Profile(name)) => Arc::make_mut(profile).name = name,
        (Record::Pager(pager), RecordKey::Pager(id)) => Arc::make_mut(pager).id = id,
        (Record::Boundary(boundary), RecordKey::Boundary(name)) => {
            Arc::make_mut(boundary).name = name
        }
        (Record::Loop(entry), RecordKey::Loop(Address { gssi, sub })) => {
            let entry = Arc::make_mut(entry);
            (entry.gssi, entry.sub) = (gssi, sub);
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
