//! A pairing in words.

use super::{Edit, Pairing};
use crate::parameters::{SirenAddress, SirenSender, SirenTarget};
use crate::text;
use crate::text::{Explain, Text};

impl Pairing {
    /// Which field this is, such as "Sender 1000001".
    pub fn subject(&self) -> Text {
        match *self {
            Self::Address { held, wanted } => {
                let entry = held.or(wanted);
                text!(
                    "difference-address",
                    gssi = entry.map(|entry| entry.gssi),
                    sub = entry.map(|entry| entry.sub)
                )
            }
            Self::Sender { held, wanted } => text!(
                "difference-sender",
                issi = held.or(wanted).map(|entry| entry.issi)
            ),
            Self::Target { held, wanted } => {
                text!(
                    "difference-target",
                    target = held.or(wanted).map(|entry| entry.target)
                )
            }
            Self::Timing { timing, .. } => timing.label(),
        }
    }

    /// What is held and what is wanted.
    pub fn values(&self) -> [Option<Text>; 2] {
        match *self {
            Self::Address { held, wanted } => [held, wanted].map(|side| side.map(address)),
            Self::Sender { held, wanted } => [held, wanted].map(|side| side.map(sender)),
            Self::Target { held, wanted } => [held, wanted].map(|side| side.map(target)),
            Self::Timing {
                timing,
                held,
                wanted,
            } => [held, wanted].map(|value| Some(timing.quantity(value))),
        }
    }
}

impl Explain for Pairing {
    fn text(&self) -> Text {
        let (subject, [held, wanted]) = (self.subject(), self.values());
        match self.edit() {
            Edit::Keep => text!("difference-equal", subject, held),
            Edit::Add => text!("difference-missing", subject, wanted),
            Edit::Change => text!("difference-other", subject, held, wanted),
            Edit::Remove => text!("difference-surplus", subject, held),
        }
    }
}

fn address(
    SirenAddress {
        programme,
        signal,
        delayed,
        ..
    }: SirenAddress,
) -> Text {
    if delayed {
        text!("difference-plays-delayed", programme, signal)
    } else {
        text!("difference-plays", programme, signal)
    }
}

fn sender(sender: SirenSender) -> Text {
    if sender.mowas {
        text!("difference-authorised-mowas")
    } else {
        text!("difference-authorised")
    }
}

fn target(target: SirenTarget) -> Text {
    match (target.monitoring, target.feedback) {
        (true, true) => text!("difference-gets-both"),
        (true, false) => text!("difference-gets-monitoring"),
        (false, true) => text!("difference-gets-feedback"),
        (false, false) => text!("difference-gets-nothing"),
    }
}
