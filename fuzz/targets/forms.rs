//! A blank form is refused, or can be shown and filled.
#![no_main]

use std::sync::LazyLock;

use alarmwart_core::text::{Language, Text};
use alarmwart_exchange::TableKind;
use alarmwart_exchange::export::{Table, table};
use alarmwart_exchange::form::{Blank, Template, add_extras};
use alarmwart_fuzz::{PLAN, explain, packed};

static SIRENS: LazyLock<Table> = LazyLock::new(|| {
    let mut sirens = table(TableKind::Sirens, &PLAN);
    sirens
        .rows
        .append(&mut table(TableKind::Sirens, &PLAN).rows);
    add_extras(&mut sirens, &PLAN, "2026-09-10".parse().unwrap());
    sirens
});

fn fill(bytes: &[u8]) -> Result<(), Text> {
    let blank = Blank::read(bytes)?;
    let each = blank.seems_for_each(&SIRENS);
    let placed = blank.propose(&SIRENS, each, Language::German);
    blank.show(&placed, each)?;
    let template = Template::new(&blank, &placed, &SIRENS, Language::German)?;
    Blank::read(&template.fill_one(&SIRENS.rows[0])?)?;
    Blank::read(&template.fill_list(&SIRENS.rows)?)?;
    Ok(())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = fill(&packed(bytes)).inspect_err(explain);
});
