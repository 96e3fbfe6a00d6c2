//! A district's past.

mod backups;
mod changes;

crate::command::commands! {
    changes { History, Undo, Redo, EraseHolder }
    backups { Backups }
}
