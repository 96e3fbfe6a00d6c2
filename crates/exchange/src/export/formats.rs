//! CSV for German Excel, xlsx and GeoJSON.

use std::borrow::Cow;
use std::path::Path;

use alarmwart_core::commissioning::{Detail, SiteInput};
use alarmwart_core::text;
use alarmwart_core::text::{Language, Text};
use rust_xlsxwriter::{ExcelDateTime, Workbook, XlsxError};
use serde_json::{Map, Value, json};

use super::{Cell, Table};
use crate::sheet::guard;
use crate::{Column, TableKind};

/// What is typed into these later has to stay text too, or Excel takes it for a number.
const TEXT_COLUMNS: [Column; 9] = [
    Column::Ags,
    Column::Id,
    Column::Hex,
    Column::FiveTone,
    Column::Serial,
    Column::Card,
    Column::Loops,
    Column::Areas,
    Column::SirenAddress,
];
/// Excel's built-in format that shows a date as the reader's system does.
const SHORT_DATE: u8 = 14;
const WIDEST_COLUMN_PIXELS: u32 = 320;
const STAMP_COLUMN_PIXELS: u32 = 110;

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
            Format::Csv => self.delimited(b';', language).map_err(crate::output_failed),
            Format::Tsv => self
                .delimited(b'\t', language)
                .map_err(crate::output_failed),
            Format::Xlsx => self.workbook(&self.kind.label(), language),
            Format::GeoJson if self.kind == TableKind::Sirens => {
                Ok(format!("{:#}\n", self.features(language)).into_bytes())
            }
            Format::GeoJson => Err(text!("export-no-geojson")),
        }
    }

    /// The table as an xlsx file whose sheet has this title.
    pub fn workbook(&self, title: &Text, language: Language) -> Result<Vec<u8>, Text> {
        self.xlsx(title, language).map_err(crate::output_failed)
    }

    fn delimited(&self, delimiter: u8, language: Language) -> csv::Result<Vec<u8>> {
        let mut bytes = "\u{FEFF}".as_bytes().to_vec();
        let mut writer = csv::WriterBuilder::new()
            .delimiter(delimiter)
            .terminator(csv::Terminator::CRLF)
            .from_writer(&mut bytes);
        // The headings of kept columns are users' text too.
        let headings = self.headings.iter().map(|heading| heading.render(language));
        writer.write_record(headings.map(|heading| guard(&heading).into_owned()))?;
        for row in &self.rows {
            writer.write_record(row.iter().map(|cell| match cell {
                Cell::Number(number) => number.to_string().replace('.', ","),
                _ => guard(&cell.text(language)).into_owned(),
            }))?;
        }
        writer.flush()?;
        drop(writer);
        Ok(bytes)
    }

    fn xlsx(&self, title: &Text, language: Language) -> Result<Vec<u8>, XlsxError> {
        let mut workbook = Workbook::new();
        let sheet = workbook.add_worksheet();
        sheet.set_name(title.render(language))?;
        let as_text = rust_xlsxwriter::Format::new().set_num_format("@");
        let as_day = rust_xlsxwriter::Format::new().set_num_format_index(SHORT_DATE);
        let bold = rust_xlsxwriter::Format::new().set_bold();
        let details = Detail::ALL
            .iter()
            .filter(|it| it.input() == SiteInput::Line);
        let mut text_headings = Vec::from_iter(details.map(|detail| detail.label()));
        text_headings.extend(TEXT_COLUMNS.map(Column::label));
        for (column, heading) in (0..=u16::MAX).zip(&self.headings) {
            if text_headings.contains(heading) {
                sheet.set_column_format(column, &as_text)?;
            }
            sheet.write_string_with_format(0, column, heading.render(language), &bold)?;
        }
        for (row, cells) in (1..).zip(&self.rows) {
            for (column, cell) in (0..=u16::MAX).zip(cells) {
                match cell {
                    Cell::Empty => continue,
                    Cell::Number(number) => sheet.write_number(row, column, *number)?,
                    Cell::Day(day) => match ExcelDateTime::parse_from_str(&day.to_string()) {
                        Ok(date) => sheet.write_datetime_with_format(row, column, date, &as_day)?,
                        // A spreadsheet has no days before 1900.
                        Err(_) => sheet.write_string(row, column, day.to_string())?,
                    },
                    Cell::Words(_) | Cell::Label(_) => {
                        let words = cell.text(language);
                        sheet.write_string_with_format(row, column, words, &as_text)?
                    }
                };
            }
        }
        sheet.set_freeze_panes(1, 0)?;
        sheet.set_autofit_max_width(WIDEST_COLUMN_PIXELS).autofit();
        if self.headings.last() == Some(&Column::Stamp.label())
            && let Ok(last_column) = u16::try_from(self.headings.len() - 1)
            && let Ok(last_row) = u32::try_from(self.rows.len())
        {
            sheet.set_column_width_pixels(last_column, STAMP_COLUMN_PIXELS)?;
            // Sorting by the filter's buttons takes each stamp along with its row.
            sheet.autofilter(0, 0, last_row, last_column)?;
        }
        workbook.save_to_buffer()
    }

    fn features(&self, language: Language) -> Value {
        let headings = self.headings.iter().map(|heading| heading.render(language));
        let headings: Vec<String> = headings.collect();
        let rows = self.rows.iter();
        let features: Vec<Value> = rows.map(|row| feature(&headings, row, language)).collect();
        json!({ "type": "FeatureCollection", "features": features })
    }
}

fn feature(headings: &[String], row: &[Cell], language: Language) -> Value {
    let mut properties = Map::new();
    // Kept columns that are headed like one of ours. An object cannot have a name twice.
    let mut namesakes = Map::new();
    for (index, (heading, cell)) in headings.iter().zip(row).enumerate() {
        if matches!(cell, Cell::Empty) {
            continue;
        }
        if headings[..index].contains(heading) {
            namesakes.insert(heading.clone(), cell.json(language));
        } else {
            properties.insert(heading.clone(), cell.json(language));
        }
    }
    let [lon, lat] = [Column::Longitude, Column::Latitude]
        .map(|column| properties.shift_remove(&column.label().render(language)));
    if !namesakes.is_empty() {
        properties.insert("kept_columns".to_owned(), namesakes.into());
    }
    let geometry = lon
        .zip(lat)
        .map(|point| json!({ "type": "Point", "coordinates": point }));
    json!({ "type": "Feature", "properties": properties, "geometry": geometry })
}

impl Cell {
    /// Returns it as text, with a day in ISO 8601 and a number with a point.
    pub fn text(&self, language: Language) -> Cow<'_, str> {
        match self {
            Self::Empty => "".into(),
            Self::Words(words) => words.into(),
            Self::Label(text) => text.render(language).into(),
            Self::Number(number) => number.to_string().into(),
            Self::Day(day) => day.to_string().into(),
        }
    }

    fn json(&self, language: Language) -> Value {
        match self {
            Self::Number(number) => number.to_string().parse().unwrap_or_default(),
            _ => self.text(language).into(),
        }
    }
}
