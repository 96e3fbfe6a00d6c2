//! The district file itself.

use std::time::Duration;

use crate::support::{Desk, repository};

fn many_senders(desk: &Desk) {
    desk.write(
        "many.csv",
        (2_000_000..2_005_000).fold("ISSI\n".to_owned(), |table, issi| {
            format!("{table}{issi}\n")
        }),
    );
}

fn senders(desk: &Desk) -> usize {
    desk.dump("d")["senders"].as_array().unwrap().len()
}

#[test]
fn the_samples_of_each_format_version_open_whole() {
    let desk = Desk::new();
    let sample = |name: &str| std::fs::read(repository(&format!("tests/samples/{name}"))).unwrap();
    desk.write("d", sample("district-1.alarmwart"));
    desk.write("package", sample("package-1.awpaket"));
    desk.run(0, "merge unpacked package");
    let plan: serde_json::Value = serde_json::from_slice(&sample("plan-1.json")).unwrap();
    for file in ["d", "unpacked"] {
        assert_eq!(desk.dump(file), plan);
        assert_eq!(
            desk.json(0, &format!("runs {file} AD-01"))["runs"]
                .as_array()
                .unwrap()
                .len(),
            2
        );
        desk.run(0, &format!("work-list {file}"));
        desk.run(0, &format!("report {file} --siren AD-01 -o record.pdf"));
    }
    desk.run(0, "undo d");
}

#[test]
fn a_kill_in_mid_write_leaves_all_or_nothing() {
    let desk = Desk::with("by");
    many_senders(&desk);
    for delay in (0..600).step_by(60) {
        let running = desk.start("alarmwart", "import d many.csv --as senders");
        std::thread::sleep(Duration::from_millis(delay));
        drop(running);
        match senders(&desk) {
            7 => {}
            5007 => drop(desk.run(0, "undo d")),
            other => panic!("{other} senders"),
        }
    }
}

#[test]
fn a_write_that_finds_no_room_loses_nothing() {
    let desk = Desk::with("by");
    many_senders(&desk);
    let limit = desk.read("d").len() / 1024 + 8;
    desk.write(
        "full.sh",
        format!(
            "trap '' XFSZ; ulimit -f {limit}; exec '{}' import d many.csv --as senders",
            env!("CARGO_BIN_EXE_alarmwart")
        ),
    );
    desk.tool(2, "bash", "full.sh");
    assert_eq!(senders(&desk), 7);
}

#[test]
fn writers_at_once_lose_nothing() {
    let desk = Desk::with("by");
    let add = |issi| {
        desk.start(
            "alarmwart",
            &format!(r#"add d sender {{"issi":{issi},"name":"S","kind":"other"}}"#),
        )
    };
    for mut writer in (1..=8).map(add).collect::<Vec<_>>() {
        assert!(writer.child.wait().unwrap().success());
    }
    assert_eq!(senders(&desk), 15);
}

#[test]
fn a_backup_is_restored_and_an_erased_name_is_in_none() {
    let desk = Desk::with("by");
    let before = desk.dump("d");
    desk.run(0, r#"edit d pager P-0001 --set {"holder":"Platzhalter"}"#);
    let backups = || {
        desk.json(0, "backups d")["backups"]
            .as_array()
            .unwrap()
            .iter()
            .map(|backup| backup["path"].as_str().unwrap().to_owned())
            .collect::<Vec<_>>()
    };
    desk.run(0, &format!("backups d --yes --go-back-to {}", backups()[0]));
    assert_eq!(desk.dump("d"), before);
    desk.run(0, &format!("backups d --yes --go-back-to {}", backups()[0]));
    desk.run(0, "erase-holder d Platzhalter --yes");
    for file in backups().into_iter().chain(["d".to_owned()]) {
        assert!(
            !String::from_utf8_lossy(&desk.read(&file)).contains("Platzhalter"),
            "{file}"
        );
    }
}
