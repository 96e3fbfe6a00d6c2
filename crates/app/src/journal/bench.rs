//! A stored bench test, as far as it is evidence.

use alarmwart_core::bench::BenchVerdict;
use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::proof::{Evidence, Observation, Trial};
use alarmwart_core::text::Text;
use alarmwart_store::Fact;
use serde::{Deserialize, Serialize};

use super::entries::Entry;
use super::{Context, evidence, format1};

/// It reads only these fields, and keeps codes as text, so that a test stays evidence however the
/// steps of later tests are arranged.
#[derive(Serialize, Deserialize)]
pub(crate) struct BenchEntry {
    parameters: SirenParameters,
    results: Vec<StoredStep>,
    verdict: String,
    #[serde(default)]
    context: Option<Context>,
}

#[derive(Serialize, Deserialize)]
pub(super) struct StoredStep {
    pub check: String,
    pub label: Text,
    pub standing: String,
    pub problems: Vec<Text>,
    /// Format 1 has none.
    #[serde(default)]
    trials: Option<Vec<Trial>>,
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

pub(super) fn to_evidence(entry: &Entry<BenchEntry>) -> Evidence {
    let test = &*entry.fact;
    let mut trials = Vec::new();
    for step in &test.results {
        match &step.trials {
            Some(stored) => trials.extend(stored),
            None => trials.extend(format1::trials(step, &test.parameters)),
        }
    }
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
