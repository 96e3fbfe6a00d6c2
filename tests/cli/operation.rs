//! Real alarms, faults, maintenance, the dispatch centre's list and a pager's life.

use serde_json::{Value, json};

use crate::support::Sandbox;

/// The warning for Stadtmitte, 0x3190.
const WARNING: &str = "--from 1000001 --gssi 3333333 --sub 12688";

/// E-001 to E-004 are in Stadtmitte, and E-005 is not.
fn essen() -> Sandbox {
    let sandbox = Sandbox::with("nw");
    for number in 2..=5 {
        let areas = ["Vollalarm", "Stadtmitte"];
        let siren = json!({
            "id": format!("E-00{number}"), "issi": 1_200_000 + number, "kind": "electronic",
            "parameter_set": "Standard", "areas": areas[..if number == 5 { 1 } else { 2 }],
        });
        sandbox.run(0, &format!("add d siren {siren}"));
    }
    sandbox
}

fn import(sandbox: &Sandbox, file: &str, rows: &str, when: &str) -> Value {
    sandbox.write("log.csv", format!("Zeit;ISSI;Status\n{rows}"));
    sandbox.json(
        0,
        &format!("alarm-log {file} log.csv {WARNING} --on {when}"),
    )
}

fn open_faults(sandbox: &Sandbox, file: &str) -> Vec<Value> {
    let listed = sandbox.json(0, &format!("faults {file}"));
    let faults = listed["faults"].as_array().unwrap().iter();
    faults
        .filter(|fault| fault["open"] == true)
        .cloned()
        .collect()
}

fn contradicted(sandbox: &Sandbox, siren: &str) -> Vec<Value> {
    let proof = sandbox.json(1, &format!("proof d {siren}"));
    let facts = proof["facts"].as_array().unwrap().iter();
    let bad = facts.filter(|fact| fact["status"] == "contradicted");
    bad.map(|fact| fact["kind"].clone()).collect()
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs pdftotext")]
fn a_log_is_compared_with_the_plan_and_counts_once() {
    let sandbox = essen();
    let rows = "11:00:10;1200001;57344\n11:00:20;E-002;nicht ausgelöst\n11:00:30;1200003;E002\n\
        11:00:40;1200005;0xE000\n11:00:50;4711;8003\n";
    for when in ["2025-09-11", "11.09.2025 --at 11:00", "2025-09-11"] {
        let result = import(&sandbox, "d", rows, when);
        assert_eq!(result["sounded"], json!(["E-001"]));
        assert_eq!(result["failed"], json!(["E-002"]));
        assert_eq!(result["unanswered"], json!(["E-003", "E-004"]));
        assert_eq!(result["unexpected"], json!(["E-005"]));
        assert_eq!(open_faults(&sandbox, "d").len(), 2);
    }
    assert_eq!(sandbox.json(0, "alarms d")["alarms"][1], Value::Null);
    assert_eq!(contradicted(&sandbox, "E-005"), ["no-other-address"]);
    assert_eq!(sandbox.json(1, "proof d E-004")["state"], "unproven");
    assert_eq!(sandbox.json(0, "overview d")["open_faults"], 2);
    let rehearsed = sandbox.json(0, &format!("rehearse d {WARNING}"));
    assert_eq!(rehearsed["faulty"], json!(["E-002"]));
    sandbox.run(0, "alarms d 1 -o day.pdf");
    sandbox.tool(0, "pdftotext", "day.pdf -").says("E-002");
}

#[test]
fn a_log_may_write_an_issi_as_any_list_does() {
    let sandbox = essen();
    let rows = ";262-1001-1200001;E000\n;1200002,0;E000\n;1,200,003;E000\n;262100101200004;E000\n";
    let result = import(&sandbox, "d", rows, "2025-09-11");
    assert_eq!(
        result["sounded"],
        json!(["E-001", "E-002", "E-003", "E-004"])
    );
}

#[test]
fn a_logs_columns_can_be_corrected() {
    let sandbox = essen();
    sandbox.write("log.csv", "Wann;Wer;Was\n11.09.25 11:00:20;1200001;1\n");
    let command = format!("alarm-log d log.csv {WARNING} --on 11.9.25 --at 11.00");
    sandbox.run(2, &command).says("--column");
    let result = sandbox.json(0, &format!("{command} --column 3=status"));
    assert_eq!(result["failed"], json!(["E-001"]));
}

#[test]
fn several_answers_need_the_time_of_the_alarm() {
    let sandbox = essen();
    let rows = "11:45:05;1200001;E001\n11:00:10;1200001;E000\n11:00:10;1200002;E002\n\
        11:03:30;1200002;E000\n11:00:10;1200003;E003\n";
    sandbox.write("log.csv", format!("Zeit;ISSI;Status\n{rows}"));
    let command = format!("alarm-log d log.csv {WARNING} --on 2025-09-11");
    sandbox.run(2, &command).says("--at");
    assert_eq!(sandbox.json(0, "alarms d")["alarms"], json!([]));
    let result = import(&sandbox, "d", rows, "2025-09-11 --at 11:00");
    assert_eq!(result["sounded"], json!(["E-001", "E-002"]));
    assert_eq!(result["failed"], json!(["E-003"]));

    sandbox.write("log.csv", "ISSI;Status\n1200001;vielleicht\n");
    sandbox.run(2, &command).says("Row 2");
}

#[test]
fn alarms_go_by_their_own_time() {
    let sandbox = essen();
    let (passed, failed) = ("11:00;1200001;E000", "11:00;1200001;E001");
    import(&sandbox, "d", passed, "2025-01-04");
    import(&sandbox, "d", passed, "2025-03-01");
    import(&sandbox, "d", failed, "2025-02-01");
    assert_eq!(contradicted(&sandbox, "E-001").len(), 0);
    import(&sandbox, "d", failed, "2025-06-07");
    import(&sandbox, "d", passed, "2025-05-03");
    assert!(contradicted(&sandbox, "E-001").contains(&json!("address")));
    let other_address = "--from 1000001 --gssi 3333333 --sub 12288 --on 2025-07-01";
    sandbox.run(0, &format!("alarm-log d log.csv {other_address}"));
    assert!(contradicted(&sandbox, "E-001").contains(&json!("address")));
    import(&sandbox, "d", passed, "2025-07-05");
    assert_eq!(contradicted(&sandbox, "E-001").len(), 0);
}

#[test]
fn silence_towards_mowas_is_no_success_until_somebody_heard_it() {
    let sandbox = essen();
    sandbox.write("log.csv", "ISSI;Status\n");
    let warntag = "--from 7413215 --gssi 3333333 --sub 12288 --on 2025-09-11";
    let result = sandbox.json(0, &format!("alarm-log d log.csv {warntag}"));
    assert_eq!(result["unanswered"].as_array().unwrap().len(), 5);
    let ticks = "--heard E-001 --not-heard E-002";
    let result = sandbox.json(0, &format!("alarm-log d {warntag} {ticks}"));
    assert_eq!(result["sounded"], json!(["E-001"]));
    assert_eq!(result["failed"], json!(["E-002"]));
}

#[test]
fn monitoring_statuses_open_and_close_faults_in_any_order() {
    let sandbox = essen();
    import(&sandbox, "d", "09:00;1200001;E00C", "2025-02-01");
    let rows = "09:00;1200001;E008\n09:05;1200002;E005\n09:10;1200002;E005\n09:20;1200003;E004";
    import(&sandbox, "d", rows, "2025-01-04");
    let open = open_faults(&sandbox, "d");
    assert_eq!((open.len(), &open[0]["device"]), (1, &json!("E-002")));
    import(&sandbox, "d", "09:00;1200002;E004", "2025-03-01");
    import(&sandbox, "d", rows, "2025-01-04");
    assert_eq!(open_faults(&sandbox, "d").len(), 0);
}

#[test]
fn faults_merge_with_their_numbers_and_photos() {
    let sandbox = essen();
    sandbox.write("field", sandbox.read("d"));
    let photo = crate::support::repository("tests/samples/sideways.jpg");
    for file in ["d", "field"] {
        import(&sandbox, file, "11:00;1200001;E001", "2025-09-11");
        sandbox.run(0, &format!("faults {file} --open E-002 --photo {photo}"));
    }
    sandbox.run(0, "pack field -o p");
    assert_eq!(sandbox.json(0, "merge d p")["attachments"], 1);
    let open = open_faults(&sandbox, "d");
    assert_eq!(open.len(), 3);
    sandbox.run(0, &format!("faults d --close {}", open[0]["number"]));
    assert_eq!(open_faults(&sandbox, "d"), open[1..]);
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs pdftotext")]
fn the_latest_maintenance_says_what_is_due() {
    let sandbox = essen();
    sandbox.run(
        0,
        "service d E-001 --on 2025-03-01 --next 01.03.2026 --note a;b",
    );
    sandbox.run(0, "service d E-001 --on 2024-03-01 --next 2025-03-01");
    sandbox.run(2, "service d E-001 --on 2025-03-01 --next 2025-02-01");
    assert_eq!(sandbox.json(0, "due d --on 2026-02-28")["due"], json!([]));
    let due = &sandbox.json(0, "due d --on 2026-03-01 -o due.ics")["due"][0];
    assert_eq!([&due["device"], &due["on"]], ["E-001", "2026-03-01"]);
    let calendar = String::from_utf8(sandbox.read("due.ics")).unwrap();
    assert!(calendar.contains("DTSTART;VALUE=DATE:20260301\r\n"));
    assert!(calendar.contains("DESCRIPTION:a\\;b\r\n"));
    sandbox.run(0, "due d --on 2026-03-01 -o due.pdf");
    sandbox.tool(0, "pdftotext", "due.pdf -").says("E-001");
}

#[test]
fn the_dispatch_centres_list_is_compared() {
    let sandbox = essen();
    let list = "Hex;Programm\n1000;Probe\n2000;Feuer\n3000;Warnung\n4000;Entwarnung\n\
        1190;Probe\n2190;Feuer\n3190;Warnung\n4190;Entwarnung\n";
    sandbox.write("list.csv", list);
    sandbox.run(0, "compare-dispatch d list.csv");
    let wrong = list
        .replace("3190;W", "3191;W")
        .replace("0;Feuer\n3000", "0;Probe\n3000");
    sandbox.write("list.csv", wrong);
    let found = sandbox.json(1, "compare-dispatch d list.csv");
    assert_eq!(found["missing"][0]["sub"], 0x3190);
    assert_eq!(found["unknown"][0]["sub"], 0x3191);
    assert_eq!(found["different"][0]["sub"], 0x2000);
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs pdftotext")]
fn a_pager_is_issued_and_replaced_and_its_holder_erased() {
    let sandbox = Sandbox::new();
    sandbox.run(0, "demo d --sirens 1 --pagers 3");
    let before = sandbox.dump("d")["pagers"].clone();
    let [old, new] = [0, 1].map(|place| before[place]["id"].as_str().unwrap());
    for id in [old, new] {
        sandbox.run(0, &format!("return-pager d {id}"));
    }
    sandbox.run(
        0,
        &format!("issue-pager d {old} Musterfrau --receipt r.pdf"),
    );
    sandbox.tool(0, "pdftotext", "r.pdf -").says("Musterfrau");
    sandbox.run(2, &format!("faults d --open {old} --note Musterfrau:Akku"));
    sandbox.run(0, &format!("replace-pager d {old} {new}"));
    let after = &sandbox.dump("d")["pagers"];
    assert_eq!(after[0]["status"], "in-repair");
    assert_eq!(after[0]["holder"], Value::Null);
    assert_eq!(after[1]["holder"], "Musterfrau");
    assert_eq!(after[1]["profiles"], before[0]["profiles"]);
    assert_eq!(after[1]["issi"], before[1]["issi"]);
    sandbox
        .run(0, &format!("pager-history d {old}"))
        .says("Musterfrau");

    let (stale, fresh) = (&before[1]["issi"], &before[2]["issi"]);
    sandbox.write(
        "u.csv",
        format!("ISSI;Datum\n{fresh};01.02.2025\n{stale};\n77;01.02.2025"),
    );
    let updated = sandbox.json(0, "updated-pagers d u.csv");
    assert_eq!(updated["ticked"], json!([before[2]["id"]]));
    assert_eq!(updated["unknown"], json!([77]));

    let third = before[2]["id"].as_str().unwrap();
    sandbox.run(0, &format!("return-pager d {third}"));
    sandbox.run(0, &format!("replace-pager d {new} {third} --move-card"));
    let after = &sandbox.dump("d")["pagers"];
    assert_eq!(after[2]["issi"], before[1]["issi"]);
    assert_eq!(after[1]["issi"], Value::Null);

    sandbox.run(0, "erase-holder d Musterfrau --yes");
    assert!(!String::from_utf8_lossy(&sandbox.read("d")).contains("Musterfrau"));
}

#[test]
fn the_demo_has_a_past() {
    let sandbox = Sandbox::new();
    sandbox.run(0, "demo d");
    let warntag = sandbox.json(0, "alarms d 1");
    assert_eq!(warntag["failed"].as_array().unwrap().len(), 1);
    assert_eq!(sandbox.json(0, "due d")["due"].as_array().unwrap().len(), 1);
}

#[test]
fn many_results_that_say_nothing_new_still_follow_their_sirens() {
    let sandbox = Sandbox::new();
    sandbox.run(0, "demo d --sirens 200 --pagers 0");
    let plan = sandbox.dump("d");
    let mut log = String::from("ISSI;Status\n");
    for siren in plan["sirens"].as_array().unwrap() {
        log += &format!("{};E000\n", siren["issi"]);
    }
    sandbox.write("log.csv", log);
    let warning = "--from 1000001 --gssi 1111111 --sub 29500 --on";
    for (day, news) in [("2025-01-04", 200), ("2025-03-01", 200), ("2025-03-01", 0)] {
        let result = sandbox.json(0, &format!("alarm-log d log.csv {warning} {day}"));
        assert_eq!(result["new_results"], news);
    }
    let id = plan["sirens"][100]["id"].as_str().unwrap();
    sandbox.run(
        0,
        &format!("edit d siren {id} --set {}", json!({ "id": "Neu" })),
    );
    let newest = sandbox.json(0, "alarms d 1");
    assert_eq!(newest["sounded"].as_array().unwrap().len(), 200);
    let past = sandbox.json(0, "alarms d --siren Neu");
    assert_eq!(past["alarms"].as_array().unwrap().len(), 2);
    sandbox.run(0, "pack d -o part --siren Neu");
    sandbox.run(0, "merge laptop part");
    assert_eq!(sandbox.json(0, "alarms laptop --siren Neu"), past);

    sandbox.write("log.csv", "ISSI;Status\nNeu;E001\n");
    sandbox.run(0, &format!("alarm-log d log.csv {warning} 2025-02-01"));
    assert_eq!(contradicted(&sandbox, "Neu").len(), 0);
}
