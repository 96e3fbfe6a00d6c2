//! A run: one visit to a controller's service port, or one confirmation by hand.

use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::proof::{Evidence, Labels, List, Observation, Reading};
use alarmwart_core::text::Text;
use alarmwart_core::{coded_enum, text};
use alarmwart_device::image::{Gap, Part, Unreadable};
use alarmwart_device::{Condition, Identity, Outcome, Snapshot};
use alarmwart_store::Fact;
use serde::{Deserialize, Serialize};

use super::entries::Entry;
use super::{Context, evidence, format1};

coded_enum! {
    /// Why a controller was visited.
    pub enum Purpose as "run-purpose" {
        Program = "program",
        Restore = "restore",
        Verify = "verify",
        Manual = "manual",
    }
}

coded_enum! {
    /// How the parameters were confirmed.
    pub enum Method as "run-method" {
        ReadBack = "read-back",
        Compared = "compared",
        TickedOff = "ticked-off",
    }
}

/// A write is noted twice: with an unknown outcome before it begins, and again when it has ended.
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
    /// The entry that this one concludes.
    pub concludes: Option<String>,
    /// What the maker's table showed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub table: Option<Reading>,
    /// The values of another siren, which the installer loaded and then changed into this one's.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub loaded: Option<SirenParameters>,
    /// The user said that the controller or its radio had been replaced.
    #[serde(default)]
    pub replaced: bool,
    /// The controller's state bits that were set. Formats 1 and 2 did not note them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub conditions: Vec<Condition>,
    #[serde(default)]
    pub context: Option<Context>,
}

impl Fact for Run {
    const KIND: &'static str = "run";
}

/// A run against a virtual controller. It is an entry of another kind, so that nothing can take it
/// for a real one.
#[derive(Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct PracticeRun(pub Run);

impl Fact for PracticeRun {
    const KIND: &'static str = "practice-run";
}

impl Run {
    pub fn new(purpose: Purpose, method: Method, outcome: Outcome, context: Context) -> Self {
        Self {
            purpose,
            method,
            outcome,
            port: None,
            device: None,
            backup: None,
            holds: None,
            error: None,
            concludes: None,
            table: None,
            loaded: None,
            replaced: false,
            conditions: Vec::new(),
            context: Some(context),
        }
    }

    /// The controller was read, the changes were shown, and the user did not have them written.
    pub fn was_declined(&self) -> bool {
        let is_write = matches!(self.purpose, Purpose::Program | Purpose::Restore);
        is_write && self.backup.is_none() && self.outcome == Outcome::HoldsOld
    }

    /// What came of this run alone. Whether the siren is proven is another question.
    pub fn summary(&self) -> Text {
        let is_reading = matches!(self.purpose, Purpose::Verify | Purpose::Manual);
        match (self.method, self.outcome) {
            (Method::TickedOff, _) => text!("run-ticked-off"),
            _ if self.was_declined() => text!("run-declined"),
            (Method::Compared, Outcome::Verified) => text!("run-table-matches"),
            (_, Outcome::Verified) if is_reading => text!("run-matches"),
            _ if is_reading => text!("run-differs"),
            (_, Outcome::Verified) => text!("run-written"),
            (_, outcome) => outcome.label(),
        }
    }
}

pub(crate) fn labels_of(device: &Identity) -> Labels {
    Labels::new(device.issi, &device.serial)
}

pub(super) fn to_evidence(entry: &Entry<Run>) -> Vec<Evidence> {
    let run = &*entry.fact;
    let observation = match (run.method, &run.holds, &run.table) {
        (Method::TickedOff, ..) => Observation::Ticks,
        (Method::Compared, _, Some(table)) => Observation::Table(table.clone()),
        (Method::Compared, holds, None) => Observation::Table(format1::table(holds.as_ref())),
        (Method::ReadBack, Some(holds), _) => Observation::ReadBack(reading(holds)),
        (Method::ReadBack, None, _) => Observation::UnknownWrite,
    };
    let mut evidence = Evidence {
        found: run.device.as_ref().map(labels_of).unwrap_or_default(),
        replaced: run.replaced,
        ..evidence(entry, run.context.as_ref(), observation)
    };
    if run.context.is_none() {
        evidence.planned = format1::planned(run);
    }
    match (&run.backup, &run.holds, &run.loaded) {
        // What was there before a write of unknown outcome may still be there, so it must be found
        // gone. That it differed from the plan is no bad news: it is why the write was made.
        (Some(backup), None, _) => {
            let read_back = Observation::ReadBack(reading(backup));
            preceded_by(evidence, &backup.parameters, read_back)
        }
        // So must another siren's values, which the installer may have forgotten to delete.
        (.., Some(loaded)) => preceded_by(evidence, loaded, Observation::Ticks),
        _ => vec![evidence],
    }
}

/// Returns `write` after evidence that the controller had `earlier` values just before it.
fn preceded_by(
    mut write: Evidence,
    earlier: &SirenParameters,
    observation: Observation,
) -> Vec<Evidence> {
    let mut before = Evidence {
        id: format!("{}/before", write.id),
        planned: Some(earlier.clone()),
        observation,
        ..write.clone()
    };
    let tick = jiff::SignedDuration::from_nanos(1);
    before.at.0 = write.at.0.checked_sub(tick).unwrap_or(write.at.0);
    if let Some(knew) = &mut write.knew {
        knew.push(before.id.clone());
    }
    vec![before, write]
}

/// A snapshot has zeros where its description has no field. Those were not observed.
fn reading(snapshot: &Snapshot) -> Reading {
    let mut reading = Reading::whole(&snapshot.parameters);
    for gap in &snapshot.gaps {
        leave_out(&mut reading, *gap);
    }
    for unreadable in &snapshot.unreadable {
        match *unreadable {
            Unreadable::Timing(timing) => reading.garbled_timings.insert(timing),
            Unreadable::Slot(Part::Senders, _) => reading.garbled_lists.insert(List::Senders),
            Unreadable::Slot(Part::Targets, _) => reading.garbled_lists.insert(List::StatusTargets),
            Unreadable::Slot(..) => reading.garbled_lists.insert(List::Addresses),
        };
    }
    reading
}

fn leave_out(reading: &mut Reading, gap: Gap) {
    match gap {
        Gap::Timing(timing) => {
            reading.timings.remove(&timing);
            reading.lacking_timings.insert(timing);
        }
        Gap::Targets => (reading.status_targets, reading.feedback_targets) = (None, None),
        Gap::Feedback => reading.feedback_targets = None,
        Gap::Mowas => {
            for sender in reading.senders.iter_mut().flatten() {
                sender.mowas = None;
            }
        }
        Gap::Delay => {
            reading.lacks_delayed_start = true;
            for address in reading.addresses.iter_mut().flatten() {
                address.delayed = None;
            }
        }
    }
}
