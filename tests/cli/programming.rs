use std::time::Duration;

use serde_json::json;

use crate::support::{Running, Sandbox};

fn controller(sandbox: &Sandbox, flags: &str) -> (Running, String) {
    let mut running = sandbox.start("alarmwart", format!("virtual-tse {flags}").trim());
    let port = running.line();
    (running, port)
}

#[test]
fn program_verify_and_restore() {
    let sandbox = Sandbox::with("by");
    let (_running, port) = controller(&sandbox, "");
    let on = |command: &str| format!("{command} d AD-01 --port {port}");
    sandbox.run(1, &on("program")).says("--yes");
    sandbox.run(0, &on("program --dry-run")).says("24095");
    sandbox.run(1, &on("verify"));
    assert_eq!(sandbox.json(0, &on("program --yes"))["outcome"], "verified");
    assert_eq!(sandbox.json(0, &on("program"))["outcome"], "unchanged");
    assert_eq!(sandbox.json(0, &on("verify"))["differences"], json!([]));

    sandbox.run(
        0,
        r#"edit d parameter-set Standard --set {"lock_time_s":180}"#,
    );
    sandbox.run(0, &on("program --yes"));
    sandbox.run(0, &on("restore --yes"));
    assert_eq!(
        sandbox.json(1, &on("verify"))["differences"][0]["values"]["held"],
        120
    );
    assert_eq!(
        sandbox.json(0, "route d")["sirens"][0]["holding"],
        "never",
        "practice must not count"
    );
}

#[test]
fn nothing_is_written_to_the_wrong_siren_or_from_a_faulty_plan() {
    let sandbox = Sandbox::with("by");
    let (_running, port) = controller(&sandbox, "--issi 1300002");
    sandbox
        .run(1, &format!("program d AD-01 --port {port} --yes"))
        .says("1300002");
    sandbox.run(
        0,
        &format!("program d AD-01 --port {port} --yes --replaced"),
    );
    sandbox.run(3, "program d AD-01 --port no-such-port --yes");
    sandbox.run(
        0,
        r#"edit d parameter-set Standard --set {"lock_time_s":1}"#,
    );
    sandbox
        .run(1, "program d AD-01 --port no-such-port --yes")
        .says("lock-time-short");
}

#[test]
fn a_controller_that_stores_something_else_fails_the_run() {
    let sandbox = Sandbox::with("by");
    let (_running, port) = controller(&sandbox, "--fault storing-other");
    assert_eq!(
        sandbox.json(3, &format!("program d AD-01 --port {port} --yes"))["outcome"],
        "holds-other"
    );
}

#[test]
fn after_a_kill_at_any_point_restore_brings_back_the_old_parameters() {
    let sandbox = Sandbox::with("by");
    let (_running, port) = controller(
        &sandbox,
        "--paced --device examples/devices/heulboje.toml --baud 19200",
    );
    let on = |command: &str| {
        format!("{command} d AD-01 --port {port} --device examples/devices/heulboje.toml")
    };
    sandbox.run(0, &on("program --yes"));
    let edit = r#"edit d area A-Dorf --set {"address":8000}"#;
    sandbox.run(0, edit);
    sandbox.run(0, &on("program --yes"));
    sandbox.run(0, &on("restore --yes"));
    for delay in (0..800).step_by(100) {
        let mut run = sandbox.start("alarmwart", &on("program --yes"));
        std::thread::sleep(Duration::from_millis(delay));
        run.child.kill().unwrap();
        drop(run);
        let runs = sandbox.json(0, "runs d AD-01");
        if runs["runs"][0]["purpose"] == "program" {
            sandbox.run(0, &on("restore --yes"));
        }
        sandbox.run(0, "undo d");
        sandbox.run(0, &on("verify"));
        sandbox.run(0, edit);
    }
}

#[test]
fn programmed_over_one_pty_and_tested_over_another() {
    let sandbox = Sandbox::with("bw");
    let (mut running, port) = controller(&sandbox, "--pei --speed 60");
    let pei = running.line();
    sandbox
        .run(1, &format!("bench-test d BR-05 --port {pei}"))
        .says("--siren-isolated");
    let test = format!("bench-test d BR-05 --port {pei} --siren-isolated --short --speed 60");
    assert_eq!(sandbox.json(3, &test)["verdict"], "inconclusive");
    sandbox.run(0, &format!("program d BR-05 --port {port} --yes"));
    let tested = sandbox.json(0, &test);
    // Without a terminal nobody confirms the two signals or opens the door.
    let standings: Vec<_> = tested["results"]
        .as_array()
        .unwrap()
        .iter()
        .map(|result| result["standing"].as_str().unwrap())
        .collect();
    assert_eq!(
        standings,
        [
            &["unconfirmed"; 2][..],
            &["passed"; 7],
            &["unconfirmed", "passed"]
        ]
        .concat()
    );
}

#[test]
fn a_radio_is_read_and_its_missing_group_named() {
    let sandbox = Sandbox::with("by");
    let mut radio = sandbox.start("alarmwart", "virtual-radio --gssi 2222220");
    let port = radio.line();
    let read = sandbox.json(0, &format!("radio --port {port}"));
    assert_eq!(
        [
            &read["issi"],
            &read["registered"],
            &read["signal_dbm"],
            &read["groups"]
        ],
        [
            &json!(1_300_001),
            &json!(true),
            &json!(-61),
            &json!([2_222_220])
        ]
    );
    sandbox
        .run(1, &format!("radio --port {port} --file d --siren AD-01"))
        .says("lacks group 1111111");
    assert_eq!(
        sandbox.json(0, "decode C300050D12A7000004765D7530FF50726F626520A4")["subs"],
        json!([30301, 30000])
    );
    sandbox.run(2, "decode C30005").says("C30005");
}

#[test]
fn the_table_of_a_makers_tool_is_compared() {
    let sandbox = Sandbox::with("bw");
    let senders = "1000001\n7413215\n7413216\n8379956\n8379957\n8139917\n8139918\n";
    let addresses = "Nr;GSSI;Sub;Programm\n1;2163131;7530;Warnung\n2;2163131;9C40;Entwarnung\n3;2163131;765D;Warnung\n4;2163131;9D6D;Entwarnung\n";
    sandbox.write(
        "swapped",
        addresses.replace("765D;Warnung", "765D;Entwarnung") + senders,
    );
    sandbox.write("right", format!("{addresses}{senders}").replace('\n', "\r"));
    sandbox
        .run(1, "confirm d BR-05 --shown swapped --notation hex")
        .says("765D");
    assert_eq!(
        sandbox.json(0, "route d")["sirens"][0]["holding"],
        "out-of-date"
    );
    sandbox.run(0, "confirm d BR-05 --shown right --notation hex");
    assert_eq!(sandbox.json(0, "route d")["sirens"][0]["proof"], "partial");
}
