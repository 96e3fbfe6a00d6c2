//! The journal's entries about sirens: how they are stored, and what they are evidence of.
//!
//! An entry holds what was observed, never a verdict. Only [`Journal::prove`] judges.

mod alarms;
pub(crate) mod any_device;
mod bench;
pub(crate) mod bench_parts;
mod controller_status;
pub(crate) mod entries;
mod format1;
mod labels;
pub(crate) mod losses;
mod measurements;
pub(crate) mod next_service;
pub(crate) mod partial_copy;
mod radio;
pub(crate) mod rolls;
mod run;
mod stored;
#[cfg(test)]
mod tests;

pub(crate) use alarms::{AlarmEntry, ListenerNote};
use alarmwart_core::operation::FaultEvent;
use alarmwart_core::order::Occurrence;
use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::plan::Siren;
use alarmwart_core::proof::{Evidence, Journal, Labels, Observation};
use alarmwart_store::{Fact, SharedFact};
use any_device::{OfSiren, Service, WithdrawalEntry};
pub(crate) use bench::BenchEntry;
use bench_parts::BenchPart;
pub(crate) use controller_status::{StatusEntry, readiness_bits};
use entries::Entry;
pub(crate) use labels::{LabelEntry, note_changed_labels};
pub(crate) use radio::RadioEntry;
pub use run::{Method, Purpose};
pub(crate) use run::{PracticeRun, Run, labels_of};
use serde::{Deserialize, Serialize};
pub(crate) use stored::{Operation, Stored, fault_entries};

/// What the file held when an entry was made. Entries of format 1 have none.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Context {
    /// See [`Evidence::knew`].
    knew: Vec<String>,
    planned: SirenParameters,
    recorded: Labels,
}

impl Context {
    /// `found` is what the controller said of itself, if it did.
    pub fn new(journal: &Journal, siren: &Siren, planned: SirenParameters, found: &Labels) -> Self {
        Self {
            knew: journal.known_ids(siren, found),
            planned,
            recorded: Labels::of(siren),
        }
    }
}

/// The evidence that an entry holds, about a controller that did not say who it is.
fn evidence<F>(entry: &Entry<F>, context: Option<&Context>, observation: Observation) -> Evidence {
    Evidence {
        id: entry.uid.clone(),
        at: entry.stamp,
        occurrence: Occurrence::observed(entry.recording.clone()),
        who: entry.who.clone(),
        knew: context.map(|context| context.knew.clone()),
        planned: context.map(|context| context.planned.clone()),
        recorded: context
            .map(|context| context.recorded.clone())
            .unwrap_or_default(),
        found: Labels::default(),
        replaced: false,
        observation,
    }
}

/// An entry that cannot be read must not get from a package into the file, where it would stay.
pub(crate) fn is_readable(shared: &SharedFact) -> bool {
    parses::<Run>(shared)
        && parses::<BenchEntry>(shared)
        && parses::<BenchPart<bench::StoredStep>>(shared)
        && parses::<StatusEntry>(shared)
        && parses::<RadioEntry>(shared)
        && parses::<LabelEntry>(shared)
        && parses::<losses::LossEntry>(shared)
        && parses::<AlarmEntry>(shared)
        && parses::<ListenerNote>(shared)
        && parses::<rolls::Roll<AlarmEntry>>(shared)
        && parses::<rolls::Roll<rolls::AllGood>>(shared)
        && parses::<OfSiren<FaultEvent>>(shared)
        && parses::<OfSiren<Service>>(shared)
        && parses::<OfSiren<WithdrawalEntry>>(shared)
        && parses::<partial_copy::PartialCopy>(shared)
}

fn parses<F: Fact>(shared: &SharedFact) -> bool {
    shared.kind != F::KIND || serde_json::from_str::<F>(&shared.body).is_ok()
}

/// False for the entries that no user made, and that a summary should not count.
pub(crate) fn is_work(shared: &SharedFact) -> bool {
    !is_incidental(&shared.kind)
}

pub(crate) fn is_incidental(kind: &str) -> bool {
    let incidental = [
        LabelEntry::KIND,
        losses::LossEntry::KIND,
        partial_copy::PartialCopy::KIND,
        StatusEntry::KIND,
        BenchPart::<bench::StoredStep>::KIND,
    ];
    incidental.contains(&kind)
}
