//! Automatic backups of the district file.

use alarmwart_store::Store;

/// Runs before every transaction.
pub(crate) fn before_write(_store: &mut Store) {}

/// Runs after a holder's name was erased from the district file.
pub(crate) fn after_erasing(_store: &mut Store, _holder: &alarmwart_core::types::Note) -> crate::Result<()> {
    Ok(())
}
