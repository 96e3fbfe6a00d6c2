//! Recognising, opening and migrating the file. One that is refused is left as it was.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::time::Duration;

use rusqlite::{Connection, MAIN_DB, OpenFlags, TransactionBehavior};
use rusqlite_migration::{M, Migrations};

use crate::copies::copy;
use crate::{Result, StoreError, identity, tables};

/// "ALWT", in SQLite's header.
const APPLICATION_ID: u32 = 0x414C_5754;
const MIGRATIONS: &[M<'static>] = &[
    M::up(include_str!("../migrations/01-district.sql")),
    M::up(concat!(
        include_str!("../migrations/02/identity.sql"),
        include_str!("../migrations/02/planning.sql"),
        include_str!("../migrations/02/states.sql"),
    )),
];
/// How long to wait for another program's transaction.
const PATIENCE: Duration = Duration::from_secs(30);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Access {
    /// Falls back to reading if the file is write-protected.
    ReadWrite,
    ReadOnly,
}

/// Opens the file and runs `read` on it. What that gives counts only if the file is sound, which is checked meanwhile.
pub(crate) fn open<T>(
    path: &Path,
    access: Access,
    read: impl FnOnce(&mut Connection) -> Result<T>,
) -> Result<(Connection, T)> {
    check_header(path)?;
    let mut connection = connect(path, access)?;
    let version = connection.pragma_query_value(None, "user_version", |row| row.get(0))?;
    check_version(path, version)?;
    if is_outdated(version) {
        check_soundness(&connection)?;
        if is_read_only(&connection) {
            connection = migrated_copy(&connection)?;
            connection.pragma_update(None, "query_only", true)?;
        } else {
            migrate(&mut connection)?;
        }
    }
    if !is_read_only(&connection) {
        finish_migration(&mut connection)?;
    }
    let mut soundness = Ok(());
    let found = rayon::in_place_scope(|scope| {
        scope.spawn(|_| {
            soundness = connect(path, Access::ReadOnly).and_then(|second| check_soundness(&second))
        });
        read(&mut connection)
    });
    soundness?;
    Ok((connection, found?))
}

pub(crate) fn is_read_only(connection: &Connection) -> bool {
    let query_only = connection.pragma_query_value(None, "query_only", |row| row.get(0));
    connection.is_readonly(MAIN_DB).unwrap_or(true) || query_only.unwrap_or(true)
}

/// A temporary file that SQLite deletes when it is closed. Reading never changes a user's file.
pub(crate) fn migrated_copy(source: &Connection) -> Result<Connection> {
    let mut connection = Connection::open("")?;
    copy(source, &mut connection)?;
    connection.execute_batch("PRAGMA foreign_keys = ON; PRAGMA trusted_schema = OFF")?;
    migrate(&mut connection)?;
    finish_migration(&mut connection)?;
    Ok(connection)
}

/// The part of a migration that needs the plan, which can be read only from the newest schema.
/// If it is interrupted, the next opening does it again.
fn finish_migration(connection: &mut Connection) -> Result<()> {
    if identity::has_unidentified_entries(connection)? {
        let sql = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
        identity::identify_entries(&sql, &tables::read_plan(&sql)?)?;
        sql.commit()?;
    }
    bind_waivers(connection)
}

/// Binds released waivers to their findings as those stand now. That is nobody's edit, and every
/// copy of the district does it alike, so it enters neither history nor lineages.
fn bind_waivers(connection: &mut Connection) -> Result<()> {
    let any_unbound = "SELECT EXISTS (SELECT 1 FROM waiver WHERE facts IS NULL AND NOT lapsed)";
    if !connection.query_row(any_unbound, [], |row| row.get(0))? {
        return Ok(());
    }
    let sql = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
    let mut plan = tables::read_plan(&sql)?;
    alarmwart_core::rules::settle_waivers(&mut plan);
    for waiver in plan.records_of(alarmwart_core::plan::RecordKind::Waiver) {
        tables::overwrite(&sql, &waiver)?;
    }
    Ok(sql.commit()?)
}

fn check_soundness(connection: &Connection) -> Result<()> {
    match connection.query_row("PRAGMA quick_check(1)", [], |row| row.get::<_, String>(0))? {
        verdict if verdict == "ok" => Ok(()),
        verdict => Err(StoreError::Damaged(verdict.replace('\n', " "))),
    }
}

/// Turns an empty file into a district file without a district.
pub(crate) fn initialise(path: &Path) -> Result<Connection> {
    let mut connection = connect(path, Access::ReadWrite)?;
    connection.pragma_update(None, "application_id", APPLICATION_ID)?;
    migrate(&mut connection)?;
    Ok(connection)
}

pub(crate) fn io_error(path: &Path, source: io::Error) -> StoreError {
    match source.kind() {
        io::ErrorKind::AlreadyExists => StoreError::Exists(path.to_owned()),
        io::ErrorKind::StorageFull => StoreError::DiskFull,
        _ => StoreError::Io {
            path: path.to_owned(),
            source,
        },
    }
}

/// The rollback journal stays the default: WAL fails on network shares, and leaves side files that a copy misses.
fn connect(path: &Path, access: Access) -> Result<Connection> {
    // A reader too must be able to roll back what a killed writer left. On read-only media SQLite opens read-only.
    let flags = OpenFlags::SQLITE_OPEN_READ_WRITE;
    // An absolute path cannot be mistaken for a URI or for ":memory:".
    let absolute = std::path::absolute(path).map_err(|source| io_error(path, source))?;
    let connection =
        Connection::open_with_flags(absolute, flags | OpenFlags::SQLITE_OPEN_NO_MUTEX)?;
    connection.busy_timeout(PATIENCE)?;
    connection.pragma_update(None, "query_only", access == Access::ReadOnly)?;
    connection.set_prepared_statement_cache_capacity(64);
    // With `secure_delete`, an erased name does not linger in free pages.
    connection.execute_batch(
        "PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON; PRAGMA trusted_schema = OFF",
    )?;
    Ok(connection)
}

/// Looks at the first bytes without SQLite, which would put side files next to another program's database.
fn check_header(path: &Path) -> Result<()> {
    let mut header = [0; 72];
    match File::open(path).and_then(|mut file| file.read_exact(&mut header)) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => {
            return Err(StoreError::Missing(path.to_owned()));
        }
        Err(error) if error.kind() != io::ErrorKind::UnexpectedEof => {
            return Err(io_error(path, error));
        }
        _ => {}
    }
    if !header.starts_with(b"SQLite format 3\0") || header[68..] != APPLICATION_ID.to_be_bytes() {
        return Err(StoreError::Foreign(path.to_owned()));
    }
    check_version(
        path,
        u32::from_be_bytes([header[60], header[61], header[62], header[63]]),
    )
}

fn check_version(path: &Path, found: u32) -> Result<()> {
    let supported = u32::try_from(MIGRATIONS.len()).unwrap_or(u32::MAX);
    match found {
        0 => Err(StoreError::Damaged("no format version".to_owned())),
        _ if found > supported => Err(StoreError::Newer {
            path: path.to_owned(),
            found,
            supported,
        }),
        _ => Ok(()),
    }
}

fn is_outdated(version: u32) -> bool {
    (version as usize) < MIGRATIONS.len()
}

fn migrate(connection: &mut Connection) -> Result<()> {
    Migrations::from_slice(MIGRATIONS)
        .to_latest(connection)
        .map_err(|error| match error {
            rusqlite_migration::Error::RusqliteError { err, .. } => err.into(),
            other => StoreError::Damaged(other.to_string()),
        })
}

/// A connection that changes nothing, if the file is of an older format version.
pub(crate) fn open_if_outdated(path: &Path) -> Result<Option<Connection>> {
    check_header(path)?;
    let connection = connect(path, Access::ReadOnly)?;
    // Opening says what else is wrong.
    let version = connection.pragma_query_value(None, "user_version", |row| row.get::<_, u32>(0));
    Ok(version.is_ok_and(is_outdated).then_some(connection))
}
