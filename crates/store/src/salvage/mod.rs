//! Makes a sound file from a damaged one, and takes from a backup only what is damaged.
//!
//! The plan and the history stand in for each other. Damaged records are those of the backup with
//! the history played over them, and a damaged history is that of the backup with one more step.

mod journal;
mod mending;
mod pages;
mod wreck;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use alarmwart_core::plan::{District, Plan, RecordKey, RecordKind};
use alarmwart_core::text;
use rusqlite::Connection;

pub use self::journal::LostEntry;
use self::wreck::Wreck;
use crate::checksums::{self, ALL_ROWS, Table, quoted};
use crate::copies::{add_rows, put_in_place, replace_rows};
use crate::history::records_for;
use crate::shared_journal::{insert_missing, read_device};
use crate::tables::{self, Cursor};
use crate::{Action, AttachmentInfo, Key, Result, Stamp, Store, Transaction};
use crate::{attachments, creation, file, identity, lineage, migration};

const HISTORY: [&str; 2] = ["change", "changed_record"];
/// These serve only to undo steps of the history.
const FOR_UNDOING: [&str; 2] = ["displaced_identity", "merged_lineage"];
/// These keep a merge from bringing back what was erased.
const MARKS_OF_ERASURES: [&str; 2] = ["erased_text", "erased_attachment"];
/// Losing the newest rows of these costs nothing that the plan or the journal says.
const OTHERS: [&str; 6] = [
    "identity",
    "author",
    "population",
    "attachment_checksum",
    "erased_text",
    "erased_attachment",
];

/// What could not be saved.
#[derive(Debug, Default)]
pub struct Salvage {
    /// Nothing at all could be taken from the damaged file, or there is none. Without a backup: too
    /// little could be taken to make a district.
    pub is_total_loss: bool,
    /// The kinds of record that may lack edits made since the backup.
    pub outdated_kinds: Vec<RecordKind>,
    /// One step stands for all those since the backup.
    pub is_history_lost: bool,
    /// What merging knows about the edits since the backup is coarser than it was.
    pub are_lineages_lost: bool,
    /// The further tables that are as in the backup, by name.
    pub other_tables: Vec<&'static str>,
    /// `None` if nobody can tell which entries are lost.
    pub lost_entries: Option<Vec<LostEntry>>,
    /// The devices whose entries can no longer be matched with them.
    pub unmatched_devices: BTreeSet<RecordKey>,
}

impl Store {
    /// Writes `target` from the `damaged` file, which need not exist, and from a sound `backup`.
    /// The `newest` backup adds its entries, and its marks of what was erased.
    pub fn salvage(
        damaged: &Path,
        backup: &Path,
        newest: Option<&Self>,
        target: &Path,
        stamp: &Stamp,
    ) -> Result<Salvage> {
        salvage(damaged, Some(backup), newest, target, stamp)
    }

    /// Like [`salvage`](Self::salvage), with an empty district in the backup's place. After a
    /// [total loss](Salvage::is_total_loss), `target` is not written.
    pub fn salvage_without_backup(damaged: &Path, target: &Path, stamp: &Stamp) -> Result<Salvage> {
        salvage(damaged, None, None, target, stamp)
    }
}

fn salvage(
    damaged: &Path,
    backup: Option<&Path>,
    newest: Option<&Store>,
    target: &Path,
    stamp: &Stamp,
) -> Result<Salvage> {
    // A file that is beyond recognition does not show whether it was protected.
    let key = Key::of(
        backup
            .filter(|_| !file::is_database(damaged))
            .unwrap_or(damaged),
    )?;
    let unfinished = file::unfinished_beside(target)?;
    let mut connection = match backup {
        Some(backup) => {
            let connection = file::connect_to_empty(&unfinished, key.as_ref())?;
            file::export(backup, &connection)?;
            migration::bring_up_to_date(connection, &unfinished)?
        }
        None => migration::initialise(&unfinished, key.as_ref())?,
    };
    connection.pragma_update(None, "foreign_keys", false)?;
    let tables = checksums::tables(&connection)?;
    let wreck = Wreck::open(damaged, key.as_ref(), &tables, target)?;
    let plan = if backup.is_some() {
        tables::read_plan(&connection)?
    } else if let Some(district) = unverified_district(&wreck, &tables, &connection) {
        creation::insert_new_uid(&connection)?;
        Plan::new(district)
    } else {
        return Ok(without_district(&wreck, &tables));
    };
    let mut rescue = Rescue {
        wreck,
        tables,
        has_backup: backup.is_some(),
        new: Transaction::new(connection.transaction()?, plan, stamp),
        lost: Salvage::default(),
    };
    rescue.save_all(newest)?;
    if key.is_some() {
        rescue.save_former_keys();
    }
    let Rescue { new, lost, .. } = { rescue };
    if lost.is_total_loss && backup.is_none() {
        return Ok(lost);
    }
    checksums::seal(&new.sql)?;
    new.commit()?;
    drop(connection);
    file::copy_rights(damaged, &unfinished);
    put_in_place(unfinished, target)?;
    Ok(lost)
}

/// No plan is without this record, so it is kept even if it is damaged. The user is told then.
fn unverified_district(wreck: &Wreck<'_>, tables: &[Table], new: &Connection) -> Option<District> {
    let table = wreck.own(tables.iter().find(|table| table.name == "district")?)?;
    replace_rows(&table, &wreck.connect().ok()?, new).ok()?;
    tables::read_district(new).ok()
}

/// The total loss of a file without a backup, whose district cannot be read.
fn without_district(wreck: &Wreck<'_>, tables: &[Table]) -> Salvage {
    let mut outdated_kinds = RecordKind::ALL.to_vec();
    outdated_kinds.retain(|&kind| {
        let is_own = |table: &&Table| tables::of_kind(kind).contains(&table.name.as_str());
        tables
            .iter()
            .filter(is_own)
            .any(|table| wreck.is_damaged(table))
    });
    Salvage {
        is_total_loss: true,
        outdated_kinds,
        ..Salvage::default()
    }
}

struct Rescue<'a> {
    wreck: Wreck<'a>,
    tables: Vec<Table>,
    has_backup: bool,
    /// It starts as a copy of the backup, or else empty.
    new: Transaction<'a>,
    lost: Salvage,
}

impl Rescue<'_> {
    fn save_all(&mut self, newest: Option<&Store>) -> Result<()> {
        let backed_up = self.new.plan.clone();
        self.lost.is_history_lost = !self.take(&HISTORY)?;
        let mut replayed = backed_up.clone();
        if !self.lost.is_history_lost {
            replay_history(&self.new.sql, &mut replayed)?;
            for name in FOR_UNDOING {
                if !self.take(&[name])? {
                    self.clear(name)?;
                }
            }
        }
        self.save_plan(&replayed)?;
        if self.lost.is_total_loss {
            return Ok(());
        }
        for name in OTHERS {
            if !self.take(&[name])? {
                self.lost.other_tables.push(name);
            }
        }
        if self.has_backup {
            self.save_beside_backup(&backed_up, newest)?;
        } else {
            self.save_alone()?;
        }
        self.save_attachments()?;
        self.new.erase_again()
    }

    /// Completes the history, and saves the lineages and the journal.
    fn save_beside_backup(&mut self, backed_up: &Plan, newest: Option<&Store>) -> Result<()> {
        let since_backup = backed_up.changes_to(&self.new.plan);
        if self.lost.is_history_lost && !since_backup.is_empty() {
            self.new
                .log_edit(&text!("change-salvaged"), &since_backup)?;
        }
        // Lineages that are ahead of their records would keep a merge from bringing those back.
        self.lost.are_lineages_lost =
            !(self.lost.outdated_kinds.is_empty() && self.take(&["lineage"])?);
        if self.lost.are_lineages_lost {
            self.new
                .note_in_lineages(self.new.new_edit()?, &since_backup)?;
        }
        if let Some(newest) = newest {
            self.add_from_newest(newest)?;
        }
        let entries = self.count_entries()?;
        self.save_journal()?;
        self.lost.is_total_loss = self.lost.is_history_lost
            && since_backup.is_empty()
            && entries == self.count_entries()?
            && self.wreck.count_damaged(&self.tables) == self.tables.len();
        Ok(())
    }

    /// The same without a backup.
    fn save_alone(&mut self) -> Result<()> {
        if self.lost.is_history_lost {
            self.new
                .log(Action::Create, &text!("change-salvaged-alone"), None)?;
        }
        self.lost.are_lineages_lost = !self.take(&["lineage"])?;
        // A lost record that kept its lineage would look deleted, and no merge would bring it back.
        let mut dropped = Vec::new();
        for (key, _) in lineage::read_all(&self.new.sql)?.iter() {
            if self.lost.outdated_kinds.contains(&key.kind()) && !self.new.plan.contains(key) {
                dropped.push(lineage::Row::new(key, None)?);
            }
        }
        lineage::write(&self.new.sql, dropped)?;
        self.save_journal()?;
        // A loss cannot be noted with a siren that is gone, and a merge might bring that back as ready.
        let is_past_whole = !self.lost.is_history_lost
            && !self.lost.are_lineages_lost
            && self.lost.lost_entries.as_ref().is_some_and(Vec::is_empty);
        self.lost.is_total_loss =
            self.lost.outdated_kinds.contains(&RecordKind::Siren) && !is_past_whole;
        Ok(())
    }

    /// Takes these tables from the damaged file if all of them are sound, and says whether they are.
    fn take(&self, names: &[&str]) -> Result<bool> {
        let tables = self
            .named(names)
            .filter(|table| !self.wreck.predates(table));
        let Some(sound) = tables
            .map(|table| self.wreck.sound(table))
            .collect::<Option<Vec<_>>>()
        else {
            return Ok(false);
        };
        for table in sound {
            replace_rows(&table, &self.wreck.connect()?, &self.new.sql)?;
        }
        Ok(true)
    }

    fn named(&self, names: &[&str]) -> impl Iterator<Item = &Table> {
        self.tables
            .iter()
            .filter(|table| names.contains(&table.name.as_str()))
    }

    fn clear(&self, table: &str) -> Result<()> {
        self.new
            .sql
            .execute(&format!("DELETE FROM {}", quoted(table)), [])?;
        Ok(())
    }

    fn save_plan(&mut self, replayed: &Plan) -> Result<()> {
        for &kind in RecordKind::ALL {
            if !self.take(tables::of_kind(kind))? {
                self.rewrite(kind, replayed)?;
                if !self.is_as_it_was(kind) {
                    self.lost.outdated_kinds.push(kind);
                }
            }
        }
        // The sound records may refer to some that the backup lacks.
        if tables::read_plan(&self.new.sql).is_err() {
            if !self.has_backup {
                self.lost.is_total_loss = true;
                return Ok(());
            }
            self.lost.outdated_kinds = RecordKind::ALL.to_vec();
            for &kind in RecordKind::ALL {
                self.rewrite(kind, replayed)?;
            }
        }
        self.new.plan = tables::read_plan(&self.new.sql)?;
        Ok(())
    }

    fn rewrite(&self, kind: RecordKind, plan: &Plan) -> Result<()> {
        for table in tables::of_kind(kind) {
            self.clear(table)?;
        }
        tables::insert_all(&self.new.sql, &Vec::from_iter(plan.records_of(kind)))
    }

    /// Whether the sums show that rewritten records are those that the damaged file held.
    fn is_as_it_was(&self, kind: RecordKind) -> bool {
        // One that is only named may have a row or not, so their sums show nothing.
        let is_implied = matches!(kind, RecordKind::Municipality | RecordKind::Unit);
        if is_implied && self.has_backup && !self.lost.is_history_lost {
            return true;
        }
        self.named(tables::of_kind(kind)).all(|table| {
            let own = self.wreck.own(table);
            [own.as_ref(), Some(table)]
                .into_iter()
                .flatten()
                .any(|table| {
                    table.sum(&self.new.sql, ALL_ROWS).is_ok_and(|sum| {
                        // The damage may be in the stored sum. Only a backup can bear that out.
                        self.wreck.has_sum(&table.name, sum)
                            || self.has_backup
                                && !self.wreck.is_mended()
                                && self.wreck.found_sum(table) == Some(sum)
                    })
                })
        })
    }

    /// Entries and marks are never taken back, so those of any backup still hold.
    fn add_from_newest(&self, newest: &Store) -> Result<()> {
        for fact in newest.shared_facts()? {
            insert_missing(&self.new.sql, &fact)?;
        }
        self.named(&MARKS_OF_ERASURES)
            .try_for_each(|table| add_rows(table, &newest.connection, &self.new.sql))
    }

    fn count_entries(&self) -> Result<i64> {
        let select = "SELECT count(*) FROM journal";
        Ok(self.new.sql.query_row(select, [], |row| row.get(0))?)
    }

    /// They have no sum, and only spare the user an earlier password. Those that can be read will do.
    fn save_former_keys(&self) {
        let table = Table {
            name: "former_key".to_owned(),
            columns: vec![quoted("key")],
            own_index: None,
        };
        let wreck = self.wreck.connect();
        let _ = wreck.and_then(|wreck| add_rows(&table, &wreck, &self.new.sql));
    }

    fn save_journal(&mut self) -> Result<()> {
        let sql = &self.new.sql;
        self.lost.lost_entries = journal::save(&self.wreck, sql)?;
        identity::relabel_all(sql, &self.new.plan)?;
        if self.lost.are_lineages_lost {
            let select = "SELECT rowid, uid, device_kind, device FROM journal WHERE current";
            let before = self.wreck.all(select, read_label).unwrap_or_default();
            let before = BTreeSet::from_iter(before.into_values());
            let mut select = sql.prepare(select)?;
            let after = select
                .query_and_then([], read_label)?
                .collect::<Result<_>>()?;
            let differing = before.symmetric_difference(&after);
            self.lost.unmatched_devices = differing.map(|(_, device)| device.clone()).collect();
        }
        Ok(())
    }

    /// What cannot be read here may still be where the backups keep it.
    fn save_attachments(&self) -> Result<()> {
        let sql = &self.new.sql;
        sql.execute("DELETE FROM attachment WHERE id IN erased_attachment", [])?;
        // An id stands in the table and in its index, and either may be the damaged one.
        let mut ids = BTreeSet::<(i64, String)>::new();
        for source in ["NOT INDEXED", "INDEXED BY sqlite_autoindex_attachment_1"] {
            let select = format!("SELECT rowid, id FROM attachment {source}");
            ids.extend(self.wreck.readable(&select, [], |row| Ok(row.get(1)?)));
        }
        for (rowid, id) in ids {
            let select = format!("SELECT rowid, content FROM attachment WHERE rowid = {rowid}");
            let contents = self.wreck.all(&select, |row| Ok(row.get::<_, Vec<u8>>(1)?));
            let info = self.attachment_info(&id)?;
            for content in contents.iter().flat_map(BTreeMap::values) {
                if info.as_ref().is_some_and(|info| info.matches(content)) {
                    attachments::receive(sql, &id, content)?;
                }
            }
        }
        Ok(())
    }

    /// A row that agrees with its content is sound, whatever state the rest of its table is in.
    fn attachment_info(&self, id: &str) -> Result<Option<AttachmentInfo>> {
        let in_wreck = || attachments::read_info(&self.wreck.connect().ok()?, id).ok()?;
        Ok(attachments::read_info(&self.new.sql, id)?.or_else(in_wreck))
    }
}

/// Brings every record that the history has touched to its last state, whatever it is in `plan`.
fn replay_history(sql: &Connection, plan: &mut Plan) -> Result<()> {
    let mut select = sql.prepare("SELECT action, coalesce(target, id) FROM change ORDER BY id")?;
    let mut steps = select.query([])?;
    while let Some(step) = steps.next()? {
        let mut step = Cursor::new(step);
        plan.apply(&records_for(sql, step.read()?, step.read()?, i64::MAX)?);
    }
    Ok(())
}

fn read_label(row: &rusqlite::Row<'_>) -> Result<(String, RecordKey)> {
    let mut row = Cursor::new(row);
    row.read::<i64>()?;
    Ok((row.read()?, read_device(&mut row)?))
}
