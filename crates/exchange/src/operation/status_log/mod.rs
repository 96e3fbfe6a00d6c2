//! Reads a dispatch centre's status log.
//!
//! Every control system writes its own. `columns` finds a table's columns by their cells, `events`
//! makes a table of a log that has one sentence on each line, and `sirens` finds who is speaking.

mod captions;
mod columns;
mod events;
mod sirens;

use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::message::StatusCode;
use alarmwart_core::operation::{LogLine, may_report_failure, read_status};
use alarmwart_core::plan::Plan;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Day, Name, When, is_none};
use jiff::SignedDuration;

use self::sirens::Sirens;
use super::list::{self, Corrections, List, ListRow};
use crate::column::simple_words;
use crate::import::layout::Vocabulary;
use crate::import::{Layout, quote};
use crate::sheet::Book;
use crate::{Column, TableKind};

const MOST_STRANGERS_NAMED: usize = 10;
const MOST_TEXTS_QUOTED: usize = 100;
/// A text and an answer that are this close may be about the same alarm.
const SAME_ALARM: SignedDuration = SignedDuration::from_mins(10);

#[derive(Default)]
pub struct StatusLog {
    /// Each siren's lines, oldest first, in German time.
    pub lines: BTreeMap<Name, Vec<LogLine>>,
    notes: Vec<Text>,
}

impl StatusLog {
    /// Rows without a date are taken to be of the day `on`, and refused if a title names another.
    pub fn read(bytes: &[u8], plan: &Plan, on: Day) -> Result<Self, Text> {
        Self::read_corrected(bytes, plan, on, &Corrections::default())
    }

    /// Like [`read`](Self::read), with what the user says about the log's columns.
    pub fn read_corrected(
        bytes: &[u8],
        plan: &Plan,
        on: Day,
        corrections: &Corrections,
    ) -> Result<Self, Text> {
        let sirens = Sirens::of(plan);
        let book = events::as_tables(Book::read(bytes)?, &sirens);
        let vocabulary = Vocabulary::of_list(TableKind::StatusLog, &sirens);
        let list = List::find(&book, &vocabulary, corrections)?;
        let mut reader = Reader {
            alarms_day: When::from(on),
            ..Reader::default()
        };
        for row in list.rows() {
            reader.read_row(&row, &sirens)?;
        }
        if reader.lines.values().flatten().any(|line| !line.is_dated) {
            let mut titles = list.captions().into_iter();
            if let Some(title) = titles.find(|title| captions::names_another_day(title, on)) {
                return Err(text!(
                    "alarm-log-other-day",
                    title = quote(&title),
                    day = on
                ));
            }
        }
        reader.finish(list.notes)
    }

    /// How the log was read, and what of it was left out.
    pub fn remarks(&self) -> Vec<Text> {
        self.notes.clone()
    }
}

pub(super) fn layout(book: Book, plan: &Plan, corrections: &Corrections) -> Result<Layout, Text> {
    let sirens = Sirens::of(plan);
    let vocabulary = Vocabulary::of_list(TableKind::StatusLog, &sirens);
    list::layout(&events::as_tables(book, &sirens), &vocabulary, corrections)
}

/// What the rows so far have come to.
#[derive(Default)]
struct Reader {
    /// The day of rows that name none, if a row of its own has announced it.
    announced: When,
    /// The day of rows that name none, otherwise.
    alarms_day: When,
    lines: BTreeMap<Name, Vec<LogLine>>,
    /// What the rows that name no siren of the plan do name.
    strangers: Vec<String>,
    other_statuses: usize,
    has_short_codes: bool,
    /// A remark on each row in which a siren says something that is no status.
    texts: Vec<Text>,
    /// Why the first of those rows has no status, if it has words in a column of statuses.
    first_unknown_status: Option<Text>,
    /// When each siren sent a text that may report a failure.
    complaints: BTreeMap<Name, Vec<When>>,
}

impl Reader {
    fn read_row(&mut self, row: &ListRow<'_>, sirens: &Sirens<'_>) -> Result<(), Text> {
        if let Some(day) = day_announced_by(row) {
            self.announced = day;
            return Ok(());
        }
        let named = row.parse(Column::Siren, |cell| sirens.only_one_named(cell))?;
        let Some(siren) = named.flatten() else {
            let stranger = row.text(Column::Siren).unwrap_or("–");
            self.strangers.push(quote(stranger));
            return Ok(());
        };
        let Some(status) = self.status_in(row)? else {
            return self.add_text(row, siren);
        };
        if !status.is_feedback() && !status.is_monitoring() {
            self.other_statuses += 1;
            return Ok(());
        }
        let when = self.time_of(row)?;
        let is_dated = when.day().is_some();
        let when = when.or(self.alarms_day);
        let on = when.day();
        let on = on.ok_or_else(|| row.refuse(Column::Date, text!("alarm-log-bad-time")))?;
        let time = when.time();
        let lines = self.lines.entry(siren.clone()).or_default();
        lines.push(LogLine {
            status,
            on,
            time,
            is_dated,
        });
        Ok(())
    }

    /// A row may have its status as a code and as words. A code counts before words, and those
    /// before a small number, which may be anything.
    fn status_in(&mut self, row: &ListRow<'_>) -> Result<Option<StatusCode>, Text> {
        row.parse(Column::Status, |_| Ok(()))?;
        let (short, mut long): (Vec<&str>, Vec<&str>) =
            said_in(row).partition(|cell| cell.len() <= 2);
        long.sort_by_key(|cell| !cell.contains(|letter: char| letter.is_ascii_digit()));
        let mut statuses: Vec<StatusCode> = long.iter().copied().filter_map(read_status).collect();
        statuses.sort_by_key(|status| !status.is_feedback() && !status.is_monitoring());
        if statuses.is_empty() && row.text(Column::Status).is_some() {
            statuses.extend(short.into_iter().filter_map(read_status));
            self.has_short_codes |= !statuses.is_empty();
        }
        let answers = statuses.iter().filter(|status| status.is_feedback());
        let answers: BTreeSet<&StatusCode> = answers.collect();
        if answers.len() > 1 {
            let statuses = Vec::from_iter(answers);
            return Err(row.remark(text!("alarm-log-two-statuses", statuses)));
        }
        let is_doubted = statuses.first() == Some(&StatusCode::TRIGGERED)
            && long.into_iter().any(may_report_failure);
        Ok(statuses.first().copied().filter(|_| !is_doubted))
    }

    fn add_text(&mut self, row: &ListRow<'_>, siren: &Name) -> Result<(), Text> {
        let mut said: Vec<&str> = said_in(row).collect();
        if said.is_empty() {
            said.extend(row.row.filled().map(|index| row.row.shown(index)));
        }
        let words = said.join(" ");
        if may_report_failure(&words) {
            let when = self.time_of(row)?.or(self.alarms_day);
            self.complaints.entry(siren.clone()).or_default().push(when);
        }
        let is_unknown = |cell: &&str| read_status(cell).is_none();
        if self.first_unknown_status.is_none()
            && row.text(Column::Status).filter(is_unknown).is_some()
        {
            let cause = text!("alarm-log-bad-status");
            self.first_unknown_status = Some(row.refuse(Column::Status, cause));
        }
        let cause = text!("alarm-log-text", siren, words = quote(&words));
        self.texts.push(row.remark(cause));
        Ok(())
    }

    /// Where a log has a column of dates or times, each row must have a readable one there.
    fn time_of(&self, row: &ListRow<'_>) -> Result<When, Text> {
        let mut when = When::default();
        for column in [Column::Date, Column::Time] {
            let index = row.layout.index_of(column);
            let mapped = index.map(|index| &row.layout.columns[index]);
            let Some(mapped) = mapped.filter(|mapped| !mapped.sample.is_empty()) else {
                continue;
            };
            let bad_time = || text!("alarm-log-bad-time");
            let read = row.parse(column, |cell| When::read_cell(cell).ok_or_else(bad_time))?;
            // A date such as "10.09" passes for a time, and then leaves the day unsaid.
            let read = read.filter(|read| column == Column::Time || read.day().is_some());
            when = read.ok_or_else(|| row.refuse(column, bad_time()))?.or(when);
            let words = simple_words(&mapped.heading);
            if words
                .iter()
                .any(|word| word.ends_with("utc") || word == "gmt")
            {
                when = when.or(When::UTC);
            }
        }
        Ok(when.or(self.announced))
    }

    fn finish(mut self, notes_on_list: Vec<Text>) -> Result<StatusLog, Text> {
        // If no status at all is understood, the column has other words than ours.
        if let Some(refusal) = self.first_unknown_status.take()
            && self.lines.is_empty()
        {
            return Err(refusal);
        }
        let mut notes = self.drop_doubted_successes();
        let unquoted = self.texts.len().saturating_sub(MOST_TEXTS_QUOTED);
        notes.extend(self.texts.into_iter().take(MOST_TEXTS_QUOTED));
        if unquoted > 0 {
            notes.push(text!("alarm-log-more-texts", count = unquoted));
        }
        if self.has_short_codes {
            notes.push(text!("alarm-log-short-codes"));
        }
        if !self.strangers.is_empty() {
            let distinct: BTreeSet<&String> = self.strangers.iter().collect();
            let some = Vec::from_iter(distinct.into_iter().take(MOST_STRANGERS_NAMED));
            let count = self.strangers.len();
            notes.push(text!("alarm-log-strangers", count, some));
        }
        if self.other_statuses > 0 {
            let count = self.other_statuses;
            notes.push(text!("alarm-log-other-statuses", count));
        }
        notes.extend(notes_on_list);

        let mut lines = self.lines;
        for lines in lines.values_mut() {
            // In a log that has the newest first, lines of the same minute are reversed too.
            if lines.first().map(time_of) > lines.last().map(time_of) {
                lines.reverse();
            }
            lines.sort_by_key(time_of);
        }
        Ok(StatusLog { lines, notes })
    }

    /// An E000 beside a text such as "Motor blockiert" proves nothing. Returns a remark on each
    /// siren that it happened to.
    fn drop_doubted_successes(&mut self) -> Vec<Text> {
        let mut notes = Vec::new();
        for (siren, complaints) in &self.complaints {
            let Some(lines) = self.lines.get_mut(siren) else {
                continue;
            };
            let before = lines.len();
            lines.retain(|line| {
                line.status != StatusCode::TRIGGERED
                    || !complaints.iter().any(|&when| is_near(line, when))
            });
            if lines.len() < before {
                notes.push(text!("alarm-log-success-doubted", siren));
            }
        }
        notes
    }
}

fn said_in<'a>(row: &ListRow<'a>) -> impl Iterator<Item = &'a str> + use<'a> {
    let messages = row
        .cells(Column::Message)
        .filter(|(_, cell)| !is_none(cell));
    let cells = row.cells(Column::Status).chain(messages);
    cells.map(|(_, cell)| cell)
}

/// A log without a column of dates may have each day's date in a row of its own.
fn day_announced_by(row: &ListRow<'_>) -> Option<When> {
    let mut filled = row.row.filled();
    let only = filled.next().filter(|_| filled.next().is_none())?;
    Some(When::read(row.row.shown(only))?.day()?.into())
}

fn is_near(line: &LogLine, when: When) -> bool {
    let times = line.time.zip(when.time());
    when.day() == Some(line.on)
        && times.is_none_or(|(answer, text)| answer.duration_since(text).abs() <= SAME_ALARM)
}

fn time_of(line: &LogLine) -> (Day, Option<jiff::civil::Time>) {
    (line.on, line.time)
}
