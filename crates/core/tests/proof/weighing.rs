use alarmwart_core::difference::Timing;
use alarmwart_core::parameters::{SirenAddress, SirenSender};
use alarmwart_core::proof::Expectation::*;
use alarmwart_core::proof::FactKind as Kind;
use alarmwart_core::proof::FactStatus::{Confirmed, Contradicted, Open};
use alarmwart_core::types::{Programme, Target};

use super::*;

fn target(issi: u32) -> Target {
    Target::Issi(Issi::new(issi).unwrap())
}

#[test]
fn each_wrong_value_contradicts_its_own_fact() {
    type Tampering = fn(&mut SirenParameters);
    let cases: [(Tampering, Kind); 11] = [
        (
            |held| held.addresses[1].programme = Programme::Special,
            Kind::Address,
        ),
        (
            |held| {
                held.addresses.push(SirenAddress {
                    sub: SubAddress::of::<7>(),
                    ..held.addresses[1]
                })
            },
            Kind::NoOtherAddress,
        ),
        (
            |held| held.senders.retain(|sender| sender.mowas),
            Kind::Sender,
        ),
        (
            |held| {
                held.senders.push(SirenSender {
                    issi: alarm(STRANGER, 0).sender,
                    mowas: false,
                })
            },
            Kind::NoOtherSender,
        ),
        (|held| held.senders[0].mowas = true, Kind::ReplyRule),
        (|held| held.senders[1].mowas = false, Kind::ReplyRule),
        (|held| held.addresses[3].signal.off_s = 6, Kind::Signal),
        (|held| held.targets[0].feedback = true, Kind::Target),
        (|held| held.timings.lock_time_s = 60, Kind::LockTime),
        (|held| held.timings.self_test_h = 0, Kind::Timing),
        (|held| held.addresses[1].delayed = true, Kind::Timing),
    ];
    for (tamper, kind) in cases {
        let mut story = Story::proven();
        let mut held = story.planned();
        tamper(&mut held);
        story.read_back(&held);
        story.add(Observation::Ticks);
        assert_eq!(
            (story.kinds(Contradicted), story.kinds(Open)),
            (vec![kind], vec![])
        );
        story.read_back(&story.planned());
        assert_eq!(story.state(), ProofState::Proven);
    }
}

#[test]
fn an_unreadable_row_or_timing_is_bad_news() {
    let mut story = Story::new();
    let mut reading = Reading::whole(&story.planned());
    reading
        .garbled_lists
        .extend([List::Senders, List::StatusTargets]);
    reading.garbled_timings.insert(Timing::LockTime);
    story.add(Observation::ReadBack(reading));
    assert_eq!(
        story.kinds(Contradicted),
        [Kind::NoOtherSender, Kind::Target, Kind::LockTime]
    );
}

#[test]
fn each_failed_trial_outranks_a_read_back_until_it_passes() {
    let usual = alarm(DISPATCH, 0x1000);
    let cases: [(Expectation, &[Kind]); 11] = [
        (Reacts(alarm(DISPATCH, 0x3190)), &[Kind::Address]),
        (Reacts(alarm(MOWAS, 0x1000)), &[Kind::Sender]),
        (
            Reacts(alarm(MOWAS, 0x3190)),
            &[Kind::Address, Kind::Sender, Kind::Behaviour],
        ),
        (Ignores(alarm(STRANGER, 0x1000)), &[Kind::NoOtherSender]),
        (Ignores(alarm(DISPATCH, 0x1001)), &[Kind::NoOtherAddress]),
        (
            Plays(alarm(DISPATCH, 0x4000)),
            &[Kind::Address, Kind::Signal],
        ),
        (Replies(alarm(MOWAS, 0x1000)), &[Kind::ReplyRule]),
        (Locks(usual), &[Kind::LockTime]),
        (DropsRepeat(usual), &[Kind::Behaviour]),
        (Registers, &[Kind::Behaviour]),
        (SendsStatus(target(1_000_900)), &[Kind::Target]),
    ];
    for (failed, kinds) in cases {
        let mut story = Story::proven();
        story.test(&[Reacts(usual)], &[failed]);
        story.read_back(&story.planned());
        let others: Vec<_> = cases
            .iter()
            .map(|(other, _)| *other)
            .filter(|other| *other != failed)
            .collect();
        story.test(&others, &[]);
        assert_eq!(story.kinds(Contradicted), kinds, "{failed:?}");
        assert!(story.proof().must_try.contains(&failed) && !story.proof().is_tested);
        story.test(&[failed], &[]);
        assert!(
            story.state() == ProofState::Proven && story.proof().is_tested,
            "{failed:?}"
        );
    }
}

#[test]
fn a_failure_outlives_a_plan_that_drops_only_half_of_its_alarm() {
    let mut story = Story::proven();
    story.test(
        &[],
        &[Reacts(alarm(MOWAS, 0x3190)), Replies(alarm(MOWAS, 0x3000))],
    );
    story.drop_sender(MOWAS);
    story.read_back(&story.planned());
    let retry = Reacts(alarm(DISPATCH, 0x3190));
    assert_eq!(story.proof().must_try, [retry]);
    story.test(&[Reacts(alarm(DISPATCH, 0x3000))], &[]);
    assert_eq!(story.state(), ProofState::Contradicted);

    story.edit_siren(|siren| siren.areas.truncate(1));
    story.read_back(&story.planned());
    assert_eq!(story.state(), ProofState::Proven);
}

#[test]
fn each_passed_trial_confirms_what_it_showed_and_no_more() {
    let usual = alarm(DISPATCH, 0x1000);
    let (stranger, neighbour) = (alarm(STRANGER, 0x1000), alarm(DISPATCH, 0x1001));
    let cases: [(&[Expectation], &[Kind]); 10] = [
        (&[Reacts(usual)], &[Kind::Sender]),
        (
            &[Plays(usual)],
            &[Kind::Address, Kind::Sender, Kind::Signal],
        ),
        (&[Ignores(stranger), Ignores(neighbour), Registers], &[]),
        (
            &[
                Reacts(alarm(DISPATCH, 0x2000)),
                Ignores(stranger),
                Ignores(neighbour),
            ],
            &[Kind::NoOtherAddress, Kind::Sender],
        ),
        (
            &[
                Reacts(alarm(MOWAS, 0x1000)),
                Ignores(stranger),
                Ignores(neighbour),
            ],
            &[Kind::Sender, Kind::NoOtherSender],
        ),
        (&[Replies(usual)], &[]),
        (&[Replies(alarm(MOWAS, 0x1000))], &[Kind::ReplyRule]),
        (&[SendsStatus(target(1_000_900))], &[Kind::Target]),
        (&[Locks(usual)], &[Kind::LockTime]),
        (&[DropsRepeat(usual)], &[Kind::Behaviour]),
    ];
    for (passed, kinds) in cases {
        let mut story = Story::new();
        story.test(passed, &[]);
        assert_eq!(story.kinds(Confirmed), kinds, "{passed:?}");
    }
}

#[test]
fn a_sample_clears_doubt_but_no_bad_news() {
    let locks = [Locks(alarm(DISPATCH, 0x1000))];
    let mut story = Story::proven();
    let old = story.planned();
    story.set_lock_time(180);
    assert!(story.proof().is_outdated);
    story.test(&locks, &[]);
    assert_eq!(story.state(), ProofState::Proven);
    story.set_lock_time(120);
    assert_eq!(story.kinds(Open), [Kind::LockTime]);

    story.set_lock_time(180);
    story.read_back(&old);
    story.test(&locks, &[]);
    assert_eq!(story.kinds(Contradicted), [Kind::LockTime]);
}

#[test]
fn a_sender_that_was_only_taken_for_granted_must_be_found_gone_too() {
    let mut story = Story::new();
    let sample = [
        Reacts(alarm(DISPATCH, 0x1000)),
        Ignores(alarm(STRANGER, 0x1000)),
    ];
    story.test(&sample, &[]);
    story.drop_sender(MOWAS);
    story.test(&sample, &[]);
    assert!(story.kinds(Open).contains(&Kind::NoOtherSender));
    story.test(&story.proof().must_try, &[]);
    assert!(story.kinds(Confirmed).contains(&Kind::NoOtherSender));
}

#[test]
fn good_news_clears_only_the_bad_news_that_it_knew_of() {
    let mut story = Story::new();
    story.read_back(&SirenParameters::default());
    story.read_back(&story.planned()).knew = Some(Vec::new());
    assert_eq!(story.state(), ProofState::Contradicted);
    // Entries of format 1 go by their time stamps, but only among themselves.
    story.journal[1].1.knew = None;
    assert_eq!(story.state(), ProofState::Contradicted);
    story.journal[0].1.knew = None;
    assert_eq!(story.state(), ProofState::Proven);
    story.journal[0].1.at = story.journal[1].1.at;
    assert_eq!(story.state(), ProofState::Contradicted);
}

#[test]
fn a_write_of_unknown_outcome_leaves_nothing_confirmed() {
    let mut story = Story::proven();
    story.add(Observation::UnknownWrite);
    let proof = story.proof();
    assert_eq!(proof.count(Open), proof.facts.len());
}

#[test]
fn a_stranger_that_triggered_is_cleared_by_that_stranger_alone() {
    let mut story = Story::proven();
    let stranger = Ignores(alarm(STRANGER, 0x1000));
    story.test(&[], &[stranger]);
    story.read_back(&story.planned());
    story.test(
        &[
            Reacts(alarm(DISPATCH, 0x1000)),
            Ignores(alarm(STRANGER + 1, 0x1000)),
        ],
        &[],
    );
    assert_eq!(story.kinds(Contradicted), [Kind::NoOtherSender]);
}

#[test]
fn a_failure_lapses_when_the_plan_drops_its_whole_alarm() {
    let mut story = Story::proven();
    story.test(&[], &[Reacts(alarm(MOWAS, 0x3190))]);
    story.drop_sender(MOWAS);
    story.edit_siren(|siren| siren.areas.truncate(1));
    story.read_back(&story.planned());
    assert_eq!(story.state(), ProofState::Proven);
}

#[test]
fn a_problem_says_what_was_found_and_names_each_stray() {
    let mut story = Story::proven();
    let mut held = story.planned();
    held.targets[0].target = target(1_000_901);
    story.drop_sender(MOWAS);
    story.drop_sender(MOWAS + 1);
    story.read_back(&held);
    story.set_lock_time(180);
    let facts = story.proof().facts;
    let problems = |subject| {
        let fact = facts.iter().find(|fact| fact.subject == subject).unwrap();
        fact.problems
            .iter()
            .map(ToString::to_string)
            .collect::<Vec<_>>()
    };
    assert_eq!(
        problems(Subject::NoOtherSender),
        [
            "Found: Sender 7413215: present.",
            "Found: Sender 7413216: present."
        ]
    );
    assert_eq!(
        problems(Subject::NoOtherTarget),
        ["Found: Target ISSI 1000901: present."]
    );
    assert_eq!(
        problems(Subject::Target {
            target: target(1_000_900)
        }),
        ["Found: missing."]
    );
    assert_eq!(
        problems(Subject::LockTime),
        ["The plan has changed; last found “120 s”."]
    );
}
