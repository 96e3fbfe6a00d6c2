//! Works out what a table would change in a plan.
//!
//! It never guesses, and it drops nothing silently: a row is understood, refused, or named as left
//! out. The work is done on a copy of the plan, so a preview and an import are the same thing.
//!
//! `sheets` picks the sheets and their kinds, `layout` finds a sheet's header and columns, and
//! `table` goes through its rows. A module for each kind makes a record of one `Line`. Of our own
//! exports, `merge` passes on only the cells that were edited. A list of a unit's people is
//! read by `members`.

mod areas;
mod boundaries;
mod choosing_boundaries;
mod identity;
mod kept;
pub(crate) mod layout;
mod line;
mod loops;
mod members;
mod merge;
mod more;
mod official_keys;
mod pagers;
pub(crate) mod remarks;
mod senders;
mod several;
mod sheets;
pub(crate) mod sift;
mod sirens;
mod table;

use std::collections::BTreeMap;

use alarmwart_core::merge::{Lineages, Side};
use alarmwart_core::plan::{Plan, Record, RecordKey};
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
use alarmwart_core::types::{Gssi, Name};
pub use layout::{Layout, MappedColumn};
pub(crate) use line::quote;
pub use members::{MemberCase, MemberQuestion, OfferedPager, UnitChange, UnitChanges};
pub use merge::Conflict;
pub use pagers::{UnknownLoop, UnknownLoops};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::position::System;
use crate::sheet::{self, Book, Features};
use crate::{Column, TableKind};

/// What the user says about a table beyond its kind.
#[derive(Clone, Debug, Default, Deserialize, TS)]
#[serde(default)]
#[ts(rename = "ImportOptions")]
pub struct Options {
    pub sheet: Option<String>,
    /// Corrections of the detected columns, by index.
    pub columns: Vec<(usize, Column)>,
    /// The group of rows that name none.
    pub gssi: Option<Gssi>,
    /// The zone of UTM coordinates that name none.
    pub utm_zone: Option<u8>,
    /// The reference system of coordinates that name none.
    pub epsg: Option<u32>,
    /// Keeps a pager's columns for which there is no field. They may be personal data.
    pub keep_columns: bool,
    /// Creates the loops that a list of pagers names by their numbers, if the plan lacks them.
    pub create_loops: bool,
    /// Corrections for single sheets, when all are imported.
    pub sheets: Vec<SheetChoice>,
    /// The side that wins a [`Conflict`], by its id. `Mine` is the district.
    pub decisions: BTreeMap<String, Side>,
    /// The side that wins every other conflict.
    pub prefer: Option<Side>,
    /// Of boundaries, takes only those whose official key starts with this district's.
    pub district_key: Option<String>,
    /// The pager that answers a [`MemberQuestion`], by the question's id. It may be none.
    pub members: BTreeMap<String, Option<Name>>,
}

/// How the user wants one sheet of a workbook to be read.
#[derive(Clone, Debug, Deserialize, TS)]
pub struct SheetChoice {
    pub name: String,
    /// Without one, the sheet is left out.
    pub kind: Option<TableKind>,
    pub columns: Vec<(usize, Column)>,
}

impl Options {
    pub(crate) fn system(&self) -> Result<Option<System>, Text> {
        let by_code = self.epsg.map(System::of_epsg).transpose()?;
        Ok(by_code.or(self.utm_zone.map(System::Utm)))
    }
}

/// A row that was not understood.
#[derive(Clone, Debug, Serialize, TS)]
pub struct Refusal {
    /// Where several sheets are imported.
    pub sheet: Option<Box<str>>,
    /// 0 stands for the whole file that `sheet` names.
    pub row: usize,
    pub column: String,
    pub value: String,
    pub cause: Text,
}

impl Refusal {
    /// Whether giving a GSSI for all rows would solve it.
    pub fn lacks_gssi(&self) -> bool {
        self.cause == text!("import-no-group")
    }
}

impl Explain for Refusal {
    fn text(&self) -> Text {
        if self.row == 0 {
            return text!(
                "import-file-refused",
                path = self.sheet.as_deref(),
                cause = self.cause
            );
        }
        let refusal = text!(
            "import-refusal",
            row = self.row,
            column = self.column,
            value = self.value,
            cause = self.cause
        );
        remarks::in_sheet(self.sheet.as_deref(), refusal)
    }
}

/// What became of one sheet.
#[derive(Clone, Debug, Serialize, TS)]
pub struct SheetOutcome {
    pub name: String,
    /// Absent if the sheet was not read, and so is the layout.
    pub kind: Option<TableKind>,
    pub layout: Option<Layout>,
    pub accepted: usize,
    pub refused: usize,
}

/// A plan with a table's good rows in it.
pub struct Imported {
    pub plan: Plan,
    /// Of the first sheet that has a problem, or else the first that was read. Absent for
    /// boundaries, which are no table.
    pub layout: Option<Layout>,
    /// In the workbook's order.
    pub sheets: Vec<SheetOutcome>,
    /// Rows that were understood, whether they change anything or not.
    pub accepted: usize,
    /// Rows for addresses that every device has anyway.
    pub predefined: usize,
    pub refused: Vec<Refusal>,
    /// What the user should look at, such as a row that seems to be a record and was not taken.
    pub notes: Vec<Text>,
    /// What else was not taken, and why: titles, comments, columns, sheets without a table.
    pub left_out: Vec<Text>,
    /// Some rows name addresses, and neither they nor the plan say on which group.
    pub needs_gssi: bool,
    pub unknown_loops: UnknownLoops,
    /// The plan has the district's value for each that is not decided.
    pub conflicts: Vec<Conflict>,
    /// The old and the new key of each record whose key was edited in an export.
    pub renames: Vec<(RecordKey, RecordKey)>,
    /// What the lists of units' members change, in plain words.
    pub units: Vec<UnitChanges>,
    /// The people in those lists who are new, have left or have a namesake.
    pub questions: Vec<MemberQuestion>,
    origins: FxHashMap<RecordKey, Origin>,
}

/// The row that first gave a record.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Origin {
    /// An index into [`Imported::sheets`].
    sheet: usize,
    row: usize,
}

/// Gives the versions that a record had before, the newest first. With them an import recognises
/// an export that is out of date.
pub type Past<'a> = &'a dyn Fn(&RecordKey) -> Vec<Record>;

/// What a district knows about the past of its records.
#[derive(Clone, Copy)]
pub struct History<'a> {
    pub past: Past<'a>,
    /// With them an export finds the records that were renamed or deleted since.
    pub lineages: &'a Lineages,
}

impl Imported {
    fn nothing(plan: &Plan) -> Self {
        Self {
            plan: plan.clone(),
            layout: None,
            sheets: Vec::new(),
            accepted: 0,
            predefined: 0,
            refused: Vec::new(),
            notes: Vec::new(),
            left_out: Vec::new(),
            needs_gssi: false,
            unknown_loops: UnknownLoops::default(),
            conflicts: Vec::new(),
            renames: Vec::new(),
            units: Vec::new(),
            questions: Vec::new(),
            origins: FxHashMap::default(),
        }
    }

    /// Whether a row stands for this record, as opposed to needing it like a group or a profile.
    pub fn has_row_for(&self, key: &RecordKey) -> bool {
        self.origins.contains_key(key)
    }
}

/// Imports into a plan whose past is not known.
pub fn import(
    bytes: &[u8],
    kind: TableKind,
    options: &Options,
    plan: &Plan,
) -> Result<Imported, Text> {
    import_with_past(bytes, kind, options, plan, &|_| Vec::new())
}

pub fn import_with_past(
    bytes: &[u8],
    kind: TableKind,
    options: &Options,
    plan: &Plan,
    past: Past<'_>,
) -> Result<Imported, Text> {
    Content::read(bytes, kind)?.import(options, plan, past)
}

/// A file that is parsed and not yet imported.
pub struct Content(Parsed);

enum Parsed {
    Tables(Book, TableKind),
    Boundaries(Vec<Features>),
    Several(Vec<(String, Result<Content, Text>)>),
}

impl Content {
    pub fn read(bytes: &[u8], kind: TableKind) -> Result<Self, Text> {
        Ok(Self(match kind {
            TableKind::WorkList | TableKind::Addresses | TableKind::PagerLoops => {
                return Err(text!("import-export-only", kind));
            }
            TableKind::Replies | TableKind::StatusLog | TableKind::PagerUpdates => {
                return Err(text!("import-own-command", kind));
            }
            TableKind::Population => return Err(text!("population-no-table")),
            TableKind::Boundaries => Parsed::Boundaries(sheet::read_layers(bytes)?),
            _ => Parsed::Tables(Book::read(bytes)?, kind),
        }))
    }

    /// Joins files, each with its name, so that they are imported as one.
    ///
    /// One that cannot be read is refused like a bad row, so that the others can still be taken.
    pub fn several(files: Vec<(String, Result<Self, Text>)>) -> Self {
        Self(Parsed::Several(files))
    }

    /// Whether a sheet is one of our exports. No other table needs a history's lineages.
    pub fn has_export(&self) -> bool {
        match &self.0 {
            Parsed::Tables(book, _) => book.sheets.iter().any(|it| merge::kind_of(it).is_some()),
            Parsed::Boundaries(_) => false,
            Parsed::Several(files) => files
                .iter()
                .any(|(_, content)| content.as_ref().is_ok_and(Self::has_export)),
        }
    }

    pub fn import(self, options: &Options, plan: &Plan, past: Past<'_>) -> Result<Imported, Text> {
        let lineages = &Lineages::default();
        self.import_with_history(options, plan, History { past, lineages })
    }

    pub fn import_with_history(
        self,
        options: &Options,
        plan: &Plan,
        history: History<'_>,
    ) -> Result<Imported, Text> {
        options.system()?;
        let mut imported = Imported::nothing(plan);
        match self.0 {
            Parsed::Boundaries(layers) => {
                let features = choosing_boundaries::layer(layers, options, &mut imported)?;
                imported.notes.extend(features.note());
                boundaries::read(features, options, &mut imported)?;
            }
            Parsed::Tables(book, kind) => {
                imported = read_tables(&book, kind, options, plan, history)?;
            }
            Parsed::Several(files) => return several::import(files, options, plan, history),
        }
        imported.plan.list_named();
        imported.plan.drop_abandoned_profiles(plan);
        let validity = imported.plan.validate();
        validity.map_err(|error| error.text())?;
        Ok(imported)
    }
}

/// Reads the sheets, and does so once more if they turn out to correct a municipality's key.
fn read_tables(
    book: &Book,
    kind: TableKind,
    options: &Options,
    plan: &Plan,
    history: History<'_>,
) -> Result<Imported, Text> {
    let mut imported = Imported::nothing(plan);
    sheets::read(book, kind, options, history, &mut imported)?;
    let mut corrected = Imported::nothing(plan);
    let mut notes = Vec::new();
    for moved in official_keys::moves(plan, &imported.plan) {
        notes.push(if moved.is_correction(plan, &imported.plan) {
            moved.correct(&mut corrected.plan)
        } else {
            moved.note()
        });
    }
    if corrected.plan.municipalities != plan.municipalities {
        sheets::read(book, kind, options, history, &mut corrected)?;
        imported = corrected;
    }
    imported.notes.splice(..0, notes);
    Ok(imported)
}
