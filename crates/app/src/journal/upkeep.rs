//! Faults and maintenance in the journal. Sirens and pagers both have them.

use std::collections::BTreeMap;
use std::sync::Arc;

use alarmwart_core::operation::FaultEvent;
use alarmwart_core::plan::{RecordKey, RecordKind};
use alarmwart_core::types::{Day, Name, Note};
use alarmwart_store::{Fact, Noted, SharedFact, Store, Transaction};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::Result;

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Service {
    pub on: Day,
    pub next: Option<Day>,
    pub note: Option<Note>,
}

/// A fact that may be about either kind of device.
pub(crate) trait Upkeep:
    Clone + Serialize + DeserializeOwned + Send + Sync + 'static
{
    const KIND: &'static str;
}

impl Upkeep for Service {
    const KIND: &'static str = "service";
}

impl Upkeep for FaultEvent {
    const KIND: &'static str = "fault";
}

#[derive(Serialize, Deserialize)]
#[serde(transparent)]
pub(super) struct OfSiren<U>(U);

#[derive(Serialize, Deserialize)]
#[serde(transparent)]
struct OfPager<U>(U);

impl<U: Upkeep> Fact for OfSiren<U> {
    const KIND: &'static str = U::KIND;
}

impl<U: Upkeep> Fact for OfPager<U> {
    const KIND: &'static str = U::KIND;
    const ABOUT: RecordKind = RecordKind::Pager;
}

pub(crate) fn append<U: Upkeep>(
    transaction: &mut Transaction<'_>,
    kind: RecordKind,
    device: &Name,
    fact: U,
) -> Result<()> {
    match kind {
        RecordKind::Pager => transaction.append(device, &OfPager(fact))?,
        _ => transaction.append(device, &OfSiren(fact))?,
    };
    Ok(())
}

/// Each device's entries, oldest first, by its kind and id.
pub(crate) type ByDevice<U> = BTreeMap<(RecordKind, Name), Vec<Noted<U>>>;

/// Devices that the plan no longer has are left out.
pub(crate) fn read<U: Upkeep>(store: &mut Store) -> Result<ByDevice<U>> {
    let (sirens, pagers) = (
        store.entries::<OfSiren<U>>()?,
        store.entries::<OfPager<U>>()?,
    );
    let plan = store.plan()?;
    let mut all = ByDevice::new();
    for (id, entries) in &sirens.by_device {
        if plan.contains(&RecordKey::Siren(id.clone())) {
            let entries = entries.iter().map(|entry| with_fact(entry, &entry.fact.0));
            all.insert((RecordKind::Siren, id.clone()), entries.collect());
        }
    }
    for (id, entries) in &pagers.by_device {
        if plan.contains(&RecordKey::Pager(id.clone())) {
            let entries = entries.iter().map(|entry| with_fact(entry, &entry.fact.0));
            all.insert((RecordKind::Pager, id.clone()), entries.collect());
        }
    }
    Ok(all)
}

fn with_fact<F, U: Clone>(entry: &Noted<F>, fact: &U) -> Noted<U> {
    Noted {
        uid: entry.uid.clone(),
        device: entry.device.clone(),
        at: entry.at,
        who: entry.who.clone(),
        fact: Arc::new(fact.clone()),
    }
}

/// The id of the attachment that belongs to an entry, for a package to take along.
pub(crate) fn photo_of(shared: &SharedFact) -> Option<String> {
    if shared.kind != FaultEvent::KIND {
        return None;
    }
    match serde_json::from_str(&shared.body).ok()? {
        FaultEvent::Remark { photo, .. } => photo,
        _ => None,
    }
}
