//! Reads a dispatch centre's status log.
//!
//! Every control system writes its own, so a column is chosen by what its cells are, and a known
//! heading only decides between candidates.

use std::collections::{BTreeMap, HashMap};

use alarmwart_core::operation::{LogLine, read_status};
use alarmwart_core::plan::Plan;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Day, Issi, Name};

use super::table::{self, Table, When};
use crate::cell::FromCell;
use crate::sheet::Row;

const SIREN_HEADINGS: &[&str] = &[
    "issi",
    "absender",
    "absenderissi",
    "von",
    "quelle",
    "from",
    "sirene",
    "siren",
    "kennung",
    "id",
];
const STATUS_HEADINGS: &[&str] = &[
    "status",
    "statuscode",
    "statuswert",
    "code",
    "rückmeldung",
    "meldung",
    "statustext",
];
const DAY_HEADINGS: &[&str] = &["datum", "date", "tag", "day"];
const TIME_HEADINGS: &[&str] = &[
    "zeit",
    "uhrzeit",
    "zeitpunkt",
    "zeitstempel",
    "datumuhrzeit",
    "datumzeit",
    "time",
    "timestamp",
];
/// Enough to tell what a column holds.
const SAMPLED_ROWS: usize = 2000;
const MOST_STRANGERS_NAMED: usize = 10;

#[derive(Default)]
pub struct StatusLog {
    /// Each siren's lines, oldest first.
    pub lines: BTreeMap<Name, Vec<LogLine>>,
    /// What the rows that name no siren of the plan do name.
    strangers: Vec<String>,
    other_statuses: usize,
}

impl StatusLog {
    /// Rows without a date are taken to be of the day `on`.
    pub fn read(bytes: &[u8], plan: &Plan, on: Day) -> Result<Self, Text> {
        let sirens = Sirens::new(plan);
        let mut log = Self::default();
        for mut table in table::read(bytes)? {
            let columns = Columns::find(&mut table, &sirens)?;
            for row in &table.rows {
                log.add(row, &columns, &sirens, on)
                    .map_err(|cause| table::in_row(row, cause))?;
            }
        }
        for lines in log.lines.values_mut() {
            // In a log that has the newest first, lines of the same minute are reversed too.
            if lines.first().map(time_of) > lines.last().map(time_of) {
                lines.reverse();
            }
            lines.sort_by_key(time_of);
        }
        Ok(log)
    }

    fn add(
        &mut self,
        row: &Row,
        columns: &Columns,
        sirens: &Sirens<'_>,
        on: Day,
    ) -> Result<(), Text> {
        let named = row.cell(columns.siren);
        let siren = match sirens.named(named) {
            [] => {
                self.strangers.push(named.to_owned());
                return Ok(());
            }
            [only] => (*only).clone(),
            _ => return Err(text!("alarm-log-shared-issi", issi = named)),
        };
        let cell = row.cell(columns.status);
        let status = read_status(cell).ok_or_else(|| text!("alarm-log-bad-status", cell))?;
        if !status.is_feedback() && !status.is_monitoring() {
            self.other_statuses += 1;
            return Ok(());
        }
        let mut line = LogLine {
            status,
            on,
            time: None,
            is_dated: false,
        };
        for &column in columns.day.iter().chain(&columns.time) {
            let cell = row.shown(column);
            let when = When::read(cell).ok_or_else(|| text!("alarm-log-bad-time", cell))?;
            line.is_dated |= when.on.is_some();
            line.on = when.on.unwrap_or(line.on);
            line.time = when.time.or(line.time);
        }
        self.lines.entry(siren).or_default().push(line);
        Ok(())
    }

    /// What was left out.
    pub fn remarks(&self) -> Vec<Text> {
        let mut remarks = Vec::new();
        if !self.strangers.is_empty() {
            let mut some = self.strangers.clone();
            some.sort();
            some.dedup();
            some.truncate(MOST_STRANGERS_NAMED);
            let count = self.strangers.len();
            remarks.push(text!("alarm-log-strangers", count, some));
        }
        if self.other_statuses > 0 {
            let count = self.other_statuses;
            remarks.push(text!("alarm-log-other-statuses", count));
        }
        remarks
    }
}

fn time_of(line: &LogLine) -> (Day, Option<jiff::civil::Time>) {
    (line.on, line.time)
}

/// Finds sirens by ISSI or id.
struct Sirens<'a> {
    by_issi: HashMap<Issi, Vec<&'a Name>>,
    by_id: HashMap<&'a str, &'a Name>,
}

impl<'a> Sirens<'a> {
    fn new(plan: &'a Plan) -> Self {
        let mut by_issi = HashMap::<_, Vec<_>>::new();
        for siren in plan.sirens.iter() {
            if let Some(issi) = siren.issi {
                by_issi.entry(issi).or_default().push(&siren.id);
            }
        }
        let by_id = plan.sirens.keys().map(|id| (id.as_str(), id)).collect();
        Self { by_issi, by_id }
    }

    fn named(&self, cell: &str) -> &[&'a Name] {
        if let Ok(issi) = Issi::from_cell(cell)
            && let Some(ids) = self.by_issi.get(&issi)
        {
            return ids;
        }
        self.by_id.get(cell).map_or(&[], std::slice::from_ref)
    }
}

struct Columns {
    siren: usize,
    status: usize,
    day: Option<usize>,
    time: Option<usize>,
}

impl Columns {
    fn find(table: &mut Table, sirens: &Sirens<'_>) -> Result<Self, Text> {
        let header = take_header(table, sirens);
        let rows = &table.rows[..table.rows.len().min(SAMPLED_ROWS)];
        let siren = choose(&header, rows, SIREN_HEADINGS, |cell| {
            !sirens.named(cell).is_empty()
        });
        let status = choose(&header, rows, STATUS_HEADINGS, is_sirens_status);
        let Some((siren, status)) = siren.zip(status) else {
            return Err(text!("alarm-log-no-columns"));
        };
        let day = choose(&header, rows, DAY_HEADINGS, |cell| {
            When::read(cell).is_some_and(|when| when.on.is_some())
        });
        let time = choose(&header, rows, TIME_HEADINGS, |cell| {
            When::read(cell).is_some_and(|when| when.time.is_some())
        });
        Ok(Self {
            siren,
            status,
            day: day.filter(|&column| table.has_values_in(column)),
            time: time.filter(|&column| table.has_values_in(column)),
        })
    }
}

/// An empty row if the log has no headings.
fn take_header(table: &mut Table, sirens: &Sirens<'_>) -> Row {
    let starts_with_data = table.rows.first().is_some_and(|row| {
        (0..row.width()).any(|column| !sirens.named(row.cell(column)).is_empty())
    });
    if starts_with_data {
        return Row::default();
    }
    let headings = [SIREN_HEADINGS, STATUS_HEADINGS].concat();
    table.take_header(&headings).unwrap_or_default()
}

fn is_sirens_status(cell: &str) -> bool {
    read_status(cell).is_some_and(|status| status.is_feedback() || status.is_monitoring())
}

/// The headed column if any of its cells fits, else the one with the most that do, else the headed.
fn choose(
    header: &Row,
    rows: &[Row],
    headings: &[&str],
    fits: impl Fn(&str) -> bool,
) -> Option<usize> {
    let headed = table::column(header, headings);
    let mut fitting = BTreeMap::<usize, usize>::new();
    for row in rows {
        for column in 0..row.width() {
            if fits(row.cell(column)) || fits(row.shown(column)) {
                *fitting.entry(column).or_default() += 1;
            }
        }
    }
    if headed.is_some_and(|column| fitting.contains_key(&column)) {
        return headed;
    }
    // Of equals, the leftmost.
    let best = fitting.into_iter().rev().max_by_key(|&(_, count)| count);
    best.map(|(column, _)| column).or(headed)
}
