//! What the history says of one step.

use alarmwart_core::text::Text;
use alarmwart_core::types::Moment;
use serde::Serialize;
use ts_rs::TS;

/// The number of a step in the history.
pub type ChangeId = i64;

alarmwart_core::coded_enum! {
    /// What kind of step it was.
    #[ts(rename = "ChangeAction")]
    pub enum Action as "change-action" {
        Create = "create",
        Edit = "edit",
        Undo = "undo",
        Redo = "redo",
        /// A text or an attachment was erased. This cannot be undone.
        Erase = "erase",
    }
}

alarmwart_core::coded_enum! {
    /// Whether an edit still holds.
    pub enum ChangeState as "change-standing" {
        Applied = "applied",
        /// It can be redone.
        Undone = "undone",
        /// It was undone, and then another edit was made.
        Discarded = "discarded",
    }
}

/// One step of the history.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Change {
    pub id: ChangeId,
    pub at: Moment,
    pub who: String,
    /// An undo or a redo has the label of its edit.
    pub label: Text,
    pub action: Action,
    /// Only an edit has one.
    pub standing: Option<ChangeState>,
    /// How many records it touched.
    pub records: u32,
}

/// The labels of the edits that undo and redo would act on.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct UndoState {
    pub undo: Option<Text>,
    pub redo: Option<Text>,
}
