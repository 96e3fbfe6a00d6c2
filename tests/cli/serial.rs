//! The bench test, the radio and transcripts, over real ptys.

use std::io::{BufRead, BufReader, Write};
use std::time::Duration;
use std::{fs, thread};

use serde_json::{Value, json};

use crate::support::{Running, Sandbox};

const BENCH: &str = "bench-test d BR-05 --siren-isolated --short --speed 60 --port";

/// A virtual controller that holds the plan, and its PEI.
fn programmed(sandbox: &Sandbox, habits: &str) -> (Running, String) {
    let mut running = sandbox.start(
        "alarmwart",
        &format!("virtual-tse --speed 60 {habits} --pei"),
    );
    let (port, pei) = (running.line(), running.line());
    sandbox.run(0, &format!("program d BR-05 --port {port} --yes"));
    (running, pei)
}

fn result_of<'a>(test: &'a Value, check: &str) -> &'a Value {
    let mut results = test["results"].as_array().unwrap().iter();
    results.find(|result| result["check"] == check).unwrap()
}

#[test]
fn replies_in_text_count_once_the_installer_explains_them() {
    let sandbox = Sandbox::with("bw");
    let (_running, pei) = programmed(&sandbox, "--habit text-replies --habit long-identities");
    let mut command = sandbox.command("alarmwart", &format!("{BENCH} {pei} --json"));
    command.args([
        "--means",
        "MELDUNG 0=triggered",
        "--means",
        "MELDUNG 2=stored",
    ]);
    let test: Value = serde_json::from_slice(&command.output().unwrap().stdout).unwrap();
    for check in ["mowas", "lock", "repeat", "stranger", "registration"] {
        assert_eq!(result_of(&test, check)["standing"], "passed", "{test}");
    }
    assert_eq!(
        result_of(&test, "address")["interpretations"],
        json!([{ "reply": "MELDUNG 0", "meaning": "triggered" }])
    );

    sandbox.run(0, "transcript -o bench.txt");
    let saved = String::from_utf8(sandbox.read("bench.txt")).unwrap();
    for identity in ["2163131", "7413215"] {
        assert!(!saved.contains(identity), "{identity} in {saved}");
    }
    sandbox
        .run(0, "transcript --replay bench.txt")
        .says("= unknown \"MELDUNG 2\"");
    sandbox.write(
        "bench.txt",
        saved.replace("callouts true", "callouts false"),
    );
    sandbox
        .run(1, "transcript --replay bench.txt")
        .says("- asks-for-callouts false");
}

#[test]
fn a_controller_that_never_registers_does_not_pass() {
    let sandbox = Sandbox::with("bw");
    let (_running, pei) = programmed(&sandbox, "--habit never-registers --habit callout-answer");
    let said = sandbox.run(0, &format!("{BENCH} {pei}"));
    said.says("waits up to a minute")
        .says("Restart it with the cable in place");
}

/// A radio at the port `near`, which answers `AT+CTGS?` with `groups` and refuses `AT+CREG?`.
fn garbling_radio(sandbox: &Sandbox, groups: &'static str) -> Running {
    let cable = sandbox.start("socat", "pty,raw,echo=0,link=near pty,raw,echo=0,link=far");
    while !(sandbox.path("near").exists() && sandbox.path("far").exists()) {
        thread::sleep(Duration::from_millis(10));
    }
    let mut options = fs::File::options();
    let port = options
        .read(true)
        .write(true)
        .open(sandbox.path("far"))
        .unwrap();
    thread::spawn(move || {
        for command in BufReader::new(&port).split(b'\r').map_while(Result::ok) {
            let reply = match &command[..] {
                b"AT" | b"ATE0" => "OK".to_owned(),
                b"AT+CTGS?" => format!("+CTGS: {groups}\r\nOK"),
                _ => "+CME ERROR: 3".to_owned(),
            };
            write!(&port, "\r\n{reply}\r\n").ok();
        }
    });
    cable
}

#[test]
fn what_a_radio_does_not_say_is_unknown_and_replaces_nothing() {
    let sandbox = Sandbox::with("bw");
    let adopt = "radio --port near --file d --siren BR-05 --adopt";
    let radio = garbling_radio(&sandbox, "1,2163131,2,7002");
    let reading = sandbox.json(1, adopt);
    assert_eq!(reading["registered"], Value::Null);
    assert_eq!(
        reading["comparison"]["problems"],
        json!(["The radio's registration is unknown."])
    );
    sandbox
        .run(3, "survey d BR-05 --bearing 0 --port near")
        .says("does not tell its signal");
    drop(radio);

    for link in ["near", "far"] {
        fs::remove_file(sandbox.path(link)).ok();
    }
    let _radio = garbling_radio(&sandbox, "1,70#1");
    sandbox.run(1, adopt).says("does not list its groups");
    assert_eq!(
        sandbox.dump("d")["sirens"][0]["radio"]["groups"],
        json!([7002, 2_163_131])
    );
}

#[test]
fn a_search_waits_for_a_slow_controller_at_the_usual_settings() {
    let sandbox = Sandbox::new();
    sandbox
        .run(1, "transcript -o none.txt")
        .says("no such dialogue");
    let mut controller = sandbox.start("alarmwart", "virtual-tse --fault late-reply");
    let found = sandbox.json(0, &format!("status --search --port {}", controller.line()));
    assert_eq!(found["connection"]["parity"], "even");
    assert_eq!(found["connection"]["baud"], 19_200);
}

#[test]
fn the_open_facts_of_an_untested_siren_take_no_longer_than_a_full_test() {
    let sandbox = Sandbox::with("bw");
    let [full, open] = ["", " --open-facts"].map(|scope| {
        let plan = sandbox.json(
            0,
            &format!("bench-test d BR-05 --port none --dry-run{scope}"),
        );
        let steps = plan["steps"].as_array().unwrap().iter();
        steps
            .map(|step| step["duration_s"].as_u64().unwrap())
            .sum::<u64>()
    });
    assert!(open <= full, "{open} s, and {full} s in full");
}

#[test]
fn the_sheet_follows_the_controller_type() {
    let sandbox = Sandbox::with("bw");
    let kind = json!({
        "name": "Heuler",
        "hex": true,
        "screens": [{ "table": "senders", "label": "Whitelist" }],
    });
    sandbox.run(0, &format!("add d controller-type {kind}"));
    sandbox.run(
        0,
        r#"edit d siren BR-05 --set {"controller_type":"Heuler"}"#,
    );
    let screens = &sandbox.json(0, "sheet d BR-05")["screens"];
    assert_eq!(screens[0]["label"], "Whitelist");
    assert_eq!(screens[0]["rows"][0]["cells"], json!(["1000001"]));
    assert_eq!(screens[1]["rows"][0]["cells"], json!(["2163131", "7530"]));
    sandbox
        .run(0, "sheet d BR-05 --notation dec")
        .says("2163131 30000");

    sandbox.run(
        0,
        r#"edit d controller-type Heuler --set {"capacity":{"senders":6}}"#,
    );
    sandbox.run(1, "check d").says("controller-too-small");
}
