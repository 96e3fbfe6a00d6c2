//! A workbook's cell formats. A date is a number, and shows as a date only in a format for dates.

use std::collections::BTreeMap;

use alarmwart_core::text::Text;

use super::xml::{elements, first, replaced};

/// The built-in format that shows a date as the reader's system does.
const SHORT_DATE: &str = "14";

#[derive(Default)]
pub(super) struct Styles {
    xml: String,
    formats: Vec<Format>,
}

enum Format {
    ForDays,
    /// With the XML of a format that looks the same and shows a date.
    Other {
        for_days: String,
    },
}

/// The formats that one filled form needs in addition.
pub(super) struct AddedStyles<'a> {
    styles: &'a Styles,
    /// The indexes of the formats that they are made from.
    originals: Vec<usize>,
}

impl Styles {
    pub fn read(xml: String) -> Result<Self, Text> {
        let mut codes = BTreeMap::new();
        for format in elements(
            first(&xml, "numFmts")?.map_or("", |all| all.inner),
            "numFmt",
        )? {
            codes.insert(format.number("numFmtId"), format.attribute("formatCode"));
        }
        let mut formats = Vec::new();
        for format in elements(first(&xml, "cellXfs")?.map_or("", |all| all.inner), "xf")? {
            let id = format.number("numFmtId");
            let shows_days = match codes.get(&id) {
                Some(Some(code)) => shows_days(code),
                _ => matches!(id, Some(14..=17 | 22)),
            };
            let changed = [("numFmtId", SHORT_DATE), ("applyNumberFormat", "1")];
            formats.push(if shows_days {
                Format::ForDays
            } else {
                Format::Other {
                    for_days: format.rewritten(&changed, format.inner),
                }
            });
        }
        Ok(Self { xml, formats })
    }

    pub fn adding(&self) -> AddedStyles<'_> {
        AddedStyles {
            styles: self,
            originals: Vec::new(),
        }
    }
}

/// Whether a number format has a day or a year, outside its quoted words and its brackets.
fn shows_days(code: &str) -> bool {
    let mut letters = code.chars();
    while let Some(letter) = letters.next() {
        match letter {
            'd' | 'D' | 'y' | 'Y' => return true,
            '"' => _ = letters.find(|&other| other == '"'),
            '[' => _ = letters.find(|&other| other == ']'),
            '\\' | '_' | '*' => _ = letters.next(),
            _ => {}
        }
    }
    false
}

impl AddedStyles<'_> {
    /// Returns a format like `style` that shows a date, or `None` if the workbook has no such style.
    pub fn for_days(&mut self, style: usize) -> Option<usize> {
        if let Format::ForDays = self.styles.formats.get(style)? {
            return Some(style);
        }
        if !self.originals.contains(&style) {
            self.originals.push(style);
        }
        let place = self.originals.iter().position(|&other| other == style)?;
        Some(self.styles.formats.len() + place)
    }

    /// Returns the part with the added formats at the end of its list, or `None` if there are none.
    pub fn write(&self) -> Result<Option<String>, Text> {
        let Styles { xml, formats } = self.styles;
        if self.originals.is_empty() {
            return Ok(None);
        }
        let Some(list) = first(xml, "cellXfs")? else {
            return Ok(None);
        };
        let mut inner = list.inner.to_owned();
        for &original in &self.originals {
            if let Format::Other { for_days } = &formats[original] {
                inner += for_days;
            }
        }
        let count = (formats.len() + self.originals.len()).to_string();
        let new = list.rewritten(&[("count", &count)], &inner);
        Ok(Some(replaced(xml, list.span, &new)))
    }
}
