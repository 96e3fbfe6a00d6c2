//! The log and the wire trace, one file a day each.
//!
//! A wire trace holds every whitelist that was written to a controller, so the folder and its
//! files are for their owner only, like district files. While a protected district is unlocked,
//! nothing is written but the place of a panic.

use std::fs::File;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use alarmwart_store::Key;
use tracing::Level;
use tracing_subscriber::fmt::writer::OptionalWriter;

use crate::{Result, clock, files, settings};

const DAYS_KEPT: usize = 14;
const LOG_PREFIX: &str = "alarmwart.";
const WIRE_TRACE_PREFIX: &str = "wire-";

pub fn folder() -> PathBuf {
    settings::home().join("logs")
}

/// Logs at the level that `ALARMWART_LOG` names or else `info`. Panics are logged too.
///
/// Where no log can be written, as on read-only media, the program runs without.
pub fn start() {
    if prepare_folder(LOG_PREFIX).is_err() {
        return;
    }
    let level = std::env::var("ALARMWART_LOG")
        .ok()
        .and_then(|level| level.parse().ok())
        .unwrap_or(Level::INFO);
    // Opening the file for each line costs little, and lets a window that stays open change days.
    let _ = tracing_subscriber::fmt()
        .with_writer(|| {
            OptionalWriter::from(is_allowed().then(|| open_todays(LOG_PREFIX).ok()).flatten())
        })
        .with_max_level(level)
        .log_internal_errors(false)
        .try_init();
    log_panics();
}

fn log_panics() {
    let earlier_hook = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        tracing::error!(cause = ?panic.to_string(), "panic");
        if !is_allowed()
            && let (Ok(mut log), Some(place)) = (open_todays(LOG_PREFIX), panic.location())
        {
            let _ = writeln!(log, "panic at {place}");
        }
        earlier_hook(panic);
    }));
}

pub(crate) fn is_allowed() -> bool {
    !Key::is_any_known()
}

/// A line does not say which district it is about, so those of one cannot be deleted alone.
pub(crate) fn delete_all() -> Result<()> {
    files::newest_first(&folder(), "")
        .iter()
        .try_for_each(|log| files::remove(log))
}

/// Today's wire trace, open for appending.
pub(crate) fn wire_trace() -> Option<File> {
    if !is_allowed() {
        return None;
    }
    prepare_folder(WIRE_TRACE_PREFIX).ok()?;
    open_todays(WIRE_TRACE_PREFIX).ok()
}

/// Also deletes the oldest files with that prefix.
fn prepare_folder(prefix: &str) -> io::Result<()> {
    let folder = folder();
    files::create_private_folder(&folder)?;
    files::keep_newest(&folder, prefix, DAYS_KEPT);
    // Earlier releases left the folder and its files open to everyone.
    for file in files::newest_first(&folder, "") {
        shut_out_others(&file);
    }
    shut_out_others(&folder);
    Ok(())
}

fn open_todays(prefix: &str) -> io::Result<File> {
    let mut options = File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    let path = folder().join(format!("{prefix}{}.log", clock::today()));
    options.create(true).append(true).open(path)
}

#[cfg(unix)]
fn shut_out_others(path: &Path) {
    use std::fs::{self, Permissions};
    use std::os::unix::fs::PermissionsExt;

    if let Ok(metadata) = fs::symlink_metadata(path)
        && !metadata.is_symlink()
        && metadata.permissions().mode() & 0o077 != 0
    {
        let owners_rights = metadata.permissions().mode() & 0o700;
        // A file system without rights, such as a USB stick's, refuses this.
        let _ = fs::set_permissions(path, Permissions::from_mode(owners_rights));
    }
}

/// On Windows the user's data folder is private already.
#[cfg(not(unix))]
fn shut_out_others(_: &Path) {}
