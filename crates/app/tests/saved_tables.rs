//! The window's table, saved as a file and imported again.
#![cfg(test)]

use std::fs;
use std::path::{Path, PathBuf};

use alarmwart_app::exchange::tables::{
    self, ImportMode, ImportSummary, Options, Source, TableKind,
};
use alarmwart_app::planning::lists::{self, Listing, Query, TypedCell, TypedRow};
use alarmwart_app::planning::records;
use alarmwart_app::{OpenDistrict, demo};
use alarmwart_core::plan::{RecordKey, RecordKind};
use alarmwart_core::scheme::State;
use alarmwart_core::text::Language;
use serde_json::json;
use tempfile::TempDir;

fn district(folder: &TempDir, state: State) -> OpenDistrict {
    demo::create(&folder.path().join("d"), state, Some(4), Some(6)).unwrap()
}

fn save(district: &OpenDistrict, kind: RecordKind, hidden: &[&str], path: PathBuf) -> PathBuf {
    let query = Query {
        hidden: Some(hidden.iter().map(ToString::to_string).collect()),
        ..Query::all(kind, Language::German)
    };
    let listing = Listing::new(district, query, None).unwrap();
    listing.save(&path).unwrap();
    path
}

/// Edits the first row of a CSV file in which no cell has a semicolon.
fn edit(path: &Path, cells: &[(&str, &str)]) {
    let content = fs::read_to_string(path).unwrap();
    let lines = content.trim_start_matches('\u{FEFF}').lines();
    let mut rows: Vec<Vec<&str>> = lines.map(|line| line.split(';').collect()).collect();
    for (heading, cell) in cells {
        let column = rows[0].iter().position(|it| it == heading).unwrap();
        rows[1][column] = cell;
    }
    fs::write(
        path,
        Vec::from_iter(rows.iter().map(|row| row.join(";"))).join("\n"),
    )
    .unwrap();
}

fn import(district: &OpenDistrict, path: PathBuf) -> ImportSummary {
    let (source, mode) = (Source::File(path), ImportMode::AllOrNothing);
    let summary = tables::import(district, &source, TableKind::All, &Options::default(), mode);
    let summary = summary.unwrap();
    assert!(summary.applied, "{summary:?}");
    summary
}

#[test]
fn an_unedited_table_changes_nothing() {
    use RecordKind::{Area, Loop, Pager, Sender, Siren};
    for state in [State::Bavaria, State::NorthRhineWestphalia] {
        let folder = TempDir::new().unwrap();
        let district = district(&folder, state);
        let first = RecordKey::Siren("S-01".parse().unwrap());
        let kept = json!({ "kept_columns": { "Art": "E 57", "Kennung": "x" } });
        records::edit(&district, &[first], &kept).unwrap();
        let plan = district.plan().unwrap();
        for kind in [Siren, Pager, Loop, Area, Sender] {
            for name in ["t.csv", "t.xlsx"].iter().filter(|_| plan.count(kind) > 0) {
                let summary = import(
                    &district,
                    save(&district, kind, &[], folder.path().join(name)),
                );
                assert_eq!(summary.unchanged, plan.count(kind), "{summary:?}");
                assert!(
                    summary.totals.is_empty() && summary.notes.is_empty(),
                    "{summary:?}"
                );
            }
        }
    }
}

#[test]
fn edits_count_under_the_windows_headings_and_hidden_fields_stay() {
    let folder = TempDir::new().unwrap();
    let district = district(&folder, State::Bavaria);
    let before = district.plan().unwrap();
    let file = folder.path().join("t.csv");

    let pagers = save(&district, RecordKind::Pager, &["issi"], file.clone());
    edit(&pagers, &[("Kennung", "Neu"), ("Nutzerprofile", "")]);
    assert_eq!(import(&district, pagers).changed, 1);
    let mut expected = before.pagers.iter().next().unwrap().clone();
    (expected.id, expected.profiles) = ("Neu".parse().unwrap(), Vec::new());
    assert_eq!(district.plan().unwrap().pagers.get("Neu"), Some(&expected));

    records::add(
        &district,
        RecordKind::ControllerType,
        json!({ "name": "Typ B" }),
    )
    .unwrap();
    let sirens = save(&district, RecordKind::Siren, &["id"], file);
    edit(&sirens, &[("Steuerungstyp", "Typ B")]);
    assert_eq!(import(&district, sirens).changed, 1);
    let plan = district.plan().unwrap();
    let controller_type = &plan.sirens.get("S-01").unwrap().controller_type;
    assert_eq!(controller_type.as_deref(), Some("Typ B"));
}

#[test]
fn an_address_is_read_in_the_notation_that_the_table_shows() {
    let folder = TempDir::new().unwrap();
    let district = district(&folder, State::NorthRhineWestphalia);
    let areas = save(
        &district,
        RecordKind::Area,
        &[],
        folder.path().join("t.csv"),
    );
    edit(&areas, &[("Name", "Neu"), ("Ebene", "Ortsteil")]);
    import(&district, areas.clone());
    edit(&areas, &[("Adresse", "120")]);
    import(&district, areas);
    assert_eq!(
        district.plan().unwrap().areas.get("Neu").unwrap().address,
        0x120
    );
}

#[test]
fn details_are_typed_sorted_by_day_and_come_back_from_a_saved_view() {
    let folder = TempDir::new().unwrap();
    let district = district(&folder, State::Bavaria);
    let row = |id: &str, cells: &[(&str, &str)]| TypedRow {
        key: RecordKey::Siren(id.parse().unwrap()),
        cells: Vec::from_iter(cells.iter().map(|&(column, typed)| TypedCell {
            column: column.into(),
            typed: typed.into(),
        })),
    };
    let first = [
        ("site.approved_on", "31.12.2019"),
        ("site.mounting", "im fr"),
        ("ags", "09 999 111"),
    ];
    let rows = [
        row("S-02", &[("site.approved_on", "1.1.20")]),
        row("S-03", &first),
    ];
    lists::set_cells(&district, &rows, Language::German).unwrap();

    let headings = lists::headings(&district, RecordKind::Siren).unwrap();
    let query = Query {
        columns: headings
            .into_iter()
            .rev()
            .map(|heading| heading.id)
            .collect(),
        sort_by: Some("site.approved_on".into()),
        ..Query::all(RecordKind::Siren, Language::German)
    };
    let listing = Listing::new(&district, query, None).unwrap();
    assert_eq!(
        listing.keys(0, 2),
        [rows[1].key.clone(), rows[0].key.clone()]
    );
    let file = folder.path().join("t.csv");
    listing.save(&file).unwrap();
    assert!(import(&district, file.clone()).totals.is_empty());
    edit(&file, &[("Reichweite", "1.200 m"), ("Türkontakt", "")]);
    assert_eq!(import(&district, file).changed, 1);

    let plan = district.plan().unwrap();
    let siren = plan.sirens.get("S-03").unwrap();
    assert_eq!(
        json!([
            plan.ags_of(siren),
            siren.site.mounting,
            siren.range_m,
            siren.site.door_contact
        ]),
        json!(["09999111", "outdoors", 1200, null])
    );
}
