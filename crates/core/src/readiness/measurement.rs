//! What was measured at a siren's ports beside its controller's parameters.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::order::{Occurrence, Recording};
use crate::receiver::Condition;
use crate::types::{Gssi, Issi};

/// One siren's measurements, each list oldest first.
#[derive(Debug, Clone, Default)]
pub struct Measurements {
    pub radio: Vec<Measured<RadioState>>,
    /// When a reading of the radio was withdrawn as being of another device.
    pub radio_withdrawals: Vec<Recording>,
    pub controller: Vec<Measured<ControllerState>>,
    pub bench_tests: Vec<Measured<BenchSummary>>,
    /// When entries that may have been about it were found to be lost.
    pub losses: Vec<Occurrence>,
}

/// A value with its place in the siren's journal.
#[derive(Debug, Clone)]
pub struct Measured<T> {
    pub value: T,
    pub occurrence: Occurrence,
}

/// What a radio said. `None` is what it would not say. Its JSON is stored in the journal.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct RadioState {
    pub issi: Option<Issi>,
    pub registered: Option<bool>,
    pub direct_mode: Option<bool>,
    /// The attached groups, sorted.
    pub groups: Option<Vec<Gssi>>,
    /// The groups that the siren's record named at the time, which this reading is newer than.
    pub recorded_groups: Vec<Gssi>,
}

/// The state bits that a controller has, and whether each was set.
pub type ControllerState = BTreeMap<Condition, bool>;

/// What a bench test showed that is no fact of a proof.
#[derive(Debug, Clone, Copy, Default)]
pub struct BenchSummary {
    /// Whether opening the door was reported. `None` if nobody opened it.
    pub door_passed: Option<bool>,
    pub took_an_alarm: bool,
    /// The controller talked on the PEI, and yet did not react to a valid alarm.
    pub unresponsive: bool,
}

/// Returns the newest of the `bad` measurements that none of the `good` news is certainly after.
pub(super) fn standing<'a, T>(
    bad: impl DoubleEndedIterator<Item = &'a Measured<T>>,
    good: &[&Occurrence],
) -> Option<&'a Measured<T>> {
    bad.rev().find(|bad| {
        let mut good = good.iter();
        !good.any(|good| good.is_certainly_after(&bad.occurrence))
    })
}

/// Returns when each measurement was taken whose value `is_wanted`.
pub(super) fn occurrences<T>(
    all: &[Measured<T>],
    is_wanted: impl Fn(&T) -> bool,
) -> Vec<&Occurrence> {
    let wanted = all.iter().filter(|measured| is_wanted(&measured.value));
    wanted.map(|measured| &measured.occurrence).collect()
}
