//! What an edit refuses or warns of, and in which words.
#![cfg(test)]

use std::collections::BTreeSet;

use alarmwart_app::operation::pager_life;
use alarmwart_app::planning::bulk::{self, BulkEdit};
use alarmwart_app::planning::records;
use alarmwart_app::{OpenDistrict, demo, files};
use alarmwart_core::plan::{PagerStatus, Plan, Record, RecordKey};
use alarmwart_core::scheme::State;
use alarmwart_core::text::{Argument, Explain, Language, Text};
use alarmwart_core::types::{Issi, Name};
use serde_json::{Value, json};
use tempfile::TempDir;

fn demo(folder: &TempDir) -> OpenDistrict {
    demo::create(&folder.path().join("d"), State::Bavaria, Some(2), Some(4)).unwrap()
}

#[test]
fn a_lost_pager_stays_lost_until_it_is_found() {
    let folder = TempDir::new().unwrap();
    let district = demo(&folder);
    let [lost, spare]: [Name; 2] = ["P-0001", "P-0002"].map(|id| id.parse().unwrap());
    let status = || district.plan().unwrap().pagers.get(&lost).unwrap().status;
    let record = |loss: Value| {
        let key = RecordKey::Pager(lost.clone());
        records::edit(&district, &[key], &json!({ "losses": [loss] })).unwrap();
    };
    record(json!({ "item": "device", "lost_on": "2026-01-02" }));
    pager_life::take_back(&district, &spare, false).unwrap();
    pager_life::replace(&district, &lost, &spare, false, PagerStatus::InRepair).unwrap();
    assert_eq!(status(), PagerStatus::Lost);
    let refusal = pager_life::take_back(&district, &lost, false).unwrap_err();
    assert_eq!(refusal.text.id, "pager-is-lost");

    record(json!({ "item": "device", "lost_on": "2026-01-02", "recovered_on": "2026-01-05" }));
    assert_eq!(status(), PagerStatus::Spare);
}

#[test]
fn a_swap_warns_of_an_issi_that_somebody_has() {
    let folder = TempDir::new().unwrap();
    let district = demo(&folder);
    let plan = district.plan().unwrap();
    let old = plan.senders.iter().next().unwrap().issi;
    let warnings = |new: Issi| {
        let effect = bulk::preview(&district, &BulkEdit::SwapIssi { old, new }).unwrap();
        Vec::from_iter(effect.warnings.into_iter().map(|warning| warning.id))
    };
    let of_siren = plan.sirens.iter().find_map(|siren| siren.issi).unwrap();
    let of_pager = plan.pagers.iter().find_map(|pager| pager.issi).unwrap();
    let of_mowas = plan.mowas_senders()[0];
    assert_eq!(warnings(of_siren), ["swap-onto-device"]);
    assert_eq!(warnings(of_pager), ["swap-onto-device"]);
    assert_eq!(
        warnings(of_mowas),
        ["swap-onto-sender", "swap-deletes-sender"]
    );
    assert!(warnings(Issi::of::<5_555_555>()).is_empty());
}

/// Returns the message as the window has it: a twin whose id ends in `-in-window` takes its place.
fn in_window(text: &Text) -> Text {
    let twin = Text::new(format!("{}-in-window", text.id));
    let has_twin = twin.render(Language::German) != twin.id;
    let mut shown = if has_twin {
        twin
    } else {
        Text::new(text.id.clone())
    };
    for (name, argument) in &text.args {
        let argument = match argument {
            Argument::Text(inner) => Argument::Text(in_window(inner)),
            other => other.clone(),
        };
        shown.args.insert(name.clone(), argument);
    }
    shown
}

/// Returns the JSON pointer of every value within `value`.
fn pointers(value: &Value, above: &str) -> Vec<String> {
    let inner: Vec<(String, &Value)> = match value {
        Value::Object(fields) => Vec::from_iter(fields.iter().map(|(name, v)| (name.clone(), v))),
        Value::Array(items) => Vec::from_iter(items.first().map(|item| ("0".to_owned(), item))),
        _ => Vec::new(),
    };
    let mut all = Vec::new();
    for (step, value) in inner {
        let pointer = format!("{above}/{step}");
        all.extend(pointers(value, &pointer));
        all.push(pointer);
    }
    all
}

/// Returns the record's fields with one of them left out, and with each kind of wrong value in it.
fn spoiled(fields: &Value, pointer: &str) -> Vec<Value> {
    let (parent, name) = pointer.rsplit_once('/').unwrap();
    let mut without = fields.clone();
    if let Some(Value::Object(parent)) = without.pointer_mut(parent) {
        parent.remove(name);
    }
    let mut all = vec![without];
    let wrong = json!([null, "", "Ü", -75.5, -1, 99_999_999_999_u64, true, [], {}]);
    for value in wrong.as_array().unwrap() {
        let mut with = fields.clone();
        *with.pointer_mut(pointer).unwrap() = value.clone();
        all.push(with);
    }
    all
}

#[test]
fn whatever_a_form_sends_is_refused_in_german() {
    let plan = Plan::from_json(include_str!("../../../tests/samples/every-field.json")).unwrap();
    let english =
        "the is not of a invalid expected missing true false null struct map i16 u8 u16 u32";
    let mut refusals = BTreeSet::new();
    // No form edits these two.
    let records = plan
        .records()
        .filter(|record| !matches!(record, Record::Boundary(_) | Record::Waiver(_)));
    for record in records {
        let fields = Value::from(record.to_fields());
        for pointer in pointers(&fields, "") {
            for spoiled in spoiled(&fields, &pointer) {
                let refusal = Record::from_fields(record.kind(), spoiled).err();
                let shown = refusal.map(|refusal| in_window(&refusal.text()));
                // A code comes from a menu, which offers only the known ones.
                let shown = shown.filter(|shown| shown.id != "value-unknown-code");
                refusals.extend(shown.map(|shown| shown.render(Language::German)));
            }
        }
    }
    assert!(refusals.contains("Die Angabe „Kennung“ fehlt."));
    refusals.retain(|refusal| {
        let mut words = refusal.split(|letter: char| !letter.is_alphanumeric());
        let mut quoted = refusal.split('„').skip(1);
        words.any(|word| english.split(' ').any(|english| english == word))
            || quoted.any(|words| words.starts_with(|letter: char| letter.is_ascii_lowercase()))
    });
    assert_eq!(refusals, BTreeSet::new());
}

#[test]
fn the_systems_errors_are_told_in_german() {
    let folder = TempDir::new().unwrap();
    let in_missing_folder = files::write(&folder.path().join("no/list.csv"), b"").unwrap_err();
    let words = in_missing_folder.text.render(Language::German);
    assert!(
        words.ends_with("Der Ordner oder die Datei ist nicht vorhanden."),
        "{words}"
    );
    let words = files::read(folder.path(), 1)
        .unwrap_err()
        .text
        .render(Language::German);
    assert!(
        words.ends_with("Das ist ein Ordner und keine Datei."),
        "{words}"
    );
}
