//! The journal's bench tests.

use std::cmp::Reverse;

use alarmwart_core::bench::{BenchVerdict, StepResult};
use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::plan::RecordKind;
use alarmwart_core::proof::{Evidence, Observation};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Moment, Name};
use alarmwart_store::Fact;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::journal::Context;
use crate::journal::bench_parts::{BenchPart, Continued, tests_of_siren};
use crate::journal::entries::{Entry, Index};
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
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct BenchFact<const PRACTICE: bool> {
    #[serde(flatten)]
    pub(super) results: BenchResults,
    #[serde(default)]
    pub(super) context: Option<Context>,
}

impl<const PRACTICE: bool> Continued for BenchFact<PRACTICE> {
    type Result = StepResult;

    fn add(&mut self, part: &BenchPart<StepResult>) {
        let test = &mut self.results;
        part.add_to(&mut test.results);
        (test.steps, test.verdict) = (part.steps, part.verdict);
    }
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
    /// The siren's id today.
    pub siren: Name,
    pub at: Moment,
    pub when: Text,
    pub who: String,
    pub practice: bool,
    /// It was generated from today's plan.
    pub current: bool,
    /// It was paused, and still holds.
    pub resumable: bool,
    /// It was of another device, and counts for nothing.
    pub withdrawn: bool,
    pub summary: Text,
    #[serde(flatten)]
    pub record: BenchResults,
    /// The uid of the entry that resuming would continue.
    #[serde(skip)]
    pub(super) last_entry: String,
    /// It sorts a siren's tests, whatever the clocks said.
    #[serde(skip)]
    stamp: Moment,
}

impl PastTest {
    fn new<const PRACTICE: bool>(
        entry: &Entry<BenchFact<PRACTICE>>,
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
        let withdrawn = entry.withdrawal.is_some();
        summary.extend(withdrawn.then(|| text!("bench-withdrawn")));
        let is_paused =
            record.results.len() < record.steps && record.verdict != BenchVerdict::Inconclusive;
        Self {
            siren: entry.device.clone(),
            last_entry: entry.uid.clone(),
            stamp: entry.stamp,
            at: entry.at,
            when: clock::local(entry.at),
            who: entry.who.clone(),
            practice: PRACTICE,
            current,
            resumable: current && is_paused && !withdrawn,
            withdrawn,
            summary: text!("export-list", items = summary),
            record,
        }
    }
}

/// A siren's tests, newest first.
pub fn tests(district: &OpenDistrict, id: &Name) -> Result<Vec<PastTest>> {
    let checked = district.checked()?;
    let siren = records::siren(&checked.plan, id)?;
    let planned = checked.plan.siren_parameters(siren);
    let (real, practice) = district.read(|store| {
        let index = Index::read(store, RecordKind::Siren)?;
        let real = tests_of_siren::<BenchFact<false>>(&index, store, id)?;
        Ok((real, tests_of_siren::<BenchFact<true>>(&index, store, id)?))
    })?;
    let mut tests = Vec::new();
    for entry in &real {
        let mut test = PastTest::new(entry, &planned);
        let mut evidence = checked.journal.evidence(id).iter();
        test.resumable &= evidence.all(|evidence| may_resume_after(entry, evidence));
        tests.push(test);
    }
    tests.extend(practice.iter().map(|entry| PastTest::new(entry, &planned)));
    tests.sort_by_key(|test| Reverse(test.stamp));
    Ok(tests)
}

/// A resumed test counts as a whole from its last step on. So its earlier results would outrank
/// whatever was found about the controller in between.
fn may_resume_after<F>(test: &Entry<F>, evidence: &Evidence) -> bool {
    match &evidence.observation {
        Observation::Ticks => true,
        Observation::RealAlarm { trials, .. } if trials.iter().all(|trial| trial.passed) => true,
        _ => evidence.id == test.uid || test.recording.is_after(evidence.occurrence.recording()),
    }
}
