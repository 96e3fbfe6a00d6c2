//! Keeps erased texts out of what a merge shows, since it erases them again as it is applied.

use std::collections::BTreeMap;

use alarmwart_core::merge::Merge;
use alarmwart_core::plan::{ErasedText, Record, RecordChange, RecordKey};

use crate::Result;

/// By the keys that their records have before and after the merge.
pub(super) struct ErasedTexts(BTreeMap<RecordKey, Vec<ErasedText>>);

impl ErasedTexts {
    pub fn new(erased: Vec<(RecordKey, ErasedText)>, merge: &Merge) -> Self {
        let mut by_record = BTreeMap::<_, Vec<_>>::new();
        for (record, text) in erased {
            by_record.entry(record).or_default().push(text);
        }
        for (from, to) in merge.changes.iter().filter_map(RecordChange::rename) {
            if let Some(texts) = by_record.get(&from).cloned() {
                by_record.insert(to, texts);
            }
        }
        Self(by_record)
    }

    pub fn of(&self, record: &RecordKey) -> &[ErasedText] {
        self.0.get(record).map_or(&[], Vec::as_slice)
    }

    /// Returns what is left of the changes without the erased texts.
    pub fn take_out_of(&self, changes: &[RecordChange]) -> Result<Vec<RecordChange>> {
        let mut changes = changes.to_vec();
        for record in changes.iter_mut().flat_map(|change| &mut change.after) {
            for text in self.of(&record.key()) {
                let mut fields = record.to_fields().into();
                text.erase_from(record.kind(), &mut fields);
                *record = Record::from_fields(record.kind(), fields)?;
            }
        }
        changes.retain(|change| change.before != change.after);
        Ok(changes)
    }
}
