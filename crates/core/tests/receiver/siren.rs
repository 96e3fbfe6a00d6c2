use std::collections::BTreeSet;

use alarmwart_core::parameters::SirenTarget;
use alarmwart_core::receiver::{Condition, Dice, Longest, Reaction, Silence};
use alarmwart_core::types::{Programme, Target};

use super::*;

fn siren() -> SirenReceiver<Longest> {
    SirenReceiver::new(parameters(), Longest)
}

#[test]
fn what_is_not_meant_for_it_gets_no_reply() {
    let elsewhere = Callout {
        gssi: Gssi::of::<2_222_220>(),
        ..callout(DISPATCH, 1, &[18818])
    };
    for (callout, silence) in [
        (callout(999, 1, &[18818]), Silence::SenderNotAllowed),
        (callout(DISPATCH, 1, &[]), Silence::NoSubAddress),
        (
            callout(DISPATCH, 1, &[8818, 18819]),
            Silence::SubAddressNotHeld,
        ),
        (callout(DISPATCH, 1, &[0]), Silence::FullAlarmIgnored),
        (elsewhere, Silence::GroupNotHeld),
    ] {
        let mut siren = siren();
        assert_eq!(siren.receive(s(0), &callout), Reaction::Silent(silence));
        assert!(siren.is_idle());
    }
}

#[test]
fn it_runs_the_first_address_that_it_holds_whatever_the_text() {
    let mut siren = siren();
    siren.receive(
        s(0),
        &Callout {
            text: "Warnung".into(),
            ..callout(DISPATCH, 1, &[8817, 38818, 18818])
        },
    );
    assert_eq!(
        log(&mut siren, 999),
        [
            "0 all-clear starts",
            "60 all-clear ends",
            "60 E000 to ISSI 1000001",
            "120 free"
        ]
    );
}

#[test]
fn a_repeat_is_dropped_only_while_the_callout_is_current() {
    let (mut siren, fire) = (siren(), callout(DISPATCH, 7, &[18818]));
    assert!(matches!(siren.receive(s(0), &fire), Reaction::Triggered(_)));
    assert_eq!(
        [1, 2, 119].map(|at| siren.receive(s(at), &fire)),
        [Reaction::Repeat; 3]
    );
    assert!(matches!(
        siren.receive(s(120), &fire),
        Reaction::Triggered(_)
    ));
    assert!(matches!(
        siren.receive(s(121), &callout(DISPATCH, 7, &[28818])),
        Reaction::Stored(_)
    ));
}

#[test]
fn during_the_lock_time_one_alarm_is_stored_and_the_next_refused() {
    let mut siren = siren();
    for (at, number, sub) in [
        (0, 1, 28818),
        (30, 2, 38818),
        (31, 2, 38818),
        (40, 3, 18818),
        (41, 3, 18818),
    ] {
        siren.receive(s(at), &callout(DISPATCH, number, &[sub]));
    }
    let expected = [
        "0 warning starts",
        "58 warning ends",
        "60 E000 to ISSI 1000001",
        "90 E002 to ISSI 1000001",
        "100 E003 to ISSI 1000001",
        "120 free",
        "120 all-clear starts",
        "180 all-clear ends",
        "180 E000 to ISSI 1000001",
        "240 free",
    ];
    assert_eq!(log(&mut siren, 999), expected);
}

#[test]
fn a_signal_is_never_cut_short_by_a_short_lock_time() {
    let mut parameters = parameters();
    parameters.timings.lock_time_s = 10;
    let mut siren = SirenReceiver::new(parameters, Longest);
    siren.receive(s(0), &callout(MOWAS, 1, &[28818]));
    siren.receive(s(20), &callout(MOWAS, 2, &[38818]));
    assert_eq!(
        log(&mut siren, 58),
        [
            "0 warning starts",
            "58 warning ends",
            "58 free",
            "58 all-clear starts"
        ]
    );
}

#[test]
fn mowas_hears_only_that_the_siren_will_not_sound() {
    let mut siren = siren();
    for (number, sub) in [(1, 24095), (2, 34095), (3, 24095)] {
        siren.receive(s(0), &callout(MOWAS, number, &[sub]));
    }
    let statuses: Vec<_> = log(&mut siren, 999)
        .into_iter()
        .filter(|line| line.contains(" to "))
        .collect();
    assert_eq!(statuses, ["60 E001 to ISSI 7413215"]);
}

#[test]
fn feedback_goes_to_the_sender_and_once_to_each_feedback_target() {
    let mut parameters = parameters();
    for issi in [DISPATCH, 555] {
        let target = Target::Issi(Issi::new(issi).unwrap());
        parameters.targets.push(SirenTarget {
            target,
            monitoring: false,
            feedback: true,
        });
    }
    let mut siren = SirenReceiver::new(parameters, Longest);
    siren.receive(s(0), &callout(DISPATCH, 1, &[28818]));
    assert_eq!(
        log(&mut siren, 60)[2..],
        ["60 E000 to ISSI 1000001", "60 E000 to ISSI 555"]
    );
}

#[test]
fn a_siren_that_is_switched_off_says_that_it_could_not() {
    let mut siren = siren();
    siren.observe(s(0), Condition::SwitchedOff, true);
    assert!(matches!(
        siren.receive(s(5), &callout(DISPATCH, 1, &[18818])),
        Reaction::Unavailable(_)
    ));
    assert_eq!(
        log(&mut siren, 999),
        ["60 E006 to ISSI 1000900", "65 E001 to ISSI 1000001"]
    );
}

#[test]
fn a_motor_starts_within_twenty_seconds_of_a_district_wide_alarm() {
    let start = |seed| {
        let mut siren = SirenReceiver::new(parameters(), Dice(seed));
        siren.receive(s(0), &callout(MOWAS, 1, &[24095]));
        let first = siren.advance(s(999))[0];
        assert!(
            matches!(first.event, Event::SignalStarts(address) if address.programme == Programme::Warning)
        );
        first.at.as_secs()
    };
    let starts: BTreeSet<_> = (0..400).map(start).collect();
    assert!(
        starts.is_superset(&(0..20).collect()) && starts.last() <= Some(&20),
        "{starts:?}"
    );
}
