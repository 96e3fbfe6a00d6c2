use alarmwart_core::receiver::Condition::{self, *};
use alarmwart_core::receiver::Longest;

use super::*;

/// The times and statuses that reach the status target.
fn reported(changes: &[(u64, Condition, bool)], until: u64) -> Vec<String> {
    let mut siren = SirenReceiver::new(parameters(), Longest);
    changes
        .iter()
        .for_each(|&(at, condition, active)| siren.observe(s(at), condition, active));
    log(&mut siren, until)
        .iter()
        .map(|line| line.strip_suffix(" to ISSI 1000900").unwrap().to_owned())
        .collect()
}

#[test]
fn sabotage_is_sent_at_once_and_the_rest_after_the_delay() {
    let changes = [
        (0, BatteryFault, true),
        (1, DoorOpen, true),
        (2, Overheated, true),
        (3, DoorOpen, true),
    ];
    assert_eq!(reported(&changes, 999), ["1 E007", "60 E009", "62 E00A"]);
    let ends = [
        (100, BatteryFault, false),
        (101, DoorOpen, false),
        (102, Overheated, false),
    ];
    assert_eq!(
        reported(&[&changes[..], &ends].concat(), 999)[3..],
        ["160 E00D", "161 E00B", "162 E00E"]
    );
}

#[test]
fn an_open_door_is_never_last_reported_as_closed() {
    assert_eq!(
        reported(
            &[
                (0, DoorOpen, true),
                (5, DoorOpen, false),
                (9, DoorOpen, true)
            ],
            999
        ),
        ["0 E007", "9 E007"]
    );
}

#[test]
fn only_a_lasting_mains_fault_is_reported() {
    assert!(reported(&[(0, MainsFault, true), (59, MainsFault, false)], 999).is_empty());
    assert_eq!(
        reported(&[(0, MainsFault, true), (200, MainsFault, false)], 999),
        ["120 E008", "260 E00C"]
    );
}

#[test]
fn all_good_waits_for_the_last_fault() {
    let changes = [
        (0, Fault, true),
        (1, SwitchedOff, true),
        (2, Fault, false),
        (3, SwitchedOff, false),
    ];
    assert_eq!(
        reported(&changes, 999),
        ["60 E005", "61 E006", "62 E006", "63 E004"]
    );
}

#[test]
fn the_self_test_reports_daily() {
    assert_eq!(
        reported(&[(90_000, Fault, true)], 180_000),
        ["86460 E004", "90060 E005", "172860 E005"]
    );
}
