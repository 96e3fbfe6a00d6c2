//! Recognising a district file, and connecting to it. One that is refused is left as it was.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::time::Duration;

use rusqlite::backup::{Backup, StepResult};
use rusqlite::{Connection, MAIN_DB, OpenFlags};
use tempfile::TempPath;

use crate::{Result, StoreError, checksums, soundness};

const SQLITE_HEADER: &[u8; 16] = b"SQLite format 3\0";
/// "ALWT", in SQLite's header.
const APPLICATION_ID: u32 = 0x414C_5754;
/// A file's format version is the number of these that it has been through. Version 0.N
/// of the program writes format N.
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
    ),
];
const FIRST_VERSION_WITH_CHECKSUMS: u32 = 2;
/// The page size of new files. With SQLite's default, a siren with its forms spills over into a
/// page of its own.
const PAGE_BYTES: i32 = 16 << 10;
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
    connect(path, Access::ReadOnly)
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
pub(crate) fn connect(path: &Path, access: Access) -> Result<Connection> {
    // A reader too must be able to roll back what a killed writer left. On read-only media SQLite
    // opens read-only.
    let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    // An absolute path cannot be mistaken for a URI or for ":memory:".
    let absolute = std::path::absolute(path).map_err(|source| io_error(path, source))?;
    let connection = Connection::open_with_flags(absolute, flags)?;
    configure(&connection)?;
    connection.pragma_update(None, "query_only", access == Access::ReadOnly)?;
    Ok(connection)
}

pub(crate) fn connect_to_empty(path: &Path) -> Result<Connection> {
    let connection = connect(path, Access::ReadWrite)?;
    connection.pragma_update(None, "page_size", PAGE_BYTES)?;
    Ok(connection)
}

pub(crate) fn configure(connection: &Connection) -> Result<()> {
    connection.busy_timeout(PATIENCE)?;
    connection.set_prepared_statement_cache_capacity(64);
    checksums::register(connection)?;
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

/// Looks at the first bytes without SQLite, which would put side files next to another program's
/// database.
pub(crate) fn check_header(path: &Path) -> Result<()> {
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
    let expected = SQLITE_HEADER
        .iter()
        .copied()
        .chain(APPLICATION_ID.to_be_bytes());
    let found = header[..16].iter().chain(&header[68..]);
    match expected
        .zip(found)
        .filter(|(byte, found)| byte != *found)
        .count()
    {
        0 => {}
        1 => return Err(StoreError::Damaged("header".to_owned())),
        _ => return Err(StoreError::Foreign(path.to_owned())),
    }
    let version = u32::from_be_bytes([header[60], header[61], header[62], header[63]]);
    check_version(path, version)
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
    match found {
        0 => Err(StoreError::Damaged("no format version".to_owned())),
        _ if found > newest_version() => Err(StoreError::Newer {
            path: path.to_owned(),
            found,
            supported: newest_version(),
        }),
        _ => Ok(()),
    }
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
