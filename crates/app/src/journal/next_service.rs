//! When devices are next due for maintenance.

use std::collections::BTreeMap;

use alarmwart_core::order::Occurrence;
use alarmwart_core::plan::RecordKind;
use alarmwart_core::types::{Day, Name};
use alarmwart_store::Store;

use super::any_device::Service;
use super::entries::{Entry, Index};
use crate::Result;

/// Returns the day for each device of this kind that has one.
pub(crate) fn of_all(store: &mut Store, kind: RecordKind) -> Result<BTreeMap<Name, Day>> {
    let mut days = BTreeMap::new();
    for (id, entries) in Index::read(store, kind)?.all_of_any_device(store)? {
        if let Some(day) = sets_the_date(&entries).and_then(|entry| entry.fact.next) {
            days.insert(id, day);
        }
    }
    Ok(days)
}

/// The maintenance whose next date counts.
///
/// A date gives way only to that of a maintenance which is certainly later. Recording the same day
/// again is, which corrects a mistyped date. Where the order is unknown, the earliest date stands.
pub(crate) fn sets_the_date(entries: &[Entry<Service>]) -> Option<&Entry<Service>> {
    let mut dated = Vec::new();
    for entry in entries {
        if entry.withdrawal.is_none() && entry.fact.next.is_some() {
            let day = entry.fact.on.0.into();
            dated.push((
                entry,
                Occurrence::reported(entry.recording.clone(), day, day),
            ));
        }
    }
    let standing = dated.iter().filter(|(_, occurrence)| {
        let mut others = dated.iter();
        !others.any(|(_, later)| later.is_certainly_after(occurrence))
    });
    standing
        .map(|&(entry, _)| entry)
        .min_by_key(|entry| entry.fact.next)
}
