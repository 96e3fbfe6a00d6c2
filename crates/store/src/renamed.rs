//! The names that released versions had. New code uses the ones that the notes name.

#![allow(deprecated)]

use std::any::Any;
use std::path::Path;
use std::sync::Arc;

use alarmwart_core::plan::RecordKey;
use rusqlite::{Connection, TransactionBehavior};

use crate::copies::{open_sound_part, replace_rows};
use crate::{ChangeState, Result, SharedFact, Store, StoreError};
use crate::{attachments, checksums, identity, lineage, shared_journal, tables};

#[deprecated = "renamed to `ChangeState`"]
pub type Standing = ChangeState;

#[deprecated = "the journal is always read whole"]
#[derive(Debug, Clone)]
pub struct News {
    pub device: RecordKey,
    pub added: Option<&'static str>,
}

impl Store {
    /// Always `None`, which has always meant that the whole journal must be read again.
    #[deprecated = "read the journal again when `revision` has grown"]
    pub fn news_since(&mut self, _revision: u64) -> Result<Option<Vec<News>>> {
        Ok(None)
    }

    #[deprecated = "call the function directly; the store keeps no results"]
    pub fn derived<T: Any + Send + Sync>(
        &mut self,
        derive: impl FnOnce(&Self) -> Result<T>,
    ) -> Result<Arc<T>> {
        self.refresh()?;
        derive(self).map(Arc::new)
    }
}

/// Tables that only grow. Going back does not undo what was done to a device, or found in it.
const KEPT_WHEN_GOING_BACK: [&str; 6] = [
    "journal",
    "fact",
    "attachment_checksum",
    "author",
    "erased_text",
    "erased_attachment",
];

impl Store {
    /// Replaces the plan and its history with those of another file, in one transaction. The
    /// journal and the attachments of both files are kept.
    #[deprecated = "use `Transaction::go_back_to`, which keeps the history"]
    pub fn restore_from(&mut self, source: &Self) -> Result<()> {
        if self.is_read_only() {
            return Err(StoreError::ReadOnly);
        }
        // The source's references are whole, and checking them row by row is slow.
        self.connection.pragma_update(None, "foreign_keys", false)?;
        let restored = restore(&mut self.connection, source);
        self.forget();
        self.connection.pragma_update(None, "foreign_keys", true)?;
        restored
    }

    /// The journal of a file that does not open, if that part of it is sound.
    #[deprecated = "use `Store::salvage`, which saves single entries too"]
    pub fn salvage_journal(path: &Path) -> Option<Vec<SharedFact>> {
        let connection = open_sound_part(path, &["journal", "fact"]).ok()?;
        shared_journal::read_all(&connection).ok()
    }
}

fn restore(connection: &mut Connection, source: &Store) -> Result<()> {
    let reading = source.connection.unchecked_transaction()?;
    let sql = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
    for table in checksums::tables(&sql)? {
        if !KEPT_WHEN_GOING_BACK.contains(&table.name.as_str()) {
            replace_rows(&table, &reading, &sql)?;
        }
    }
    for fact in source.shared_facts()? {
        shared_journal::insert_missing(&sql, &fact)?;
    }
    identity::relabel_all(&sql, &tables::read_plan(&sql)?)?;
    lineage::insert_authors(&sql, &lineage::read_authors(&reading)?)?;
    for info in source.attachment_infos()? {
        attachments::announce(&sql, &info)?;
        if let Some(content) = source.attachment(&info.id)? {
            attachments::receive(&sql, &info.id, &content)?;
        }
    }
    // The commit would wait for this lock, if the source is the same file.
    drop(reading);
    Ok(sql.commit()?)
}
