//! What is known against a siren, or is worth knowing about it.

use serde::Serialize;
use ts_rs::TS;

use super::ReadinessState;
use crate::operation::FaultKey;
use crate::order::Occurrence;
use crate::text;
use crate::text::Text;
use crate::types::Day;

crate::coded_enum! {
    pub enum ReasonKind as "reason" {
        FailedAlarm = "failed-alarm",
        DisablingFault = "disabling-fault",
        SwitchedOff = "switched-off",
        NoPower = "no-power",
        RadioOffNetwork = "radio-off-network",
        RadioDirectMode = "radio-direct-mode",
        RadioOtherIssi = "radio-other-issi",
        RadioLacksGroup = "radio-lacks-group",
        Unresponsive = "unresponsive",
        DoorContact = "door-contact",
        Contradicted = "contradicted",
        NotSetUp = "not-set-up",
        PlanError = "plan-error",
        MissesWarntag = "misses-warntag",
        Unproven = "unproven",
        RadioWithdrawn = "radio-withdrawn",
        EntriesLost = "entries-lost",
        OpenFault = "open-fault",
        RadioUnchecked = "radio-unchecked",
        WaivedError = "waived-error",
        SiteFindings = "site-findings",
        Overdue = "overdue",
    }
}

impl ReasonKind {
    /// Returns the best state that a siren with such a reason can have.
    pub(super) fn state(self) -> ReadinessState {
        match self {
            Self::OpenFault
            | Self::RadioUnchecked
            | Self::WaivedError
            | Self::SiteFindings
            | Self::Overdue => ReadinessState::Ready,
            Self::Unproven | Self::RadioWithdrawn | Self::EntriesLost => ReadinessState::Unknown,
            _ => ReadinessState::Faulty,
        }
    }

    /// Returns whether it only says what the siren's proof says.
    pub fn is_about_proof(self) -> bool {
        matches!(self, Self::Contradicted | Self::NotSetUp | Self::Unproven)
    }

    /// Returns whether a reading of the radio settles it.
    pub fn is_about_radio(self) -> bool {
        matches!(
            self,
            Self::RadioOffNetwork
                | Self::RadioDirectMode
                | Self::RadioOtherIssi
                | Self::RadioLacksGroup
                | Self::RadioWithdrawn
        )
    }

    /// Returns whether a bench test settles it.
    pub fn is_about_bench_test(self) -> bool {
        matches!(self, Self::Unresponsive | Self::DoorContact)
    }
}

/// What was seen, when, and what to do about it.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[ts(rename = "ReadinessReason")]
pub struct Reason {
    pub kind: ReasonKind,
    pub message: Text,
    /// `None` for what follows from today's plan.
    pub on: Option<Day>,
    pub remedy: Text,
    /// The open fault that it is about.
    #[serde(skip)]
    pub fault: Option<FaultKey>,
}

impl Reason {
    /// Makes a reason with the usual remedy of its kind.
    pub(super) fn new(kind: ReasonKind, message: Text) -> Self {
        Self {
            kind,
            message,
            on: None,
            fault: None,
            remedy: Text::new(format!("reason-{kind}-remedy")),
        }
    }

    /// What was seen, with the day in front if it has one.
    pub fn dated(&self) -> Text {
        match self.on {
            Some(on) => text!("readiness-reason-on", on, message = self.message),
            None => self.message.clone(),
        }
    }

    /// What was seen, when, and what to do.
    pub fn advice(&self) -> Text {
        text!(
            "readiness-reason",
            message = self.dated(),
            remedy = self.remedy
        )
    }

    pub(super) fn seen(self, occurrence: &Occurrence) -> Self {
        Self {
            on: Some(Day(occurrence.date().date())),
            ..self
        }
    }
}
