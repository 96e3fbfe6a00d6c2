//! Random histories of two laptops and one controller, against a simple model.
//!
//! The model knows three things that can differ: the lock time, one sender and one area. For each,
//! it remembers what every visit saw or entered, and which visits the laptop knew of at the time.

use std::collections::BTreeSet;

use alarmwart_core::merge::{Decisions, Side};
use alarmwart_core::proof::ProofState;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::history;

const RESERVE: u32 = 1_000_002;
const LOCK_TIME: usize = 0;
const SENDER: usize = 1;
const AREA: usize = 2;

#[derive(Debug, Clone, Copy)]
enum Step {
    Edit(usize),
    Tamper(usize),
    Program,
    KilledWrite,
    Verify,
    Table,
    EnterAndTick,
    Test,
    Rename,
    Undo,
    Merge,
    BackUp,
    Restore,
}

/// Whether the lock time is the long one, the reserve sender is allowed, and the local area held.
type Setting = [bool; 3];

fn setting_of(parameters: &SirenParameters) -> Setting {
    [
        parameters.timings.lock_time_s > 120,
        parameters
            .senders
            .iter()
            .any(|sender| sender.issi.get() == RESERVE),
        parameters
            .addresses
            .iter()
            .any(|held| held.sub.get() == 0x1190),
    ]
}

struct Visit {
    knew: BTreeSet<usize>,
    seen: [Option<bool>; 3],
    /// What may have been put there without being seen.
    entered: Vec<Setting>,
}

struct World {
    laptops: [Laptop; 2],
    known: [BTreeSet<usize>; 2],
    visits: Vec<Visit>,
    controller: SirenParameters,
    /// A laptop of somebody who changes the controller behind the district's back.
    intruder: Laptop,
}

fn set(laptop: &Laptop, what: usize, on: bool) {
    let siren = laptop.siren().id;
    match what {
        LOCK_TIME => laptop.edit(
            "parameter-set",
            "Standard",
            &json!({ "lock_time_s": if on { 180 } else { 120 } }),
        ),
        SENDER => {
            let all = laptop
                .planned()
                .senders
                .into_iter()
                .map(|sender| sender.issi.get());
            let senders: Vec<u32> = all
                .filter(|&issi| issi != RESERVE)
                .chain(on.then_some(RESERVE))
                .collect();
            laptop.edit("whitelist", "Sirenen", &json!({ "senders": senders }));
        }
        _ => laptop.edit(
            "siren",
            &siren,
            &json!({ "areas": (["Vollalarm", "Stadtmitte"][..=usize::from(on)]) }),
        ),
    }
}

fn with_reserve_sender() -> Laptop {
    let folder = TempDir::new().unwrap();
    let mut plan = Laptop::new().district.plan().unwrap();
    let sender = json!({ "issi": RESERVE, "name": "Reserve", "kind": "dispatch" });
    plan.put(serde_json::from_value::<alarmwart_core::plan::Sender>(sender).unwrap());
    let district = OpenDistrict::create(&folder.path().join("d"), plan).unwrap();
    Laptop { folder, district }
}

impl World {
    fn new() -> Self {
        let office = with_reserve_sender();
        let folder = TempDir::new().unwrap();
        let district = office.package().create(&folder.path().join("d")).unwrap();
        Self {
            controller: office.planned(),
            laptops: [office, Laptop { folder, district }],
            known: Default::default(),
            visits: Vec::new(),
            intruder: with_reserve_sender(),
        }
    }

    fn take(&mut self, step: Step, at: usize) {
        let laptop = &self.laptops[at];
        let (planned, backup) = (laptop.planned(), laptop.folder.path().join("backup"));
        match step {
            Step::Edit(what) => set(laptop, what, !setting_of(&planned)[what]),
            Step::Tamper(changed) => {
                for (what, on) in setting_of(&self.controller).into_iter().enumerate() {
                    set(&self.intruder, what, on != (what == changed));
                }
                self.controller = self.intruder.planned();
            }
            Step::Rename => {
                let id = laptop.siren().id;
                laptop.edit("siren", &id, &json!({ "id": format!("{id}{at}") }));
            }
            Step::Undo => drop(history::undo(&laptop.district)),
            Step::Merge => {
                let decisions = Decisions::preferring(Some(Side::Theirs));
                self.laptops[1 - at]
                    .package()
                    .merge(&laptop.district, &decisions, false)
                    .unwrap();
                self.known[at] = &self.known[0] | &self.known[1];
            }
            Step::BackUp => laptop
                .district
                .read(|store| Ok(store.copy_to(&backup)?))
                .unwrap(),
            Step::Restore if backup.exists() => {
                history::backups::restore(&laptop.district, &backup).unwrap()
            }
            Step::Restore => {}
            _ => self.visit(step, at, &planned),
        }
    }

    fn visit(&mut self, step: Step, at: usize, planned: &SirenParameters) {
        let laptop = &self.laptops[at];
        if matches!(step, Step::Program | Step::EnterAndTick) {
            self.controller = planned.clone();
        }
        let mut seen = setting_of(&self.controller).map(Some);
        let mut entered = Vec::new();
        match step {
            Step::Table => {
                laptop.table(&self.controller);
                seen[LOCK_TIME] = None;
            }
            Step::EnterAndTick => {
                laptop.tick();
                (seen, entered) = ([None; 3], vec![setting_of(planned)]);
            }
            Step::KilledWrite => {
                laptop.append(&laptop.run(Method::ReadBack, None));
                (seen, entered) = ([None; 3], vec![[false; 3], [true; 3]]);
            }
            Step::Test => {
                laptop.bench(&self.trials(laptop));
                seen[LOCK_TIME] =
                    Some(setting_of(planned)[LOCK_TIME]).filter(|_| self.locks_as(planned));
            }
            _ => laptop.read_back(&self.controller),
        }
        let knew = self.known[at].clone();
        self.known[at].insert(self.visits.len());
        self.visits.push(Visit {
            knew,
            seen,
            entered,
        });
    }

    fn locks_as(&self, planned: &SirenParameters) -> bool {
        self.controller.timings == planned.timings
    }

    /// A full test that also tries the reserve sender and the local area where the plan lacks them.
    fn trials(&self, laptop: &Laptop) -> Vec<Trial> {
        let planned = laptop.planned();
        let mut all = expectations(&planned, false);
        if !setting_of(&planned)[SENDER] {
            all.push(Expectation::Ignores(alarm(RESERVE, 0x1000)));
        }
        if !setting_of(&planned)[AREA] {
            all.extend(
                [0x1190, 0x2190, 0x3190, 0x4190]
                    .map(|sub| Expectation::Ignores(alarm(DISPATCH, sub))),
            );
        }
        let takes = |alarm: Alarm| {
            self.controller.sender(alarm.sender).is_some()
                && self.controller.address(alarm.address).is_some()
        };
        let tried = all.into_iter().filter_map(|expectation| {
            let passed = match expectation {
                Expectation::Plays(alarm) | Expectation::Replies(alarm) => {
                    takes(alarm).then_some(true)?
                }
                Expectation::Reacts(alarm) => takes(alarm),
                Expectation::Ignores(alarm) => !takes(alarm),
                Expectation::Locks(_) => self.locks_as(&planned),
                _ => true,
            };
            Some(Trial {
                expectation,
                passed,
            })
        });
        tried.collect()
    }

    /// Something was seen, and whatever saw or entered another value was followed by a visit that
    /// knew of it and saw the planned one.
    fn may_be_proven(&self, at: usize, what: usize) -> bool {
        let wanted = setting_of(&self.laptops[at].planned())[what];
        let known = || {
            self.known[at]
                .iter()
                .map(|&number| (number, &self.visits[number]))
        };
        let good = || known().filter(|(_, visit)| visit.seen[what] == Some(wanted));
        let mut bad = known().filter(|(_, visit)| {
            visit.seen[what] == Some(!wanted)
                || visit.entered.iter().any(|entered| entered[what] != wanted)
        });
        good().next().is_some()
            && bad.all(|(number, _)| good().any(|(_, later)| later.knew.contains(&number)))
    }
}

fn steps() -> impl Strategy<Value = Step> {
    use Step::*;
    let plain = vec![
        Program,
        Program,
        Program,
        KilledWrite,
        Verify,
        Table,
        EnterAndTick,
        Test,
        Rename,
        Undo,
        Merge,
        Merge,
        BackUp,
        Restore,
    ];
    prop_oneof![
        2 => (0..3_usize).prop_map(Edit),
        1 => (0..3_usize).prop_map(Tamper),
        9 => prop::sample::select(plain),
    ]
}

proptest! {
    #![proptest_config(Config {
        cases: 30,
        rng_seed: RngSeed::Fixed(12),
        failure_persistence: None,
        max_shrink_iters: 100,
        ..Config::default()
    })]

    #[test]
    fn no_siren_is_proven_while_its_latest_evidence_is_bad_or_missing(
        history in vec((steps(), 0..2_usize), 10..30)
    ) {
        let mut world = World::new();
        let mut was_tested = false;
        for (step, at) in history {
            world.take(step, at);
            let laptop = &world.laptops[at];
            let is_proven = laptop.proof().state == ProofState::Proven;
            for what in [LOCK_TIME, SENDER, AREA] {
                prop_assert!(!is_proven || world.may_be_proven(at, what), "{step:?}, value {what}");
            }
            // A failed test outlasts a read-back; nothing else does.
            was_tested |= matches!(step, Step::Test);
            prop_assert!(is_proven || was_tested || !matches!(step, Step::Program));
            let checked = laptop.district.checked().unwrap();
            let mut findings = checked.findings.iter();
            let is_reported = findings.any(|finding| finding.rule == "not-programmed");
            prop_assert_eq!(is_reported, !is_proven);
            assert_journal_is_as_if_read_anew(&laptop.district);
        }
    }
}
