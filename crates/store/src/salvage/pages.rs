//! Reads a damaged file's pages without SQLite, which needs a sound header and schema for that.
//!
//! The layout is that of <https://sqlite.org/fileformat2.html>. What is read here is only a hint,
//! which a checksum has to confirm.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;

use crate::file::io_error;
use crate::{Key, Result, handle};

/// The first byte of a page that belongs to a table or an index.
const INNER: [u8; 2] = [2, 5];
const LEAF: [u8; 2] = [10, 13];

/// A file, taken as pages of one size.
#[derive(Clone, Copy)]
pub(super) struct Pages<'a> {
    pub path: &'a Path,
    pub key: Option<&'a Key>,
    pub size: u32,
}

/// The page at which a table or an index starts.
pub(super) struct Root {
    pub number: u32,
    pub is_empty: bool,
}

impl Pages<'_> {
    pub fn count(&self) -> u32 {
        let bytes = fs::metadata(self.path).map_or(0, |file| file.len());
        u32::try_from(bytes / u64::from(self.size)).unwrap_or(u32::MAX)
    }

    /// Pages are numbered from 1. One that cannot be read is empty.
    pub fn read(&self, number: u32) -> Vec<u8> {
        let mut page = vec![0; self.size as usize];
        let start = u64::from(number.saturating_sub(1)) * u64::from(self.size);
        let read = handle::look_at(self.path, |mut file| {
            file.seek(SeekFrom::Start(start))?;
            file.read_exact(&mut page)
        });
        match (read, self.key) {
            (Err(_), _) => Vec::new(),
            (Ok(()), Some(key)) => key.decrypt_unverified(&page).unwrap_or_default(),
            (Ok(()), None) => page,
        }
    }

    /// The pages of tables and indexes that no other page leads to. The first is left out.
    pub fn roots(&self) -> Vec<Root> {
        let (mut roots, mut children) = (BTreeMap::new(), Vec::new());
        for number in 2..=self.count() {
            let page = self.read(number);
            let Some(&[kind, _, _, high, low]) = page.first_chunk() else {
                continue;
            };
            let cells = usize::from(u16::from_be_bytes([high, low]));
            if INNER.contains(&kind) {
                children.extend(children_of(&page, cells));
            }
            if INNER.contains(&kind) || LEAF.contains(&kind) {
                let is_empty = cells == 0;
                roots.insert(number, Root { number, is_empty });
            }
        }
        for child in children {
            roots.remove(&child);
        }
        roots.into_values().collect()
    }

    /// Writes all pages but the first over those of `target`.
    pub fn copy_over(&self, target: &Path) -> Result<()> {
        let first = SeekFrom::Start(self.size.into());
        let bytes = u64::from(self.count().saturating_sub(1)) * u64::from(self.size);
        let copied = handle::look_at(self.path, |mut source| {
            let mut target = File::options().write(true).open(target)?;
            source.seek(first)?;
            target.seek(first)?;
            io::copy(&mut source.take(bytes), &mut target)
        });
        copied.map(drop).map_err(|error| io_error(self.path, error))
    }
}

/// An inner page names its last child in its header, and each other child at the start of a cell.
fn children_of(page: &[u8], cells: usize) -> impl Iterator<Item = u32> {
    let (pointers, _) = page.get(12..).unwrap_or_default().as_chunks();
    let starts = pointers.iter().take(cells);
    let starts = starts.map(|&pointer| usize::from(u16::from_be_bytes(pointer)));
    let numbers = starts
        .chain([8])
        .filter_map(|start| page.get(start..)?.first_chunk());
    numbers.map(|&number| u32::from_be_bytes(number))
}

/// Whether a page of the table `checksum` has this row, even if SQLite cannot find it there.
pub(super) fn lists_sum(page: &[u8], table: &str, sum: i64) -> bool {
    // A row starts with the length of its header and the types of its two values.
    let (integer_type, width) = match sum {
        0 => (8, 0),
        1 => (9, 0),
        ..0x80 => (1, 1),
        0x80..0x8000 => (2, 2),
        0x8000..0x80_0000 => (3, 3),
        0x80_0000..0x8000_0000 => (4, 4),
        0x8000_0000..0x8000_0000_0000 => (5, 6),
        _ => (6, 8),
    };
    let text_type = u8::try_from(2 * table.len() + 13).unwrap_or_default();
    let header = [3, text_type, integer_type];
    let row = [&header, table.as_bytes(), &sum.to_be_bytes()[8 - width..]].concat();
    page.windows(row.len()).any(|found| found == row)
}
