//! How far a file has come, and what other programs have added since.

use std::collections::BTreeSet;

use alarmwart_core::text::Text;
use rusqlite::{Connection, OptionalExtension};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::tables::Cursor;
use crate::{ChangeId, Result};

/// How far the history and the journal of one file go. Both only grow.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Position {
    pub change: ChangeId,
    pub entry: i64,
}

/// What other programs have written to an open file.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Meanwhile {
    /// The revision in which it was noticed.
    pub revision: u64,
    pub who: BTreeSet<String>,
    /// That of their last step in the history. `None` if they only added to the journal.
    pub label: Option<Text>,
    /// Another file of the district has taken the place of the open one.
    pub was_replaced: bool,
}

impl Position {
    pub(crate) fn of(sql: &Connection) -> Result<Self> {
        let mut select = sql.prepare_cached(
            "SELECT coalesce((SELECT max(id) FROM change), 0),
                coalesce((SELECT max(rowid) FROM journal), 0)",
        )?;
        let (change, entry) = select.query_row([], |row| row.try_into())?;
        Ok(Self { change, entry })
    }
}

pub(crate) fn since(sql: &Connection, seen: Position, revision: u64) -> Result<Meanwhile> {
    // Entries that arrive with a merge name their own authors, and not who merged them.
    let mut select = sql.prepare(
        "SELECT who FROM change WHERE id > ?1 UNION SELECT who FROM journal
        WHERE rowid > ?2 AND NOT EXISTS (SELECT 1 FROM change WHERE id > ?1)",
    )?;
    let who = select.query_map([seen.change, seen.entry], |row| row.get(0))?;
    let last = "SELECT label FROM change WHERE id > ? ORDER BY id DESC LIMIT 1";
    let label = sql.query_row(last, [seen.change], |row| Cursor::new(row).read());
    Ok(Meanwhile {
        revision,
        who: who.collect::<Result<_, _>>()?,
        label: label.optional()?,
        was_replaced: false,
    })
}
