//! Real alarms in the journal.
//!
//! A district has hundreds of thousands of results after some years, and nearly all of them only
//! repeat that a siren works. Those are marked when they are recorded, and the proof skips them.

use std::collections::BTreeMap;

use alarmwart_core::operation::{AlarmResult, TimeOfDay};
use alarmwart_core::plan::Plan;
use alarmwart_core::proof::{Alarm, Evidence, Observation};
use alarmwart_core::types::{Moment, Name};
use alarmwart_store::{Fact, Noted, Store, StoreError};
use jiff::civil::Time;
use jiff::tz::TimeZone;
use serde::{Deserialize, Serialize};

use super::evidence;
use super::rolls::Rolls;
use crate::Result;

/// All sirens with the same result share one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct AlarmEntry {
    pub result: AlarmResult,
    /// The time of the log's first answer, for an alarm whose own time was not given.
    pub first_answer: Option<TimeOfDay>,
    /// The siren's evidence said the same already, and nothing had happened to it since.
    pub repeats: bool,
}

impl Fact for AlarmEntry {
    const KIND: &'static str = "real-alarm";
}

impl AlarmEntry {
    pub fn time(&self) -> Option<TimeOfDay> {
        self.result.occasion.at.or(self.first_answer)
    }

    pub(super) fn is_telling(&self) -> bool {
        !self.repeats && self.result.observation().is_some()
    }

    fn repeats_after(&self, earlier: &Self) -> bool {
        self.repeats && self.alarm() == earlier.alarm() && self.happened() > earlier.happened()
    }

    fn alarm(&self) -> Alarm {
        self.result.occasion.alarm
    }

    fn is_bad(&self) -> bool {
        self.result
            .outcome()
            .is_some_and(|outcome| outcome.is_bad())
    }

    /// Where only the day is known, bad news counts as its last event and good news as its first.
    fn happened(&self) -> Option<Moment> {
        let unknown = if self.is_bad() { Time::MAX } else { Time::MIN };
        let time = self.time().map_or(unknown, |time| time.0);
        let local = self.result.occasion.on.0.to_datetime(time);
        TimeZone::system().to_timestamp(local).ok().map(Moment)
    }

    /// Whether a siren with this `evidence`, oldest first, would learn nothing from it.
    pub fn would_repeat(&self, evidence: &[Evidence]) -> bool {
        let Some(Observation::RealAlarm { trials, planned }) = self.result.observation() else {
            return false;
        };
        for earlier in evidence.iter().rev() {
            let Observation::RealAlarm {
                trials: earlier_trials,
                planned: earlier_plan,
            } = &earlier.observation
            else {
                return false;
            };
            if earlier_trials.iter().any(|trial| !trial.passed) {
                return false;
            }
            if *earlier_trials == trials && *earlier_plan == planned {
                return Some(earlier.at) <= self.happened();
            }
        }
        false
    }
}

/// The results that bear on a proof.
pub(super) struct Telling(Vec<Noted<AlarmEntry>>);

impl Telling {
    pub fn read(store: &mut Store) -> Result<Self> {
        let plan = store.plan()?.clone();
        let entries = store.facts_where(AlarmEntry::is_telling)?;
        Ok(Self::with_late_repeats(store, plan, entries)?)
    }

    fn with_late_repeats(
        store: &Store,
        plan: Plan,
        mut entries: Vec<Noted<AlarmEntry>>,
    ) -> Result<Self, StoreError> {
        let standing = newest_if_bad(&entries);
        if standing.is_empty() {
            return Ok(Self(entries));
        }
        // Bad news that was entered late, or in another copy, may be older than a repeat, which
        // then has something to say after all.
        let rolls = Rolls::select(store, plan)?;
        let unrolled = store.distinct_facts::<AlarmEntry>()?;
        for bad in standing {
            entries.extend(rolls.of_siren(&bad.device, |entry| entry.repeats_after(&bad.fact)));
            if unrolled.iter().any(|entry| entry.repeats_after(&bad.fact)) {
                let mut all = store.facts::<AlarmEntry>(&bad.device)?;
                all.retain(|entry| entry.fact.repeats_after(&bad.fact));
                entries.extend(all);
            }
        }
        Ok(Self(entries))
    }

    pub fn evidence(&self) -> impl Iterator<Item = (Option<Name>, Evidence)> {
        self.0
            .iter()
            .filter_map(|entry| Some((Some(entry.device.clone()), to_evidence(entry)?)))
    }
}

/// Each siren's newest result of each sender and address, where that is a bad one.
fn newest_if_bad(entries: &[Noted<AlarmEntry>]) -> Vec<Noted<AlarmEntry>> {
    let mut oldest_first: Vec<&Noted<AlarmEntry>> = entries.iter().collect();
    oldest_first.sort_by_cached_key(|entry| (entry.fact.happened(), entry.fact.is_bad()));
    let mut newest = BTreeMap::new();
    for entry in oldest_first {
        newest.insert((&entry.device, entry.fact.alarm()), entry);
    }
    let bad = newest.into_values().filter(|entry| entry.fact.is_bad());
    bad.cloned().collect()
}

fn to_evidence(entry: &Noted<AlarmEntry>) -> Option<Evidence> {
    Some(Evidence {
        // It cannot have happened after it was recorded.
        at: entry.fact.happened()?.min(entry.at),
        ..evidence(entry, None, entry.fact.result.observation()?)
    })
}
