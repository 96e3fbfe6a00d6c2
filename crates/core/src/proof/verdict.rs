//! Puts the slots together into a siren's proof.

use std::collections::{BTreeMap, BTreeSet};

use super::failure::{self, Failure};
use super::provenance::{Attributed, Provenance, current};
use super::sign::{Implications, Sign};
use super::slot::{Slot, Values};
use super::slot_state::SlotState;
use super::{
    Evidence, Expectation, FactStatus, List, Observation, ProofFact, Remedy, Source, Subject,
    remedy, retest,
};
use crate::parameters::SirenParameters;
use crate::text;
use crate::text::Text;

crate::coded_enum! {
    #[derive(Default)]
    pub enum ProofState as "proof-state" {
        /// The siren has no kind, parameter set or address yet, so there is nothing to prove.
        Incomplete = "incomplete",
        Contradicted = "contradicted",
        #[default]
        Unproven = "unproven",
        Partial = "partial",
        Proven = "proven",
    }
}

/// What is proven about one siren's controller, and how to prove the rest.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Proof {
    pub state: ProofState,
    pub facts: Vec<ProofFact>,
    /// The shortest way to a whole proof.
    pub remedies: BTreeSet<Remedy>,
    /// The trials that would confirm the facts which are not confirmed, as far as trials can.
    pub to_try: Vec<Expectation>,
    /// Those of them that no generated test would think of: what failed, and what must be gone.
    pub must_try: Vec<Expectation>,
    /// The id of the newest evidence that counts.
    pub newest: Option<String>,
    /// Something was seen or entered that the plan has changed since.
    pub is_outdated: bool,
    /// The last bench test was of today's plan, and passed.
    pub is_tested: bool,
    /// Some evidence would count again if the user said that the controller is still the same.
    pub has_other_labels: bool,
    /// Some evidence is about a controller that was replaced, or has gone to another siren.
    pub has_other_controller: bool,
    /// The first serial number was entered after the controller had been set up. Only the user
    /// knows whether it is that of a new one.
    pub may_be_replaced: bool,
    /// The slots in which the planned value is not known to have been entered.
    pub(super) unentered: BTreeSet<Slot>,
}

impl Proof {
    pub(super) fn incomplete() -> Self {
        Self {
            state: ProofState::Incomplete,
            remedies: BTreeSet::from([Remedy::CompletePlan]),
            ..Self::default()
        }
    }

    /// Weighs all evidence about a siren, oldest first, against a plan.
    pub(super) fn weigh(planned: &SirenParameters, evidence: &[Attributed<'_>]) -> Self {
        let assessment = Assessment::new(planned, evidence);
        let mut proof = Self::default();
        let mut facts = BTreeMap::<Subject, ProofFact>::new();
        for slot in assessment.slots() {
            let slot_state = assessment.slot_state(slot);
            if slot_state.status == FactStatus::Confirmed && !assessment.is_needed(slot) {
                continue;
            }
            let fact = assessment.fact(slot, &slot_state);
            if slot_state.status != FactStatus::Confirmed {
                proof.add_unconfirmed(&assessment, slot, &slot_state);
            }
            match facts.get_mut(&fact.subject) {
                Some(known) => known.absorb(fact),
                None => drop(facts.insert(fact.subject, fact)),
            }
        }
        proof.facts = facts.into_values().collect();
        proof.add_retest(&assessment);
        proof.state = state_of(&proof.facts);
        proof
            .must_try
            .extend(assessment.failures.iter().map(|failure| failure.retry));
        proof.to_try.extend(&proof.must_try);
        for trials in [&mut proof.to_try, &mut proof.must_try] {
            trials.sort_unstable();
            trials.dedup();
        }
        proof.newest = current(evidence).last().map(|newest| newest.id.clone());
        proof.is_tested = proof.state != ProofState::Contradicted && assessment.is_tested();
        proof
    }

    fn add_unconfirmed(
        &mut self,
        assessment: &Assessment<'_>,
        slot: Slot,
        slot_state: &SlotState<'_>,
    ) {
        let remedy = assessment.remedy(slot, slot_state);
        self.remedies.insert(remedy);
        if !slot_state.is_entered {
            self.unentered.insert(slot);
            if matches!(remedy, Remedy::CompareTable | Remedy::BenchTest)
                && !assessment.has_failure(slot)
            {
                self.remedies.insert(Remedy::EnterByHand);
            }
        }
        let trials = remedy::trials_for(slot, assessment.planned, &assessment.values);
        if slot.list().is_some() && !assessment.values.has(slot) {
            self.must_try.extend(&trials);
        }
        self.to_try.extend(trials);
        if let Some((evidence, Sign::Outdated | Sign::Disturbs)) = slot_state.decisive {
            self.is_outdated |= evidence.source().is_some() && !slot_state.is_entered;
        }
    }

    /// A bench test is named as soon as it is known to be needed, so that one visit is enough.
    fn add_retest(&mut self, assessment: &Assessment<'_>) {
        let Some(retest) = &assessment.retest else {
            return;
        };
        if retest.problem.is_some() || self.remedies.contains(&Remedy::CompareTable) {
            self.remedies.insert(Remedy::BenchTest);
            self.must_try.extend(&retest.trials);
        }
    }

    /// How many of its facts have this status.
    pub fn count(&self, status: FactStatus) -> usize {
        self.facts
            .iter()
            .filter(|fact| fact.status == status)
            .count()
    }

    /// Whether every planned value was seen in the controller, or at least ticked off.
    pub fn is_entered(&self) -> bool {
        matches!(self.state, ProofState::Partial | ProofState::Proven) && self.unentered.is_empty()
    }
}

fn state_of(facts: &[ProofFact]) -> ProofState {
    let any = |status| facts.iter().any(|fact| fact.status == status);
    if any(FactStatus::Contradicted) {
        ProofState::Contradicted
    } else if !any(FactStatus::Confirmed) {
        ProofState::Unproven
    } else if any(FactStatus::Open) {
        ProofState::Partial
    } else {
        ProofState::Proven
    }
}

impl ProofFact {
    /// A fact stands as its worst slot does.
    fn absorb(&mut self, other: Self) {
        if other.status > self.status {
            *self = other;
        } else if other.status == self.status {
            self.is_sampled |= other.is_sampled;
            for problem in other.problems {
                if !self.problems.contains(&problem) {
                    self.problems.push(problem);
                }
            }
        }
    }
}

/// A plan, and all that speaks for or against a controller's holding it.
struct Assessment<'a> {
    planned: &'a SirenParameters,
    values: Values,
    implications: Vec<Implications<'a>>,
    failures: Vec<Failure<'a>>,
    retest: Option<Retest>,
}

/// Trials that the proof needs beyond those for its open slots.
struct Retest {
    trials: Vec<Expectation>,
    /// Why `behaviour` is open until then. `None` while the changes have not even been entered.
    problem: Option<Text>,
}

impl<'a> Assessment<'a> {
    fn new(planned: &'a SirenParameters, evidence: &[Attributed<'a>]) -> Self {
        let all: Vec<&Evidence> = evidence.iter().map(|piece| piece.evidence).collect();
        let mut assessment = Self {
            planned,
            values: Values::planned(planned),
            implications: evidence.iter().copied().map(Implications::new).collect(),
            failures: failure::standing(&all, planned),
            retest: None,
        };
        assessment.retest = assessment.find_retest();
        assessment
    }

    /// The evidence about today's controller, oldest first.
    fn current(&self) -> impl DoubleEndedIterator<Item = &'a Evidence> {
        let current = self.implications.iter().filter(|piece| piece.is_current());
        current.map(|piece| piece.evidence)
    }

    fn find_retest(&self) -> Option<Retest> {
        let mut current: Vec<_> = self.implications.iter().collect();
        current.retain(|piece| piece.is_current() || piece.is_lasting_doubt());
        if let Some(failed) = retest::withdrawn_test(&current) {
            let retries = failed
                .iter()
                .filter_map(|&failed| failure::retry(failed, self.planned));
            return Some(Retest {
                trials: retries.collect(),
                problem: Some(text!("proof-test-withdrawn")),
            });
        }
        let changes = retest::untried_changes(&current, &self.values, self.slots().iter().copied());
        let is_in_table = changes.iter().any(|&slot| {
            let state = SlotState::new(slot, self.values.wanted(slot), &self.implications);
            matches!(state.decisive, Some((evidence, Sign::Confirms)) if evidence.source() == Some(Source::Table))
        });
        Some(Retest {
            trials: remedy::trials_for(*changes.first()?, self.planned, &self.values),
            problem: is_in_table.then(|| text!("proof-change-untried")),
        })
    }

    fn retest_problem(&self) -> Option<&Text> {
        self.retest.as_ref()?.problem.as_ref()
    }

    /// The slots of the plan, and of every stray that was ever seen or entered.
    fn slots(&self) -> BTreeSet<Slot> {
        let listed = self
            .implications
            .iter()
            .flat_map(Implications::listed_slots);
        self.values.slots().chain(listed).collect()
    }

    /// Whether a slot always has a fact. The others are mentioned only when something is wrong.
    fn is_needed(&self, slot: Slot) -> bool {
        self.values.has(slot) && !is_target_list(slot)
    }

    fn slot_state(&self, slot: Slot) -> SlotState<'a> {
        let mut slot_state = SlotState::new(slot, self.values.wanted(slot), &self.implications);
        if is_target_list(slot) && slot_state.status == FactStatus::Open {
            slot_state.status = FactStatus::Confirmed;
        }
        if slot == Slot::Behaviour
            && slot_state.status == FactStatus::Confirmed
            && let Some(problem) = self.retest_problem()
        {
            slot_state.status = FactStatus::Open;
            slot_state.problem = Some(problem.clone());
        }
        if let Some(failure) = self.failure_of(slot) {
            slot_state.status = FactStatus::Contradicted;
            slot_state.decisive = Some((failure.evidence, Sign::Contradicts));
            slot_state.problem = Some(failure.problem());
            slot_state.is_entered = !slot.is_entered();
        }
        slot_state
    }

    fn failure_of(&self, slot: Slot) -> Option<&Failure<'a>> {
        self.failures
            .iter()
            .rfind(|failure| failure.blamed(self.planned).contains(&slot))
    }

    fn has_failure(&self, slot: Slot) -> bool {
        self.failure_of(slot).is_some()
    }

    fn fact(&self, slot: Slot, slot_state: &SlotState<'_>) -> ProofFact {
        let decisive = slot_state
            .decisive
            .filter(|_| slot_state.status != FactStatus::Open);
        let source = decisive.and_then(|(evidence, _)| evidence.source());
        let is_vouched = matches!(decisive, Some((_, Sign::Vouches)));
        let has_cases = matches!(slot, Slot::Inspected(_) | Slot::Mowas(_));
        ProofFact {
            subject: Subject::of(slot, &self.values),
            status: slot_state.status,
            evidence: decisive.map(|(evidence, _)| evidence.id.clone()),
            source,
            is_sampled: is_vouched && has_cases && source == Some(Source::BenchTest),
            problems: Vec::from_iter(slot_state.problem.clone()),
            remedy: (slot_state.status != FactStatus::Confirmed)
                .then(|| self.remedy(slot, slot_state)),
        }
    }

    fn remedy(&self, slot: Slot, state: &SlotState<'_>) -> Remedy {
        let is_retest = slot == Slot::Behaviour && self.retest_problem().is_some();
        if self.has_failure(slot) || is_retest {
            Remedy::BenchTest
        } else if !self.current().any(is_visit) {
            Remedy::SetUp
        } else if self.service_port_shows(slot) {
            Remedy::Program
        } else if state.is_of_former_controller {
            remedy::by_hand(slot, FactStatus::Open)
        } else {
            remedy::by_hand(slot, state.status)
        }
    }

    /// A controller keeps its service port when its labels change.
    fn service_port_shows(&self, slot: Slot) -> bool {
        let all = self.implications.iter().rev();
        let of_this_one = all.filter(|piece| piece.provenance != Provenance::OtherController);
        let mut newest_first = of_this_one.map(|piece| &piece.evidence.observation);
        let shows = newest_first.find_map(|observation| match observation {
            Observation::ReadBack(reading) => Some(reading.has_place_for(slot)),
            Observation::UnknownWrite => Some(true),
            _ => None,
        });
        shows.unwrap_or(false)
    }

    fn is_tested(&self) -> bool {
        for evidence in self.current().rev() {
            match evidence.observation {
                Observation::BenchTest { passed, .. } => {
                    return passed && evidence.planned.as_ref() == Some(self.planned);
                }
                Observation::UnknownWrite | Observation::WithdrawnTest { .. } => return false,
                _ => {}
            }
        }
        false
    }
}

/// Whether somebody has worked on the controller. A withdrawn measurement was of another one.
fn is_visit(evidence: &Evidence) -> bool {
    !matches!(
        evidence.observation,
        Observation::RealAlarm { .. }
            | Observation::WithdrawnReadBack
            | Observation::WithdrawnTest { .. }
    )
}

/// A stray target keeps no siren from sounding, so nobody has to look for one.
fn is_target_list(slot: Slot) -> bool {
    matches!(
        slot,
        Slot::Inspected(List::StatusTargets | List::FeedbackTargets)
    )
}
