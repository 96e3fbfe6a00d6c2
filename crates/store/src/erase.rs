//! Erases a text or an attachment for good, and finds the places where it stands.

use std::collections::BTreeSet;
use std::path::Path;

use alarmwart_core::plan::{
    ErasedText, Erasure, ErasureTarget, Hit, Plan, Record, RecordChange, RecordKey,
};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Note;
use rusqlite::{Connection, TransactionBehavior};
use serde::Serialize;
use serde_json::Value;
use ts_rs::TS;

use crate::checksums::{self, ALL_ROWS};
use crate::copies::replace_rows;
use crate::json::{decode, encode};
use crate::shared_journal::read_device;
use crate::tables::{self, Cursor};
use crate::{Access, Action, Key, Result, Stamp, Store, StoreError, Transaction};
use crate::{file, lineage, migration};

/// An erasure is nobody's edit. So two copies that erase the same agree, and a lineage that has one
/// can still be read by every release.
const NO_EDIT: u64 = 0;

alarmwart_core::coded_enum! {
    #[ts(rename = "ErasureArea")]
    pub enum Area as "erasure-area" {
        Plan = "plan",
        Journal = "journal",
        History = "history",
        /// The name of who made a change or an entry.
        Author = "author",
        Backup = "backup",
    }
}

/// Where the target of an erasure stands.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, TS)]
#[ts(rename = "ErasurePlace")]
pub struct Place {
    pub record: RecordKey,
    pub area: Area,
    #[serde(flatten)]
    pub hit: Hit,
}

/// One stored value in which the target stands, and what it is without that.
struct Find {
    records: Vec<RecordKey>,
    hits: Vec<Hit>,
    erased: Erased,
}

enum Erased {
    Record(RecordChange),
    /// The statement that writes the JSON, which has the parameters `?1` for that and `?2` for a rowid.
    Row {
        area: Area,
        update: String,
        json: String,
        rowid: i64,
    },
}

impl Store {
    /// Every place where the target stands, whichever records are chosen.
    pub fn places_of(&mut self, erasure: &Erasure) -> Result<BTreeSet<Place>> {
        let plan = self.plan()?.clone();
        let mut places = BTreeSet::new();
        let mut add = |record: &RecordKey, area, hits: &[Hit]| {
            for hit in hits.iter().cloned() {
                let record = record.clone();
                places.insert(Place { record, area, hit });
            }
        };
        for find in finds(&self.connection, &plan, erasure)? {
            let area = match find.erased {
                Erased::Record(_) => Area::Plan,
                Erased::Row { area, .. } => area,
            };
            for record in &find.records {
                add(record, area, &find.hits);
            }
        }
        let authors = "SELECT who FROM change UNION SELECT who FROM journal
            UNION SELECT who FROM author";
        for who in self
            .connection
            .prepare(authors)?
            .query_map([], |row| row.get(0))?
        {
            let who: String = who?;
            add(&RecordKey::District, Area::Author, &erasure.of_fixed(&who));
        }
        // A copy that was made from a package knows deleted records by their keys alone.
        for (key, _) in self
            .lineages()?
            .iter()
            .filter(|(key, _)| !plan.contains(key))
        {
            add(key, Area::History, &erasure.of_fixed(&key.to_string()));
        }
        Ok(places)
    }

    /// Adds to the chosen records the keys that they had before, by which the history and the
    /// backups know them.
    pub fn with_former_keys(&mut self, erasure: &Erasure) -> Result<Erasure> {
        let (mut wider, plan) = (erasure.clone(), self.plan()?.clone());
        for key in erasure.only.iter().flatten() {
            let lineage = lineage::read_one(&self.connection, key)?.unwrap_or_default();
            let former = lineage.former_keys().filter(|key| !plan.contains(key));
            wider.only.get_or_insert_default().extend(former.cloned());
        }
        Ok(wider)
    }

    /// The texts that were erased, each with the key that its record has now.
    pub fn erased_texts(&mut self) -> Result<Vec<(RecordKey, ErasedText)>> {
        let plan = self.plan()?.clone();
        erased_texts(&self.connection, &plan)
    }

    /// Erases from a backup, which keeps its format. Returns how many values changed.
    pub fn erase_from_file(path: &Path, erasure: &Erasure, stamp: &Stamp) -> Result<usize> {
        if file::open_if_outdated(path)?.is_some() {
            return erase_from_outdated(path, erasure, stamp).map_err(StoreError::blaming_the_file);
        }
        Self::open(path, Access::ReadWrite)?.transact(stamp, |file| file.erase_unlogged(erasure))
    }
}

impl Transaction<'_> {
    /// Erases from the plan, the history and the journal. Returns how many values changed.
    pub fn erase(&mut self, erasure: &Erasure) -> Result<usize> {
        let count = self.erase_unlogged(erasure)?;
        if count > 0 {
            let label = match erasure.target {
                ErasureTarget::Holder(_) => text!("change-holder-erased"),
                ErasureTarget::Text(_) => text!("change-text-erased"),
                ErasureTarget::Attachment(_) => text!("change-attachment-erased"),
            };
            self.log(Action::Erase, &label, None)?;
        }
        Ok(count)
    }

    /// [Erases](Self::erase) `holder` from every pager that has or ever had that holder.
    pub fn erase_holder(&mut self, holder: &Note) -> Result<usize> {
        let target = ErasureTarget::Holder(holder.clone());
        self.erase(&Erasure { target, only: None })
    }

    /// Erases anew what a merge or a backup has brought back into a record that it was erased from.
    pub fn erase_again(&mut self) -> Result<()> {
        for (key, text) in erased_texts(&self.sql, &self.plan)? {
            if let Some(erasure) = self
                .plan
                .get(&key)
                .and_then(|record| text.found_in(&record))
            {
                self.erase_unlogged(&erasure)?;
            }
        }
        Ok(())
    }

    fn erase_unlogged(&mut self, erasure: &Erasure) -> Result<usize> {
        let mut all = finds(&self.sql, &self.plan, erasure)?;
        all.retain(|find| {
            find.hits.iter().any(|hit| hit.is_erasable)
                && find.records.iter().any(|record| erasure.covers(record))
        });
        let mut count = all.len();
        let mut changes = Vec::new();
        for find in all {
            if let Some((record, trace)) = find.records.first().zip(erasure.trace()) {
                let insert = "INSERT OR IGNORE INTO erased_text VALUES (?, ?)";
                self.sql
                    .execute(insert, [encode(record)?, encode(&trace)?])?;
            }
            match find.erased {
                Erased::Record(change) => changes.push(change),
                Erased::Row {
                    update,
                    json,
                    rowid,
                    ..
                } => {
                    self.sql.execute(&update, (json, rowid))?;
                }
            }
        }
        self.apply_as(NO_EDIT, &changes)?;
        if let ErasureTarget::Attachment(id) = &erasure.target {
            let id = [id.as_str()];
            self.sql
                .execute("INSERT OR IGNORE INTO erased_attachment VALUES (?)", id)?;
            self.sql
                .execute("DELETE FROM attachment WHERE id = ?", id)?;
            count += self
                .sql
                .execute("DELETE FROM attachment_checksum WHERE id = ?", id)?;
        }
        Ok(count)
    }
}

fn erased_texts(sql: &Connection, plan: &Plan) -> Result<Vec<(RecordKey, ErasedText)>> {
    let mut erased = Vec::<(RecordKey, ErasedText)>::new();
    let mut select = sql.prepare("SELECT record, trace FROM erased_text")?;
    for row in select.query_map([], |row| <(String, String)>::try_from(row))? {
        let (key, trace) = row?;
        erased.push((decode(&key)?, decode(&trace)?));
    }
    if erased.iter().all(|(key, _)| plan.contains(key)) {
        return Ok(erased);
    }
    let lineages = lineage::read_all(sql)?;
    for (key, _) in erased.iter_mut().filter(|(key, _)| !plan.contains(key)) {
        let renamed = lineages.iter().find(|(present, lineage)| {
            lineage.former_keys().any(|former| former == key) && plan.contains(present)
        });
        if let Some((present, _)) = renamed {
            *key = present.clone();
        }
    }
    Ok(erased)
}

/// Erases from a migrated copy, and writes what that changes back into the file's own columns.
fn erase_from_outdated(path: &Path, erasure: &Erasure, stamp: &Stamp) -> Result<usize> {
    let mut original = file::connect(path, Access::ReadWrite, Key::of(path)?.as_ref())?;
    file::check_soundness(&original)?;
    let mut copy = migration::migrated_copy(path)?;
    let plan = tables::read_plan(&copy)?;
    let mut erasing = Transaction::new(copy.transaction()?, plan, stamp);
    let count = erasing.erase_unlogged(erasure)?;
    if count == 0 {
        return Ok(0);
    }
    original.pragma_update(None, "foreign_keys", false)?;
    let sql = original.transaction_with_behavior(TransactionBehavior::Immediate)?;
    for table in checksums::tables(&sql)? {
        if table.sum(&sql, ALL_ROWS)? != table.sum(&erasing.sql, ALL_ROWS)? {
            replace_rows(&table, &erasing.sql, &sql)?;
        }
    }
    if let ErasureTarget::Attachment(id) = &erasure.target {
        sql.execute("DELETE FROM attachment WHERE id = ?", [id.as_str()])?;
    }
    if file::has_checksums(&sql)? {
        checksums::seal(&sql)?;
    }
    sql.commit()?;
    Ok(count)
}

fn finds(sql: &Connection, plan: &Plan, erasure: &Erasure) -> Result<Vec<Find>> {
    let mut all = in_plan(plan, erasure)?;
    for column in ["before", "after"] {
        all.extend(in_versions(sql, column, erasure)?);
    }
    all.extend(in_labels(sql, erasure)?);
    all.extend(in_facts(sql, erasure)?);
    all.retain(|find| !find.hits.is_empty());
    Ok(all)
}

fn in_plan(plan: &Plan, erasure: &Erasure) -> Result<Vec<Find>> {
    let mut all = Vec::new();
    for record in plan.records() {
        if erasure.may_be_in(&encode(&record)?) {
            let mut fields = Value::from(record.to_fields());
            all.push(Find {
                records: vec![record.key()],
                hits: erasure.of_record(record.kind(), &mut fields),
                erased: Erased::Record(RecordChange {
                    after: Some(Record::from_fields(record.kind(), fields)?),
                    before: Some(record),
                }),
            });
        }
    }
    Ok(all)
}

fn in_versions(sql: &Connection, column: &str, erasure: &Erasure) -> Result<Vec<Find>> {
    let update = format!("UPDATE changed_record SET {column} = ?1 WHERE rowid = ?2");
    let mut all = Vec::new();
    for (rowid, json) in candidates(sql, "changed_record", column, erasure)? {
        // The JSON keeps its shape, which may be that of an earlier release.
        let (record, mut version): (Record, Value) = (decode(&json)?, decode(&json)?);
        all.push(Find {
            records: vec![record.key()],
            hits: erasure.of_record(record.kind(), &mut version["value"]),
            erased: row(Area::History, &update, &version, rowid),
        });
    }
    Ok(all)
}

fn in_labels(sql: &Connection, erasure: &Erasure) -> Result<Vec<Find>> {
    let update = "UPDATE change SET label = ?1 WHERE id = ?2";
    let mut all = Vec::new();
    for (rowid, json) in candidates(sql, "change", "label", erasure)? {
        let mut label: Value = decode(&json)?;
        let mut hits = erasure.of_label(&mut label["args"]);
        let is_valid = decode::<Text>(&label.to_string()).is_ok();
        for hit in &mut hits {
            hit.field.clear();
            hit.is_erasable &= is_valid;
        }
        all.push(Find {
            records: vec![RecordKey::District],
            hits,
            erased: row(Area::History, update, &label, rowid),
        });
    }
    Ok(all)
}

fn in_facts(sql: &Connection, erasure: &Erasure) -> Result<Vec<Find>> {
    // A trigger refuses to update a fact. This is the one exception.
    let update = "REPLACE INTO fact (id, kind, body, checksum)
        SELECT id, kind, ?1, row_checksum(id, kind, ?1) FROM fact WHERE id = ?2";
    let mut select = sql.prepare("SELECT device_kind, device FROM journal WHERE fact = ?")?;
    let mut all = Vec::new();
    for (id, json) in candidates(sql, "fact", "body", erasure)? {
        let mut fact: Value = decode(&json)?;
        let devices = select.query_and_then([id], |row| read_device(&mut Cursor::new(row)))?;
        all.push(Find {
            records: devices.collect::<Result<_>>()?,
            hits: erasure.of_entry(&mut fact),
            erased: row(Area::Journal, update, &fact, id),
        });
    }
    Ok(all)
}

/// The values of a column that may hold the target, each with its rowid.
fn candidates(
    sql: &Connection,
    table: &str,
    column: &str,
    erasure: &Erasure,
) -> Result<Vec<(i64, String)>> {
    let select = format!("SELECT rowid, {column} FROM {table} WHERE {column} IS NOT NULL");
    let mut select = sql.prepare(&select)?;
    let rows = select.query_map([], |row| <(i64, String)>::try_from(row))?;
    let rows = rows.filter(|row| {
        row.as_ref()
            .map_or(true, |(_, json)| erasure.may_be_in(json))
    });
    Ok(rows.collect::<Result<_, _>>()?)
}

fn row(area: Area, update: &str, value: &Value, rowid: i64) -> Erased {
    Erased::Row {
        area,
        update: update.to_owned(),
        json: value.to_string(),
        rowid,
    }
}
