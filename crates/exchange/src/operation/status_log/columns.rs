//! Finds the columns of a status log by their cells. A heading decides between candidates.

use alarmwart_core::message::StatusCode;
use alarmwart_core::operation::read_status;
use alarmwart_core::types::When;

use super::sirens::Sirens;
use crate::Column;
use crate::cell::{is_digits, is_full_issi};
use crate::import::layout::{Columns, Values};
use crate::sheet::Row;

/// A heading with one of these is about who got the status.
const RECEIVERS: &str = "ziel dest target empfaenger receiver an to";
/// Headings that may stand over ids as well as over a running number.
const NUMBERS: &str = "nr nummer id no";

/// A heading with one of these may be about when a status came.
const TIMES: &str = "zeit datum wann time date stamp";

impl Values for &Sirens<'_> {
    fn recognise(&self, columns: &mut Columns<'_>) {
        find_status(columns);
        if let Some(index) = self.column_of_sirens(columns) {
            columns.take_alone(index, Column::Siren);
        }
        find_times(columns);
    }

    fn is_data(&self, row: &Row) -> bool {
        let cells = || row.filled().map(|index| row.shown(index));
        let has_event = || cells().any(|cell| When::read(cell).is_some() || is_status(cell));
        let is_date_alone =
            row.filled().count() == 1 && cells().all(|cell| When::read(cell).is_some());
        is_date_alone
            || cells().any(|cell| !self.with_issi_in(cell).is_empty())
            || (cells().any(|cell| is_full_issi(cell) || self.with_id(cell).is_some())
                && has_event())
    }
}

impl Sirens<'_> {
    /// ISSIs come before ids, because a number that only counts the rows can pass for an id.
    fn column_of_sirens(&self, columns: &Columns<'_>) -> Option<usize> {
        let headed = columns.with_meaning(Some(Column::Siren));
        let mut free = columns.with_meaning(None);
        free.retain(|&index| !columns.mentions(index, RECEIVERS));
        let has_issi = |cell: &str| !self.with_issi_in(cell).is_empty();
        let is_id = |cell: &str| self.with_id(cell).is_some();

        let says_issi = free.iter().copied().find(|&index| {
            columns.mentions(index, "issi ssi srcssi") && columns.most_fit(index, is_full_issi)
        });
        let mut of_ids = free.clone();
        of_ids.retain(|&index| {
            !columns.most_fit(index, is_digits)
                || (columns.mentions(index, NUMBERS) && !counts_rows(columns, index))
        });
        columns
            .best_of(&headed, has_issi)
            .or_else(|| columns.best_of(&free, has_issi))
            .or_else(|| columns.best_of(&headed, is_id))
            .or(says_issi.filter(|_| headed.is_empty()))
            .or_else(|| columns.best_of(&of_ids, is_id))
    }
}

/// Whether each number is one more than the one above it, or each one less.
fn counts_rows(columns: &Columns<'_>, index: usize) -> bool {
    let numbers: Vec<u32> = columns.first_cells(index).flat_map(str::parse).collect();
    let mut steps = numbers.windows(2);
    steps.all(|pair| pair[0].abs_diff(pair[1]) == 1)
}

/// A siren's status in a form that cannot be anything else, unlike a small number.
pub(super) fn is_status(cell: &str) -> bool {
    let is_sirens = |status: StatusCode| status.is_feedback() || status.is_monitoring();
    cell.len() > 2 && read_status(cell).is_some_and(is_sirens)
}

fn find_status(columns: &mut Columns<'_>) {
    let mut headed = columns.with_meaning(Some(Column::Status));
    headed.extend(columns.with_meaning(Some(Column::Message)));
    if columns.best_of(&headed, is_status).is_none()
        && let Some(index) = columns.best_of(&columns.with_meaning(None), is_status)
    {
        columns.take(index, Column::Status);
    }
}

/// A column that only resembles dates is taken too, so that its cells refuse the log.
fn find_times(columns: &mut Columns<'_>) {
    let mut candidates = Vec::new();
    for column in [Some(Column::Time), Some(Column::Date), None] {
        for index in columns.with_meaning(column) {
            let is_headed = column.is_some();
            let says_time = !is_headed && columns.mentions(index, TIMES);
            let has_day = columns.most_fit(index, |cell| {
                resembles_day(cell, is_headed) || is_unknown_stamp(cell, says_time)
            });
            // Under "Datum", 01.08 is a date without its year, and no time.
            let may_be_time = column != Some(Column::Date)
                || has_day
                || columns.most_fit(index, When::has_time_in);
            let has_time =
                may_be_time && columns.most_fit(index, |cell| resembles_time(cell, is_headed));
            candidates.push(Candidate {
                index,
                is_headed,
                has_day,
                has_time,
            });
        }
    }
    // A row's own time is more likely in a column that has the time of day.
    candidates.sort_by_key(|candidate| (!candidate.is_headed, !candidate.has_time));
    let time = candidates.iter().find(|candidate| candidate.has_time);
    let day = time
        .filter(|candidate| candidate.has_day)
        .or_else(|| candidates.iter().find(|candidate| candidate.has_day));
    if let Some(time) = time {
        columns.take_if_unknown(time.index, Column::Time);
    }
    match day {
        Some(day) if time.is_none_or(|time| time.index != day.index) => {
            columns.take_if_unknown(day.index, Column::Date);
        }
        // The column of times has the day too, so "Tag" may well be the weekday.
        Some(_) => {
            for index in columns.with_meaning(Some(Column::Date)) {
                if !columns.most_fit(index, |cell| resembles_day(cell, true)) {
                    columns.set(index, None);
                }
            }
        }
        None => {}
    }
}

struct Candidate {
    index: usize,
    is_headed: bool,
    has_day: bool,
    has_time: bool,
}

/// Without a heading, only a long number can be a time: 57344 is a status, and also Excel's 2056.
fn read(cell: &str, is_headed: bool) -> Option<When> {
    if is_headed || cell.len() >= 10 {
        When::read_cell(cell)
    } else {
        When::read(cell).filter(|when| cell.contains(':') || when.day().is_some())
    }
}

fn resembles_day(cell: &str, is_headed: bool) -> bool {
    match read(cell, is_headed) {
        Some(when) => when.day().is_some(),
        None => When::has_date_in(cell),
    }
}

/// A date without separators that cannot be read, such as `20260801110024` or `011100aug26`.
fn is_unknown_stamp(cell: &str, heading_says_time: bool) -> bool {
    let digits = cell.bytes().filter(u8::is_ascii_digit).count();
    let starts_with_year =
        cell.starts_with("20") && is_digits(cell) && matches!(digits, 12 | 14 | 17);
    (starts_with_year || (heading_says_time && digits >= 6)) && When::read(cell).is_none()
}

fn resembles_time(cell: &str, is_headed: bool) -> bool {
    read(cell, is_headed).map_or_else(|| When::has_time_in(cell), When::has_time)
}
