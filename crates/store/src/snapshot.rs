//! Reading the plan, and checking the file that it is read from.
//!
//! Opening a large district is shared between two connections, each on a core of its own. One
//! reads the pagers and the other the rest, and then both check whichever tables are left. No lock
//! is held while one waits for the other, since a waiting writer would then block both.

use alarmwart_core::plan::Plan;
use rusqlite::Connection;

use crate::soundness::{self, Progress};
use crate::{Result, checksums, tables};

/// The plan as it was in the file at one moment.
pub(crate) struct Snapshot {
    pub plan: Plan,
    /// See [`data_version`].
    pub data_version: i64,
}

/// What one of the two connections has read.
struct Part<T> {
    content: T,
    data_version: i64,
    /// These tell one state of the file from another, which the data versions of two connections
    /// do not.
    sums: Vec<i64>,
}

impl Snapshot {
    /// For a file that is known to be sound.
    pub fn read(connection: &Connection) -> Result<Self> {
        Part::read(connection, tables::read_plan).map(Part::into_snapshot)
    }

    /// `connect` gives a second connection to the same file.
    pub fn read_and_verify(
        first: &Connection,
        connect: impl FnOnce() -> Result<Connection> + Send,
    ) -> Result<Self> {
        let progress = Progress::default();
        let mut pagers = None;
        let rest = rayon::in_place_scope(|scope| {
            scope.spawn(|_| {
                pagers = Some(connect().and_then(|second| {
                    Part::read_and_verify(&second, tables::read_pagers, &progress)
                }));
            });
            Part::read_and_verify(first, tables::read_all_but_pagers, &progress)
        });
        match (rest?, pagers.transpose()?) {
            (rest, Some(pagers)) if rest.sums == pagers.sums => Ok(Self {
                plan: tables::complete(rest.content, pagers.content)?,
                data_version: rest.data_version,
            }),
            // Another program has written between the two readings, so all is done anew.
            _ => Part::read_and_verify(first, tables::read_plan, &Progress::default())
                .map(Part::into_snapshot),
        }
    }
}

impl Part<Plan> {
    fn into_snapshot(self) -> Snapshot {
        Snapshot {
            plan: self.content,
            data_version: self.data_version,
        }
    }
}

impl<T> Part<T> {
    fn read(connection: &Connection, read: fn(&Connection) -> Result<T>) -> Result<Self> {
        let reading = connection.unchecked_transaction()?;
        Ok(Self {
            data_version: data_version(&reading)?,
            sums: checksums::stored_sums(&reading)?,
            content: read(&reading)?,
        })
    }

    fn read_and_verify(
        connection: &Connection,
        read: fn(&Connection) -> Result<T>,
        progress: &Progress,
    ) -> Result<Self> {
        let part = Self::read(connection, read);
        let reading = connection.unchecked_transaction()?;
        soundness::verify_rest(&reading, progress).and(part)
    }
}

/// SQLite's count of other connections' commits.
pub(crate) fn data_version(connection: &Connection) -> Result<i64> {
    Ok(connection.pragma_query_value(None, "data_version", |row| row.get(0))?)
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use alarmwart_core::types::Moment;
    use tempfile::TempDir;

    use super::*;
    use crate::{Access, Stamp, Store, StoreError, file};

    fn create(path: &Path, plan: &Plan) -> Connection {
        let stamp = Stamp {
            who: "office".to_owned(),
            at: Moment("2026-03-12T10:00:00Z".parse().unwrap()),
        };
        Store::create::<StoreError>(path, plan.clone(), &stamp, |_| Ok(())).unwrap();
        file::connect(path, Access::ReadOnly).unwrap()
    }

    /// Two files stand for one before and after another program's edit.
    #[test]
    fn pagers_from_another_state_of_the_file_are_not_taken() {
        let folder = TempDir::new().unwrap();
        let plan = Plan::from_json(include_str!("../../../examples/by.json")).unwrap();
        let mut edited = plan.clone();
        edited.pagers.remove(plan.pagers.keys().next().unwrap());
        let first = create(&folder.path().join("before"), &plan);
        let second = create(&folder.path().join("after"), &edited);
        let snapshot = Snapshot::read_and_verify(&first, || Ok(second)).unwrap();
        assert_eq!(snapshot.plan, plan);
    }
}
