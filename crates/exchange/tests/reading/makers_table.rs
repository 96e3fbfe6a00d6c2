//! What a maker's tool shows of a controller.

use alarmwart_core::difference::Timing;
use alarmwart_core::text::Text;
use alarmwart_core::types::Notation;
use alarmwart_exchange::makers_table::{MakersColumn, Reader};
use alarmwart_exchange::sheet::Book;

use crate::assert_says;

/// The sub-addresses that count as entered.
fn read(table: &str, explained: Option<(&str, MakersColumn)>) -> Result<Vec<u16>, Text> {
    let chosen = Vec::from_iter(explained.map(|(heading, column)| (heading.to_owned(), column)));
    let mut reader = Reader::new(Notation::Decimal, &chosen);
    reader.read(&Book::read(table.as_bytes())?)?;
    let addresses = reader.reading.addresses.unwrap_or_default().into_iter();
    Ok(addresses.map(|shown| shown.address.sub.get()).collect())
}

fn with_column(heading: &str, cells: [&str; 3]) -> String {
    let mut table = format!("GSSI;Sub;Programm;{heading}\n");
    for (sub, cell) in (1..).zip(cells) {
        table += &format!("3333333;{sub};Warnung;{cell}\n");
    }
    table
}

#[test]
fn a_column_like_on_and_off_must_be_explained() {
    for (heading, cells, meaning) in [
        ("Freigabe", ["1", "0", "1"], MakersColumn::Active),
        ("Platz", ["1", "0", "1"], MakersColumn::Active),
        (
            "Zustand",
            ["frei", "gesperrt", "frei"],
            MakersColumn::Active,
        ),
        ("Bemerkung", ["", "gesperrt", ""], MakersColumn::Blocked),
        ("Sperre", ["0", "1", "0"], MakersColumn::Blocked),
        ("", ["1", "0", "1"], MakersColumn::Active),
    ] {
        let table = with_column(heading, cells);
        let heading = if heading.is_empty() { "#4" } else { heading };
        assert_says(&[read(&table, None).unwrap_err()], heading);
        assert_eq!(read(&table, Some((heading, meaning))).unwrap(), [1, 3]);
        let ignored = Some((heading, MakersColumn::Ignored));
        assert_eq!(read(&table, ignored).unwrap(), [1, 2, 3]);
    }
    assert!(read("1000001;Leitstelle;gesperrt", None).is_err());
    assert!(read("1;3333333;1;Warnung\n0;3333333;2;Warnung", None).is_err());
}

#[test]
fn other_columns_and_footers_stop_nothing() {
    let table = with_column("Kanal", ["0", "1", "2"]) + "Stand: 01.12.2026\n";
    assert_eq!(read(&table, None).unwrap(), [1, 2, 3]);
    let as_in_any_list = "Nr.;Alarmgruppe;Sub (Dez);Programm\n1;3.333.333;&03;Bevölkerungswarnung";
    assert_eq!(read(as_in_any_list, None).unwrap(), [3]);
}

#[test]
fn a_unit_may_have_its_own_column() {
    let lock_time = |unit: &str| {
        let table = format!("Parameter;Wert;Einheit\nSperrzeit;120;{unit}");
        let mut reader = Reader::new(Notation::Decimal, &[]);
        reader.read(&Book::read(table.as_bytes()).unwrap()).ok()?;
        Some(reader.reading.timings[&Timing::LockTime])
    };
    assert_eq!(lock_time("min"), Some(7200));
    assert_eq!(lock_time("s"), Some(120));
    assert_eq!(lock_time("ms"), None);
}
