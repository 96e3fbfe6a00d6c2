//! Which record a row means.

use alarmwart_core::merge::Side;
use alarmwart_core::plan::RecordKind;
use alarmwart_exchange::import::Options;
use serde_json::json;

use super::preferring;
use crate::district::District;

/// The Bavarian example with the sirens 1, 2 and 10 in place of its own.
fn with_three_sirens() -> District {
    let mut district = District::example("by");
    district.delete("siren AD-01");
    for (id, name) in [(1, "Rathaus"), (2, "Schule"), (10, "Kirche")] {
        let site = json!({ "approval_reference": format!("AZ-{id}") });
        let (issi, id) = (1_300_100 + id, id.to_string());
        let siren = json!({ "id": id, "name": name, "issi": issi, "site": site });
        district.add(RecordKind::Siren, siren);
    }
    district
}

#[test]
fn rows_are_in_the_order_of_their_numbers() {
    let grid = with_three_sirens().grid("sirens");
    assert_eq!([1, 2, 3].map(|row| grid.get(row, "Nr.")), ["1", "2", "10"]);
}

#[test]
fn an_edited_id_renames() {
    let mut district = with_three_sirens();
    let grid = district
        .grid("sirens")
        .with(1, &[("Nr.", "S-1"), ("ISSI", "1300111")]);
    district
        .import("sirens", grid.csv())
        .says("0 new, 1 changed");
    district.import("sirens", grid.csv()).says("3 unchanged");
    let sirens = district.listed("sirens", "id issi site/approval_reference");
    assert_eq!(
        sirens,
        ["10;1300110;AZ-10", "2;1300102;AZ-2", "S-1;1300111;AZ-1"]
    );
}

#[test]
fn what_refers_to_a_renamed_record_follows() {
    let mut district = District::example("by");
    let areas = district.grid("areas").with(1, &[("Bezeichnung", "B-Dorf")]);
    district.import("areas", areas.csv());
    assert_eq!(district.listed("sirens", "areas"), ["[Landkreis,B-Dorf]"]);

    let senders = district.grid("senders").with(1, &[("ISSI", "1000002")]);
    district.import("senders", senders.csv());
    assert_eq!(district.listed("whitelists", "senders")[0], "[1000002]");

    let loops = district.grid("loops").with(3, &[("Sub (Hex)", "1718")]);
    district.import("loops", loops.csv());
    let moved = &district.listed("profiles", "loops/2")[1];
    assert_eq!(moved, "{gssi:2222220,sub:5912}");
    let both = loops.with(3, &[("Sub (Dez)", "5913")]);
    district.refuse("loops", both.csv()).says("disagree");
}

#[test]
fn an_edit_follows_a_record_that_the_district_has_renamed() {
    let mut district = with_three_sirens();
    let grid = district.grid("sirens").with(1, &[("Ortsteil", "Berg")]);
    district.edit("siren 1", &json!({ "id": "3" }));
    district.edit("siren 2", &json!({ "id": "1" }));
    district.import("sirens", grid.csv());
    let sirens = district.listed("sirens", "id name locality");
    assert_eq!(sirens, ["1;Schule;-", "10;Kirche;-", "3;Rathaus;Berg"]);

    let renamed = grid.with(1, &[("Nr.", "4")]);
    assert_eq!(
        district.refuse("sirens", renamed.csv()).conflicts,
        ["siren/3/key"]
    );
    district.import_with("sirens", renamed.csv(), &preferring(Side::Theirs));
    assert_eq!(district.listed("sirens", "id"), ["1", "10", "4"]);
}

#[test]
fn a_deleted_record_stays_deleted() {
    let mut district = with_three_sirens();
    let grid = district.grid("sirens");
    district.delete("siren 2");
    district
        .import("sirens", grid.csv())
        .says("Row 3: the record was deleted");
    let edited = grid.with(2, &[("Ortsteil", "Berg")]);
    assert_eq!(
        district.refuse("sirens", edited.csv()).conflicts,
        ["siren/2/deleted"]
    );
    district.import_with("sirens", edited.csv(), &preferring(Side::Mine));
    assert_eq!(district.listed("sirens", "id"), ["1", "10"]);
    district.import_with("sirens", edited.csv(), &preferring(Side::Theirs));
    assert_eq!(district.listed("sirens", "id locality")[2], "2;Berg");
}

#[test]
fn deleting_or_clearing_a_row_deletes_nothing() {
    let mut district = with_three_sirens();
    let mut grid = district.grid("sirens");
    grid.0.remove(1);
    let stamp = grid.column("Exportstand");
    grid.0[1][..stamp].fill(String::new());
    let said = district.import("sirens", grid.csv());
    said.says("Row 2: the row was cleared")
        .says("0 changed, 1 unchanged");
}

#[test]
fn a_copied_row_is_a_new_device_without_the_originals_record() {
    let mut district = with_three_sirens();
    let mut grid = district.grid("sirens");
    grid.0.insert(1, grid.0[2].clone());
    let grid = grid.with(1, &[("Nr.", "3"), ("ISSI", "1300103")]);
    district
        .import("sirens", grid.csv())
        .says("1 new, 0 changed");
    district.import("sirens", grid.csv()).says("4 unchanged");
    let sirens = district.listed("sirens", "id name site/approval_reference");
    assert_eq!(sirens[2..], ["2;Schule;AZ-2", "3;Schule;-"]);

    district.edit("siren 3", &json!({ "name": "Turm" }));
    assert_eq!(
        district.refuse("sirens", grid.csv()).conflicts,
        ["siren/3/place"]
    );
}

#[test]
fn ids_that_leave_a_doubt_are_refused() {
    let mut district = with_three_sirens();
    let grid = district.grid("sirens");
    let swapped = grid
        .clone()
        .with(1, &[("Nr.", "2")])
        .with(2, &[("Nr.", "1")]);
    district
        .refuse("sirens", swapped.csv())
        .says("To swap or shift ids");

    let other = [("Nr.", "3"), ("ISSI", "1300103"), ("Standort", "Turm")];
    let typed_over = grid.clone().with(1, &other);
    district
        .refuse("sirens", typed_over.csv())
        .says("can no longer be recognised");

    let mut doubled = grid;
    doubled.0.push(doubled.0[1].clone());
    district.import("sirens", doubled.csv());
    let same_id = doubled.clone().with(4, &[("Standort", "Turm")]);
    district.refuse("sirens", same_id.csv()).says("row 2");
    let taken = doubled.clone().with(4, &[("Nr.", "2")]);
    district.refuse("sirens", taken.csv());
    let twins = doubled.with(1, &[("Nr.", "3")]).with(4, &[("Nr.", "4")]);
    district
        .refuse("sirens", twins.csv())
        .says("Several rows come from");
}

#[test]
fn a_refused_row_leaves_nothing_behind() {
    let district = with_three_sirens();
    let edits = [("Nr.", "3"), ("ISSI", ""), ("Parametersatz", "Unbekannt")];
    let grid = district.grid("sirens").with(1, &edits);
    let imported = district
        .preview("sirens", grid.csv(), &Options::default())
        .unwrap();
    assert_eq!(imported.refused.len(), 1);
    assert_eq!(imported.plan, district.plan);
}

#[test]
fn rows_that_were_sorted_without_their_stamps_find_them() {
    let mut district = with_three_sirens();
    let mut grid = district.grid("sirens");
    let stamps = [1, 2, 3].map(|row| grid.get(row, "Exportstand").to_owned());
    grid.0[1..].rotate_left(1);
    for (row, stamp) in (1..).zip(&stamps) {
        grid.set(row, "Exportstand", stamp);
    }
    district.edit("siren 1", &json!({ "name": "Neues Rathaus" }));
    district.import("sirens", grid.with(1, &[("ISSI", "")]).csv());
    let sirens = district.listed("sirens", "id name issi");
    assert_eq!(
        sirens,
        ["1;Neues Rathaus;1300101", "10;Kirche;1300110", "2;Schule;-"]
    );
}

#[test]
fn without_the_ids_the_stamps_name_the_records() {
    let mut district = with_three_sirens();
    let mut grid = district.grid("sirens").with(2, &[("Ortsteil", "Berg")]);
    for heading in ["Nr.", "Standort", "ISSI"] {
        grid.delete_column(heading);
    }
    district.import("sirens", grid.csv());
    assert_eq!(
        district.listed("sirens", "id locality"),
        ["1;-", "10;-", "2;Berg"]
    );
}

#[test]
fn a_district_made_from_the_plan_file_takes_the_edits_too() {
    let district = with_three_sirens();
    let grid = district.grid("sirens").with(1, &[("Ortsteil", "Berg")]);
    let mut copy = District::of(district.plan.clone());
    copy.edit("siren 1", &json!({ "id": "3", "issi": 1_300_103 }));
    copy.delete("siren 2");
    copy.import("sirens", grid.csv());
    let sirens = copy.listed("sirens", "id issi locality");
    assert_eq!(sirens, ["10;1300110;-", "3;1300103;Berg"]);
}

#[test]
fn a_new_device_under_an_old_id_gets_none_of_the_old_ones_edits() {
    let mut district = District::example("by");
    let grid = district
        .grid("pagers")
        .with(1, &[("Träger", "Erika Muster")]);
    district.edit("pager P-0001", &json!({ "id": "Alt" }));
    district.delete("pager Alt");
    district.add(
        RecordKind::Pager,
        json!({ "id": "P-0001", "issi": 1_400_009 }),
    );
    let said = district.refuse("pagers", grid.csv());
    assert!(said.conflicts.contains(&"pager/P-0001/holder".to_owned()));
}
