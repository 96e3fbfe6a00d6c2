//! What can be observed of a siren.

use std::time::Duration;

use super::Silence;
use crate::parameters::SirenAddress;
use crate::terms::StatusCode;
use crate::types::Target;

/// What a siren decides the moment that a callout arrives.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reaction {
    Silent(Silence),
    /// The same callout is still current.
    Repeat,
    Triggered(SirenAddress),
    /// It runs when the lock time is over.
    Stored(SirenAddress),
    /// It came during the lock time, and the store is full.
    Refused(SirenAddress),
    /// The siren is faulty or switched off.
    Unavailable(SirenAddress),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Event {
    SignalStarts(SirenAddress),
    SignalEnds(SirenAddress),
    /// The next signal may start.
    LockEnds,
    /// A status leaves through the radio.
    Sends {
        status: StatusCode,
        to: Target,
    },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Timed {
    pub at: Duration,
    pub event: Event,
}
