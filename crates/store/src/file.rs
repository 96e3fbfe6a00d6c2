//! Recognising a district file, and connecting to it. One that is refused is left as it was.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rusqlite::backup::{Backup, StepResult};
use rusqlite::functions::FunctionFlags;
use rusqlite::{Connection, MAIN_DB, OpenFlags};
use tempfile::TempPath;

use crate::key::{Key, Salt};
use crate::{Result, StoreError, checksums, handle, soundness};

const SQLITE_HEADER: &[u8; 16] = b"SQLite format 3\0";
/// "ALWT", in SQLite's header.
const APPLICATION_ID: u32 = 0x414C_5754;
/// A file's format version is the number of these that it has been through. Version 0.N
/// of the program writes format N. Each must change the schema: see [`has_flipped_version`].
pub(crate) const MIGRATIONS: &[&str] = &[
    include_str!("../migrations/01-district.sql"),
    concat!(
        include_str!("../migrations/02/identity.sql"),
        include_str!("../migrations/02/planning.sql"),
        include_str!("../migrations/02/states.sql"),
        include_str!("../migrations/02/keeping.sql"),
    ),
    concat!(
        include_str!("../migrations/03/version.sql"),
        include_str!("../migrations/03/order.sql"),
        include_str!("../migrations/03/units.sql"),
        include_str!("../migrations/03/readiness.sql"),
        include_str!("../migrations/03/makers-file.sql"),
        include_str!("../migrations/03/inventory.sql"),
        include_str!("../migrations/03/coverage.sql"),
        include_str!("../migrations/03/keeping.sql"),
        include_str!("../migrations/03/damage.sql"),
    ),
];
pub(crate) const FIRST_VERSION_WITH_CHECKSUMS: u32 = 2;
/// The page size of new files. With SQLite's default, a siren with its forms spills over into a
/// page of its own.
pub(crate) const PAGE_BYTES: u32 = 16 << 10;
/// Verifying reads each page more than once, and a protected one should be decrypted only once.
const PROTECTED_CACHE_KIB: i32 = 256 << 10;
/// How long to wait for another program's transaction.
const PATIENCE: Duration = Duration::from_secs(30);

/// Whether a file is opened for changing it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Access {
    /// Falls back to reading if the file is write-protected.
    ReadWrite,
    ReadOnly,
}

/// A connection that changes nothing, to a district file that may be damaged or outdated.
pub(crate) fn open_unchecked(path: &Path) -> Result<Connection> {
    check_header(path)?;
    connect(path, Access::ReadOnly, Key::of(path)?.as_ref())
}

/// A connection that changes nothing, if the file is of an older format version.
pub(crate) fn open_if_outdated(path: &Path) -> Result<Option<Connection>> {
    let connection = open_unchecked(path)?;
    // Opening says what else is wrong.
    let is_due = version(&connection).is_ok_and(is_outdated);
    Ok(is_due.then_some(connection))
}

/// Says in SQLite's header that this is a district file of the newest format.
pub(crate) fn mark_as_current(sql: &Connection) -> Result<()> {
    sql.pragma_update(None, "application_id", APPLICATION_ID)?;
    Ok(sql.pragma_update(None, "user_version", newest_version())?)
}

pub(crate) fn is_read_only(connection: &Connection) -> bool {
    let query_only = connection.pragma_query_value(None, "query_only", |row| row.get(0));
    connection.is_readonly(MAIN_DB).unwrap_or(true) || query_only.unwrap_or(true)
}

pub(crate) fn has_checksums(connection: &Connection) -> Result<bool> {
    Ok(version(connection)? >= FIRST_VERSION_WITH_CHECKSUMS)
}

/// An empty file beside `target`, for its owner only, that is deleted unless it is persisted.
pub(crate) fn unfinished_beside(target: &Path) -> Result<TempPath> {
    let unfinished = tempfile::Builder::new()
        .prefix(".alarmwart-")
        .tempfile_in(folder_of(target));
    // The error's own text would name the temporary file.
    let unfinished = unfinished.map_err(|source| io_error(target, source.kind().into()))?;
    Ok(unfinished.into_temp_path())
}

/// Makes a new name survive a power cut. Windows and some network drives cannot do it.
pub(crate) fn sync_name(path: &Path) {
    let _ = File::open(folder_of(path)).and_then(|folder| folder.sync_all());
}

fn folder_of(path: &Path) -> &Path {
    match path.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    }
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

/// Connects to a file without checking it.
///
/// The rollback journal stays the default: WAL fails on network shares, and leaves side files that
/// a copy misses.
pub(crate) fn connect(path: &Path, access: Access, key: Option<&Key>) -> Result<Connection> {
    let connection = connect_bare(path, key)?;
    configure(&connection)?;
    if key.is_some() {
        connection.pragma_update(None, "cache_size", -PROTECTED_CACHE_KIB)?;
    }
    connection.pragma_update(None, "query_only", access == Access::ReadOnly)?;
    Ok(connection)
}

/// A connection that has not read anything yet.
pub(crate) fn connect_bare(path: &Path, key: Option<&Key>) -> Result<Connection> {
    // A reader too must be able to roll back what a killed writer left. On read-only media SQLite
    // opens read-only.
    let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    // An absolute path cannot be mistaken for a URI or for ":memory:".
    let absolute = std::path::absolute(path).map_err(|source| io_error(path, source))?;
    let connection = Connection::open_with_flags(absolute, flags)?;
    // SQLCipher would print on standard error what it also returns.
    connection.pragma_update(None, "cipher_log_level", "NONE")?;
    if key.is_some() {
        connection.pragma_update(None, "key", Key::notation(key))?;
    }
    Ok(connection)
}

pub(crate) fn connect_to_empty(path: &Path, key: Option<&Key>) -> Result<Connection> {
    let connection = connect(path, Access::ReadWrite, key)?;
    // SQLCipher's own tools open a file with nothing but its password only if it has their size.
    if key.is_none() {
        connection.pragma_update(None, "page_size", PAGE_BYTES)?;
    }
    Ok(connection)
}

/// Makes known the functions that the schema and its migrations call.
pub(crate) fn register_functions(connection: &Connection) -> Result<()> {
    checksums::register(connection)?;
    // See `migrations/03/keeping.sql`.
    let flags = FunctionFlags::SQLITE_UTF8 | FunctionFlags::SQLITE_INNOCUOUS;
    connection.create_scalar_function("needs_alarmwart_0_3", 0, flags, |_| Ok(true))?;
    Ok(())
}

pub(crate) fn configure(connection: &Connection) -> Result<()> {
    connection.busy_timeout(PATIENCE)?;
    connection.set_prepared_statement_cache_capacity(64);
    register_functions(connection)?;
    let pragmas = "
        PRAGMA foreign_keys = ON;
        PRAGMA trusted_schema = OFF;
        -- An erased name does not linger in free pages.
        PRAGMA secure_delete = ON;
        -- A commit is the deletion of the rollback journal. EXTRA waits until that is on the disk,
        -- and on macOS only fullfsync gets anything past the disk's own cache.
        PRAGMA synchronous = EXTRA;
        PRAGMA fullfsync = ON";
    let configured = connection.execute_batch(pragmas);
    configured.map_err(|error| StoreError::from(error).blaming_the_file())
}

/// Makes the file at `path` known to a connection as `source`.
pub(crate) fn attach_source(connection: &Connection, path: &Path) -> Result<()> {
    let absolute = std::path::absolute(path).map_err(|error| io_error(path, error))?;
    // The cast lets through a file name that is not UTF-8.
    let name = absolute.as_os_str().as_encoded_bytes();
    let key = Key::notation(Key::of(path)?.as_ref());
    connection.execute("ATTACH CAST(? AS TEXT) AS source KEY ?", (name, key))?;
    Ok(())
}

/// Copies the file at `path` into an empty one. Unlike [`copy_pages`], the keys may differ.
pub(crate) fn export(path: &Path, target: &Connection) -> Result<()> {
    attach_source(target, path).map_err(StoreError::blaming_the_file)?;
    let sql = target.unchecked_transaction()?;
    let exported = sql.query_row("SELECT sqlcipher_export('main', 'source')", [], |_| Ok(()));
    exported.map_err(|error| StoreError::from(error).blaming_the_file())?;
    for pragma in ["application_id", "user_version"] {
        let value: i64 = sql.pragma_query_value(Some("source"), pragma, |row| row.get(0))?;
        sql.pragma_update(None, pragma, value)?;
    }
    sql.commit()?;
    // The export writes the triggers straight into the schema's table.
    Ok(target.execute_batch("DETACH source; PRAGMA writable_schema = RESET")?)
}

/// Lets the colleagues who share a file use the one that takes its place, as far as the system allows.
pub(crate) fn copy_rights(from: &Path, to: &Path) {
    if let Ok(metadata) = fs::metadata(from) {
        #[cfg(unix)]
        {
            use std::os::unix::fs::{MetadataExt, chown};
            let _ = chown(to, None, Some(metadata.gid()));
            let _ = chown(to, Some(metadata.uid()), None);
        }
        let _ = fs::set_permissions(to, metadata.permissions());
    }
}

/// Whether the file is any SQLite database, protected districts included.
pub fn is_database(path: &Path) -> bool {
    handle::first_bytes(path).is_ok_and(|start| start == *SQLITE_HEADER) || Salt::of(path).is_some()
}

/// Looks at the first bytes without SQLite, which would put side files next to another program's
/// database.
pub(crate) fn check_header(path: &Path) -> Result<()> {
    let header: [u8; 72] = handle::first_bytes(path).map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => StoreError::Missing(path.to_owned()),
        _ => io_error(path, error),
    })?;
    if !header.starts_with(SQLITE_HEADER) && Key::of(path)?.is_some() {
        return Ok(());
    }
    let expected = SQLITE_HEADER
        .iter()
        .copied()
        .chain(APPLICATION_ID.to_be_bytes());
    let found = header[..16].iter().chain(&header[68..]);
    let differing = expected.zip(found).filter(|(byte, found)| byte != *found);
    let differing = differing.count();
    if differing > 1 {
        return Err(StoreError::Foreign(path.to_owned()));
    }
    let version = u32::from_be_bytes([header[60], header[61], header[62], header[63]]);
    check_version(path, version)?;
    // SQLite would take a flipped bit here for a file that it must not write, or must vacuum.
    let has_foreign_mode = header[18] > 2 || header[52..56] != [0; 4] || header[64..68] != [0; 4];
    if differing == 1 || has_foreign_mode {
        return Err(StoreError::Damaged("header".to_owned()));
    }
    Ok(())
}

pub(crate) fn version(connection: &Connection) -> Result<u32> {
    Ok(connection.pragma_query_value(None, "user_version", |row| row.get(0))?)
}

fn newest_version() -> u32 {
    u32::try_from(MIGRATIONS.len()).unwrap_or(u32::MAX)
}

pub(crate) fn is_outdated(version: u32) -> bool {
    version < newest_version()
}

pub(crate) fn check_version(path: &Path, found: u32) -> Result<()> {
    if found == 0 || found > newest_version() && has_flipped_version(path, found) {
        return Err(StoreError::Damaged("format version".to_owned()));
    }
    if found > newest_version() {
        return Err(StoreError::Newer {
            path: path.to_owned(),
            found,
            supported: newest_version(),
        });
    }
    Ok(())
}

/// Whether the file has the schema of one format, and that format's version with one bit flipped.
/// The version has no checksum, and only this tells its damage from another format.
pub(crate) fn has_flipped_version(path: &Path, found: u32) -> bool {
    let mut neighbours = (1..=newest_version()).filter(|known| (known ^ found).is_power_of_two());
    neighbours.any(|known| has_schema_of(path, known).unwrap_or(false))
}

fn has_schema_of(path: &Path, version: u32) -> Result<bool> {
    let empty = Connection::open_in_memory()?;
    register_functions(&empty)?;
    empty.execute_batch(&MIGRATIONS[..version as usize].concat())?;
    // A build on Windows may have had other line ends in its migrations.
    let select = "SELECT group_concat(replace(sql, char(13), '') ORDER BY name) FROM sqlite_schema";
    let schema_of = |sql: &Connection| sql.query_row(select, [], |row| row.get::<_, String>(0));
    Ok(schema_of(&empty)? == schema_of(&connect_bare(path, Key::of(path)?.as_ref())?)?)
}

pub(crate) fn check_soundness(connection: &Connection) -> Result<()> {
    let reading = connection.unchecked_transaction()?;
    if has_checksums(&reading)? {
        soundness::verify(&reading)
    } else {
        soundness::verify_structure(&reading)
    }
}

pub(crate) fn copy_pages(source: &Connection, target: &mut Connection) -> Result<()> {
    match Backup::new(source, target)?.step(-1)? {
        StepResult::Done => Ok(()),
        _ => Err(StoreError::Busy),
    }
}

/// Deletes the copy that a killed change of the password has left. It may be unprotected.
pub(crate) fn remove_unfinished_copy(path: &Path) {
    let copy = unfinished_copy(&path.canonicalize().unwrap_or_else(|_| path.to_owned()));
    let _ = fs::remove_file(copy);
}

pub(crate) fn unfinished_copy(path: &Path) -> PathBuf {
    let name = path.file_name().unwrap_or_default().display();
    path.with_file_name(format!(".{name}.unfinished"))
}
