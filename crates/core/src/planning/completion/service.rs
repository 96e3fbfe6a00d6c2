//! Whether the sirens of a list are in service, and how they are triggered.
//!
//! A district's list is mostly one of working sirens, but seldom says so. These two questions may
//! stay open, since "planned" and "digital" claim nothing that could hide a silent siren.

use super::{Completer, ListedTriggering, Question, Topic};
use crate::plan::{Siren, SirenStatus, Triggering};
use crate::text;

impl Completer<'_> {
    /// Applies the answers, and returns the questions without one.
    ///
    /// They are about the new sirens. Without any, an answer comes late and is about all sirens. If
    /// one of those has another value than the usual one, the question is settled for all.
    pub(super) fn take_service(&mut self) -> Vec<Question> {
        let mut sirens = self.sirens_where(|siren| siren.parameter_set.is_none());
        let is_late = sirens.is_empty();
        if is_late {
            sirens = self.sirens_where(|_| true);
        }
        let open = [
            self.take_status(&mut sirens),
            self.take_triggering(&mut sirens),
        ];
        for siren in sirens {
            self.plan.put(siren);
        }
        open.into_iter().flatten().filter(|_| !is_late).collect()
    }

    fn take_status(&mut self, sirens: &mut [Siren]) -> Option<Question> {
        let is_open = sirens.iter().all(|it| it.status == SirenStatus::Planned);
        let Some(status) = self.answers.status else {
            return is_open.then(|| Question::status(sirens.len()));
        };
        if sirens.iter().all(|siren| siren.status == status) {
            return None;
        }
        if !is_open {
            self.note_unused(Topic::Status);
            return None;
        }
        for siren in sirens {
            siren.status = status;
        }
        if status == SirenStatus::InService {
            self.notes.push(text!("complete-in-service"));
        }
        None
    }

    fn take_triggering(&mut self, sirens: &mut [Siren]) -> Option<Question> {
        let is_usual =
            |it: &Siren| it.triggering == Triggering::Digital && it.converted_on.is_none();
        let is_open = sirens.iter().all(is_usual);
        let Some(listed) = self.answers.triggering else {
            return is_open.then(|| Question::triggering(sirens.len()));
        };
        if is_open {
            for siren in sirens {
                siren.triggering = listed.of(siren);
            }
        } else if sirens.iter().any(|it| it.triggering != listed.of(it)) {
            self.note_unused(Topic::Triggering);
        }
        None
    }

    fn note_unused(&mut self, topic: Topic) {
        self.notes.push(text!("complete-answer-unused", topic));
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
