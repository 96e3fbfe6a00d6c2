//! What was done to devices and found in them. The journal only grows, and undo does not touch it.

use std::collections::hash_map::Entry;
use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use alarmwart_core::plan::{RecordKey, RecordKind};
use alarmwart_core::types::{Moment, Name};
use rusqlite::{ToSql, params};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::tables::Cursor;
use crate::{Result, Store, StoreError, Transaction};

/// A kind of journal entry. Its JSON is stored, so once released it may only gain optional fields.
pub trait Fact: Serialize + DeserializeOwned + Send + Sync + 'static {
    /// Unique among facts, and never changed.
    const KIND: &'static str;
    /// What it is about: sirens or pagers.
    const ABOUT: RecordKind = RecordKind::Siren;
}

/// A fact in the journal.
#[derive(Debug, Clone, PartialEq)]
pub struct Noted<F> {
    /// The same in every copy of the district.
    pub uid: String,
    pub device: Name,
    pub at: Moment,
    pub who: String,
    /// Devices that were noted together share it.
    pub fact: Arc<F>,
}

/// Each device's newest fact of a kind.
pub type Latest<F> = Arc<BTreeMap<Name, Noted<F>>>;

impl Store {
    /// One device's facts of a kind, oldest first.
    pub fn facts<F: Fact>(&self, device: &Name) -> Result<Vec<Noted<F>>> {
        self.select_facts("AND device = ?3 ORDER BY at, uid", &[&device.as_str()])
    }

    /// It is read once, and again only after the journal has changed.
    pub fn latest<F: Fact>(&mut self) -> Result<Latest<F>> {
        self.refresh()?;
        if let Some(known) = self
            .latest
            .get(F::KIND)
            .and_then(|known| Arc::clone(known).downcast().ok())
        {
            return Ok(known);
        }
        // Beside `max`, SQLite takes the other columns from the row that has it.
        let newest = self.select_facts::<F>("GROUP BY device HAVING max(at) IS NOT NULL", &[])?;
        let latest: Latest<F> = Arc::new(
            newest
                .into_iter()
                .map(|noted| (noted.device.clone(), noted))
                .collect(),
        );
        self.latest.insert(F::KIND, latest.clone());
        Ok(latest)
    }

    fn select_facts<F: Fact>(&self, rest: &str, more: &[&dyn ToSql]) -> Result<Vec<Noted<F>>> {
        let mut select = self.connection.prepare_cached(&format!(
            "SELECT uid, device, at, who, fact FROM journal JOIN fact ON fact.id = fact
            WHERE fact.kind = ?1 AND device_kind = ?2 {rest}"
        ))?;
        let mut body = self
            .connection
            .prepare_cached("SELECT body FROM fact WHERE id = ?")?;
        let mut rows = select.query(&*[params![F::KIND, F::ABOUT.code()], more].concat())?;
        let (mut noted, mut known) = (Vec::new(), HashMap::<i64, Arc<F>>::new());
        while let Some(row) = rows.next()? {
            let mut row = Cursor::new(row);
            let (uid, device, at, who) = (row.read()?, row.read()?, row.read()?, row.read()?);
            let fact = match known.entry(row.read()?) {
                Entry::Occupied(known) => Arc::clone(known.get()),
                Entry::Vacant(new) => {
                    let json: String = body.query_row([new.key()], |row| row.get(0))?;
                    Arc::clone(new.insert(Arc::new(serde_json::from_str(&json).map_err(damaged)?)))
                }
            };
            noted.push(Noted {
                uid,
                device,
                at,
                who,
                fact,
            });
        }
        Ok(noted)
    }
}

impl Transaction<'_> {
    /// Notes `fact` about one device, and returns the entry's uid.
    pub fn append<F: Fact>(&mut self, device: &Name, fact: &F) -> Result<String> {
        let id = self.insert_fact(fact)?;
        self.insert_entry(F::ABOUT, device, id)
    }

    /// Notes one fact about many devices, and stores its body once.
    pub fn append_to_all<F: Fact>(&mut self, devices: &[Name], fact: &F) -> Result<()> {
        let id = self.insert_fact(fact)?;
        devices
            .iter()
            .try_for_each(|device| self.insert_entry(F::ABOUT, device, id).map(drop))
    }

    fn insert_fact<F: Fact>(&self, fact: &F) -> Result<i64> {
        let body = serde_json::to_string(fact).map_err(damaged)?;
        Ok(self
            .sql
            .prepare_cached("INSERT INTO fact (kind, body) VALUES (?, ?)")?
            .insert([F::KIND, &body])?)
    }

    /// An entry is always later than the device's others, even if this computer's clock is behind.
    fn insert_entry(&mut self, kind: RecordKind, device: &Name, fact: i64) -> Result<String> {
        self.changes_journal = true;
        let uid = uuid::Uuid::new_v4().to_string();
        let mut insert = self.sql.prepare_cached(
            "INSERT INTO journal (uid, device_kind, device, at, who, fact) VALUES (?1, ?2, ?3,
                max(?4, coalesce((SELECT max(at) + 1 FROM journal WHERE device_kind = ?2 AND device = ?3), 0)), ?5, ?6)",
        )?;
        let at = self.stamp.at.0.as_microsecond();
        insert.execute(params![
            uid,
            kind.code(),
            device.as_str(),
            at,
            self.stamp.who,
            fact
        ])?;
        Ok(uid)
    }

    /// Entries follow their device's renaming.
    pub(crate) fn move_journal(&mut self, from: &RecordKey, to: &RecordKey) -> Result<()> {
        let mut update = self
            .sql
            .prepare_cached("UPDATE journal SET device = ? WHERE device_kind = ? AND device = ?")?;
        self.changes_journal |=
            update.execute([&to.to_string(), from.kind().code(), &from.to_string()])? > 0;
        Ok(())
    }
}

fn damaged(error: serde_json::Error) -> StoreError {
    StoreError::Damaged(error.to_string())
}
