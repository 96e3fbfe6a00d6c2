//! Looks at a district file without SQLite, and without costing SQLite its locks.
//!
//! On Unix, closing any descriptor of a file drops all locks that the process holds on it. So each
//! open district keeps one descriptor, and every look at that file goes through it.

use std::fs::{self, File, Metadata};
use std::io::{self, Read, Seek};
use std::path::Path;
use std::sync::{Mutex, MutexGuard, PoisonError};

/// Tells one file from another, whatever their paths are.
type FileId = (u64, u64);

struct Held {
    id: FileId,
    file: File,
    handles: usize,
}

static HELD: Mutex<Vec<Held>> = Mutex::new(Vec::new());

/// Must be dropped after the connections to its file.
pub(crate) struct Handle(Option<FileId>);

impl Handle {
    pub fn open(path: &Path) -> io::Result<Self> {
        let mut all = held();
        let Some(id) = id_of(&fs::metadata(path)?) else {
            return Ok(Self(None));
        };
        match all.iter_mut().find(|held| held.id == id) {
            Some(held) => held.handles += 1,
            None => {
                let file = File::open(path)?;
                all.push(Held {
                    id,
                    file,
                    handles: 1,
                });
            }
        }
        Ok(Self(Some(id)))
    }

    /// Whether `path` leads to another file now.
    pub fn is_replaced_at(&self, path: &Path) -> bool {
        self.0.is_some() && fs::metadata(path).is_ok_and(|found| id_of(&found) != self.0)
    }
}

impl Drop for Handle {
    fn drop(&mut self) {
        held().retain_mut(|held| {
            held.handles -= usize::from(Some(held.id) == self.0);
            held.handles > 0
        });
    }
}

/// The first bytes of a file, filled up with zeros.
pub(crate) fn first_bytes<const COUNT: usize>(path: &Path) -> io::Result<[u8; COUNT]> {
    let metadata = fs::metadata(path)?;
    let mut bytes = [0; COUNT];
    // Reading a pipe would wait, and take its content away.
    if !metadata.is_file() && !metadata.is_dir() {
        return Ok(bytes);
    }
    look_at(path, |mut file| {
        file.rewind()?;
        io::copy(&mut file.take(COUNT as u64), &mut &mut bytes[..])
    })?;
    Ok(bytes)
}

/// Lets `read` have the file, at any position.
pub(crate) fn look_at<T>(path: &Path, read: impl FnOnce(&File) -> io::Result<T>) -> io::Result<T> {
    let (id, all) = (id_of(&fs::metadata(path)?), held());
    match all.iter().find(|held| Some(held.id) == id) {
        Some(held) => read(&held.file),
        None => read(&File::open(path)?),
    }
}

fn held() -> MutexGuard<'static, Vec<Held>> {
    HELD.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(unix)]
fn id_of(metadata: &Metadata) -> Option<FileId> {
    use std::os::unix::fs::MetadataExt;

    Some((metadata.dev(), metadata.ino()))
}

/// On Windows a lock belongs to its descriptor, and a file that is open cannot be replaced.
#[cfg(not(unix))]
fn id_of(_: &Metadata) -> Option<FileId> {
    None
}
