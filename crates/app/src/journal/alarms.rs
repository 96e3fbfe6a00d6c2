//! Real alarms in the journal.
//!
//! A district has hundreds of thousands of results after some years, and nearly all of them only
//! repeat that a siren works. Those are marked when they are recorded, and the proof skips them.

use std::collections::BTreeMap;
use std::sync::Arc;

use alarmwart_core::operation::{AlarmResult, TimeOfDay};
use alarmwart_core::proof::{Alarm, Evidence, Observation};
use alarmwart_core::types::{Moment, Name};
use alarmwart_store::{Fact, Noted, Store, StoreError};
use jiff::civil::Time;
use jiff::tz::TimeZone;
use serde::{Deserialize, Serialize};

use super::evidence;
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
    pub fn read(store: &mut Store) -> Result<Arc<Self>> {
        Ok(store.derived(Self::select)?)
    }

    fn select(store: &Store) -> Result<Self, StoreError> {
        let mut newest_repeats = BTreeMap::<Alarm, Option<Moment>>::new();
        let mut entries = store.facts_where(|entry: &AlarmEntry| {
            if entry.repeats {
                let newest = newest_repeats.entry(entry.alarm()).or_default();
                *newest = entry.happened().max(*newest);
            }
            !entry.repeats && entry.result.observation().is_some()
        })?;
        // Bad news that was entered late, or in another copy, may be older than a repeat, which
        // then has something to say after all.
        let mut newest = BTreeMap::<(Name, Alarm), (Option<Moment>, bool)>::new();
        for entry in &entries {
            let this = (entry.fact.happened(), entry.fact.is_bad());
            let trial = (entry.device.clone(), entry.fact.alarm());
            let known = newest.entry(trial).or_insert(this);
            *known = this.max(*known);
        }
        for ((siren, alarm), (happened, is_bad)) in newest {
            if is_bad && Some(&happened) < newest_repeats.get(&alarm) {
                let mut all = store.facts::<AlarmEntry>(&siren)?;
                all.retain(|entry| {
                    entry.fact.repeats
                        && entry.fact.alarm() == alarm
                        && entry.fact.happened() > happened
                });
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

fn to_evidence(entry: &Noted<AlarmEntry>) -> Option<Evidence> {
    Some(Evidence {
        // It cannot have happened after it was recorded.
        at: entry.fact.happened()?.min(entry.at),
        ..evidence(entry, None, entry.fact.result.observation()?)
    })
}
