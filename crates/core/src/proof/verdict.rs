//! Puts the slots together into a siren's proof.

use std::collections::{BTreeMap, BTreeSet};

use super::failure::{self, Failure};
use super::sign::{Sign, Testimony};
use super::slot::{Slot, Values};
use super::tally::Tally;
use super::{
    Evidence, Expectation, Fact, FactStatus, List, Observation, Remedy, Source, Subject, remedy,
};
use crate::parameters::SirenParameters;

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

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Proof {
    pub state: ProofState,
    pub facts: Vec<Fact>,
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

    /// `evidence` is what counts for this controller, oldest first.
    pub(super) fn weigh(planned: &SirenParameters, evidence: &[&Evidence]) -> Self {
        let case = Case::new(planned, evidence);
        let mut proof = Self::default();
        let mut facts = BTreeMap::<Subject, Fact>::new();
        for slot in case.slots() {
            let tally = case.tally(slot);
            if tally.status == FactStatus::Confirmed && !case.is_needed(slot) {
                continue;
            }
            let fact = case.fact(slot, &tally);
            if tally.status != FactStatus::Confirmed {
                proof.add_unconfirmed(&case, slot, &tally);
            }
            match facts.get_mut(&fact.subject) {
                Some(known) => known.absorb(fact),
                None => drop(facts.insert(fact.subject, fact)),
            }
        }
        proof.facts = facts.into_values().collect();
        proof.state = state_of(&proof.facts);
        proof
            .must_try
            .extend(case.failures.iter().map(|failure| failure.retry));
        proof.to_try.extend(&proof.must_try);
        for trials in [&mut proof.to_try, &mut proof.must_try] {
            trials.sort_unstable();
            trials.dedup();
        }
        proof.newest = evidence.last().map(|newest| newest.id.clone());
        proof.is_tested = proof.state != ProofState::Contradicted && case.is_tested();
        proof
    }

    fn add_unconfirmed(&mut self, case: &Case<'_>, slot: Slot, tally: &Tally<'_>) {
        let remedy = case.remedy(slot, tally.status);
        self.remedies.insert(remedy);
        if !tally.is_entered {
            self.unentered.insert(slot);
            if matches!(remedy, Remedy::CompareTable | Remedy::BenchTest) && !case.has_failure(slot)
            {
                self.remedies.insert(Remedy::EnterByHand);
            }
        }
        let trials = remedy::trials_for(slot, case.planned, &case.values);
        if slot.list().is_some() && !case.values.has(slot) {
            self.must_try.extend(&trials);
        }
        self.to_try.extend(trials);
        if let Some((evidence, Sign::Outdated | Sign::Disturbs)) = tally.decisive {
            self.is_outdated |= evidence.source().is_some() && !tally.is_entered;
        }
    }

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

fn state_of(facts: &[Fact]) -> ProofState {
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

impl Fact {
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
struct Case<'a> {
    planned: &'a SirenParameters,
    values: Values,
    testimonies: Vec<Testimony<'a>>,
    failures: Vec<Failure<'a>>,
}

impl<'a> Case<'a> {
    fn new(planned: &'a SirenParameters, evidence: &[&'a Evidence]) -> Self {
        Self {
            planned,
            values: Values::planned(planned),
            testimonies: evidence
                .iter()
                .map(|evidence| Testimony::new(evidence))
                .collect(),
            failures: failure::standing(evidence, planned),
        }
    }

    /// Those of the plan, and every stray that was ever seen or entered.
    fn slots(&self) -> BTreeSet<Slot> {
        let listed = self.testimonies.iter().flat_map(Testimony::listed_slots);
        self.values.slots().chain(listed).collect()
    }

    /// The others are only mentioned when there is trouble with them.
    fn is_needed(&self, slot: Slot) -> bool {
        self.values.has(slot) && !is_target_list(slot)
    }

    fn tally(&self, slot: Slot) -> Tally<'a> {
        let mut tally = Tally::new(slot, self.values.wanted(slot), &self.testimonies);
        if is_target_list(slot) && tally.status == FactStatus::Open {
            tally.status = FactStatus::Confirmed;
        }
        if let Some(failure) = self.failure_of(slot) {
            tally.status = FactStatus::Contradicted;
            tally.decisive = Some((failure.evidence, Sign::Contradicts));
            tally.problem = Some(failure.problem());
            tally.is_entered = !slot.is_entered();
        }
        tally
    }

    fn failure_of(&self, slot: Slot) -> Option<&Failure<'a>> {
        self.failures
            .iter()
            .rfind(|failure| failure.blamed(self.planned).contains(&slot))
    }

    fn has_failure(&self, slot: Slot) -> bool {
        self.failure_of(slot).is_some()
    }

    fn fact(&self, slot: Slot, tally: &Tally<'_>) -> Fact {
        let decisive = tally.decisive.filter(|_| tally.status != FactStatus::Open);
        let source = decisive.and_then(|(evidence, _)| evidence.source());
        let is_vouched = matches!(decisive, Some((_, Sign::Vouches)));
        let has_cases = matches!(slot, Slot::Inspected(_) | Slot::Mowas(_));
        Fact {
            subject: Subject::of(slot, &self.values),
            status: tally.status,
            evidence: decisive.map(|(evidence, _)| evidence.id.clone()),
            source,
            is_sampled: is_vouched && has_cases && source == Some(Source::BenchTest),
            problems: Vec::from_iter(tally.problem.clone()),
            remedy: (tally.status != FactStatus::Confirmed)
                .then(|| self.remedy(slot, tally.status)),
        }
    }

    fn remedy(&self, slot: Slot, status: FactStatus) -> Remedy {
        let mut evidence = self.testimonies.iter().map(|testimony| testimony.evidence);
        if self.has_failure(slot) {
            Remedy::BenchTest
        } else if evidence.all(Evidence::is_real_alarm) {
            Remedy::SetUp
        } else if self.service_port_shows(slot) {
            Remedy::Program
        } else {
            remedy::by_hand(slot, status)
        }
    }

    fn service_port_shows(&self, slot: Slot) -> bool {
        let mut newest_first = self
            .testimonies
            .iter()
            .rev()
            .map(|testimony| &testimony.evidence.observation);
        let shows = newest_first.find_map(|observation| match observation {
            Observation::ReadBack(reading) => Some(reading.has_place_for(slot)),
            Observation::UnknownWrite => Some(true),
            _ => None,
        });
        shows.unwrap_or(false)
    }

    fn is_tested(&self) -> bool {
        for Testimony { evidence, .. } in self.testimonies.iter().rev() {
            match evidence.observation {
                Observation::BenchTest { passed, .. } => {
                    return passed && evidence.planned.as_ref() == Some(self.planned);
                }
                Observation::UnknownWrite => return false,
                _ => {}
            }
        }
        false
    }
}

/// A stray target keeps no siren from sounding, so nobody has to look for one.
fn is_target_list(slot: Slot) -> bool {
    matches!(
        slot,
        Slot::Inspected(List::StatusTargets | List::FeedbackTargets)
    )
}
