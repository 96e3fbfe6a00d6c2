//! Between siren parameters and the registers that hold them. Nothing here does I/O.
//!
//! An image is the header and the used slots, by their offsets.

mod arrange;
mod decode;
mod encode;
mod gap;
mod layout;
mod misfit;
mod patch;

use alarmwart_core::difference::{self, Pairing, Timing};
use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
pub use gap::Gap;
pub use misfit::Misfit;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::Registers;

alarmwart_core::coded_enum! {
    /// A table of the image.
    #[ts(rename = "ImagePart")]
    pub enum Part as "device-part" {
        Programmes = "programmes",
        Targets = "targets",
        Senders = "senders",
        Addresses = "addresses",
    }
}

/// An image with its meaning.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Snapshot {
    /// The id of the description that it follows.
    pub device: String,
    pub image: Registers,
    pub parameters: SirenParameters,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub unreadable: Vec<Unreadable>,
    /// What this kind of controller has no place for.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub gaps: Vec<Gap>,
}

/// Something in an image that no plan could have put there, such as the ISSI 0. It never equals a
/// plan.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Unreadable {
    Timing(Timing),
    /// The slot counts from 1.
    Slot(Part, u16),
}

impl Explain for Unreadable {
    fn text(&self) -> Text {
        match self {
            Self::Timing(timing) => text!("device-unreadable-timing", timing),
            Self::Slot(part, slot) => text!("device-unreadable-slot", part, slot),
        }
    }
}

impl Snapshot {
    /// Every field beside `wanted`, leaving out what the controller has no place for.
    pub fn side_by_side(&self, wanted: &SirenParameters) -> Vec<Pairing> {
        let mut pairings =
            difference::side_by_side(&self.parameters, &Gap::erase(&self.gaps, wanted));
        pairings.retain(|pairing| match pairing {
            Pairing::Timing { timing, .. } => !self.gaps.contains(&Gap::Timing(*timing)),
            _ => true,
        });
        pairings
    }

    pub fn differences(&self, wanted: &SirenParameters) -> Vec<Pairing> {
        difference::differences(&self.parameters, &Gap::erase(&self.gaps, wanted))
    }

    pub fn matches(&self, wanted: &SirenParameters) -> bool {
        self.unreadable.is_empty() && self.parameters == Gap::erase(&self.gaps, wanted)
    }

    /// Whether a controller behaves the same with either. The order of slots is of no account.
    pub fn same_content(&self, other: &Self) -> bool {
        self.image == other.image
            || (other.unreadable.is_empty() && self.matches(&other.parameters))
    }
}
