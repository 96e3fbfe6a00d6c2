//! Exports, edits the file and the district at random, imports, and compares with a model.
//!
//! The model knows every value as it was exported, so it needs no stamps.

use std::collections::BTreeSet;

use alarmwart_core::merge::Side;
use alarmwart_core::plan::RecordKind;
use alarmwart_exchange::export::Format;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};

use super::{Grid, preferring};
use crate::district::District;

const RECORDS: usize = 4;

/// A column, and what it can hold beside nothing.
struct Field {
    heading: &'static str,
    /// In the id of a conflict.
    name: &'static str,
    /// The path to it in the plan file.
    path: &'static str,
    /// Each as it stands in a cell, and as JSON.
    values: [(&'static str, &'static str); 2],
}

#[rustfmt::skip]
const SIRENS: &[Field] = &[
    Field { heading: "ISSI", name: "issi", path: "issi", values: [("1300001", "1300001"), ("1.300.002", "1300002")] },
    Field { heading: "Ortsteil", name: "locality", path: "locality", values: [("Berg", r#""Berg""#), ("Tal; \"unten\"", r#""Tal; \"unten\"""#)] },
    Field { heading: "Art", name: "kind", path: "kind", values: [("Motor", r#""motor""#), ("elektronisch", r#""electronic""#)] },
    Field { heading: "Warnbereiche", name: "areas", path: "areas", values: [("A-Dorf", r#"["A-Dorf"]"#), ("Landkreis, A-Dorf", r#"["Landkreis","A-Dorf"]"#)] },
    Field { heading: "Inbetriebnahme", name: "commissioned-on", path: "site/commissioned_on", values: [("01.03.2026", r#""2026-03-01""#), ("2026-09-15", r#""2026-09-15""#)] },
    Field { heading: "Schlüssel", name: "kept:Schlüssel", path: "kept_columns/Schlüssel", values: [("Bauhof", r#""Bauhof""#), ("Wirt", r#""Wirt""#)] },
];

#[rustfmt::skip]
const PAGERS: &[Field] = &[
    Field { heading: "ISSI", name: "issi", path: "issi", values: [("1400001", "1400001"), ("1400002", "1400002")] },
    Field { heading: "Einheit", name: "unit", path: "unit", values: [("FF Nord", r#""FF Nord""#), ("FF Süd", r#""FF Süd""#)] },
    Field { heading: "Träger", name: "holder", path: "holder", values: [("Erika Muster", r#""Erika Muster""#), ("Max Muster", r#""Max Muster""#)] },
    Field { heading: "Profile", name: "profiles", path: "profiles", values: [("FF A-Dorf", r#"["FF A-Dorf"]"#), ("FF A-Dorf und SEG", r#"["FF A-Dorf und SEG"]"#)] },
    Field { heading: "Alarmgeberliste", name: "whitelist", path: "whitelist", values: [("Pager", r#""Pager""#), ("Sirenen", r#""Sirenen""#)] },
    Field { heading: "Sicherheitskarte", name: "card", path: "security_card", values: [("K-1", r#""K-1""#), ("K-2", r#""K-2""#)] },
];

/// An index into a field's values, or none for an empty field.
type Choice = Option<usize>;

impl Field {
    fn cell(&self, choice: Choice) -> &'static str {
        choice.map_or("", |index| self.values[index].0)
    }

    fn json(&self, choice: Choice) -> Value {
        choice.map_or(Value::Null, |index| {
            serde_json::from_str(self.values[index].1).unwrap()
        })
    }

    fn patch(&self, choice: Choice) -> Value {
        let path = self.path.rsplit('/');
        path.fold(self.json(choice), |inner, name| json!({ name: inner }))
    }
}

/// One value as it was exported, and as each side has left it.
#[derive(Clone, Copy, Debug)]
struct Versions<T> {
    exported: T,
    file: T,
    district: T,
}

impl<T: Copy + PartialEq> Versions<T> {
    fn is_conflict(self) -> bool {
        self.file != self.exported && self.district != self.exported && self.file != self.district
    }

    fn merged(self, prefer: Side) -> T {
        if self.file == self.exported || (self.is_conflict() && prefer == Side::Mine) {
            self.district
        } else {
            self.file
        }
    }
}

#[derive(Clone, Debug)]
struct Device {
    /// The letter before the number in its id.
    letter: Versions<char>,
    fields: Vec<Versions<Choice>>,
    is_in_file: bool,
    /// Sorts its row.
    rank: u8,
}

fn versions<T: Copy + std::fmt::Debug + 'static>(
    values: Vec<T>,
) -> impl Strategy<Value = Versions<T>> {
    let edit = || prop::option::weighted(0.4, select(values.clone()));
    (select(values.clone()), edit(), edit()).prop_map(|(exported, file, district)| Versions {
        exported,
        file: file.unwrap_or(exported),
        district: district.unwrap_or(exported),
    })
}

fn device() -> impl Strategy<Value = Device> {
    let fields = vec(versions(vec![None, Some(0), Some(1)]), SIRENS.len());
    let letter = versions(vec!['A', 'B', 'C']);
    (letter, fields, prop::bool::weighted(0.8), any::<u8>()).prop_map(
        |(letter, fields, is_in_file, rank)| Device {
            letter,
            fields,
            is_in_file,
            rank,
        },
    )
}

struct Case {
    kind: RecordKind,
    fields: &'static [Field],
    devices: Vec<Device>,
}

impl Case {
    /// A siren's site and a pager's serial number stay, so that a renamed row is recognised.
    fn mark(&self) -> (&'static str, &'static str) {
        match self.kind {
            RecordKind::Siren => ("Standort", "name"),
            _ => ("Seriennummer", "serial"),
        }
    }

    fn district_at_export(&self) -> District {
        let mut district = District::example("by");
        for record in ["siren AD-01", "pager P-0001", "pager P-0002"] {
            district.delete(record);
        }
        for (number, device) in self.devices.iter().enumerate() {
            let id = format!("{}-{number}", device.letter.exported);
            let mut record = json!({ "id": id, self.mark().1: number.to_string() });
            for (field, versions) in self.fields.iter().zip(&device.fields) {
                json_patch::merge(&mut record, &field.patch(versions.exported));
            }
            district.add(self.kind, record);
        }
        district
    }

    fn edit_district(&self, district: &mut District) {
        for (number, device) in self.devices.iter().enumerate() {
            let record = format!("{} {}-{number}", self.kind.code(), device.letter.exported);
            for (field, versions) in self.fields.iter().zip(&device.fields) {
                district.edit(&record, &field.patch(versions.district));
            }
            let id = format!("{}-{number}", device.letter.district);
            district.edit(&record, &json!({ "id": id }));
        }
    }

    fn edit_file(&self, grid: &mut Grid, first_column: usize) {
        if self.kind == RecordKind::Siren && !grid.0[0].contains(&"Schlüssel".to_owned()) {
            grid.add_column("Schlüssel");
        }
        let mut rows = Vec::new();
        for row in 1..grid.0.len() {
            let number: usize = grid.get(row, self.mark().0).parse().unwrap();
            let device = &self.devices[number];
            grid.set(row, "Nr.", &format!("{}-{number}", device.letter.file));
            for (field, versions) in self.fields.iter().zip(&device.fields) {
                if versions.file != versions.exported {
                    grid.set(row, field.heading, field.cell(versions.file));
                }
            }
            if device.is_in_file {
                rows.push((device.rank, grid.0[row].clone()));
            }
        }
        rows.sort();
        grid.0.splice(1.., rows.into_iter().map(|(_, row)| row));
        for row in &mut grid.0 {
            row.rotate_left(first_column);
        }
    }

    fn conflicts(&self) -> BTreeSet<String> {
        let mut ids = BTreeSet::new();
        for (number, device) in self
            .devices
            .iter()
            .enumerate()
            .filter(|(_, it)| it.is_in_file)
        {
            let record = format!("{}/{}-{number}", self.kind.code(), device.letter.district);
            if device.letter.is_conflict() {
                ids.insert(format!("{record}/key"));
            }
            for (field, versions) in self.fields.iter().zip(&device.fields) {
                if versions.is_conflict() {
                    ids.insert(format!("{record}/{}", field.name));
                }
            }
        }
        ids
    }

    fn assert_merged(&self, district: &District, prefer: Side) {
        let plan = district.dump();
        let records = plan[self.kind.member()].as_array().unwrap();
        assert_eq!(records.len(), RECORDS);
        for record in records {
            let number: usize = record[self.mark().1].as_str().unwrap().parse().unwrap();
            let device = &self.devices[number];
            let letter = device.merged(device.letter, prefer);
            assert_eq!(record["id"], format!("{letter}-{number}"));
            for (field, &versions) in self.fields.iter().zip(&device.fields) {
                let found = record.pointer(&format!("/{}", field.path));
                let expected = field.json(device.merged(versions, prefer));
                assert_eq!(
                    found.cloned().unwrap_or_default(),
                    expected,
                    "{}",
                    field.path
                );
            }
        }
    }
}

impl Device {
    fn merged<T: Copy + PartialEq>(&self, versions: Versions<T>, prefer: Side) -> T {
        if self.is_in_file {
            versions.merged(prefer)
        } else {
            versions.district
        }
    }
}

proptest! {
    #![proptest_config(Config {
        cases: 64,
        rng_seed: RngSeed::Fixed(112),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn an_import_is_the_three_way_merge(
        has_sirens: bool,
        devices in vec(device(), RECORDS),
        format in select(vec![Format::Csv, Format::Xlsx]),
        is_saved_as_workbook: bool,
        first_column in 0..12_usize,
        prefer in select(Side::ALL),
    ) {
        let (kind, fields) = if has_sirens { (RecordKind::Siren, SIRENS) } else { (RecordKind::Pager, PAGERS) };
        let case = Case { kind, fields, devices };
        let mut district = case.district_at_export();
        let mut grid = Grid::open(&district.export(kind.member(), format));
        case.edit_file(&mut grid, first_column);
        case.edit_district(&mut district);
        let file = if is_saved_as_workbook { grid.xlsx() } else { grid.csv() };

        let said = district.import_with(kind.member(), &file, &preferring(prefer));
        prop_assert_eq!(BTreeSet::from_iter(said.conflicts), case.conflicts());
        case.assert_merged(&district, prefer);

        district.import_with(kind.member(), &file, &preferring(prefer));
        case.assert_merged(&district, prefer);
    }
}
