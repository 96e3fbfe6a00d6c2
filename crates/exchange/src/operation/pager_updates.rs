//! Reads the update system's list of updated pagers.

use std::collections::BTreeMap;

use alarmwart_core::operation::may_report_failure;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Day, Issi, Moment, When, is_none, parse_flag};
use jiff::Timestamp;
use jiff::civil::Time;
use jiff::tz::TimeZone;

use super::list::{Corrections, List, ListRow};
use crate::cell::{FromCell, is_full_issi};
use crate::column::{mentions, simple_words};
use crate::import::layout::{Columns, Values, Vocabulary};
use crate::import::remarks::Remarks;
use crate::sheet::{Book, Row};
use crate::switch::is_switch;
use crate::{Column, TableKind};

/// A heading with one of these has a date on which nothing was updated.
const OTHER_DATES: &str = "kontakt contact gesehen seen online geplant planned faellig naechst \
    next ausgabe ausgegeben geburt";

/// A status made of these words says that an update was made.
const SUCCESSES: &str = "ok io fehlerfrei erfolg erfolgreich aktualisiert aktuell abgeschlossen fertig erledigt \
    durchgefuehrt installiert uebertragen programmiert success successful successfully succeeded \
    done complete completed finished updated installed uptodate";
/// These report a failure under any heading, since no name has them.
const FAILURES: &str =
    "fehlgeschlagen abgebrochen erfolglos zurueckgerollt rollback failed aborted";
/// Under a heading with one of these, it is an empty cell or a no that means success.
const ERRORS: &str = "fehler fehlgeschlagen abbruch abgebrochen erfolglos error fail";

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
        let mut successes = BTreeMap::new();
        let mut failures = BTreeMap::new();
        let mut remarks = Remarks::default();
        let today = Moment(Timestamp::now()).day_in(&TimeZone::system());
        // The list's clock may be in a zone that has the next day already.
        let last_day = today.0.tomorrow().ok().map(Day);
        for row in list.rows() {
            let Some(on) = row.parse(Column::Date, day_of_update)?.flatten() else {
                remarks.add(text!("updated-never"), [row.row.number]);
                continue;
            };
            let issi: Option<Issi> = row.get(Column::Issi)?;
            let issi = issi.ok_or_else(|| row.refuse(Column::Issi, text!("import-empty")))?;
            let time = row.text(Column::Date).and_then(When::read_cell);
            let time = time.and_then(When::time);
            if let Some(reason) = reason_to_doubt(&row) {
                if reason == text!("updated-failed") {
                    keep_latest(&mut failures, issi, (on, time));
                }
                remarks.add(reason, [row.row.number]);
                continue;
            }
            if last_day.is_some_and(|last| on > last) {
                return Err(row.refuse(Column::Date, text!("alarm-in-future", day = on)));
            }
            keep_latest(&mut successes, issi, (on, time));
        }
        let mut notes = list.notes;
        let mut days = BTreeMap::new();
        for (issi, success) in successes {
            if failures
                .get(&issi)
                .is_some_and(|failure| *failure >= success)
            {
                notes.push(text!("updated-failed-later", issi));
            } else {
                days.insert(issi, success.0);
            }
        }
        notes.extend(remarks.into_texts());
        Ok(Self { days, notes })
    }
}

/// A day, and the time if the list has one.
type Attempt = (Day, Option<Time>);

fn keep_latest(attempts: &mut BTreeMap<Issi, Attempt>, issi: Issi, attempt: Attempt) {
    let latest = attempts.entry(issi).or_insert(attempt);
    *latest = attempt.max(*latest);
}

fn day_of_update(cell: &str) -> Result<Option<Day>, Text> {
    if is_none(cell) || matches!(cell.to_lowercase().as_str(), "nie" | "noch nie" | "never") {
        return Ok(None);
    }
    Day::from_cell(cell).map(Some)
}

/// Why the row does not show an update that was made, if it does not.
fn reason_to_doubt(row: &ListRow<'_>) -> Option<Text> {
    let mut remarks = row.cells(Column::Message);
    if remarks.any(|(_, cell)| !is_none(cell) && is_unfinished(cell)) {
        return Some(text!("updated-failed"));
    }
    let mut statuses = row.headed_cells(Column::Status);
    let (_, cell) = statuses.find(|(heading, cell)| !shows_success(heading, cell))?;
    Some(if is_unfinished(cell) {
        text!("updated-failed")
    } else {
        text!("updated-unclear")
    })
}

fn shows_success(heading: &str, cell: &str) -> bool {
    if is_success(cell) {
        return true;
    }
    if names_errors(heading) {
        return cell.is_empty() || is_none(cell) || parse_flag(cell) == Some(false);
    }
    // Under "Ergebnis", 1 may as well be the number of an error.
    parse_flag(cell) == Some(true) && (cell != "1" || is_success(heading))
}

fn names_errors(heading: &str) -> bool {
    mentions(heading, ERRORS) && !is_success(heading)
}

/// Every word must be known, because "teilweise erfolgreich" contains "erfolgreich".
fn is_success(text: &str) -> bool {
    let is_known = |word: &String| SUCCESSES.split(' ').any(|known| known == word);
    let mut words = simple_words(text);
    is_known(&words.concat()) || {
        words.retain(|word| word != "update");
        !words.is_empty() && words.iter().all(is_known)
    }
}

/// Finds the columns that say how an update went, and names those that might.
fn find_outcomes(columns: &mut Columns<'_>) {
    for index in columns.with_meaning(None) {
        let heading = columns.heading(index);
        let has_flags = columns.most_fit(index, |cell| parse_flag(cell).is_some());
        if names_errors(heading) || (is_success(heading) && has_flags) {
            columns.set(index, Some(Column::Status));
        } else if columns.cells(index).any(|cell| mentions(cell, FAILURES)) {
            columns.take(index, Column::Message);
        } else if columns.all_fit(index, is_switch) {
            columns.doubt(index, Column::Status);
        }
    }
}

fn is_unfinished(status: &str) -> bool {
    let waiting = ["ausstehend", "offen", "geplant", "wartet", "pending"];
    may_report_failure(status)
        || mentions(status, FAILURES)
        || waiting.contains(&status.to_lowercase().as_str())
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
        find_outcomes(columns);
    }

    fn is_data(&self, row: &Row) -> bool {
        row.filled().any(|index| is_full_issi(row.shown(index)))
    }
}
