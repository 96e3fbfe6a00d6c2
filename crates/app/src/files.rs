//! Reading and writing users' files.
//!
//! An output is written under a temporary name and then renamed, so that a full disk or a crash
//! leaves the old file and never half of a new one.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};

use alarmwart_core::text;
use alarmwart_core::text::io_cause;

use crate::{Error, Result};

pub const MIB: u64 = 1 << 20;

/// Refuses a file of more than `limit` bytes without reading it.
pub fn read(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let file = open_within(path, limit)?;
    // A pipe has no length, so what arrives is counted too.
    let mut bytes = Vec::new();
    file.take(limit + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| unreadable(path, &error))?;
    if bytes.len() as u64 > limit {
        return Err(too_large(path, limit));
    }
    Ok(bytes)
}

/// Opens a file, unless it is known to have more than `limit` bytes.
pub(crate) fn open_within(path: &Path, limit: u64) -> Result<File> {
    let file = open(path)?;
    let metadata = file.metadata().map_err(|error| unreadable(path, &error))?;
    if metadata.len() > limit {
        return Err(too_large(path, limit));
    }
    Ok(file)
}

/// For input that is too large to be held in memory.
pub(crate) fn open(path: &Path) -> Result<File> {
    if path.is_dir() {
        return Err(unreadable(path, &io::ErrorKind::IsADirectory.into()));
    }
    File::open(path).map_err(|error| unreadable(path, &error))
}

/// Reads text as editors on Windows save it: UTF-8, UTF-16 with its mark, or else Windows-1252.
pub fn read_text(path: &Path, limit: u64) -> Result<String> {
    let bytes = read(path, limit)?;
    let without_mark = if str::from_utf8(&bytes).is_ok() {
        encoding_rs::UTF_8
    } else {
        encoding_rs::WINDOWS_1252
    };
    let (text, encoding, is_malformed) = without_mark.decode(&bytes);
    if is_malformed {
        let encoding = encoding.name();
        return Err(Error::bad_input(text!("file-encoding", path, encoding)));
    }
    Ok(text.into_owned())
}

/// Excel for Mac ends lines with a carriage return alone.
pub(crate) fn with_newlines(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// Refuses an `output` that is `input` under whatever name.
pub fn check_apart(output: &Path, input: &Path) -> Result<()> {
    if is_same(output, input) {
        return Err(Error::bad_input(text!("file-is-input", path = output)));
    }
    Ok(())
}

pub(crate) fn is_same(first: &Path, second: &Path) -> bool {
    match (first.canonicalize(), second.canonicalize()) {
        (Ok(first), Ok(second)) => first == second,
        _ => false,
    }
}

/// Replaces `path` whole or not at all, readable by its owner only. It never replaces a district
/// file.
pub fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    write_with(path, |output| {
        output
            .write_all(bytes)
            .map_err(|error| unwritable(path, &error))
    })
}

/// Like [`write`], for content that is too large to be held in memory.
pub(crate) fn write_with(
    path: &Path,
    fill: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    // A pipe or a device has no content to keep, and must not be replaced by a file.
    if fs::metadata(path).is_ok_and(|metadata| !metadata.is_file()) {
        let stream = File::options().write(true).open(path);
        let stream = stream.map_err(|error| unwritable(path, &error))?;
        return fill_buffered(path, &stream, fill);
    }
    if alarmwart_store::is_database(path) {
        return Err(Error::bad_input(text!("file-is-database", path)));
    }
    // A symbolic link stays one: the file that it points to is replaced.
    let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let unfinished = tempfile::NamedTempFile::new_in(folder_of(&target))
        .map_err(|error| unwritable(path, &error))?;
    fill_buffered(path, unfinished.as_file(), fill)?;
    put_in_place(unfinished, &target).map_err(|error| unwritable(path, &error))
}

fn fill_buffered(
    path: &Path,
    file: &File,
    fill: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    let mut output = BufWriter::new(file);
    fill(&mut output)?;
    output.flush().map_err(|error| unwritable(path, &error))
}

fn put_in_place(finished: tempfile::NamedTempFile, target: &Path) -> io::Result<()> {
    finished.as_file().sync_all()?;
    finished.persist(target)?;
    sync_name(target);
    Ok(())
}

/// Makes a new name survive a power cut. Windows and some network drives cannot do it.
pub(crate) fn sync_name(path: &Path) {
    let _ = File::open(folder_of(path)).and_then(|folder| folder.sync_all());
}

pub(crate) fn folder_of(path: &Path) -> &Path {
    match path.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    }
}

/// The same for every way to spell a path, whether the file exists or not.
pub(crate) fn resolved(path: &Path) -> PathBuf {
    path.canonicalize()
        .unwrap_or_else(|_| in_resolved_folder(path))
}

pub(crate) fn in_resolved_folder(path: &Path) -> PathBuf {
    let absolute = std::path::absolute(path).unwrap_or_default();
    let folder = absolute
        .parent()
        .and_then(|folder| folder.canonicalize().ok());
    folder
        .unwrap_or_default()
        .join(path.file_name().unwrap_or_default())
}

pub(crate) fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

/// Deletes a file or a whole folder. One that is gone already is no error.
pub(crate) fn remove(path: &Path) -> Result<()> {
    let removed = if path.is_dir() {
        fs::remove_dir_all(path)
    } else {
        fs::remove_file(path)
    };
    match removed {
        Err(error) if error.kind() != io::ErrorKind::NotFound => Err(unwritable(path, &error)),
        _ => Ok(()),
    }
}

fn unreadable(path: &Path, error: &io::Error) -> Error {
    Error::bad_input(match error.kind() {
        io::ErrorKind::NotFound => text!("store-missing", path),
        _ => text!("file-unreadable", path, cause = io_cause(error)),
    })
}

pub(crate) fn unwritable(path: &Path, error: &io::Error) -> Error {
    if is_in_use(path, error) {
        return Error::bad_input(text!("file-in-use", path));
    }
    Error::bad_input(text!("file-unwritable", path, cause = io_cause(error)))
}

/// Windows refuses to replace a file that Excel or a PDF viewer has open. It reports that as a
/// violation of sharing or of a lock, or just as it reports a missing right.
fn is_in_use(path: &Path, error: &io::Error) -> bool {
    const SHARING_VIOLATION: i32 = 32;
    const LOCK_VIOLATION: i32 = 33;
    let is_locked = matches!(
        error.raw_os_error(),
        Some(SHARING_VIOLATION | LOCK_VIOLATION)
    );
    let is_denied = error.kind() == io::ErrorKind::PermissionDenied && path.is_file();
    error.kind() == io::ErrorKind::ResourceBusy || (cfg!(windows) && (is_locked || is_denied))
}

fn too_large(path: &Path, limit: u64) -> Error {
    Error::bad_input(text!("file-too-large", path, limit = limit.div_ceil(MIB)))
}

pub(crate) fn is_unfit_for_name(character: char) -> bool {
    !character.is_alphanumeric() && !"-_ ".contains(character)
}

/// Returns the start of a file's name for a record with this name.
pub(crate) fn stem_for(name: &str) -> String {
    let name: String = name.chars().take(60).collect();
    // The dot in "St. Veit" starts no ending.
    let parts = name
        .split(". ")
        .map(|it| it.replace(is_unfit_for_name, "-"));
    let stem = Vec::from_iter(parts).join(". ");
    stem.trim_start_matches('.').to_owned()
}

/// Returns `name`, with a number if it is among the `used` ones, and adds it to those.
///
/// Two ids may give one name, as `A/1` and `a-1` do on Windows.
pub(crate) fn unused_name(name: &str, used: &mut BTreeSet<String>) -> String {
    let mut dots = name.match_indices('.').map(|(at, _)| at);
    let ending = dots.find(|&at| !name[at..].starts_with(". "));
    let (stem, extension) = name.split_at(ending.unwrap_or(name.len()));
    let mut candidate = name.to_owned();
    let mut number = 1;
    while !used.insert(candidate.to_lowercase()) {
        number += 1;
        candidate = format!("{stem} ({number}){extension}");
    }
    candidate
}

/// Creates a folder that only its owner can enter.
pub(crate) fn create_private_folder(path: &Path) -> io::Result<()> {
    let mut builder = fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(path)
}

/// The files in a folder whose names start with `prefix`, the last by name first.
pub(crate) fn newest_first(folder: &Path, prefix: &str) -> Vec<PathBuf> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        if entry.file_name().to_string_lossy().starts_with(prefix) {
            paths.push(entry.path());
        }
    }
    paths.sort();
    paths.reverse();
    paths
}

/// Deletes all but the first `count` of [`newest_first`]. A file that cannot be deleted stays.
pub(crate) fn keep_newest(folder: &Path, prefix: &str, count: usize) {
    for path in newest_first(folder, prefix).into_iter().skip(count) {
        let _ = fs::remove_file(path);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_that_another_program_holds_is_to_be_closed() {
        let said = |kind: io::ErrorKind| unwritable(Path::new("s.xlsx"), &kind.into()).text.id;
        assert_eq!(said(io::ErrorKind::ResourceBusy), "file-in-use");
        assert_eq!(said(io::ErrorKind::StorageFull), "file-unwritable");
    }
}
