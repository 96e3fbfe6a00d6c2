//! The facts that a siren's plan consists of.

use serde::Serialize;
use ts_rs::TS;

use super::slot::{Slot, Values};
use super::{List, Remedy, Source};
use crate::difference::Timing;
use crate::text;
use crate::text::Text;
use crate::types::{Address, Issi, Programme, Target};

crate::coded_enum! {
    pub enum FactKind as "fact-kind" {
        Address = "address",
        NoOtherAddress = "no-other-address",
        Sender = "sender",
        NoOtherSender = "no-other-sender",
        ReplyRule = "reply-rule",
        Signal = "signal",
        Target = "target",
        LockTime = "lock-time",
        Behaviour = "behaviour",
        Timing = "timing",
    }
}

crate::coded_enum! {
    /// How a fact stands, from the best to the worst.
    pub enum FactStatus as "fact-status" {
        Confirmed = "confirmed",
        Open = "open",
        Contradicted = "contradicted",
    }
}

/// What a fact is about. They are listed in this order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, TS)]
#[serde(tag = "about", rename_all = "kebab-case")]
#[ts(rename = "FactSubject")]
pub enum Subject {
    Address {
        address: Address,
    },
    NoOtherAddress,
    Sender {
        issi: Issi,
    },
    NoOtherSender,
    ReplyRule,
    /// A special signal belongs to one address.
    Signal {
        programme: Programme,
        address: Option<Address>,
    },
    Target {
        target: Target,
    },
    NoOtherTarget,
    LockTime,
    Behaviour,
    Timing {
        timing: Timing,
    },
    DelayedStart,
}

/// One statement about a controller, such as that it obeys a sender, and how that stands.
#[derive(Debug, Clone, PartialEq)]
pub struct ProofFact {
    pub subject: Subject,
    pub status: FactStatus,
    /// The id of the evidence that decides it.
    pub evidence: Option<String>,
    pub source: Option<Source>,
    /// A bench test tried some of the cases, not all.
    pub is_sampled: bool,
    pub problems: Vec<Text>,
    /// How to get it confirmed, unless it is.
    pub remedy: Option<Remedy>,
}

impl Subject {
    /// The fact that a slot belongs to.
    pub(super) fn of(slot: Slot, planned: &Values) -> Self {
        let is_planned = planned.has(slot);
        match slot {
            Slot::Address(address) if is_planned => Self::Address { address },
            Slot::Address(_) | Slot::Inspected(List::Addresses) => Self::NoOtherAddress,
            Slot::Sender(issi) if is_planned => Self::Sender { issi },
            Slot::Sender(_) | Slot::Inspected(List::Senders) => Self::NoOtherSender,
            Slot::Mowas(_) => Self::ReplyRule,
            Slot::Signal(programme, address) => Self::Signal { programme, address },
            Slot::StatusTarget(target) | Slot::FeedbackTarget(target) if is_planned => {
                Self::Target { target }
            }
            Slot::StatusTarget(_) | Slot::FeedbackTarget(_) | Slot::Inspected(_) => {
                Self::NoOtherTarget
            }
            Slot::Timing(Timing::LockTime) => Self::LockTime,
            Slot::Timing(timing) => Self::Timing { timing },
            Slot::DelayedStart => Self::DelayedStart,
            Slot::Behaviour => Self::Behaviour,
        }
    }

    pub fn kind(self) -> FactKind {
        match self {
            Self::Address { .. } => FactKind::Address,
            Self::NoOtherAddress => FactKind::NoOtherAddress,
            Self::Sender { .. } => FactKind::Sender,
            Self::NoOtherSender => FactKind::NoOtherSender,
            Self::ReplyRule => FactKind::ReplyRule,
            Self::Signal { .. } => FactKind::Signal,
            Self::Target { .. } | Self::NoOtherTarget => FactKind::Target,
            Self::LockTime => FactKind::LockTime,
            Self::Behaviour => FactKind::Behaviour,
            Self::Timing { .. } | Self::DelayedStart => FactKind::Timing,
        }
    }

    pub fn label(self) -> Text {
        match self {
            Self::Address { address } => {
                text!("difference-address", gssi = address.gssi, sub = address.sub)
            }
            Self::Sender { issi } => text!("difference-sender", issi),
            Self::Signal {
                address: Some(address),
                ..
            } => text!("fact-special-signal", sub = address.sub),
            Self::Signal { programme, .. } => text!("fact-signal", programme),
            Self::Target { target } => text!("difference-target", target),
            Self::NoOtherTarget => text!("fact-no-other-target"),
            Self::Timing { timing } => timing.label(),
            Self::DelayedStart => text!("fact-delayed-start"),
            Self::NoOtherAddress
            | Self::NoOtherSender
            | Self::ReplyRule
            | Self::LockTime
            | Self::Behaviour => self.kind().label(),
        }
    }
}
