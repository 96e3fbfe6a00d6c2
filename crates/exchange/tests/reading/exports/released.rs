//! Exports of earlier releases, which have no stamps.

use serde_json::json;

use crate::district::{District, sample};

const APPROVAL: &str = "site/approved_on site/approval_reference";

fn approve(district: &mut District, on: &str, reference: &str) {
    let site = json!({ "approved_on": on, "approval_reference": reference });
    district.edit("siren AD-01", &json!({ "site": site }));
}

#[test]
fn an_old_json_cell_takes_nothing_back() {
    let mut district = District::example("by");
    approve(&mut district, "2026-03-01", "AZ-1");
    approve(&mut district, "2026-09-15", "AZ-2");
    let export = String::from_utf8(sample("sheets/export-older.csv")).unwrap();
    let said = district.import("sirens", &export);
    said.says("Row 2: the JSON column comes from an older export");
    assert_eq!(district.listed("sirens", APPROVAL)[0], "2026-09-15;AZ-2");

    district.import("sirens", export.replace("AZ-1", "AZ-3"));
    assert_eq!(district.listed("sirens", APPROVAL)[0], "2026-09-15;AZ-3");
}

#[test]
fn a_copied_row_has_no_approval() {
    let mut district = District::example("by");
    approve(&mut district, "2026-03-01", "AZ-1");
    let export = sample("sheets/export-copied-row.csv");
    let said = district.import("sirens", &export);
    said.says("Row 3: the JSON column is copied");
    let approvals = district.listed("sirens", APPROVAL);
    assert_eq!(approvals, ["2026-03-01;AZ-1", "-;-"]);
    // By now the copy is a known siren, and its cell is still not its own.
    district.import("sirens", &export);
    assert_eq!(district.listed("sirens", APPROVAL), approvals);
}

#[test]
fn of_profile_and_loops_the_edited_cell_counts() {
    for file in ["export-other-profile.csv", "export-more-loops.csv"] {
        let mut district = District::example("by");
        let profiles = district.plan.profiles.clone();
        for _ in 0..2 {
            district.import("pagers", sample(&format!("sheets/{file}")));
            let first = &district.listed("pagers", "profiles")[0];
            assert_eq!(first, "[FF A-Dorf und SEG]", "{file}");
            assert_eq!(district.plan.profiles, profiles);
        }
    }
}

#[test]
fn an_empty_cell_changes_nothing() {
    let mut district = District::example("by");
    let export = String::from_utf8(sample("sheets/export-older.csv")).unwrap();
    district.import("sirens", export.replace("1300001", ""));
    assert_eq!(district.listed("sirens", "issi")[0], "1300001");
}
