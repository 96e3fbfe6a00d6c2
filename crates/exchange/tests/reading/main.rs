//! Reading lists as people and other systems write them. All samples are invented.
#![cfg(test)]

mod areas;
mod by_values;
mod cells;
mod dispatch_list;
mod district;
mod exports;
mod geodata;
mod lists;
mod makers_table;
mod pager_updates;
mod positions;
mod sheets;
mod status_log;

use alarmwart_core::plan::Plan;
use alarmwart_core::text::Text;
use rust_xlsxwriter::Workbook;

fn repository(path: &str) -> Vec<u8> {
    std::fs::read(format!("{}/../../{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn sample(name: &str) -> Vec<u8> {
    repository(&format!("tests/samples/reading/{name}"))
}

fn plan_in(path: &str) -> Plan {
    Plan::from_json(str::from_utf8(&repository(path)).unwrap()).unwrap()
}

/// A workbook of named sheets, each given as rows with semicolons.
fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let mut book = Workbook::new();
    for (name, rows) in sheets {
        let sheet = book.add_worksheet().set_name(*name).unwrap();
        for (row, cells) in (0..).zip(rows.lines()) {
            sheet.write_row(row, 0, cells.split(';')).unwrap();
        }
    }
    book.save_to_buffer().unwrap()
}

/// Asserts that one of the texts has these words in English.
#[track_caller]
fn assert_says(texts: &[Text], words: &str) {
    let said: Vec<String> = texts.iter().map(Text::to_string).collect();
    assert!(
        said.iter().any(|text| text.contains(words)),
        "no {words:?} in {said:#?}"
    );
}
