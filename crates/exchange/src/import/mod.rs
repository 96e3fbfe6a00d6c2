//! Works out what a table would change in a plan. It never guesses: a row is understood or refused.

mod areas;
mod boundaries;
mod cell;
mod layout;
mod line;
mod loops;
mod pager_loops;
mod pagers;
mod senders;
mod sirens;

use std::collections::BTreeMap;

use alarmwart_core::plan::{Plan, Record, RecordKey};
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
use alarmwart_core::types::Gssi;
pub use layout::{Layout, MappedColumn};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use self::line::Line;
use self::pager_loops::LoopIndex;
use crate::sheet::Book;
use crate::{Column, TableKind};

/// What the user says about a table beyond its kind.
#[derive(Clone, Debug, Default, Deserialize, TS)]
#[ts(rename = "ImportOptions")]
pub struct Options {
    pub sheet: Option<String>,
    /// Corrections of the detected columns, by index.
    pub columns: Vec<(usize, Column)>,
    /// The group of rows that name none.
    pub gssi: Option<Gssi>,
    /// The zone of UTM coordinates that name none.
    pub utm_zone: Option<u8>,
}

/// A row that was not understood.
#[derive(Clone, Debug, Serialize, TS)]
pub struct Refusal {
    pub row: usize,
    pub column: String,
    pub value: String,
    pub cause: Text,
}

impl Explain for Refusal {
    fn text(&self) -> Text {
        text!(
            "import-refusal",
            row = self.row,
            column = self.column,
            value = self.value,
            cause = self.cause
        )
    }
}

/// A plan with a table's good rows in it.
pub struct Imported {
    pub plan: Plan,
    /// Absent for boundaries, which are no table.
    pub layout: Option<Layout>,
    /// Rows that were understood, whether they change anything or not.
    pub accepted: usize,
    /// Rows for addresses that every device has anyway.
    pub predefined: usize,
    pub refused: Vec<Refusal>,
    pub notes: Vec<Text>,
}

/// What one row makes: its own record, and others that it needs and the plan lacks.
#[derive(Default)]
struct Made {
    record: Option<Record>,
    needs: Vec<Record>,
    note: Option<Text>,
}

impl Made {
    fn of(record: impl Into<Record>) -> Self {
        Self {
            record: Some(record.into()),
            ..Self::default()
        }
    }
}

pub fn import(
    bytes: &[u8],
    kind: TableKind,
    options: &Options,
    plan: &Plan,
) -> Result<Imported, Text> {
    let mut imported = Imported {
        plan: plan.clone(),
        layout: None,
        accepted: 0,
        predefined: 0,
        refused: Vec::new(),
        notes: Vec::new(),
    };
    match kind {
        TableKind::Boundaries => boundaries::read(bytes, options, &mut imported)?,
        TableKind::WorkList | TableKind::Addresses => {
            return Err(text!("import-export-only", kind));
        }
        _ => imported.read_table(&Book::read(bytes)?, kind, options)?,
    }
    Ok(imported)
}

impl Imported {
    fn read_table(&mut self, book: &Book, kind: TableKind, options: &Options) -> Result<(), Text> {
        let mut index = LoopIndex::of(&self.plan);
        let (layout, rows) = layout::detect(book, kind, options, &index)?;
        let mut seen = BTreeMap::<RecordKey, usize>::new();
        for row in rows.into_iter().filter(|_| layout.problem.is_none()) {
            let line = Line {
                row,
                layout: &layout,
                options,
                plan: &self.plan,
            };
            let made = match kind {
                TableKind::Loops => loops::read(&line),
                TableKind::Areas => areas::read(&line),
                TableKind::Senders => senders::read(&line),
                TableKind::Sirens => sirens::read(&line),
                _ => pagers::read(&line, &index),
            };
            let unique = made.and_then(|made| {
                let Some(record) = &made.record else {
                    return Ok(made);
                };
                let earlier = *seen.entry(record.key()).or_insert(row.number);
                let differs =
                    earlier != row.number && self.plan.get(&record.key()).as_ref() != Some(record);
                if differs {
                    Err(line.refuse_any(kind.keys(), text!("import-repeated", row = earlier)))
                } else {
                    Ok(made)
                }
            });
            match unique {
                Ok(mut made) => {
                    // It may be a footer, such as a total or a date, that has become a record.
                    if row.width() == 1 && layout.columns.len() > 1 && kind != TableKind::Loops {
                        made.note = Some(text!(
                            "import-lone-cell",
                            row = row.number,
                            value = row.cell(0)
                        ));
                    }
                    self.take(made, &mut index);
                }
                Err(refusal) => self.refused.push(refusal),
            }
        }
        self.layout = Some(layout);
        self.plan.validate().map_err(|error| error.text())
    }

    fn take(&mut self, made: Made, index: &mut LoopIndex) {
        for needed in made.needs {
            match &needed {
                Record::Group(group) => self.notes.push(text!(
                    "import-new-group",
                    gssi = group.gssi,
                    usage = group.usage
                )),
                Record::Profile(profile) => index.learn(profile),
                _ => {}
            }
            self.plan.put(needed);
        }
        self.notes.extend(made.note);
        *if made.record.is_some() {
            &mut self.accepted
        } else {
            &mut self.predefined
        } += 1;
        made.record
            .into_iter()
            .for_each(|record| self.plan.put(record));
    }
}
