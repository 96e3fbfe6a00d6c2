//! One sheet of a workbook, taken apart just far enough to put cells into it.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use alarmwart_core::text::Text;
use alarmwart_core::types::Day;
use jiff::civil::{Date, date};

use super::styles::AddedStyles;
use super::xml::{Element, elements, escaped, first, replaced, string_in};
use super::{Area, Content, Entry, Page, Place, Value};
use crate::sheet::damaged;

/// Before this day, spreadsheets disagree about the number of a day.
const FIRST_SAFE_DAY: Date = date(1900, 3, 1);

pub(super) struct Worksheet {
    /// All before the rows, and all after them.
    head: String,
    tail: String,
    prefix: String,
    rows: BTreeMap<usize, Row>,
    column_styles: Vec<(RangeInclusive<usize>, usize)>,
    end: Place,
    /// The text of all its formulas.
    pub formulas: Option<String>,
}

struct Row {
    /// Without `spans`, which says what columns it has and is only a hint.
    attributes: String,
    style: Option<usize>,
    cells: BTreeMap<usize, Cell>,
}

struct Cell {
    /// A formula's is without its result, which may depend on a filled cell.
    xml: String,
    style: Option<usize>,
}

/// What the cells of all sheets are written with.
pub(super) struct Writing<'a> {
    pub styles: AddedStyles<'a>,
    /// The day whose number is 0.
    pub epoch: Date,
}

impl Worksheet {
    /// Returns `None` for a chart, which has no cells. `strings` are the workbook's shared ones.
    pub fn read(xml: &str, strings: &[String], page: &mut Page) -> Result<Option<Self>, Text> {
        let Some(data) = first(xml, "sheetData")? else {
            return Ok(None);
        };
        let mut sheet = Self {
            head: xml[..data.span.start].to_owned(),
            tail: xml[data.span.end..].to_owned(),
            prefix: data.prefix(),
            rows: BTreeMap::new(),
            column_styles: Vec::new(),
            end: Place::default(),
            formulas: None,
        };
        for column in elements(xml, "col")? {
            let [first, last, style] = ["min", "max", "style"].map(|name| column.number(name));
            sheet
                .column_styles
                .extend(first.zip(last).map(|(first, last)| first..=last).zip(style));
        }
        for merged in elements(xml, "mergeCell")? {
            page.merged
                .extend(merged.attribute("ref").and_then(|name| Area::parse(&name)));
        }
        let mut next = 0;
        for row in elements(data.inner, "row")? {
            // A row or a cell without a number follows the one before it.
            let index = row
                .number("r")
                .map_or(next, |number| number.wrapping_sub(1));
            if !(next..=Place::LAST.row).contains(&index) {
                return Err(damaged("row"));
            }
            sheet.read_row(&row, index, strings, page)?;
            next = index + 1;
        }
        sheet.end = page.end;
        Ok(Some(sheet))
    }

    fn read_row(
        &mut self,
        row: &Element<'_>,
        index: usize,
        strings: &[String],
        page: &mut Page,
    ) -> Result<(), Text> {
        let mut cells = BTreeMap::new();
        let mut next = 0;
        for cell in elements(row.inner, "c")? {
            let named = cell.attribute("r").and_then(|name| Place::parse(&name));
            let place = Place {
                row: index,
                column: named.map_or(next, |place| place.column),
            };
            if place.column < next || !place.is_on_sheet() {
                return Err(damaged(place));
            }
            let content = content_of(&cell, strings)?;
            let mut xml = row.inner[cell.span.clone()].to_owned();
            if content.is_formula {
                self.formulas
                    .get_or_insert_default()
                    .push_str(&content.text);
                if let Some(result) = first(cell.inner, "v")? {
                    xml = cell.rewritten(&[], &replaced(cell.inner, result.span, ""));
                }
            }
            page.add(place, content)?;
            cells.insert(
                place.column,
                Cell {
                    xml,
                    style: cell.number("s"),
                },
            );
            next = place.column + 1;
        }
        let attributes = row.attributes_without(&["r", "spans"]);
        let style = row.number("s").filter(|_| row.is_set("customFormat"));
        self.rows.insert(
            index,
            Row {
                attributes,
                style,
                cells,
            },
        );
        Ok(())
    }

    pub fn write(
        &self,
        entries: &BTreeMap<Place, Entry>,
        writing: &mut Writing<'_>,
    ) -> Result<String, Text> {
        let prefix = &self.prefix;
        let end = entries
            .keys()
            .fold(self.end, |end, &place| end.extended_to(place));
        let mut xml = with_dimension(&self.head, end)?;
        xml += &format!("<{prefix}sheetData>");
        let mut indexes = BTreeSet::from_iter(self.rows.keys().copied());
        indexes.extend(entries.keys().map(|place| place.row));
        for row in indexes {
            let mut new = BTreeMap::new();
            for (&place, entry) in
                entries.range(Place { row, column: 0 }..=Place { row, ..Place::LAST })
            {
                new.insert(place.column, self.cell_for(place, entry, writing));
            }
            let known = self.rows.get(&row);
            let old = known.into_iter().flat_map(|known| &known.cells);
            let mut cells = BTreeMap::from_iter(old.map(|(column, cell)| (column, &cell.xml)));
            cells.extend(&new);
            let attributes = known.map_or("", |known| &known.attributes);
            xml += &format!("<{prefix}row r=\"{}\"{attributes}>", row + 1);
            xml.extend(cells.into_values().map(String::as_str));
            xml += &format!("</{prefix}row>");
        }
        Ok(xml + &format!("</{prefix}sheetData>{}", self.tail))
    }

    fn cell_for(&self, place: Place, entry: &Entry, writing: &mut Writing<'_>) -> String {
        let style = self.style_of(place).or_else(|| self.style_of(entry.like));
        let mut style = style
            .or_else(|| self.style_around(place))
            .unwrap_or_default();
        let p = &self.prefix;
        let as_text = |words: &str| {
            let words = escaped(words);
            (
                " t=\"inlineStr\"",
                format!("<{p}is><{p}t xml:space=\"preserve\">{words}</{p}t></{p}is>"),
            )
        };
        let (kind, inner) = match &entry.value {
            Value::Empty => ("", String::new()),
            Value::Words(words) => as_text(words),
            Value::Number(number) => ("", format!("<{p}v>{number}</{p}v>")),
            Value::Day(day) => match (writing.number_of(*day), writing.styles.for_days(style)) {
                (Some(number), Some(for_days)) => {
                    style = for_days;
                    ("", format!("<{p}v>{number}</{p}v>"))
                }
                (Some(_), None) => (" t=\"d\"", format!("<{p}v>{day}</{p}v>")),
                (None, _) => as_text(&day.to_string()),
            },
        };
        format!("<{p}c r=\"{place}\" s=\"{style}\"{kind}>{inner}</{p}c>")
    }

    fn style_of(&self, place: Place) -> Option<usize> {
        self.rows.get(&place.row)?.cells.get(&place.column)?.style
    }

    /// Returns the format of the cell's row, or else of its column.
    fn style_around(&self, place: Place) -> Option<usize> {
        let mut columns = self.column_styles.iter();
        let of_column = columns.find(|(numbers, _)| numbers.contains(&(place.column + 1)));
        let of_row = self.rows.get(&place.row).and_then(|row| row.style);
        of_row.or(of_column.map(|(_, style)| *style))
    }
}

impl Writing<'_> {
    /// Returns `None` for a day that is too early for a spreadsheet.
    fn number_of(&self, day: Day) -> Option<i64> {
        let is_safe = day.0 >= self.epoch.max(FIRST_SAFE_DAY);
        is_safe.then(|| day.0.duration_since(self.epoch).as_hours() / 24)
    }
}

fn content_of(cell: &Element<'_>, strings: &[String]) -> Result<Content, Text> {
    if let Some(formula) = first(cell.inner, "f")? {
        return Ok(Content {
            text: format!("={}", formula.words()?),
            is_formula: true,
        });
    }
    let value = first(cell.inner, "v")?
        .map(|value| value.words())
        .transpose()?;
    let text = match (cell.attribute("t").as_deref(), value) {
        (Some("inlineStr"), _) => string_in(cell.inner)?,
        (Some("s"), Some(index)) => {
            let shared = index
                .trim()
                .parse()
                .ok()
                .and_then(|index: usize| strings.get(index));
            shared.ok_or_else(|| damaged("sharedStrings"))?.clone()
        }
        (_, value) => value.unwrap_or_default(),
    };
    Ok(Content {
        text,
        is_formula: false,
    })
}

/// Some programs read only the cells that the sheet says it has.
fn with_dimension(head: &str, end: Place) -> Result<String, Text> {
    Ok(match first(head, "dimension")? {
        Some(old) => {
            let new = old.rewritten(&[("ref", &format!("A1:{end}"))], "");
            replaced(head, old.span, &new)
        }
        None => head.to_owned(),
    })
}
