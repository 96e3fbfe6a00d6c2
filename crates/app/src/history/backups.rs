//! Lists a district's backups, and goes back to one.

use std::path::Path;

use alarmwart_core::text;
use alarmwart_store::{Access, Store};

use crate::district::backups::target;
pub use crate::district::backups::{Backup, Reason, list};
use crate::{Error, OpenDistrict, Result};

/// Puts the district back to a backup. What it holds now is backed up first.
pub fn restore(district: &OpenDistrict, backup: &Path) -> Result<()> {
    let source = Store::open(backup, Access::ReadOnly)?;
    district.read(|store| {
        if source.uid()? != store.uid()? {
            return Err(Error::bad_input(text!(
                "backup-other-district",
                path = backup
            )));
        }
        store.copy_to(&target(store.path(), Reason::Restore))?;
        Ok(store.restore_from(&source)?)
    })
}
