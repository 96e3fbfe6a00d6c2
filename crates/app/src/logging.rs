//! The log file.

use std::path::PathBuf;

use tracing::Level;
use tracing_appender::rolling::{Builder, Rotation};

const DAYS_KEPT: usize = 14;

pub fn folder() -> PathBuf {
    crate::settings::home().join("logs")
}

/// Logs to one file a day, at the level that `ALARMWART_LOG` names or else `info`.
///
/// Where no log can be written, as on read-only media, the program runs without.
pub fn start() {
    if std::fs::create_dir_all(folder()).is_err() {
        return;
    }
    let level = std::env::var("ALARMWART_LOG")
        .ok()
        .and_then(|level| level.parse().ok())
        .unwrap_or(Level::INFO);
    let files = Builder::new()
        .rotation(Rotation::DAILY)
        .filename_prefix("alarmwart")
        .filename_suffix("log");
    if let Ok(files) = files.max_log_files(DAYS_KEPT).build(folder()) {
        let _ = tracing_subscriber::fmt()
            .with_writer(files)
            .with_max_level(level)
            .log_internal_errors(false)
            .try_init();
    }
}

/// Today's wire trace, open for appending. Traces older than the logs are deleted.
pub(crate) fn wire_trace() -> Option<std::fs::File> {
    let folder = folder();
    crate::files::create_private_folder(&folder).ok()?;
    crate::files::keep_newest(&folder, "wire-", DAYS_KEPT);
    let path = folder.join(format!("wire-{}.log", crate::clock::today()));
    std::fs::OpenOptions::new()
        .create(true)
        .append(true)
        .open(path)
        .ok()
}
