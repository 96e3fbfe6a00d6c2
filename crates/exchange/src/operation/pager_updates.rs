//! Reads the update system's list of updated pagers.

use std::collections::BTreeMap;

use alarmwart_core::operation::may_report_failure;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Day, Issi, When, is_none};

use super::list::{Corrections, List};
use crate::cell::{FromCell, is_full_issi};
use crate::import::layout::{Columns, Values, Vocabulary};
use crate::import::remarks::Remarks;
use crate::sheet::{Book, Row};
use crate::{Column, TableKind};

/// A heading with one of these has a date on which nothing was updated.
const OTHER_DATES: &str = "kontakt contact gesehen seen online geplant planned faellig naechst \
    next ausgabe ausgegeben geburt";

#[derive(Debug, Default)]
pub struct PagerUpdates {
    /// The day of each ISSI's latest update.
    pub days: BTreeMap<Issi, Day>,
    /// How the list was read, and what of it was left out.
    pub notes: Vec<Text>,
}

/// Each ISSI's latest update. A row without a date is a pager that has had none.
pub fn read_pager_updates(bytes: &[u8]) -> Result<BTreeMap<Issi, Day>, Text> {
    Ok(PagerUpdates::read(bytes, &Corrections::default())?.days)
}

impl PagerUpdates {
    pub fn read(bytes: &[u8], corrections: &Corrections) -> Result<Self, Text> {
        let book = Book::read(bytes)?;
        let list = List::find(&book, &vocabulary(), corrections)?;
        let mut days = BTreeMap::new();
        let mut remarks = Remarks::default();
        for row in list.rows() {
            let Some(on) = row.parse(Column::Date, day_of_update)?.flatten() else {
                remarks.add(text!("updated-never"), [row.row.number]);
                continue;
            };
            let issi: Option<Issi> = row.get(Column::Issi)?;
            let issi = issi.ok_or_else(|| row.refuse(Column::Issi, text!("import-empty")))?;
            if row
                .cells(Column::Status)
                .any(|(_, cell)| is_unfinished(cell))
            {
                remarks.add(text!("updated-failed"), [row.row.number]);
                continue;
            }
            let latest = days.entry(issi).or_insert(on);
            *latest = on.max(*latest);
        }
        let mut notes = list.notes;
        notes.extend(remarks.into_texts());
        Ok(Self { days, notes })
    }
}

fn day_of_update(cell: &str) -> Result<Option<Day>, Text> {
    if is_none(cell) || matches!(cell.to_lowercase().as_str(), "nie" | "noch nie" | "never") {
        return Ok(None);
    }
    Day::from_cell(cell).map(Some)
}

fn is_unfinished(status: &str) -> bool {
    let waiting = ["ausstehend", "offen", "geplant", "wartet", "pending"];
    may_report_failure(status) || waiting.contains(&status.to_lowercase().as_str())
}

pub(super) fn vocabulary() -> Vocabulary<'static> {
    Vocabulary::of_list(TableKind::PagerUpdates, UpdateValues)
}

struct UpdateValues;

impl Values for UpdateValues {
    fn recognise(&self, columns: &mut Columns<'_>) {
        let mut issis = columns.with_meaning(None);
        issis.retain(|&index| columns.most_fit(index, is_full_issi));
        if issis.len() > 1 {
            issis.retain(|&index| columns.mentions(index, "issi ssi"));
        }
        if let (None, [only]) = (columns.index_of(Column::Issi), &issis[..]) {
            columns.take(*only, Column::Issi);
        }
        let mut dates = columns.with_meaning(None);
        dates.retain(|&index| {
            columns.most_fit(index, When::has_date_in) && !columns.mentions(index, OTHER_DATES)
        });
        if dates.len() > 1 {
            dates.retain(|&index| columns.mentions(index, "update aktualis programmiert"));
        }
        if let (None, [only]) = (columns.index_of(Column::Date), &dates[..]) {
            columns.take(*only, Column::Date);
        }
    }

    fn is_data(&self, row: &Row) -> bool {
        row.filled().any(|index| is_full_issi(row.shown(index)))
    }
}
