use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::is_default;
use crate::plan::Keyed;
use crate::types::{Name, Note};

/// Somebody else's blank form, with the fields that the user has placed on it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(rename = "StoredForm")]
pub struct Form {
    pub name: Name,
    /// The kind of export whose rows fill it, as `--as` names that.
    pub rows: Name,
    /// It is filled once for each row, and not as a list.
    pub each: bool,
    pub file_name: Name,
    /// The id under which the district file keeps the blank form.
    pub attachment: Name,
    #[serde(default, skip_serializing_if = "is_default")]
    #[ts(as = "Option<Vec<FormCell>>", optional)]
    pub cells: Vec<FormCell>,
}

/// What a cell of a form is to hold, as if it had been typed into the blank form.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
pub struct FormCell {
    /// Such as `B4`, or `Blatt 2!B4` in a workbook with several sheets.
    pub cell: Name,
    /// With fields in braces, such as `{ISSI}`.
    pub text: Note,
}

impl Keyed for Form {
    type Key = Name;

    fn key(&self) -> Name {
        self.name.clone()
    }
}
