//! Typing, pasting and filling in the window's tables.
#![cfg(test)]

use alarmwart_app::demo;
use alarmwart_app::planning::lists::{CellRange, Listing, Query, save_paste, set_cells};
use alarmwart_app::planning::new_pager;
use alarmwart_app::{OpenDistrict, Result, history};
use alarmwart_core::plan::{RecordKind, SirenKind};
use alarmwart_core::scheme::State;
use alarmwart_core::text::Language;
use tempfile::TempDir;

/// The sirens' columns from here on are the ISSI, the kind and the MoWaS mark.
const ISSI: usize = 5;
const SITE: usize = 1;
const PROOF: usize = 2;

fn district(folder: &TempDir) -> OpenDistrict {
    demo::create(&folder.path().join("d"), State::Bavaria, Some(8), Some(40)).unwrap()
}

fn whole(kind: RecordKind) -> Query {
    Query {
        hidden: Some(Vec::new()),
        ..Query::all(kind, Language::German)
    }
}

fn table(district: &OpenDistrict, kind: RecordKind) -> Listing {
    Listing::new(district, whole(kind), None).unwrap()
}

fn range(row: usize, column: usize, rows: usize, columns: usize) -> CellRange {
    CellRange {
        row,
        column,
        rows,
        columns,
    }
}

fn paste(district: &OpenDistrict, range: CellRange, clipboard: &str) -> Result<()> {
    paste_into(district, RecordKind::Siren, range, clipboard)
}

fn paste_into(
    district: &OpenDistrict,
    kind: RecordKind,
    range: CellRange,
    clipboard: &str,
) -> Result<()> {
    let paste = table(district, kind).paste(range, clipboard)?;
    save_paste(district, &paste, Language::German).map(drop)
}

#[test]
fn a_paste_is_read_as_people_write_and_is_one_change() {
    let folder = TempDir::new().unwrap();
    let district = district(&folder);
    let before = district.plan().unwrap();
    let clipboard = "1.500.001\tMotor\tnein\r\n\telectronic\tx\r\n";
    paste(&district, range(0, ISSI, 1, 1), clipboard).unwrap();

    let plan = district.plan().unwrap();
    let [first, second] = ["S-01", "S-02"].map(|id| plan.sirens.get(id).unwrap());
    assert_eq!(first.issi.unwrap().get(), 1_500_001);
    assert_eq!((first.kind, first.mowas), (Some(SirenKind::Motor), false));
    assert_eq!((second.issi, second.mowas), (None, true));
    history::undo(&district).unwrap();
    assert_eq!(district.plan().unwrap(), before);
}

#[test]
fn a_paste_with_one_bad_cell_or_without_room_changes_nothing() {
    let folder = TempDir::new().unwrap();
    let district = district(&folder);
    let before = district.plan().unwrap();
    let refusal = paste(&district, range(0, ISSI, 1, 1), "1500001\n0").unwrap_err();
    let words = refusal.text.render(Language::German);
    assert!(words.contains("„S-02“, Spalte „ISSI“"), "{words}");
    for (at, clipboard, cause) in [
        (range(7, ISSI, 1, 1), "1\n2", "table-new-rows-need-key"),
        (range(0, 11, 1, 1), "\ta", "table-no-room"),
        (range(8, 0, 1, 1), "N-1\nS-01", "table-at-row"),
        (range(8, 0, 1, 1), "N-1\n\tSchule", "table-at-cell"),
    ] {
        let refusal = paste(&district, at, clipboard).unwrap_err();
        assert_eq!(refusal.text.id, cause);
    }
    assert_eq!(district.plan().unwrap(), before);
}

#[test]
fn rows_past_the_end_become_records_in_the_same_change() {
    let folder = TempDir::new().unwrap();
    let district = district(&folder);
    let before = district.plan().unwrap();
    let clipboard = "S-08\tKirche\r\nS-09\tSchule\r\n\t\r\nS-10\t\r\n";
    paste(&district, range(7, 0, 1, 1), clipboard).unwrap();

    let pasted = table(&district, RecordKind::Siren).copy(range(7, 0, 9, 2));
    assert_eq!(pasted, "S-08\tKirche\r\nS-09\tSchule\r\nS-10\t\r\n");
    history::undo(&district).unwrap();
    assert_eq!(district.plan().unwrap(), before);
}

#[test]
fn a_copied_row_with_another_key_is_a_new_record_in_every_table() {
    use RecordKind::*;
    let folder = TempDir::new().unwrap();
    let district = district(&folder);
    for kind in [Siren, Pager, Area, Sender, Group, Unit, ParameterSet] {
        let page = table(&district, kind).page(0, 0);
        let rest = table(&district, kind).copy(range(0, 1, 1, page.headings.len()));
        let row = format!("7654321\t{rest}");
        paste_into(&district, kind, range(page.total, 0, 1, 1), &row).unwrap();
        let all = table(&district, kind).copy(range(0, 0, page.total + 1, page.headings.len()));
        // The copy of a siren shares its ISSI, which makes both faulty.
        let row = row.replace("Ungeklärt", "Mangel bekannt");
        assert!(all.contains(&row), "{kind}: no {row} in {all}");
    }
    let loops = table(&district, Loop).page(0, 0).total;
    let row = "77\t\tFW X_Neu\t\t\t7654321";
    paste_into(&district, Loop, range(loops, 0, 1, 1), row).unwrap();
    let first = table(&district, Loop).copy(range(0, 0, loops + 1, 3));
    assert!(first.contains("77\t004D\tFW X_Neu"), "{first}");
}

#[test]
fn awkward_text_survives_the_clipboard() {
    let folder = TempDir::new().unwrap();
    let district = district(&folder);
    let clipboard = "\"a\tb\n\"\"c\"\"\"\r\n'=1+1\r\n\"Alte\" Schule\r\n";
    paste(&district, range(0, SITE, 1, 1), clipboard).unwrap();
    let copied = table(&district, RecordKind::Siren).copy(range(0, SITE, 3, 1));
    paste(&district, range(3, SITE, 1, 1), &copied).unwrap();

    let plan = district.plan().unwrap();
    let names = Vec::from_iter(plan.sirens.iter().filter_map(|siren| siren.name.as_deref()));
    let expected = ["a\tb\n\"c\"", "=1+1", "\"Alte\" Schule"];
    assert_eq!(names[..6], [expected, expected].concat());
    assert!(copied.contains("\n'=1+1"));
}

#[test]
fn every_editable_column_reads_what_it_shows() {
    use RecordKind::*;
    let folder = TempDir::new().unwrap();
    let district = district(&folder);
    for kind in [Siren, Pager, Loop, Area, Sender, Group] {
        let page = table(&district, kind).page(0, 0);
        // The first column is the key, which two records cannot share.
        for (column, heading) in page.headings.iter().enumerate().skip(1) {
            if !heading.editable {
                continue;
            }
            let (all, listing) = (range(0, column, page.total, 1), table(&district, kind));
            let first = listing.copy(range(0, column, 1, 1));
            let rows = listing.fill_down(all).unwrap();
            set_cells(&district, &rows, Language::German).unwrap();
            let filled = table(&district, kind).copy(all);
            assert_eq!(filled, first.repeat(page.total), "{kind} {}", heading.id);
        }
    }
}

#[test]
fn what_is_shown_is_grouped_filtered_and_saved() {
    let folder = TempDir::new().unwrap();
    let district = district(&folder);
    let hidden = [
        "site_name",
        "proof",
        "locality",
        "issi",
        "mowas",
        "status",
        "areas",
        "parameter_set",
    ];
    let query = Query {
        hidden: Some(hidden.map(String::from).to_vec()),
        group_by: Some("municipality".into()),
        column_filters: [("kind".into(), "elektr".into())].into(),
        ..whole(RecordKind::Siren)
    };
    let listing = Listing::new(&district, query, None).unwrap();
    let groups = listing
        .page(0, 8)
        .rows
        .into_iter()
        .filter_map(|row| row.group);
    let groups = Vec::from_iter(groups.map(|group| format!("{} {}", group.name, group.rows)));
    assert_eq!(groups, ["Beispielhausen 3", "Musterdorf 3"]);

    let [csv, pdf] = ["t.csv", "t.pdf"].map(|name| folder.path().join(name));
    listing.save(&csv).unwrap();
    let csv = std::fs::read_to_string(csv).unwrap();
    let (cells, _stamp) = csv.lines().nth(1).unwrap().rsplit_once(';').unwrap();
    assert_eq!(cells, "S-02;Beispielhausen;Elektronische Sirene;");
    assert_eq!(csv.lines().count(), 7);
    listing.save(&pdf).unwrap();
    assert!(std::fs::read(pdf).unwrap().starts_with(b"%PDF"));
}

#[test]
fn sirens_are_sorted_by_their_proof_and_printed_with_every_column() {
    let folder = TempDir::new().unwrap();
    let file = folder.path().join("d");
    let district = demo::create_in_progress(&file, State::Bavaria, Some(8), Some(0)).unwrap();
    let query = Query {
        sort_by: Some("proof".into()),
        ..whole(RecordKind::Siren)
    };
    let listing = Listing::new(&district, query, None).unwrap();
    // The demo's fifth siren lacks a sender. It follows the five that are "Bereit".
    assert_eq!(listing.copy(range(5, 0, 1, 1)), "S-05\r\n");
    let readiness = listing.copy(range(5, PROOF, 1, 1));
    assert_eq!(readiness, "Mangel bekannt\r\n");
    listing.save(&folder.path().join("t.pdf")).unwrap();
}

#[test]
fn a_new_pager_is_offered_what_its_unit_has() {
    let folder = TempDir::new().unwrap();
    let offer = new_pager::suggest(&district(&folder), "FF Musterdorf-Mitte").unwrap();
    assert_eq!(offer.id.as_deref(), Some("P-0041"));
    assert_eq!(offer.profiles, ["FF Musterdorf-Mitte".parse().unwrap()]);
    assert_eq!(offer.whitelist.as_deref(), Some("Pager"));
}
