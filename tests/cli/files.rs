//! The district file itself.

mod backups;
mod damage;
#[cfg(target_os = "linux")]
mod keeping;
#[cfg(target_os = "linux")]
mod output;

use std::time::Duration;

use crate::support::Sandbox;

fn many_senders(sandbox: &Sandbox) {
    sandbox.write(
        "many.csv",
        (2_000_000..2_005_000).fold("ISSI\n".to_owned(), |table, issi| {
            format!("{table}{issi}\n")
        }),
    );
}

fn senders(sandbox: &Sandbox) -> usize {
    sandbox.dump("d")["senders"].as_array().unwrap().len()
}

#[test]
fn a_kill_in_mid_write_leaves_all_or_nothing() {
    let sandbox = Sandbox::with("by");
    many_senders(&sandbox);
    for delay in (0..600).step_by(60) {
        let running = sandbox.start("alarmwart", "import d many.csv --as senders");
        std::thread::sleep(Duration::from_millis(delay));
        drop(running);
        match senders(&sandbox) {
            7 => {}
            5007 => drop(sandbox.run(0, "undo d")),
            other => panic!("{other} senders"),
        }
    }
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs ulimit")]
fn a_write_that_finds_no_room_loses_nothing() {
    let sandbox = Sandbox::with("by");
    many_senders(&sandbox);
    let limit = sandbox.read("d").len() / 1024 + 8;
    sandbox.write(
        "full.sh",
        format!(
            "trap '' XFSZ; ulimit -f {limit}; exec '{}' import d many.csv --as senders",
            env!("CARGO_BIN_EXE_alarmwart")
        ),
    );
    sandbox.tool(2, "bash", "full.sh");
    assert_eq!(senders(&sandbox), 7);
}

#[test]
fn writers_at_once_lose_nothing() {
    let sandbox = Sandbox::with("by");
    let add = |issi| {
        sandbox.start(
            "alarmwart",
            &format!(r#"add d sender {{"issi":{issi},"name":"S","kind":"other"}}"#),
        )
    };
    for mut writer in (1..=8).map(add).collect::<Vec<_>>() {
        assert!(writer.child.wait().unwrap().success());
    }
    assert_eq!(senders(&sandbox), 15);
}

#[test]
fn a_backup_is_restored_and_an_erased_name_is_in_none() {
    let sandbox = Sandbox::with("by");
    let before = sandbox.dump("d");
    sandbox.run(0, r#"edit d pager P-0001 --set {"holder":"Platzhalter"}"#);
    let backups = || {
        sandbox.json(0, "backups d")["backups"]
            .as_array()
            .unwrap()
            .iter()
            .map(|backup| backup["path"].as_str().unwrap().to_owned())
            .collect::<Vec<_>>()
    };
    sandbox.run(0, &format!("backups d --yes --go-back-to {}", backups()[0]));
    assert_eq!(sandbox.dump("d"), before);
    sandbox.run(0, &format!("backups d --yes --go-back-to {}", backups()[0]));
    sandbox.run(0, "erase-holder d Platzhalter --yes");
    for file in backups().into_iter().chain(["d".to_owned()]) {
        assert!(
            !String::from_utf8_lossy(&sandbox.read(&file)).contains("Platzhalter"),
            "{file}"
        );
    }
}
