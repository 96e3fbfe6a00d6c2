//! Whether the sirens of a list are in service, and how they are triggered.
//!
//! A district's list is mostly one of working sirens, but seldom says so. These two questions may
//! stay open, since "planned" and "digital" claim nothing that could hide a silent siren.

use super::{Completer, ListedTriggering, Question};
use crate::plan::{Siren, SirenStatus, Triggering};

impl Completer<'_> {
    /// Applies the answers to the new sirens, and returns the questions without one. A list that
    /// gives any of them another value than the usual one has answered for all.
    pub(super) fn take_service(&mut self) -> Vec<Question> {
        let new = self.sirens_where(|siren| siren.parameter_set.is_none());
        let lacks_status = new.iter().all(|siren| siren.status == SirenStatus::Planned);
        let lacks_triggering = new
            .iter()
            .all(|siren| siren.triggering == Triggering::Digital);
        let mut open = Vec::new();
        if lacks_status && self.answers.status.is_none() && !new.is_empty() {
            open.push(Question::status(new.len()));
        }
        if lacks_triggering && self.answers.triggering.is_none() && !new.is_empty() {
            open.push(Question::triggering(new.len()));
        }
        for mut siren in new {
            if let Some(status) = self.answers.status.filter(|_| lacks_status) {
                siren.status = status;
            }
            if let Some(listed) = self.answers.triggering.filter(|_| lacks_triggering) {
                siren.triggering = listed.of(&siren);
            }
            self.plan.put(siren);
        }
        open
    }
}

impl ListedTriggering {
    fn of(self, siren: &Siren) -> Triggering {
        match self {
            Self::ByIssi if siren.issi.is_some() => Triggering::Digital,
            Self::ByIssi | Self::Analogue => Triggering::Analogue,
            Self::Parallel => Triggering::Parallel,
            Self::Digital => Triggering::Digital,
        }
    }
}
