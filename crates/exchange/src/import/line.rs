//! One row, read through the layout.

use alarmwart_core::plan::{Group, GroupUse, Plan, Record, RecordKey, RecordKind};
use alarmwart_core::text;
use alarmwart_core::text::{Language, Text};
use alarmwart_core::types::{Gssi, Name};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::json;

use super::cell::FromCell;
use super::{Layout, MappedColumn, Options, Refusal};
use crate::Column;
use crate::sheet::Row;

const LONGEST_QUOTE: usize = 200;

pub(super) struct Line<'a> {
    pub row: &'a Row,
    pub layout: &'a Layout,
    pub options: &'a Options,
    pub plan: &'a Plan,
}

impl<'a> Line<'a> {
    /// The cells of a column that are not empty, with their indexes.
    pub fn cells(
        &self,
        column: Option<Column>,
    ) -> impl Iterator<Item = (usize, &'a str)> + use<'a> {
        let (row, columns) = (self.row, self.layout.columns.iter().enumerate());
        columns
            .filter(move |(_, mapped)| mapped.column == column)
            .map(move |(index, _)| (index, row.cell(index)))
            .filter(|(_, cell)| !cell.is_empty())
    }

    pub fn text(&self, column: Column) -> Option<&'a str> {
        self.cells(Some(column)).next().map(|(_, cell)| cell)
    }

    pub fn mapped(&self, column: Column) -> Option<&'a MappedColumn> {
        self.layout
            .columns
            .iter()
            .find(|mapped| mapped.column == Some(column))
    }

    pub fn parse<T>(
        &self,
        column: Column,
        read: impl FnOnce(&str) -> Result<T, Text>,
    ) -> Result<Option<T>, Refusal> {
        self.text(column)
            .map(read)
            .transpose()
            .map_err(|cause| self.refuse(column, cause))
    }

    pub fn get<T: FromCell>(&self, column: Column) -> Result<Option<T>, Refusal> {
        self.parse(column, T::from_cell)
    }

    pub fn need<T: FromCell>(&self, column: Column, known: Option<T>) -> Result<T, Refusal> {
        self.get(column)?
            .or(known)
            .ok_or_else(|| self.refuse(column, text!("import-empty")))
    }

    /// An empty cell leaves a field as it is.
    pub fn set<T: FromCell>(&self, column: Column, field: &mut Option<T>) -> Result<(), Refusal> {
        *field = self.get(column)?.or(field.take());
        Ok(())
    }

    /// The names in a column's cells. A name that the plan knows may have a separator in it.
    pub fn names(&self, column: Column, is_known: impl Fn(&str) -> bool) -> Vec<&'a str> {
        let mut names = Vec::new();
        for (_, mut rest) in self.cells(Some(column)) {
            while !rest.is_empty() {
                let ends: Vec<usize> = rest
                    .match_indices(['|', ';', ',', '\n'])
                    .take(20)
                    .map(|(at, _)| at)
                    .chain([rest.len()])
                    .collect();
                let end = ends
                    .iter()
                    .copied()
                    .rfind(|&end| is_known(rest[..end].trim()))
                    .unwrap_or(ends[0]);
                names.extend(
                    Some(rest[..end].trim())
                        .filter(|name| !name.is_empty() && !names.contains(name)),
                );
                rest = rest.get(end + 1..).unwrap_or_default();
            }
        }
        names
    }

    /// The name of a record that the plan must have.
    pub fn reference(&self, column: Column, kind: RecordKind, name: &str) -> Result<Name, Refusal> {
        let known = RecordKey::parse(kind, name)
            .ok()
            .filter(|key| self.plan.contains(key));
        known
            .and_then(|key| key.name().cloned())
            .ok_or_else(|| self.refuse(column, text!("import-unknown", kind, name)))
    }

    /// The row's group, and the group's record if the plan lacks it.
    pub fn group(
        &self,
        known: Option<Gssi>,
        usage: GroupUse,
    ) -> Result<(Gssi, Vec<Record>), Refusal> {
        let only = self
            .plan
            .groups
            .keys()
            .next()
            .copied()
            .filter(|_| self.plan.groups.len() == 1 && self.mapped(Column::Gssi).is_none());
        let named = self
            .text(Column::Gssi)
            .and_then(|name| self.plan.groups.iter().find(|group| *group.name == *name));
        let gssi = named
            .map_or_else(|| self.get(Column::Gssi), |group| Ok(Some(group.gssi)))?
            .or(known)
            .or(self.options.gssi)
            .or(only);
        let gssi = gssi.ok_or_else(|| self.refuse(Column::Gssi, text!("import-no-group")))?;
        if self.plan.groups.contains(&gssi) {
            return Ok((gssi, Vec::new()));
        }
        let name = self.need(Column::GroupName, Some(Name::of_group(gssi)))?;
        Ok((
            gssi,
            vec![
                Group {
                    gssi,
                    name,
                    usage: self.need(Column::GroupUse, Some(usage))?,
                }
                .into(),
            ],
        ))
    }

    /// A record with the fields that have no column of their own, which an export writes as JSON.
    pub fn with_more<T: Serialize + DeserializeOwned>(&self, record: T) -> Result<T, Refusal> {
        let patched = self.parse(Column::More, |patch| {
            let mut fields = json!(record);
            json_patch::merge(&mut fields, &alarmwart_core::text::from_json(patch)?);
            alarmwart_core::text::from_json_value(fields)
        })?;
        Ok(patched.unwrap_or(record))
    }

    pub fn refuse(&self, column: Column, cause: Text) -> Refusal {
        self.refuse_any(&[column], cause)
    }

    /// Quotes every cell of these columns.
    pub fn refuse_any(&self, columns: &[Column], cause: Text) -> Refusal {
        let cells: Vec<usize> = columns
            .iter()
            .flat_map(|&column| self.cells(Some(column)))
            .map(|(index, _)| index)
            .collect();
        let mut refusal = self.refuse_at(&cells, cause);
        if let ([], [column, ..]) = (&cells[..], columns) {
            refusal.column = self.mapped(*column).map_or_else(
                || column.label().render(Language::German),
                |mapped| mapped.heading.clone(),
            );
        }
        refusal
    }

    pub fn refuse_at(&self, indexes: &[usize], cause: Text) -> Refusal {
        let heading = |&index: &usize| {
            Some(self.layout.columns[index].heading.clone())
                .filter(|heading| !heading.is_empty())
                .unwrap_or_else(|| format!("#{}", index + 1))
        };
        let quoted = indexes.iter().map(|&index| {
            self.row
                .cell(index)
                .chars()
                .take(LONGEST_QUOTE)
                .map(|c| if c.is_control() { ' ' } else { c })
                .collect::<String>()
        });
        Refusal {
            row: self.row.number,
            column: indexes.iter().map(heading).collect::<Vec<_>>().join(" / "),
            value: quoted.collect::<Vec<_>>().join(" / "),
            cause,
        }
    }
}
