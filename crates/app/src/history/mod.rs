//! A district's past: the changes to its plan, and its backups.

pub mod backups;
mod changes;

#[allow(deprecated)]
pub use crate::renamed::in_history::Standing;
pub use alarmwart_store::{Action, Change, ChangeId, ChangeState};
pub use changes::{ChangedRecord, details, erase_holder, list, redo, undo};
