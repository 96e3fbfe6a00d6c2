//! Measures an ods file before it is read. A few bytes can repeat a cell a hundred million times.
//!
//! The reader keeps every cell up to the last one with content, and its text.

use std::io::BufRead;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use super::CELL_BYTES;

/// The bytes that `content.xml` would take as cells. Counting stops where the XML is malformed.
pub(super) fn expanded_size(content: impl BufRead) -> u64 {
    let (mut reader, mut buffer) = (Reader::from_reader(content), Vec::new());
    let [
        mut total,
        mut rows,
        mut row_repeats,
        mut columns,
        mut cell_repeats,
        mut height,
        mut width,
    ] = [0_u64; 7];
    loop {
        buffer.clear();
        let before = reader.buffer_position();
        let event = reader.read_event_into(&mut buffer);
        let length = reader.buffer_position().saturating_sub(before);
        match &event {
            Ok(Event::Start(tag) | Event::Empty(tag))
                if tag.local_name().as_ref() == "table-row" =>
            {
                row_repeats = repeats(tag, "table:number-rows-repeated");
                (rows, columns, cell_repeats) = (rows.saturating_add(row_repeats), 0, 0);
            }
            Ok(Event::Start(tag) | Event::Empty(tag))
                if tag.local_name().as_ref().ends_with("table-cell") =>
            {
                cell_repeats = repeats(tag, "table:number-columns-repeated");
                columns = columns.saturating_add(cell_repeats);
                let has_content = tag.attributes().flatten().any(|attribute| {
                    ["value", "formula"]
                        .iter()
                        .any(|word| attribute.key.as_ref().contains(word))
                });
                if has_content {
                    (height, width) = (rows, width.max(columns));
                    total = total.saturating_add(copies(row_repeats, cell_repeats, length));
                }
            }
            Ok(Event::Text(_)) => {
                total = total.saturating_add(copies(row_repeats, cell_repeats, length))
            }
            Ok(Event::End(tag)) if tag.local_name().as_ref() == "table" => {
                total =
                    total.saturating_add(height.saturating_mul(width).saturating_mul(CELL_BYTES));
                [rows, height, width, cell_repeats] = [0; 4];
            }
            Ok(Event::End(tag)) if tag.local_name().as_ref().ends_with("table-cell") => {
                cell_repeats = 0
            }
            Ok(Event::Eof) | Err(_) => {
                return total
                    .saturating_add(height.saturating_mul(width).saturating_mul(CELL_BYTES));
            }
            Ok(_) => {}
        }
    }
}

/// What the repetitions of a cell add to the file's own bytes.
fn copies(rows: u64, columns: u64, bytes: u64) -> u64 {
    rows.saturating_mul(columns)
        .saturating_sub(1)
        .saturating_mul(bytes)
}

fn repeats(tag: &BytesStart<'_>, name: &str) -> u64 {
    tag.try_get_attribute(name)
        .ok()
        .flatten()
        .and_then(|attribute| attribute.value.parse().ok())
        .unwrap_or(1)
}
