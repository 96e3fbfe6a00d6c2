//! From a district's own list to a plan without errors: `new`, `import` and `complete`.
//!
//! The expected sub-addresses are worked out by hand from the lists and the states' schemes.

use serde_json::{Value, json};

use crate::support::{Sandbox, repository};

const SENDERS: &str = "--dispatch 1000001 --status-target 1000900";

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(repository(&format!("tests/samples/{name}"))).unwrap()
}

/// A new district `d`, into which the list is imported.
fn imported(state: &str, list: &str, flags: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write(list, sample(&format!("districts/{list}")));
    sandbox.run(0, &format!("new d --state {state} --name Musterkreis"));
    sandbox.run(0, format!("import d {list} --as all {flags}").trim());
    sandbox
}

fn column(records: &Value, field: &str) -> Value {
    let records = records.as_array().unwrap().iter();
    records.map(|record| record[field].clone()).collect()
}

fn subs(sandbox: &Sandbox, id: &str) -> Value {
    column(
        &sandbox.json(0, &format!("show d {id}"))["addresses"],
        "sub",
    )
}

/// Completes the plan, and checks all that holds in every state.
fn complete(sandbox: &Sandbox, answers: &str, asked: Value) {
    let before = sandbox.dump("d");
    let open = sandbox.json(1, "complete d");
    assert_eq!(column(&open["questions"], "topic"), asked);
    let preview = sandbox.json(0, &format!("complete d {answers} --dry-run"));
    assert_eq!(sandbox.dump("d"), before);

    let done = sandbox.json(0, &format!("complete d {answers}"));
    assert_eq!(done["changes"], preview["changes"]);
    sandbox.run(0, "check d");
    sandbox.run(0, "warntag d");
    let again = sandbox.json(0, "complete d");
    assert_eq!([&again["added"], &again["changed"]], [0, 0]);

    sandbox.run(0, "undo d");
    assert_eq!(sandbox.dump("d"), before);
    sandbox.run(0, "redo d");
}

#[test]
fn a_kept_column_is_asked_about_before_an_address_is_made_up() {
    let sandbox = Sandbox::new();
    sandbox.run(0, "new d --name Test --state BY");
    sandbox.write("t", "Nr.;Gemeinde;Kennzahl\nA;Auberg;28801\nB;Bergau;\n");
    let said = sandbox.run(0, "import d t --as sirens");
    said.says("--column 3=siren-address");
    let complete =
        "complete d --mowas-sirens none --gssi 1111111 --dispatch 1000001 --status-target 1000900";
    let asked = sandbox.json(1, complete);
    assert_eq!(asked["questions"][0]["topic"], "address-column");
    sandbox.run(2, &format!("{complete} --address-column Nummer"));
    let said = sandbox.run(0, &format!("{complete} --address-column none --dry-run"));
    said.says("Auberg 0001, Bergau 0002");
    let done = sandbox.json(0, &format!("{complete} --address-column Kennzahl"));
    assert_eq!(done["made_up"][0]["area"], "Bergau");
    assert_eq!(sandbox.dump("d")["areas"][0]["address"], 8801);
}

#[test]
fn a_bavarian_workbook_becomes_a_plan() {
    let sandbox = imported("BY", "by-musterau.xlsx", "--gssi 1111111");
    let asked = json!(["dispatch", "status-target", "district-loop"]);
    complete(&sandbox, &format!("{SENDERS} --district-loop 4095"), asked);

    let plan = sandbox.dump("d");
    assert_eq!(plan["sirens"].as_array().unwrap().len(), 40);
    assert_eq!(plan["pagers"].as_array().unwrap().len(), 120);
    let mowas_siren = json!([18701, 19999, 24095, 28701, 34095, 38701]);
    assert_eq!(subs(&sandbox, "S-001"), mowas_siren);
    assert_eq!(subs(&sandbox, "S-013"), json!([18707, 19999]));
    assert_eq!(
        sandbox.json(0, "show d P-0002")["senders"],
        json!([1_000_001])
    );

    let with_key = sandbox.json(0, "list d siren Schlüssel");
    let expected = json!(["S-009", "S-018", "S-027", "S-036"]);
    assert_eq!(column(&with_key["records"], "id"), expected);
    sandbox.run(0, "list d siren").says("Bemerkung");

    // The district goes on keeping its list, and reading it again takes nothing away.
    sandbox.run(0, "import d by-musterau.xlsx --as all");
    assert_eq!(sandbox.dump("d"), plan);
}

#[test]
fn a_list_of_municipality_numbers_becomes_a_plan() {
    let sandbox = imported("BW", "bw-musterkreis.csv", "");
    let asked = json!(["gssi", "dispatch", "status-target", "mowas"]);
    complete(
        &sandbox,
        &format!("--gssi 2163131 {SENDERS} --mowas 1000777"),
        asked,
    );
    assert_eq!(subs(&sandbox, "B-1"), json!([30000, 30301, 40000, 40301]));
    assert_eq!(subs(&sandbox, "B-3"), json!([30000, 30302, 40000, 40302]));
    assert_eq!(subs(&sandbox, "D-1"), json!([30000, 31100, 40000, 41100]));
}

#[test]
fn a_list_of_hex_addresses_becomes_a_plan() {
    let sandbox = imported("NW", "nw-musterstadt.csv", "--gssi 3333333");
    let asked = json!(["mowas-sirens", "dispatch", "status-target", "mowas"]);
    complete(
        &sandbox,
        &format!("--mowas-sirens all {SENDERS} --mowas 1000777"),
        asked,
    );
    for (id, area) in [("1", 0x190), ("2", 0x191), ("3", 0x0A0), ("4", 0x001)] {
        let expected = [0x1000, 0x2000, 0x3000, 0x4000].map(|prefix| [prefix, prefix + area]);
        assert_eq!(subs(&sandbox, id), json!(expected.concat()));
    }
}

#[test]
fn a_released_file_has_its_municipalities_and_keeps_its_history() {
    let sandbox = Sandbox::new();
    sandbox.write("d", sample("district-1.alarmwart"));
    sandbox.write("package", sample("package-1.awpaket"));
    let before = sandbox.dump("d");
    let units = sandbox.json(0, "list d unit");
    let unit = units["records"][0]["name"].as_str().unwrap();

    let mut rename = sandbox.command("alarmwart", r#"edit d unit --set {"name":"Anders"}"#);
    assert!(rename.arg(unit).output().unwrap().status.success());
    sandbox.run(0, "merge d package");
    let units_of_pagers = column(&sandbox.dump("d")["pagers"], "unit").to_string();
    assert!(units_of_pagers.contains("Anders") && !units_of_pagers.contains(unit));

    // The merge and the rename, and then a change that the released version made.
    sandbox.run(0, "undo d");
    sandbox.run(0, "undo d");
    assert_eq!(sandbox.dump("d"), before);
    sandbox.run(0, "undo d");
    sandbox.run(0, "redo d");
    assert_eq!(sandbox.dump("d"), before);
}

#[test]
fn two_spellings_of_a_municipality_become_one() {
    let sandbox = Sandbox::with("by");
    sandbox.run(0, r#"add d siren {"id":"N-1","municipality":"Au"}"#);
    sandbox.run(0, r#"add d siren {"id":"N-2","municipality":"Aue"}"#);
    sandbox.run(1, "delete d municipality Aue").says("N-2");
    sandbox.run(0, "delete d municipality Aue --merge-into Au");
    let sirens = sandbox.json(0, "list d siren N-");
    assert_eq!(
        column(&sirens["records"], "municipality"),
        json!(["Au", "Au"])
    );
    sandbox.run(2, "delete d siren N-2 --merge-into N-1");
}

#[test]
fn every_field_comes_back_from_the_store_and_from_a_package() {
    let sandbox = Sandbox::new();
    let plan = sample("every-field.json");
    sandbox.write("plan.json", &plan);
    sandbox.run(0, "load d plan.json");
    sandbox.run(0, "pack d -o package --with-holders");
    sandbox.run(0, "merge copy package");
    let plan: Value = serde_json::from_slice(&plan).unwrap();
    assert_eq!(sandbox.dump("d"), plan);
    assert_eq!(sandbox.dump("copy"), plan);
}

#[test]
fn the_district_loop_is_read_like_a_sirens() {
    let sandbox = imported("BY", "by-musterau.xlsx", "--gssi 1111111");
    let changes = |typed: &str| {
        let call = format!("complete d {SENDERS} --dry-run --district-loop {typed}");
        sandbox.json(0, &call)["changes"].clone()
    };
    let plain = changes("8999");
    for typed in ["28999", "28.999", "28999W", "0x2327"] {
        assert_eq!(changes(typed), plain, "{typed}");
    }
    let two = format!("complete d {SENDERS} --district-loop 28998/28999");
    sandbox.run(2, &two);
}
