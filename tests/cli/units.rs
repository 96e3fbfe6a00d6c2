//! Pagers by unit: their loops, the workbooks, the exports for the update system, and loop names.

use serde_json::{Value, json};

use crate::support::{Sandbox, repository};

fn profiles_of(sandbox: &Sandbox, pager: usize) -> Value {
    sandbox.dump("d")["pagers"][pager]["profiles"].clone()
}

fn loaded(edit: impl FnOnce(&mut Value)) -> Sandbox {
    let sandbox = Sandbox::new();
    let mut plan: Value = serde_json::from_slice(&sandbox.read("examples/by.json")).unwrap();
    edit(&mut plan);
    sandbox.write("plan.json", plan.to_string());
    sandbox.run(0, "load d plan.json");
    sandbox
}

#[test]
fn profiles_follow_the_loops_of_one_pager() {
    let sandbox = Sandbox::with("by");
    let before = sandbox.dump("d");
    let set = sandbox.json(0, "set-loops d P-0001 --add 2222220/5911");
    assert_eq!(set["devices"], json!({ "sirens": 0, "pagers": 1 }));
    assert_eq!(profiles_of(&sandbox, 0), json!(["FF A-Dorf und SEG"]));
    assert_eq!(sandbox.dump("d")["profiles"], before["profiles"]);

    sandbox.run(0, "set-loops d P-0001 --remove 1111111/18818");
    assert_eq!(profiles_of(&sandbox, 0), json!(["FF A-Dorf: Pager + SEG"]));
    assert_eq!(sandbox.dump("d")["pagers"][1], before["pagers"][1]);
    sandbox.run(
        0,
        "set-loops d P-0001 --add 1111111/18818 --remove 2222220/5911",
    );
    assert_eq!(sandbox.dump("d"), before);

    sandbox.run(0, "set-loops d P-0002 --remove 1111111/8818 --profile 2");
    assert_eq!(
        profiles_of(&sandbox, 1),
        json!(["FF A-Dorf und SEG", "FF A-Dorf: Sirene"])
    );
    sandbox
        .run(0, "set-loops d P-0002 --remove 1111111/18818")
        .says("fewer profiles");
    assert_eq!(profiles_of(&sandbox, 1), json!(["FF A-Dorf: Pager + SEG"]));
    sandbox.run(0, "delete d pager P-0002");
    assert_eq!(sandbox.dump("d")["profiles"], before["profiles"]);
}

#[test]
fn a_merge_brings_back_an_automatic_profile_that_the_other_copy_needs() {
    let sandbox = Sandbox::with("by");
    for words in [
        "set-loops d P-0001 --remove 1111111/8818",
        "pack d -o out",
        "merge field out",
        "set-loops d P-0001 --add 1111111/8818",
        "set-loops field P-0002 --remove 1111111/8818",
        "pack field -o back",
        "merge d back",
    ] {
        sandbox.run(0, words);
    }
    assert_eq!(profiles_of(&sandbox, 1)[1], "FF A-Dorf: Sirene");
}

#[test]
fn a_bad_edit_changes_no_pager() {
    let sandbox = Sandbox::with("by");
    let before = sandbox.dump("d");
    for (words, cause) in [
        ("P-0001 P-9 --add 2222220/5911", "P-9"),
        ("P-0001 --add 1111111/4711", "4711"),
        ("P-0001 --remove 1111111/9999", "predefined"),
        ("P-0001 --add 2222220/5911 --remove 2222220/5911", "both"),
        (
            "P-0001 --add 2222220/5911 --profile 3",
            "no profile in place 3",
        ),
    ] {
        sandbox.run(2, &format!("set-loops d {words}")).says(cause);
    }
    assert_eq!(sandbox.dump("d"), before);
}

#[test]
fn an_exemption_is_neither_lost_nor_handed_out() {
    let sandbox = loaded(|plan| {
        plan["profiles"][1]["test_alarm_exempt"] = json!(true);
        plan["profiles"][1]["exemption_agreement"] = json!("Schreiben 1");
    });
    sandbox.run(0, "set-loops d P-0001 --add 2222220/5911");
    sandbox.run(0, "set-loops d P-0002 --remove 2222220/5911");
    let plan = sandbox.dump("d");
    let profiles = plan["profiles"].as_array().unwrap();
    for (pager, agreement) in [(0, Value::Null), (1, json!("Schreiben 1"))] {
        let name = &plan["pagers"][pager]["profiles"][0];
        let first = profiles.iter().find(|it| it["name"] == *name).unwrap();
        assert_eq!(first["automatic"], true);
        assert_eq!(first["exemption_agreement"], agreement);
        assert_eq!(first["test_alarm_exempt"] == true, agreement.is_string());
    }
}

#[test]
fn a_folder_of_workbooks_comes_back_as_one_change() {
    let sandbox = Sandbox::new();
    sandbox.run(0, "demo d --sirens 2 --pagers 60");
    let written = sandbox.json(0, "unit-workbooks d -o out");
    assert_eq!(written["files"].as_array().unwrap().len(), 3);
    sandbox.run(2, "unit-workbooks d -o out --unit Nirgendwo");
    let summary = sandbox.json(0, "import d out --as pagers");
    assert_eq!([&summary["changed"], &summary["unchanged"]], [0, 60]);
    assert_eq!([&summary["notes"], &summary["left_out"]], [&json!([]); 2]);

    let unit = written["files"][0]["unit"].as_str().unwrap();
    sandbox.write("out/list.csv", format!("Einheit;Name\n{unit};Erika Neu\n"));
    sandbox
        .run(0, "import d out --as pagers")
        .says("1 is new and has no pager");
    sandbox.write("out/broken.xlsx", "PK\x03\x04");
    sandbox
        .run(2, "import d out --as pagers")
        .says("broken.xlsx");
    sandbox
        .run(0, "import d out --as pagers --skip-bad-rows")
        .says("1 is new and has no pager: Erika Neu");
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs openpyxl")]
fn an_edited_workbook_is_not_written_over() {
    let sandbox = Sandbox::with("by");
    sandbox.run(0, "unit-workbooks d -o out");
    sandbox.run(0, "set-loops d P-0001 --add 2222220/5911");
    sandbox.run(0, "unit-workbooks d -o out");
    let file = "out/FF A-Dorf.xlsx";
    for (edit, code) in [
        ("pass", 0),
        ("sheet['D7'] = None", 1),
        ("sheet['A12'] = 'Cleo Neu'", 1),
        ("sheet['B7'].font = openpyxl.styles.Font(strike=True)", 1),
    ] {
        let script = format!(
            "import openpyxl\nbook = openpyxl.load_workbook('{file}')\nsheet = book.active\n{edit}\nbook.save('{file}')"
        );
        let written = sandbox.read(file);
        sandbox.write("edit.py", script);
        sandbox.tool(0, &repository(".tools/venv/bin/python"), "edit.py");
        let edited = sandbox.read(file);
        sandbox.run(code, "unit-workbooks d -o out");
        assert_eq!(sandbox.read(file) == edited, code == 1);
        sandbox.write(file, written);
    }
}

#[test]
fn the_update_system_gets_no_pager_with_errors_and_none_of_another_unit() {
    let sandbox = loaded(|plan| {
        plan["loops"][0]["description"] = json!("Alle Aktiven");
        plan["pagers"][1]["unit"] = json!("SEG");
        let mut twin = plan["pagers"][1].clone();
        twin["id"] = json!("P-0003");
        plan["pagers"].as_array_mut().unwrap().push(twin);
    });
    sandbox
        .run(0, "work-list d -o e.csv --as pager-loops")
        .says("leaves out 2 pagers");
    let rows = String::from_utf8(sandbox.read("e.csv")).unwrap();
    assert!(rows.lines().skip(1).all(|row| row.starts_with("P-0001;")));
    assert!(rows.contains("FW ADORF_Pager;Alle Aktiven"));
    sandbox
        .run(2, "work-list d --unit SEG --done P-0001")
        .says("not in SEG");
}

#[test]
fn namesakes_hold_up_an_import_until_they_are_told_apart() {
    let sandbox = loaded(|plan| {
        for pager in plan["pagers"].as_array_mut().unwrap() {
            (pager["unit"], pager["holder"]) = (json!("Nord"), json!("Muster"));
        }
    });
    sandbox.write("list.csv", "Einheit;Name;5911\nNord;Muster;x\n");
    sandbox
        .run(1, "import d list.csv --as pagers")
        .says("Nord/Muster=PAGER");
    sandbox.run(
        0,
        "import d list.csv --as pagers --member Nord/Muster=P-0001",
    );
    assert_eq!(profiles_of(&sandbox, 0), json!(["FF A-Dorf und SEG"]));
}

#[test]
fn the_update_system_gets_each_pager_s_loops_unit_by_unit() {
    let sandbox = loaded(|plan| plan["pagers"][1]["unit"] = json!("SEG"));
    // BY 2.3.1.3 adds 0 and 9999 on each of the groups.
    assert_eq!(
        sandbox.json(0, "export d all.csv --as pager-loops")["rows"],
        4 + 7
    );
    sandbox.run(0, "work-list d --unit SEG -o seg.csv --as pager-loops");
    let rows = String::from_utf8(sandbox.read("seg.csv")).unwrap();
    assert_eq!(rows.lines().count(), 1 + 7);
    assert!(
        rows.contains("P-0002;1400002;SEG;In use;FF A-Dorf und SEG;1;2222220;ALR_RD_MN;5911;1717;")
    );

    sandbox.write("form.csv", "Gerät;Adresse\n{ISSI};{GSSI}-{Sub (Hex)}\n");
    sandbox.run(0, "store-form d form.csv --name ALUS --as pager-loops");
    sandbox.run(0, "fill d ALUS -o filled.csv --only P-0001");
    let rows = String::from_utf8(sandbox.read("filled.csv")).unwrap();
    let expected = ["0000", "2272", "270F", "4982"].map(|hex| format!("1400001;1111111-{hex}"));
    assert_eq!(Vec::from_iter(rows.lines().skip(1)), expected);

    sandbox.run(2, "work-list d --unit Nirgendwo");
    sandbox.run(0, "work-list d --unit SEG --all-done");
    assert_eq!(
        sandbox.json(0, "export d left.csv --as work-list")["rows"],
        1
    );
    let rows = String::from_utf8(sandbox.read("left.csv")).unwrap();
    assert!(rows.contains("1111111/8818 FW ADORF_Pager | 1111111/18818 FW ADORF_Sirene"));
}

#[test]
fn loops_are_named_after_their_unit_and_description() {
    let descriptions = [
        "FF Mindelheim Tagalarm",
        "FF Mindelheim, Tagalarm",
        "FF Mindelheim Wechselschleife 2",
        "FF Mindelheim Łódź",
        "Kreisbrandrat",
    ];
    let sandbox = loaded(|plan| {
        plan["units"] = json!([{ "name": "FF Mindelheim" }]);
        for (sub, description) in (1..).zip(descriptions) {
            let new = json!({ "gssi": 1_111_111, "sub": sub, "description": description });
            plan["loops"].as_array_mut().unwrap().push(new);
        }
    });
    sandbox
        .run(0, "name-loops d")
        .says("place code")
        .says("0 loops named");

    let mut plan = sandbox.dump("d");
    plan["units"] = json!([{ "name": "FF Mindelheim", "place_code": "MINHM" }]);
    sandbox.write("plan.json", plan.to_string());
    sandbox.run(0, "load d plan.json");
    sandbox
        .run(0, "name-loops d --dry-run")
        .says("FW MINHM_Tagalarm");
    assert_eq!(sandbox.dump("d")["loops"], plan["loops"]);
    sandbox
        .run(0, "name-loops d")
        .says("1 loop does not belong");
    let loops = sandbox.dump("d")["loops"].clone();
    let names = Vec::from_iter((0..6).map(|index| loops[index]["name"].as_str()));
    // The first is the example of BY 2.3.2.
    let expected = [
        "FW MINHM_Tagalarm",
        "FW MINHM_Tagalarm2",
        "FW MINHM_Wechselsch2",
        "FW MINHM_ód",
    ];
    assert_eq!(names[..4], expected.map(Some));
    assert_eq!(names[4..], [None, Some("FW ADORF_Pager")]);
}
