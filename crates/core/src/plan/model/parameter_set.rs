use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{SirenKind, is_default};
use crate::plan::keyed::{redirect, repeated};
use crate::plan::{Keyed, RecordKey};
use crate::text::to_serde_error;
use crate::types::{Gssi, Issi, Name, Programme, Signal, Target};

/// What many sirens have in common. A timing that is left out has its default; see `Timings`.
#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct ParameterSet {
    pub name: Name,
    pub whitelist: Name,
    #[serde(default)]
    pub status_targets: Vec<StatusTarget>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub feedback_targets: Vec<Issi>,
    pub lock_time_s: Option<u16>,
    pub reply_window_s: Option<u16>,
    pub start_delay_max_s: Option<u16>,
    pub multipart_wait_s: Option<u16>,
    pub mains_fault_s: Option<u16>,
    pub stored_alarms: Option<u16>,
    pub self_test_h: Option<u16>,
    /// Patterns in place of the programmes' usual ones.
    #[serde(default, skip_serializing_if = "is_default")]
    pub signals: BTreeMap<Programme, Signal>,
    /// Its electronic sirens make the warning's wail by themselves, so the controller switches them
    /// on once for a minute. Motor sirens wail only by being switched on and off.
    #[serde(default, skip_serializing_if = "is_default")]
    pub own_wail: bool,
}

impl ParameterSet {
    pub fn new(name: Name, whitelist: Name) -> Self {
        Self {
            name,
            whitelist,
            status_targets: Vec::new(),
            feedback_targets: Vec::new(),
            lock_time_s: None,
            reply_window_s: None,
            start_delay_max_s: None,
            multipart_wait_s: None,
            mains_fault_s: None,
            stored_alarms: None,
            self_test_h: None,
            signals: BTreeMap::new(),
            own_wail: false,
        }
    }

    #[must_use]
    pub fn with_usual_signal(&self, programme: Programme) -> Self {
        let mut set = self.clone();
        set.signals.remove(&programme);
        set
    }

    pub fn signal(&self, programme: Programme) -> Option<Signal> {
        self.signals
            .get(&programme)
            .copied()
            .or(programme.default_signal())
    }

    /// Whether a siren of this kind makes its [own wail](Self::own_wail).
    pub(crate) fn leaves_wail_to(&self, kind: Option<SirenKind>) -> bool {
        self.own_wail && kind == Some(SirenKind::Electronic)
    }

    /// The pattern in which the controller switches a siren of this kind.
    pub fn signal_for(&self, programme: Programme, kind: Option<SirenKind>) -> Option<Signal> {
        let usual = programme.usual_signal(self.leaves_wail_to(kind));
        self.signals.get(&programme).copied().or(usual)
    }
}

/// Who gets monitoring messages, such as the sabotage alarm.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
pub struct StatusTarget {
    #[serde(flatten)]
    pub target: Target,
    /// Somebody reads them around the clock.
    #[serde(default, skip_serializing_if = "is_default")]
    pub staffed: bool,
}

impl<'de> Deserialize<'de> for StatusTarget {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // `flatten` would let unknown fields pass.
        #[derive(Deserialize)]
        #[serde(deny_unknown_fields)]
        struct Fields {
            issi: Option<Issi>,
            gssi: Option<Gssi>,
            #[serde(default)]
            staffed: bool,
        }
        let Fields {
            issi,
            gssi,
            staffed,
        } = Fields::deserialize(deserializer)?;
        Target::either(issi, gssi)
            .map(|target| Self { target, staffed })
            .map_err(|error| to_serde_error(&error))
    }
}

impl Keyed for ParameterSet {
    type Key = Name;

    fn key(&self) -> Name {
        self.name.clone()
    }

    fn references(&self, visit: &mut impl FnMut(&'static str, RecordKey)) {
        visit("whitelist", RecordKey::Whitelist(self.whitelist.clone()));
    }

    fn follow(&mut self, from: &RecordKey, to: &RecordKey) {
        redirect([&mut self.whitelist], RecordKey::Whitelist, (from, to));
    }

    fn repeated(&self) -> Option<(&'static str, String)> {
        repeated(
            "status_targets",
            self.status_targets.iter().map(|status| status.target),
        )
        .or_else(|| repeated("feedback_targets", &self.feedback_targets))
    }
}
