//! Measures an xls file before it is read. The reader keeps every cell between the first and the farthest.

use std::io::{Cursor, Read};

use super::CELL_BYTES;

/// Record types of the BIFF format.
const BEGIN_SHEET: u16 = 0x0809;
const MANY_NUMBERS: u16 = 0x00BD;
/// Formula, rich text, shared text, number, text, truth value, packed number.
const ONE_CELL: [u16; 7] = [0x0006, 0x00D6, 0x00FD, 0x0203, 0x0204, 0x0205, 0x027E];

/// The bytes that the sheets would take as cells, counted from A1. Counting stops where the file is malformed.
pub(super) fn expanded_size(file: &[u8]) -> u64 {
    let stream = workbook_stream(file).unwrap_or_default();
    let mut rest = stream.as_slice();
    let [mut cells, mut height, mut width] = [0_u64; 3];
    while let Some((kind, data)) = next_record(&mut rest) {
        let words = data.as_chunks().0;
        let (row, column) = match (kind, words) {
            (MANY_NUMBERS, [row, .., last_column]) => (row, last_column),
            (_, [row, column, ..]) if ONE_CELL.contains(&kind) => (row, column),
            (BEGIN_SHEET, _) => {
                (cells, height, width) = (cells + height * width, 0, 0);
                continue;
            }
            _ => continue,
        };
        let [row, column] = [row, column].map(|&word| u64::from(u16::from_le_bytes(word)));
        (height, width) = (height.max(row + 1), width.max(column + 1));
    }
    (cells + height * width).saturating_mul(CELL_BYTES)
}

fn workbook_stream(file: &[u8]) -> Option<Vec<u8>> {
    let mut container = cfb::CompoundFile::open(Cursor::new(file)).ok()?;
    let name = ["Workbook", "Book"]
        .into_iter()
        .find(|name| container.is_stream(name))?;
    let mut stream = Vec::new();
    container
        .open_stream(name)
        .ok()?
        .take(file.len() as u64)
        .read_to_end(&mut stream)
        .ok()?;
    Some(stream)
}

fn next_record<'a>(rest: &mut &'a [u8]) -> Option<(u16, &'a [u8])> {
    let &[a, b, c, d] = rest.split_off(..4)? else {
        return None;
    };
    Some((
        u16::from_le_bytes([a, b]),
        rest.split_off(..usize::from(u16::from_le_bytes([c, d])))?,
    ))
}
