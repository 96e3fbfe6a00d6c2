//! Brings a file of an earlier format, or an empty one, to the newest.

use std::path::Path;

use alarmwart_core::rules::settle_waivers;
use rusqlite::{Connection, TransactionBehavior};

use crate::file::{self, MIGRATIONS};
use crate::{Key, Result, checksums, identity, tables};

/// Turns an empty file into a district file without a district. The caller seals it.
pub(crate) fn initialise(path: &Path, key: Option<&Key>) -> Result<Connection> {
    let mut connection = file::connect_to_empty(path, key)?;
    let sql = connection.transaction()?;
    for migration in MIGRATIONS {
        sql.execute_batch(migration)?;
    }
    file::mark_as_current(&sql)?;
    sql.commit()?;
    Ok(connection)
}

/// Returns a connection to the file in the newest format. If the file cannot be written, that is a
/// connection to a migrated copy.
pub(crate) fn bring_up_to_date(mut connection: Connection, path: &Path) -> Result<Connection> {
    let is_writable = !file::is_read_only(&connection);
    // A package of format 1 brings unbound waivers into a file of any format.
    let is_due = file::is_outdated(file::version(&connection)?)
        || is_writable && has_unbound_waivers(&connection)?;
    if !is_due {
        return Ok(connection);
    }
    // Migrating takes what the file holds as right, so damage must be found first.
    file::check_soundness(&connection)?;
    if !is_writable {
        let copy = migrated_copy(path)?;
        copy.pragma_update(None, "query_only", true)?;
        return Ok(copy);
    }
    migrate(&mut connection)?;
    Ok(connection)
}

/// Migrates a copy in memory. Reading never changes a user's file, and leaves no copy on a disk.
pub(crate) fn migrated_copy(path: &Path) -> Result<Connection> {
    let mut connection = Connection::open_in_memory()?;
    file::configure(&connection)?;
    file::export(path, &connection)?;
    migrate(&mut connection)?;
    Ok(connection)
}

/// Runs the missing migrations in one transaction, so that no file is left between two versions.
fn migrate(connection: &mut Connection) -> Result<()> {
    let sql = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
    // Another program may have migrated it while this one waited for the lock.
    let version = file::version(&sql)?;
    for migration in MIGRATIONS.iter().skip(version as usize) {
        sql.execute_batch(migration)?;
    }
    // These need the plan, which can be read only from the newest schema.
    if identity::has_unidentified_entries(&sql)? {
        identity::identify_entries(&sql, &tables::read_plan(&sql)?)?;
    }
    if has_unbound_waivers(&sql)? {
        bind_waivers(&sql)?;
    }
    let vouch = "UPDATE journal SET checksum = ";
    sql.execute(
        &format!("{vouch}{} WHERE checksum IS NULL", checksums::OF_ENTRY),
        [],
    )?;
    checksums::seal(&sql)?;
    file::mark_as_current(&sql)?;
    Ok(sql.commit()?)
}

fn has_unbound_waivers(sql: &Connection) -> Result<bool> {
    let mut select = sql.prepare("SELECT 1 FROM waiver WHERE facts IS NULL AND NOT lapsed")?;
    Ok(select.exists([])?)
}

/// Binds released waivers to their findings as those stand now. That is nobody's edit, and every
/// copy of the district does it alike, so it enters neither history nor lineages.
fn bind_waivers(sql: &Connection) -> Result<()> {
    let stored = tables::read_plan(sql)?;
    let mut plan = stored.clone();
    settle_waivers(&mut plan);
    tables::write_changes(sql, &stored, &stored.changes_to(&plan))
}
