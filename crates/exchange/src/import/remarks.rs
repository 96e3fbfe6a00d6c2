//! Says one thing about many rows in one line.

use alarmwart_core::text;
use alarmwart_core::text::Text;

const RUNS_LISTED: usize = 40;

#[derive(Default)]
pub(crate) struct Remarks(Vec<Remark>);

struct Remark {
    cause: Text,
    rows: Vec<usize>,
}

impl Remarks {
    /// A cause quotes no cell, so that there are few of them.
    pub fn add(&mut self, cause: Text, rows: impl IntoIterator<Item = usize>) {
        let mut rows = rows.into_iter().peekable();
        match self.0.iter_mut().find(|remark| remark.cause == cause) {
            Some(remark) => remark.rows.extend(rows),
            None if rows.peek().is_some() => self.0.push(Remark {
                cause,
                rows: rows.collect(),
            }),
            None => {}
        }
    }

    pub fn into_texts(self) -> impl Iterator<Item = Text> {
        self.0.into_iter().map(|Remark { cause, mut rows }| {
            rows.dedup();
            text!("import-rows", count = rows.len(), rows = runs(&rows), cause)
        })
    }
}

/// `3, 7–9`
fn runs(rows: &[usize]) -> String {
    let mut written = Vec::new();
    for run in rows.chunk_by(|row, next| row + 1 == *next) {
        if written.len() == RUNS_LISTED {
            written.push("…".to_owned());
            break;
        }
        written.push(match run {
            [first, .., last] => format!("{first}–{last}"),
            _ => run[0].to_string(),
        });
    }
    written.join(", ")
}

pub(crate) fn in_sheet(sheet: Option<&str>, note: Text) -> Text {
    match sheet {
        Some(sheet) => text!("import-in-sheet", sheet, note),
        None => note,
    }
}
