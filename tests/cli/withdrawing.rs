//! Taking wrong entries back, replaced controllers, and bad news that must not fall off.

use serde_json::{Value, json};

use crate::peers::Peer;
use crate::support::Sandbox;

const PROGRAM: &str = "program d E-001 --port near --yes";
/// The warning for Stadtmitte.
const WARNING: &str = "--from 1000001 --gssi 3333333 --sub 0x3190";

fn programmed() -> (Sandbox, Peer) {
    let sandbox = Sandbox::with("nw");
    let peer = Peer::start(&sandbox, "open");
    sandbox.run(0, PROGRAM);
    (sandbox, peer)
}

#[track_caller]
fn state(sandbox: &Sandbox, file: &str) -> Value {
    let words = format!("proof {file} E-001 --json");
    let output = sandbox.command("alarmwart", &words).output().unwrap();
    serde_json::from_slice::<Value>(&output.stdout).unwrap()["state"].clone()
}

/// Records a log whose rows are a time and a status of E-001.
#[track_caller]
fn log(sandbox: &Sandbox, code: i32, file: &str, rows: &[(&str, &str)], when: &str) -> Value {
    let rows = rows
        .iter()
        .map(|(at, status)| format!("{at};E-001;{status}\n"));
    sandbox.write(
        "log.csv",
        format!("Zeit;ISSI;Status\n{}", String::from_iter(rows)),
    );
    let words = format!("alarm-log {file} log.csv {WARNING} --on {when}");
    sandbox.json(code, &words)
}

fn open_faults(sandbox: &Sandbox, file: &str) -> Vec<Value> {
    let mut all = sandbox.json(0, &format!("faults {file}"))["faults"].take();
    let all = all.as_array_mut().unwrap();
    all.retain(|fault| fault["open"] == true);
    all.clone()
}

fn merge(sandbox: &Sandbox, from: &str, into: &str) {
    sandbox.run(0, &format!("pack {from} -o package"));
    sandbox.run(0, &format!("merge {into} package"));
}

fn set(sandbox: &Sandbox, patch: &Value) {
    sandbox.run(0, &format!("edit d siren E-001 --set {patch}"));
}

fn set_serial(sandbox: &Sandbox, serial: &str) {
    set(sandbox, &json!({ "site": { "controller_serial": serial } }));
}

/// Makes the file `backup`, and returns the command that goes back to it.
fn back_up(sandbox: &Sandbox) -> &'static str {
    sandbox.write("backup", sandbox.read("d"));
    "backups d --go-back-to backup --yes"
}

#[test]
fn an_alarm_for_nobody_needs_consent_and_can_be_withdrawn_everywhere() {
    let (sandbox, _peer) = programmed();
    sandbox.write(
        "log.csv",
        "Zeit;ISSI;Status\n11:00:10;E-001;E000\n11:30;E-001;E007\n",
    );
    let slip = "alarm-log d log.csv --from 1000001 --gssi 3333333 --sub 3000 --on 2025-09-11";
    let preview = sandbox.json(0, &format!("{slip} --dry-run"));
    assert_eq!(preview["fault_changes"].as_array().unwrap().len(), 2);
    assert_eq!(preview["proof_changes"][0]["to"], "contradicted");
    sandbox.run(1, slip).says("--yes");
    assert_eq!(sandbox.json(0, "alarms d")["alarms"], json!([]));

    sandbox.run(0, &format!("{slip} --yes"));
    assert_eq!(state(&sandbox, "d"), "contradicted");
    merge(&sandbox, "d", "laptop");
    let go_back = back_up(&sandbox);
    sandbox.run(2, "alarms d 1 --withdraw");
    sandbox.run(0, "alarms d 1 --withdraw --reason Tippfehler");
    sandbox.run(0, go_back);
    merge(&sandbox, "d", "laptop");
    for file in ["d", "laptop"] {
        assert_eq!(state(&sandbox, file), "proven");
        let listed = sandbox.json(0, &format!("alarms {file}"));
        assert_eq!(listed["alarms"], json!([]));
        assert_eq!(listed["withdrawn"][0]["withdrawal"]["reason"], "Tippfehler");
        // The open door is no part of the alarm.
        assert_eq!(open_faults(&sandbox, file).len(), 1);
    }
    sandbox.run(0, &format!("{slip} --yes"));
    assert_eq!(state(&sandbox, "d"), "contradicted");
}

#[test]
fn a_withdrawal_that_is_run_twice_hides_no_failure() {
    let (sandbox, _peer) = programmed();
    log(&sandbox, 0, "d", &[("11:00", "E001")], "2025-09-10");
    log(&sandbox, 0, "d", &[("11:00", "E001")], "2025-09-11");
    let withdraw = "alarms d 1 --withdraw --reason Doppelt";
    sandbox.run(0, withdraw);
    sandbox.run(1, withdraw).says("--yes");
    assert_eq!(state(&sandbox, "d"), "contradicted");
    sandbox.run(0, &format!("{withdraw} --yes"));
    assert_eq!(state(&sandbox, "d"), "proven");
}

#[test]
fn a_correction_that_is_run_twice_leaves_the_next_alarm_alone() {
    let (sandbox, _peer) = programmed();
    log(&sandbox, 0, "d", &[("11:00", "E001")], "2025-08-01");
    log(&sandbox, 0, "d", &[("11:00", "E000")], "2025-09-01");
    let correct = format!("alarm-log d {WARNING} --on 2025-07-01 --corrects 1 --reason Datum");
    sandbox.run(0, &correct);
    sandbox.run(1, &correct).says("--yes");
    assert_eq!(open_faults(&sandbox, "d")[0]["since"], "2025-08-01");
}

#[test]
fn a_status_that_silences_the_siren_is_listed_as_that() {
    let (sandbox, _peer) = programmed();
    let rows = [("11:00", "E000"), ("11:30", "E007"), ("11:40", "E005")];
    log(&sandbox, 0, "d", &rows, "2025-09-11");
    let faults = open_faults(&sandbox, "d");
    let silencing = faults.iter().filter(|it| it["does_not_sound"] == true);
    assert_eq!((faults.len(), silencing.count()), (2, 1));
}

#[test]
fn a_withdrawal_covers_only_what_its_copy_held() {
    let (sandbox, _peer) = programmed();
    log(&sandbox, 0, "d", &[("11:00", "E001")], "2025-09-11");
    merge(&sandbox, "d", "laptop");
    let alarm = format!("{WARNING} --on 2025-09-11");
    sandbox.run(0, &format!("alarm-log laptop {alarm} --not-heard E-001"));
    sandbox.run(0, "alarms d 1 --withdraw --siren E-001 --reason Irrtum");
    assert_eq!(state(&sandbox, "d"), "proven");
    merge(&sandbox, "laptop", "d");
    assert_eq!(state(&sandbox, "d"), "contradicted");
    assert_eq!(open_faults(&sandbox, "d").len(), 1);
}

#[test]
fn a_listener_and_an_alarms_time_are_corrected_in_one_step() {
    let (sandbox, _peer) = programmed();
    let alarm = format!("alarm-log d {WARNING} --on 2025-09-11");
    sandbox.run(0, &format!("{alarm} --at 11:00 --not-heard E-001"));
    let number = &open_faults(&sandbox, "d")[0]["number"];
    sandbox.run(0, &format!("faults d --add-to {number} --note Sicherung"));

    sandbox.run(
        0,
        &format!("{alarm} --at 12:00 --corrects 1 --reason Uhrzeit"),
    );
    let alarms = &sandbox.json(0, "alarms d")["alarms"];
    assert_eq!(alarms.as_array().unwrap().len(), 1);
    assert_eq!(alarms[0]["occasion"]["at"], "12:00");
    let fault = &open_faults(&sandbox, "d")[0];
    assert_eq!(&fault["number"], number);
    assert_eq!(fault["remarks"][0]["note"], "Sicherung");

    let heard = format!("{alarm} --heard E-001");
    sandbox.run(0, &heard).says("--correct");
    assert_eq!(state(&sandbox, "d"), "contradicted");
    sandbox.run(0, &format!("{heard} --correct --reason Versehen"));
    assert_eq!(state(&sandbox, "d"), "proven");
    assert_eq!(open_faults(&sandbox, "d").len(), 0);
}

#[test]
fn results_on_a_roll_are_withdrawn_and_still_clear_a_failure() {
    let sandbox = Sandbox::new();
    sandbox.run(0, "demo d --sirens 60 --pagers 0");
    let plan = sandbox.dump("d");
    let sirens = plan["sirens"].as_array().unwrap();
    let rows = sirens
        .iter()
        .map(|siren| format!("{};E000\n", siren["issi"]));
    sandbox.write(
        "all.csv",
        format!("ISSI;Status\n{}", String::from_iter(rows)),
    );
    let id = sirens[7]["id"].as_str().unwrap();
    sandbox.write("one.csv", format!("ISSI;Status\n{id};E001\n"));
    let record = |file: &str, day: &str| {
        let alarm = "--from 1000001 --gssi 1111111 --sub 29500";
        sandbox.run(0, &format!("alarm-log d {file} {alarm} --on {day}"));
    };
    let number_of = |day: &str| {
        let listed = sandbox.json(0, "alarms d");
        let mut all = listed["alarms"].as_array().unwrap().iter();
        all.position(|alarm| alarm["occasion"]["on"] == day)
            .unwrap()
            + 1
    };
    let is_failing = || {
        let proof = sandbox.json(1, &format!("proof d {id}"));
        let has_fault = open_faults(&sandbox, "d")
            .iter()
            .any(|fault| fault["device"] == id);
        assert_eq!(proof["state"] == "contradicted", has_fault);
        has_fault
    };
    record("all.csv", "2025-03-01");
    record("one.csv", "2025-02-01");
    record("all.csv", "2025-04-05");
    let withdraw = "--withdraw --reason Irrtum";
    sandbox.run(
        0,
        &format!("alarms d {} {withdraw}", number_of("2025-04-05")),
    );
    assert!(!is_failing());
    let number = number_of("2025-03-01");
    sandbox.run(0, &format!("alarms d {number} {withdraw} --siren {id}"));
    assert!(is_failing());
    assert_eq!(
        sandbox.json(0, &format!("alarms d {number}"))["unanswered"],
        json!([id])
    );
    record("all.csv", "2025-04-05");
    assert!(!is_failing());
}

#[test]
fn a_failure_outlasts_labels_replacements_and_merges() {
    let (sandbox, _peer) = programmed();
    merge(&sandbox, "d", "laptop");
    set_serial(&sandbox, "SN-7");
    set(&sandbox, &json!({ "issi": 1_200_009 }));
    log(&sandbox, 0, "d", &[("11:00", "E001")], "2025-09-11");
    merge(&sandbox, "d", "laptop");
    merge(&sandbox, "laptop", "d");
    assert_eq!(
        [state(&sandbox, "d"), state(&sandbox, "laptop")],
        ["contradicted"; 2]
    );
    set_serial(&sandbox, "SN7");
    sandbox.run(1, "proof d E-001 --replaced");
    sandbox.run(0, &format!("{PROGRAM} --replaced"));
    assert_eq!(state(&sandbox, "d"), "contradicted");
    log(&sandbox, 0, "d", &[("11:00", "E000")], "2025-10-04");
    assert_eq!(state(&sandbox, "d"), "proven");
}

#[test]
fn no_backup_brings_back_a_replaced_controller() {
    let (sandbox, _peer) = programmed();
    let serial = sandbox.json(0, "verify d E-001 --port near")["device"]["serial"].take();
    set_serial(&sandbox, serial.as_str().unwrap());
    let go_back = back_up(&sandbox);
    set_serial(&sandbox, "NEW-1");
    sandbox.run(0, "undo d");
    assert_eq!(state(&sandbox, "d"), "proven");
    set_serial(&sandbox, "NEW-1");
    sandbox.run(0, go_back);
    assert_eq!(state(&sandbox, "d"), "unproven");
    sandbox.run(0, "proof d E-001 --same-controller");

    let entries = sandbox.json(1, "proof d E-001 --replaced")["entries"].take();
    sandbox.run(0, go_back);
    assert_eq!(state(&sandbox, "d"), "unproven");
    let number = entries.as_array().unwrap().len();
    sandbox.run(
        0,
        &format!("proof d E-001 --withdraw {number} --reason Irrtum"),
    );
}

#[test]
fn a_measurement_is_withdrawn_only_as_another_devices_and_must_be_repeated() {
    let (sandbox, _peer) = programmed();
    let withdraw = "proof d E-001 --withdraw 1 --reason Nachbarschrank";
    sandbox.run(1, withdraw).says("--another-device");
    assert_eq!(state(&sandbox, "d"), "proven");
    sandbox
        .run(1, &format!("{withdraw} --another-device"))
        .says("Nachbarschrank");
    assert_eq!(state(&sandbox, "d"), "unproven");
    sandbox.run(0, "verify d E-001 --port near");
    assert_eq!(state(&sandbox, "d"), "proven");

    sandbox.write("table", "3333333 0x1000 Probe\n1000001\n");
    sandbox.run(1, "confirm d E-001 --shown table");
    assert_eq!(state(&sandbox, "d"), "contradicted");
    sandbox.run(0, "proof d E-001 --withdraw 3 --reason Verwechselt");
}

#[test]
fn a_first_serial_number_after_the_setup_raises_the_question() {
    let sandbox = Sandbox::with("nw");
    sandbox.run(0, "confirm d E-001 --ticked-off");
    let patch = json!({ "site": { "controller_serial": "B-2" } });
    sandbox
        .run(0, &format!("edit d siren E-001 --set {patch}"))
        .says("--replaced");
    assert_eq!(sandbox.json(1, "proof d E-001")["may_be_replaced"], true);
    let proof = sandbox.json(1, "proof d E-001 --replaced");
    assert_eq!(
        [&proof["state"], &proof["may_be_replaced"]],
        [&json!("unproven"), &json!(false)]
    );
}

#[test]
fn nothing_is_recorded_for_the_future() {
    let sandbox = Sandbox::with("nw");
    let said = sandbox.tool(0, "date", "--date=+10min +%F_%H:%M").out;
    let soon = said.trim().replace('_', " --at ");
    sandbox
        .run(
            2,
            &format!("alarm-log d {WARNING} --heard E-001 --on {soon}"),
        )
        .says("future");
    log(
        &sandbox,
        2,
        "d",
        &[("01.03.2062 10:00", "E004")],
        "2025-09-11",
    );
    sandbox
        .run(2, "service d E-001 --on 01.03.2062")
        .says("future");
    assert_eq!(sandbox.json(0, "alarms d")["alarms"], json!([]));
}

#[test]
fn an_answer_is_found_across_midnight_daylight_saving_and_a_slow_clock() {
    for (stamp, when) in [
        ("00:00:20", "2025-09-11 --at 23:59"),
        ("23:59:58", "2025-09-12 --at 00:00"),
        ("10:59:58", "2025-09-11 --at 11:00"),
        ("30.03.2025 03:00:10", "2025-03-30 --at 01:59:50"),
        ("26.10.2025 02:00:10", "2025-10-26 --at 02:59:50"),
    ] {
        let result = log(&Sandbox::with("nw"), 0, "d", &[(stamp, "E001")], when);
        assert_eq!(result["failed"], json!(["E-001"]), "{stamp}");
    }
    let earlier = [("10:58:30", "E001")];
    let result = log(
        &Sandbox::with("nw"),
        0,
        "d",
        &earlier,
        "2025-09-11 --at 11:00",
    );
    assert_eq!(result["unanswered"], json!(["E-001"]));
}

#[test]
fn rows_with_one_time_go_by_their_order() {
    for (statuses, open) in [
        (&["E005", "E004", "E005"][..], 1),
        (&["E005", "E004"], 0),
        (&["E00D", "E009"], 1),
        (&["E009", "E00D", "E009", "E00D"], 0),
    ] {
        for time in ["10:00", ""] {
            let sandbox = Sandbox::with("nw");
            let rows = Vec::from_iter(statuses.iter().map(|&status| (time, status)));
            for _ in 0..2 {
                log(&sandbox, 0, "d", &rows, "2025-09-11");
                assert_eq!(
                    open_faults(&sandbox, "d").len(),
                    open,
                    "{statuses:?} {time}"
                );
            }
        }
    }
}

#[test]
fn an_alarms_fault_ends_only_when_a_later_alarm_shows_what_failed() {
    let sandbox = Sandbox::with("nw");
    let listen = |words: &str| sandbox.run(0, &format!("alarm-log d {WARNING} {words}"));
    listen("--on 2025-09-11 --not-heard E-001");
    log(&sandbox, 0, "d", &[("11:00", "E000")], "2025-10-04");
    listen("--on 2025-08-02 --heard E-001");
    assert_eq!(open_faults(&sandbox, "d")[0]["does_not_sound"], true);
    listen("--on 2025-10-04 --heard E-001");
    assert_eq!(open_faults(&sandbox, "d").len(), 0);
}

#[test]
fn a_closed_fault_is_reopened_and_a_mark_from_another_copy_stands() {
    let sandbox = Sandbox::with("nw");
    let number = sandbox.json(0, "faults d --open E-001")["number"].take();
    sandbox.run(1, &format!("faults d --reopen {number}"));
    sandbox.run(0, &format!("faults d --close {number}"));
    sandbox
        .run(0, &format!("faults d --reopen {number}"))
        .says("Withdrawn");
    assert_eq!(open_faults(&sandbox, "d")[0]["does_not_sound"], false);

    merge(&sandbox, "d", "laptop");
    sandbox.run(
        0,
        &format!("faults laptop --add-to {number} --does-not-sound"),
    );
    sandbox.run(0, &format!("faults d --close {number}"));
    merge(&sandbox, "laptop", "d");
    assert_eq!(open_faults(&sandbox, "d")[0]["does_not_sound"], true);
}

#[test]
fn a_due_date_survives_a_repair_and_keeps_its_calendar_event() {
    let sandbox = Sandbox::with("nw");
    sandbox.run(0, &format!("add d siren {}", json!({ "id": "E-002" })));
    let due = || {
        let listed = sandbox.json(0, "due d --on 2030-01-01 -o due.ics");
        Vec::from_iter(
            listed["due"]
                .as_array()
                .unwrap()
                .iter()
                .map(|due| due["on"].clone()),
        )
    };
    let uids = || {
        let calendar = String::from_utf8(sandbox.read("due.ics")).unwrap();
        let uids = calendar.lines().filter(|line| line.starts_with("UID:"));
        std::collections::BTreeSet::from_iter(uids.map(str::to_owned))
    };
    assert!(due().is_empty() && !sandbox.path("due.ics").exists());
    sandbox.run(0, "service d E-001 E-002 --on 2025-03-01 --next 2026-03-01");
    sandbox
        .run(0, "service d E-001 --on 2025-06-01 --note Reparatur")
        .says("2026");
    assert_eq!(due(), ["2026-03-01"; 2]);
    let first = uids();
    sandbox.run(0, "service d E-001 --on 2025-07-01 --next 2029-07-01");
    assert_eq!(
        (due(), uids()),
        (vec![json!("2026-03-01"), json!("2029-07-01")], first)
    );

    sandbox
        .run(
            0,
            "service d E-001 --on 2025-07-01 --withdraw --reason Irrtum",
        )
        .says("Irrtum");
    sandbox.run(
        2,
        "service d E-001 --on 2025-07-01 --withdraw --reason Irrtum",
    );
    assert_eq!(due(), ["2026-03-01"; 2]);
    set(&sandbox, &json!({ "status": "out-of-service" }));
    assert_eq!(due().len(), 1);
}

#[test]
fn a_failure_that_does_not_count_is_named() {
    let sandbox = Sandbox::with("nw");
    sandbox.write("log.csv", "Zeit;ISSI;Status\n11:00:20;E-001;E001\n");
    let alarm = format!("{WARNING} --on 2025-09-11");
    sandbox
        .run(0, &format!("alarm-log d log.csv {alarm} --at 10:00"))
        .says("E-001 with E001");
    let correct = format!("{alarm} --at 11:00 --corrects 1 --reason Uhrzeit");
    sandbox
        .run(0, &format!("alarm-log d {correct}"))
        .says("give it again");
    let corrected = sandbox.json(0, &format!("alarm-log d log.csv {correct}"));
    assert_eq!(
        [&corrected["failed"], &corrected["remarks"]],
        [&json!(["E-001"]), &json!([])]
    );

    sandbox.run(0, &format!("add d siren {}", json!({ "id": "E-002" })));
    sandbox
        .run(0, &format!("alarm-log d {alarm} --not-heard E-002"))
        .says("not recorded for E-002");
}
