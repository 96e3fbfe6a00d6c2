//! A district's past: the changes to its plan, and its backups.

pub mod backups;
mod changes;

pub use alarmwart_store::{Action, Change, ChangeId, Standing};
pub use changes::{ChangedRecord, details, erase_holder, list, redo, undo};
