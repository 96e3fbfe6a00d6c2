//! Finds in the history where a pager got another serial number or ISSI.

use alarmwart_core::parameters::PagerDevice;
use alarmwart_core::plan::Record;
use alarmwart_core::types::{Moment, Name};
use rusqlite::params_from_iter;

use crate::tables::{Cursor, row};
use crate::{Result, Store};

/// A pager whose serial number or ISSI was changed.
pub struct ReplacedPager {
    pub id: Name,
    pub at: Moment,
    /// The serial number and the ISSI that it had before.
    pub device: PagerDevice,
}

impl Store {
    /// The replacements after `since` that were not undone, oldest first.
    pub fn replaced_pagers(&self, since: Moment) -> Result<Vec<ReplacedPager>> {
        let mut select = self.connection.prepare_cached(
            "SELECT key, at, before FROM change JOIN changed_record ON change = change.id
            WHERE at > ? AND standing = 'applied' AND kind = 'pager'
                AND before IS NOT NULL AND after IS NOT NULL
                AND (before ->> '$.value.serial' IS NOT after ->> '$.value.serial'
                    OR before ->> '$.value.issi' IS NOT after ->> '$.value.issi')
            ORDER BY change.id",
        )?;
        let mut rows = select.query(params_from_iter(row![&since]))?;
        let mut replaced = Vec::new();
        while let Some(row) = rows.next()? {
            let mut row = Cursor::new(row);
            let (id, at) = (row.read()?, row.read()?);
            if let Record::Pager(before) = row.read()? {
                let device = PagerDevice::of(&before);
                replaced.push(ReplacedPager { id, at, device });
            }
        }
        Ok(replaced)
    }
}
