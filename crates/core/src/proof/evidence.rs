//! One thing that was done to a controller, or found in it.

use serde::{Deserialize, Serialize};

use super::{Reading, Trial};
use crate::parameters::SirenParameters;
use crate::plan::Siren;
use crate::types::{Issi, Moment};

#[derive(Debug, Clone)]
pub struct Evidence {
    /// The same in every copy of the district.
    pub id: String,
    pub at: Moment,
    pub who: String,
    /// The evidence that the file held when this was recorded. Format 1 did not note it.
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

#[derive(Debug, Clone)]
pub enum Observation {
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
    /// The record's labels were changed; [`Evidence::recorded`] has the former ones.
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
    /// Of its radio.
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

    pub fn of(siren: &Siren) -> Self {
        let serial = siren.site.controller_serial.as_deref();
        Self::new(siren.issi, serial.unwrap_or_default())
    }
}

impl Evidence {
    /// Later means knowing, since clocks on laptops are wrong. Of two pieces that were recorded in
    /// different copies, neither may be the later one. Real alarms are entered afterwards, so they
    /// go by their own time.
    pub(super) fn is_later_than(&self, earlier: &Self) -> bool {
        if self.is_real_alarm() || earlier.is_real_alarm() {
            return self.at > earlier.at;
        }
        match &self.knew {
            Some(knew) => knew.contains(&earlier.id),
            None => earlier.knew.is_none() && self.at > earlier.at,
        }
    }

    pub(super) fn is_real_alarm(&self) -> bool {
        matches!(self.observation, Observation::RealAlarm { .. })
    }

    pub fn source(&self) -> Option<Source> {
        match self.observation {
            Observation::ReadBack(_) => Some(Source::ReadBack),
            Observation::Table(_) => Some(Source::Table),
            Observation::BenchTest { .. } => Some(Source::BenchTest),
            Observation::RealAlarm { .. } => Some(Source::RealAlarm),
            Observation::Ticks => Some(Source::Ticks),
            Observation::UnknownWrite | Observation::Relabelled | Observation::SameController => {
                None
            }
        }
    }

    /// False for the notes that only say which controller other evidence is about.
    pub(super) fn is_about_contents(&self) -> bool {
        !matches!(
            self.observation,
            Observation::Relabelled | Observation::SameController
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
