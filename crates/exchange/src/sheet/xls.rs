//! Walks the records of an xls file (BIFF 8) for what calamine does not tell: how large the sheets
//! would be in memory, and how they look. Both walks stop where the file is malformed.

use std::collections::HashMap;
use std::io::{Cursor, Read};
use std::iter;
use std::rc::Rc;

use super::looks::{CellLook, Merged, SheetLooks};
use super::{CELL_BYTES, MAX_COLUMNS};

const BEGIN_SHEET: u16 = 0x0809;
const END_SHEET: u16 = 0x000A;
const SHEET_OFFSET: u16 = 0x0085;
const FONT: u16 = 0x0031;
const NUMBER_FORMAT: u16 = 0x041E;
const CELL_STYLE: u16 = 0x00E0;
const ROW: u16 = 0x0208;
const COLUMNS: u16 = 0x007D;
const MERGED_CELLS: u16 = 0x00E5;
const MANY_NUMBERS: u16 = 0x00BD;
/// Formula, rich text, shared text, number, text, truth value, packed number.
const ONE_CELL: [u16; 7] = [0x0006, 0x00D6, 0x00FD, 0x0203, 0x0204, 0x0205, 0x027E];

const FONT_IS_STRUCK: usize = 0x08;
const ROW_IS_HIDDEN: usize = 0x20;
const COLUMN_IS_HIDDEN: usize = 0x01;
/// The format numbers its fonts without a 4.
const MISSING_FONT: usize = 4;
/// Built in, so no record defines it.
const SCIENTIFIC_FORMAT: usize = 11;

pub(super) struct Stream(Vec<u8>);

struct Record<'a> {
    kind: u16,
    data: &'a [u8],
}

impl Record<'_> {
    /// The data as 16-bit numbers.
    fn words(&self) -> Vec<usize> {
        let (pairs, _) = self.data.as_chunks();
        pairs
            .iter()
            .map(|&pair| u16::from_le_bytes(pair).into())
            .collect()
    }
}

impl Stream {
    pub fn of(file: &[u8]) -> Option<Self> {
        let mut container = cfb::CompoundFile::open(Cursor::new(file)).ok()?;
        let name = ["Workbook", "Book"]
            .into_iter()
            .find(|name| container.is_stream(name))?;
        let mut bytes = Vec::new();
        let stream = container.open_stream(name).ok()?;
        stream
            .take(file.len() as u64)
            .read_to_end(&mut bytes)
            .ok()?;
        Some(Self(bytes))
    }

    fn records_from(&self, offset: usize) -> impl Iterator<Item = Record<'_>> {
        let mut rest = self.0.get(offset..).unwrap_or_default();
        iter::from_fn(move || {
            let kind = u16::from_le_bytes(rest.split_off(..2)?.try_into().ok()?);
            let length = u16::from_le_bytes(rest.split_off(..2)?.try_into().ok()?);
            let data = rest.split_off(..usize::from(length))?;
            Some(Record { kind, data })
        })
    }

    /// calamine keeps every cell between A1 and the farthest one. This is what that would take.
    pub fn expanded_size(&self) -> u64 {
        let mut earlier_cells = 0;
        let mut height = 0;
        let mut width = 0;
        for record in self.records_from(0) {
            let (row, column) = match (record.kind, &record.words()[..]) {
                (MANY_NUMBERS, &[row, .., last_column]) => (row, last_column),
                (kind, &[row, column, ..]) if ONE_CELL.contains(&kind) => (row, column),
                (BEGIN_SHEET, _) => {
                    earlier_cells += height * width;
                    (height, width) = (0, 0);
                    continue;
                }
                _ => continue,
            };
            height = height.max(row as u64 + 1);
            width = width.max(column as u64 + 1);
        }
        (earlier_cells + height * width).saturating_mul(CELL_BYTES)
    }

    /// For each sheet, in the workbook's order.
    pub fn looks(&self) -> Vec<SheetLooks> {
        let mut struck_fonts = Vec::new();
        let mut formats = HashMap::from([(SCIENTIFIC_FORMAT, Rc::from("0.00E+00"))]);
        let mut styles = Vec::new();
        let mut offsets = Vec::new();
        for record in self.records_from(0) {
            match (record.kind, &record.words()[..]) {
                (FONT, &[_, flags, ..]) => {
                    if struck_fonts.len() == MISSING_FONT {
                        struck_fonts.push(false);
                    }
                    struck_fonts.push(flags & FONT_IS_STRUCK != 0);
                }
                (NUMBER_FORMAT, &[id, ..]) => _ = formats.insert(id, format_code(record.data)),
                (CELL_STYLE, &[font, format, ..]) => styles.push(CellLook {
                    struck: struck_fonts.get(font) == Some(&true),
                    format: formats.get(&format).cloned(),
                }),
                (SHEET_OFFSET, &[low, high, ..]) => offsets.push(high << 16 | low),
                (END_SHEET, _) => break,
                _ => {}
            }
        }
        offsets
            .into_iter()
            .map(|offset| self.sheet_looks(offset, &styles))
            .collect()
    }

    fn sheet_looks(&self, offset: usize, styles: &[CellLook]) -> SheetLooks {
        let mut looks = SheetLooks::default();
        for record in self.records_from(offset) {
            match (record.kind, &record.words()[..]) {
                (ROW, &[row, _, _, _, _, _, flags, ..]) if flags & ROW_IS_HIDDEN != 0 => {
                    looks.hidden_rows.push(row..row + 1);
                }
                (COLUMNS, &[first, last, _, _, flags, ..]) if flags & COLUMN_IS_HIDDEN != 0 => {
                    looks.hidden_columns.push(first..last + 1);
                }
                (MERGED_CELLS, [_count, blocks @ ..]) => {
                    for &[top, bottom, column, _] in blocks.as_chunks().0 {
                        let rows = top..bottom + 1;
                        looks.merged.push(Merged { rows, column });
                    }
                }
                (MANY_NUMBERS, [row, first, numbers @ ..]) => {
                    for (column, &[style, _, _]) in (*first..).zip(numbers.as_chunks().0) {
                        note_style(&mut looks, *row, column, styles.get(style));
                    }
                }
                (kind, &[row, column, style, ..]) if ONE_CELL.contains(&kind) => {
                    note_style(&mut looks, row, column, styles.get(style));
                }
                (END_SHEET, _) => break,
                _ => {}
            }
        }
        looks
    }
}

fn note_style(looks: &mut SheetLooks, row: usize, column: usize, style: Option<&CellLook>) {
    if let Some(style) = style
        && column < MAX_COLUMNS
        && (style.struck || style.format.is_some())
    {
        looks.cells.insert((row, column), style.clone());
    }
}

/// After an id and a length, a flag says whether the letters have one byte or two.
fn format_code(data: &[u8]) -> Rc<str> {
    match data {
        [_, _, _, _, 0, letters @ ..] => {
            let code: String = letters.iter().copied().map(char::from).collect();
            code.into()
        }
        [_, _, _, _, _, letters @ ..] => encoding_rs::UTF_16LE.decode(letters).0.into(),
        _ => Rc::default(),
    }
}
