//! A stored bench test, as far as it is evidence.

use alarmwart_core::bench::{BenchVerdict, Interpretation};
use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::proof::{Evidence, Expectation, Observation, Trial};
use alarmwart_core::readiness::BenchSummary;
use alarmwart_core::text::Text;
use alarmwart_store::Fact;
use serde::{Deserialize, Serialize};

use super::bench_parts::{BenchPart, Continued};
use super::entries::Entry;
use super::{Context, evidence, format1};

/// It reads only these fields, and keeps codes as text, so that a test stays evidence however the
/// steps of later tests are arranged.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct BenchEntry {
    parameters: SirenParameters,
    results: Vec<StoredStep>,
    verdict: String,
    #[serde(default)]
    context: Option<Context>,
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct StoredStep {
    pub check: String,
    pub label: Text,
    pub standing: String,
    pub problems: Vec<Text>,
    /// Format 1 has none.
    #[serde(default)]
    trials: Option<Vec<Trial>>,
    #[serde(default)]
    interpretations: Vec<Interpretation>,
    /// Formats 1 and 2 have none.
    #[serde(default)]
    unresponsive: bool,
}

impl Fact for BenchEntry {
    const KIND: &'static str = "bench-test";
}

impl BenchEntry {
    /// How the test ended, in words.
    pub fn verdict(&self) -> Text {
        let known = self.verdict.parse::<BenchVerdict>();
        known.map_or_else(|_| Text::verbatim(&self.verdict), BenchVerdict::label)
    }
}

impl Continued for BenchEntry {
    type Result = StoredStep;

    fn add(&mut self, part: &BenchPart<StoredStep>) {
        part.add_to(&mut self.results);
        part.verdict.code().clone_into(&mut self.verdict);
    }
}

impl StoredStep {
    /// Format 2 did not note whether the controller had talked, but kept the replies that were no
    /// reaction to the alarm.
    fn shows_unresponsive(&self) -> bool {
        let mut problems = self.problems.iter();
        let had_no_reaction = problems.any(|problem| problem.id == "bench-no-reaction");
        self.unresponsive || (had_no_reaction && !self.interpretations.is_empty())
    }
}

fn trials(test: &BenchEntry) -> Vec<Trial> {
    let mut trials = Vec::new();
    for step in &test.results {
        match &step.trials {
            Some(stored) => trials.extend(stored),
            None => trials.extend(format1::trials(step, &test.parameters)),
        }
    }
    trials
}

/// Returns what a test shows beyond its evidence.
pub(super) fn summary(test: &BenchEntry) -> BenchSummary {
    let doors = test.results.iter().filter(|step| step.check == "door");
    let door_results = doors.filter_map(|step| match step.standing.as_str() {
        "passed" => Some(true),
        "failed" => Some(false),
        _ => None,
    });
    BenchSummary {
        door_passed: door_results.min(),
        took_an_alarm: trials(test)
            .iter()
            .any(|trial| trial.passed && matches!(trial.expectation, Expectation::Reacts(_))),
        unresponsive: test.results.iter().any(StoredStep::shows_unresponsive),
    }
}

pub(super) fn to_evidence(entry: &Entry<BenchEntry>) -> Evidence {
    let test = &*entry.fact;
    let trials = trials(test);
    let passed = test.verdict == "passed";
    Evidence {
        planned: Some(test.parameters.clone()),
        ..evidence(
            entry,
            test.context.as_ref(),
            Observation::BenchTest { trials, passed },
        )
    }
}
