//! Imports tables.

use std::borrow::Cow;
use std::path::PathBuf;

use alarmwart_core::plan::{Plan, Record, RecordChange};
use alarmwart_core::text::Text;
use alarmwart_core::types::Position;
use alarmwart_core::{coded_enum, text};
use alarmwart_exchange::import::{Layout, Options, Refusal};
use alarmwart_exchange::{TableKind, import, position, sheet};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::exchange::plan_file::Tally;
use crate::history::ChangedRecord;
use crate::{Error, OpenDistrict, Result, files};

/// A preview names this many changes, refusals and notes; the counts are whole.
const LISTED: usize = 1000;

#[derive(Clone, Debug, Deserialize, TS)]
#[serde(rename_all = "lowercase")]
#[ts(rename = "TableSource")]
pub enum Source {
    File(PathBuf),
    Pasted(String),
}

coded_enum! {
    /// What an import does with what it has read.
    pub enum ImportMode as "import-mode" { Preview = "preview", AllOrNothing = "all-or-nothing", SkipBadRows = "skip-bad-rows" }
}

#[derive(Debug, Serialize, TS)]
pub struct ImportSummary {
    pub applied: bool,
    pub layout: Option<Layout>,
    pub added: usize,
    pub changed: usize,
    pub unchanged: usize,
    pub predefined: usize,
    pub refused_rows: usize,
    pub refused: Vec<Refusal>,
    pub notes: Vec<Text>,
    /// With the groups and profiles that the rows need.
    pub changes: Vec<ChangedRecord>,
}

/// Reads a table and, unless the mode or a refused row forbids it, applies it as one undoable change.
pub fn import(
    district: &OpenDistrict,
    source: &Source,
    kind: TableKind,
    options: &Options,
    mode: ImportMode,
) -> Result<ImportSummary> {
    let (bytes, name) = match source {
        Source::File(path) => (
            files::read(path, sheet::MAX_BYTES)?.into(),
            Text::verbatim(path.file_name().unwrap_or_default().display()),
        ),
        Source::Pasted(pasted) => (Cow::from(pasted.as_bytes()), text!("import-pasted")),
    };
    let work_out = |plan: &Plan| {
        let mut imported = import::import(&bytes, kind, options, plan)
            .map_err(|cause| Error::bad_input(text!("file-at", path = name, cause)))?;
        let changes = plan.changes_to(&imported.plan);
        let is_row = |change: &&RecordChange| {
            !matches!(change.after, Some(Record::Group(_) | Record::Profile(_)))
        };
        let Tally { added, changed, .. } =
            Tally::of(&changes.iter().filter(is_row).cloned().collect::<Vec<_>>());
        let refused_rows = imported.refused.len();
        let readable = imported
            .layout
            .as_ref()
            .is_none_or(|layout| layout.problem.is_none());
        imported.refused.truncate(LISTED);
        imported.notes.truncate(LISTED);
        let summary = ImportSummary {
            applied: readable
                && (mode == ImportMode::SkipBadRows
                    || (mode == ImportMode::AllOrNothing && refused_rows == 0)),
            layout: imported.layout,
            added,
            changed,
            unchanged: imported.accepted.saturating_sub(added + changed),
            predefined: imported.predefined,
            refused_rows,
            refused: imported.refused,
            notes: imported.notes,
            changes: changes
                .iter()
                .take(LISTED)
                .filter_map(ChangedRecord::of)
                .collect(),
        };
        Result::<_>::Ok((summary, changes))
    };
    if mode == ImportMode::Preview {
        return Ok(work_out(&district.plan()?)?.0);
    }
    district.write(|transaction| {
        let (summary, changes) = work_out(transaction.plan())?;
        if summary.applied {
            transaction.change(&text!("change-imported", kind, source = name), &changes)?;
        }
        Ok(summary)
    })
}

/// A position in any notation that an import takes.
pub fn read_position(district: &OpenDistrict, typed: &str) -> Result<Position> {
    Ok(position::from_words(typed, None, district.plan()?.state())
        .map_err(Error::bad_input)?
        .position)
}
