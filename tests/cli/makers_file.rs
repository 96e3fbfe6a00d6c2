//! Learning, writing and reading a maker's file. The demo's practice file stands in for the tool.

use serde_json::{Value, json};

use crate::support::Sandbox;

/// In the demo, S-01 and the motor siren S-03 are proven. S-22 and S-23 have not been visited.
fn demo() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.run(0, "demo d --in-progress --pagers 0");
    sandbox.run(0, "practice-file d S-01 -o first.ini");
    sandbox
}

fn learned() -> Sandbox {
    let sandbox = demo();
    sandbox.run(0, "learn-file d S-01 first.ini --type Horn --for-all");
    sandbox
}

fn edit(sandbox: &Sandbox, from: &str, to: &str, old: &str, new: &str) {
    let text = String::from_utf8(sandbox.read(from)).unwrap();
    assert!(text.contains(old), "no {old} in\n{text}");
    sandbox.write(to, text.replacen(old, new, 1));
}

fn codes(by_hand: &Value) -> Vec<&str> {
    let items = by_hand.as_array().unwrap().iter();
    items.map(|item| item["what"].as_str().unwrap()).collect()
}

#[test]
fn only_a_proven_siren_teaches_and_a_refusal_changes_nothing() {
    let sandbox = demo();
    let before = sandbox.dump("d");
    sandbox.run(0, "practice-file d S-22 -o open.ini");
    sandbox
        .run(1, "learn-file d S-22 open.ini --type Horn")
        .says("Only a proven siren teaches");
    sandbox
        .run(1, "learn-file d S-01 open.ini --type Horn")
        .says("that of siren S-22");
    // This one has the right addresses, as a neighbour's file may.
    edit(&sandbox, "first.ini", "next.ini", "1300001", "1300004");
    sandbox
        .run(1, "learn-file d S-01 next.ini --type Horn")
        .says("that of siren S-04");
    edit(&sandbox, "open.ini", "open.ini", "1300022", "1300001");
    sandbox
        .run(1, "learn-file d S-01 open.ini --type Horn")
        .says("only in part");
    sandbox.write("secret", b"\x00\x01\x02\xFE");
    sandbox
        .run(2, "learn-file d S-01 secret --type Horn")
        .says("binary or encrypted")
        .says("sheet");
    sandbox.write("large", vec![b' '; (4 << 20) + 1]);
    sandbox
        .run(2, "learn-file d S-01 large --type Horn")
        .says("4 MiB");
    sandbox
        .run(1, "write-file d S-22 -o out")
        .says("no controller type");
    assert_eq!(sandbox.dump("d"), before);

    let answer = sandbox.json(0, "learn-file d S-01 first.ini --type Horn");
    assert_eq!(answer["learned"][0]["place"], "Adressen / Adresse#");
    assert!(codes(&answer["by_hand"]).contains(&"lock_time_s"));
    sandbox.run(0, "undo d");
    assert_eq!(sandbox.dump("d"), before);
}

#[test]
fn the_written_file_is_what_the_tool_would_save_also_in_another_copy() {
    let sandbox = learned();
    sandbox.run(0, "practice-file d S-22 -o typed.ini");
    sandbox.run(0, "pack d -o job.awpaket --siren S-22");
    sandbox.run(0, "merge field job.awpaket");
    sandbox.write("plan.json", sandbox.dump("d").to_string());
    sandbox.run(0, "load copy plan.json");
    for district in ["d", "field", "copy"] {
        let answer = sandbox.json(0, &format!("write-file {district} S-22 -o out.ini"));
        assert_eq!(answer, json!({ "file": "out.ini", "by_hand": [] }));
        assert_eq!(sandbox.read("out.ini"), sandbox.read("typed.ini"));
    }
    edit(
        &sandbox,
        "first.ini",
        "own.ini",
        "Sperrzeit=120",
        "Sperrzeit=90",
    );
    let answer = sandbox.json(0, "write-file d S-22 -o out.ini --base own.ini");
    assert!(codes(&answer["by_hand"]).contains(&"lock_time_s"));
    sandbox.run(2, "write-file d S-22 -o own.ini --base own.ini");
}

#[test]
fn a_job_gets_all_its_files_and_each_kind_needs_its_own_example() {
    let sandbox = learned();
    let job = sandbox.json(1, "write-files d -o job");
    let of = |id| {
        job["sirens"]
            .as_array()
            .unwrap()
            .iter()
            .find(|siren| siren["siren"] == id)
    };
    assert_eq!(of("S-22").unwrap()["file"], "job/S-22.ini");
    assert!(of("S-21").unwrap()["refusal"].to_string().contains("Motor"));
    assert!(of("S-02").is_none() && !sandbox.path("job/S-21.ini").exists());

    sandbox.run(0, "practice-file d S-03 -o motor.ini");
    sandbox.run(0, "learn-file d S-03 motor.ini --type Horn");
    sandbox.run(0, "write-file d S-21 -o out.ini");
    sandbox.run(0, "practice-file d S-21 -o typed.ini");
    assert_eq!(sandbox.read("out.ini"), sandbox.read("typed.ini"));
}

#[test]
fn a_file_that_is_read_counts_as_a_table_unless_it_cannot_be_the_controllers() {
    let sandbox = learned();
    let before = sandbox.json(1, "proof d S-22");
    sandbox.run(0, "write-file d S-22 -o out.ini");
    sandbox
        .run(2, "confirm d S-22 --shown ./out.ini")
        .says("the file that Alarmwart wrote");
    sandbox
        .run(2, "confirm d S-22 --shown first.ini")
        .says("that of siren S-01");
    edit(&sandbox, "out.ini", "odd.ini", "WARNUNG,0", "WARNUNG,7");
    sandbox
        .run(2, "confirm d S-22 --shown odd.ini")
        .says("nothing explains");
    assert_eq!(sandbox.json(1, "proof d S-22"), before);

    sandbox.write("read.ini", sandbox.read("out.ini"));
    let answer = sandbox.json(0, "confirm d S-22 --shown read.ini");
    assert_eq!(
        (&answer["differences"], &answer["proof"]["state"]),
        (&json!([]), &json!("partial"))
    );
    let mut facts = answer["proof"]["facts"].as_array().unwrap().iter();
    assert!(facts.any(|fact| fact["kind"] == "lock-time" && fact["status"] == "open"));

    sandbox.write("table", "ISSI\n1000001\n");
    sandbox
        .run(1, "confirm d S-22 --shown table --dry-run")
        .says("1000002");
}

#[test]
fn ticked_corrections_lead_on_to_the_comparison() {
    let sandbox = learned();
    sandbox.run(0, "practice-file d S-22 -o right.ini");
    edit(
        &sandbox,
        "right.ini",
        "wrong.ini",
        ",WARNUNG,",
        ",ENTWARNUNG,",
    );
    let answer = sandbox.json(1, "confirm d S-22 --shown wrong.ini");
    assert_eq!(answer["differences"].as_array().unwrap().len(), 1);
    sandbox.run(0, "confirm d S-22 --ticked-off");
    sandbox.run(0, "sheet d S-22").says("Only a new comparison");
    assert_eq!(sandbox.json(0, "sheet d S-22")["lines"], json!([]));
    assert_eq!(sandbox.json(1, "proof d S-22")["state"], "contradicted");
    assert_eq!(
        sandbox.json(0, "confirm d S-22 --shown right.ini")["proof"]["state"],
        "partial"
    );
}

#[test]
fn only_the_demo_has_a_practice_file() {
    Sandbox::with("nw")
        .run(1, "practice-file d E-001 -o out")
        .says("Only the demo");
}
