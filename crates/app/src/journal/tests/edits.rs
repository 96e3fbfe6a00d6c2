use alarmwart_core::scheme::State;
use serde_json::from_value;

use super::*;
use crate::demo;
use crate::history;

fn confirm(district: &OpenDistrict, siren: &Siren) {
    confirm_with_serial(district, siren, &Labels::of(siren).serial.unwrap());
}

fn confirm_with_serial(district: &OpenDistrict, siren: &Siren, serial: &str) {
    let planned = district.plan().unwrap().siren_parameters(siren);
    let holds = Some(snapshot(&planned));
    let device = Identity {
        serial: serial.to_owned(),
        ..Identity::default()
    };
    let journal = district.journal().unwrap();
    let context = Context::new(&journal, siren, planned, &labels_of(&device));
    let run = Run {
        holds,
        device: Some(device),
        ..Run::new(
            Purpose::Verify,
            Method::ReadBack,
            Outcome::Verified,
            context,
        )
    };
    district
        .write(|transaction| Ok(transaction.append(&siren.id, &run)?))
        .unwrap();
}

fn demo_district(folder: &TempDir) -> OpenDistrict {
    demo::create(&folder.path().join("d"), State::Bavaria, Some(24), Some(12)).unwrap()
}

fn unconfirmed(district: &OpenDistrict) -> usize {
    district
        .checked()
        .unwrap()
        .findings
        .iter()
        .filter(|finding| finding.rule == "not-programmed")
        .count()
}

#[test]
fn a_siren_is_confirmed_until_an_edit_changes_what_it_must_hold() {
    let folder = TempDir::new().unwrap();
    let district = demo_district(&folder);
    let plan = district.plan().unwrap();
    for (done, siren) in plan.sirens.iter().enumerate() {
        assert_eq!(unconfirmed(&district), 24 - done);
        confirm(&district, siren);
    }
    // The demo has four sirens in each municipality, and one parameter set.
    for (kind, key, patch, outdated) in [
        ("siren", json!("S-01"), json!({ "name": "Schule" }), 0),
        (
            "siren",
            json!("S-01"),
            json!({ "areas": ["Ganzer Landkreis"] }),
            1,
        ),
        ("siren", json!("S-01"), json!({ "id": "S-99" }), 0),
        ("siren", json!("S-01"), json!({ "issi": 1399999 }), 1),
        ("area", json!("Musterdorf"), json!({ "address": 900 }), 4),
        ("area", json!("Musterdorf"), json!({ "name": "Neudorf" }), 0),
        (
            "whitelist",
            json!("Sirenen"),
            json!({ "senders": [1000001] }),
            24,
        ),
        (
            "whitelist",
            json!("Pager"),
            json!({ "senders": [1000001] }),
            0,
        ),
        ("sender", json!(1000002), json!({ "kind": "mowas" }), 24),
        ("group", json!(1111111), json!({ "gssi": 1111112 }), 24),
        (
            "parameter-set",
            json!("Standard"),
            json!({ "lock_time_s": 200 }),
            24,
        ),
    ] {
        records::edit(
            &district,
            &[from_value(json!({ "kind": kind, "key": key })).unwrap()],
            &patch,
        )
        .unwrap();
        assert_eq!(unconfirmed(&district), outdated, "{kind} {key} {patch}");
        history::undo(&district).unwrap();
        assert_eq!(unconfirmed(&district), 0, "{kind} {key} {patch} undone");
    }
}

#[test]
fn a_siren_loses_its_proof_when_its_controller_is_read_at_another() {
    let folder = TempDir::new().unwrap();
    let district = demo_district(&folder);
    let plan = district.plan().unwrap();
    let [first, second] = ["S-01", "S-02"].map(|id| plan.sirens.get(id).unwrap());
    let is_proven = || {
        district
            .checked()
            .unwrap()
            .proven
            .confirmed
            .contains(&first.id)
    };
    confirm(&district, first);
    assert!(is_proven());
    confirm_with_serial(&district, second, &Labels::of(first).serial.unwrap());
    assert!(!is_proven());
}

#[test]
fn evidence_follows_renames_deletions_and_their_undoing_in_an_open_district() {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("d");
    let district = demo::create_in_progress(&path, State::Bavaria, Some(24), Some(12)).unwrap();
    let key = |id: &str| [RecordKey::Siren(id.parse().unwrap())];
    let plan = district.plan().unwrap();
    let [first, second] = ["S-01", "S-02"].map(|id| plan.sirens.get(id).unwrap());
    assert_journal_is_as_if_read_anew(&district);
    confirm_with_serial(&district, second, &Labels::of(first).serial.unwrap());
    assert_journal_is_as_if_read_anew(&district);

    // The second change gives a deleted siren's id, under which it has evidence, to another.
    records::delete(&district, &key("S-02")).unwrap();
    let edits = [
        ("S-03", json!({ "id": "S-02" })),
        ("S-01", json!({ "id": "S-03" })),
        ("S-03", json!({ "issi": 1399999 })),
    ];
    for (id, patch) in &edits {
        records::edit(&district, &key(id), patch).unwrap();
        assert_journal_is_as_if_read_anew(&district);
    }
    for _ in 0..=edits.len() {
        history::undo(&district).unwrap();
        assert_journal_is_as_if_read_anew(&district);
    }
}
