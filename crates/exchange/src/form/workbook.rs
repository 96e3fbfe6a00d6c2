//! A form in xlsx or xlsm. Every part that needs no change is copied without being unpacked.

use std::collections::BTreeMap;
use std::io::{Cursor, Read, Write};
use std::sync::Arc;

use alarmwart_core::text;
use alarmwart_core::text::Text;
use jiff::civil::{Date, date};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use super::styles::Styles;
use super::worksheet::{Worksheet, Writing};
use super::xml::{elements, first, replaced, string_in};
use super::{Entries, MAX_UNPACKED_BYTES, Page, too_large};
use crate::output_failed;
use crate::sheet::damaged;

const WORKBOOK: &str = "xl/workbook.xml";
const RELATIONSHIPS: &str = "xl/_rels/workbook.xml.rels";
/// What the format wants before `calcPr`, from the nearest backwards.
const BEFORE_CALCULATION: [&str; 4] = [
    "definedNames",
    "externalReferences",
    "functionGroups",
    "sheets",
];

type Archive = ZipArchive<Cursor<Arc<[u8]>>>;

pub(super) struct Workbook {
    archive: Archive,
    /// One for each page.
    sheets: Vec<SheetPart>,
    styles_path: String,
    styles: Styles,
    epoch: Date,
    /// The main part, if it must be changed so that formulas are worked out on opening.
    recalculating: Option<String>,
}

struct SheetPart {
    name: String,
    path: String,
    sheet: Worksheet,
}

/// Unpacks parts, up to a limit for all of them together.
struct Parts {
    archive: Archive,
    room: usize,
}

impl Parts {
    fn read(&mut self, path: &str) -> Result<String, Text> {
        let part = self.archive.by_name(path).map_err(damaged)?;
        let mut bytes = Vec::new();
        part.take(self.room as u64 + 1)
            .read_to_end(&mut bytes)
            .map_err(damaged)?;
        self.room = self.room.checked_sub(bytes.len()).ok_or_else(too_large)?;
        let xml = String::from_utf8(bytes).map_err(damaged)?;
        Ok(xml.trim_start_matches('\u{FEFF}').to_owned())
    }
}

/// The paths of the parts that the workbook refers to.
#[derive(Default)]
struct Paths {
    by_id: BTreeMap<String, String>,
    strings: Option<String>,
    styles: Option<String>,
}

impl Paths {
    fn read(xml: &str) -> Result<Self, Text> {
        let mut paths = Self::default();
        for link in elements(xml, "Relationship")? {
            let [id, kind, target] =
                ["Id", "Type", "Target"].map(|it| link.attribute(it).unwrap_or_default());
            let path = target
                .strip_prefix('/')
                .map_or_else(|| format!("xl/{target}"), str::to_owned);
            match kind.rsplit('/').next() {
                Some("sharedStrings") => paths.strings = Some(path),
                Some("styles") => paths.styles = Some(path),
                _ => _ = paths.by_id.insert(id, path),
            }
        }
        Ok(paths)
    }
}

impl Workbook {
    pub fn read(bytes: &[u8]) -> Result<(Self, Vec<Page>), Text> {
        let archive = Archive::new(Cursor::new(bytes.into())).map_err(damaged)?;
        if archive.index_for_name(WORKBOOK).is_none() {
            return Err(text!("form-unknown-format"));
        }
        let mut parts = Parts {
            archive,
            room: MAX_UNPACKED_BYTES,
        };
        let main = parts.read(WORKBOOK)?;
        let mut paths = Paths::read(&parts.read(RELATIONSHIPS)?)?;
        let mut strings = Vec::new();
        // Some programs list a part for shared strings without writing one.
        if let Some(path) = paths
            .strings
            .filter(|it| parts.archive.index_for_name(it).is_some())
        {
            for string in elements(&parts.read(&path)?, "si")? {
                strings.push(string_in(string.inner)?);
            }
        }
        let (mut sheets, mut pages) = (Vec::new(), Vec::<Page>::new());
        for listed in elements(&main, "sheet")? {
            let path = listed
                .attribute("id")
                .and_then(|id| paths.by_id.remove(&id));
            let path = path.ok_or_else(|| damaged(RELATIONSHIPS))?;
            let name = listed.attribute("name").unwrap_or_default();
            let mut page = Page {
                name: name.clone(),
                is_hidden: listed
                    .attribute("state")
                    .is_some_and(|state| state != "visible"),
                bytes: pages.last().map_or(0, |earlier| earlier.bytes),
                ..Page::default()
            };
            if let Some(sheet) = Worksheet::read(&parts.read(&path)?, &strings, &mut page)? {
                sheets.push(SheetPart { name, path, sheet });
                pages.push(page);
            }
        }
        if pages.is_empty() {
            return Err(text!("form-unknown-format"));
        }
        let styles = match &paths.styles {
            Some(path) => Styles::read(parts.read(path)?)?,
            None => Styles::default(),
        };
        let counts_from_1904 = first(&main, "workbookPr")?.is_some_and(|it| it.is_set("date1904"));
        let has_formulas = sheets.iter().any(|part| part.sheet.formulas.is_some());
        let workbook = Self {
            archive: parts.archive,
            sheets,
            styles_path: paths.styles.unwrap_or_default(),
            styles,
            epoch: if counts_from_1904 {
                date(1904, 1, 1)
            } else {
                date(1899, 12, 30)
            },
            recalculating: recalculating(&main)?.filter(|_| has_formulas),
        };
        Ok((workbook, pages))
    }

    pub fn write(&self, entries: &Entries) -> Result<Vec<u8>, Text> {
        let mut writing = Writing {
            styles: self.styles.adding(),
            epoch: self.epoch,
        };
        let mut changed = BTreeMap::new();
        let none = BTreeMap::new();
        for (index, part) in self.sheets.iter().enumerate() {
            if entries.contains_key(&index) || self.depends_on(part, entries) {
                let of_sheet = entries.get(&index).unwrap_or(&none);
                changed.insert(
                    part.path.as_str(),
                    part.sheet.write(of_sheet, &mut writing)?,
                );
            }
        }
        changed.extend(
            writing
                .styles
                .write()?
                .map(|xml| (self.styles_path.as_str(), xml)),
        );
        changed.extend(self.recalculating.clone().map(|xml| (WORKBOOK, xml)));
        self.pack(&changed).map_err(output_failed)
    }

    /// Returns whether a formula of this sheet names a filled one. Its stored results must then go,
    /// or LibreOffice would show them.
    fn depends_on(&self, part: &SheetPart, entries: &Entries) -> bool {
        let formulas = part.sheet.formulas.as_deref().unwrap_or_default();
        let mut filled = entries.keys().map(|&index| &self.sheets[index].name);
        filled.any(|name| formulas.contains(&name.replace('\'', "''")))
    }

    fn pack(&self, changed: &BTreeMap<&str, String>) -> zip::result::ZipResult<Vec<u8>> {
        let mut blank = self.archive.clone();
        let mut filled = ZipWriter::new(Cursor::new(Vec::new()));
        for index in 0..blank.len() {
            let part = blank.by_index_raw(index)?;
            match changed
                .iter()
                .find(|(path, _)| path.as_bytes() == part.name_raw())
            {
                Some((path, xml)) => {
                    filled.start_file(path, SimpleFileOptions::default())?;
                    filled.write_all(xml.as_bytes())?;
                }
                None => filled.raw_copy_file(part)?,
            }
        }
        Ok(filled.finish()?.into_inner())
    }
}

/// Returns the main part with the wish to work out all formulas on opening, unless it has that.
fn recalculating(main: &str) -> Result<Option<String>, Text> {
    if let Some(known) = first(main, "calcPr")? {
        let new = known.rewritten(&[("fullCalcOnLoad", "1")], known.inner);
        return Ok((!known.is_set("fullCalcOnLoad")).then(|| replaced(main, known.span, &new)));
    }
    for name in BEFORE_CALCULATION {
        if let Some(before) = first(main, name)? {
            let new = format!("<{}calcPr fullCalcOnLoad=\"1\"/>", before.prefix());
            return Ok(Some(replaced(main, before.span.end..before.span.end, &new)));
        }
    }
    Ok(None)
}
