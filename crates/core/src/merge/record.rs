//! Merging what two copies have under one key.
//!
//! Wherever the result is not simply one side's, it gets a write of its own. The merged copy is then ahead of both,
//! which is why merging again changes nothing and why the other side takes the result over without a question.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use super::fields::{self, Fields, HOLDER};
use super::fingerprint::Fingerprint;
use super::history::{DERIVED, History, Relation};
use super::replica::Version;
use super::{Arbiter, ConflictKind, Identity, Lineage, Side, sets};
use crate::plan::{Record, RecordKey};

pub(super) fn merge(
    key: &RecordKey,
    mut mine: Version,
    mut theirs: Version,
    arbiter: &mut Arbiter<'_>,
) -> Version {
    if mine.record.is_none() && mine.lineage.record.is_empty() {
        return theirs;
    }
    mine.lineage.begin(mine.record.as_ref());
    theirs.lineage.begin(theirs.record.as_ref());
    let relation = History::relation(&mine.lineage.record, &theirs.lineage.record);
    match (&mine.record, &theirs.record, relation) {
        (Some(_), Some(_), relation) => both_there(key, mine, theirs, &relation, arbiter),
        (_, _, Relation::Ahead(side)) => side.pick(mine, theirs),
        (None, None, _) => Version {
            lineage: joined(&mine.lineage, &theirs.lineage),
            record: None,
        },
        (_, _, Relation::OnlyChanged(side)) => whole(side, mine, theirs),
        (here, _, Relation::BothChanged { .. }) => {
            let by = if here.is_none() {
                Side::Mine
            } else {
                Side::Theirs
            };
            whole(
                arbiter.decide(key, ConflictKind::Deleted { by }),
                mine,
                theirs,
            )
        }
    }
}

/// One side's version, as the successor of both.
pub(super) fn whole(side: Side, mine: Version, theirs: Version) -> Version {
    let mut record = mine.lineage.record.joined(&theirs.lineage.record);
    let winner = side.pick(mine, theirs);
    record.write(DERIVED, fields::fingerprint(winner.record.as_ref()));
    Version {
        lineage: Lineage {
            record,
            ..winner.lineage
        },
        record: winner.record,
    }
}

fn both_there(
    key: &RecordKey,
    mine: Version,
    theirs: Version,
    relation: &Relation,
    judge: &mut Arbiter<'_>,
) -> Version {
    let ahead = if let Relation::Ahead(side) = relation {
        Some(*side)
    } else {
        None
    };
    // A copy can be ahead and still not know the holder, if it was fed with packages that had none.
    if let Some(side) = ahead.filter(|_| holder(&mine) == holder(&theirs)) {
        return side.pick(mine, theirs);
    }
    // The key stood for a record that both knew, and one side has given it to another.
    let replaced = mine.lineage.born != theirs.lineage.born
        && mine.record != theirs.record
        && matches!(relation, Relation::BothChanged { base } if *base != Some(Fingerprint::Absent));
    if !replaced && let Some(version) = by_field(key, &mine, &theirs, ahead, judge) {
        return version;
    }
    let shown = |version: &Version| version.record.as_ref().map(Record::to_fields).into();
    whole(
        judge.decide(
            key,
            ConflictKind::Record {
                mine: shown(&mine),
                theirs: shown(&theirs),
            },
        ),
        mine,
        theirs,
    )
}

fn holder(version: &Version) -> (Option<&str>, Option<&History>) {
    let name = if let Some(Record::Pager(pager)) = &version.record {
        pager.holder.as_deref()
    } else {
        None
    };
    (name, version.lineage.fields.get(HOLDER))
}

/// `None` if the merged fields do not make a valid record.
fn by_field(
    key: &RecordKey,
    mine: &Version,
    theirs: &Version,
    ahead: Option<Side>,
    arbiter: &mut Arbiter<'_>,
) -> Option<Version> {
    let (here, there) = (
        Fields::of(mine.record.as_ref()?),
        Fields::of(theirs.record.as_ref()?),
    );
    let written = mine
        .lineage
        .fields
        .keys()
        .chain(theirs.lineage.fields.keys())
        .map(String::as_str);
    let paths: BTreeSet<&str> = here.paths().chain(there.paths()).chain(written).collect();
    let (mut merged, mut histories) = (Fields::default(), BTreeMap::new());
    for path in paths {
        let (mine, theirs) = (
            Field::new(path, &here, &mine.lineage),
            Field::new(path, &there, &theirs.lineage),
        );
        let history = match ahead.filter(|_| path != HOLDER) {
            Some(side) => side.pick(mine, theirs).put(&mut merged),
            None => merge_field(key, mine, theirs, &mut merged, arbiter),
        };
        histories.extend((!history.is_empty()).then(|| (path.to_owned(), history)));
    }
    let record = merged.to_record(key.kind())?;
    let mut lineage = Lineage {
        fields: histories,
        ..joined(&mine.lineage, &theirs.lineage)
    };
    match ahead {
        Some(side) => lineage.set_identity(side.pick(mine, theirs).lineage.stored_identity()),
        None if here != there => drop(
            lineage
                .record
                .write(DERIVED, fields::fingerprint(Some(&record))),
        ),
        None => {}
    }
    Some(Version {
        record: Some(record),
        lineage,
    })
}

/// With the field histories of `mine`.
fn joined(mine: &Lineage, theirs: &Lineage) -> Lineage {
    let mut lineage = Lineage {
        former_keys: &mine.former_keys | &theirs.former_keys,
        key: mine.key.joined(&theirs.key),
        record: mine.record.joined(&theirs.record),
        fields: mine.fields.clone(),
        ..Lineage::default()
    };
    lineage.set_identity(Identity::merged(mine, theirs));
    lineage
}

/// One side's value of one field.
struct Field<'a> {
    path: &'a str,
    of: &'a Fields,
    history: History,
}

impl<'a> Field<'a> {
    fn new(path: &'a str, of: &'a Fields, lineage: &Lineage) -> Self {
        Self {
            path,
            of,
            history: lineage.fields.get(path).cloned().unwrap_or_default(),
        }
    }

    fn value(&self) -> Option<&'a Value> {
        self.of.get(self.path)
    }

    fn put(self, merged: &mut Fields) -> History {
        merged.set(self.path.to_owned(), self.value().cloned());
        self.history
    }
}

/// Puts the value into `merged`, and returns its history.
fn merge_field<'a>(
    key: &RecordKey,
    mut mine: Field<'a>,
    mut theirs: Field<'a>,
    merged: &mut Fields,
    arbiter: &mut Arbiter<'_>,
) -> History {
    let (path, here, there) = (mine.path, mine.value(), theirs.value());
    if here == there && mine.history == theirs.history {
        return mine.put(merged);
    }
    mine.history.begin(|| mine.of.fingerprint(path));
    theirs.history.begin(|| theirs.of.fingerprint(path));
    let mut history = mine.history.joined(&theirs.history);
    if here == there {
        return Field { history, ..mine }.put(merged);
    }
    let value = match History::relation(&mine.history, &theirs.history) {
        Relation::Ahead(side) => return side.pick(mine, theirs).put(merged),
        Relation::OnlyChanged(side) => side.pick(here, there).cloned(),
        Relation::BothChanged { base } => base
            .filter(|_| fields::is_set(path))
            .and_then(|base| sets::merge(&base, here, there))
            .or_else(|| {
                let (mine, theirs) = (here.cloned().into(), there.cloned().into());
                let side = arbiter.decide(
                    key,
                    ConflictKind::Field {
                        field: path.to_owned(),
                        mine,
                        theirs,
                    },
                );
                side.pick(here, there).cloned()
            }),
    };
    merged.set(path.to_owned(), value);
    history.write(DERIVED, merged.fingerprint(path));
    history
}
