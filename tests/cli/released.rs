//! What a release promised to scripts: every command, flag, exit code and JSON field.
//!
//! `tests/snapshots/release-N.json` holds the answers of release N to the calls in `calls-1.txt` to
//! `calls-N.txt`. Today's program may add fields and list items, but must keep those. To pin a
//! release, raise [`NEWEST_RELEASE`] and run these tests with `PIN_RELEASE` set to its binary.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use serde_json::{Value, json};

use crate::support::{Sandbox, repository};

const NEWEST_RELEASE: u32 = 2;
/// Stands for a value that was not promised: the wording of a message, a time, a random id.
const ANY: &str = "<any>";
/// These are the same in every run of one build on one machine and day, but not beyond.
const LOCAL_FIELDS: &[&str] = &[
    "added_on", "by", "closed", "licence", "notices", "on", "pei", "port", "ports", "source",
    "version", "who",
];

/// Results that were wrong in a release: the start of the call, and the place in its answer.
const CORRECTED: &[(&str, &str)] = &[
    // Checks share their alarms now, and registering with the radio is a check.
    (
        "bench-test d AD-01 --port $PEI --short --dry-run",
        "/json/steps",
    ),
    (
        "bench-test d AD-01 --port $PEI --siren-isolated --short",
        "/json/steps",
    ),
];

#[test]
fn every_released_call_answers_as_it_did() {
    if let Ok(released) = std::env::var("PIN_RELEASE") {
        return pin(&released);
    }
    let answers = answer_all("alarmwart", "en");
    let mut broken = Vec::new();
    for release in 1..=NEWEST_RELEASE {
        let snapshot = snapshot(release);
        let promises = snapshot["calls"].as_array().unwrap();
        assert!(promises.len() <= answers.len());
        for (promised, answer) in promises.iter().zip(&answers) {
            let call = promised["call"].as_str().unwrap();
            for (place, difference) in differences("", promised, answer) {
                if !is_corrected(call, &place) {
                    broken.push(format!("release {release}: {call}: {place}: {difference}"));
                }
            }
        }
    }
    assert!(broken.is_empty(), "{}", broken.join("\n"));
}

#[test]
fn every_released_command_keeps_its_flags() {
    if std::env::var_os("PIN_RELEASE").is_some() {
        return;
    }
    let sandbox = Sandbox::new();
    for release in 1..=NEWEST_RELEASE {
        for (command, promised) in snapshot(release)["flags"].as_object().unwrap() {
            let flags = flags_of(&sandbox, "alarmwart", command);
            for flag in promised.as_array().unwrap() {
                assert!(
                    flags.contains(flag.as_str().unwrap()),
                    "{command} has lost {flag}"
                );
            }
        }
    }
}

fn snapshot_path(release: u32) -> String {
    repository(&format!("tests/snapshots/release-{release}.json"))
}

fn snapshot(release: u32) -> Value {
    serde_json::from_slice(&fs::read(snapshot_path(release)).unwrap()).unwrap()
}

fn is_corrected(call: &str, place: &str) -> bool {
    CORRECTED
        .iter()
        .any(|(start, within)| call.starts_with(start) && place.starts_with(within))
}

/// Each place where `found` lacks something of `promised`, and what it lacks.
fn differences(place: &str, promised: &Value, found: &Value) -> Vec<(String, String)> {
    let mut all = Vec::new();
    match (promised, found) {
        (Value::Object(fields), Value::Object(found_fields)) => {
            for (name, value) in fields {
                let place = format!("{place}/{name}");
                match found_fields.get(name) {
                    Some(found_value) => all.extend(differences(&place, value, found_value)),
                    None => all.push((place, "is gone".to_owned())),
                }
            }
        }
        (Value::Array(items), Value::Array(found_items)) => {
            for item in items {
                let candidates = found_items
                    .iter()
                    .map(|found| differences(place, item, found));
                match candidates.min_by_key(Vec::len) {
                    Some(of_nearest) => all.extend(of_nearest),
                    None => all.push((place.to_owned(), format!("lacks {item}"))),
                }
            }
        }
        _ if promised == ANY || promised == found => {}
        _ => all.push((place.to_owned(), format!("was {promised}, is {found}"))),
    }
    all
}

fn answer_all(program: &str, language: &str) -> Vec<Value> {
    let mut answers = Vec::new();
    for release in 1..=NEWEST_RELEASE {
        let path = repository(&format!("tests/snapshots/calls-{release}.txt"));
        for paragraph in fs::read_to_string(path).unwrap().split("\n\n") {
            if !paragraph.starts_with('#') {
                answers.extend(answer_paragraph(program, language, paragraph));
            }
        }
    }
    answers
}

fn answer_paragraph(program: &str, language: &str, paragraph: &str) -> Vec<Value> {
    let sandbox = Sandbox::new();
    sandbox.link("tests/samples");
    sandbox.write("d", sandbox.read("samples/district-1.alarmwart"));
    sandbox.write("d2", sandbox.read("samples/district-2.alarmwart"));
    sandbox.write("issis.txt", "1000001\n1000003\n");
    sandbox.write("shown.txt", "1111111 18818 Feuer\n1000001\n");
    let mut devices = Vec::new();
    let mut ports = Value::Null;
    let mut answers = Vec::new();
    for call in paragraph.lines() {
        let words = format!("{} --json --lang {language}", call.trim_end_matches(" &"))
            .replace("$PORT", ports["port"].as_str().unwrap_or_default())
            .replace("$PEI", ports["pei"].as_str().unwrap_or_default());
        if call.ends_with('&') {
            let mut device = sandbox.start(program, &words);
            ports = device.document();
            devices.push(device);
            answers.push(json!({ "call": call, "json": ports }));
        } else {
            let output = sandbox.command(program, &words).output().unwrap();
            let document: Value = serde_json::from_slice(&output.stdout).unwrap_or_default();
            answers.push(json!({ "call": call, "exit": output.status.code(), "json": document }));
        }
    }
    answers
}

fn flags_of(sandbox: &Sandbox, program: &str, command: &str) -> BTreeSet<String> {
    let help = sandbox.tool(0, program, &format!("{command} --help")).out;
    let mut flags = BTreeSet::new();
    for line in help.lines() {
        let leading = line.split([' ', ',']).filter(|word| !word.is_empty());
        flags.extend(
            leading
                .take_while(|word| word.starts_with('-'))
                .map(str::to_owned),
        );
    }
    flags
}

/// What differs between a German run and an English one is wording or chance, so it is not
/// promised.
fn pin(program: &str) {
    let mut calls = Value::from(answer_all(program, "en"));
    blank_what_varies(&mut calls, &answer_all(program, "de").into());
    let sandbox = Sandbox::new();
    let mut flags = BTreeMap::new();
    let mut lines = Vec::new();
    for answer in calls.as_array().unwrap() {
        let command = answer["call"].as_str().unwrap().split(' ').next().unwrap();
        flags.insert(command, flags_of(&sandbox, program, command));
        lines.push(answer.to_string());
    }
    let snapshot = format!(
        "{{\"flags\": {},\n\"calls\": [\n{}\n]}}\n",
        json!(flags),
        lines.join(",\n")
    );
    fs::write(snapshot_path(NEWEST_RELEASE), snapshot).unwrap();
}

fn blank_what_varies(value: &mut Value, again: &Value) {
    match value {
        Value::Object(fields) => {
            for (name, field) in fields {
                if LOCAL_FIELDS.contains(&name.as_str()) {
                    *field = ANY.into();
                } else {
                    blank_what_varies(field, &again[name]);
                }
            }
        }
        Value::Array(items) => {
            for (position, item) in items.iter_mut().enumerate() {
                blank_what_varies(item, &again[position]);
            }
        }
        _ if value != again => *value = ANY.into(),
        _ => {}
    }
    // The keys of attachments are random ids.
    if let Value::Object(fields) = value {
        fields.retain(|name, _| again.get(name).is_some());
    }
}
