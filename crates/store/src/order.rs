//! Notes with each journal entry which entries about its device the copy already held.
//!
//! An entry names only the newest ones, as a commit names its parents. That is one entry, or
//! several after a merge. `alarmwart_core::order` makes an order of that.

use std::collections::HashSet;

use alarmwart_core::plan::{RecordKey, RecordKind};
use alarmwart_core::types::{Moment, Name};
use rusqlite::{OptionalExtension, params};

use crate::tables::Cursor;
use crate::{Result, Store, Transaction};

/// What places one journal entry among the others, without its fact.
#[derive(Debug)]
pub struct EntryOrder {
    pub uid: String,
    /// `None` if no id stands for the entry's device in this copy.
    pub device: Option<Name>,
    pub kind: String,
    /// It is later than that of every entry which the copy held about the device.
    pub stamp: Moment,
    /// What the computer's clock showed. Formats 1 and 2 did not keep it.
    pub clock: Option<Moment>,
    held: Option<String>,
}

impl EntryOrder {
    /// The uids of the newest entries that its copy held. Formats 1 and 2 did not note them.
    pub fn held(&self) -> Option<impl Iterator<Item = &str>> {
        self.held.as_deref().map(str::lines)
    }
}

impl Store {
    /// The order of all entries about sirens or about pagers, by their stamps.
    pub fn entry_orders(&self, about: RecordKind) -> Result<Vec<EntryOrder>> {
        let mut select = self.connection.prepare_cached(
            "SELECT uid, device, current, kind, at, clock, held
            FROM journal JOIN fact ON fact.id = fact WHERE device_kind = ? ORDER BY at, uid",
        )?;
        let mut rows = select.query([about.code()])?;
        let mut all = Vec::new();
        while let Some(row) = rows.next()? {
            let mut row = Cursor::new(row);
            let (uid, device, is_current): (_, _, bool) = (row.read()?, row.read()?, row.read()?);
            all.push(EntryOrder {
                uid,
                device: is_current.then_some(device),
                kind: row.read()?,
                stamp: row.read()?,
                clock: row.read()?,
                held: row.read()?,
            });
        }
        Ok(all)
    }
}

impl Transaction<'_> {
    /// The uids of a device's entries that no other entry was recorded after.
    pub fn newest_entries(&self, device: &RecordKey) -> Result<Vec<String>> {
        if let Some(uid) = self.last_entry_if_own(device)? {
            return Ok(vec![uid]);
        }
        let mut select = self.sql.prepare_cached(
            "SELECT uid, held FROM journal WHERE device_kind = ? AND device = ? AND current
            ORDER BY at",
        )?;
        let key = [device.kind().code(), &device.to_string()];
        let rows = select.query_map(key, |row| Ok((row.get(0)?, row.get(1)?)))?;
        let rows: Vec<(String, Option<String>)> = rows.collect::<Result<_, _>>()?;
        let lists = rows.iter().filter_map(|(_, held)| held.as_deref());
        let held: HashSet<&str> = lists.flat_map(str::lines).collect();
        let newest = rows.iter().filter(|(uid, _)| !held.contains(uid.as_str()));
        Ok(newest.map(|(uid, _)| uid.clone()).collect())
    }

    /// A device's last entry, if this transaction made it and it therefore follows all others. A
    /// log can have thousands of rows about one siren, and each would otherwise read them all.
    fn last_entry_if_own(&self, device: &RecordKey) -> Result<Option<String>> {
        let mut select = self.sql.prepare_cached(
            "SELECT iif(current AND clock = ? AND who = ?, uid, NULL) FROM journal
            WHERE device_kind = ? AND device = ? ORDER BY at DESC LIMIT 1",
        )?;
        let (clock, kind) = (self.stamp.at.0.as_microsecond(), device.kind().code());
        let values = params![clock, self.stamp.who, kind, device.to_string()];
        let uid = select.query_row(values, |row| row.get(0)).optional()?;
        Ok(uid.flatten())
    }
}
