//! CSV for German Excel, xlsx and GeoJSON.

use std::borrow::Cow;
use std::path::Path;

use alarmwart_core::text;
use alarmwart_core::text::{Language, Text};
use rust_xlsxwriter::{Workbook, XlsxError};
use serde_json::{Value, json};

use super::{Cell, Table};
use crate::sheet::guard;
use crate::{Column, TableKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Csv,
    Tsv,
    Xlsx,
    GeoJson,
}

impl Format {
    pub fn of(path: &Path) -> Option<Self> {
        Some(match path.extension()?.to_str()?.to_lowercase().as_str() {
            "csv" => Self::Csv,
            "tsv" => Self::Tsv,
            "xlsx" => Self::Xlsx,
            "geojson" | "json" => Self::GeoJson,
            _ => return None,
        })
    }
}

impl Table {
    pub fn write(&self, format: Format, language: Language) -> Result<Vec<u8>, Text> {
        match format {
            Format::Csv => self.delimited(b';', language).map_err(Text::verbatim),
            Format::Tsv => self.delimited(b'\t', language).map_err(Text::verbatim),
            Format::Xlsx => self.xlsx(language).map_err(Text::verbatim),
            Format::GeoJson if self.kind == TableKind::Sirens => {
                Ok(format!("{:#}\n", self.features(language)).into_bytes())
            }
            Format::GeoJson => Err(text!("export-no-geojson")),
        }
    }

    fn delimited(&self, delimiter: u8, language: Language) -> csv::Result<Vec<u8>> {
        let mut bytes = "\u{FEFF}".as_bytes().to_vec();
        let mut writer = csv::WriterBuilder::new()
            .delimiter(delimiter)
            .terminator(csv::Terminator::CRLF)
            .from_writer(&mut bytes);
        writer.write_record(self.headings.iter().map(|heading| heading.render(language)))?;
        for row in &self.rows {
            writer.write_record(row.iter().map(|cell| match cell {
                Cell::Number(number) => number.to_string().replace('.', ","),
                other => guard(&other.text(language)).into_owned(),
            }))?;
        }
        writer.flush()?;
        drop(writer);
        Ok(bytes)
    }

    fn xlsx(&self, language: Language) -> Result<Vec<u8>, XlsxError> {
        let mut workbook = Workbook::new();
        let sheet = workbook
            .add_worksheet()
            .set_name(self.kind.label().render(language))?;
        let (as_text, bold) = (
            rust_xlsxwriter::Format::new().set_num_format("@"),
            rust_xlsxwriter::Format::new().set_bold(),
        );
        let text_columns = [
            Column::Id,
            Column::Hex,
            Column::FiveTone,
            Column::Serial,
            Column::Card,
            Column::Loops,
        ]
        .map(Column::label);
        for (column, heading) in (0..).zip(&self.headings) {
            // What is typed into these later stays text too.
            if text_columns.contains(heading) {
                sheet.set_column_format(column, &as_text)?;
            }
            sheet.write_string_with_format(0, column, heading.render(language), &bold)?;
        }
        for (row, cells) in (1..).zip(&self.rows) {
            for (column, cell) in (0..).zip(cells) {
                match cell {
                    Cell::Empty => continue,
                    Cell::Number(number) => sheet.write_number(row, column, *number)?,
                    other => sheet.write_string_with_format(
                        row,
                        column,
                        other.text(language),
                        &as_text,
                    )?,
                };
            }
        }
        sheet
            .set_freeze_panes(1, 0)?
            .set_autofit_max_width(320)
            .autofit();
        workbook.save_to_buffer()
    }

    fn features(&self, language: Language) -> Value {
        let feature = |row: &Vec<Cell>| {
            let values = self
                .headings
                .iter()
                .zip(row)
                .filter(|(_, cell)| !matches!(cell, Cell::Empty));
            let mut properties: serde_json::Map<_, _> = values
                .map(|(heading, cell)| (heading.render(language), cell.json(language)))
                .collect();
            let [lon, lat] = [Column::Longitude, Column::Latitude]
                .map(|column| properties.shift_remove(&column.label().render(language)));
            let geometry = lon
                .zip(lat)
                .map(|point| json!({ "type": "Point", "coordinates": point }));
            json!({ "type": "Feature", "properties": properties, "geometry": geometry })
        };
        json!({ "type": "FeatureCollection", "features": self.rows.iter().map(feature).collect::<Vec<_>>() })
    }
}

impl Cell {
    fn text(&self, language: Language) -> Cow<'_, str> {
        match self {
            Self::Empty => "".into(),
            Self::Words(words) => words.into(),
            Self::Label(text) => text.render(language).into(),
            Self::Number(number) => number.to_string().into(),
        }
    }

    fn json(&self, language: Language) -> Value {
        match self {
            Self::Number(number) => number.to_string().parse().unwrap_or_default(),
            other => other.text(language).into(),
        }
    }
}
