//! Entries that say that others were lost to damage, so that no siren is ready through the loss.

use std::collections::BTreeMap;

use alarmwart_core::plan::{RecordKey, RecordKind, Siren};
use alarmwart_core::types::Name;
use alarmwart_store::{Fact, LostEntry, Salvage, Store, Transaction};
use serde::{Deserialize, Serialize};

use super::entries::{ByDevice, Index};
use super::{LabelEntry, Run, StatusEntry};
use crate::Result;

#[derive(PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct LossEntry {
    /// The uids of the lost entries that may have been about the siren. `None` if that is not known.
    entries: Option<Vec<String>>,
}

impl Fact for LossEntry {
    const KIND: &'static str = "loss";
}

/// Notes the loss with every siren that it may concern, and returns those.
pub(crate) fn record(transaction: &mut Transaction<'_>, salvage: &Salvage) -> Result<Vec<Name>> {
    let plan = transaction.plan().clone();
    let mut by_loss = BTreeMap::<LossEntry, Vec<Name>>::new();
    for siren in plan.sirens.iter() {
        let loss = loss_of(siren, salvage);
        if loss
            .entries
            .as_ref()
            .is_none_or(|entries| !entries.is_empty())
        {
            by_loss.entry(loss).or_default().push(siren.id.clone());
        }
    }
    for (loss, sirens) in &by_loss {
        transaction.append_to_all(sirens, loss)?;
    }
    Ok(by_loss.into_values().flatten().collect())
}

fn loss_of(siren: &Siren, salvage: &Salvage) -> LossEntry {
    let key = RecordKey::Siren(siren.id.clone());
    // A lost edit of the plan may be one that the controller does not hold yet.
    let is_unknown = !salvage.outdated_kinds.is_empty() || salvage.unmatched_devices.contains(&key);
    let lost = salvage.lost_entries.as_ref().filter(|_| !is_unknown);
    let entries = lost.map(|lost| {
        let concerning = lost
            .iter()
            .filter(|lost| lost.device == key || may_name(lost, siren));
        concerning.map(|lost| lost.uid.clone()).collect()
    });
    LossEntry { entries }
}

/// An entry about another siren may have shown that this one's controller was moved there.
fn may_name(lost: &LostEntry, siren: &Siren) -> bool {
    let names_controllers = [Run::KIND, StatusEntry::KIND, LabelEntry::KIND];
    let issi = siren.issi.map(|issi| issi.to_string());
    let labels = [issi.as_deref(), siren.site.controller_serial.as_deref()];
    lost.device.kind() == RecordKind::Siren
        && lost
            .kind
            .as_deref()
            .is_none_or(|kind| names_controllers.contains(&kind))
        && lost
            .remains
            .as_ref()
            .is_none_or(|remains| labels.iter().flatten().any(|label| remains.contains(label)))
}

/// The losses that are not withdrawn, and whose entries have not all come back with a package.
pub(crate) fn standing(index: &Index, store: &mut Store) -> Result<ByDevice<LossEntry>> {
    let mut all = index.valid::<LossEntry>(store)?;
    let is_missing = |uid: &String| !store.has_entry(uid).unwrap_or(false);
    for losses in all.values_mut() {
        losses.retain(|loss| {
            loss.fact
                .entries
                .as_ref()
                .is_none_or(|uids| uids.iter().any(is_missing))
        });
    }
    Ok(all)
}
