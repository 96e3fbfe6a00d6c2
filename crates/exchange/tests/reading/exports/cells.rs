//! Which cells count.

use alarmwart_core::merge::Side;
use alarmwart_core::plan::RecordKind;
use alarmwart_exchange::export::Format;
use alarmwart_exchange::import::Options;
use serde_json::json;

use super::{Grid, preferring};
use crate::district::District;
use crate::plan_in;

const KINDS: [&str; 5] = ["sirens", "pagers", "loops", "areas", "senders"];
const JSON: &str = "Weitere Angaben (JSON)";

fn with_every_field() -> District {
    District::of(plan_in("tests/samples/every-field.json"))
}

#[test]
fn an_unedited_export_changes_nothing() {
    let examples = ["by", "bw", "nw"].map(District::example);
    for mut district in examples.into_iter().chain([with_every_field()]) {
        let before = district.dump();
        for kind in KINDS {
            for format in [Format::Csv, Format::Tsv, Format::Xlsx] {
                district.import(kind, district.export(kind, format));
                assert_eq!(district.dump(), before, "{kind} {format:?}");
            }
        }
    }
}

#[test]
fn an_emptied_cell_empties_its_field() {
    let mut district = with_every_field();
    let mut sirens = district.grid("sirens");
    let mut pagers = district.grid("pagers");
    for grid in [&mut sirens, &mut pagers] {
        let (json, stamp) = (grid.column(JSON), grid.column("Exportstand"));
        for (index, cell) in grid.0[1].iter_mut().enumerate().skip(1) {
            if index == json {
                "{}".clone_into(cell);
            } else if index != stamp {
                cell.clear();
            }
        }
    }
    district.import("sirens", sirens.csv());
    district.import("pagers", pagers.xlsx());
    let plan = district.dump();
    assert_eq!(plan["pagers"][0], json!({ "id": pagers.get(1, "Nr.") }));
    assert_eq!(plan["sirens"][0], json!({ "id": sirens.get(1, "Nr.") }));
}

#[test]
fn what_a_record_cannot_do_without_is_not_emptied() {
    let mut district = District::example("by");
    for (kind, heading) in [
        ("sirens", "Nr."),
        ("areas", "Ebene"),
        ("areas", "GSSI"),
        ("loops", "Sub (Dez)"),
        ("senders", "Bezeichnung"),
    ] {
        let grid = district.grid(kind).with(1, &[(heading, "")]);
        district.refuse(kind, grid.csv()).says(heading);
    }
    let half = district.grid("sirens").with(1, &[("Breite", "")]);
    district.refuse("sirens", half.csv()).says("one half");
}

#[test]
fn a_cleared_json_cell_wipes_nothing() {
    let mut district = with_every_field();
    let grid = district.grid("sirens").with(1, &[(JSON, "")]);
    let said = district.import("sirens", grid.csv());
    said.says("the JSON cell was emptied").says("0 changed");
}

#[test]
fn later_work_in_the_district_stays() {
    let mut district = District::example("by");
    let grid = district
        .grid("pagers")
        .with(2, &[("Träger", "Erika Muster")]);
    district.edit("pager P-0001", &json!({ "issi": 1_400_009 }));
    district.edit(
        "pager P-0002",
        &json!({ "unit": null, "reply_target": 1_000_001 }),
    );
    district
        .import("pagers", grid.csv())
        .says("Rows 2–3: the district has other");
    assert_eq!(
        district.listed("pagers", "issi unit holder reply_target"),
        ["1400009;FF A-Dorf;-;-", "1400002;-;Erika Muster;1000001"]
    );
    district.import("pagers", grid.csv()).says("2 unchanged");
}

#[test]
fn a_cell_changed_on_both_sides_is_a_conflict() {
    let mut district = District::example("by");
    let edits = [("ISSI", "1300005"), ("Standort", ""), ("Breite", "48,1")];
    let grid = district.grid("sirens").with(1, &edits);
    let position = json!({ "lat": 48.046, "lon": 10.6 });
    let patch = json!({ "issi": 1_300_007, "name": "Schule", "position": position });
    district.edit("siren AD-01", &patch);
    let said = district.refuse("sirens", grid.csv());
    said.says("ISSI: 1300007 in the district, 1300005 in the file")
        .says("Schule in the district, (empty) in the file");
    let ids = ["place", "issi", "position"].map(|field| format!("siren/AD-01/{field}"));
    assert_eq!(said.conflicts, ids);

    let options = Options {
        decisions: [("siren/AD-01/issi".to_owned(), Side::Mine)].into(),
        ..preferring(Side::Theirs)
    };
    district.import_with("sirens", grid.csv(), &options);
    let merged = district.listed("sirens", "issi name position");
    assert_eq!(merged, ["1300007;-;{lat:48.1,lon:10.488}"]);
}

#[test]
fn the_json_cell_is_merged_value_by_value() {
    let mut district = District::example("by");
    let radio = json!({ "manufacturer": "Muster", "model": "F1", "version": "x" });
    district.edit("siren AD-01", &json!({ "radio": radio }));
    let edited = r#"{"radio": {"manufacturer": "Muster", "model": "F2"}}"#;
    let grid = district.grid("sirens").with(1, &[(JSON, edited)]);
    let renamed = json!({ "radio": { "manufacturer": "Beispiel" } });
    district.edit("siren AD-01", &renamed);
    district.import("sirens", grid.csv());
    let radio = district.listed("sirens", "radio");
    assert_eq!(radio, ["{manufacturer:Beispiel,model:F2}"]);

    for broken in ["{", "7", r#"{"id": "X"}"#, r#"{"controller_type": "X"}"#] {
        let grid = district.grid("sirens").with(1, &[(JSON, broken)]);
        district.refuse("sirens", grid.csv()).says(JSON);
    }
}

#[test]
fn details_are_edited_and_emptied_in_their_own_columns() {
    let mut district = District::example("by");
    let site = json!({ "approved_on": "2026-03-01", "remarks": "x", "approval_route": { "as": "2026-01-05" } });
    let kept = json!({ "Errichter": "früher", "Nächste Wartung": "Mai" });
    district.edit(
        "siren AD-01",
        &json!({ "site": site, "kept_columns": kept }),
    );
    let edits = [
        ("Errichter", "Muster GmbH"),
        ("Bemerkungen", ""),
        ("Laufweg: Autorisierte Stelle (AS)", ""),
        ("Montageort", "outdoors"),
        ("Ansteuerung", "analog"),
        ("Pegel in 30 m", "101,5 dB(A)"),
    ];
    let grid = district.grid("sirens").with(1, &edits);
    let later = json!({ "site": { "approved_on": "2026-09-15" } });
    district.edit("siren AD-01", &later);
    district.import("sirens", grid.csv());
    assert_eq!(
        district.listed("sirens", "site triggering level_db kept_columns/Errichter"),
        ["{installer:Muster GmbH,mounting:outdoors,approved_on:2026-09-15};analogue;101.5;früher"]
    );
    let grid = district.grid("sirens").with(1, &[("Türkontakt", "halb")]);
    district.refuse("sirens", grid.csv()).says("Türkontakt");
}

#[test]
fn one_pager_loses_a_loop_that_its_profile_has_just_got() {
    let mut district = District::example("by");
    let loops = district.dump()["profiles"][1]["loops"].clone();
    district.edit("profile FF A-Dorf", &json!({ "loops": loops }));
    let fewer = "1111111/8818 | 1111111/18818";
    let grid = district.grid("pagers").with(1, &[("Schleifen", fewer)]);
    district.import("pagers", grid.csv()).says("1 changed");
    assert_eq!(district.grid("pagers").get(1, "Schleifen"), fewer);
    assert_eq!(district.dump()["profiles"][0]["loops"], loops);
}

#[test]
fn loops_in_other_words_are_no_conflict_the_second_time() {
    let mut district = District::example("by");
    let grid = district
        .grid("pagers")
        .with(1, &[("Schleifen", "BRKMN_SEG")]);
    district.import("pagers", grid.csv()).says("1 changed");
    district.import("pagers", grid.csv()).says("0 changed");
}

#[test]
fn a_profile_or_the_loops_can_be_replaced_or_emptied() {
    for (edits, expected) in [
        (
            &[("Profile", "FF A-Dorf und SEG")][..],
            "[FF A-Dorf und SEG]",
        ),
        (
            &[("Profile", "FF A-Dorf und SEG"), ("Schleifen", "")],
            "[FF A-Dorf und SEG]",
        ),
        (&[("Schleifen", "8818, 18818, 5911")], "[FF A-Dorf und SEG]"),
        (&[("Schleifen", "")], "-"),
        (&[("Profile", "keine")], "-"),
    ] {
        let mut district = District::example("by");
        district.import("pagers", district.grid("pagers").with(1, edits).csv());
        assert_eq!(
            district.listed("pagers", "profiles")[0],
            expected,
            "{edits:?}"
        );
    }
}

#[test]
fn added_columns_are_read_as_in_any_list() {
    let mut district = District::example("by");
    let mut pagers = district.grid("pagers");
    pagers.add_column("BRKMN_SEG");
    district.import("pagers", pagers.with(1, &[("BRKMN_SEG", "x")]).csv());
    assert_eq!(
        district.listed("pagers", "profiles")[0],
        "[FF A-Dorf und SEG]"
    );

    let mut sirens = district.grid("sirens");
    sirens.delete_column("ISSI");
    sirens.delete_column("Länge");
    sirens.add_column("Schlüssel");
    sirens.add_column("TSE-ISSI");
    district.import("sirens", sirens.with(1, &[("Schlüssel", "Bauhof")]).csv());
    let siren = district.listed("sirens", "issi position/lon kept_columns");
    assert_eq!(siren, ["1300001;10.488;{Schlüssel:Bauhof}"]);
}

#[test]
fn an_empty_cell_counts_only_under_the_exported_heading() {
    let mut district = District::example("by");
    let mut grid = district
        .grid("pagers")
        .with(1, &[("Einheit", ""), ("ISSI", "")]);
    grid.set(0, "Einheit", "EINHEIT");
    grid.set(0, "ISSI", "Pager-ISSI");
    district
        .import("pagers", grid.csv())
        .says("not exported under that heading");
    assert_eq!(district.listed("pagers", "issi unit")[0], "1400001;-");
}

#[test]
fn a_kept_column_is_never_taken_for_its_namesake() {
    let mut district = District::example("by");
    let kept = json!({ "Art": "E 57", "Schleife": "28 819 F" });
    district.edit("siren AD-01", &json!({ "kept_columns": kept }));
    let mut reversed = district.grid("sirens");
    reversed.0.iter_mut().for_each(|row| row.reverse());
    district.import("sirens", reversed.csv()).says("0 changed");

    let mut without_ours = district.grid("sirens");
    without_ours.delete_column("Art");
    district
        .import("sirens", without_ours.csv())
        .says("0 changed");

    district.import("sirens", reversed.with(1, &[("Art", "")]).csv());
    let siren = district.listed("sirens", "kind kept_columns");
    assert_eq!(siren, ["motor;{Schleife:28 819 F}"]);
}

#[test]
fn what_a_spreadsheet_reformats_in_a_csv_file_is_no_edit() {
    let mut district = District::example("by");
    let card = "8949226123456789012";
    let pager = json!({ "id": "007", "serial": "0042", "security_card": card, "holder": "Łukasz" });
    district.add(RecordKind::Pager, pager);
    let resaved = [
        ("Nr.", "7"),
        ("Seriennummer", "42"),
        ("Sicherheitskarte", "8,94923E+18"),
        ("Träger", "?ukasz"),
        ("Modell", "Neu"),
    ];
    let grid = district.grid("pagers").with(1, &resaved);
    district.edit("pager 007", &json!({ "serial": "0043" }));
    district.import("pagers", grid.csv()).says("reformatted");
    let merged = &district.listed("pagers", "id serial security_card holder model")[0];
    assert_eq!(*merged, format!("007;0043;{card};Łukasz;Neu"));

    // In a workbook text stays text, so there it was the user.
    let workbook = Grid::open(&district.export("pagers", Format::Xlsx));
    district.import("pagers", workbook.with(1, &[("Seriennummer", "43")]).xlsx());
    assert_eq!(district.listed("pagers", "serial")[0], "43");
}

#[test]
fn a_damaged_stamp_makes_every_difference_a_conflict() {
    let mut district = District::example("by");
    let mut grid = district.grid("pagers").with(1, &[("Einheit", "")]);
    let damaged = grid.get(1, "Exportstand").to_lowercase();
    grid.set(1, "Exportstand", &damaged);
    district.edit("pager P-0001", &json!({ "issi": 1_400_009 }));
    let said = district.refuse("pagers", grid.csv());
    assert_eq!(said.conflicts, ["pager/P-0001/issi", "pager/P-0001/unit"]);
}

#[test]
fn without_its_stamps_an_export_is_a_list() {
    let mut district = District::example("by");
    let mut grid = district.grid("pagers").with(1, &[("Einheit", "")]);
    grid.delete_column("Exportstand");
    district.edit("pager P-0001", &json!({ "issi": 1_400_009 }));
    district.import("pagers", grid.csv());
    assert_eq!(
        district.listed("pagers", "issi unit")[0],
        "1400001;FF A-Dorf"
    );
}

#[test]
fn an_export_is_read_only_as_its_own_kind() {
    let mut district = District::example("by");
    let pagers = district.export("pagers", Format::Csv);
    district.refuse("sirens", &pagers).says("was exported as");
    district
        .import("all", &pagers)
        .says("0 new, 0 changed, 2 unchanged");
}
