//! The record of every change to the plan.
//!
//! The history only grows. An undo is a change of its own that points to its edit, so that nothing
//! that happened drops out of it.

use alarmwart_core::plan::{Record, RecordChange, RecordKey};
use alarmwart_core::text::Text;
use rusqlite::{Connection, OptionalExtension, params, params_from_iter};

use crate::tables::{Batch, Cursor, row};
use crate::{Action, Change, ChangeId, ChangeState, Result, Store, Transaction, UndoState, bulk};

const SELECT: &str = "SELECT id, at, who, label, action, standing,
    (SELECT count(*) FROM changed_record WHERE changed_record.change = coalesce(target, id))
    FROM change";
pub(crate) const NEXT_UNDO: &str = "WHERE standing = 'applied' ORDER BY id DESC LIMIT 1";
pub(crate) const NEXT_REDO: &str = "WHERE standing = 'undone' ORDER BY id LIMIT 1";

impl Store {
    /// Lists steps of the history, newest first. With `about`, only those that touched that record.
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

    /// The last earlier version of a siren or a form that names this attachment.
    pub fn last_version_with(&self, attachment: &str) -> Result<Option<Record>> {
        let mut select = self.connection.prepare_cached(
            "SELECT coalesce(iif(instr(after, ?1), after), before) FROM changed_record
            WHERE kind IN ('siren', 'form') AND (instr(before, ?1) OR instr(after, ?1))
            ORDER BY rowid DESC LIMIT 1",
        )?;
        Ok(select
            .query_row([attachment], |row| Cursor::new(row).read())
            .optional()?)
    }

    /// The edit that undo would take back.
    pub fn next_undo(&self) -> Result<Option<Change>> {
        next(&self.connection, NEXT_UNDO)
    }

    /// What undo and redo would do now.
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

    /// Adds an edit with its records to the history. What was undone cannot be redone after it.
    pub(crate) fn log_edit(&self, label: &Text, changes: &[RecordChange]) -> Result<ChangeId> {
        self.sql.execute(
            "UPDATE change SET standing = 'discarded' WHERE standing = 'undone'",
            [],
        )?;
        let id = self.log(Action::Edit, label, None)?;
        bulk::append(&self.sql, "changed_record", changes.len(), || {
            insert_changed_records(&self.sql, id, changes)
        })?;
        Ok(id)
    }

    /// Adds a step to the history. The `target` of an undo or a redo is its edit.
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
    let mut batch = Batch::inserting(sql, "changed_record", "change, kind, key, before, after");
    for change in changes {
        if let Some(key) = change.key() {
            let RecordChange { before, after } = change;
            batch.push(row![&id, &key.kind(), &key.to_string(), before, after])?;
        }
    }
    Ok(batch.finish()?)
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

/// The edit that [`NEXT_UNDO`] or [`NEXT_REDO`] selects.
pub(crate) fn next(sql: &Connection, which: &str) -> Result<Option<Change>> {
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
pub(crate) fn records_for(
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
