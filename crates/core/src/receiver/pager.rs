//! A pager over time.

use std::time::Duration;

use super::{Callout, Silence};
use crate::parameters::PagerAddress;
use crate::terms::StatusCode;
use crate::types::{Issi, SubAddress};

/// How long a callout waits for the holder's answer. The codeplug sets it and BY 2.4 gives no
/// figure, so this is ours.
const ANSWER_TIME: Duration = Duration::from_secs(120);

#[derive(Debug, Clone)]
pub struct PagerReceiver<'a> {
    senders: &'a [Issi],
    profile: &'a [PagerAddress],
    current: Option<Current>,
}

#[derive(Debug, Clone, Copy)]
struct Current {
    from: Issi,
    number: u8,
    until: Duration,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PagerReaction {
    Silent(Silence),
    /// The current callout has the same sender and number (BY 2.4).
    Repeat,
    Alerts {
        sub: SubAddress,
        /// It takes the place of a callout that was not yet answered.
        replaces: bool,
    },
}

impl<'a> PagerReceiver<'a> {
    /// `profile` is the active one.
    pub fn new(senders: &'a [Issi], profile: &'a [PagerAddress]) -> Self {
        Self {
            senders,
            profile,
            current: None,
        }
    }

    pub fn receive(&mut self, now: Duration, callout: &Callout) -> PagerReaction {
        let current = self.current.filter(|current| now < current.until);
        let sub = match callout.for_pager(self.senders, self.profile) {
            Ok(sub) => sub,
            Err(silence) => return PagerReaction::Silent(silence),
        };
        let Callout { from, number, .. } = *callout;
        if current.is_some_and(|current| current.from == from && current.number == number) {
            return PagerReaction::Repeat;
        }
        self.current = Some(Current {
            from,
            number,
            until: now.saturating_add(ANSWER_TIME),
        });
        PagerReaction::Alerts {
            sub,
            replaces: current.is_some(),
        }
    }

    /// The holder answers, which ends the callout. Gives its number and the status for the reply
    /// target (BY 2.5).
    pub fn answer(&mut self, now: Duration, coming: bool) -> Option<(u8, StatusCode)> {
        let current = self.current.take().filter(|current| now < current.until)?;
        Some((
            current.number,
            StatusCode(if coming { 0x8000 } else { 0x8001 }),
        ))
    }
}
