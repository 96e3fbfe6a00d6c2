//! The kinds of entry that sirens and pagers both have: faults, maintenance and withdrawals.

use alarmwart_core::operation::FaultEvent;
use alarmwart_core::plan::RecordKind;
use alarmwart_core::types::{Day, Name, Note};
use alarmwart_store::{Fact, SharedFact, Transaction};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::Result;

/// One maintenance.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Service {
    pub on: Day,
    pub next: Option<Day>,
    pub note: Option<Note>,
}

/// Takes other entries back. It names them by uid, so it covers only those that its copy held.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct WithdrawalEntry {
    pub entries: Vec<String>,
    pub reason: Option<Note>,
}

/// A fact that may be about either kind of device.
pub(crate) trait AnyDeviceFact:
    Clone + Serialize + DeserializeOwned + Send + Sync + 'static
{
    const KIND: &'static str;
}

impl AnyDeviceFact for Service {
    const KIND: &'static str = "service";
}

impl AnyDeviceFact for FaultEvent {
    const KIND: &'static str = "fault";
}

impl AnyDeviceFact for WithdrawalEntry {
    const KIND: &'static str = "withdrawal";
}

#[derive(Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct OfSiren<F>(pub F);

#[derive(Serialize, Deserialize)]
#[serde(transparent)]
pub(super) struct OfPager<F>(pub F);

impl<F: AnyDeviceFact> Fact for OfSiren<F> {
    const KIND: &'static str = F::KIND;
}

impl<F: AnyDeviceFact> Fact for OfPager<F> {
    const KIND: &'static str = F::KIND;
    const ABOUT: RecordKind = RecordKind::Pager;
}

/// Records a fact about a siren or a pager.
pub(crate) fn append<F: AnyDeviceFact>(
    transaction: &mut Transaction<'_>,
    kind: RecordKind,
    device: &Name,
    fact: F,
) -> Result<()> {
    match kind {
        RecordKind::Pager => transaction.append(device, &OfPager(fact))?,
        _ => transaction.append(device, &OfSiren(fact))?,
    };
    Ok(())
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
