//! Backups follow their district, share its photos, and bring back a damaged file.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::{Sandbox, repository};

const RENAME: &str = r#"siren AD-01 --set {"name":"Rathaus"}"#;

pub fn backups(sandbox: &Sandbox, file: &str) -> Vec<String> {
    let listed = sandbox.json(0, &format!("backups {file}"));
    let backups = listed["backups"].as_array().unwrap().iter();
    backups
        .map(|backup| backup["path"].as_str().unwrap().to_owned())
        .collect()
}

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        match entry.unwrap().path() {
            path if path.is_dir() => files.extend(files_in(&path)),
            path => files.push(path),
        }
    }
    files
}

pub fn files_holding(folder: &Path, words: &str) -> usize {
    let contents = files_in(folder)
        .into_iter()
        .map(|path| fs::read(path).unwrap());
    contents
        .filter(|content| String::from_utf8_lossy(content).contains(words))
        .count()
}

pub fn rename(sandbox: &Sandbox, from: &str, to: &str) {
    fs::rename(sandbox.path(from), sandbox.path(to)).unwrap();
}

/// Makes the ISSI 1300001 of AD-01 into 1300003.
fn flip_the_issi(sandbox: &Sandbox, file: &str) {
    let mut bytes = sandbox.read(file);
    let position = bytes.windows(3).position(|found| found == b"\x13\xD6\x21");
    bytes[position.unwrap() + 2] = 0x23;
    sandbox.write(file, bytes);
}

#[test]
fn backups_follow_a_move_and_not_a_copy() {
    let sandbox = Sandbox::with("by");
    let before = sandbox.dump("d");
    sandbox.run(0, &format!("edit d {RENAME}"));
    let made = backups(&sandbox, "d");
    sandbox.write("copy", sandbox.read("d"));
    assert_eq!(backups(&sandbox, "copy"), [""; 0]);

    rename(&sandbox, "d", "moved");
    assert_eq!(backups(&sandbox, "moved"), made);
    sandbox.run(0, &format!("backups moved --yes --go-back-to {}", made[0]));
    assert_eq!(sandbox.dump("moved"), before);
}

#[test]
fn another_district_at_the_same_path_gets_its_own() {
    let sandbox = Sandbox::with("by");
    sandbox.run(0, &format!("edit d {RENAME}"));
    let of_the_first = backups(&sandbox, "d");
    fs::remove_file(sandbox.path("d")).unwrap();
    sandbox.run(0, "load d examples/nw.json");
    let before = sandbox.dump("d");
    sandbox.run(0, r#"edit d siren E-001 --set {"name":"Markt"}"#);
    let listed = backups(&sandbox, "d");
    assert_eq!(listed.len(), 1);
    assert_eq!(sandbox.dump(&listed[0]), before);
    sandbox
        .run(
            2,
            &format!("backups d --yes --go-back-to {}", of_the_first[0]),
        )
        .says("another district");
}

#[test]
fn backups_of_release_1_are_found_by_their_district() {
    let sandbox = Sandbox::new();
    let released = fs::read(repository("tests/samples/district-1.alarmwart")).unwrap();
    let old = "home/backups/elsewhere-0123abcd/routine-1700000000000000.alarmwart";
    fs::create_dir_all(sandbox.path(old).parent().unwrap()).unwrap();
    sandbox.write(old, &released);
    sandbox.write("d", &released);
    let before = sandbox.dump("d");
    sandbox.run(0, "load other examples/by.json");
    assert_eq!(backups(&sandbox, "other"), [""; 0]);
    assert_eq!(
        backups(&sandbox, "d"),
        [sandbox.path(old).to_str().unwrap()]
    );
    sandbox.run(0, &format!("edit d {RENAME}"));
    sandbox.run(0, &format!("backups d --yes --go-back-to {old}"));
    assert_eq!(sandbox.dump("d"), before);
}

#[test]
fn an_erased_name_leaves_every_backup_after_a_move() {
    let sandbox = Sandbox::with("by");
    let person = r#"{"holder":"Musterfrau","kept_columns":{"Telefon":"Muster-0815"}}"#;
    sandbox.run(0, &format!("edit d pager P-0001 --set {person}"));
    sandbox.run(
        0,
        r#"edit d pager P-0002 --set {"kept_columns":{"Vorher":"Musterfrau"}}"#,
    );
    fs::create_dir(sandbox.path("drive")).unwrap();
    sandbox.run(0, "backups d --second-folder drive");
    rename(&sandbox, "d", "moved");

    rename(&sandbox, "drive", "unplugged");
    sandbox
        .run(1, "erase-holder moved Musterfrau --yes")
        .says("cannot be reached");
    rename(&sandbox, "unplugged", "drive");
    assert_eq!(files_holding(&sandbox.path("drive"), "Musterfrau"), 1);
    sandbox.run(0, "erase-holder moved Musterfrau --yes");
    for words in ["Musterfrau", "Muster-0815"] {
        assert_eq!(files_holding(&sandbox.path("home"), words), 0);
        assert_eq!(files_holding(&sandbox.path("drive"), words), 0);
        assert!(!String::from_utf8_lossy(&sandbox.read("moved")).contains(words));
    }
}

/// The district `d` with a photo, and that photo's id.
pub fn with_photo() -> (Sandbox, String) {
    let sandbox = Sandbox::with("by");
    sandbox.write("foto.jpg", "Pixel einer Sirene");
    let site = sandbox.json(0, "site d AD-01 --attach foto.jpg");
    let id = site["attachments"].as_object().unwrap().keys().next();
    (sandbox, id.unwrap().clone())
}

#[track_caller]
fn assert_photo_is_in_the_file(sandbox: &Sandbox, id: &str) {
    fs::remove_dir_all(sandbox.path("home")).unwrap();
    sandbox.run(0, &format!("site d AD-01 --extract {id}=out.jpg"));
    assert_eq!(sandbox.read("out.jpg"), sandbox.read("foto.jpg"));
}

#[test]
fn backups_share_a_photo_and_bring_it_back_to_a_damaged_file() {
    let (sandbox, id) = with_photo();
    sandbox.run(0, "pack d -o p");
    sandbox.run(0, "merge f p");
    fs::remove_dir_all(sandbox.path("home")).unwrap();
    for name in ["Eins", "Zwei", "Drei"] {
        sandbox.run(
            0,
            &format!(r#"edit f siren AD-01 --set {{"name":"{name}"}}"#),
        );
        sandbox.run(0, "pack f -o p");
        sandbox.run(0, "merge d p");
    }
    assert_eq!(
        files_holding(&sandbox.path("home"), "Pixel einer Sirene"),
        1
    );

    sandbox.run(0, "confirm d AD-01 --ticked-off");
    flip_the_issi(&sandbox, "d");
    sandbox.run(2, "dump d").says("damaged").says("backups");
    let newest = &backups(&sandbox, "d")[0];
    sandbox
        .run(0, &format!("backups d --yes --go-back-to {newest}"))
        .says("d.damaged-");
    let siren = &sandbox.dump("d")["sirens"][0];
    assert_eq!(siren["name"], "Drei", "comes from the history");
    assert_eq!(siren["issi"], 1_300_001);
    let runs = sandbox.json(0, "runs d AD-01");
    assert_eq!(runs["runs"].as_array().unwrap().len(), 1, "was salvaged");
    assert_photo_is_in_the_file(&sandbox, &id);
}

#[test]
fn the_second_folder_outlasts_the_computer() {
    let (sandbox, id) = with_photo();
    sandbox
        .run(2, "backups d --second-folder drive")
        .says("cannot be reached");
    fs::create_dir(sandbox.path("drive")).unwrap();
    sandbox.run(0, "backups d --second-folder drive");
    let before = sandbox.dump("d");
    let listed = backups(&sandbox, "d");
    let on_drive = listed.iter().find(|path| path.contains("/drive/")).unwrap();

    fs::remove_dir_all(sandbox.path("home")).unwrap();
    fs::remove_file(sandbox.path("d")).unwrap();
    sandbox.run(0, &format!("backups d --yes --go-back-to {on_drive}"));
    assert_eq!(sandbox.dump("d"), before);
    assert_photo_is_in_the_file(&sandbox, &id);
}

#[test]
fn a_file_that_is_beyond_recognition_still_has_its_backups() {
    let sandbox = Sandbox::with("by");
    let before = sandbox.dump("d");
    sandbox.run(0, &format!("edit d {RENAME}"));
    sandbox.write("d", [0; 5000]);
    let backup = &backups(&sandbox, "d")[0];
    sandbox
        .run(0, &format!("backups d --yes --go-back-to {backup}"))
        .says("are now missing");
    assert_eq!(sandbox.dump("d"), before);

    sandbox.write("letter.txt", "Sehr geehrte Damen und Herren");
    sandbox.run(
        2,
        &format!("backups letter.txt --yes --go-back-to {backup}"),
    );
}
