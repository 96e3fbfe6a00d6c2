//! Damage costs only what is damaged, and what it costs is said.

use std::fs;

use super::backups::{backups, with_photo};
use crate::support::Sandbox;

const RENAME: &str = r#"edit d siren AD-01 --set {"name":"Rathaus"}"#;

fn flip_in(sandbox: &Sandbox, words: &str) {
    let mut bytes = sandbox.read("d");
    let mut windows = bytes.windows(words.len());
    let position = windows.position(|found| found == words.as_bytes());
    bytes[position.unwrap()] ^= 1;
    sandbox.write("d", bytes);
}

#[test]
fn a_flipped_format_number_is_damage_and_gets_no_backup() {
    let sandbox = Sandbox::with("by");
    sandbox.run(0, RENAME);
    let (before, made) = (sandbox.dump("d"), backups(&sandbox, "d"));
    for bit in [0, 2] {
        let mut bytes = sandbox.read("d");
        bytes[63] ^= 1 << bit;
        sandbox.write("d", bytes);
        sandbox.run(2, "undo d").says("damaged");
        assert_eq!(backups(&sandbox, "d"), made);
        sandbox
            .run(0, &format!("backups d --yes --go-back-to {}", made[0]))
            .says("Nothing is missing");
        assert_eq!(sandbox.dump("d"), before);
    }
    let mut bytes = sandbox.read("d");
    bytes[63] += 1;
    sandbox.write("d", bytes);
    sandbox
        .run(2, &format!("backups d --yes --go-back-to {}", made[0]))
        .says("newer version");
}

#[test]
fn a_damaged_photo_is_named_and_costs_no_edit() {
    let (sandbox, id) = with_photo();
    // The next change makes a backup that has the photo, and none has the second.
    fs::remove_dir_all(sandbox.path("home")).unwrap();
    sandbox.run(0, RENAME);
    sandbox.write("mast.jpg", "Pixel eines Mastes");
    sandbox.run(0, "site d AD-01 --attach mast.jpg");
    let before = sandbox.dump("d");
    let go_back = format!("backups d --go-back-to {}", backups(&sandbox, "d")[0]);
    for (content, effect) in [
        ("Pixel einer Sirene", "taken from the backups: “foto.jpg”"),
        ("Pixel eines Mastes", "in no backup: “mast.jpg” (AD-01)"),
    ] {
        flip_in(&sandbox, content);
        sandbox.run(1, &go_back).says(effect);
        sandbox.run(0, &format!("{go_back} --yes")).says(effect);
        assert_eq!(sandbox.dump("d"), before);
    }
    sandbox.run(0, &format!("site d AD-01 --extract {id}=out.jpg"));
    assert_eq!(sandbox.read("out.jpg"), sandbox.read("foto.jpg"));
    sandbox.run(0, &format!("{go_back} --yes"));
    assert_ne!(sandbox.dump("d")["sirens"][0]["name"], "Rathaus");
}

#[test]
fn an_erased_name_stays_erased_after_a_total_loss() {
    let sandbox = Sandbox::with("by");
    sandbox.run(0, r#"edit d pager P-0001 --set {"holder":"Musterfrau"}"#);
    let without_name = backups(&sandbox, "d").remove(0);
    sandbox.run(0, "pack d -o p --with-holders");
    sandbox.run(0, "erase-holder d Musterfrau --yes");
    sandbox.write("d", [0; 5000]);
    sandbox
        .run(0, &format!("backups d --yes --go-back-to {without_name}"))
        .says("Nothing could be saved");
    sandbox.run(0, "merge d p --prefer theirs");
    assert!(!String::from_utf8_lossy(&sandbox.read("d")).contains("Musterfrau"));
}

#[test]
fn sound_parts_are_saved_without_a_backup_and_no_siren_turns_ready() {
    let sandbox = Sandbox::with("by");
    sandbox.run(0, RENAME);
    sandbox.run(0, "confirm d AD-01 --ticked-off");
    sandbox.run(
        0,
        "faults d --open AD-01 --note Motorschaden --does-not-sound",
    );
    fs::remove_dir_all(sandbox.path("home")).unwrap();
    let before = sandbox.dump("d");
    sandbox
        .run(1, "backups d --salvage --yes")
        .says("not damaged");
    flip_in(&sandbox, "Motorschaden");
    let damaged = sandbox.read("d");
    sandbox.run(2, "dump d").says("--salvage");
    sandbox.run(0, "backups d").says("--salvage");
    sandbox.run(2, "backups d --go-back-to d").says("--salvage");
    sandbox
        .run(1, "backups d --salvage")
        .says("AD-01, entries lost: 1");
    assert_eq!(sandbox.read("d"), damaged);
    sandbox
        .run(0, "backups d --salvage --yes")
        .says("d.damaged-");
    assert_eq!(sandbox.dump("d"), before);
    assert_eq!(
        sandbox.json(0, "runs d AD-01")["runs"]
            .as_array()
            .unwrap()
            .len(),
        1
    );
    sandbox
        .run(1, "readiness d AD-01 --json")
        .says("entries-lost");
    sandbox.run(0, "undo d");
}

#[test]
fn a_table_that_is_lost_without_a_backup_is_named_and_a_package_brings_it_back() {
    let sandbox = Sandbox::with("by");
    sandbox.run(0, r#"edit d pager P-0001 --set {"model":"Mustermelder"}"#);
    sandbox.run(0, "pack d -o p");
    sandbox.run(0, "merge field p");
    let (before, sound) = (sandbox.dump("field"), sandbox.read("field"));
    fs::remove_dir_all(sandbox.path("home")).unwrap();
    sandbox.write("d", &sound);
    flip_in(&sandbox, "Mustermelder");
    sandbox
        .run(0, "backups d --salvage --yes")
        .says("“Pager” are lost")
        .says("First ask your colleagues");
    assert_eq!(sandbox.dump("d")["sirens"], before["sirens"]);
    sandbox.run(0, "merge d p");
    assert_eq!(sandbox.dump("d"), before);

    sandbox.write("headless", [&[0; 512], &sound[512..]].concat());
    sandbox
        .run(0, "backups headless --salvage --yes")
        .says("Nothing is missing");
    sandbox.write("letter", "Sehr geehrte Damen und Herren");
    sandbox
        .run(1, "backups letter --salvage --yes")
        .says("Nothing can be saved");
}

#[test]
fn a_file_beyond_recognition_is_called_damaged_where_it_has_backups() {
    let sandbox = Sandbox::with("by");
    let before = sandbox.dump("d");
    sandbox.run(0, RENAME);
    let (backup, sound) = (backups(&sandbox, "d").remove(0), sandbox.read("d"));
    for content in [[&[0; 512], &sound[512..]].concat(), Vec::new()] {
        sandbox.write("d", content);
        sandbox
            .run(2, "dump d")
            .says("is damaged")
            .says("--go-back-to");
    }
    sandbox
        .run(1, &format!("backups typo --go-back-to {backup}"))
        .says("typo does not exist");
    sandbox.write("empty", "");
    sandbox.run(0, &format!("backups empty --yes --go-back-to {backup}"));
    assert_eq!(sandbox.dump("empty"), before);
}
