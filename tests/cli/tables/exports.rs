//! Our own export, edited in a spreadsheet and imported again.

use super::{example_district, listed, new_district};

#[test]
fn a_conflict_stops_the_import_until_it_is_decided() {
    let sandbox = example_district();
    sandbox.run(0, "export d p.csv --as pagers");
    let export = String::from_utf8(sandbox.read("p.csv")).unwrap();
    sandbox.write("p.csv", export.replace(";140000", ";150000"));
    sandbox.run(0, r#"edit d pager P-0001 --set {"issi":1600001}"#);
    sandbox.run(0, r#"edit d pager P-0002 --set {"issi":1600002}"#);
    let import = "import d p.csv --as pagers";
    sandbox
        .run(1, import)
        .says("1600001 in the district, 1500001 in the file. [pager/P-0001/issi]")
        .says("2 conflicts are open");
    let one_decided = format!("{import} --decide pager/P-0002/issi=theirs");
    let answer = sandbox.json(1, &format!("{one_decided} --skip-bad-rows"));
    assert_eq!(answer["open_conflicts"], 1);
    assert_eq!(listed(&sandbox, "pagers", "issi"), ["1600001", "1600002"]);
    sandbox.run(0, &format!("{one_decided} --prefer mine"));
    assert_eq!(listed(&sandbox, "pagers", "issi"), ["1600001", "1500002"]);
}

#[test]
fn a_renamed_siren_keeps_its_history_in_every_copy() {
    let sandbox = example_district();
    sandbox.run(0, "pack d -o all.awpaket");
    sandbox.run(0, "merge copy all.awpaket");
    sandbox.run(0, "export copy s.csv --as sirens");
    let export = String::from_utf8(sandbox.read("s.csv")).unwrap();
    sandbox.write("s.csv", export.replace("AD-01", "AD-09"));
    sandbox.run(0, r#"edit d siren AD-01 --set {"issi":1300009}"#);
    sandbox
        .run(0, "import d s.csv --as sirens")
        .says("0 new, 1 changed");
    assert_eq!(listed(&sandbox, "sirens", "id issi"), ["AD-09;1300009"]);

    // Only a rename lets the other copy's edit find the siren.
    sandbox.run(0, r#"edit copy siren AD-01 --set {"locality":"Berg"}"#);
    sandbox.run(0, "pack copy -o back.awpaket");
    sandbox.run(0, "merge d back.awpaket");
    assert_eq!(listed(&sandbox, "sirens", "id locality"), ["AD-09;Berg"]);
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
