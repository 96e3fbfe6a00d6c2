use alarmwart_core::proof::FactKind::{Address, NoOtherSender, Sender};
use alarmwart_core::proof::FactStatus::{Contradicted, Open};
use alarmwart_core::proof::ProofState;
use alarmwart_core::readiness::ReadinessState;

use super::*;
use crate::review::readiness;

#[test]
fn ticks_prove_with_a_full_test_or_with_a_table_and_a_short_one() {
    let laptop = Laptop::new();
    laptop.pass_test(false);
    assert_eq!(laptop.kinds(Open), [FactKind::Timing]);
    laptop.tick();
    assert_eq!(laptop.proof().state, ProofState::Proven);
    assert!(laptop.proof().facts.iter().any(|fact| fact.is_sampled));

    let laptop = Laptop::new();
    laptop.tick();
    laptop.pass_test(true);
    assert_eq!(laptop.kinds(Open), [Address, Sender]);
    laptop.table(&laptop.planned());
    assert_eq!(laptop.proof().state, ProofState::Proven);
}

#[test]
fn only_the_same_trial_clears_a_failed_one() {
    let laptop = Laptop::new();
    laptop.read_back(&laptop.planned());
    let failed = Expectation::Reacts(alarm(DISPATCH, 0x3190));
    let mut trials = passed(expectations(&laptop.planned(), true));
    trials.push(Trial {
        expectation: failed,
        passed: false,
    });
    laptop.bench(&trials);
    assert_eq!(laptop.kinds(Contradicted), [Address]);

    laptop.read_back(&laptop.planned());
    laptop.pass_test(true);
    laptop.bench(&passed(vec![Expectation::Reacts(alarm(7_413_215, 0x3190))]));
    assert_eq!(laptop.kinds(Contradicted), [Address]);
    assert_eq!(laptop.proof().must_try, [failed]);
    let plan = laptop.district.plan().unwrap();
    assert_eq!(
        laptop
            .district
            .journal()
            .unwrap()
            .held(&plan, &laptop.siren()),
        None
    );
    laptop.bench(&passed(vec![failed]));
    assert_eq!(laptop.proof().state, ProofState::Proven);
}

#[test]
fn a_status_alone_does_not_clear_a_wrong_programme() {
    let laptop = Laptop::new();
    let mut held = laptop.planned();
    held.addresses[0].programme = held.addresses[7].programme;
    laptop.table(&held);
    let alarm = alarm(DISPATCH, 0x1000);
    laptop.bench(&passed(vec![Expectation::Reacts(alarm)]));
    assert_eq!(laptop.kinds(Contradicted), [Address]);
    laptop.bench(&passed(vec![Expectation::Plays(alarm)]));
    assert_eq!(laptop.kinds(Contradicted), []);
}

#[test]
fn a_sender_that_the_plan_has_dropped_must_be_found_gone() {
    let laptop = Laptop::new();
    let sender = json!({ "issi": 1_000_002, "name": "Reserve", "kind": "dispatch" });
    records::add(&laptop.district, "sender".parse().unwrap(), sender).unwrap();
    let mut senders: Vec<u32> = laptop
        .planned()
        .senders
        .iter()
        .map(|sender| sender.issi.get())
        .collect();
    senders.push(1_000_002);
    laptop.edit("whitelist", "Sirenen", &json!({ "senders": senders }));
    laptop.read_back(&laptop.planned());
    crate::history::undo(&laptop.district).unwrap();
    laptop.tick();
    laptop.pass_test(false);
    assert_eq!(laptop.kinds(Open), [NoOtherSender]);

    // Silence without an alarm that is taken could be a pulled cable.
    laptop.bench(&passed(vec![Expectation::Ignores(alarm(
        1_000_002, 0x1000,
    ))]));
    assert_eq!(laptop.kinds(Open), [NoOtherSender]);
    laptop.bench(&passed(laptop.proof().must_try));
    assert_eq!(laptop.proof().state, ProofState::Proven);
}

#[test]
fn a_write_of_unknown_outcome_reopens_every_fact() {
    let laptop = Laptop::new();
    laptop.read_back(&laptop.planned());
    let read = laptop.run(Method::ReadBack, Some(&laptop.planned()));
    laptop.append(&Run {
        backup: read.holds.clone(),
        holds: None,
        ..read
    });
    assert_eq!(laptop.proof().state, ProofState::Unproven);
}

fn step_of_format_1(check: &str, standing: &str, sub: u16, problems: &[&str]) -> Value {
    let args = json!({ "from": "1000001", "gssi": "3333333", "sub": sub.to_string() });
    let problems: Vec<_> = problems
        .iter()
        .map(|id| json!({ "id": id, "args": {} }))
        .collect();
    json!({ "check": check, "standing": standing, "label": { "id": "bench-step", "args": args }, "problems": problems })
}

#[test]
fn entries_of_format_1_count_for_what_they_showed() {
    let laptop = Laptop::new();
    let planned = laptop.planned();
    for method in [Method::TickedOff, Method::Compared] {
        laptop.append(&Run {
            context: None,
            ..laptop.run(method, Some(&planned))
        });
    }
    let unseen = [
        FactKind::ReplyRule,
        FactKind::Signal,
        FactKind::Target,
        FactKind::LockTime,
        FactKind::Behaviour,
    ];
    assert_eq!(laptop.kinds(Open), unseen);

    let steps = [
        step_of_format_1(
            "address",
            "unconfirmed",
            0x1000,
            &["bench-signal-unconfirmed"],
        ),
        step_of_format_1("address", "failed", 0x3190, &["bench-address-ignored"]),
        step_of_format_1("repeat", "passed", 0x1000, &[]),
        step_of_format_1("lock", "passed", 0x1000, &[]),
        step_of_format_1("door", "passed", 0, &[]),
    ];
    laptop.append(&RawTest(
        json!({ "parameters": planned, "results": steps, "verdict": "failed" }),
    ));
    assert_eq!(laptop.kinds(Open), [FactKind::ReplyRule, FactKind::Signal]);
    assert_eq!(laptop.kinds(Contradicted), [Address]);
}

#[test]
fn a_failed_door_contact_stands_until_it_passes_or_the_site_has_none() {
    let test_door = |laptop: &Laptop, standing: &str| {
        let mut step = step_of_format_1("door", standing, 0, &[]);
        step["trials"] = json!([]);
        laptop.append(&RawTest(json!({
            "parameters": laptop.planned(), "results": [step], "verdict": standing,
            "context": laptop.context(&Labels::default()),
        })));
    };
    let state = |laptop: &Laptop| {
        let readiness = readiness::of_siren(&laptop.district, &laptop.siren().id);
        readiness.unwrap().state
    };
    let laptop = Laptop::new();
    laptop.read_back(&laptop.planned());
    test_door(&laptop, "failed");
    laptop.table(&laptop.planned());
    assert_eq!(state(&laptop), ReadinessState::Faulty);
    test_door(&laptop, "passed");
    assert_eq!(state(&laptop), ReadinessState::Ready);

    test_door(&laptop, "failed");
    let none = json!({ "site": { "door_contact": false } });
    laptop.edit("siren", &laptop.siren().id, &none);
    assert_eq!(state(&laptop), ReadinessState::Ready);
}
