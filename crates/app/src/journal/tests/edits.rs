use alarmwart_core::scheme::State;
use serde_json::from_value;

use super::*;
use crate::demo;
use crate::history;

fn confirm(district: &OpenDistrict, siren: &Siren) {
    let planned = district.plan().unwrap().siren_parameters(siren);
    let holds = Some(snapshot(&planned));
    let context = Context::new(
        &district.journal().unwrap(),
        siren,
        planned,
        &Labels::default(),
    );
    let run = Run {
        holds,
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

fn unconfirmed(district: &OpenDistrict) -> usize {
    district.check_ahead();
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
    let district =
        demo::create(&folder.path().join("d"), State::Bavaria, Some(24), Some(12)).unwrap();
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
