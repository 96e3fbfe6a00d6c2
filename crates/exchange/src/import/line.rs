//! One row, read through its table's layout.

use std::cell::RefCell;

use alarmwart_core::plan::{Group, GroupUse, Plan, Record, RecordKey, RecordKind};
use alarmwart_core::text;
use alarmwart_core::text::{Language, Text};
use alarmwart_core::types::{Gssi, Name, Note};

use super::Refusal;
use super::table::Table;
use crate::Column;
use crate::cell::FromCell;
use crate::sheet::Row;

const LONGEST_QUOTE: usize = 200;
const LIST_SEPARATORS: [char; 4] = ['|', ';', ',', '\n'];
/// A known name is looked for across this many separators.
const MOST_SEPARATORS_IN_NAME: usize = 20;

pub(super) struct Line<'a> {
    pub row: &'a Row,
    pub table: &'a Table<'a>,
    /// With the rows above this one in it.
    pub plan: &'a Plan,
    /// They are told only if the row is not refused.
    pub remarks: RefCell<Vec<Text>>,
}

impl<'a> Line<'a> {
    /// The values of a column that are not empty, with their indexes.
    pub fn cells(
        &self,
        column: Option<Column>,
    ) -> impl Iterator<Item = (usize, &'a str)> + use<'a> {
        let row = self.row;
        let columns = self.table.layout.columns.iter().enumerate();
        columns
            .filter(move |(_, mapped)| mapped.column == column)
            .map(move |(index, _)| (index, row.cell(index)))
            .filter(|(_, cell)| !cell.is_empty())
    }

    /// A column's value, unless it is empty.
    pub fn text(&self, column: Column) -> Option<&'a str> {
        let (_, cell) = self.cells(Some(column)).next()?;
        Some(cell)
    }

    /// Like [`text`](Self::text), as the sheet shows it.
    pub fn shown(&self, column: Column) -> Option<&'a str> {
        let (index, _) = self.cells(Some(column)).next()?;
        Some(self.row.shown(index))
    }

    /// Absent if the table has no such column.
    pub fn heading(&self, column: Column) -> Option<&'a str> {
        let layout = &self.table.layout;
        Some(&layout.columns[layout.index_of(column)?].heading)
    }

    pub fn has(&self, column: Column) -> bool {
        self.table.layout.index_of(column).is_some()
    }

    /// The index of the first key that the row has filled in.
    pub fn first_key(&self) -> Option<usize> {
        let mut keys = self.table.kind.keys().iter();
        let (index, _) = keys.find_map(|&key| self.cells(Some(key)).next())?;
        Some(index)
    }

    pub fn parse<T>(
        &self,
        column: Column,
        read: impl FnOnce(&str) -> Result<T, Text>,
    ) -> Result<Option<T>, Refusal> {
        let parsed = self.text(column).map(read).transpose();
        parsed.map_err(|cause| self.refuse(column, cause))
    }

    pub fn parse_shown<T>(
        &self,
        column: Column,
        read: impl FnOnce(&str) -> Result<T, Text>,
    ) -> Result<Option<T>, Refusal> {
        let parsed = self.shown(column).map(read).transpose();
        parsed.map_err(|cause| self.refuse(column, cause))
    }

    pub fn get<T: FromCell>(&self, column: Column) -> Result<Option<T>, Refusal> {
        if T::IS_READ_AS_SHOWN {
            self.parse_shown(column, T::from_cell)
        } else {
            self.parse(column, T::from_cell)
        }
    }

    /// The cell, or else what is `known`. Without either the row is refused.
    pub fn need<T: FromCell>(&self, column: Column, known: Option<T>) -> Result<T, Refusal> {
        let value = self.get(column)?.or(known);
        value.ok_or_else(|| self.refuse(column, text!("import-empty")))
    }

    /// An empty cell leaves a field as it is.
    pub fn set<T: FromCell>(&self, column: Column, field: &mut Option<T>) -> Result<(), Refusal> {
        if let Some(value) = self.get(column)? {
            *field = Some(value);
        }
        Ok(())
    }

    /// Like [`set`](Self::set), for a text that many rows have. Their records share one copy.
    pub fn set_shared(&self, column: Column, field: &mut Option<Note>) -> Result<(), Refusal> {
        let Some(shown) = self.shown(column) else {
            return Ok(());
        };
        let mut known = self.table.shared_texts.borrow_mut();
        if let Some(same) = known.get(shown) {
            *field = Some(same.clone());
            return Ok(());
        }
        self.set(column, field)?;
        known.extend(field.clone());
        Ok(())
    }

    /// The names in a column's cells. A name that the plan knows may have a separator in it.
    pub fn names(&self, column: Column, is_known: impl Fn(&str) -> bool) -> Vec<&'a str> {
        let mut names = Vec::new();
        for (index, _) in self.cells(Some(column)) {
            for name in names_in(self.row.shown(index), &is_known) {
                if !names.contains(&name) {
                    names.push(name);
                }
            }
        }
        names
    }

    /// The name of a record that the plan must have.
    pub fn reference(&self, column: Column, kind: RecordKind, name: &str) -> Result<Name, Refusal> {
        // Thousands of records then share the plan's own copy of the name.
        if let Ok(key) = RecordKey::parse(kind, name)
            && let Some(record) = self.plan.get(&key)
            && let Some(known) = record.key().name()
        {
            return Ok(known.clone());
        }
        Err(self.refuse(column, text!("import-unknown", kind, name)))
    }

    /// The GSSI in the row, as a number or as the name of a group.
    pub fn own_gssi(&self) -> Result<Option<Gssi>, Refusal> {
        let words = self.text(Column::Gssi);
        let mut groups = self.plan.groups.iter();
        match groups.find(|group| Some(group.name.as_str()) == words) {
            Some(group) => Ok(Some(group.gssi)),
            None => self.get(Column::Gssi),
        }
    }

    /// The group of a row that must have one.
    pub fn gssi(&self, known: Option<Gssi>) -> Result<Gssi, Refusal> {
        if let Some(gssi) = self.own_gssi()?.or(known).or(self.table.options.gssi) {
            return Ok(gssi);
        }
        let mut groups = self.plan.groups.keys();
        match (groups.next(), groups.next()) {
            (Some(&only), None) if !self.has(Column::Gssi) => Ok(only),
            _ => Err(self.refuse(Column::Gssi, text!("import-no-group"))),
        }
    }

    /// The group's record, if the plan lacks it.
    pub fn new_group(&self, gssi: Gssi, usage: GroupUse) -> Result<Option<Record>, Refusal> {
        if self.plan.groups.contains(&gssi) {
            return Ok(None);
        }
        let group = Group {
            gssi,
            name: self.need(Column::GroupName, Some(Name::of_group(gssi)))?,
            usage: self.need(Column::GroupUse, Some(usage))?,
        };
        Ok(Some(group.into()))
    }

    pub fn remark(&self, cause: Text) {
        self.remarks.borrow_mut().push(cause);
    }

    pub fn refuse(&self, column: Column, cause: Text) -> Refusal {
        self.refuse_any(&[column], cause)
    }

    pub fn refuse_keys(&self, cause: Text) -> Refusal {
        self.refuse_any(self.table.kind.keys(), cause)
    }

    /// Quotes every cell of these columns. If all are empty, it names the first column.
    pub fn refuse_any(&self, columns: &[Column], cause: Text) -> Refusal {
        let indexes: Vec<usize> = columns
            .iter()
            .flat_map(|&column| self.cells(Some(column)))
            .map(|(index, _)| index)
            .collect();
        let mut refusal = self.refuse_at(&indexes, cause);
        if let ([], [column, ..]) = (&indexes[..], columns) {
            refusal.column = match self.heading(*column) {
                Some(heading) => heading.to_owned(),
                None => column.label().render(Language::German),
            };
        }
        refusal
    }

    pub fn refuse_at(&self, indexes: &[usize], cause: Text) -> Refusal {
        let mut headings = Vec::new();
        let mut values = Vec::new();
        for &index in indexes {
            headings.push(self.table.layout.label(index));
            values.push(quote(self.row.shown(index)));
        }
        Refusal {
            sheet: self.table.sheet_name().map(Box::from),
            row: self.row.number,
            column: headings.join(" / "),
            value: values.join(" / "),
            cause,
        }
    }
}

/// See [`Line::names`].
pub(super) fn names_in(cell: &str, is_known: impl Fn(&str) -> bool) -> Vec<&str> {
    let mut names = Vec::new();
    let mut rest = cell;
    while !rest.is_empty() {
        let end = end_of_first_name(rest, &is_known);
        let name = rest[..end].trim();
        if !name.is_empty() {
            names.push(name);
        }
        rest = rest.get(end + 1..).unwrap_or_default();
    }
    names
}

/// The longest start of the list that is a known name, or else the first separator.
fn end_of_first_name(list: &str, is_known: impl Fn(&str) -> bool) -> usize {
    let separators = list.match_indices(LIST_SEPARATORS).map(|(at, _)| at);
    let mut ends: Vec<usize> = separators.take(MOST_SEPARATORS_IN_NAME).collect();
    if ends.is_empty() {
        return list.len();
    }
    ends.push(list.len());
    let known = ends.iter().rfind(|&&end| is_known(list[..end].trim()));
    *known.unwrap_or(&ends[0])
}

pub(crate) fn quote(cell: &str) -> String {
    let letters = cell.chars().take(LONGEST_QUOTE);
    letters
        .map(|letter| if letter.is_control() { ' ' } else { letter })
        .collect()
}
