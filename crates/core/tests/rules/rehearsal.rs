//! The rehearsal claims no more than the plan and the devices show.

use alarmwart_core::plan::RecordKind;
use alarmwart_core::receiver::{Callout, Silence};
use alarmwart_core::rehearsal::{Fleet, TimedCallout};
use serde_json::json;

use crate::support::{Case, by, nw};

/// It reaches the example's siren and both of its pagers.
fn fire_alarm() -> Callout {
    let callout = json!({ "from": 1_000_001, "gssi": 1_111_111, "subs": [18_818] });
    serde_json::from_value(callout).unwrap()
}

/// Each silent device with its reason. The time line must leave out the same ones.
fn silent(case: &Case) -> Vec<(RecordKind, String, Option<Silence>)> {
    let (plan, callout) = (case.plan(), fire_alarm());
    let fleet = Fleet::planned(&plan);
    let (reached, verdicts) = fleet.rehearse(&callout);
    let timeline = fleet.play(&[TimedCallout { at_s: 0, callout }]);
    let in_lanes: usize = timeline.lanes.iter().map(|lane| lane.ids.len()).sum();
    assert_eq!(in_lanes, reached.sirens.len() + reached.pagers.len());

    let mut silent = Vec::new();
    for verdict in verdicts {
        for id in &verdict.ids {
            silent.push((verdict.kind, id.to_string(), verdict.why));
        }
    }
    silent
}

#[test]
fn a_siren_whose_radio_lacks_the_group_stays_silent() {
    let holding = by().set("/sirens/0/radio", json!({ "groups": [1_111_111, 7] }));
    assert_eq!(silent(&holding), []);
    assert!(holding.warntag().passed);

    let lacking = by().set("/sirens/0/radio", json!({ "groups": [7] }));
    let why = Some(Silence::RadioLacksGroup);
    assert_eq!(
        silent(&lacking),
        [(RecordKind::Siren, "AD-01".to_owned(), why)]
    );
    let failures = lacking.warntag().failures;
    assert!(failures[0].problem.to_string().contains("radio lacks"));
}

#[test]
fn a_pager_that_nobody_carries_reaches_nobody() {
    let reasons = [
        ("spare", Silence::PagerSpare),
        ("in-repair", Silence::PagerInRepair),
        ("lost", Silence::PagerLost),
    ];
    for (status, why) in reasons {
        assert_eq!(
            silent(&by().set("/pagers/0/status", status)),
            [(RecordKind::Pager, "P-0001".to_owned(), Some(why))]
        );
    }
}

fn with_fire_siren(case: Case) -> Case {
    let gssi = case.get("/groups/0/gssi");
    let area = json!({
        "name": "Weiler", "level": "locality", "gssi": gssi, "address": 17, "programmes": ["fire"],
    });
    let siren = json!({
        "id": "F-1", "kind": "motor", "parameter_set": "Standard", "areas": ["Weiler"],
    });
    case.push("/areas", area).push("/sirens", siren)
}

#[test]
fn a_fire_siren_takes_no_part_in_the_warntag_except_in_nw() {
    let warntag = with_fire_siren(by()).warntag();
    assert!(warntag.passed);
    assert_eq!(warntag.sirens, 1);
    assert_eq!(json!(warntag.not_taking_part), json!(["F-1"]));

    let marked = with_fire_siren(by()).set("/sirens/1/mowas", true);
    for case in [marked, with_fire_siren(nw())] {
        let warntag = case.warntag();
        assert!(!warntag.passed && warntag.not_taking_part.is_empty());
        assert_eq!(warntag.failures[0].id.as_str(), "F-1");
    }
}

#[test]
fn the_warntag_names_the_analogue_sirens_that_it_does_not_reach() {
    let case = with_fire_siren(by()).set("/sirens/1/triggering", "analogue");
    let warntag = case.set("/sirens/1/mowas", true).warntag();
    assert_eq!(json!(warntag.analogue), json!(["F-1"]));
    assert!(warntag.not_taking_part.is_empty());
}

#[test]
fn a_warntag_in_which_no_siren_takes_part_does_not_pass() {
    let only_fire = with_fire_siren(by()).set("/sirens/0/status", "out-of-service");
    assert!(!only_fire.warntag().passed);
}

#[test]
fn it_says_what_it_rests_on() {
    let plan = with_fire_siren(by()).plan();
    let planned = Fleet::planned(&plan).warntag().basis;
    assert_eq!(
        (planned.held, planned.sirens, planned.proven),
        (false, 2, 0)
    );

    let held = Fleet::holding(&plan, |siren| {
        siren.mowas.then(|| plan.siren_parameters(siren))
    })
    .with_proven(|siren| siren.mowas)
    .footing();
    assert_eq!(
        (held.held, held.sirens, held.known, held.proven),
        (true, 2, 1, 1)
    );
    // A proof alone makes no siren ready.
    assert!(held.text.to_string().contains("ready: 0 of 2"));
}
