//! The workbook in which a unit's commander marks who is on which loop.
//!
//! It is an export of the unit's pagers with a column for each loop. Its stamps are in a hidden
//! column: one for each pager, and one beside the title, by which a deleted row is noticed,
//! and any edit at all.

use alarmwart_core::plan::{Loop, Pager, Plan, Unit};
use alarmwart_core::planning::{Units, carried_loops};
use alarmwart_core::text;
use alarmwart_core::text::{Language, Text};
use alarmwart_core::types::{Address, Day};
use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError};

use super::{Stamp, Stamping, written_address};
use crate::Column;
use crate::sheet::{Book, normalised};

const SPARE_ROWS: u32 = 8;
/// Below the title, three lines of advice and an empty row. Rows and columns count from 0.
const HEADER_ROW: u32 = 5;
/// The columns before the loops, with their widths in characters.
const COLUMNS: [(Column, u8); 3] = [(Column::Holder, 30), (Column::Id, 12), (Column::Status, 13)];
const FIRST_LOOP: u16 = 3;
/// Room for a heading of three lines that stands upright.
const LOOP_WIDTH: u8 = 9;
const MOST_LOOPS_UPRIGHT: usize = 8;
const REMARK_WIDTH: u8 = 34;
/// In points.
const LINE_HEIGHT: usize = 15;
const A4: u8 = 9;
const GREY: u32 = 0xE7_EA_EE;

/// Returns the address in a heading that a unit's workbook has over a loop.
///
/// It is the last line, so the column still means its loop after that has been renamed.
pub(crate) fn address_in_heading(heading: &str) -> Option<Address> {
    let (_, last_line) = heading.rsplit_once('\n')?;
    last_line.trim().parse().ok()
}

fn heading(known: &Loop) -> String {
    let words = [&known.name, &known.description].into_iter().flatten();
    let mut lines = Vec::from_iter(words.map(ToString::to_string));
    lines.retain(|line| !line.trim().is_empty());
    if lines.is_empty() {
        lines.push(known.sub.to_string());
    }
    lines.push(written_address(known.address()));
    lines.join("\n")
}

/// Writes the workbooks of a plan's units.
pub struct UnitWorkbooks<'a> {
    pub stamping: Stamping<'a>,
    pub units: &'a Units<'a>,
    pub today: Day,
    pub language: Language,
}

/// What the parts of one unit's sheet share.
struct Grid<'a> {
    members: Vec<&'a Pager>,
    loops: Vec<&'a Loop>,
    /// For each member, the loops that are not in its first profile.
    remarks: Vec<Option<Text>>,
    /// The one after the loops. It is left out if no member has a remark.
    remark_column: Option<u16>,
    stamp_column: u16,
}

/// A sheet that keeps a checksum of what is written into it.
struct SummedSheet<'a> {
    sheet: &'a mut Worksheet,
    checksum: u32,
}

impl SummedSheet<'_> {
    fn put(
        &mut self,
        row: u32,
        column: u16,
        words: &str,
        format: &Format,
    ) -> Result<(), XlsxError> {
        self.checksum ^= cell_checksum(row as usize, column.into(), words);
        self.sheet
            .write_string_with_format(row, column, words, format)?;
        Ok(())
    }
}

/// Is the same for a cell as it is written and as it is read.
fn cell_checksum(row: usize, column: usize, words: &str) -> u32 {
    let words: String = normalised(words.trim()).collect();
    if words.is_empty() {
        return 0;
    }
    crc32fast::hash(format!("{row} {column} {words}").as_bytes())
}

impl UnitWorkbooks<'_> {
    /// Whether a file is such a workbook, in which no cell was changed or struck through.
    pub fn is_unedited(bytes: &[u8]) -> bool {
        let Ok(book) = Book::read(bytes) else {
            return false;
        };
        let [sheet] = &book.sheets[..] else {
            return false;
        };
        let (mut stamp, mut checksum) = (None, 0);
        for row in &sheet.rows {
            for column in row.filled() {
                if row.is_struck(column) {
                    return false;
                } else if row.number == 1 && column > 0 && stamp.is_none() {
                    stamp = Some(row.cell(column));
                } else {
                    checksum ^= cell_checksum(row.number - 1, column, row.cell(column));
                }
            }
        }
        stamp
            .and_then(Stamp::decode)
            .is_some_and(|stamp| stamp.had_content(checksum))
    }

    pub fn write(&self, unit: &Unit) -> Result<Vec<u8>, Text> {
        self.xlsx(unit).map_err(crate::output_failed)
    }

    fn xlsx(&self, unit: &Unit) -> Result<Vec<u8>, XlsxError> {
        let grid = self.grid(unit)?;
        let mut workbook = Workbook::new();
        let sheet = workbook.add_worksheet();
        sheet.set_name(self.say(&text!("table-pagers")))?;
        let mut cells = SummedSheet { sheet, checksum: 0 };
        self.write_title(&mut cells, unit, &grid)?;
        self.write_header(&mut cells, &grid)?;
        let last_row = self.write_rows(&mut cells, &grid)?;
        let stamp = self.stamping.of_unit(unit, &grid.members, cells.checksum);
        sheet.write_string(0, grid.stamp_column, stamp)?;

        sheet.set_column_hidden(grid.stamp_column)?;
        sheet.set_freeze_panes(HEADER_ROW + 1, 1)?;
        sheet.set_print_area(0, 0, last_row, grid.stamp_column - 1)?;
        sheet.set_repeat_rows(0, HEADER_ROW)?;
        sheet.set_paper_size(A4).set_print_fit_to_pages(1, 0);
        sheet.set_margins(0.5, 0.5, 0.6, 0.75, 0.3, 0.3);
        sheet.set_footer("&R&P / &N");
        if grid.loops.len() > MOST_LOOPS_UPRIGHT {
            sheet.set_landscape();
        }
        workbook.save_to_buffer()
    }

    fn grid(&self, unit: &Unit) -> Result<Grid<'_>, XlsxError> {
        let (members, loops) = (self.units.members(&unit.name), self.units.loops(&unit.name));
        let plan = self.stamping.plan;
        let remarks = Vec::from_iter(members.iter().map(|pager| further_profiles(plan, pager)));
        let has_remarks = remarks.iter().any(Option::is_some);
        let after_loops = usize::from(FIRST_LOOP) + loops.len();
        let stamp_column = u16::try_from(after_loops + usize::from(has_remarks));
        let stamp_column = stamp_column.map_err(|_| XlsxError::RowColumnLimitError)?;
        Ok(Grid {
            members,
            loops,
            remarks,
            remark_column: has_remarks.then_some(stamp_column - 1),
            stamp_column,
        })
    }

    fn write_title(
        &self,
        cells: &mut SummedSheet,
        unit: &Unit,
        grid: &Grid,
    ) -> Result<(), XlsxError> {
        let wrapped = Format::new().set_text_wrap().set_align(FormatAlign::Top);
        let bold = wrapped.clone().set_bold();
        let lines = [
            (
                text!("workbook-title", unit = unit.name, day = self.today),
                bold.clone().set_font_size(13),
                36,
            ),
            (text!("workbook-holds-names"), bold, 30),
            (text!("workbook-how-to-cross"), wrapped.clone(), 30),
            (text!("workbook-how-to-join"), wrapped, 30),
        ];
        for (row, (words, format, height)) in (0..).zip(lines) {
            let last = grid.stamp_column - 1;
            cells.sheet.merge_range(row, 0, row, last, "", &format)?;
            cells.put(row, 0, &self.say(&words), &format)?;
            cells.sheet.set_row_height(row, height)?;
        }
        Ok(())
    }

    fn write_header(&self, cells: &mut SummedSheet, grid: &Grid) -> Result<(), XlsxError> {
        let across = boxed()
            .set_bold()
            .set_background_color(GREY)
            .set_text_wrap();
        let across = across.set_align(FormatAlign::Bottom);
        let upright = across
            .clone()
            .set_rotation(90)
            .set_align(FormatAlign::Center);
        for (column, (label, width)) in (0..).zip(COLUMNS) {
            cells.put(HEADER_ROW, column, &self.say(&label.label()), &across)?;
            cells.sheet.set_column_width(column, width)?;
        }
        let mut longest_line = 0;
        for (column, known) in (FIRST_LOOP..grid.stamp_column).zip(&grid.loops) {
            let words = heading(known);
            let lengths = words.lines().map(|line| line.chars().count());
            longest_line = lengths.fold(longest_line, usize::max);
            cells.put(HEADER_ROW, column, &words, &upright)?;
            cells.sheet.set_column_width(column, LOOP_WIDTH)?;
        }
        if let Some(column) = grid.remark_column {
            let words = self.say(&text!("workbook-further-profiles"));
            cells.put(HEADER_ROW, column, &words, &across)?;
            cells.sheet.set_column_width(column, REMARK_WIDTH)?;
        }
        let words = self.say(&Column::Stamp.label());
        cells.put(HEADER_ROW, grid.stamp_column, &words, &across)?;
        let points = u8::try_from(20 + 7 * longest_line).unwrap_or(u8::MAX);
        cells.sheet.set_row_height(HEADER_ROW, points)?;
        Ok(())
    }

    /// Writes the members and the spare rows, and returns the number of the last row.
    fn write_rows(&self, cells: &mut SummedSheet, grid: &Grid) -> Result<u32, XlsxError> {
        let (words, plain) = (boxed().set_text_wrap(), Format::new());
        let cross = boxed().set_bold().set_align(FormatAlign::Center);
        let remark_heading = self.say(&text!("workbook-further-profiles"));
        let mut row = HEADER_ROW;
        for (pager, remark) in grid.members.iter().zip(&grid.remarks) {
            row += 1;
            let status = self.say(&pager.status.label());
            let texts = [
                pager.holder.as_deref().unwrap_or_default(),
                &pager.id,
                &status,
            ];
            for (column, text) in (0..).zip(texts) {
                cells.put(row, column, text, &words)?;
            }
            let carried = carried_loops(self.stamping.plan, pager);
            let marks = grid
                .loops
                .iter()
                .map(|known| carried.contains(&known.address()));
            let marks = marks.map(|is_carried| if is_carried { "x" } else { "" });
            for (column, mark) in (FIRST_LOOP..grid.stamp_column).zip(marks) {
                cells.put(row, column, mark, &cross)?;
            }
            let remark = remark.as_ref().map(|it| self.say(it)).unwrap_or_default();
            if let Some(column) = grid.remark_column {
                cells.put(row, column, &remark, &words)?;
            }
            cells
                .sheet
                .set_row_height(row, row_height(texts[0], &remark))?;
            let stamp = self.stamping.of_member(pager, &carried, &remark_heading);
            cells.put(row, grid.stamp_column, &stamp, &plain)?;
        }
        for _ in 0..SPARE_ROWS {
            row += 1;
            for column in 0..grid.stamp_column {
                let format = if column < FIRST_LOOP { &words } else { &cross };
                cells.sheet.write_blank(row, column, format)?;
            }
            cells.sheet.set_row_height(row, row_height("", ""))?;
        }
        Ok(row)
    }

    fn say(&self, words: &Text) -> String {
        words.render(self.language)
    }
}

/// In points, with room to write by hand. LibreOffice does not make a row fit its text by itself.
fn row_height(holder: &str, remark: &str) -> u8 {
    let [(_, holder_width), ..] = COLUMNS;
    let mut lines = 1;
    for (words, width) in [(holder, holder_width), (remark, REMARK_WIDTH)] {
        lines = lines.max(words.chars().count().div_ceil(width.into()));
    }
    u8::try_from(5 + LINE_HEIGHT * lines).unwrap_or(u8::MAX)
}

/// A cell with a frame, in which whatever is typed stays text.
fn boxed() -> Format {
    Format::new()
        .set_border(FormatBorder::Thin)
        .set_align(FormatAlign::VerticalCenter)
        .set_num_format("@")
}

/// A cross stands for a loop in any profile, so this says what a pager's further profiles have.
fn further_profiles(plan: &Plan, pager: &Pager) -> Option<Text> {
    let mut profiles = plan.profiles_of(pager);
    let first = profiles.next()?;
    let names = Vec::from_iter(profiles.map(|profile| &profile.name));
    if names.is_empty() {
        return None;
    }
    let mut loops = Vec::new();
    for address in carried_loops(plan, pager) {
        if !first.loops.contains(&address) {
            let label = plan.loops.get(&address).and_then(Loop::label);
            loops.push(label.map_or_else(|| written_address(address), ToString::to_string));
        }
    }
    Some(if loops.is_empty() {
        text!("export-list", items = names)
    } else {
        text!("workbook-only-there", names, loops)
    })
}
