//! xlsx, xls and ods, and KMZ, which is a zip file too. Each is measured before it is read.

use std::io::{self, BufReader, Cursor, Read};
use std::mem;
use std::panic::catch_unwind;

use alarmwart_core::text;
use alarmwart_core::text::Text;
use calamine::{Data, Range, Reader, SheetVisible, Sheets, Style, Xlsx};
use jiff::SignedDuration;
use jiff::civil::Time;

use super::looks::{CellLook, SheetLooks};
use super::xlsx::Archive;
use super::{
    Book, MAX_BYTES, MAX_COLUMNS, MAX_UNPACKED_BYTES, NO_RESULT, Row, Sheet, ZIP_SIGNATURE,
    damaged, decode, is_error_value, number_format, ods, too_large, xls, xlsx, xml,
};

pub(super) fn read(bytes: &[u8]) -> Result<Book, Text> {
    // calamine indexes by numbers from the file, and some damaged files make it panic.
    catch_unwind(|| measure_and_read(bytes)).unwrap_or_else(|_| Err(text!("sheet-not-a-table")))
}

fn measure_and_read(bytes: &[u8]) -> Result<Book, Text> {
    if !bytes.starts_with(ZIP_SIGNATURE) {
        return read_sheets(bytes, xls_looks(bytes)?);
    }
    let mut archive = Archive::new(Cursor::new(bytes)).map_err(damaged)?;
    check_unpacked_size(&mut archive)?;
    if let Some(kml) = packed_kml(&mut archive)? {
        return xml::read(&decode(&kml)?.0);
    }
    let looks = if archive.index_for_name("content.xml").is_some() {
        ods_looks(&mut archive)?
    } else {
        xlsx::looks(&mut archive)
    };
    read_sheets(bytes, looks)
}

fn xls_looks(bytes: &[u8]) -> Result<Vec<SheetLooks>, Text> {
    let Some(stream) = xls::Stream::of(bytes) else {
        return Ok(Vec::new());
    };
    if stream.expanded_size() > MAX_UNPACKED_BYTES {
        return Err(text!("sheet-far-cell"));
    }
    Ok(stream.looks())
}

fn ods_looks(archive: &mut Archive<'_>) -> Result<Vec<SheetLooks>, Text> {
    let mut survey = ods::Survey::default();
    for name in ["styles.xml", "content.xml"] {
        if let Ok(part) = archive.by_name(name) {
            survey.walk(BufReader::new(part));
        }
    }
    if survey.expanded_size > MAX_UNPACKED_BYTES {
        return Err(unpacks_too_large(MAX_UNPACKED_BYTES));
    }
    Ok(survey.looks)
}

/// Unpacks everything once into nothing, since an archive can lie about its sizes.
pub(super) fn check_unpacked_size(archive: &mut Archive<'_>) -> Result<(), Text> {
    if archive.decompressed_size().unwrap_or(0) > MAX_UNPACKED_BYTES.into() {
        return Err(unpacks_too_large(MAX_UNPACKED_BYTES));
    }
    let mut room = MAX_UNPACKED_BYTES;
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(damaged)?.take(room + 1);
        let size = io::copy(&mut part, &mut io::sink()).map_err(damaged)?;
        room = room
            .checked_sub(size)
            .ok_or_else(|| unpacks_too_large(MAX_UNPACKED_BYTES))?;
    }
    Ok(())
}

fn unpacks_too_large(limit: u64) -> Text {
    text!("sheet-unpacks-too-large", limit = limit >> 20)
}

/// The document in a KMZ file, if this is one.
pub(super) fn kml_in(bytes: &[u8]) -> Result<Option<Vec<u8>>, Text> {
    if !bytes.starts_with(ZIP_SIGNATURE) {
        return Ok(None);
    }
    packed_kml(&mut Archive::new(Cursor::new(bytes)).map_err(damaged)?)
}

fn packed_kml(archive: &mut Archive<'_>) -> Result<Option<Vec<u8>>, Text> {
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        if !part.name_raw().to_ascii_lowercase().ends_with(b".kml") {
            continue;
        }
        let mut kml = Vec::new();
        let size = part.take(MAX_BYTES + 1).read_to_end(&mut kml);
        if size.map_err(damaged)? as u64 > MAX_BYTES {
            return Err(unpacks_too_large(MAX_BYTES));
        }
        return Ok(Some(kml));
    }
    Ok(None)
}

fn read_sheets(bytes: &[u8], all_looks: Vec<SheetLooks>) -> Result<Book, Text> {
    let mut workbook = calamine::open_workbook_auto_from_rs(Cursor::new(bytes))
        .map_err(|_| text!("sheet-not-a-table"))?;
    let mut all_looks = all_looks.into_iter();
    let mut sheets = Vec::<Sheet>::new();
    let mut filler = Filler::default();
    for listed in workbook.sheets_metadata().to_vec() {
        let looks = all_looks.next().unwrap_or_default();
        filler.sheet.cells = sheets.last().map_or(0, |earlier| earlier.cells);
        if let Sheets::Xlsx(xlsx) = &mut workbook {
            filler.read_xlsx(xlsx, &listed.name, &looks)?;
        } else {
            let range = workbook.worksheet_range(&listed.name).map_err(damaged)?;
            filler.read_range(&range, &looks)?;
        }
        filler.end_row()?;
        let mut sheet = mem::take(&mut filler.sheet);
        sheet.name = listed.name;
        sheet.hidden = listed.visible != SheetVisible::Visible;
        looks.apply_to(&mut sheet)?;
        sheets.push(sheet);
    }
    let format = match workbook {
        Sheets::Ods(_) => "ods",
        Sheets::Xls(_) => "xls",
        _ => "xlsx",
    };
    Ok(Book {
        format: format.to_owned(),
        sheets,
    })
}

/// Gathers cells, which come row by row, into a sheet.
#[derive(Default)]
struct Filler {
    /// Of all sheets so far. Many cells can refer to one long text.
    text_bytes: u64,
    sheet: Sheet,
    row: Row,
}

impl Filler {
    /// Cell by cell, because a range would be as large as its farthest cell is far.
    fn read_xlsx(
        &mut self,
        xlsx: &mut Xlsx<Cursor<&[u8]>>,
        name: &str,
        looks: &SheetLooks,
    ) -> Result<(), Text> {
        // A chart has no cells.
        let Ok(mut cells) = xlsx.worksheet_cells_reader(name) else {
            return Ok(());
        };
        let styles: Vec<CellLook> = cells.styles().iter().map(look_of).collect();
        let mut count = 0;
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            let (row, column) = cell.get_position();
            let mut value = cell.get_value().clone().into();
            if value == Data::Empty && looks.formulas.binary_search(&count).is_ok() {
                value = Data::String(NO_RESULT.to_owned());
            }
            count += 1;
            self.put(row as usize, column as usize, &value, styles.get(style))?;
        }
        Ok(())
    }

    fn read_range(&mut self, range: &Range<Data>, looks: &SheetLooks) -> Result<(), Text> {
        let (top, left) = range.start().unwrap_or_default();
        let no_result = Data::String(NO_RESULT.to_owned());
        let mut formulas = looks.without_result.iter().peekable();
        for (down, across, value) in range.used_cells() {
            let (row, column) = (top as usize + down, left as usize + across);
            while let Some(earlier) = formulas.next_if(|&&place| place < (row, column)) {
                self.put(earlier.0, earlier.1, &no_result, None)?;
            }
            self.put(row, column, value, looks.cells.get(&(row, column)))?;
        }
        for &(row, column) in formulas {
            self.put(row, column, &no_result, None)?;
        }
        Ok(())
    }

    fn put(
        &mut self,
        row: usize,
        column: usize,
        value: &Data,
        look: Option<&CellLook>,
    ) -> Result<(), Text> {
        if *value == Data::Empty {
            return Ok(());
        }
        let written = written(value);
        let shown = with_time(value)
            .or_else(|| look.and_then(|look| shown(value, look.format.as_deref()?)));
        self.text_bytes += (written.len() + shown.as_ref().map_or(0, String::len)) as u64;
        if column >= MAX_COLUMNS || self.text_bytes > MAX_UNPACKED_BYTES {
            return Err(too_large());
        }
        if row + 1 != self.row.number {
            self.end_row()?;
            self.row.number = row + 1;
        }
        self.row.put(column, &written);
        let struck = look.is_some_and(|look| look.struck);
        self.row.dress(column, shown.as_deref(), struck);
        Ok(())
    }

    fn end_row(&mut self) -> Result<(), Text> {
        let row = mem::take(&mut self.row);
        let first = row.cell(0);
        if row.width() == 1 && first.starts_with('#') && !is_error_value(first) {
            self.sheet.comments.push(row.number);
            return Ok(());
        }
        self.sheet.push(row)
    }
}

fn look_of(style: &Style) -> CellLook {
    let format = style.number_format.as_ref();
    CellLook {
        struck: style
            .font
            .as_ref()
            .is_some_and(|font| font.has_strikethrough()),
        format: format.map(|format| format.format_code.as_str().into()),
    }
}

fn written(value: &Data) -> String {
    match value {
        // A number cell keeps 15 digits. Written as Excel shows it, the loss can be recognised.
        Data::Float(number) if number.abs() >= 1e15 => as_power_of_ten(*number),
        Data::Int(number) if number.unsigned_abs() >= 10_u64.pow(15) => {
            as_power_of_ten(*number as f64)
        }
        Data::DateTime(serial) => {
            let (year, month, day, ..) = serial.to_ymd_hms_milli();
            format!("{year:04}-{month:02}-{day:02}")
        }
        Data::DurationIso(iso) => time_of_day(iso).unwrap_or_else(|| iso.clone()),
        _ => value.to_string(),
    }
}

/// ods has a time of day as the time since midnight: `PT11H00M24S`.
fn time_of_day(iso: &str) -> Option<String> {
    let since_midnight: SignedDuration = iso.parse().ok()?;
    Some(
        Time::midnight()
            .checked_add(since_midnight)
            .ok()?
            .to_string(),
    )
}

/// A date's value is its day. A log needs the time of day too.
fn with_time(value: &Data) -> Option<String> {
    let Data::DateTime(serial) = value else {
        return None;
    };
    let (.., hour, minute, second, _) = serial.to_ymd_hms_milli();
    let time = format!("{hour:02}:{minute:02}:{second:02}");
    if serial.as_f64() < 1.0 {
        return Some(time);
    }
    (time != "00:00:00").then(|| format!("{} {time}", written(value)))
}

fn as_power_of_ten(number: f64) -> String {
    format!("{number:.2E}").replace('E', "E+")
}

fn shown(value: &Data, format: &str) -> Option<String> {
    match value {
        // Excel gives this format to what it took for a power of ten, such as the hex 1E2.
        Data::Float(number) if format.contains("0E+") => Some(as_power_of_ten(*number)),
        Data::Int(number) if format.contains("0E+") => Some(as_power_of_ten(*number as f64)),
        Data::Float(number) => number_format::show_number(*number, format),
        Data::Int(number) => number_format::show_number(*number as f64, format),
        Data::String(text) => number_format::show_text(text, format),
        _ => None,
    }
}
