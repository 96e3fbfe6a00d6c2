//! Our own export, edited in a spreadsheet and imported again.

use super::{example_district, listed, new_district};

const APPROVAL: &str = "site/approved_on site/approval_reference";
const FIRST_APPROVAL: &str = "site d AD-01 approved_on=2026-03-01 approval_reference=AZ-1";

#[test]
fn an_old_export_takes_nothing_back() {
    let sandbox = example_district();
    sandbox.run(0, FIRST_APPROVAL);
    sandbox.run(
        0,
        "site d AD-01 approved_on=2026-09-15 approval_reference=AZ-2",
    );
    let said = sandbox.run(0, "import d sheets/export-older.csv --as sirens");
    said.says("Row 2: the JSON column comes from an older export");
    assert_eq!(listed(&sandbox, "sirens", APPROVAL)[0], "2026-09-15;AZ-2");

    let export = String::from_utf8(sandbox.read("sheets/export-older.csv")).unwrap();
    sandbox.write("t", export.replace("AZ-1", "AZ-3"));
    sandbox.run(0, "import d t --as sirens");
    assert_eq!(listed(&sandbox, "sirens", APPROVAL)[0], "2026-09-15;AZ-3");
}

#[test]
fn an_old_export_of_pagers_takes_nothing_back() {
    let sandbox = example_district();
    sandbox.run(0, r#"edit d pager P-0001 --set {"reply_target":1000001}"#);
    sandbox.run(0, "export d p.xlsx --as pagers");
    sandbox.run(0, r#"edit d pager P-0001 --set {"reply_target":1000002}"#);
    sandbox
        .run(0, "import d p.xlsx --as pagers")
        .says("0 changed");
}

#[test]
fn a_copied_row_has_no_approval() {
    let sandbox = example_district();
    sandbox.run(0, FIRST_APPROVAL);
    let said = sandbox.run(0, "import d sheets/export-copied-row.csv --as sirens");
    said.says("Row 3: the JSON column is copied");
    let approvals = listed(&sandbox, "sirens", APPROVAL);
    assert_eq!(approvals, ["2026-03-01;AZ-1", "-;-"]);
    // By now the copy is a known siren, and its cell is still not its own.
    sandbox.run(0, "import d sheets/export-copied-row.csv --as sirens");
    assert_eq!(listed(&sandbox, "sirens", APPROVAL), approvals);
}

#[test]
fn of_profile_and_loops_the_edited_cell_counts() {
    for file in ["export-other-profile.csv", "export-more-loops.csv"] {
        let sandbox = example_district();
        let profiles = sandbox.dump("d")["profiles"].clone();
        for _ in 0..2 {
            sandbox.run(0, &format!("import d sheets/{file} --as pagers"));
            let first = &listed(&sandbox, "pagers", "profiles")[0];
            assert_eq!(first, "[FF A-Dorf und SEG]", "{file}");
            assert_eq!(sandbox.dump("d")["profiles"], profiles);
        }
    }
}

#[test]
fn kept_columns_come_back_from_every_format() {
    let sandbox = new_district("BY");
    let list =
        "Nr.;Art;Schlüssel;Schlüssel;=Formel;;Ortsteil\nA;E 57;Bauhof;007;x;Rest;Berg\nB;;;;;;\n";
    sandbox.write("t", list);
    sandbox.run(0, "import d t --as sirens");
    let sirens = sandbox.dump("d")["sirens"].clone();
    let kept = serde_json::json!({
        "Art": "E 57", "Schlüssel": "Bauhof", "Schlüssel #4": "007", "=Formel": "x", "#6": "Rest"
    });
    assert_eq!(sirens[0]["kept_columns"], kept);
    for ending in ["csv", "xlsx", "geojson"] {
        sandbox.run(0, &format!("export d s.{ending} --as sirens --lang de"));
        let said = sandbox.run(0, &format!("import d s.{ending} --as sirens"));
        said.says("2 unchanged");
    }
    sandbox.run(0, "new e --name Leer --state BY");
    sandbox.run(0, "import e s.csv --as sirens");
    assert_eq!(sandbox.dump("e")["sirens"], sirens);
    let csv = String::from_utf8(sandbox.read("s.csv")).unwrap();
    assert!(csv.contains(";'=Formel;"), "{csv}");
}

#[test]
fn a_template_asks_for_the_address_in_the_states_way() {
    for (state, heading) in [
        ("BY", "Five-tone code"),
        ("BW", "Municipality number"),
        ("NW", "Siren address"),
    ] {
        let sandbox = new_district(state);
        sandbox.run(0, "export d t.csv --as sirens --template");
        let template = String::from_utf8(sandbox.read("t.csv")).unwrap();
        assert!(template.trim_end().ends_with(heading), "{template}");
    }
}
