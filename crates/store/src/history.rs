//! Every change to the plan, and taking changes back.
//!
//! The history only grows. An undo is a change of its own that points to its edit, so that nothing
//! that happened drops out of it.

use alarmwart_core::plan::{Record, RecordChange, RecordKey};
use alarmwart_core::text::Text;
use alarmwart_core::types::Moment;
use rusqlite::types::Value;
use rusqlite::{Connection, OptionalExtension, params, params_from_iter};
use serde::Serialize;
use ts_rs::TS;

use crate::tables::{Batch, Cursor, row};
use crate::{Result, Store, Transaction, checksums};

pub type ChangeId = i64;

alarmwart_core::coded_enum! {
    #[ts(rename = "ChangeAction")]
    pub enum Action as "change-action" {
        Create = "create",
        Edit = "edit",
        Undo = "undo",
        Redo = "redo",
        /// A holder's name was erased. This cannot be undone.
        Erase = "erase",
    }
}

alarmwart_core::coded_enum! {
    pub enum ChangeState as "change-standing" {
        Applied = "applied",
        /// It can be redone.
        Undone = "undone",
        /// It was undone, and then another edit was made.
        Discarded = "discarded",
    }
}

/// One step of the history.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Change {
    pub id: ChangeId,
    pub at: Moment,
    pub who: String,
    /// An undo or a redo has the label of its edit.
    pub label: Text,
    pub action: Action,
    /// Of an edit.
    pub standing: Option<ChangeState>,
    /// How many records it touched.
    pub records: u32,
}

/// The labels of the edits that undo and redo would act on.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct UndoState {
    pub undo: Option<Text>,
    pub redo: Option<Text>,
}

const SELECT: &str = "SELECT id, at, who, label, action, standing,
    (SELECT count(*) FROM changed_record WHERE changed_record.change = coalesce(target, id))
    FROM change";
const NEXT_UNDO: &str = "WHERE standing = 'applied' ORDER BY id DESC LIMIT 1";
const NEXT_REDO: &str = "WHERE standing = 'undone' ORDER BY id LIMIT 1";

impl Store {
    /// Newest first; with `about`, only the changes that touched that record.
    pub fn history(
        &self,
        about: Option<&RecordKey>,
        offset: u32,
        limit: u32,
    ) -> Result<Vec<Change>> {
        let mut select = self.connection.prepare(&format!(
            "{SELECT} WHERE ?1 IS NULL OR coalesce(target, id) IN
                (SELECT change FROM changed_record WHERE kind = ?1 AND key = ?2)
            ORDER BY id DESC LIMIT ?3 OFFSET ?4"
        ))?;
        let about = params![
            about.map(|key| key.kind().code()),
            about.map(RecordKey::to_string),
            limit,
            offset
        ];
        Ok(select
            .query_map(about, read_change)?
            .collect::<Result<_, _>>()?)
    }

    /// The first `limit` records that a change touched, each before and after it.
    pub fn changed_records(&self, id: ChangeId, limit: u32) -> Result<Vec<RecordChange>> {
        let select = "SELECT action, coalesce(target, id) FROM change WHERE id = ?";
        let change = self.connection.query_row(select, [id], |row| {
            Ok((Cursor::new(row).read()?, row.get(1)?))
        });
        let Some((action, edit)) = change.optional()? else {
            return Ok(Vec::new());
        };
        records_for(&self.connection, action, edit, limit.into())
    }

    /// What the record under `key` was before each of its last changes, newest first.
    pub fn earlier_versions(&self, key: &RecordKey) -> Result<Vec<Record>> {
        earlier_versions(&self.connection, key)
    }

    pub fn undo_state(&self) -> Result<UndoState> {
        Ok(UndoState {
            undo: next(&self.connection, NEXT_UNDO)?.map(|edit| edit.label),
            redo: next(&self.connection, NEXT_REDO)?.map(|edit| edit.label),
        })
    }
}

impl Transaction<'_> {
    /// See [`Store::earlier_versions`].
    pub fn earlier_versions(&self, key: &RecordKey) -> Result<Vec<Record>> {
        earlier_versions(&self.sql, key)
    }

    /// Takes back the last edit that stands, and returns it.
    pub fn undo(&mut self) -> Result<Option<Change>> {
        self.replay(NEXT_UNDO, Action::Undo, ChangeState::Undone)
    }

    /// Makes the last undone edit again, and returns it.
    pub fn redo(&mut self) -> Result<Option<Change>> {
        self.replay(NEXT_REDO, Action::Redo, ChangeState::Applied)
    }

    fn replay(
        &mut self,
        which: &str,
        action: Action,
        standing: ChangeState,
    ) -> Result<Option<Change>> {
        let Some(edit) = next(&self.sql, which)? else {
            return Ok(None);
        };
        let changes = records_for(&self.sql, action, edit.id, i64::MAX)?;
        let swapped = if action == Action::Undo {
            self.apply(&changes)?;
            self.swap_displaced(edit.id)?
        } else {
            let swapped = self.swap_displaced(edit.id)?;
            self.apply(&changes)?;
            swapped
        };
        self.relabel(&changes, swapped)?;
        self.replay_lineages(edit.id, action)?;
        self.sql.execute(
            "UPDATE change SET standing = ? WHERE id = ?",
            params![standing.code(), edit.id],
        )?;
        self.log(action, &edit.label, Some(edit.id))?;
        Ok(Some(Change {
            standing: Some(standing),
            ..edit
        }))
    }

    pub(crate) fn log_edit(&self, label: &Text, changes: &[RecordChange]) -> Result<ChangeId> {
        self.sql.execute(
            "UPDATE change SET standing = 'discarded' WHERE standing = 'undone'",
            [],
        )?;
        let id = self.log(Action::Edit, label, None)?;
        checksums::append_in_bulk(&self.sql, "changed_record", changes.len(), || {
            insert_changed_records(&self.sql, id, changes)
        })?;
        Ok(id)
    }

    pub(crate) fn log(
        &self,
        action: Action,
        label: &Text,
        target: Option<ChangeId>,
    ) -> Result<ChangeId> {
        tracing::info!(%action, label = %label.id, "change");
        let standing = (action == Action::Edit).then_some(ChangeState::Applied);
        let row = row![
            &self.stamp.at,
            &self.stamp.who,
            label,
            &action,
            &standing,
            &target
        ];
        let insert =
            "INSERT INTO change (at, who, label, action, standing, target) VALUES (?,?,?,?,?,?)";
        self.sql.execute(insert, params_from_iter(row))?;
        Ok(self.sql.last_insert_rowid())
    }
}

fn insert_changed_records(sql: &Connection, id: ChangeId, changes: &[RecordChange]) -> Result<()> {
    let batch = Batch::inserting(sql, "changed_record", "change, kind, key, before, after");
    Ok(batch.write_all(changes, |change| changed_record_row(id, change))?)
}

/// Empty for a change that has no record.
fn changed_record_row(id: ChangeId, change: &RecordChange) -> Vec<Value> {
    let RecordChange { before, after } = change;
    match change.key() {
        Some(key) => row![&id, &key.kind(), &key.to_string(), before, after],
        None => Vec::new(),
    }
}

fn earlier_versions(sql: &Connection, key: &RecordKey) -> Result<Vec<Record>> {
    let mut select = sql.prepare_cached(
        "SELECT before FROM changed_record WHERE kind = ? AND key = ? AND before IS NOT NULL
        ORDER BY rowid DESC LIMIT 50",
    )?;
    let versions = select.query_map([key.kind().code(), &key.to_string()], |row| {
        Cursor::new(row).read()
    })?;
    Ok(versions.collect::<Result<_, _>>()?)
}

fn next(sql: &Connection, which: &str) -> Result<Option<Change>> {
    Ok(sql
        .query_row(&format!("{SELECT} {which}"), [], read_change)
        .optional()?)
}

fn read_change(row: &rusqlite::Row<'_>) -> rusqlite::Result<Change> {
    let mut row = Cursor::new(row);
    Ok(Change {
        id: row.read()?,
        at: row.read()?,
        who: row.read()?,
        label: row.read()?,
        action: row.read()?,
        standing: row.read()?,
        records: row.read()?,
    })
}

/// What `action` does to the records of `edit`.
fn records_for(
    sql: &Connection,
    action: Action,
    edit: ChangeId,
    limit: i64,
) -> Result<Vec<RecordChange>> {
    let mut select = sql.prepare(
        "SELECT before, after FROM changed_record WHERE change = ? ORDER BY rowid LIMIT ?",
    )?;
    let changes = select.query_map([edit, limit], |row| {
        let mut row = Cursor::new(row);
        let change = RecordChange {
            before: row.read()?,
            after: row.read()?,
        };
        Ok(if action == Action::Undo {
            change.reversed()
        } else {
            change
        })
    });
    Ok(changes?.collect::<Result<_, _>>()?)
}
