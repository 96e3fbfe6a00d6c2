//! Brings the tables from one plan to the next.

use std::collections::BTreeSet;

use alarmwart_core::plan::{Plan, RecordChange, RecordKind};
use rusqlite::Connection;

use super::{delete, insert_all, of_kind, overwrite};
use crate::{Result, bulk};

/// Writes `changes` to the tables, which hold the plan `stored` now.
pub(crate) fn write_changes(
    sql: &Connection,
    stored: &Plan,
    changes: &[RecordChange],
) -> Result<()> {
    let kinds: BTreeSet<RecordKind> = changes.iter().filter_map(RecordChange::kind).collect();
    let tables: Vec<&str> = kinds.into_iter().flat_map(of_kind).copied().collect();
    bulk::write(sql, &tables, changes.len(), || {
        write_rows(sql, stored, changes)
    })
}

fn write_rows(sql: &Connection, stored: &Plan, changes: &[RecordChange]) -> Result<()> {
    let mut arrivals = Vec::new();
    for change in changes {
        if let Some(after) = &change.after
            && change.keeps_its_key()
            && let Some(record) = stored.get(&after.key())
        {
            overwrite(sql, &record, after)?;
            continue;
        }
        if let Some(before) = &change.before {
            delete(sql, &before.key())?;
        }
        arrivals.extend(&change.after);
    }
    // All keys are left before any is taken, since one record may take another's.
    insert_all(sql, arrivals)
}
