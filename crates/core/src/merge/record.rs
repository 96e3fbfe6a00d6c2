//! Merging what two copies have under one key.
//!
//! Wherever the result is not simply one side's, it gets a write of its own. The merged copy is
//! then ahead of both, which is why merging again changes nothing and why the other side takes the
//! result over without a question.

use std::collections::{BTreeMap, BTreeSet};

use super::field::{self, Field};
use super::fields::{self, Fields};
use super::fingerprint::Fingerprint;
use super::history::{DERIVED, History, Relation};
use super::replica::Version;
use super::{Arbiter, ConflictKind, Lineage, RecordIdentity, Side, Sides, personal};
use crate::plan::{RecordKey, RecordKind};

/// Merges what the two sides have under `key`, be it a record or a deletion.
pub(super) fn merge(
    key: &RecordKey,
    mut versions: Sides<Version>,
    arbiter: &mut Arbiter<'_>,
) -> Version {
    let Sides { mine, theirs } = &mut versions;
    if mine.record.is_none() && mine.lineage.record.is_empty() {
        return versions.theirs;
    }
    mine.lineage.begin(mine.record.as_ref());
    theirs.lineage.begin(theirs.record.as_ref());
    let relation = History::relation(&mine.lineage.record, &theirs.lineage.record);
    match (&mine.record, &theirs.record, relation) {
        (Some(_), Some(_), relation) => merge_present(key, versions, &relation, arbiter),
        (_, _, Relation::Ahead(side)) => versions.take(side),
        (None, None, _) => Version {
            lineage: joined(&mine.lineage, &theirs.lineage),
            record: None,
        },
        (_, _, Relation::OnlyChanged(side)) => whole(side, versions),
        (None, Some(_), Relation::BothChanged { .. }) => {
            let deleted = ConflictKind::Deleted { by: Side::Mine };
            decide_whole(key, deleted, versions, arbiter)
        }
        (Some(_), None, Relation::BothChanged { .. }) => {
            let deleted = ConflictKind::Deleted { by: Side::Theirs };
            decide_whole(key, deleted, versions, arbiter)
        }
    }
}

/// Takes one side's version whole, and records it as the successor of both.
pub(super) fn whole(side: Side, versions: Sides<Version>) -> Version {
    let Sides { mine, theirs } = &versions;
    let mut history = mine.lineage.record.joined(&theirs.lineage.record);
    let mut winner = versions.take(side);
    history.write(DERIVED, fields::fingerprint(winner.record.as_ref()));
    winner.lineage.record = history;
    winner
}

/// Asks which side's version stays whole.
fn decide_whole(
    key: &RecordKey,
    conflict: ConflictKind,
    versions: Sides<Version>,
    arbiter: &mut Arbiter<'_>,
) -> Version {
    let winner = arbiter.decide(key, conflict, versions.map(Version::last_edit));
    whole(winner, versions)
}

/// Like [`merge`], where both sides have a record under the key.
fn merge_present(
    key: &RecordKey,
    versions: Sides<Version>,
    relation: &Relation,
    arbiter: &mut Arbiter<'_>,
) -> Version {
    let Sides { mine, theirs } = &versions;
    let identities = versions.map(|version| version.lineage.stored_identity());
    let are_one = identities.mine.is_same_as(&identities.theirs);
    let mut ahead = None;
    match *relation {
        Relation::Ahead(side) => {
            // A copy that was fed with packages can be ahead and still not know the holder.
            let records = [mine.record.as_ref(), theirs.record.as_ref()];
            if personal::agree(records, [&mine.lineage, &theirs.lineage]) {
                return versions.take(side);
            }
            ahead = Some(side);
        }
        // That side put another record in the place of one that the other side left as it was.
        Relation::OnlyChanged(side) if !are_one => return whole(side, versions),
        Relation::OnlyChanged(_) => {}
        // Different devices under one id were separated before.
        Relation::BothChanged { .. } if key.kind().is_device() || mine.record == theirs.record => {}
        Relation::BothChanged {
            base: Some(Fingerprint::Absent),
        } => {
            if !key_tells_what_it_is(key.kind()) {
                let (mine, theirs) = (mine.fields_for_conflict(), theirs.fields_for_conflict());
                let conflict = ConflictKind::BothAdded { mine, theirs };
                return decide_whole(key, conflict, versions, arbiter);
            }
        }
        // The key stood for a record that both knew, and one side has given it to another.
        Relation::BothChanged { .. } if !are_one && !key_tells_what_it_is(key.kind()) => {
            return decide_between_records(key, versions, arbiter);
        }
        Relation::BothChanged { .. } => {}
    }
    match merge_fields(key, &versions, ahead, arbiter) {
        Some(version) => version,
        None => decide_between_records(key, versions, arbiter),
    }
}

/// Whether two records of this kind with one key are always the same thing.
///
/// Two senders with one ISSI are the same sender, whoever added them, so their fields can be
/// merged. Two areas called "Nord" need not be the same area, nor two loops that took one number.
fn key_tells_what_it_is(kind: RecordKind) -> bool {
    use RecordKind::{Boundary, District, Group, Municipality, Sender, Unit};
    matches!(
        kind,
        District | Municipality | Unit | Group | Sender | Boundary
    )
}

fn decide_between_records(
    key: &RecordKey,
    versions: Sides<Version>,
    arbiter: &mut Arbiter<'_>,
) -> Version {
    let Sides { mine, theirs } = versions.map(Version::fields_for_conflict);
    let conflict = ConflictKind::Record { mine, theirs };
    decide_whole(key, conflict, versions, arbiter)
}

/// Merges two records field by field. Returns `None` if the result is no valid record.
fn merge_fields(
    key: &RecordKey,
    versions: &Sides<Version>,
    ahead: Option<Side>,
    arbiter: &mut Arbiter<'_>,
) -> Option<Version> {
    let Sides { mine, theirs } = versions;
    let here = Fields::of(mine.record.as_ref()?);
    let there = Fields::of(theirs.record.as_ref()?);
    let mut paths: BTreeSet<&str> = here.paths().chain(there.paths()).collect();
    paths.extend(mine.lineage.fields.paths());
    paths.extend(theirs.lineage.fields.paths());

    let mut merged = Fields::empty(key.kind());
    let mut histories = BTreeMap::new();
    for path in paths {
        let sides = Sides::new(
            Field::new(path, &here, &mine.lineage),
            Field::new(path, &there, &theirs.lineage),
        );
        let history = match ahead {
            Some(side) if !personal::is_personal(key.kind(), path) => {
                sides.take(side).put(&mut merged)
            }
            _ => field::merge(key, sides, &mut merged, arbiter),
        };
        if !history.is_empty() {
            histories.insert(path.to_owned(), history);
        }
    }

    let record = merged.to_record()?;
    let mut lineage = joined(&mine.lineage, &theirs.lineage);
    lineage.fields = histories.into();
    if let Some(side) = ahead {
        lineage.set_identity(versions.of(side).lineage.stored_identity());
    } else if here != there {
        let fingerprint = fields::fingerprint(Some(&record));
        lineage.record.write(DERIVED, fingerprint);
    }
    Some(Version {
        record: Some(record),
        lineage,
    })
}

/// Joins the writes of two lineages. The histories of the fields stay those of `mine`.
fn joined(mine: &Lineage, theirs: &Lineage) -> Lineage {
    let mut lineage = Lineage {
        former_keys: &mine.former_keys | &theirs.former_keys,
        key: mine.key.joined(&theirs.key),
        record: mine.record.joined(&theirs.record),
        fields: mine.fields.clone(),
        ..Lineage::default()
    };
    lineage.set_identity(RecordIdentity::merged(mine, theirs));
    lineage
}
