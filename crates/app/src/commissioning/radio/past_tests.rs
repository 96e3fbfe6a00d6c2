//! The journal's bench tests.

use std::cmp::Reverse;

use alarmwart_core::bench::{BenchVerdict, StepResult};
use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::proof::{Labels, Source};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Moment, Name};
use alarmwart_store::{Fact, Noted};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::journal::Context;
use crate::planning::records;
use crate::{OpenDistrict, Result, clock};

#[derive(Clone, Debug, Serialize, Deserialize, TS)]
pub struct BenchResults {
    /// What the test was generated from.
    pub parameters: SirenParameters,
    /// It does not try the whole plan.
    pub short: bool,
    /// It tries what was not proven when it began.
    #[serde(default)]
    pub open_only: bool,
    pub steps: usize,
    pub results: Vec<StepResult>,
    pub verdict: BenchVerdict,
}

/// A test of a virtual controller is an entry of another kind, so that nothing can take it for a
/// real one. `journal::BenchEntry` reads the real ones as evidence.
#[derive(Serialize, Deserialize)]
pub(crate) struct BenchFact<const PRACTICE: bool> {
    #[serde(flatten)]
    results: BenchResults,
    #[serde(default)]
    context: Option<Context>,
}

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

impl PastTest {
    fn new<const PRACTICE: bool>(
        entry: &Noted<BenchFact<PRACTICE>>,
        planned: &SirenParameters,
    ) -> Self {
        let record = entry.fact.results.clone();
        let current = record.parameters == *planned;
        let mut summary = vec![record.verdict.label()];
        if record.open_only {
            summary.push(text!("bench-open-only"));
        } else if record.short {
            summary.push(text!("bench-short"));
        }
        summary.extend((!current).then(|| text!("bench-outdated")));
        summary.extend(PRACTICE.then(|| text!("port-practice")));
        let is_paused =
            record.results.len() < record.steps && record.verdict != BenchVerdict::Inconclusive;
        Self {
            at: entry.at,
            when: clock::local(entry.at),
            who: entry.who.clone(),
            practice: PRACTICE,
            current,
            resumable: current && is_paused,
            summary: text!("export-list", items = summary),
            record,
        }
    }
}

pub(super) fn note(
    district: &OpenDistrict,
    id: &Name,
    practice: bool,
    results: BenchResults,
) -> Result<()> {
    let (plan, journal) = (district.plan()?, district.journal()?);
    let siren = records::siren(&plan, id)?;
    let context = Some(Context::new(
        &journal,
        siren,
        results.parameters.clone(),
        &Labels::default(),
    ));
    district.write(|transaction| {
        if practice {
            transaction.append(id, &BenchFact::<true> { results, context })?;
        } else {
            transaction.append(id, &BenchFact::<false> { results, context })?;
        }
        Ok(())
    })
}

/// A siren's tests, newest first.
pub fn tests(district: &OpenDistrict, id: &Name) -> Result<Vec<PastTest>> {
    let (plan, journal) = (district.plan()?, district.journal()?);
    let planned = plan.siren_parameters(records::siren(&plan, id)?);
    let mut tests = Vec::new();
    for entry in district.read(|store| Ok(store.facts::<BenchFact<false>>(id)?))? {
        let mut test = PastTest::new(&entry, &planned);
        // A resumed test records its earlier results anew, which must not outrank what came
        // in between.
        let mut later = journal
            .evidence(id)
            .iter()
            .filter(|evidence| evidence.at > entry.at);
        test.resumable &= later.all(|evidence| evidence.source() == Some(Source::Ticks));
        tests.push(test);
    }
    for entry in district.read(|store| Ok(store.facts::<BenchFact<true>>(id)?))? {
        tests.push(PastTest::new(&entry, &planned));
    }
    tests.sort_by_key(|test| Reverse(test.at));
    Ok(tests)
}
