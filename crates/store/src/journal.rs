//! What was done to devices and found in them. The journal only grows, and undo does not touch it.

use std::collections::hash_map::Entry;
use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use alarmwart_core::plan::{PlanError, RecordKey, RecordKind};
use alarmwart_core::types::{Moment, Name};
use rusqlite::{ToSql, params};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::identity::identity_of;
use crate::json::{decode, encode};
use crate::shared_journal::insert_fact;
use crate::tables::Cursor;
use crate::{Result, Stamp, Store, Transaction};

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

/// All entries of one kind, oldest first.
pub struct Entries<F> {
    /// Those of the devices that bear these ids now.
    pub by_device: BTreeMap<Name, Vec<Noted<F>>>,
    /// Those of devices whose id went to another one, or which this copy does not have.
    pub of_others: Vec<Noted<F>>,
}

impl Store {
    /// All entries of one kind.
    pub fn entries<F: Fact>(&mut self) -> Result<Arc<Entries<F>>> {
        self.refresh()?;
        let mut by_device = BTreeMap::<Name, Vec<Noted<F>>>::new();
        for entry in self.select_facts("AND current ORDER BY at, uid", &[])? {
            by_device
                .entry(entry.device.clone())
                .or_default()
                .push(entry);
        }
        let of_others = self.select_facts("AND NOT current ORDER BY at, uid", &[])?;
        Ok(Arc::new(Entries {
            by_device,
            of_others,
        }))
    }

    /// Each fact of a kind once, however many devices share it.
    pub fn distinct_facts<F: Fact>(&self) -> Result<Vec<F>> {
        Ok(self.bodies()?.into_values().collect())
    }

    /// The entries of the facts that `keep` accepts. The others' entries are not read.
    pub fn facts_where<F: Fact>(&self, mut keep: impl FnMut(&F) -> bool) -> Result<Vec<Noted<F>>> {
        let mut select = self.connection.prepare_cached(
            "SELECT uid, device, at, who FROM journal INDEXED BY journal_fact
            WHERE fact = ? AND device_kind = ? AND current",
        )?;
        let mut noted = Vec::new();
        for (id, fact) in self.bodies::<F>()? {
            if !keep(&fact) {
                continue;
            }
            let fact = Arc::new(fact);
            let mut rows = select.query(params![id, F::ABOUT.code()])?;
            while let Some(row) = rows.next()? {
                let mut row = Cursor::new(row);
                noted.push(Noted {
                    uid: row.read()?,
                    device: row.read()?,
                    at: row.read()?,
                    who: row.read()?,
                    fact: Arc::clone(&fact),
                });
            }
        }
        Ok(noted)
    }

    fn bodies<F: Fact>(&self) -> Result<BTreeMap<i64, F>> {
        let select = "SELECT id, body FROM fact WHERE kind = ?";
        let mut select = self.connection.prepare_cached(select)?;
        let mut rows = select.query([F::KIND])?;
        let mut bodies = BTreeMap::new();
        while let Some(row) = rows.next()? {
            let json: String = row.get(1)?;
            bodies.insert(row.get(0)?, decode(&json)?);
        }
        Ok(bodies)
    }

    /// One device's facts of a kind, oldest first.
    pub fn facts<F: Fact>(&self, device: &Name) -> Result<Vec<Noted<F>>> {
        self.select_facts(
            "AND current AND device_kind = ?2 AND device = ?3 ORDER BY at, uid",
            &[&device.as_str()],
        )
    }

    /// Each device's newest fact of a kind.
    pub fn latest<F: Fact>(&mut self) -> Result<Latest<F>> {
        self.refresh()?;
        // Beside `max`, SQLite takes the other columns from the row that has it.
        let newest = self.select_facts::<F>(
            "AND current GROUP BY device HAVING max(at) IS NOT NULL",
            &[],
        )?;
        let by_device = newest
            .into_iter()
            .map(|entry| (entry.device.clone(), entry));
        Ok(Arc::new(by_device.collect()))
    }

    fn select_facts<F: Fact>(&self, rest: &str, more: &[&dyn ToSql]) -> Result<Vec<Noted<F>>> {
        // The plus keeps SQLite from going through all entries of all kinds by their devices.
        let mut select = self.connection.prepare_cached(&format!(
            "SELECT uid, device, at, who, fact FROM journal JOIN fact ON fact.id = fact
            WHERE fact.kind = ?1 AND +device_kind = ?2 {rest}"
        ))?;
        let mut body = self
            .connection
            .prepare_cached("SELECT body FROM fact WHERE id = ?")?;
        let mut rows = select.query(&*[params![F::KIND, F::ABOUT.code()], more].concat())?;
        // Devices that were noted together share one fact, which is parsed once.
        let mut parsed = HashMap::<i64, Arc<F>>::new();
        let mut noted = Vec::new();
        while let Some(row) = rows.next()? {
            let mut row = Cursor::new(row);
            let (uid, device, at, who) = (row.read()?, row.read()?, row.read()?, row.read()?);
            let fact = match parsed.entry(row.read()?) {
                Entry::Occupied(known) => Arc::clone(known.get()),
                Entry::Vacant(new) => {
                    let json: String = body.query_row([new.key()], |row| row.get(0))?;
                    Arc::clone(new.insert(Arc::new(decode(&json)?)))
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
        self.append_after(device, fact, &[])
    }

    /// Like [`append`](Self::append). The entry also counts as recorded after those with these
    /// uids, which the store does not know to be about the device.
    pub fn append_after<F: Fact>(
        &mut self,
        device: &Name,
        fact: &F,
        also_held: &[String],
    ) -> Result<String> {
        let id = self.insert_fact(fact)?;
        self.insert_entry::<F>(device, id, also_held)
    }

    /// Whether the journal has any entry about the device that bears this id.
    pub fn has_entries(&self, device: &RecordKey) -> Result<bool> {
        let mut select = self.sql.prepare_cached(
            "SELECT 1 FROM journal WHERE device_kind = ? AND device = ? AND current",
        )?;
        Ok(select.exists([device.kind().code(), &device.to_string()])?)
    }

    /// Notes one fact about many devices, and stores its body once.
    pub fn append_to_all<F: Fact>(&mut self, devices: &[Name], fact: &F) -> Result<()> {
        let id = self.insert_fact(fact)?;
        devices
            .iter()
            .try_for_each(|device| self.insert_entry::<F>(device, id, &[]).map(drop))
    }

    fn insert_fact<F: Fact>(&self, fact: &F) -> Result<i64> {
        insert_fact(&self.sql, F::KIND, &encode(fact)?)
    }

    /// An entry is always later than the device's others, even if this computer's clock is behind.
    fn insert_entry<F: Fact>(
        &mut self,
        device: &Name,
        fact: i64,
        also_held: &[String],
    ) -> Result<String> {
        let kind = F::ABOUT;
        let key = match kind {
            RecordKind::Pager => RecordKey::Pager(device.clone()),
            _ => RecordKey::Siren(device.clone()),
        };
        let held = [&self.newest_entries(&key)?, also_held].concat().join("\n");
        let identity = identity_of(&self.sql, &self.plan, &key)?.name();
        let identity = identity.ok_or(PlanError::Missing(key))?;
        let uid = uuid::Uuid::new_v4().to_string();
        let mut insert = self.sql.prepare_cached(
            "INSERT INTO journal
                (uid, device_kind, device, at, who, fact, identity, clock, held, checksum)
            SELECT ?1, ?2, ?3, at, ?5, ?6, ?7, ?4, ?8, row_checksum(?1, ?2, at, ?5, ?6, ?7, ?4, ?8)
            FROM (SELECT max(?4, coalesce(max(at) + 1, 0)) AS at
                FROM journal WHERE device_kind = ?2 AND device = ?3)",
        )?;
        let Stamp { who, at } = self.stamp;
        let at = at.0.as_microsecond();
        insert.execute(params![
            uid,
            kind.code(),
            device.as_str(),
            at,
            who,
            fact,
            identity,
            held
        ])?;
        Ok(uid)
    }
}
