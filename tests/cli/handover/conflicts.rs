//! What two copies did differently, and how it is decided.

use serde_json::{Value, json};

use crate::support::Sandbox;

/// The office's copy `d`, and the field's copy `f`.
fn two_copies() -> Sandbox {
    let sandbox = Sandbox::with("by");
    sandbox.run(0, "pack d -o p");
    sandbox.run(0, "merge f p");
    sandbox
}

fn siren(sandbox: &Sandbox, file: &str, id: &str) -> Value {
    let plan = sandbox.dump(file);
    let mut sirens = plan["sirens"].as_array().unwrap().iter();
    sirens.find(|siren| siren["id"] == id).cloned().into()
}

fn runs(sandbox: &Sandbox, file: &str, id: &str) -> usize {
    let listed = sandbox.json(0, &format!("runs {file} {id}"));
    listed["runs"].as_array().unwrap().len()
}

/// Both have added an AD-02. The school has been confirmed once, and the yard twice.
fn two_sirens_with_one_id() -> Sandbox {
    let sandbox = two_copies();
    let common = r#""id":"AD-02","parameter_set":"Standard","areas":["Landkreis","A-Dorf"]"#;
    let school = r#""name":"Schule","issi":1300002,"kind":"electronic""#;
    let yard = r#""name":"Bauhof","issi":1300003,"kind":"motor","mowas":true"#;
    sandbox.run(0, &format!("add d siren {{{common},{school}}}"));
    sandbox.run(0, &format!("add f siren {{{common},{yard}}}"));
    for file in ["d", "f", "f"] {
        sandbox.run(0, &format!("confirm {file} AD-02 --ticked-off"));
    }
    sandbox.run(0, "pack f -o p");
    sandbox
}

#[track_caller]
fn assert_sirens(sandbox: &Sandbox, file: &str, school: &str, yard: &str) {
    let found = siren(sandbox, file, school);
    assert_eq!(
        [&found["name"], &found["kind"], &found["mowas"]],
        [&json!("Schule"), &json!("electronic"), &json!(null)]
    );
    assert_eq!(siren(sandbox, file, yard)["name"], "Bauhof");
    assert_eq!(
        [runs(sandbox, file, school), runs(sandbox, file, yard)],
        [1, 2]
    );
}

#[test]
fn two_sirens_with_one_id_stay_two_and_each_keeps_its_evidence() {
    let sandbox = two_sirens_with_one_id();
    let refused = sandbox.json(1, "merge d p");
    assert_eq!(refused["conflicts"].as_array().unwrap().len(), 1);
    sandbox
        .run(1, "merge d p")
        .says("“AD-02” was added on both sides")
        .says("“Schule” here, “Bauhof” in the package")
        .says("AD-03");

    sandbox.run(0, "merge d p --prefer theirs");
    assert_sirens(&sandbox, "d", "AD-03", "AD-02");
    sandbox.run(0, "undo d");
    assert_eq!(siren(&sandbox, "d", "AD-02")["name"], "Schule");
    assert_eq!(runs(&sandbox, "d", "AD-02"), 1);
    sandbox.run(0, "redo d");
    assert_sirens(&sandbox, "d", "AD-03", "AD-02");
    sandbox.run(0, "undo d");

    sandbox
        .run(1, "merge d p --renumber AD-02=AD-01")
        .says("in use");
    sandbox.run(0, "merge d p --renumber AD-02=AD-07");
    assert_sirens(&sandbox, "d", "AD-02", "AD-07");
    sandbox.run(0, "pack d -o p");
    sandbox.run(0, "merge f p");
    assert_sirens(&sandbox, "f", "AD-02", "AD-07");
}

fn two_issis() -> Sandbox {
    let sandbox = two_copies();
    for (file, user, issi) in [("d", "Amt", 1_300_011), ("f", "Errichter", 1_300_022)] {
        sandbox.write("home/settings.json", json!({ "user": user }).to_string());
        sandbox.run(
            0,
            &format!(r#"edit {file} siren AD-01 --set {{"issi":{issi}}}"#),
        );
    }
    sandbox.run(0, "pack f -o p --siren AD-01");
    sandbox
}

#[test]
fn a_conflict_names_record_field_values_and_authors() {
    let sandbox = two_issis();
    sandbox
        .run(1, "merge d p")
        .says("Siren “AD-01” was changed on both sides")
        .says("ISSI: 1300011 here, 1300022 in the package")
        .says("Changed here by Amt on ")
        .says("in the package by Errichter on ");
    let conflict = &sandbox.json(1, "merge d p")["conflicts"][0];
    let history = sandbox.json(0, "history f");
    assert_eq!(conflict["their_author"]["at"], history["changes"][0]["at"]);
}

#[test]
fn undo_takes_back_a_merge_that_changed_nothing() {
    let sandbox = two_issis();
    sandbox.run(0, "merge d p --prefer mine");
    sandbox.run(0, "merge d p");
    sandbox.run(0, "undo d").says("Package p merged");
    assert_eq!(siren(&sandbox, "d", "AD-01")["issi"], 1_300_011);
    sandbox.run(0, "merge d p --prefer theirs");
    assert_eq!(siren(&sandbox, "d", "AD-01")["issi"], 1_300_022);
}
