//! Conflicts in words, complete enough to be decided from a terminal.

use jiff::tz::TimeZone;
use serde_json::Value;

use super::{Author, Conflict, ConflictKind};
use crate::plan::{Erasure, RecordKind, field_label};
use crate::text;
use crate::text::Text;

/// A municipality's outline would fill the screen.
const LONGEST_VALUE: usize = 200;

impl Conflict {
    /// Names the record and says what each side did.
    pub fn text(&self) -> Text {
        let record = &self.record;
        let kind = record.kind();
        match &self.kind {
            ConflictKind::Field {
                field,
                mine,
                theirs,
            } => {
                let difference = difference(kind, field, mine, theirs);
                text!("merge-conflict-field", record, difference)
            }
            ConflictKind::Record { mine, theirs } => {
                let differences = differences(kind, mine, theirs);
                text!("merge-conflict-record", record, differences)
            }
            ConflictKind::BothAdded { mine, theirs } => {
                let differences = differences(kind, mine, theirs);
                text!("merge-conflict-both-added", record, differences)
            }
            ConflictKind::Namesakes {
                taken_id: Some(id), ..
            } => text!("merge-conflict-id-taken", record, id),
            ConflictKind::Namesakes {
                mine,
                theirs,
                new_id,
                taken_id: None,
            } => {
                let differences = differences(kind, mine, theirs);
                text!("merge-conflict-namesakes", record, differences, new_id)
            }
            ConflictKind::Renamed { theirs } => {
                let theirs = theirs.to_string();
                text!("merge-conflict-renamed", record, theirs)
            }
            ConflictKind::Deleted { by } => text!("merge-conflict-deleted", record, by = by.code()),
            ConflictKind::InUse { by, users, more } => {
                text!("merge-conflict-in-use", record, by = by.code(), users, more)
            }
        }
    }

    /// Like [`text`](Self::text), and says who changed each side and when.
    pub fn text_in(&self, zone: &TimeZone) -> Text {
        let [is_mine_erased, is_theirs_erased] = match &self.kind {
            ConflictKind::Field {
                field,
                mine,
                theirs,
            } => [mine, theirs].map(|value| Erasure::may_have_left(field, value)),
            _ => [false; 2],
        };
        text!(
            "merge-conflict-with-authors",
            conflict = self.text(),
            mine = author(self.my_author.as_ref(), is_mine_erased, zone),
            theirs = author(self.their_author.as_ref(), is_theirs_erased, zone)
        )
    }
}

/// An erasure is nobody's edit, so it has no author.
fn author(author: Option<&Author>, is_erased: bool, zone: &TimeZone) -> Text {
    match author {
        Some(Author { who, at }) => text!("merge-author", who, when = at.text_in(zone)),
        None if is_erased => text!("merge-author-erasure"),
        None => text!("merge-author-unknown"),
    }
}

/// Of two whole records.
fn differences(kind: RecordKind, mine: &Value, theirs: &Value) -> Text {
    let mut fields: Vec<&String> = Vec::new();
    for (field, _) in [mine, theirs]
        .into_iter()
        .filter_map(Value::as_object)
        .flatten()
    {
        if mine[field] != theirs[field] && !fields.contains(&field) {
            fields.push(field);
        }
    }
    let each = fields
        .into_iter()
        .map(|field| difference(kind, field, &mine[field], &theirs[field]));
    each.reduce(|first, second| text!("merge-differences", first, second))
        .unwrap_or_else(|| text!("merge-no-difference"))
}

fn difference(kind: RecordKind, path: &str, mine: &Value, theirs: &Value) -> Text {
    text!(
        "merge-difference",
        field = field_label(kind, path).unwrap_or_else(|| Text::verbatim(path)),
        mine = value(mine),
        theirs = value(theirs)
    )
}

fn value(value: &Value) -> Text {
    match value {
        Value::Null => text!("merge-value-empty"),
        Value::Bool(yes) => (*yes).into(),
        Value::String(words) => text!("merge-value-words", words = shortened(words)),
        _ => Text::verbatim(shortened(&value.to_string())),
    }
}

fn shortened(words: &str) -> String {
    match words.char_indices().nth(LONGEST_VALUE) {
        Some((end, _)) => format!("{}…", &words[..end]),
        None => words.to_owned(),
    }
}
