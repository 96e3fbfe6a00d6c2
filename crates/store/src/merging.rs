//! What a merge reads from this copy of the district, and writes to it.

use alarmwart_core::merge::{Authors, Lineages, Merge, Replica};
use alarmwart_core::text::Text;
use rusqlite::{Connection, params};

use crate::lineage::{DECODED_AT_ONCE, Row, insert_authors, read_all, read_authors, write};
use crate::{Action, ChangeId, Result, Store, Transaction, bulk};

impl Store {
    /// The past of every record that has been edited.
    pub fn lineages(&self) -> Result<Lineages> {
        read_all(&self.connection)
    }

    /// This copy of the district, as a merge needs it.
    pub fn replica(&mut self) -> Result<Replica> {
        // Another program may write between the reading of the plan and that of its lineages.
        loop {
            let revision = self.revision()?;
            let mut replica = Replica::new(self.plan()?.clone(), self.lineages()?);
            replica.authors = read_authors(&self.connection)?;
            if self.revision()? == revision {
                return Ok(replica);
            }
        }
    }
}

impl Transaction<'_> {
    /// The past of every record that has been edited.
    pub fn lineages(&self) -> Result<Lineages> {
        read_all(&self.sql)
    }

    /// Makes this file a copy of the district with that id.
    pub fn adopt_identity(&mut self, uid: &str, lineages: &Lineages) -> Result<()> {
        self.sql.execute("UPDATE identity SET uid = ?", [uid])?;
        let mut rows = Vec::new();
        for (key, lineage) in lineages.iter() {
            rows.push(Row::new(key, Some(lineage))?);
        }
        write(&self.sql, rows)
    }

    /// Learns who made the edits of another copy.
    pub fn receive_authors(&mut self, authors: &Authors) -> Result<()> {
        insert_authors(&self.sql, authors)
    }

    /// Applies a merge as one step of the history, which is no edit of this copy's. It is a step
    /// even if the plan stays as it is, so that undo takes back how its conflicts were decided.
    pub fn merge(&mut self, label: &Text, merge: &Merge) -> Result<()> {
        self.write_records(&merge.changes)?;
        let change = self.log_edit(label, &merge.changes)?;
        let tables = ["merged_lineage", "lineage"];
        bulk::write(&self.sql, &tables, merge.lineages.len(), || {
            write_merged(&self.sql, change, merge)
        })?;
        self.relabel_journal()
    }

    /// Puts back the lineages from before a merge, or those from after it. Does nothing for other
    /// changes.
    pub(crate) fn replay_lineages(&mut self, change: ChangeId, action: Action) -> Result<()> {
        let select = "SELECT key, iif(?, before, after) FROM merged_lineage WHERE change = ?";
        let rows: Vec<Row> = self
            .sql
            .prepare_cached(select)?
            .query_map(params![action == Action::Undo, change], |row| {
                let (key, body) = (row.get(0)?, row.get(1)?);
                Ok(Row { key, body })
            })?
            .collect::<Result<_, _>>()?;
        if rows.is_empty() {
            return Ok(());
        }
        write(&self.sql, rows)?;
        self.relabel_journal()
    }
}

/// Writes a merge's lineages, and keeps them with those from before it.
fn write_merged(sql: &Connection, change: ChangeId, merge: &Merge) -> Result<()> {
    let mut keep = sql.prepare_cached(
        "INSERT INTO merged_lineage (change, key, before, after)
        VALUES (?1, ?2, (SELECT body FROM lineage WHERE key = ?2), ?3)",
    )?;
    for lineages in merge.lineages.chunks(DECODED_AT_ONCE) {
        let mut rows = Vec::new();
        for (key, lineage) in lineages {
            let row = Row::new(key, lineage.as_deref())?;
            keep.execute(params![change, row.key, row.body])?;
            rows.push(row);
        }
        write(sql, rows)?;
    }
    Ok(())
}
