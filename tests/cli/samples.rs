//! The sample files of each format version. They are never made anew.

use serde_json::{Value, json};

use crate::support::{Sandbox, repository};

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(repository(&format!("tests/samples/{name}"))).unwrap()
}

#[test]
fn those_of_format_1_open_whole() {
    let sandbox = Sandbox::new();
    sandbox.write("d", sample("district-1.alarmwart"));
    sandbox.write("package", sample("package-1.awpaket"));
    sandbox.run(0, "merge unpacked package");
    let mut plan: serde_json::Value = serde_json::from_slice(&sample("plan-1.json")).unwrap();
    // The released waiver is now bound to its finding. The digest is stored, so it must not change.
    plan["waivers"][0]["severity"] = "warning".into();
    plan["waivers"][0]["facts"] = "6098277273a9fcb8".into();
    for file in ["d", "unpacked"] {
        assert_eq!(sandbox.dump(file), plan);
        assert_eq!(
            sandbox.json(0, &format!("runs {file} AD-01"))["runs"]
                .as_array()
                .unwrap()
                .len(),
            2
        );
        sandbox.run(0, &format!("work-list {file}"));
        sandbox.run(0, &format!("report {file} --siren AD-01 -o record.pdf"));
    }
    sandbox.run(0, "undo d");
}

/// A demo in progress, in which a user then did one thing of each kind that is expected here.
#[test]
fn those_of_format_2_open_whole() {
    let sandbox = Sandbox::new();
    sandbox.write("d", sample("district-2.alarmwart"));
    sandbox.write("package", sample("package-2.awpaket"));
    sandbox.run(0, "merge unpacked package");
    let plan: Value = serde_json::from_slice(&sample("plan-2.json")).unwrap();
    for file in ["d", "unpacked"] {
        assert_eq!(sandbox.dump(file), plan);
        assert_proofs(&sandbox, file);
        assert_operation(&sandbox, file);
        let attachments = plan["sirens"][0]["site"]["attachments"].as_object();
        let id = attachments.unwrap().keys().next().unwrap();
        sandbox.run(0, &format!("site {file} S-01 --extract {id}={file}.jpg"));
        assert!(sandbox.read(&format!("{file}.jpg")) == sample("sideways.jpg"));
    }
    sandbox.run(0, "pager-history d P-0002").says("Musterfrau");
    sandbox.run(0, "undo d");
    assert_eq!(sandbox.dump("d")["sirens"][3]["issi"], 1_300_004);
}

/// This one has pages of 16 KiB, and the short lineages of three pagers that were imported.
#[test]
fn an_imported_pager_of_format_2_keeps_its_past() {
    let sandbox = Sandbox::new();
    for copy in ["office", "laptop"] {
        sandbox.write(copy, sample("district-2-imported.alarmwart"));
    }
    let pagers = pagers_of(&sandbox, "office");
    let issis: Value = pagers.iter().map(|pager| pager["issi"].clone()).collect();
    assert_eq!(issis, json!([1_400_001, 1_400_002, 1_400_003]));

    // Only their common lineage tells that these two are one pager.
    sandbox.run(0, r#"edit laptop pager P-1 --set {"id":"P-0"}"#);
    sandbox.run(0, r#"edit office pager P-1 --set {"model":"Neu"}"#);
    sandbox.run(0, "pack laptop -o package");
    sandbox.run(0, "merge office package");
    let pagers = pagers_of(&sandbox, "office");
    assert_eq!(
        (pagers.len(), &pagers[0]["id"], &pagers[0]["model"]),
        (3, &json!("P-0"), &json!("Neu"))
    );
}

/// A small demo, in which a user then did one thing of each kind that format 3 is the first to store.
#[test]
fn those_of_format_3_open_whole() {
    let sandbox = Sandbox::new();
    sandbox.write("d", sample("district-3.alarmwart"));
    sandbox.write("package", sample("package-3.awpaket"));
    sandbox.write("plan.json", sample("plan-3.json"));
    sandbox.run(0, "merge unpacked package");
    sandbox.run(0, "load loaded plan.json");
    let plan: Value = serde_json::from_slice(&sample("plan-3.json")).unwrap();
    assert_eq!(sandbox.dump("loaded"), plan);
    for file in ["d", "unpacked"] {
        assert_eq!(sandbox.dump(file), plan);
        assert_withdrawals(&sandbox, file);
        sandbox.run(0, &format!("fill {file} Meldung -o {file}.csv"));
        let filled = String::from_utf8(sandbox.read(&format!("{file}.csv"))).unwrap();
        assert_eq!(filled.lines().last(), Some("S-06;1300006"));
        sandbox.run(0, &format!("write-file {file} S-02 -o {file}.ini"));
        let written = sandbox.read(&format!("{file}.ini"));
        assert!(String::from_utf8_lossy(&written).contains("1300002"));
    }
    let coverage = sandbox.json(0, "coverage d");
    assert_eq!(coverage["population"], 5607);
}

#[test]
fn a_protected_district_of_format_3_opens_with_its_password() {
    let sandbox = Sandbox::with("by");
    sandbox.write("protected", sample("district-3-protected.alarmwart"));
    sandbox.write("password", "Muster-ä");
    sandbox.run(2, "dump protected").says("password");
    let mut dump = sandbox.command("alarmwart", "dump protected");
    let output = dump.env("ALARMWART_PASSWORD_FILE", "password").output();
    let plan: Value = serde_json::from_slice(&output.unwrap().stdout).unwrap();
    assert_eq!(plan, sandbox.dump("d"));
}

/// Only their stamps tell that these records were renamed, and that the old values are no edits.
#[test]
fn the_exports_of_format_3_come_back_as_a_merge() {
    let sandbox = Sandbox::new();
    sandbox.write("d", sample("district-3.alarmwart"));
    sandbox.run(0, r#"edit d siren S-01 --set {"id":"S-00","name":"Neu"}"#);
    sandbox.run(
        0,
        r#"edit d pager P-0001 --set {"id":"P-0","holder":"Neu"}"#,
    );
    let edited = sandbox.dump("d");
    for (name, kind, rows) in [
        ("export-3.csv", "sirens", 6),
        ("export-3.xlsx", "pagers", 4),
        ("unit-3.xlsx", "pagers", 4),
    ] {
        sandbox.write(name, sample(name));
        let imported = sandbox.run(0, &format!("import d {name} --as {kind}"));
        imported.says(&format!("0 new, 0 changed, {rows} unchanged"));
        assert_eq!(sandbox.dump("d"), edited);
    }
}

fn assert_withdrawals(sandbox: &Sandbox, file: &str) {
    let alarms = sandbox.json(0, &format!("alarms {file}"));
    assert_eq!(alarms["alarms"][0]["occasion"]["on"], "2026-09-10");
    assert_eq!(alarms["withdrawn"][0]["withdrawal"]["reason"], "Tippfehler");
    let reopened = &sandbox.json(0, &format!("faults {file}"))["faults"][0];
    assert_eq!(reopened["does_not_sound"], true);
    assert_eq!(reopened["remarks"][1]["withdrawal"]["reason"], "Irrtum");
    let due = sandbox.json(0, &format!("due {file} --on 2026-07-01"));
    let due = due["due"].as_array().unwrap().iter();
    assert_eq!(
        Value::from_iter(due.map(|it| it["device"].clone())),
        json!(["S-02"])
    );
}

fn pagers_of(sandbox: &Sandbox, file: &str) -> Vec<Value> {
    sandbox.dump(file)["pagers"].as_array().unwrap().clone()
}

fn assert_proofs(sandbox: &Sandbox, file: &str) {
    sandbox.run(0, &format!("proof {file} S-01"));
    for (siren, state, why) in [
        ("S-04", "unproven", "its ISSI was changed"),
        ("S-05", "contradicted", "it lacks a sender"),
        ("S-06", "contradicted", "it failed in an alarm"),
        ("S-88", "partial", "it was renamed, and ticked off"),
    ] {
        let proof = sandbox.json(1, &format!("proof {file} {siren}"));
        assert_eq!(proof["state"], state, "{siren}: {why}");
    }
}

fn assert_operation(sandbox: &Sandbox, file: &str) {
    let past = sandbox.json(0, &format!("alarms {file} --siren S-10"));
    let past = past["alarms"].as_array().unwrap().iter();
    let outcomes: Value = past.map(|alarm| alarm["outcome"].clone()).collect();
    assert_eq!(outcomes, json!(["unanswered", "sounded", "sounded"]));
    sandbox.run(0, &format!("faults {file}")).says("Testnotiz");
    let due = sandbox.json(0, &format!("due {file} --on 2027-01-10"));
    assert_eq!(due["due"][0]["device"], "S-03");
}
