//! Writes the workbook in which a municipality says which of its sirens were heard.

use alarmwart_core::operation::Occasion;
use alarmwart_core::plan::Siren;
use alarmwart_core::text;
use alarmwart_core::text::{Language, Text, ToArgument};
use alarmwart_core::types::{Note, Programme};
use rust_xlsxwriter::{DataValidation, Format, FormatBorder, Workbook, XlsxError};

use crate::Column;
use crate::export::written_address;

const HEARD: u16 = 8;
const REMARK: u16 = 9;
const TO_FILL_IN: u32 = 0xFF_F9_DB;
const WIDEST_COLUMN_PIXELS: u32 = 320;

/// Each siren comes with the programme that it should play.
pub fn reply_sheet(
    municipality: Option<&Note>,
    occasion: Occasion,
    sirens: &[(&Siren, Programme)],
    language: Language,
) -> Result<Vec<u8>, Text> {
    let mut rows = vec![headings().map(|heading| heading.render(language))];
    for (siren, programme) in sirens {
        let cells = [
            siren.id.to_argument(),
            siren.name.to_argument(),
            municipality.to_argument(),
            siren.locality.to_argument(),
            siren.site.address.to_argument(),
            occasion.on.to_argument(),
            written_address(occasion.alarm.address).to_argument(),
            programme.to_argument(),
            "".to_argument(),
            "".to_argument(),
        ];
        rows.push(cells.map(|cell| cell.render(language)));
    }
    write(&rows, language).map_err(crate::output_failed)
}

fn headings() -> [Text; 10] {
    [
        Column::Id.label(),
        Column::Place.label(),
        Column::Municipality.label(),
        Column::Locality.label(),
        Column::Street.label(),
        Column::AlarmDay.label(),
        Column::AlarmAddress.label(),
        text!("field-signal"),
        Column::Heard.label(),
        text!("replies-remark"),
    ]
}

fn write(rows: &[[String; 10]], language: Language) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.set_name(text!("table-replies").render(language))?;
    let given = Format::new()
        .set_num_format("@")
        .set_border(FormatBorder::Thin);
    let heading = given.clone().set_bold();
    let open = given.clone().set_background_color(TO_FILL_IN);
    let answers = [true.into(), false.into(), text!("replies-wrong-signal")];
    let answers = DataValidation::new()
        .allow_list_strings(&answers.map(|answer: Text| answer.render(language)))?
        .set_input_message(text!("replies-how").render(language))?;
    let mut last_row = 0;
    for (row, cells) in (0..).zip(rows) {
        for (column, cell) in (0..).zip(cells) {
            let format = match (row, column) {
                (0, _) => &heading,
                (_, HEARD | REMARK) => &open,
                _ => &given,
            };
            sheet.write_string_with_format(row, column, cell, format)?;
        }
        last_row = row;
    }
    sheet.add_data_validation(1, HEARD, last_row.max(1), HEARD, &answers)?;
    sheet.set_autofit_max_width(WIDEST_COLUMN_PIXELS).autofit();
    sheet
        .set_column_width(HEARD, 16)?
        .set_column_width(REMARK, 40)?;
    sheet.set_freeze_panes(1, 0)?.set_repeat_rows(0, 0)?;
    sheet.set_landscape().set_print_fit_to_pages(1, 0);
    workbook.save_to_buffer()
}
