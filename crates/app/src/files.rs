//! Reading and writing users' files.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use alarmwart_core::text;

use crate::{Error, Result};

pub const MIB: u64 = 1 << 20;

/// Refuses a file of more than `limit` bytes without reading it.
pub fn read(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let failed = |error: io::Error| match error.kind() {
        io::ErrorKind::NotFound => Error::bad_input(text!("store-missing", path)),
        _ => Error::bad_input(text!("file-unreadable", path, detail = error.to_string())),
    };
    let too_large = || Error::bad_input(text!("file-too-large", path, limit = limit.div_ceil(MIB)));
    let file = File::open(path).map_err(failed)?;
    if file.metadata().map_err(failed)?.len() > limit {
        return Err(too_large());
    }
    // A pipe has no length.
    let mut bytes = Vec::new();
    let length = file
        .take(limit + 1)
        .read_to_end(&mut bytes)
        .map_err(failed)?;
    if length as u64 > limit {
        Err(too_large())
    } else {
        Ok(bytes)
    }
}

/// Reads text as editors on Windows save it: UTF-8, UTF-16 with its mark, or else Windows-1252.
pub fn read_text(path: &Path, limit: u64) -> Result<String> {
    let bytes = read(path, limit)?;
    let unmarked = if str::from_utf8(&bytes).is_ok() {
        encoding_rs::UTF_8
    } else {
        encoding_rs::WINDOWS_1252
    };
    match unmarked.decode(&bytes) {
        (text, _, false) => Ok(text.into_owned()),
        (_, encoding, true) => Err(Error::bad_input(text!(
            "file-encoding",
            path,
            encoding = encoding.name()
        ))),
    }
}

/// Excel for Mac ends lines with a carriage return alone.
pub(crate) fn with_newlines(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// Replaces `path` whole or not at all, readable by its owner only. It never replaces a district file.
pub fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    let mut start = [0; 16];
    if File::open(path)
        .and_then(|mut file| file.read_exact(&mut start))
        .is_ok()
        && start == *b"SQLite format 3\0"
    {
        return Err(Error::bad_input(text!("file-is-database", path)));
    }
    let folder = path
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."));
    let written = tempfile::NamedTempFile::new_in(folder).and_then(|mut unfinished| {
        unfinished.write_all(bytes)?;
        unfinished.as_file().sync_all()?;
        Ok(unfinished.persist(path)?)
    });
    written.map(drop).map_err(|error| {
        Error::bad_input(text!(
            "file-unwritable",
            path,
            detail = error.kind().to_string()
        ))
    })
}

/// Creates a folder that only its owner can enter.
pub(crate) fn create_private_folder(path: &Path) -> std::io::Result<()> {
    let mut builder = std::fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(path)
}

/// The files in a folder whose names start with `prefix`, the last by name first.
pub(crate) fn newest_first(folder: &Path, prefix: &str) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).into_iter().flatten().flatten();
    let mut paths: Vec<_> = entries
        .filter(|entry| entry.file_name().to_string_lossy().starts_with(prefix))
        .map(|entry| entry.path())
        .collect();
    paths.sort_by(|a, b| b.cmp(a));
    paths
}

/// Deletes all but the first `count` of [`newest_first`]. A file that cannot be deleted stays.
pub(crate) fn keep_newest(folder: &Path, prefix: &str, count: usize) {
    for path in newest_first(folder, prefix).into_iter().skip(count) {
        let _ = std::fs::remove_file(path);
    }
}
