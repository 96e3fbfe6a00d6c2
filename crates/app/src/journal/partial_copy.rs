//! What a copy that has only some sirens cannot work out for itself.
//!
//! An error may come from a record that such a copy lacks, as when a pager has a siren's ISSI. So a
//! package of some sirens brings along the errors that block them in the whole district. They hold
//! until a newer package says otherwise, or the field that they name is changed.

use std::collections::BTreeMap;

use alarmwart_core::merge::Replica;
use alarmwart_core::plan::{Plan, RecordKey};
use alarmwart_core::rules::{self, Finding, Findings};
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use alarmwart_store::{Fact, SharedEntry, SharedFact, Stamp, Store};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::Result;

/// What a package of some sirens says about one of them.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum PartialCopy {
    Objections(Vec<Objection>),
    /// The copy has been merged with a whole district, so its own findings are all there are.
    Ended,
}

/// An error that blocks a siren in the whole district.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Objection {
    pub rule: String,
    pub message: Text,
    subject: RecordKey,
    field: Option<String>,
    /// The value of that field when the package was made.
    value: Option<Value>,
}

impl Fact for PartialCopy {
    const KIND: &'static str = "excerpt";
}

impl Objection {
    fn new(finding: &Finding, part: &Plan) -> Self {
        Self {
            rule: finding.rule.to_owned(),
            message: finding.message.clone(),
            subject: finding.subject.clone(),
            field: finding.field.map(str::to_owned),
            value: value_of(part, &finding.subject, finding.field),
        }
    }

    /// A renamed record cannot be looked at, so its objection stands.
    fn stands(&self, plan: &Plan) -> bool {
        !plan.contains(&self.subject)
            || value_of(plan, &self.subject, self.field.as_deref()) == self.value
    }
}

fn value_of(plan: &Plan, subject: &RecordKey, field: Option<&str>) -> Option<Value> {
    plan.get(subject)?.to_fields().remove(field?)
}

/// The errors from outside this copy that block each siren.
pub(crate) fn objections(store: &mut Store) -> Result<BTreeMap<Name, Vec<Objection>>> {
    let latest = store.latest::<PartialCopy>()?;
    let plan = store.plan()?;
    let mut by_siren = BTreeMap::new();
    for (siren, entry) in latest.iter() {
        if let PartialCopy::Objections(all) = &*entry.fact {
            let standing = all.iter().filter(|objection| objection.stands(plan));
            by_siren.insert(siren.clone(), standing.cloned().collect());
        }
    }
    Ok(by_siren)
}

/// The sirens of which this copy is a partial copy. A whole district has none.
fn sirens_of_partial_copy(store: &mut Store) -> Result<Vec<Name>> {
    let latest = store.latest::<PartialCopy>()?;
    let entries = latest
        .values()
        .filter(|entry| matches!(*entry.fact, PartialCopy::Objections(_)));
    Ok(entries.map(|entry| entry.device.clone()).collect())
}

/// Prepares the journal of a package. `part` is what it has of the district, unless it has all.
pub(crate) fn pack(
    store: &mut Store,
    journal: &mut Vec<SharedFact>,
    part: Option<(&Replica, &Findings)>,
    stamp: &Stamp,
) -> Result<()> {
    // A partial copy knows no more than it was told, and passes that on.
    if !sirens_of_partial_copy(store)?.is_empty() {
        return Ok(());
    }
    journal.retain(|shared| shared.kind != PartialCopy::KIND);
    let Some((part, findings)) = part else {
        return Ok(());
    };
    let seen_there = rules::check(&part.plan, &rules::ProvenSirens::default());
    for id in part.plan.sirens.keys() {
        let key = RecordKey::Siren(id.clone());
        let blocking_there = seen_there.blocking(&part.plan, &key);
        let mut blocking = findings.blocking(store.plan()?, &key);
        blocking.retain(|finding| {
            !blocking_there
                .iter()
                .any(|there| there.key() == finding.key())
        });
        let objections = blocking
            .iter()
            .map(|finding| Objection::new(finding, &part.plan));
        let identity = part.identity(&key).name();
        journal.push(shared(
            &PartialCopy::Objections(objections.collect()),
            key,
            identity,
            stamp,
        ));
    }
    Ok(())
}

/// Prepares a package's journal for merging. Only a partial copy needs objections from outside.
pub(crate) fn admit(store: &mut Store, journal: &mut Vec<SharedFact>, stamp: &Stamp) -> Result<()> {
    let sirens = sirens_of_partial_copy(store)?;
    if sirens.is_empty() {
        journal.retain(|shared| shared.kind != PartialCopy::KIND);
    } else if journal
        .iter()
        .all(|shared| shared.kind != PartialCopy::KIND)
    {
        let latest = store.latest::<PartialCopy>()?;
        let mut stamp = stamp.clone();
        // The office's clock may be ahead of this one.
        for entry in latest.values() {
            let after = entry.at.0.checked_add(jiff::SignedDuration::from_secs(1));
            stamp.at.0 = stamp.at.0.max(after.unwrap_or(entry.at.0));
        }
        let mine = Replica::new(store.plan()?.clone(), store.lineages()?);
        for key in sirens.into_iter().map(RecordKey::Siren) {
            let identity = mine.identity(&key).name();
            journal.push(shared(&PartialCopy::Ended, key, identity, &stamp));
        }
    }
    Ok(())
}

fn shared(
    entry: &PartialCopy,
    device: RecordKey,
    identity: Option<String>,
    stamp: &Stamp,
) -> SharedFact {
    SharedFact {
        kind: PartialCopy::KIND.to_owned(),
        body: serde_json::to_string(entry).unwrap_or_default(),
        entries: vec![SharedEntry {
            uid: format!("excerpt {} {device}", stamp.at.0),
            device,
            at: stamp.at,
            who: stamp.who.clone(),
            identity,
            clock: None,
            held: None,
        }],
    }
}
