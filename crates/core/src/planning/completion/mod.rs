//! Adds what the sirens and pagers of an imported list lack before they can be programmed.
//!
//! A district keeps one row for each siren, but no areas, whitelists or parameter sets. Most of
//! those follow from the rows and the state's regulation. The rest only the district knows, so it
//! is asked for and never invented.
//!
//! Each step looks for what is missing and adds just that. Hence no address in use changes, and a
//! second run finds nothing to do. A step that lacks an answer notes its question and the others
//! go on, so that one run finds all questions.

mod areas;
mod kept_addresses;
mod places;
mod questions;
mod senders;
mod service;

use std::collections::BTreeMap;

pub use places::MadeUpAddress;
pub use questions::{Answers, ListedTriggering, MowasSirens, Question, Topic};

use crate::plan::{Plan, Siren};
use crate::text;
use crate::text::Text;
use crate::types::Name;

#[derive(Debug, Clone, PartialEq)]
pub struct Completion {
    /// While a question is open, this is the plan as it was.
    pub plan: Plan,
    pub questions: Vec<Question>,
    /// Open questions that hold nothing up.
    pub optional_questions: Vec<Question>,
    /// What could not be completed, and answers that were not used.
    pub notes: Vec<Text>,
    /// The addresses that neither a list nor an answer gave.
    pub made_up: Vec<MadeUpAddress>,
}

/// Refuses an answer that cannot be right, such as an address that is taken.
pub fn complete(plan: &Plan, answers: &Answers) -> Result<Completion, Text> {
    let mut work = Completer {
        plan: plan.clone(),
        answers,
        questions: Vec::new(),
        notes: Vec::new(),
        made_up: Vec::new(),
    };
    let optional_questions = work.take_service();
    work.mark_mowas_sirens();
    work.complete_areas()?;
    work.complete_sirens_senders()?;
    work.complete_pagers_senders()?;

    let Completer {
        plan: mut completed,
        mut questions,
        notes,
        mut made_up,
        ..
    } = work;
    questions.sort_by_key(|question| question.topic);
    if !questions.is_empty() {
        completed = plan.clone();
        made_up.clear();
    }
    Ok(Completion {
        plan: completed,
        questions,
        optional_questions,
        notes,
        made_up,
    })
}

/// The plan on its way to being complete.
struct Completer<'a> {
    plan: Plan,
    answers: &'a Answers,
    questions: Vec<Question>,
    notes: Vec<Text>,
    made_up: Vec<MadeUpAddress>,
}

impl Completer<'_> {
    fn ask(&mut self, question: Question) {
        if !self.questions.contains(&question) {
            self.questions.push(question);
        }
    }

    /// Copies, for a step to change and put back.
    fn sirens_where(&self, wanted: impl Fn(&Siren) -> bool) -> Vec<Siren> {
        let sirens = self.plan.sirens.iter();
        sirens.filter(|siren| wanted(siren)).cloned().collect()
    }

    fn has_mowas_siren(&self) -> bool {
        let mut sirens = self.plan.sirens.iter();
        sirens.any(|siren| self.plan.is_mowas_siren(siren))
    }

    /// The answer is about the drafts, since what was decided for the others stands. A list that
    /// marks any of them has said which.
    fn mark_mowas_sirens(&mut self) {
        let drafts = self.sirens_where(|siren| siren.parameter_set.is_none());
        let mark_all = match self.answers.mowas_sirens {
            Some(answer) => answer == MowasSirens::All,
            None if drafts.is_empty() || self.has_mowas_siren() => false,
            None => {
                self.ask(Question::mowas_sirens(drafts.len()));
                // This brings up the questions that "all" would lead to.
                true
            }
        };
        if !mark_all {
            return;
        }
        let sirens = if drafts.is_empty() {
            self.sirens_where(|_| true)
        } else {
            drafts
        };
        let marked = sirens
            .iter()
            .filter(|siren| self.plan.is_mowas_siren(siren))
            .count();
        if marked == 0 {
            for siren in sirens {
                self.plan.put(Siren {
                    mowas: true,
                    ..siren
                });
            }
        } else if marked < sirens.len() {
            let others = sirens.len() - marked;
            self.notes.push(text!("complete-mowas-known", others));
        }
    }
}

/// The name that occurs most often. Of equally frequent ones it is the last in order.
fn most_used<'a>(names: impl Iterator<Item = &'a Name>) -> Option<Name> {
    let mut counts = BTreeMap::<&Name, usize>::new();
    for name in names {
        *counts.entry(name).or_default() += 1;
    }
    let (name, _) = counts.into_iter().max_by_key(|&(_, count)| count)?;
    Some(name.clone())
}
