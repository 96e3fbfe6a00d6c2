//! The expected sub-addresses are worked out by hand from BY 2.7.5, BW 3.3 and NW 4.3.

use std::collections::BTreeSet;

use alarmwart_core::plan::{ListedArea, Plan, Siren};
use alarmwart_core::planning::completion::{Answers, MowasSirens, Topic, complete};
use alarmwart_core::planning::join_area;
use alarmwart_core::rules::{self, ProvenSirens};
use alarmwart_core::types::{Gssi, Issi, Programme};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::subsequence;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};

use crate::{name, plan};

const PROGRAMMES: &[Programme] = &[Programme::Test, Programme::Fire, Programme::Warning];
const GROUP: Gssi = Gssi::of::<1_111_111>();

fn answers() -> Answers {
    Answers {
        gssi: Some(GROUP),
        dispatch: Issi::new(1_000_001),
        status_target: Issi::new(1_000_900),
        district_loop: Some(4095),
        ..Answers::default()
    }
}

fn answers_with_mowas() -> Answers {
    Answers {
        mowas: vec![Issi::of::<1_000_777>()],
        ..answers()
    }
}

fn district(state: &str, sirens: Value) -> Plan {
    plan(state, json!({ "sirens": sirens }))
}

fn listed(address: u16, programmes: &[&str]) -> Value {
    json!([{ "address": address, "programmes": programmes }])
}

/// Also checks that no error is left, and that a second run needs no answer and does nothing.
#[track_caller]
fn completed(plan: &Plan, answers: &Answers) -> Plan {
    let first = complete(plan, answers).unwrap();
    assert_eq!(first.questions, []);
    first.plan.validate().unwrap();
    let findings = rules::check(&first.plan, &ProvenSirens::default());
    assert!(!findings.has_errors(), "{:#?}", findings.iter().next());
    for answers in [answers, &Answers::default()] {
        let second = complete(&first.plan, answers).unwrap();
        assert_eq!(second.questions, []);
        assert_eq!(second.plan, first.plan);
    }
    first.plan
}

fn subs(plan: &Plan, siren: &str) -> Vec<u16> {
    let addresses = plan.siren_addresses(plan.sirens.get(siren).unwrap());
    addresses.iter().map(|held| held.sub.get()).collect()
}

fn topics(plan: &Plan, answers: &Answers) -> Vec<Topic> {
    let completion = complete(plan, answers).unwrap();
    assert!(completion.questions.is_empty() || completion.plan == *plan);
    completion.questions.iter().map(|open| open.topic).collect()
}

#[test]
fn each_state_is_asked_only_what_it_cannot_derive() {
    use Topic::*;
    let sirens = json!([{ "id": "S", "municipality": "Au" }]);
    let common = [MowasSirens, Gssi, Dispatch, StatusTarget];
    for (state, further) in [
        ("BY", &[DistrictLoop][..]),
        ("BW", &[Mowas, MunicipalityNumber]),
        ("NW", &[Mowas]),
    ] {
        let asked = topics(&district(state, sirens.clone()), &Answers::default());
        assert_eq!(asked, [&common, further].concat(), "{state}");
    }
    let pagers = plan("BY", json!({ "pagers": [{ "id": "P" }] }));
    assert_eq!(topics(&pagers, &Answers::default()), [Dispatch]);
}

#[test]
fn a_finished_plan_is_left_alone() {
    for example in [
        include_str!("../../../../examples/by.json"),
        include_str!("../../../../examples/bw.json"),
        include_str!("../../../../examples/nw.json"),
    ] {
        let plan = Plan::from_json(example).unwrap();
        assert_eq!(completed(&plan, &Answers::default()), plan);
    }
}

#[test]
fn a_siren_for_fire_alarms_gets_no_warning_from_the_loop_that_it_shares() {
    let fire = listed(8818, &["fire"]);
    let list = district(
        "BY",
        json!([
            { "id": "warns", "municipality": "Au", "mowas": true, "listed_areas": fire },
            { "id": "calls", "municipality": "Au", "listed_areas": fire },
        ]),
    );
    // The list has said which, so this answer does not count.
    let answers = Answers {
        mowas_sirens: Some(MowasSirens::All),
        ..answers()
    };
    let plan = completed(&list, &answers);
    assert_eq!(subs(&plan, "calls"), [18818, 19999]);
    assert_eq!(
        subs(&plan, "warns"),
        [18818, 19999, 24095, 28818, 34095, 38818]
    );
    let senders = plan
        .siren_parameters(plan.sirens.get("warns").unwrap())
        .senders;
    assert_eq!(senders.iter().filter(|sender| sender.mowas).count(), 6);
}

#[test]
fn each_place_gets_an_address_that_nothing_else_has() {
    let list = plan(
        "BY",
        json!({
            "groups": [{ "gssi": GROUP, "name": "G", "use": "fire" }],
            "loops": [{ "gssi": GROUP, "sub": 1 }],
            "sirens": [
                { "id": "1", "municipality": "Au", "locality": "Hausen" },
                { "id": "2", "municipality": "Au", "locality": "Hausen" },
                { "id": "3", "municipality": "Berg", "locality": "Hausen" },
                { "id": "4", "municipality": "Tal" },
                { "id": "5", "municipality": "Tal", "listed_areas": listed(2, &["fire"]) },
            ],
        }),
    );
    let answers = Answers {
        mowas_sirens: Some(MowasSirens::None),
        gssi: None,
        ..answers()
    };
    let plan = completed(&list, &answers);
    let first_subs = ["1", "2", "3", "4", "5"].map(|id| subs(&plan, id)[0]);
    assert_eq!(first_subs, [10003, 10003, 10004, 10002, 10002]);
}

#[test]
fn a_municipality_number_comes_from_the_district_and_goes_in_front() {
    let second_area = listed(2, &["warning", "all-clear"]);
    let list = district(
        "BW",
        json!([
            { "id": "1", "municipality": "Au", "mowas": true, "listed_areas": second_area },
            { "id": "2", "municipality": "Berg", "mowas": true },
        ]),
    );
    let mut answers = answers_with_mowas();
    answers.municipality_numbers.insert(name("Au"), 3);
    assert_eq!(topics(&list, &answers), [Topic::MunicipalityNumber]);
    for (wrong, why) in [
        (0, "complete-number-invalid"),
        (100, "complete-number-invalid"),
        (3, "complete-number-taken"),
    ] {
        answers.municipality_numbers.insert(name("Berg"), wrong);
        assert_eq!(complete(&list, &answers).unwrap_err().id, why);
    }
    answers.municipality_numbers.insert(name("Berg"), 11);
    let plan = completed(&list, &answers);
    assert_eq!(subs(&plan, "1"), [30000, 30302, 40000, 40302]);
    assert_eq!(subs(&plan, "2"), [30000, 31100, 40000, 41100]);
}

#[test]
fn where_the_state_says_so_every_siren_is_in_the_district_area() {
    let list = district("NW", json!([{ "id": "1", "municipality": "Au" }]));
    let answers = Answers {
        mowas_sirens: Some(MowasSirens::None),
        ..answers()
    };
    let expected = [
        0x1000, 0x1001, 0x2000, 0x2001, 0x3000, 0x3001, 0x4000, 0x4001,
    ];
    assert_eq!(subs(&completed(&list, &answers), "1"), expected);
}

#[test]
fn an_answer_that_cannot_be_right_is_refused() {
    let siren = json!([{ "id": "1", "mowas": true, "listed_areas": listed(8818, &["fire"]) }]);
    let list = district("BY", siren);
    for (district_loop, why) in [
        (8818, "complete-district-loop-taken"),
        (0, "complete-district-loop-reserved"),
        (9999, "complete-district-loop-reserved"),
        (24095, "scheme-area-out-of-range"),
    ] {
        let answers = Answers {
            district_loop: Some(district_loop),
            ..answers()
        };
        assert_eq!(complete(&list, &answers).unwrap_err().id, why);
    }
    let to_mowas = Answers {
        status_target: Issi::new(7_413_215),
        ..answers()
    };
    assert_eq!(
        complete(&list, &to_mowas).unwrap_err().id,
        "complete-target-unread"
    );
    let answers = Answers {
        dispatch: Issi::new(7_413_215),
        ..answers()
    };
    assert_eq!(
        complete(&list, &answers).unwrap_err().id,
        "complete-sender-kind"
    );
}

proptest! {
    #![proptest_config(Config {
        cases: 200,
        rng_seed: RngSeed::Fixed(112),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn rows_on_one_address_each_get_just_their_programmes(
        rows in vec(subsequence(PROGRAMMES, 1..=3), 1..6)
    ) {
        let group = json!({ "groups": [{ "gssi": GROUP, "name": "G", "use": "sirens" }] });
        let mut plan = plan("NW", group);
        for (number, programmes) in rows.iter().enumerate() {
            let mut siren = Siren::new(name(&number.to_string()));
            let listed = ListedArea { address: 0x190, programmes: programmes.clone() };
            join_area(&mut plan, &mut siren, GROUP, &listed);
            plan.add(siren).unwrap();
        }
        for (siren, programmes) in plan.sirens.iter().zip(&rows) {
            let held = plan.siren_addresses(siren).into_iter().map(|held| held.programme);
            prop_assert_eq!(&Vec::from_iter(held), programmes);
        }
        let claimed: Vec<_> = plan.areas.iter().flat_map(|area| &area.programmes).collect();
        prop_assert_eq!(claimed.len(), BTreeSet::from_iter(&claimed).len());
    }
}
