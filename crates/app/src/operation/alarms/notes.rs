//! Listeners' notes on a siren's result, such as "very quiet". They decide nothing.

use std::collections::BTreeMap;

use alarmwart_core::operation::Occasion;
use alarmwart_core::plan::{Plan, RecordKind};
use alarmwart_core::text;
use alarmwart_core::types::{Name, Note};
use alarmwart_store::Store;

use super::{AlarmAccount, ComparedAlarm};
use crate::journal::ListenerNote;
use crate::journal::entries::Index;
use crate::operation::device::check_free_of_holders;
use crate::{OpenDistrict, Result};

/// Returns each siren's newest note on this alarm. An empty one has taken back those before it.
pub(super) fn on_record(store: &mut Store, occasion: Occasion) -> Result<BTreeMap<Name, Note>> {
    let mut notes = BTreeMap::new();
    for (siren, entries) in Index::read(store, RecordKind::Siren)?.valid::<ListenerNote>(store)? {
        let newest = entries
            .iter()
            .rfind(|entry| entry.fact.occasion == occasion);
        notes.extend(newest.map(|entry| (siren, entry.fact.note.clone())));
    }
    notes.retain(|_, note| !note.trim().is_empty());
    Ok(notes)
}

/// Puts the account's notes into `compared`, and returns the entries that would record them. Those
/// of a corrected alarm carry over.
pub(super) fn add(
    district: &OpenDistrict,
    plan: &Plan,
    account: &AlarmAccount,
    compared: &mut ComparedAlarm,
) -> Result<Vec<(Name, ListenerNote)>> {
    let mut notes = match account
        .corrects
        .as_ref()
        .and_then(|correction| correction.alarm)
    {
        Some(corrected) => district.read(|store| on_record(store, corrected))?,
        None => BTreeMap::new(),
    };
    notes.extend(account.notes.iter().cloned());
    let (mut entries, occasion) = (Vec::new(), compared.occasion);
    for (siren, note) in notes {
        let shown = Some(note.clone()).filter(|note| !note.trim().is_empty());
        match compared.sirens.iter_mut().find(|result| result.id == siren) {
            // One name in a reply is no reason to refuse all replies.
            _ if check_free_of_holders(plan, Some(&note)).is_err() => {
                compared
                    .remarks
                    .push(text!("replies-note-names-holder", siren));
            }
            None => compared
                .remarks
                .push(text!("replies-note-not-due", siren, note)),
            Some(result) if result.note == shown => {}
            Some(result) => {
                result.note = shown;
                entries.push((siren, ListenerNote { occasion, note }));
            }
        }
    }
    Ok(entries)
}
