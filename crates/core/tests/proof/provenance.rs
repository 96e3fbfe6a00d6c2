use alarmwart_core::proof::ProofState::{Contradicted, Partial, Proven, Unproven};

use super::*;

fn read_controller<'a>(story: &'a mut Story, serial: &str) -> &'a mut Evidence {
    let evidence = story.read_back(&story.planned());
    evidence.found = Labels::new(None, serial);
    evidence
}

fn type_serial(story: &mut Story, serial: &str) {
    story.edit_siren(|siren| siren.site.controller_serial = serial.parse().ok());
}

/// Makes the last evidence that of another siren.
fn move_away(story: &mut Story) {
    story.journal.last_mut().unwrap().0 = "E-002".parse().ok();
}

#[test]
fn another_issi_voids_evidence_until_the_user_vouches_for_that_one() {
    let mut story = Story::proven();
    story.edit_siren(|siren| siren.issi = None);
    assert_eq!(story.state(), Proven);
    story.edit_siren(|siren| siren.issi = Issi::new(1_200_002));
    assert!(story.state() == Unproven && story.proof().has_other_labels);
    story.add(Observation::SameController);
    assert_eq!(story.state(), Proven);
    story.edit_siren(|siren| siren.issi = Issi::new(1_200_003));
    assert_eq!(story.state(), Unproven);
}

#[test]
fn a_failure_stays_with_the_siren_until_the_same_trial_passes() {
    let mut story = Story::new();
    read_controller(&mut story, "A");
    story.test(&[], &[Expectation::Registers]);
    read_controller(&mut story, "a");
    assert_eq!(story.state(), Contradicted);
    read_controller(&mut story, "B");
    assert!(story.state() == Contradicted && story.proof().has_other_controller);
    story.test(&[Expectation::Registers], &[]);
    assert_eq!(story.state(), Proven);
    assert_eq!(story.journal().last_serial(story.siren()), Some("B"));
}

#[test]
fn a_typed_serial_number_may_be_spelt_otherwise_unless_the_controller_was_replaced() {
    for replaced in [false, true] {
        let mut story = Story::new();
        type_serial(&mut story, "SN 7");
        story.test(&[Expectation::Registers], &[]);
        read_controller(&mut story, "7").replaced = replaced;
        assert_eq!(story.proof().is_tested, !replaced);
    }
}

#[test]
fn a_replacement_ends_good_news_and_revives_no_bad_news() {
    let mut story = Story::new();
    story.read_back(&SirenParameters::default());
    story.add(Observation::Replaced);
    assert_eq!(story.state(), Contradicted);
    story.test(&[], &[Expectation::Registers]);
    read_controller(&mut story, "A");
    story.test(&[Expectation::Registers], &[]);
    assert_eq!(story.state(), Proven);
    // The cable is pulled after the new controller has said who it is.
    story.add(Observation::Identified).found = Labels::new(None, "B");
    assert_eq!(story.state(), Unproven);
}

#[test]
fn evidence_after_a_newly_typed_serial_number_is_about_that_controller() {
    let mut story = Story::new();
    read_controller(&mut story, "A");
    type_serial(&mut story, "B");
    story.add(Observation::Ticks);
    read_controller(&mut story, "A");
    move_away(&mut story);
    assert_eq!(story.state(), Partial);
    let ticks = &story.journal[1].1;
    assert_eq!(
        story.journal().serial_of(story.siren(), ticks).as_deref(),
        Some("B")
    );
}

#[test]
fn a_controller_belongs_to_the_siren_that_saw_it_last() {
    // Without a serial number, its radio's ISSI tells it.
    for found in [
        Labels::new(None, "A"),
        Labels::new(Issi::new(1_200_001), ""),
    ] {
        let mut story = Story::new();
        for _ in 0..2 {
            story.read_back(&story.planned()).found = found.clone();
            assert_eq!(story.state(), Proven);
            story.read_back(&story.planned()).found = found.clone();
            move_away(&mut story);
            assert_eq!(story.state(), Unproven);
            assert_eq!(story.journal().last_serial(story.siren()), None);
        }
        assert_eq!(story.journal().known_ids(story.siren(), &found).len(), 4);
    }
}

#[test]
fn another_controller_at_another_siren_is_of_no_account() {
    let mut story = Story::new();
    story.edit_siren(|siren| siren.issi = Issi::new(1_200_002));
    read_controller(&mut story, "A");
    story.edit_siren(|siren| siren.issi = Issi::new(1_200_001));
    read_controller(&mut story, "A");
    // The siren's former radio turns up elsewhere.
    story.read_back(&story.planned()).found = Labels::new(Issi::new(1_200_002), "");
    move_away(&mut story);
    assert_eq!(story.state(), Proven);
}

#[test]
fn a_write_of_unknown_outcome_outlasts_a_change_of_labels() {
    let mut story = Story::proven();
    let issi = story.siren().issi;
    story.edit_siren(|siren| siren.issi = Issi::new(1_200_002));
    story.add(Observation::UnknownWrite);
    story.edit_siren(|siren| siren.issi = issi);
    assert_eq!(story.state(), Unproven);
}
