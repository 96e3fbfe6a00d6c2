use alarmwart_core::difference::{Edit, Pairing, Timing};
use alarmwart_core::proof::Remedy::*;

use super::*;

fn remedies(story: &Story) -> Vec<Remedy> {
    story.proof().remedies.into_iter().collect()
}

fn sheet(story: &Story) -> Vec<Pairing> {
    story
        .journal()
        .to_enter(&story.plan, story.siren())
        .unwrap()
}

fn held(story: &Story) -> Option<SirenParameters> {
    story.journal().held(&story.plan, story.siren())
}

fn lists(parameters: &SirenParameters) -> Observation {
    let Reading {
        mut addresses,
        senders,
        ..
    } = Reading::whole(parameters);
    for address in addresses.iter_mut().flatten() {
        (address.signal, address.delayed) = (None, None);
    }
    Observation::Table(Reading {
        addresses,
        senders,
        ..Reading::default()
    })
}

#[test]
fn following_the_remedies_by_hand_leads_to_a_proof() {
    let mut story = Story::new();
    assert_eq!(remedies(&story), [SetUp]);
    story.add(lists(&story.planned()));
    assert_eq!(remedies(&story), [EnterByHand, BenchTest]);
    assert!(!story.proof().is_entered());
    story.add(Observation::Ticks);
    assert_eq!(
        (remedies(&story), sheet(&story), held(&story)),
        (vec![BenchTest], vec![], None)
    );
    assert!(story.proof().is_entered());
    story.test(&story.proof().to_try, &[]);
    assert_eq!(
        (story.state(), remedies(&story)),
        (ProofState::Proven, vec![])
    );
}

#[test]
fn the_trials_to_try_are_enough_without_a_table() {
    let mut story = Story::new();
    story.add(Observation::Ticks);
    assert_eq!(remedies(&story), [CompareTable, BenchTest]);
    story.test(&story.proof().to_try, &[]);
    assert_eq!(story.state(), ProofState::Proven);
}

#[test]
fn the_service_port_is_offered_only_for_what_it_shows() {
    let mut story = Story::proven();
    story.set_lock_time(180);
    assert_eq!(remedies(&story), [Program]);

    let mut story = Story::new();
    let mut reading = Reading::whole(&story.planned());
    reading.timings.clear();
    reading.lacking_timings.extend(Timing::ALL);
    reading.status_targets = None;
    story.add(Observation::ReadBack(reading));
    assert_eq!(
        story.kinds(FactStatus::Open),
        [FactKind::Target, FactKind::LockTime]
    );
    assert_eq!(remedies(&story), [EnterByHand, BenchTest]);
}

#[test]
fn the_sheet_lists_a_stray_until_it_is_found_gone() {
    let mut story = Story::new();
    let old = story.planned();
    story.drop_sender(MOWAS);
    story.add(lists(&old));
    story.add(Observation::Ticks);
    let [line] = sheet(&story)[..] else {
        panic!("{:?}", sheet(&story))
    };
    assert!(matches!(line, Pairing::Sender { held: Some(held), .. } if held.issi.get() == MOWAS));
    assert_eq!(line.edit(), Edit::Remove);
    story.add(lists(&story.planned()));
    assert_eq!(sheet(&story), []);
}

#[test]
fn a_controller_holds_the_old_plan_until_somebody_touches_it() {
    let mut story = Story::proven();
    let old = story.planned();
    story.drop_sender(MOWAS);
    assert_eq!(held(&story), Some(old));
    story.add(Observation::Ticks);
    assert_eq!(held(&story), None);
}

#[test]
fn a_dropped_area_is_tried_for_silence() {
    let mut story = Story::proven();
    story.edit_siren(|siren| siren.areas.truncate(1));
    assert!(
        story
            .proof()
            .must_try
            .contains(&Expectation::Ignores(alarm(DISPATCH, 0x3190)))
    );
    story.add(Observation::Ticks);
    story.test(&story.proof().to_try, &[]);
    assert_eq!(story.state(), ProofState::Proven);
}

#[test]
fn a_minor_timing_needs_only_a_tick() {
    let mut story = Story::new();
    story.test(&story.proof().to_try, &[]);
    assert_eq!(remedies(&story), [EnterByHand]);
}

#[test]
fn only_a_tick_after_the_change_takes_a_value_off_the_sheet() {
    let mut story = Story::new();
    story.add(Observation::Ticks);
    story.set_lock_time(180);
    story.add(Observation::Ticks);
    story.set_lock_time(120);
    assert_eq!(sheet(&story).len(), 1);
    story.add(Observation::Ticks);
    assert_eq!(sheet(&story), []);
}
