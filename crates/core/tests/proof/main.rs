//! The weighing of evidence, on the example plan for Essen. `docs/proof.md` has the rules.
#![cfg(test)]

mod order;
mod provenance;
mod remedies;
mod weighing;

use alarmwart_core::order::{Occurrence, Recording};
use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::plan::{Plan, Siren};
use alarmwart_core::proof::*;
use alarmwart_core::types::{Address, Gssi, Issi, Moment, Name, SubAddress};

const DISPATCH: u32 = 1_000_001;
const MOWAS: u32 = 7_413_215;
const STRANGER: u32 = 1_000_777;

/// A district with one siren. Each piece of evidence knows of all that came before it.
struct Story {
    plan: Plan,
    journal: Vec<(Option<Name>, Evidence)>,
}

impl Story {
    fn new() -> Self {
        Self {
            plan: Plan::from_json(include_str!("../../../../examples/nw.json")).unwrap(),
            journal: Vec::new(),
        }
    }

    fn proven() -> Self {
        let mut story = Self::new();
        story.read_back(&story.planned());
        story
    }

    fn siren(&self) -> &Siren {
        self.plan.sirens.get("E-001").unwrap()
    }

    fn planned(&self) -> SirenParameters {
        self.plan.siren_parameters(self.siren())
    }

    fn edit_siren(&mut self, edit: impl FnOnce(&mut Siren)) {
        self.plan.sirens.update(&"E-001".parse().unwrap(), edit);
    }

    fn set_lock_time(&mut self, seconds: u16) {
        let name = "Standard".parse().unwrap();
        self.plan
            .parameter_sets
            .update(&name, |set| set.lock_time_s = Some(seconds));
    }

    fn drop_sender(&mut self, issi: u32) {
        let name = "Sirenen".parse().unwrap();
        self.plan.whitelists.update(&name, |list| {
            list.senders.retain(|sender| sender.get() != issi)
        });
    }

    fn add(&mut self, observation: Observation) -> &mut Evidence {
        let number = self.journal.len();
        let evidence = Evidence {
            id: number.to_string(),
            at: Moment(jiff::Timestamp::from_second(number.try_into().unwrap()).unwrap()),
            occurrence: Occurrence::observed(Recording::nth(
                number.try_into().unwrap(),
                jiff::civil::date(2026, 3, 2).at(9, 0, 0, 0),
            )),
            who: "Muster".to_owned(),
            knew: Some((0..number).map(|known| known.to_string()).collect()),
            planned: Some(self.planned()),
            recorded: Labels::of(self.siren()),
            found: Labels::default(),
            replaced: false,
            observation,
        };
        self.journal.push((Some(self.siren().id.clone()), evidence));
        &mut self.journal[number].1
    }

    fn read_back(&mut self, held: &SirenParameters) -> &mut Evidence {
        self.add(Observation::ReadBack(Reading::whole(held)))
    }

    fn test(&mut self, passed: &[Expectation], failed: &[Expectation]) {
        let passes = passed.iter().map(|&expectation| Trial {
            expectation,
            passed: true,
        });
        let failures = failed.iter().map(|&expectation| Trial {
            expectation,
            passed: false,
        });
        let trials = passes.chain(failures).collect();
        self.add(Observation::BenchTest {
            trials,
            passed: failed.is_empty(),
        });
    }

    fn journal(&self) -> Journal {
        Journal::new(self.journal.clone())
    }

    fn proof(&self) -> Proof {
        self.journal().prove(&self.plan, self.siren())
    }

    fn state(&self) -> ProofState {
        self.proof().state
    }

    fn kinds(&self, status: FactStatus) -> Vec<FactKind> {
        let facts = self
            .proof()
            .facts
            .into_iter()
            .filter(|fact| fact.status == status);
        let mut kinds: Vec<_> = facts.map(|fact| fact.subject.kind()).collect();
        kinds.dedup();
        kinds
    }
}

fn alarm(sender: u32, sub: u16) -> Alarm {
    Alarm {
        sender: Issi::new(sender).unwrap(),
        address: Address {
            gssi: Gssi::new(3_333_333).unwrap(),
            sub: SubAddress::new(sub).unwrap(),
        },
    }
}
