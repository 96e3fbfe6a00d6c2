//! The journal's bench tests.

use std::cmp::Reverse;
use std::iter;
use std::sync::Arc;

use alarmwart_core::bench::{BenchVerdict, StepResult};
use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::plan::{Plan, Siren};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Moment, Name};
use alarmwart_store::{Fact, Latest, Store};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::{OpenDistrict, Result, clock};

#[derive(Clone, Debug, Serialize, Deserialize, TS)]
pub struct BenchResults {
    /// What the test was generated from.
    pub parameters: SirenParameters,
    pub short: bool,
    pub steps: usize,
    pub results: Vec<StepResult>,
    pub verdict: BenchVerdict,
}

/// A test of a virtual controller is a fact of another kind, so that nothing can take it for a real one.
#[derive(Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct BenchFact<const PRACTICE: bool>(BenchResults);

impl<const PRACTICE: bool> Fact for BenchFact<PRACTICE> {
    const KIND: &'static str = if PRACTICE {
        "practice-bench-test"
    } else {
        "bench-test"
    };
}

#[derive(Debug, Serialize, TS)]
pub struct PastTest {
    pub at: Moment,
    pub when: Text,
    pub who: String,
    pub practice: bool,
    /// It was generated from today's plan.
    pub current: bool,
    /// It was paused, and still holds.
    pub resumable: bool,
    pub summary: Text,
    #[serde(flatten)]
    pub record: BenchResults,
}

pub(super) fn note(
    district: &OpenDistrict,
    siren: &Name,
    practice: bool,
    record: BenchResults,
) -> Result<()> {
    district.write(|transaction| {
        Ok(if practice {
            transaction.append(siren, &BenchFact::<true>(record))
        } else {
            transaction.append(siren, &BenchFact::<false>(record))
        }
        .map(drop)?)
    })
}

/// A siren's tests, newest first.
pub fn tests(district: &OpenDistrict, siren: &Name) -> Result<Vec<PastTest>> {
    let plan = district.plan()?;
    let planned = plan.siren_parameters(crate::planning::records::siren(&plan, siren)?);
    let mut entries = district.read(|store| {
        Ok(entries::<false>(store, siren, &planned)?
            .chain(entries::<true>(store, siren, &planned)?)
            .collect::<Vec<_>>())
    })?;
    entries.sort_by_key(|entry| Reverse(entry.at));
    Ok(entries)
}

fn entries<const PRACTICE: bool>(
    store: &Store,
    siren: &Name,
    planned: &SirenParameters,
) -> Result<impl Iterator<Item = PastTest>> {
    Ok(store
        .facts::<BenchFact<PRACTICE>>(siren)?
        .into_iter()
        .map(move |noted| {
            let record = noted.fact.0.clone();
            let current = record.parameters == *planned;
            let remarks = [
                (record.short, text!("bench-short")),
                (!current, text!("bench-outdated")),
                (PRACTICE, text!("port-practice")),
            ];
            let summary = iter::once(record.verdict.label()).chain(
                remarks
                    .into_iter()
                    .filter_map(|(holds, remark)| holds.then_some(remark)),
            );
            PastTest {
                at: noted.at,
                when: clock::local(noted.at),
                who: noted.who,
                practice: PRACTICE,
                current,
                resumable: current
                    && record.results.len() < record.steps
                    && record.verdict != BenchVerdict::Inconclusive,
                summary: text!("export-list", items = summary.collect::<Vec<_>>()),
                record,
            }
        }))
}

/// Each siren's last real test.
pub(crate) struct LatestTests(Latest<BenchFact<false>>);

impl LatestTests {
    pub fn read(store: &mut Store) -> Result<Self> {
        Ok(Self(store.latest()?))
    }

    /// Whether both were read from the same state of the journal.
    pub fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    /// Only a test of today's plan counts.
    pub fn has_passed(&self, plan: &Plan, siren: &Siren) -> bool {
        self.0.get(&siren.id).is_some_and(|noted| {
            let BenchFact(record) = &*noted.fact;
            record.verdict == BenchVerdict::Passed
                && record.parameters == plan.siren_parameters(siren)
        })
    }
}
