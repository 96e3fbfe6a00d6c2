//! A district's past.

mod backups;
mod changes;
mod erasing;
mod protect;

crate::command::commands! {
    changes { History, Undo, Redo }
    erasing { EraseHolder, EraseText, EraseAttachment }
    backups { Backups }
    protect { Protect }
}
