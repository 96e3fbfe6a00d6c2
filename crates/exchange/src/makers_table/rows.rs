//! Reads a maker's table row by row.
//!
//! A row of headings starts a section, and a table may have several. Without headings a row is an
//! address (GSSI, sub-address, programme), a sender (ISSI, name) or a setting (name, value).

use std::collections::BTreeMap;

use alarmwart_core::difference::Timing;
use alarmwart_core::proof::{Reading, ShownAddress, ShownSender};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Address, Notation, Programme, When, is_none, parse_number};

use super::columns::{squeezed, without_unit};
use super::switches::PassedOver;
use super::unread::{Cell, UnreadCells};
use super::{MakersColumn as Column, ReadColumn, cells};
use crate::cell::{FromCell, is_full_issi, number};
use crate::import::sift;
use crate::sheet::{Book, Row};
use crate::switch::is_switch;

/// No identity is this small, and no controller has more rows.
const HIGHEST_RUNNING_NUMBER: u64 = 999;

pub struct Reader<'a> {
    /// Of the sub-addresses, unless their heading says it.
    notation: Notation,
    /// What the user says some headings mean.
    chosen_columns: &'a [(String, Column)],
    /// The headings of the present section.
    section: Vec<ReadColumn>,
    passed_over: PassedOver,
    pub reading: Reading,
    pub columns: Vec<ReadColumn>,
    pub left_out: Vec<Text>,
}

impl<'a> Reader<'a> {
    pub fn new(notation: Notation, chosen_columns: &'a [(String, Column)]) -> Self {
        Self {
            notation,
            chosen_columns,
            section: Vec::new(),
            passed_over: PassedOver::default(),
            reading: Reading::default(),
            columns: Vec::new(),
            left_out: Vec::new(),
        }
    }

    pub fn read(&mut self, book: &Book) -> Result<(), Text> {
        for sheet in &book.sheets {
            if sheet.hidden {
                let note = text!("import-sheet-hidden", sheet = sheet.name);
                self.left_out.push(note);
                continue;
            }
            self.section.clear();
            for row in &sheet.rows {
                let texts = texts_of(row);
                let sound = row.filled().try_for_each(|at| sift::check_cell(row, at));
                sound
                    .and_then(|()| self.read_row(row.number, &texts))
                    .map_err(|cause| {
                        text!(
                            "manual-at-line",
                            line = row.number,
                            row = texts.join(" ").trim(),
                            cause
                        )
                    })?;
            }
        }
        if self.reading == Reading::default() {
            return Err(text!("manual-empty"));
        }
        self.refuse_switches()
    }

    /// Refuses a column that is like on and off, and shows it as one for the user to explain.
    fn refuse_switches(&mut self) -> Result<(), Text> {
        let Some((heading, values)) = self.passed_over.find_switch() else {
            return Ok(());
        };
        self.columns.retain(|read| read.heading != heading);
        self.columns.push(ReadColumn {
            heading: heading.to_owned(),
            column: None,
        });
        Err(text!("manual-unexplained-switch", heading, values))
    }

    /// Notes a cell that is not compared, unless the user has said so of its column.
    fn pass_over(&mut self, heading: &str, cell: &str, may_count_rows: bool) {
        if self.chosen_column(heading) != Some(Column::Ignored) {
            self.passed_over.add(heading, cell, may_count_rows);
        }
    }

    fn read_row(&mut self, line: usize, texts: &[&str]) -> Result<(), Text> {
        let joined = texts.join(" ");
        let words: Vec<&str> = joined.split_whitespace().collect();
        let is_parted = texts.len() > 1;
        // Pasted text may be parted by spaces alone.
        let texts = if texts.len() == 1 && self.column_of(&joined).is_none() {
            &words
        } else {
            texts
        };
        if let Some(section) = self.as_headings(texts) {
            self.columns.extend(
                section
                    .iter()
                    .filter(|read| !read.heading.is_empty())
                    .cloned(),
            );
            self.section = section;
            return Ok(());
        }
        // Beside a setting's value, a further column would pass for more of its digits.
        let has_more_columns = self.has_column(Column::Setting) && texts.len() > 2 && is_parted;
        if let Some((setting, heading, value)) = as_setting(&words).filter(|_| !has_more_columns) {
            return self.read_setting(Cell {
                column: setting,
                heading: &heading,
                text: &value,
            });
        }
        if self.section.is_empty() || self.is_stray(texts) || is_dated_footer(&words) {
            let section = std::mem::take(&mut self.section);
            self.read_bare_row(line, texts)?;
            self.section = section;
            return Ok(());
        }
        let section = self.section.clone();
        let mut texts = texts.to_vec();
        let measure = self.value_with_unit(&texts);
        if let Some((value_at, unit_at, measure)) = &measure {
            texts[*value_at] = measure;
            texts[*unit_at] = "";
        }
        let cells = self.cells_under(&section, line, &texts)?;
        self.read_cells(line, &cells)
    }

    /// For a row such as `Sperrzeit;2;min`: the places of its value and its unit, and `2 min`.
    fn value_with_unit(&self, texts: &[&str]) -> Option<(usize, usize, String)> {
        let place_of = |column| {
            self.section
                .iter()
                .position(|read| read.column == Some(column))
        };
        let timing = self
            .column_of(texts.get(place_of(Column::Setting)?)?)?
            .timing()?;
        let value_at = place_of(Column::Value)?;
        let unit_at = self.section.iter().position(|read| {
            let heading = squeezed(&read.heading);
            read.column.is_none() && matches!(heading.as_str(), "einheit" | "masseinheit" | "unit")
        })?;
        let (value, unit) = (texts.get(value_at)?, texts.get(unit_at)?);
        let is_bare_duration =
            timing != Timing::StoredAlarms && value.ends_with(|c: char| c.is_ascii_digit());
        (is_bare_duration && !unit.is_empty() && !is_none(unit))
            .then(|| (value_at, unit_at, format!("{value} {unit}")))
    }

    fn chosen_column(&self, heading: &str) -> Option<Column> {
        let mut chosen = self.chosen_columns.iter();
        let chosen = chosen.find(|(named, _)| named.to_lowercase() == heading.to_lowercase());
        chosen.map(|(_, column)| *column)
    }

    fn column_of(&self, heading: &str) -> Option<Column> {
        self.chosen_column(heading)
            .or_else(|| Column::of_heading(heading))
    }

    fn as_headings(&self, texts: &[&str]) -> Option<Vec<ReadColumn>> {
        if texts.iter().any(|text| {
            text.starts_with(|c: char| c.is_ascii_digit()) || Programme::from_word(text).is_some()
        }) {
            return None;
        }
        let headings = texts.iter().map(|&heading| ReadColumn {
            heading: heading.to_owned(),
            column: self.column_of(heading),
        });
        let headings: Vec<_> = headings.collect();
        let known = headings.iter().filter(|read| read.column.is_some()).count();
        let is_pair =
            matches!(&headings[..], [first, _] if first.column.is_some_and(Column::is_setting));
        (known > 0 && !(is_pair && known == 1)).then_some(headings)
    }

    /// Whether a row is not of the section's kind: a title, or a sender below a table of addresses.
    fn is_stray(&self, texts: &[&str]) -> bool {
        if !texts.iter().any(|text| is_data(text)) {
            return !self.has_column(Column::Setting);
        }
        let [first, name @ ..] = texts else {
            return false;
        };
        let is_sender =
            is_identity(first) && name.iter().all(|text| !text.is_empty() && is_name(text));
        let lists_addresses = self.has_column(Column::Gssi) && self.has_column(Column::Programme);
        is_sender && lists_addresses && !self.has_column(Column::Sender)
    }

    fn has_column(&self, column: Column) -> bool {
        self.section.iter().any(|read| read.column == Some(column))
    }

    fn cells_under<'c>(
        &mut self,
        section: &'c [ReadColumn],
        line: usize,
        texts: &[&'c str],
    ) -> Result<Vec<Cell<'c>>, Text> {
        let mut cells = Vec::new();
        for (place, &text) in texts
            .iter()
            .enumerate()
            .filter(|(_, text)| !text.is_empty())
        {
            let heading = section.get(place).map_or("", |read| &read.heading);
            let label = label(heading, place);
            let column = section.get(place).and_then(|read| read.column);
            match column.or_else(|| self.chosen_column(&label)) {
                Some(Column::Ignored) => self.pass_over(&label, text, true),
                Some(column) => cells.push(Cell {
                    column,
                    heading,
                    text,
                }),
                None if is_switch(text) || is_alarm(text) => {
                    self.show_unheaded(heading, &label);
                    return Err(text!("manual-unknown-column", cell = text, heading = label));
                }
                None => {
                    self.pass_over(&label, text, false);
                    let note = match heading {
                        "" => text!("manual-left-out", line, words = text),
                        _ => text!("manual-column-left-out", heading),
                    };
                    if !self.left_out.contains(&note) {
                        self.left_out.push(note);
                    }
                }
            }
            if column.is_none() && self.chosen_column(&label).is_some() {
                self.show_unheaded(heading, &label);
            }
        }
        Ok(cells)
    }

    /// Lists a column without a heading among the others, so that the user can say what it holds.
    fn show_unheaded(&mut self, heading: &str, label: &str) {
        if heading.is_empty() && self.columns.iter().all(|read| read.heading != label) {
            self.columns.push(ReadColumn {
                heading: label.to_owned(),
                column: self.chosen_column(label),
            });
        }
    }

    fn read_bare_row(&mut self, line: usize, texts: &[&str]) -> Result<(), Text> {
        let texts: Vec<&str> = texts
            .iter()
            .copied()
            .filter(|text| !text.is_empty())
            .collect();
        let start = texts
            .iter()
            .position(|text| is_identity(text))
            .unwrap_or(texts.len());
        let (front, rest) = texts.split_at(start);
        if let Some(cell) = front
            .iter()
            .find(|text| Programme::from_word(text).is_some())
        {
            return Err(text!("manual-needs-headings", cell));
        }
        let mut unread = front.to_vec();
        match rest {
            [] => {}
            [issi, name @ ..] if name.first().is_none_or(|first| is_name(first)) => {
                self.read_cells(line, &[Cell::bare(Column::Sender, issi)])?;
                unread.extend(name);
                for (place, text) in (start + 1..).zip(name) {
                    self.pass_over_bare(place, text);
                }
            }
            [_] | [_, _] => return Err(text!("manual-no-programme")),
            [gssi, sub, programme @ ..] => {
                let programme = programme.join(" ");
                let programme = Cell::bare(Column::Programme, &programme);
                self.read_cells(
                    line,
                    &[
                        Cell::bare(Column::Gssi, gssi),
                        Cell::bare(Column::Sub, sub),
                        programme,
                    ],
                )?;
            }
        }
        for (place, text) in front.iter().enumerate().filter(|_| !rest.is_empty()) {
            self.pass_over_bare(place, text);
        }
        let is_running_number =
            !rest.is_empty() && matches!(unread[..], [only] if only.parse::<u16>().is_ok());
        if !unread.is_empty() && !is_running_number {
            self.left_out
                .push(text!("manual-left-out", line, words = unread.join(" ")));
        }
        Ok(())
    }

    fn pass_over_bare(&mut self, place: usize, cell: &str) {
        let label = label("", place);
        if self.chosen_column(&label).is_some() {
            self.show_unheaded("", &label);
        }
        self.pass_over(&label, cell, true);
    }

    fn read_cells(&mut self, line: usize, cells: &[Cell<'_>]) -> Result<(), Text> {
        let mut row = UnreadCells {
            cells: cells.to_vec(),
            section: &self.section.clone(),
        };
        if !row.is_active()? {
            self.left_out.push(text!("manual-inactive", line));
            return Ok(());
        }
        self.read_address(&mut row)?;
        if let Some(sender) = row.take(Column::Sender) {
            let issi = FromCell::from_cell(sender.text)?;
            let mowas = row.flag(Column::Mowas)?;
            self.reading
                .senders
                .get_or_insert_default()
                .push(ShownSender { issi, mowas });
        }
        if let Some(name) = row.take(Column::Setting) {
            let column = self
                .column_of(name.text)
                .filter(|column| column.is_setting());
            match (column, row.take(Column::Value)) {
                (Some(column), Some(value)) => self.read_setting(Cell {
                    column,
                    heading: name.text,
                    text: value.text,
                })?,
                _ => self
                    .left_out
                    .push(text!("manual-left-out", line, words = name.text)),
            }
        }
        for cell in row.cells {
            self.read_setting(cell)?;
        }
        Ok(())
    }

    fn read_address(&mut self, row: &mut UnreadCells<'_>) -> Result<(), Text> {
        let (gssi, sub) = (row.take(Column::Gssi), row.sub(self.notation)?);
        let programme = row.take_programme();
        let signal = row.signal()?;
        let programme = cells::programme(programme.map_or("", |cell| cell.text));
        let (gssi, sub) = match (gssi, sub, signal) {
            (Some(gssi), Some(sub), _) => (FromCell::from_cell(gssi.text)?, sub),
            (None, None, Some(signal)) => {
                return set_once(&mut self.reading.signals, programme?, signal);
            }
            (None, None, None) if programme == Err(text!("manual-no-programme")) => return Ok(()),
            _ => return Err(text!("manual-half-address")),
        };
        let address = Address { gssi, sub };
        let addresses = self.reading.addresses.get_or_insert_default();
        if addresses.iter().any(|known| known.address == address) {
            return Err(text!("manual-repeated"));
        }
        let delayed = row.flag(Column::Delayed)?;
        addresses.push(ShownAddress {
            address,
            programme: programme?,
            signal,
            delayed,
        });
        Ok(())
    }

    /// Also refuses a cell that belongs to no address or sender of its row.
    fn read_setting(&mut self, cell: Cell<'_>) -> Result<(), Text> {
        if let Some(timing) = cell.column.timing() {
            let value = cells::timing(timing, cell.text, without_unit(cell.heading).1)?;
            return set_once(&mut self.reading.timings, timing, value);
        }
        let targets = match cell.column {
            Column::StatusTarget => &mut self.reading.status_targets,
            Column::FeedbackTarget => &mut self.reading.feedback_targets,
            Column::Mowas | Column::Delayed if cells::yes_or_no(cell.text) == Ok(false) => {
                return Ok(());
            }
            _ => return Err(text!("manual-not-understood", cell = cell.text)),
        };
        for target in cell.text.split(',') {
            targets.get_or_insert_default().push(cells::target(target)?);
        }
        Ok(())
    }
}

/// The cells of a row. A row that the file's delimiter does not part may have another one.
fn texts_of(row: &Row) -> Vec<&str> {
    if row.width() > 1 {
        return (0..row.width()).map(|place| row.cell(place)).collect();
    }
    let parts = row.cell(0).trim_matches('|').split(['|', ';', ',', '\t']);
    parts.map(|part| part.trim().trim_matches('"')).collect()
}

/// A row such as `Sperrzeit (s) 120`: the setting, its name as written, and its value.
fn as_setting(words: &[&str]) -> Option<(Column, String, String)> {
    let (name, value) = words.split_at(words.iter().position(|word| starts_a_value(word))?);
    let name = name.join(" ");
    let column = Column::of_heading(&name).filter(|column| column.is_setting())?;
    Some((column, name, value.join(" ")))
}

fn starts_a_value(word: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_digit()) || ["GSSI", "ISSI", "aus", "off"].contains(&word)
}

fn is_data(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit()) || Programme::from_word(text).is_some()
}

fn is_identity(text: &str) -> bool {
    number(text, Notation::Decimal).is_ok_and(|number| number > HIGHEST_RUNNING_NUMBER)
        || is_full_issi(text)
}

/// Whether it can begin a sender's name, rather than be a sub-address or a programme.
fn is_name(text: &str) -> bool {
    let is_hex = text.len() == 4 && parse_number(text, Notation::Hex).is_ok();
    !text.starts_with(|c: char| c.is_ascii_digit()) && !is_hex && !is_alarm(text)
}

/// A sender may well be called "Feuerwehr".
fn is_alarm(text: &str) -> bool {
    Programme::from_word(text).is_some() && !text.eq_ignore_ascii_case("Feuerwehr")
}

/// A column's heading, or its number if it has none.
fn label(heading: &str, place: usize) -> String {
    match heading {
        "" => format!("#{}", place + 1),
        _ => heading.to_owned(),
    }
}

/// A row such as `Stand: 01.12.2026`, which has digits and yet no value.
fn is_dated_footer(words: &[&str]) -> bool {
    words.iter().any(|word| When::has_date_in(word))
        && !words.iter().any(|word| is_identity(word) || is_alarm(word))
        && words
            .first()
            .is_some_and(|first| Column::of_heading(first).is_none())
}

fn set_once<K: Ord, V: PartialEq + Copy>(
    map: &mut BTreeMap<K, V>,
    key: K,
    value: V,
) -> Result<(), Text> {
    match map.insert(key, value) {
        Some(other) if other != value => Err(text!("manual-two-values")),
        _ => Ok(()),
    }
}
