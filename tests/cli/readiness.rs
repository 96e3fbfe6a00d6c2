//! When a siren is ready. Its controller and its radio are the Python peers, since practice never
//! counts.

use std::time::Duration;
use std::{fs, thread};

use serde_json::{Value, json};

use crate::peers::Peer;
use crate::support::{Running, Sandbox, repository};

const PROGRAM: &str = "program d E-001 --port near --yes";
const ALARM: &str = "alarm-log d --from 1000001 --gssi 3333333 --sub 0x2190";
const RIGHT_RADIO: &str = "1200001 3333333";

fn ready_siren() -> (Sandbox, Peer) {
    let sandbox = Sandbox::with("nw");
    let peer = Peer::start(&sandbox, "open");
    sandbox.run(0, PROGRAM).says("Readiness: Ready");
    (sandbox, peer)
}

/// The document of a command whose exit code is not the point.
fn document(sandbox: &Sandbox, words: &str) -> Value {
    let mut command = sandbox.command("alarmwart", &format!("{words} --json"));
    serde_json::from_slice(&command.output().unwrap().stdout).unwrap()
}

fn values(list: &Value, field: &str) -> Vec<String> {
    let items = list.as_array().unwrap().iter();
    items
        .map(|item| item[field].as_str().unwrap().to_owned())
        .collect()
}

/// Checks the one siren's state and the kinds of its reasons, and that every command agrees.
#[track_caller]
fn assert_state(sandbox: &Sandbox, state: &str, reasons: &[&str]) {
    let is_ready = state == "ready";
    let code = i32::from(!is_ready);
    let siren = &sandbox.json(code, "readiness d E-001")["sirens"][0];
    assert_eq!(values(&siren["reasons"], "kind"), reasons, "{siren}");
    assert_eq!(siren["state"], state);
    let overview = sandbox.json(0, "overview d");
    assert_eq!(overview["sounding"], u8::from(is_ready));
    assert_eq!(overview["total"]["readiness"], json!({ state: 1 }));
    let warntag = sandbox.json(code, "warntag d --held");
    assert_eq!(warntag["basis"]["ready"], u8::from(is_ready));
    if !is_ready {
        assert_eq!(
            values(&sandbox.json(0, "route d")["sirens"], "id"),
            ["E-001"]
        );
    }
}

fn tasks(sandbox: &Sandbox) -> Vec<String> {
    values(&sandbox.json(0, "overview d")["next"], "task")
}

fn pdf_text(sandbox: &Sandbox, words: &str) -> String {
    sandbox.run(0, &format!("{words} -o out.pdf"));
    let text = sandbox.tool(0, "pdftotext", "-raw out.pdf -").out;
    Vec::from_iter(text.split_whitespace()).join(" ")
}

/// Reads a radio that is started with these arguments, and adopts nothing.
fn read_radio(sandbox: &Sandbox, arguments: &str) {
    let python = repository(".tools/venv/bin/python");
    let mut radio = sandbox.start(&python, &format!("peers/radio.py {arguments}"));
    let port = radio.line();
    document(
        sandbox,
        &format!("radio --port {port} --file d --siren E-001"),
    );
}

#[test]
fn a_radio_that_was_found_wrong_stays_so_until_it_is_found_right() {
    let (sandbox, _peer) = ready_siren();
    for (radio, reason) in [
        ("1200001 3333333 CREG=0", "radio-off-network"),
        ("1200001 3333333 CTOM=1", "radio-direct-mode"),
        ("1200009 3333333", "radio-other-issi"),
        ("1200001 4444444", "radio-lacks-group"),
        ("1200001 3333333 CTGS=0,3333333", "radio-lacks-group"),
    ] {
        read_radio(&sandbox, radio);
        assert_state(&sandbox, "faulty", &[reason]);
        assert!(tasks(&sandbox).contains(&"check-radio".into()));
        read_radio(&sandbox, RIGHT_RADIO);
        sandbox.run(0, "readiness d");
    }
}

#[test]
fn only_certain_and_later_news_clears_a_bad_reading() {
    let (sandbox, _peer) = ready_siren();
    read_radio(&sandbox, "1200001 3333333 CREG=0");
    assert!(pdf_text(&sandbox, "report d --siren E-001").contains("not registered"));
    // With 4, the radio does not know.
    read_radio(&sandbox, "1200001 3333333 CREG=4");
    document(&sandbox, "radio --port practice --file d --siren E-001");
    sandbox.run(0, &format!("{ALARM} --on 2020-01-04 --heard E-001"));
    sandbox.run(0, PROGRAM).says("read the radio again");
    assert_state(&sandbox, "faulty", &["radio-off-network"]);

    sandbox.run(0, "pack d -o package");
    sandbox.run(0, "merge laptop package");
    sandbox.run(1, "readiness laptop");
}

#[test]
fn a_controller_that_is_switched_off_is_proven_and_faulty() {
    let sandbox = Sandbox::with("nw");
    let peer = Peer::start(&sandbox, "open-off");
    sandbox.run(0, PROGRAM);
    sandbox.run(0, "proof d E-001");
    assert_state(&sandbox, "faulty", &["switched-off"]);
    let runs = sandbox.json(0, "runs d E-001");
    assert_eq!(runs["runs"][0]["conditions"], json!(["switched-off"]));
    drop(peer);

    let _peer = Peer::start(&sandbox, "open");
    sandbox.run(0, PROGRAM);
    assert_state(&sandbox, "ready", &[]);
}

#[test]
fn a_replaced_controller_ends_the_proof_although_it_cannot_be_read() {
    let (sandbox, peer) = ready_siren();
    drop(peer);
    let _peer = Peer::start(&sandbox, "open-other-mute");
    sandbox.run(3, &format!("{PROGRAM} --replaced"));
    assert_state(&sandbox, "unknown", &["unproven"]);
}

#[test]
fn a_fault_makes_a_siren_faulty_if_it_keeps_it_from_sounding() {
    // NW table 2: not available, switched off, door open, mains fault, battery fault.
    for (kind, statuses, is_faulty) in [
        ("electronic", &["E005"][..], true),
        ("electronic", &["E006"], true),
        ("electronic", &["E007"], false),
        ("electronic", &["E008"], false),
        ("electronic", &["E008", "E009"], true),
        ("motor", &["E008"], true),
        ("motor", &["E009"], false),
    ] {
        let sandbox = Sandbox::with("nw");
        sandbox.run(
            0,
            &format!(r#"edit d siren E-001 --set {{"kind":"{kind}"}}"#),
        );
        let rows = statuses.iter().map(|status| format!("1200001;{status}\n"));
        sandbox.write(
            "log.csv",
            format!("ISSI;Status\n{}", String::from_iter(rows)),
        );
        document(&sandbox, &format!("{ALARM} log.csv --on 2020-01-04"));
        let siren = &sandbox.json(1, "readiness d")["sirens"][0];
        assert_eq!(siren["state"] == "faulty", is_faulty, "{kind} {statuses:?}");
        assert_eq!(siren["last_heard_from"], "2020-01-04");
    }
}

#[test]
fn a_siren_out_of_service_is_counted_apart() {
    let (sandbox, _peer) = ready_siren();
    sandbox.run(0, r#"edit d siren E-001 --set {"status":"out-of-service"}"#);
    let list = sandbox.json(0, "readiness d");
    assert_eq!(list["sirens"][0]["state"], "out-of-service");
    assert_eq!((&list["ready"], &list["expected"]), (&json!(0), &json!(0)));
}

#[test]
fn a_siren_that_has_long_been_unheard_gets_a_note_and_a_task() {
    let (sandbox, _peer) = ready_siren();
    sandbox.run(0, &format!("{ALARM} --on 2020-01-04 --heard E-001"));
    sandbox.run(0, "readiness d E-001").says("last sounded on");
    assert!(!tasks(&sandbox).contains(&"test-alarm".into()));

    sandbox.run(0, r#"edit d district - --set {"test_interval_days":31}"#);
    let siren = &sandbox.json(0, "readiness d")["sirens"][0];
    assert_eq!(siren["last_sounded"], "2020-01-04");
    assert!(values(&siren["notes"], "kind").contains(&"overdue".into()));
    assert!(tasks(&sandbox).contains(&"test-alarm".into()));
}

#[test]
fn an_empty_controller_is_worded_as_not_set_up_unless_it_has_lost_its_plan() {
    let sandbox = Sandbox::with("nw");
    let peer = Peer::start(&sandbox, "open");
    let said = sandbox.run(1, "verify d E-001 --port near");
    said.says("Readiness: Not set up yet");
    assert_eq!(sandbox.json(1, "proof d E-001")["state"], "contradicted");
    assert_state(&sandbox, "faulty", &["not-set-up"]);
    sandbox.run(0, PROGRAM);
    drop(peer);

    let _wiped = Peer::start(&sandbox, "open");
    sandbox.run(1, "verify d E-001 --port near");
    assert_state(&sandbox, "faulty", &["contradicted"]);
}

#[test]
fn adopting_a_controller_without_mowas_names_the_loss_and_can_be_undone() {
    let (sandbox, _peer) = ready_siren();
    sandbox.run(0, "load other examples/nw.json");
    let whitelist = sandbox.dump("d")["whitelists"][0]["name"].clone();
    let mut edit = sandbox.command("alarmwart", "edit other whitelist");
    edit.args([
        whitelist.as_str().unwrap(),
        "--set",
        r#"{"senders":[1000001]}"#,
    ]);
    assert!(edit.output().unwrap().status.success());
    sandbox.run(0, "waive other mowas-sender-missing --reason Test");
    sandbox.run(0, "program other E-001 --port near --yes");

    let before = sandbox.dump("d");
    let preview = sandbox.json(0, "adopt d E-001 --port near --dry-run");
    assert!(values(&preview["losses"], "kind").contains(&"misses-warntag".into()));
    assert_eq!(sandbox.dump("d"), before);

    sandbox.run(0, "adopt d E-001 --port near");
    assert_state(&sandbox, "faulty", &["misses-warntag", "plan-error"]);
    sandbox.run(0, "undo d");
    assert_state(&sandbox, "faulty", &["contradicted"]);
}

#[test]
fn practice_changes_no_plan_and_no_survey() {
    let sandbox = Sandbox::with("nw");
    let mut controller = sandbox.start("alarmwart", "virtual-tse");
    let port = controller.line();
    sandbox.run(0, &format!("program d E-001 --port {port} --yes"));
    sandbox.run(
        0,
        r#"edit d parameter-set Standard --set {"lock_time_s":180}"#,
    );
    sandbox.run(0, "survey d E-001 --bearing 90 --dbm -70");
    let before = sandbox.dump("d");
    let adoption = sandbox.json(0, &format!("adopt d E-001 --port {port}"));
    assert_eq!(adoption["adopted"], false);
    sandbox.run(0, "survey d E-001 --bearing 90 --port practice");
    assert_eq!(sandbox.dump("d"), before);
    assert_state(&sandbox, "unknown", &["unproven"]);
}

#[test]
fn a_survey_reading_needs_a_level_and_rounds_it() {
    let sandbox = Sandbox::with("nw");
    let survey = "survey d E-001 --bearing";
    sandbox
        .run(2, &format!("{survey} 0"))
        .says("level is missing");
    for typed in ["NaN", "viel", "1e9", "75"] {
        sandbox.run(2, &format!("{survey} 0 --dbm {typed}"));
    }
    sandbox.run(0, &format!("{survey} 0 --dbm -75.5"));
    sandbox.run(0, &format!("{survey} 30 --dbm −80,2"));
    assert_eq!(
        sandbox.json(0, &format!("{survey} 60 --no-signal"))["readings"],
        json!([
            { "bearing_deg": 0, "signal_dbm": -76 },
            { "bearing_deg": 30, "signal_dbm": -80 },
            { "bearing_deg": 60 },
        ])
    );
}

#[test]
fn the_demo_has_one_figure_everywhere() {
    let sandbox = Sandbox::new();
    sandbox.run(0, "demo d --state BW --sirens 24 --pagers 0 --in-progress");
    // The demo's story reads back 14 controllers, and finds a sender missing in two.
    let headline = "14 of 24 sirens are ready.";
    let figures = format!("{headline} Faulty: 2. Unknown: 8.");
    sandbox.run(0, "overview d").says(headline);
    sandbox.run(1, "readiness d").says(&figures);
    sandbox.run(1, "warntag d --held").says(&figures);
    let failures = &sandbox.json(1, "warntag d --held")["failures"];
    assert_eq!(failures[0]["is_unknown"], false);
    let report = pdf_text(&sandbox, "report d");
    assert!(report.contains(&figures), "{report}");
    assert!(report.contains("A rehearsal of the plan"));
}

#[test]
fn an_alarms_report_names_every_siren_that_did_not_sound() {
    let sandbox = Sandbox::new();
    sandbox.run(0, "demo d --state NW --sirens 60 --pagers 0");
    let plan = sandbox.dump("d");
    let ids = values(&plan["sirens"], "id");
    let (from, gssi) = (&plan["senders"][0]["issi"], &plan["areas"][0]["gssi"]);
    let alarm = format!("alarm-log d --from {from} --gssi {gssi} --sub 0x3000 --on 2020-01-04");
    sandbox.run(0, &format!("{alarm} --not-heard {}", ids[..30].join(" ")));
    let report = pdf_text(&sandbox, "alarms d 1");
    for id in ids {
        assert!(report.contains(&id), "{id} in {report}");
    }
    assert!(report.contains("Without an answer"));
}

const BENCH: &str = "--siren-isolated --short --speed 60 --port";

/// Returns a virtual controller, its PEI, and a bench test of it that has stored its first step.
fn running_test(sandbox: &Sandbox) -> (Running, String, Running) {
    let mut controller = sandbox.start("alarmwart", "virtual-tse --speed 60 --pei");
    let (port, pei) = (controller.line(), controller.line());
    sandbox.run(0, &format!("program d BR-05 --port {port} --yes"));
    sandbox.write("before", sandbox.read("d"));
    let words = format!("bench-test d BR-05 {BENCH} {pei} --json");
    let test = sandbox.start("alarmwart", &words);
    while sandbox.read("d") == sandbox.read("before") || sandbox.path("d-journal").exists() {
        thread::sleep(Duration::from_millis(50));
    }
    (controller, pei, test)
}

#[track_caller]
fn assert_complete(test: &Value) {
    assert_eq!(test["verdict"], "unconfirmed", "{test}");
    assert_eq!(test["steps"], test["results"].as_array().unwrap().len());
}

#[test]
fn a_bench_test_that_was_killed_is_resumed() {
    let sandbox = Sandbox::with("bw");
    let (_controller, pei, test) = running_test(&sandbox);
    drop(test);
    let resume = format!("bench-test d BR-05 {BENCH} {pei} --resume");
    assert_complete(&sandbox.json(0, &resume));
    sandbox.run(1, &resume).says("no paused test");
}

#[test]
fn a_bench_test_follows_its_siren_into_a_file_that_replaces_its_own() {
    let sandbox = Sandbox::with("bw");
    let (_controller, _, mut test) = running_test(&sandbox);
    sandbox.run(0, r#"edit before siren BR-05 --set {"id":"BR-50"}"#);
    fs::rename(sandbox.path("before"), sandbox.path("d")).unwrap();
    let ended = test.document();
    assert_complete(&ended);
    assert_eq!(ended["siren"], "BR-50");
}

#[test]
fn a_fault_that_is_lost_to_damage_does_not_leave_the_siren_ready() {
    let (sandbox, _peer) = ready_siren();
    sandbox.run(
        0,
        "faults d --open E-001 --note Motorschaden --does-not-sound",
    );
    let mut bytes = sandbox.read("d");
    let note = bytes.windows(12).position(|found| found == b"Motorschaden");
    bytes[note.unwrap()] ^= 1;
    sandbox.write("d", bytes);
    let backup = sandbox.json(0, "backups d")["backups"][0]["path"].clone();
    let go_back = format!("backups d --yes --go-back-to {}", backup.as_str().unwrap());
    sandbox.run(0, &go_back).says("E-001, entries lost: 1");
    assert_state(&sandbox, "unknown", &["entries-lost"]);
    let settle = "backups d --settle-losses repariert";
    sandbox.run(1, settle).says("counts as ready: E-001");
    let preview = sandbox.json(0, &format!("{settle} --dry-run"));
    assert_eq!(preview["turn_ready"][0], "E-001");
    assert_state(&sandbox, "unknown", &["entries-lost"]);
    sandbox.run(0, &format!("{settle} --yes"));
    assert_state(&sandbox, "ready", &[]);
}
