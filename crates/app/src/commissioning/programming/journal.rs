//! The record of what each controller was found to hold.

use alarmwart_core::plan::{Plan, Siren};
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use alarmwart_core::{coded_enum, text};
use alarmwart_device::{Identity, Outcome, Snapshot};
use alarmwart_store::{Fact, Latest};
use serde::{Deserialize, Serialize};

use crate::{OpenDistrict, Result};

coded_enum! {
    /// Why a controller was visited.
    pub enum Purpose as "run-purpose" { Program = "program", Restore = "restore", Verify = "verify", Manual = "manual" }
}

coded_enum! {
    /// How the parameters were confirmed.
    pub enum Method as "run-method" { ReadBack = "read-back", Compared = "compared", TickedOff = "ticked-off" }
}

coded_enum! {
    /// What is known of a controller, measured against today's plan.
    pub enum Holding as "holding" { Never = "never", Current = "current", OutOfDate = "out-of-date", Unknown = "unknown" }
}

/// One visit. A write is noted twice: with an unknown outcome before it begins, and again when it has ended.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Run {
    pub purpose: Purpose,
    pub method: Method,
    pub outcome: Outcome,
    pub port: Option<String>,
    pub device: Option<Identity>,
    /// What the controller held before it was written to.
    pub backup: Option<Snapshot>,
    pub holds: Option<Snapshot>,
    pub error: Option<Text>,
    /// The note that this one concludes.
    pub concludes: Option<String>,
}

impl Fact for Run {
    const KIND: &'static str = "run";
}

/// A run against a virtual controller. It is a fact of another kind, so that nothing can take it for a real one.
#[derive(Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct PracticeRun(pub Run);

impl Fact for PracticeRun {
    const KIND: &'static str = "practice-run";
}

impl Run {
    pub fn summary(&self) -> Text {
        match (self.purpose, self.outcome) {
            (Purpose::Verify | Purpose::Manual, Outcome::Verified) => text!("run-matches"),
            (Purpose::Verify | Purpose::Manual, _) => text!("run-differs"),
            (_, outcome) => outcome.label(),
        }
    }

    pub fn holding(&self, plan: &Plan, siren: &Siren) -> Holding {
        match &self.holds {
            None => Holding::Unknown,
            Some(held) if held.matches(&plan.siren_parameters(siren)) => Holding::Current,
            Some(_) => Holding::OutOfDate,
        }
    }
}

/// Stores a run durably and returns its id.
pub(crate) fn note(
    district: &OpenDistrict,
    siren: &Name,
    practice: bool,
    run: &Run,
) -> Result<String> {
    district.write(|transaction| {
        Ok(if practice {
            transaction.append(siren, &PracticeRun(run.clone()))
        } else {
            transaction.append(siren, run)
        }?)
    })
}

/// Each siren's last real run.
pub(crate) fn latest_runs(district: &OpenDistrict) -> Result<Latest<Run>> {
    district.read(|store| Ok(store.latest()?))
}
