//! The operating system's errors in the reader's language. Rust gives them only in English.

use std::io::{self, ErrorKind};

use super::Text;
use crate::text;

/// Returns why a file could not be read or written, as the end of a sentence.
///
/// It never names a path, since that may be a temporary file's.
pub fn io_cause(error: &io::Error) -> Text {
    match error.kind() {
        ErrorKind::NotFound | ErrorKind::NotADirectory => text!("io-not-found"),
        ErrorKind::PermissionDenied => text!("io-forbidden"),
        ErrorKind::IsADirectory => text!("io-is-folder"),
        ErrorKind::AlreadyExists => text!("io-exists"),
        ErrorKind::ReadOnlyFilesystem => text!("io-read-only"),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => text!("io-full"),
        ErrorKind::FileTooLarge => text!("io-too-large"),
        ErrorKind::ResourceBusy => text!("io-busy"),
        ErrorKind::InvalidFilename | ErrorKind::InvalidInput => text!("io-bad-name"),
        ErrorKind::TimedOut
        | ErrorKind::HostUnreachable
        | ErrorKind::NetworkUnreachable
        | ErrorKind::NetworkDown
        | ErrorKind::StaleNetworkFileHandle => text!("io-unreachable"),
        kind => {
            let of_system = error.raw_os_error().map(io::Error::from_raw_os_error);
            let detail = of_system.unwrap_or_else(|| kind.into()).to_string();
            text!("io-other", detail)
        }
    }
}
