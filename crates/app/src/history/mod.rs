//! A district's past: the changes to its plan, its backups, and keeping all that from others.

pub mod backups;
mod changes;
pub mod erasing;
mod losses;
pub mod protection;
mod salvage;

#[allow(deprecated)]
pub use crate::renamed::in_history::Standing;
pub use alarmwart_store::{Action, Change, ChangeId, ChangeState, Place};
pub use changes::{ChangedRecord, EntryKind, LastEntry, UndoOutcome};
pub use changes::{details, last_entry, list, redo, undo, undo_or_ask};
pub use erasing::erase_holder;
