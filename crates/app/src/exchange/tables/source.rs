//! Where the table of an import comes from: a file, the clipboard, or several files.

use std::fs;
use std::path::{Path, PathBuf};

use alarmwart_core::text;
use alarmwart_core::text::{Text, natural};
use alarmwart_exchange::import::Content;
use alarmwart_exchange::{TableKind, sheet};
use serde::Deserialize;
use ts_rs::TS;

use crate::{Error, Result, files};

const MOST_FILES: usize = 5000;

#[derive(Clone, Debug, Deserialize, TS)]
#[serde(rename_all = "lowercase")]
#[ts(rename = "TableSource")]
pub enum Source {
    File(PathBuf),
    Pasted(String),
    /// They are imported as one. A folder stands for the spreadsheets in it.
    Files(Vec<PathBuf>),
}

impl Source {
    /// Returns what the history and messages call it, and its content.
    pub(super) fn read(&self, kind: TableKind) -> Result<(Text, Content)> {
        let (name, bytes) = match self {
            Self::File(path) => (
                Text::verbatim(name_of(path)),
                files::read(path, sheet::MAX_BYTES)?,
            ),
            Self::Pasted(pasted) => (text!("import-pasted"), pasted.clone().into_bytes()),
            Self::Files(paths) => {
                let mut contents = Vec::new();
                for (name, bytes) in read_all(paths)? {
                    contents.push((name, Content::read(&bytes, kind)));
                }
                let name = text!("import-files", count = contents.len());
                return Ok((name, Content::several(contents)));
            }
        };
        let content = Content::read(&bytes, kind).map_err(|cause| bad_table(&name, cause))?;
        Ok((name, content))
    }
}

pub(super) fn bad_table(name: &Text, cause: Text) -> Error {
    Error::bad_input(text!("file-at", path = name, cause))
}

fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or_default().display().to_string()
}

/// Together they may be as large as a single table.
fn read_all(paths: &[PathBuf]) -> Result<Vec<(String, Vec<u8>)>> {
    let mut files = Vec::new();
    let mut size = 0;
    for path in paths.iter().flat_map(|path| spreadsheets_at(path)) {
        let bytes = files::read(&path, sheet::MAX_BYTES)?;
        size += bytes.len() as u64;
        if files.len() == MOST_FILES || size > sheet::MAX_BYTES {
            let (count, limit) = (MOST_FILES, sheet::MAX_BYTES / files::MIB);
            return Err(Error::bad_input(text!(
                "import-too-many-files",
                count,
                limit
            )));
        }
        files.push((name_of(&path), bytes));
    }
    if files.is_empty() {
        return Err(Error::bad_input(text!("import-no-files", paths)));
    }
    Ok(files)
}

/// Returns the spreadsheets in a folder, or else the path itself.
fn spreadsheets_at(path: &Path) -> Vec<PathBuf> {
    let Ok(entries) = fs::read_dir(path) else {
        return vec![path.to_owned()];
    };
    let mut paths = Vec::from_iter(entries.flatten().map(|entry| entry.path()));
    paths.retain(|path| is_spreadsheet(path));
    paths.sort_by_cached_key(|path| natural(&name_of(path)));
    paths
}

/// Excel and LibreOffice keep a hidden lock file beside a workbook that is open.
fn is_spreadsheet(path: &Path) -> bool {
    let name = name_of(path).to_lowercase();
    let mut endings = [".xlsx", ".xls", ".ods", ".csv", ".tsv"].into_iter();
    !name.starts_with(['~', '.']) && endings.any(|ending| name.ends_with(ending))
}
