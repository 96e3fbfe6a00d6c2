//! Passwords, erasing, going back and forgetting.

use std::fs;
use std::time::Duration;

use serde_json::json;

use super::backups::{backups, files_holding, rename, with_photo};
use crate::support::{Sandbox, repository};

/// Runs the command with the password in this file.
#[track_caller]
fn unlocked(sandbox: &Sandbox, code: i32, password: &str, words: &str) -> String {
    let program = env!("CARGO_BIN_EXE_alarmwart");
    let said = sandbox.tool(
        code,
        "env",
        &format!("ALARMWART_PASSWORD_FILE={password} {program} {words}"),
    );
    said.out + &said.err
}

/// The sandbox links to the examples, which hold the same names.
fn traces(sandbox: &Sandbox, words: &str) -> usize {
    files_holding(&sandbox.path(""), words) - files_holding(&sandbox.path("examples"), words)
}

fn set(sandbox: &Sandbox, record: &str, fields: serde_json::Value) {
    sandbox.run(0, &format!("edit {record} --set {fields}"));
}

#[test]
fn a_password_covers_the_file_and_all_earlier_backups() {
    let (sandbox, id) = with_photo();
    fs::create_dir(sandbox.path("drive")).unwrap();
    sandbox.run(0, "backups d --second-folder drive");
    let (before, backup) = (
        sandbox.run(0, "dump d").out,
        backups(&sandbox, "d").remove(0),
    );
    sandbox.write("one", "Kennwort'ä\n");
    sandbox.write("two", "anderes");
    sandbox.run(0, "protect d --new-password-file one");
    assert_eq!(
        (traces(&sandbox, "A-Dorf"), traces(&sandbox, "Pixel einer")),
        (0, 1)
    );
    sandbox.run(2, "dump d").says("ALARMWART_PASSWORD_FILE");
    assert!(unlocked(&sandbox, 2, "two", "dump d").contains("is wrong"));
    assert!(unlocked(&sandbox, 2, "one", "pack d -o p").contains("needs a password"));
    unlocked(
        &sandbox,
        2,
        "one",
        &format!("pack {backup} -o d --no-password"),
    );

    sandbox.write("stock.py", "import sqlcipher3\nfile = sqlcipher3.connect('d')\nfile.execute(\"PRAGMA key = 'Kennwort''ä'\")\nprint(file.execute('SELECT issi FROM siren').fetchall())");
    sandbox
        .tool(0, &repository(".tools/venv/bin/python"), "stock.py")
        .says("1300001");

    unlocked(&sandbox, 0, "one", "protect d --new-password-file two");
    assert_eq!(
        unlocked(&sandbox, 0, "two", &format!("dump {backup}")),
        before
    );
    let mut bytes = sandbox.read("d");
    bytes[200] ^= 1;
    sandbox.write("d", bytes);
    assert!(unlocked(&sandbox, 2, "two", "dump d").contains("damaged"));
    unlocked(
        &sandbox,
        0,
        "two",
        &format!("backups d --yes --go-back-to {backup}"),
    );
    assert_eq!(traces(&sandbox, "A-Dorf"), 0);
    unlocked(&sandbox, 0, "two", "protect d --remove");
    assert_eq!(sandbox.run(0, &format!("dump {backup}")).out, before);
    sandbox.run(0, &format!("site d AD-01 --extract {id}=out.jpg"));
    assert_eq!(sandbox.read("out.jpg"), sandbox.read("foto.jpg"));
}

#[test]
fn a_kill_leaves_the_old_password_or_the_new() {
    let sandbox = Sandbox::with("by");
    set(&sandbox, "d siren AD-01", json!({ "name": "Rathaus" }));
    let before = sandbox.run(0, "dump d").out;
    sandbox.write("word", "Kennwort");
    let program = env!("CARGO_BIN_EXE_alarmwart");
    for turn in 0..8 {
        let change = ["--new-password-file word", "--remove"][turn % 2];
        let running = sandbox.start(
            "env",
            &format!("ALARMWART_PASSWORD_FILE=word {program} protect d {change}"),
        );
        std::thread::sleep(Duration::from_millis(150 + 90 * turn as u64));
        drop(running);
        assert_eq!(unlocked(&sandbox, 0, "word", "dump d"), before);
    }
    unlocked(&sandbox, 0, "word", "protect d --new-password-file word");
    assert_eq!(traces(&sandbox, "Rathaus") + traces(&sandbox, "A-Dorf"), 0);
}

#[test]
fn erasing_spares_namesakes_and_a_merge_does_not_undo_it() {
    let sandbox = Sandbox::with("by");
    for pager in ["d pager P-0001", "d pager P-0002"] {
        set(&sandbox, pager, json!({ "holder": "Huber" }));
    }
    set(
        &sandbox,
        "d pager P-0002",
        json!({ "unit": "FF-Nord", "kept_columns": { "Telefon": "0815" } }),
    );
    sandbox
        .run(1, "erase-holder d Huber")
        .says("P-0001")
        .says("Pager “P-0002” (FF-Nord), Plan, Holder: “Huber”")
        .says("Telefon (goes with the holder): “0815”");
    sandbox
        .run(2, "erase-holder d Huber --pager P-0009 --yes")
        .says("P-0009");
    sandbox
        .run(2, "erase-text d Huber --siren AD-09 --yes")
        .says("AD-09");
    let erased = sandbox.json(0, "erase-holder d Huber --pager P-0001 --yes");
    assert_eq!(erased["stays"][0]["record"]["key"], "P-0002");
    assert_eq!(erased["stays"][1], json!(null));
    let pagers = &sandbox.dump("d")["pagers"];
    assert_eq!(
        json!([pagers[0]["holder"], pagers[1]["holder"]]),
        json!([null, "Huber"])
    );

    sandbox.run(0, "confirm d AD-01 --ticked-off");
    set(
        &sandbox,
        "d siren AD-01",
        json!({ "site": { "remarks": "Schlüssel:Öztürk" } }),
    );
    sandbox.run(0, "service d AD-01 --on 2026-01-05 --note mit:ÖZTÜRK");
    sandbox.run(0, "pack d -o p");
    sandbox.run(0, "merge field p");
    set(
        &sandbox,
        "field siren AD-01",
        json!({ "site": { "remarks": "Öztürk,hinten" } }),
    );
    sandbox.run(0, "pack field -o p");
    sandbox.run(0, "forget field --yes");
    let proof = sandbox.json(1, "proof d AD-01");
    sandbox
        .run(0, "erase-text d o\u{308}ztürk --yes")
        .says("Entry, Note: “mit:ÖZTÜRK”");
    for words in ["--dry-run --json", "--prefer theirs"] {
        let said = sandbox
            .command("alarmwart", &format!("merge d p {words}"))
            .output()
            .unwrap();
        let said = String::from_utf8([said.stdout, said.stderr].concat()).unwrap();
        assert!(
            said.contains("[…],hinten") && !said.contains("ztürk"),
            "{said}"
        );
    }
    assert_eq!(
        sandbox.dump("d")["sirens"][0]["site"]["remarks"],
        "[…],hinten"
    );
    assert_eq!(traces(&sandbox, "ztürk") + traces(&sandbox, "ZTÜRK"), 0);
    assert_eq!(sandbox.json(1, "proof d AD-01"), proof);
}

#[test]
fn the_backup_for_an_earlier_release_keeps_its_format() {
    for format in [1, 2] {
        let sandbox = Sandbox::new();
        let released = repository(&format!("tests/samples/district-{format}.alarmwart"));
        sandbox.write("d", fs::read(released).unwrap());
        let dispatch = sandbox.dump("d")["district"]["dispatch_centre"].clone();
        let word = dispatch.as_str().unwrap().split(' ').next_back().unwrap();
        sandbox.run(0, &format!("erase-text d {word} --yes"));
        let all = backups(&sandbox, "d");
        let old = all.iter().find(|path| path.contains("migration-")).unwrap();
        assert_eq!(fs::read(old).unwrap()[63], format);
        assert_eq!(sandbox.dump(old), sandbox.dump("d"));
        assert_ne!(sandbox.dump(old)["district"]["dispatch_centre"], dispatch);
    }
}

#[test]
fn photos_stay_when_going_back_and_can_be_erased_once_removed() {
    let (sandbox, id) = with_photo();
    let backup = backups(&sandbox, "d").remove(0);
    sandbox.run(0, "confirm d AD-01 --ticked-off");
    sandbox.run(0, "delete d siren AD-01");
    let preview = sandbox.json(0, &format!("backups d --go-back-to {backup} --dry-run"));
    assert_eq!(preview["steps"].as_array().unwrap().len(), 2);
    sandbox.run(0, &format!("backups d --go-back-to {backup} --yes"));
    assert!(sandbox.dump("d")["sirens"][0]["site"]["attachments"][&id].is_object());
    assert_eq!(
        sandbox.json(0, "runs d AD-01")["runs"]
            .as_array()
            .unwrap()
            .len(),
        1
    );
    sandbox.run(1, &format!("erase-attachment d {id} --yes"));
    sandbox.run(0, "undo d").says("Went back");
    sandbox.run(0, "erase-attachment d").says("foto.jpg");
    sandbox.run(0, &format!("erase-attachment d {id} --yes"));
    assert_eq!(
        (
            traces(&sandbox, "Pixel einer"),
            traces(&sandbox, "foto.jpg")
        ),
        (1, 0)
    );
}

#[test]
fn a_holder_that_the_package_left_out_was_not_handed_over() {
    let sandbox = Sandbox::new();
    sandbox.run(0, "demo d --sirens 1 --pagers 23");
    set(
        &sandbox,
        "d pager P-0001",
        json!({ "holder": "Musterfrau" }),
    );
    sandbox.run(0, "pack d -o p");
    sandbox.run(1, "forget d").says("P-0001");
    sandbox.run(0, "pack d -o p --with-holders");
    sandbox.write("plan.json", sandbox.run(0, "dump d").out);
    sandbox.run(0, "load many plan.json");
    sandbox.run(1, "forget many").says(" more\n");
    assert_eq!(sandbox.json(0, "forget d --yes")["warnings"], json!([]));
}

#[test]
fn an_installer_gets_only_the_chosen_columns_and_is_warned_before_forgetting() {
    let sandbox = Sandbox::with("by");
    let columns = json!({ "Schlüssel": "Musterfrau", "Mast": "Holz" });
    set(
        &sandbox,
        "d siren AD-01",
        json!({ "kept_columns": columns }),
    );
    sandbox
        .run(0, "pack d -o p --siren AD-01 --with-column Mast")
        .says("“Schlüssel” is not in the package.\n")
        .says("has the column “Mast”.\n");
    sandbox.run(0, "merge field p");
    assert_eq!(
        sandbox.dump("field")["sirens"][0]["kept_columns"],
        json!({ "Mast": "Holz" })
    );
    set(&sandbox, "field siren AD-01", json!({ "name": "Bauhof" }));
    sandbox.run(1, "forget field").says("never handed over (1)");
    sandbox.run(0, "pack field -o p --siren AD-01");
    assert!(!sandbox.run(1, "forget field").err.contains("AD-01"));
    set(
        &sandbox,
        "field siren AD-01",
        json!({ "kept_columns": { "Mast": "Stahl" } }),
    );
    sandbox.run(0, "pack field -o other --siren AD-01");
    sandbox
        .run(1, "forget field")
        .says("in no package (1): Siren “AD-01”");
    sandbox.run(0, "pack field -o other --siren AD-01 --with-column Mast");
    sandbox.run(0, "pack field -o other --siren AD-01");
    assert_eq!(sandbox.json(0, "forget field --yes")["warnings"], json!([]));
    assert_eq!(traces(&sandbox, "Bauhof"), 0);
    sandbox.run(0, "merge d p");
    let siren = &sandbox.dump("d")["sirens"][0];
    assert_eq!(
        (&siren["name"], &siren["kept_columns"]),
        (&json!("Bauhof"), &columns)
    );
}

#[test]
fn backups_are_pruned_in_the_order_of_making_and_a_missing_one_is_reported() {
    let sandbox = Sandbox::with("by");
    set(&sandbox, "d siren AD-01", json!({ "name": "Eins" }));
    let first = sandbox.path(&backups(&sandbox, "d")[0]);
    for number in 0..10 {
        let in_2096 = first.with_file_name(format!("routine-400000000000000{number}.alarmwart"));
        fs::copy(&first, in_2096).unwrap();
    }
    fs::remove_file(first).unwrap();
    set(&sandbox, "d siren AD-01", json!({ "name": "Zwei" }));
    let all = backups(&sandbox, "d");
    assert_eq!(
        (all.len(), &sandbox.dump(&all[0])["sirens"][0]["name"]),
        (10, &json!("Eins"))
    );

    sandbox.run(0, "demo large --sirens 12 --pagers 2");
    sandbox.write("plan.json", sandbox.run(0, "dump large").out);
    sandbox.run(0, "load d plan.json");
    assert!(backups(&sandbox, "d")[0].contains("large-"));

    fs::remove_dir_all(sandbox.path("home/backups")).unwrap();
    sandbox.write("home/backups", "in the way");
    sandbox.run(0, "undo d").says("No backup was made");
}

/// The district `d`, whose backups have also gone to the folder `old` and now go to `new`.
fn with_former_folder() -> Sandbox {
    let (sandbox, _) = with_photo();
    set(
        &sandbox,
        "d pager P-0001",
        json!({ "holder": "Musterfrau" }),
    );
    for folder in ["old", "new"] {
        fs::create_dir(sandbox.path(folder)).unwrap();
        sandbox.run(0, &format!("backups d --second-folder {folder}"));
    }
    sandbox.write("one", "das erste lange Kennwort");
    sandbox.write("two", "das zweite lange Kennwort");
    sandbox
}

#[test]
fn a_former_second_folder_is_swept_or_named() {
    let sandbox = with_former_folder();
    rename(&sandbox, "old", "unplugged");
    sandbox
        .run(1, "erase-holder d Musterfrau --yes")
        .says("/old cannot be reached");
    sandbox
        .run(0, "protect d --new-password-file one")
        .says("/old cannot be reached")
        .says("stay unencrypted");
    assert!(unlocked(&sandbox, 1, "one", "forget d").contains("The backups there stay"));
    sandbox.run(0, "load other examples/nw.json");
    assert!(!sandbox.run(0, "forget other --yes").err.contains("/old"));

    rename(&sandbox, "unplugged", "old");
    assert!(unlocked(&sandbox, 0, "one", "backups d").contains("still unencrypted"));
    rename(&sandbox, "d", "moved");
    unlocked(&sandbox, 0, "one", "erase-holder moved Musterfrau --yes");
    let on_old = |words| files_holding(&sandbox.path("old"), words);
    assert_eq!((on_old("A-Dorf"), on_old("Pixel einer")), (0, 0));
    unlocked(&sandbox, 0, "one", "protect moved --remove");
    assert_eq!((on_old("A-Dorf"), on_old("Musterfrau")), (1, 0));

    sandbox.run(1, "backups moved --write-off-folder old");
    rename(&sandbox, "old", "unplugged");
    let said = sandbox.run(1, "forget moved --yes");
    assert_eq!(said.err.matches("The backups there stay").count(), 1);
    let (_, advice) = said.err.split_once("Delete the folder ").unwrap();
    let (folder, _) = advice.split_once(" yourself").unwrap();
    rename(&sandbox, "unplugged", "old");
    assert_eq!(files_holding(folder.as_ref(), ""), on_old(""));
    sandbox.run(0, "forget d --yes");
    assert_eq!(on_old(""), 0);
}

#[test]
fn backups_that_miss_a_change_of_the_password_stay_usable() {
    let sandbox = with_former_folder();
    let all = backups(&sandbox, "d");
    let backup = all.iter().find(|path| path.contains("/new/")).unwrap();
    fs::remove_dir_all(sandbox.path("old/alarmwart-backups")).unwrap();
    sandbox.run(0, "backups d").says("--write-off-folder");
    assert_eq!(
        sandbox.json(0, "backups d --write-off-folder old")["former_folders"],
        json!([])
    );
    assert_eq!(
        sandbox.json(0, "protect d --new-password-file one")["notes"],
        json!([])
    );

    rename(&sandbox, "new", "unplugged");
    let said = unlocked(&sandbox, 0, "one", "protect d --new-password-file two");
    assert!(said.contains("keep their present password"), "{said}");
    rename(&sandbox, "unplugged", "new");
    unlocked(
        &sandbox,
        0,
        "two",
        &format!("backups d --go-back-to {backup} --dry-run"),
    );

    rename(&sandbox, "new", "unplugged");
    assert!(
        unlocked(&sandbox, 0, "two", "protect d --remove").contains("still need their password")
    );
    rename(&sandbox, "unplugged", "new");
    sandbox
        .run(0, "protect d --remove")
        .says("is protected by a password");
    unlocked(&sandbox, 0, "one", "protect d --remove");
    assert_eq!(sandbox.dump(backup), sandbox.dump("d"));
}

#[test]
fn a_terminal_asks_three_times_for_the_password() {
    let sandbox = Sandbox::with("by");
    sandbox.write("short", "x");
    sandbox
        .run(0, "protect d --new-password-file short")
        .says("easy to guess");
    let program = env!("CARGO_BIN_EXE_alarmwart");
    let command = format!("{program} protect d");
    sandbox.write(
        "terminal.sh",
        format!("script -qec '{command}' /dev/null < typed"),
    );
    sandbox.write("typed", "a\nb\nc\nx\n");
    assert_eq!(
        sandbox
            .tool(2, "sh", "terminal.sh")
            .out
            .matches("is wrong")
            .count(),
        3
    );
    sandbox.write("typed", "a\nb\nx\nneu\nnue\nneu\nneu\n");
    let said = sandbox.tool(0, "sh", "terminal.sh");
    said.says("differ").says("protected by the new password");
    assert!(!said.out.contains("0/0"), "an empty bar in {}", said.out);
}

#[test]
fn a_faults_photo_is_erased_and_no_package_brings_it_back() {
    let sandbox = Sandbox::with("by");
    let photo = repository("tests/samples/sideways.jpg");
    sandbox.run(
        0,
        &format!("faults d --open AD-01 --photo {photo} --does-not-sound"),
    );
    sandbox.run(0, "pack d -o p");
    let listed = sandbox.json(0, "erase-attachment d");
    let id = listed["attachments"][0]["id"].as_str().unwrap();
    assert!(traces(&sandbox, "JFIF") > 0);
    sandbox
        .run(2, "erase-attachment d other --yes")
        .says("other");
    fs::create_dir(sandbox.path("drive")).unwrap();
    sandbox.run(0, "backups d --second-folder drive");
    rename(&sandbox, "drive", "unplugged");
    sandbox.run(1, &format!("erase-attachment d {id} --yes"));
    rename(&sandbox, "unplugged", "drive");
    sandbox.run(0, "erase-attachment d").says(id);
    sandbox.run(0, &format!("erase-attachment d {id} --yes"));
    sandbox.run(0, "merge d p");
    fs::remove_file(sandbox.path("p")).unwrap();
    assert_eq!(traces(&sandbox, "JFIF"), 0);
    let faults = sandbox.json(0, "faults d");
    let fault = &faults["faults"][0];
    assert_eq!(
        json!([fault["does_not_sound"], fault["remarks"][0]["photo"]]),
        json!([true, null])
    );
    sandbox.run(0, "pack d -o p");
}

#[test]
fn other_spellings_stay_and_are_listed() {
    let sandbox = Sandbox::with("by");
    let columns = json!({
        "Wart": "Huber,Josef", "Mail": "josef.huber@example.org", "Wer": "Josef,Maier,Huber",
        "Mobil": "0171/555-0123", "Ausland": "+49(171)5550123", "Fest": "0171/555-0124",
    });
    set(
        &sandbox,
        "d siren AD-01",
        json!({ "kept_columns": columns }),
    );
    set(
        &sandbox,
        "d pager P-0001",
        json!({ "holder": "Huber,Josef" }),
    );
    sandbox.write("Josef_Huber.jpg", "Pixel");
    sandbox.run(0, "site d AD-01 --attach Josef_Huber.jpg");
    let before = sandbox.dump("d");
    // The sandbox splits its arguments at plain spaces.
    let said = sandbox.run(1, "erase-text d Josef\u{2009}Huber --yes");
    said.says("“Josef_Huber.jpg”")
        .says("Wart: “Huber,Josef”")
        .says("“josef.huber@example.org”");
    assert!(!said.err.contains("Maier"), "{}", said.err);
    sandbox
        .run(1, "erase-holder d Josef\u{2009}Huber")
        .says("Holder: “Huber,Josef”");
    let said = sandbox.run(1, "erase-text d 0171\u{2009}5550123");
    said.says("“0171/555-0123”").says("“+49(171)5550123”");
    assert!(!said.err.contains("0124"), "{}", said.err);
    sandbox
        .run(1, "erase-text d Niemand")
        .says("Nothing was found");
    assert_eq!(sandbox.dump("d"), before);
}

#[test]
fn the_history_tells_an_undo_and_a_redo_from_their_edit() {
    let sandbox = Sandbox::with("by");
    set(&sandbox, "d siren AD-01", json!({ "name": "Rathaus" }));
    sandbox.run(0, "undo d");
    sandbox.run(0, "redo d");
    let changes = &sandbox.json(0, "history d")["changes"];
    let label = changes[2]["label"].as_str().unwrap();
    assert_eq!(changes[0]["label"], label);
    sandbox
        .run(0, "history d")
        .says(&format!("Undone: {label}"))
        .says(&format!("Redone: {label}"));
}

#[test]
fn a_conflict_with_an_erasure_says_so() {
    let sandbox = Sandbox::new();
    sandbox.run(0, "demo d --sirens 1 --pagers 1");
    sandbox.run(0, "pack d -o p");
    sandbox.run(0, "merge field p");
    set(&sandbox, "field siren S-01", json!({ "name": "Bauhof" }));
    sandbox.run(0, "pack field -o p");
    let plan = sandbox.dump("d");
    let name = plan["sirens"][0]["name"].as_str().unwrap();
    let word = name.split(' ').next().unwrap();
    sandbox.run(0, &format!("erase-text d {word} --siren S-01 --yes"));
    sandbox.run(1, "merge d p").says("Changed here by erasing");
}
