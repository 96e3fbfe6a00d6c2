//! One thing that was done to a controller, or found in it.

use serde::{Deserialize, Serialize};

use super::{Expectation, Reading, Trial};
use crate::order::Occurrence;
use crate::parameters::SirenParameters;
use crate::plan::Siren;
use crate::types::{Issi, Moment};

/// One observation about a controller, with who made it, when, and under which plan.
#[derive(Debug, Clone)]
pub struct Evidence {
    /// The same in every copy of the district.
    pub id: String,
    /// It sorts a siren's evidence, and decides nothing.
    pub at: Moment,
    /// When it happened, and where it stands among all the entries about its siren.
    pub occurrence: Occurrence,
    pub who: String,
    /// The evidence that the file held when the visit began, with read-backs of this controller at
    /// other sirens. Format 1 did not note it.
    pub knew: Option<Vec<String>>,
    /// What the plan wanted then, where that is known.
    pub planned: Option<SirenParameters>,
    /// What the siren's record said then.
    pub recorded: Labels,
    /// What the controller said of itself.
    pub found: Labels,
    /// The user said that the controller or its radio had been replaced.
    pub replaced: bool,
    pub observation: Observation,
}

/// What a piece of evidence consists of.
#[derive(Debug, Clone)]
pub enum Observation {
    /// What was read over the service port.
    ReadBack(Reading),
    /// What the maker's tool showed, which may be its unsaved draft.
    Table(Reading),
    BenchTest {
        trials: Vec<Trial>,
        passed: bool,
    },
    /// An alarm over the air. [`Evidence::at`] is when it was sent, not when it was recorded.
    RealAlarm {
        trials: Vec<Trial>,
        /// The alarm's sender and address, as far as the plan had them then.
        planned: SirenParameters,
    },
    /// The installer says that the planned values were entered.
    Ticks,
    /// The planned values were being written, and nobody knows how that ended.
    UnknownWrite,
    /// A read-back was withdrawn as being of another device.
    WithdrawnReadBack,
    /// A bench test was withdrawn as being of another device. These trials had failed in it.
    WithdrawnTest {
        failed: Vec<Expectation>,
    },
    /// The controller said who it is, which [`Evidence::found`] has. Nothing else was read yet.
    Identified,
    /// The user says that the controller was replaced.
    Replaced,
    /// The record's labels were changed to these; [`Evidence::recorded`] has the former ones.
    LabelsChanged(Labels),
    /// The same in format 2, which did not note the new labels.
    Relabelled,
    /// The user says that the record's labels belong to the controller of the earlier evidence.
    SameController,
}

crate::coded_enum! {
    /// The kinds of evidence that can confirm or contradict a fact.
    #[ts(rename = "ProofSource")]
    pub enum Source as "proof-source" {
        ReadBack = "read-back",
        Table = "table",
        BenchTest = "bench-test",
        Ticks = "ticks",
        RealAlarm = "real-alarm",
    }
}

/// What tells one controller from another.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Labels {
    /// The ISSI of its radio.
    pub issi: Option<Issi>,
    pub serial: Option<String>,
}

impl Labels {
    pub fn new(issi: Option<Issi>, serial: &str) -> Self {
        let serial = serial.trim();
        Self {
            issi,
            serial: (!serial.is_empty()).then(|| serial.to_owned()),
        }
    }

    /// The labels in a siren's record.
    pub fn of(siren: &Siren) -> Self {
        let serial = siren.site.controller_serial.as_deref();
        Self::new(siren.issi, serial.unwrap_or_default())
    }
}

impl Evidence {
    /// What a siren's evidence is listed by.
    pub(super) fn sort_key(&self) -> (Moment, &str) {
        (self.at, &self.id)
    }

    /// Whether this is certainly later than `earlier`. Of two pieces that were recorded in
    /// different copies, neither is.
    pub(super) fn is_later_than(&self, earlier: &Self) -> bool {
        if self.is_real_alarm() || earlier.is_real_alarm() {
            return self.knew.iter().flatten().any(|id| *id == earlier.id)
                || self.occurrence.is_certainly_after(&earlier.occurrence)
                || self.follows_success_in_other_copy(earlier);
        }
        match &self.knew {
            Some(knew) => knew.contains(&earlier.id),
            None => earlier.knew.is_none() && self.at > earlier.at,
        }
    }

    /// An alarm that went well is no bad news, so here the dates may decide. Otherwise the office's
    /// monthly log would cast doubt on each address that a laptop removed in the same week.
    fn follows_success_in_other_copy(&self, earlier: &Self) -> bool {
        let recording = self.occurrence.recording();
        earlier.is_real_alarm()
            && earlier.trials().iter().all(|trial| trial.passed)
            && recording.is_apart_from(earlier.occurrence.recording())
            && self.occurrence.date() > earlier.occurrence.date()
    }

    /// Both must be about the same siren.
    pub(super) fn was_recorded_after(&self, earlier: &Self) -> bool {
        let recording = self.occurrence.recording();
        recording.is_after(earlier.occurrence.recording())
    }

    /// Whether the user said that the controller was replaced, and no serial number can tell.
    pub(super) fn is_declared_replacement(&self) -> bool {
        matches!(self.observation, Observation::Replaced)
            || (self.replaced && self.found.serial.is_none())
    }

    pub(super) fn is_real_alarm(&self) -> bool {
        matches!(self.observation, Observation::RealAlarm { .. })
    }

    /// Its kind, unless it is a mere note that confirms and contradicts nothing.
    pub fn source(&self) -> Option<Source> {
        match self.observation {
            Observation::ReadBack(_) => Some(Source::ReadBack),
            Observation::Table(_) => Some(Source::Table),
            Observation::BenchTest { .. } => Some(Source::BenchTest),
            Observation::RealAlarm { .. } => Some(Source::RealAlarm),
            Observation::Ticks => Some(Source::Ticks),
            _ => None,
        }
    }

    /// False for the notes that only say which controller other evidence is about.
    pub(super) fn is_about_contents(&self) -> bool {
        !matches!(
            self.observation,
            Observation::Identified
                | Observation::Replaced
                | Observation::LabelsChanged(_)
                | Observation::Relabelled
                | Observation::SameController
        )
    }

    pub(super) fn reading(&self) -> Option<&Reading> {
        match &self.observation {
            Observation::ReadBack(reading) | Observation::Table(reading) => Some(reading),
            _ => None,
        }
    }

    pub(super) fn trials(&self) -> &[Trial] {
        match &self.observation {
            Observation::BenchTest { trials, .. } | Observation::RealAlarm { trials, .. } => trials,
            _ => &[],
        }
    }
}
