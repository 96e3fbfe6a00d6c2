//! xlsx, xls and ods.

use std::io::{Cursor, Read};
use std::panic::catch_unwind;
use std::{io, mem};

use alarmwart_core::text;
use alarmwart_core::text::Text;
use calamine::{Data, Reader, Sheets};

use super::{Book, MAX_COLUMNS, MAX_UNPACKED_BYTES, Row, Sheet, damaged, too_large};

pub(super) fn read(bytes: &[u8]) -> Result<Book, Text> {
    if bytes.starts_with(b"PK") {
        check_unpacked_size(bytes)?;
    } else if super::xls::expanded_size(bytes) > MAX_UNPACKED_BYTES {
        return Err(text!("sheet-far-cell"));
    }
    // calamine indexes by numbers from the file, and some damaged files make it panic.
    catch_unwind(|| read_sheets(bytes)).unwrap_or_else(|_| Err(text!("sheet-not-a-table")))
}

/// Unpacks everything once into nothing, since an archive can lie about its sizes.
fn check_unpacked_size(bytes: &[u8]) -> Result<(), Text> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let too_large = || text!("sheet-unpacks-too-large", limit = MAX_UNPACKED_BYTES >> 20);
    if archive
        .decompressed_size()
        .is_some_and(|size| size > MAX_UNPACKED_BYTES.into())
    {
        return Err(too_large());
    }
    let mut room = MAX_UNPACKED_BYTES;
    for index in 0..archive.len() {
        let size = io::copy(
            &mut archive.by_index(index).map_err(damaged)?.take(room + 1),
            &mut io::sink(),
        )
        .map_err(damaged)?;
        room = room.checked_sub(size).ok_or_else(too_large)?;
    }
    let cells = archive.by_name("content.xml").map_or(0, |content| {
        super::ods::expanded_size(io::BufReader::new(content))
    });
    if cells > MAX_UNPACKED_BYTES {
        Err(too_large())
    } else {
        Ok(())
    }
}

fn read_sheets(bytes: &[u8]) -> Result<Book, Text> {
    let mut workbook = calamine::open_workbook_auto_from_rs(Cursor::new(bytes))
        .map_err(|_| text!("sheet-not-a-table"))?;
    let mut book = Book {
        format: String::new(),
        sheets: Vec::new(),
    };
    let mut text_bytes = 0;
    for name in workbook.sheet_names() {
        let cells = book.sheets.last().map_or(0, |sheet| sheet.cells);
        let mut filler = Filler {
            bytes: &mut text_bytes,
            sheet: Sheet {
                name: name.clone(),
                rows: Vec::new(),
                cells,
            },
            row: Row::default(),
        };
        if let Sheets::Xlsx(xlsx) = &mut workbook {
            // Cell by cell: a range would be as large as its farthest cell is far. A chart has no cells.
            let Ok(mut cells) = xlsx.worksheet_cells_reader(&name) else {
                continue;
            };
            while let Some(cell) = cells.next_cell().map_err(damaged)? {
                let (row, column) = cell.get_position();
                filler.put(
                    row as usize,
                    column as usize,
                    &cell.get_value().clone().into(),
                )?;
            }
        } else {
            let range = workbook.worksheet_range(&name).map_err(damaged)?;
            let (top, left) = range.start().unwrap_or_default();
            range.used_cells().try_for_each(|(row, column, value)| {
                filler.put(top as usize + row, left as usize + column, value)
            })?;
        }
        filler.end_row()?;
        book.sheets.push(filler.sheet);
    }
    book.format = match workbook {
        Sheets::Ods(_) => "ods",
        Sheets::Xls(_) => "xls",
        _ => "xlsx",
    }
    .to_owned();
    Ok(book)
}

struct Filler<'a> {
    /// Of text, in all sheets.
    bytes: &'a mut u64,
    sheet: Sheet,
    row: Row,
}

impl Filler<'_> {
    fn put(&mut self, row: usize, column: usize, value: &Data) -> Result<(), Text> {
        let written = match value {
            Data::Empty => return Ok(()),
            // As Excel shows it, so that hex which it took for a power of ten can be recognised.
            Data::Float(number) if number.abs() >= 1e15 => {
                format!("{number:.2E}").replace('E', "E+")
            }
            Data::DateTime(serial) => serial_date(serial),
            other => other.to_string(),
        };
        // Many cells can refer to one long text.
        *self.bytes += written.len() as u64;
        if column >= MAX_COLUMNS || *self.bytes > MAX_UNPACKED_BYTES {
            return Err(too_large());
        }
        if row + 1 != self.row.number {
            self.end_row()?;
            self.row.number = row + 1;
        }
        self.row.put(column, &written);
        Ok(())
    }

    fn end_row(&mut self) -> Result<(), Text> {
        let row = mem::take(&mut self.row);
        if row.width() == 1 && row.cell(0).starts_with('#') {
            Ok(())
        } else {
            self.sheet.push(row)
        }
    }
}

fn serial_date(serial: &calamine::ExcelDateTime) -> String {
    let (year, month, day, ..) = serial.to_ymd_hms_milli();
    format!("{year:04}-{month:02}-{day:02}")
}
