//! Keeps each journal entry with its device, through renaming, deletion, undo and merging.
//!
//! A device's [`RecordIdentity`] lives in its lineage, and each entry names one. The entry also has the
//! id that the device bears now, so that the journal can be read without the lineages.

use std::collections::BTreeSet;

use alarmwart_core::merge::{Lineage, RecordIdentity};
use alarmwart_core::plan::{Plan, RecordChange, RecordKey, RecordKind};
use rusqlite::{Connection, params};

use crate::json::{decode, encode};
use crate::lineage::{self, Row, read_all, read_one};
use crate::{ChangeId, Result, StoreError, Transaction};

/// Stands for the identity of a device that is gone, and of which nothing more is known.
const FORMER: &str = "former";

/// Ids, each with the identity that a change took from it.
pub(crate) type Displaced = Vec<(RecordKey, RecordIdentity)>;

impl Transaction<'_> {
    /// Makes sure that a device which arrives under a deleted one's id is not taken for that one,
    /// and that the `replaced` records, which stay under their ids, become new devices.
    pub(crate) fn displace_identities(
        &self,
        changes: &[RecordChange],
        replaced: &[RecordKey],
    ) -> Result<Displaced> {
        let arriving = changes
            .iter()
            .filter(|change| change.before.is_none() || change.rename().is_some())
            .filter_map(RecordChange::key)
            .filter(|key| key.kind().is_device() && !self.plan.contains(key));
        let mut displaced = Vec::new();
        for key in arriving.chain(replaced.iter().cloned()) {
            if identity_of(&self.sql, &self.plan, &key)?.name().is_some() {
                let former = self.swap_identity(&key, RecordIdentity::default())?;
                displaced.push((key, former));
            }
        }
        Ok(displaced)
    }

    pub(crate) fn keep_displaced(&self, change: ChangeId, displaced: &Displaced) -> Result<()> {
        let mut keep = self.sql.prepare_cached(
            "REPLACE INTO displaced_identity (change, key, identity) VALUES (?, ?, ?)",
        )?;
        for (key, identity) in displaced {
            keep.execute(params![change, encode(key)?, encode(identity)?])?;
        }
        Ok(())
    }

    /// Exchanges the identities that a change displaced with those that are there now, and returns
    /// the ids concerned. An undo calls it after its changes, and a redo before them.
    pub(crate) fn swap_displaced(&self, change: ChangeId) -> Result<Vec<RecordKey>> {
        let mut select = self
            .sql
            .prepare_cached("SELECT key, identity FROM displaced_identity WHERE change = ?")?;
        let rows = select.query_map([change], |row| Ok((row.get(0)?, row.get(1)?)))?;
        let mut displaced = Displaced::new();
        for row in rows {
            let (key, identity): (String, String) = row?;
            let key = decode(&key)?;
            let former = self.swap_identity(&key, decode(&identity)?)?;
            displaced.push((key, former));
        }
        self.keep_displaced(change, &displaced)?;
        Ok(displaced.into_iter().map(|(key, _)| key).collect())
    }

    fn swap_identity(&self, key: &RecordKey, identity: RecordIdentity) -> Result<RecordIdentity> {
        let mut lineage = read_one(&self.sql, key)?.unwrap_or_default();
        let former = lineage.swap_identity(self.plan.get(key).as_ref(), identity);
        lineage::write(&self.sql, vec![Row::new(key, Some(&lineage))?])?;
        Ok(former)
    }

    /// Brings the entries' ids up to date after `changes`, and after `keys` got other identities.
    pub(crate) fn relabel(&mut self, changes: &[RecordChange], keys: Vec<RecordKey>) -> Result<()> {
        let renames = changes.iter().filter_map(RecordChange::rename);
        let renamed = renames.flat_map(|(from, to)| [from, to]);
        let keys: BTreeSet<RecordKey> = renamed
            .chain(keys)
            .filter(|key| key.kind().is_device())
            .collect();
        for key in &keys {
            let mut release = self.sql.prepare_cached(
                "UPDATE journal SET current = 0 WHERE device_kind = ? AND device = ?",
            )?;
            release.execute([key.kind().code(), &key.to_string()])?;
            label(&self.sql, key, &identity_of(&self.sql, &self.plan, key)?)?;
        }
        Ok(())
    }

    /// Brings the ids of all entries up to date. That is needed when any identity may have changed,
    /// or entries came from another copy.
    pub fn relabel_journal(&mut self) -> Result<()> {
        relabel_all(&self.sql, &self.plan)
    }
}

/// The identity of the device under `key`, or of the last one there if it was deleted.
pub(crate) fn identity_of(
    sql: &Connection,
    plan: &Plan,
    key: &RecordKey,
) -> Result<RecordIdentity> {
    let lineage = read_one(sql, key)?.unwrap_or_default();
    Ok(lineage.identity(plan.get(key).as_ref()))
}

/// Files all entries of `identity` under the id in `key`.
fn label(sql: &Connection, key: &RecordKey, identity: &RecordIdentity) -> Result<()> {
    let mut update = sql.prepare_cached(
        "UPDATE journal SET device = ?, current = 1 WHERE identity = ? AND +device_kind = ?",
    )?;
    for name in identity.names() {
        update.execute([&key.to_string(), &name, key.kind().code()])?;
    }
    Ok(())
}

/// The identity of an entry from elsewhere, and whether its id stands for that here. One that names
/// none is about the device under its id.
pub(crate) fn place(
    sql: &Connection,
    plan: &Plan,
    named: Option<&str>,
    device: &RecordKey,
) -> Result<(Option<String>, bool)> {
    let identity = identity_of(sql, plan, device)?;
    let own = identity.name();
    let name = named.or(own.as_deref()).unwrap_or(FORMER);
    let is_current = identity.names().any(|known| known == name);
    Ok((Some(name.to_owned()), is_current))
}

pub(crate) fn relabel_all(sql: &Connection, plan: &Plan) -> Result<()> {
    if sql.execute("UPDATE journal SET current = 0", [])? == 0 {
        return Ok(());
    }
    let lineages = read_all(sql)?;
    // Deleted devices go first: where two ids claim one identity, the one in the plan gets it.
    for (key, lineage) in lineages.iter() {
        if key.kind().is_device() && !plan.contains(key) {
            label(sql, key, &lineage.identity(None))?;
        }
    }
    let unchanged = Lineage::default();
    let sirens = plan.records_of(RecordKind::Siren);
    for record in sirens.chain(plan.records_of(RecordKind::Pager)) {
        let key = record.key();
        let lineage = lineages.get(&key).unwrap_or(&unchanged);
        label(sql, &key, &lineage.identity(Some(&record)))?;
    }
    Ok(())
}

/// Whether the journal has entries of format 1 that [`identify_entries`] has not seen yet.
pub(crate) fn has_unidentified_entries(sql: &Connection) -> Result<bool> {
    let mut select = sql.prepare("SELECT 1 FROM journal WHERE identity IS NULL")?;
    Ok(select.exists([])?)
}

/// Gives each entry of format 1, which has only an id, the identity of the device under that id.
pub(crate) fn identify_entries(sql: &Connection, plan: &Plan) -> Result<()> {
    // What was noted before an id was deleted and then added anew is about another device.
    sql.execute(
        "WITH reused AS MATERIALIZED (
            SELECT kind, key, max(iif(after IS NULL, at, NULL)) AS deleted_at
            FROM changed_record JOIN change ON change.id = change
            WHERE standing = 'applied' AND kind IN ('siren', 'pager')
            GROUP BY kind, key
            HAVING max(iif(before IS NULL, change, NULL)) > max(iif(after IS NULL, change, NULL))
        )
        UPDATE journal SET identity = ?, current = 0 FROM reused
        WHERE identity IS NULL AND kind = device_kind AND key = device AND at <= deleted_at",
        [FORMER],
    )?;
    let mut select =
        sql.prepare("SELECT DISTINCT device_kind, device FROM journal WHERE identity IS NULL")?;
    let devices = select.query_map([], |row| Ok((row.get(0)?, row.get(1)?)))?;
    let mut update = sql.prepare(
        "UPDATE journal SET identity = ? WHERE device_kind = ? AND device = ? AND +identity IS NULL",
    )?;
    for (kind, id) in devices.collect::<Result<Vec<(String, String)>, _>>()? {
        let key = kind.parse().and_then(|kind| RecordKey::parse(kind, &id));
        let key = key.map_err(|_| StoreError::Damaged("journal".to_owned()))?;
        let name = identity_of(sql, plan, &key)?.name();
        update.execute([name.as_deref().unwrap_or(FORMER), &kind, &id])?;
    }
    Ok(())
}
