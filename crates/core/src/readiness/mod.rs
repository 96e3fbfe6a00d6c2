//! Whether a siren will sound, as far as anyone knows. `docs/readiness.md` describes it for users.
//!
//! A [proof](crate::proof) only says that the controller holds the plan. The siren stays silent all
//! the same if its radio is off the network or its motor is broken. So [`assess`] sets the proof
//! beside everything else that is known, and only its answer is ever shown as green.
//!
//! Each submodule but `mark` looks at one source of bad news, and returns a [`Reason`] for all that stands.

mod bench;
mod condition;
mod controller;
mod loss;
mod mark;
mod measurement;
mod plan;
mod radio;
mod reason;
mod silence;

use std::collections::BTreeMap;

pub use controller::is_not_set_up;
pub use mark::Mark;
pub use measurement::{BenchSummary, ControllerState, Measured, Measurements, RadioState};
pub use reason::{Reason, ReasonKind};
use serde::Serialize;
use ts_rs::TS;

use crate::operation::SirenHistory;
use crate::plan::{Plan, Siren, SirenStatus};
use crate::proof::{Evidence, Proof};
use crate::rehearsal::{Doubt, Failure, Fleet};
use crate::rules::Findings;
use crate::text;
use crate::text::Text;
use crate::types::{Day, Name};

crate::coded_enum! {
    #[derive(Default)]
    pub enum ReadinessState as "readiness" {
        /// Its controller is proven, and nothing is known against the siren.
        Ready = "ready",
        /// Something is known against it.
        Faulty = "faulty",
        /// Nothing is known against it, but its proof is not complete.
        #[default]
        Unknown = "unknown",
        /// It is not triggered over TETRA yet.
        Analogue = "analogue",
        OutOfService = "out-of-service",
    }
}

impl ReadinessState {
    /// Returns whether no alarm over TETRA is meant to reach the siren.
    pub fn is_counted_apart(self) -> bool {
        matches!(self, Self::Analogue | Self::OutOfService)
    }

    /// Returns whether the siren should sound, but cannot be relied on.
    pub fn needs_work(self) -> bool {
        matches!(self, Self::Faulty | Self::Unknown)
    }
}

/// A siren's state, with all that leads to it.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Readiness {
    pub state: ReadinessState,
    /// The state in the words that every list, screen and PDF uses.
    pub label: Text,
    /// All that is wrong is a controller fresh from the factory. Every installer finds that before
    /// the first write, so it is not worded as a defect.
    pub awaits_set_up: bool,
    /// Why it is not ready. What makes it faulty comes first.
    pub reasons: Vec<Reason>,
    /// What is worth knowing, but does not change the state.
    pub notes: Vec<Reason>,
    /// When it last sounded in a real alarm.
    pub last_sounded: Option<Day>,
    /// When it last sounded, answered an alarm or sent a status.
    pub last_heard_from: Option<Day>,
    /// Those two in a sentence.
    pub last_news: Text,
}

/// All that the journal has about one siren.
pub struct Known<'a> {
    pub proof: &'a Proof,
    /// The evidence that the proof refers to.
    pub evidence: &'a [Evidence],
    pub history: SirenHistory,
    pub measurements: Measurements,
    /// The errors that block it in the whole district, if this copy has only a part of that.
    pub outside_errors: Vec<Text>,
}

/// Returns the readiness of each siren that `known` lists.
pub fn assess<'a>(
    plan: &Plan,
    findings: &Findings,
    today: Day,
    known: impl IntoIterator<Item = (&'a Siren, Known<'a>)>,
) -> BTreeMap<Name, Readiness> {
    let warntag_misses = Fleet::warntag_misses(plan);
    let mut all = BTreeMap::new();
    for (siren, known) in known {
        let case = Case {
            plan,
            findings,
            today,
            siren,
            known,
            warntag_miss: warntag_misses.get(&siren.id),
        };
        all.insert(siren.id.clone(), case.readiness());
    }
    all
}

/// One siren, with all that bears on its readiness.
struct Case<'a> {
    plan: &'a Plan,
    findings: &'a Findings,
    today: Day,
    siren: &'a Siren,
    known: Known<'a>,
    /// How it would fail on the Warntag even with a controller that holds the plan.
    warntag_miss: Option<&'a Failure>,
}

impl Case<'_> {
    fn readiness(&self) -> Readiness {
        let history = &self.known.history;
        let last_sounded = history.last_sounded().map(|at| Day(at.date()));
        let last_heard_from = history.last_heard_from().map(|at| Day(at.date()));
        let (mut reasons, mut notes) = (Vec::new(), Vec::new());
        if self.siren.is_on_tetra() {
            (reasons, notes) = self.reasons_and_notes(last_heard_from);
        }
        let state = match reasons.first() {
            Some(worst) => worst.kind.state(),
            None if self.siren.status == SirenStatus::OutOfService => ReadinessState::OutOfService,
            None if self.siren.is_analogue() => ReadinessState::Analogue,
            None => ReadinessState::Ready,
        };
        let awaits_set_up = matches!(&reasons[..], [only] if only.kind == ReasonKind::NotSetUp);
        Readiness {
            state,
            label: if awaits_set_up {
                ReasonKind::NotSetUp.label()
            } else {
                state.label()
            },
            awaits_set_up,
            reasons,
            notes,
            last_sounded,
            last_heard_from,
            last_news: last_news(last_sounded, last_heard_from),
        }
    }

    fn reasons_and_notes(&self, last_heard_from: Option<Day>) -> (Vec<Reason>, Vec<Reason>) {
        let mut all = condition::reasons(self);
        all.extend(radio::reasons(self));
        all.extend(bench::reasons(self));
        all.extend(controller::reason(self));
        all.extend(loss::reason(self));
        all.extend(plan::reasons(self));
        all.extend(silence::reason(self, last_heard_from));
        all.sort_by_key(|reason| reason.kind.state());
        all.into_iter()
            .partition(|reason| reason.kind.state() != ReadinessState::Ready)
    }
}

fn last_news(sounded: Option<Day>, heard: Option<Day>) -> Text {
    match (sounded, heard) {
        (Some(sounded), Some(heard)) if heard > sounded => {
            text!("readiness-sounded-and-reported", sounded, heard)
        }
        (Some(sounded), _) => text!("readiness-last-sounded", sounded),
        (None, Some(heard)) => text!("readiness-last-reported", heard),
        (None, None) => text!("readiness-never-heard"),
    }
}

impl Readiness {
    /// Returns whether it has a reason or a note of this kind.
    pub fn has(&self, kind: ReasonKind) -> bool {
        let mut all = self.reasons.iter().chain(&self.notes);
        all.any(|reason| reason.kind == kind)
    }

    /// What a rehearsal must know of it. `None` for a siren that is ready.
    pub fn doubt(&self) -> Option<Doubt> {
        match (self.state, self.reasons.first()) {
            (ReadinessState::Ready, _) => None,
            (ReadinessState::Faulty, Some(reason)) => Some(Doubt::Faulty(reason.message.clone())),
            _ => Some(Doubt::Unknown),
        }
    }
}
