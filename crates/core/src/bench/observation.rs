//! What the radio's stand-in and the installer noticed during one step.

use super::steps::Sent;
use super::{Heard, Interpretation};
use crate::message::StatusCode;

/// All that is known about one step.
#[derive(Clone, Debug, Default)]
pub(super) struct Observation {
    pub feedback: Vec<Sent>,
    /// The monitoring statuses of the whole test so far. Each confirms the target that it reaches.
    pub monitoring: Vec<Sent>,
    /// `None` where nobody was asked.
    pub heard: Option<Heard>,
    pub door_opened: bool,
    pub interpretations: Vec<Interpretation>,
}

impl Observation {
    pub fn add(&mut self, sent: Sent) {
        if sent.status.is_feedback() {
            self.feedback.push(sent);
        } else if sent.status.is_monitoring() {
            self.monitoring.push(sent);
        }
    }

    pub fn shows_reaction(&self) -> bool {
        !self.feedback.is_empty() || self.sounded()
    }

    /// The replies that nobody could explain.
    pub fn unexplained(&self) -> Vec<String> {
        let interpretations = self.interpretations.iter();
        let unexplained = interpretations.filter(|said| said.meaning.is_none());
        unexplained.map(|said| said.reply.clone()).collect()
    }

    pub fn sounded(&self) -> bool {
        self.heard.is_some_and(|heard| heard != Heard::Nothing)
    }

    pub fn has(&self, status: StatusCode) -> bool {
        self.feedback.iter().any(|sent| sent.status == status)
    }
}
