//! Finds the hidden rows and columns, the merged cells and the formulas of an xlsx file.

use std::collections::HashMap;
use std::io::{BufReader, Cursor};

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::looks::{Merged, SheetLooks};
use super::xml::attribute;

pub(super) type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// For each sheet, in the workbook's order.
pub(super) fn looks(archive: &mut Archive<'_>) -> Vec<SheetLooks> {
    let mut targets = HashMap::new();
    visit_tags(archive, "xl/_rels/workbook.xml.rels", |tag| {
        targets.extend(attribute(tag, "Id").zip(attribute(tag, "Target")));
    });
    let mut sheet_ids = Vec::new();
    visit_tags(archive, "xl/workbook.xml", |tag| {
        if tag.local_name().as_ref() == "sheet" {
            sheet_ids.push(attribute(tag, "id").unwrap_or_default());
        }
    });
    let mut all = Vec::new();
    for id in sheet_ids {
        let target = targets.remove(&id).unwrap_or_default();
        let path = match target.strip_prefix('/') {
            Some(absolute) => absolute.to_owned(),
            None => format!("xl/{target}"),
        };
        all.push(sheet_looks(archive, &path));
    }
    all
}

fn sheet_looks(archive: &mut Archive<'_>, path: &str) -> SheetLooks {
    let mut looks = SheetLooks::default();
    let mut row_number = 0_usize;
    let mut cells = 0_usize;
    visit_tags(archive, path, |tag| match tag.local_name().as_ref() {
        "c" => cells += 1,
        // With a prefix it belongs to an extension, such as a rule for valid values.
        "f" if tag.name().as_ref() != "xm:f" => looks.formulas.extend(cells.checked_sub(1)),
        "row" => {
            row_number = number(tag, "r").unwrap_or(row_number.saturating_add(1));
            if is_hidden(tag) {
                let index = row_number.saturating_sub(1);
                looks.hidden_rows.push(index..row_number);
            }
        }
        "col" if is_hidden(tag) => {
            if let (Some(first), Some(last)) = (number(tag, "min"), number(tag, "max")) {
                looks.hidden_columns.push(first.saturating_sub(1)..last);
            }
        }
        "mergeCell" => {
            let reference = attribute(tag, "ref").unwrap_or_default();
            looks.merged.extend(merged(&reference));
        }
        _ => {}
    });
    looks
}

/// Stops where the XML is malformed; reading the values reports that.
fn visit_tags(archive: &mut Archive<'_>, path: &str, mut visit: impl FnMut(&BytesStart<'_>)) {
    let Ok(file) = archive.by_name(path) else {
        return;
    };
    let mut reader = Reader::from_reader(BufReader::new(file));
    let mut buffer = Vec::new();
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer) {
            Ok(Event::Start(tag) | Event::Empty(tag)) => visit(&tag),
            Ok(Event::Eof) | Err(_) => return,
            Ok(_) => {}
        }
    }
}

fn is_hidden(tag: &BytesStart<'_>) -> bool {
    matches!(attribute(tag, "hidden").as_deref(), Some("1" | "true"))
}

fn number(tag: &BytesStart<'_>, name: &str) -> Option<usize> {
    attribute(tag, name)?.parse().ok()
}

/// From a reference such as `A2:A4`.
fn merged(reference: &str) -> Option<Merged> {
    let (first, last) = reference.split_once(':')?;
    let (letters, top) = first.split_at(first.find(|c: char| c.is_ascii_digit())?);
    let bottom = last.trim_start_matches(|c: char| c.is_ascii_uppercase());
    let mut column = 0_usize;
    for letter in letters.chars().take(3) {
        column = column * 26 + letter.to_digit(36)?.checked_sub(9)? as usize;
    }
    Some(Merged {
        rows: top.parse::<usize>().ok()?.checked_sub(1)?..bottom.parse().ok()?,
        column: column.checked_sub(1)?,
    })
}
