//! Whole bench tests of the virtual controller, on a clock that skips every wait.

use std::convert::Infallible;
use std::time::Duration;

use alarmwart_core::bench::{
    Bench, BenchCheck, BenchPlan, BenchProgress, BenchStep, BenchVerdict, Check, Heard, Reply,
    ReplyMeaning, StepOutcome, StepResult, conduct,
};
use alarmwart_core::order::{Occurrence, Recording};
use alarmwart_core::parameters::{SirenAddress, SirenParameters, SirenSender, SirenTarget};
use alarmwart_core::plan::Plan;
use alarmwart_core::proof::{
    Alarm, Evidence, Expectation, Journal, Labels, Observation, Proof, ProofState, Trial,
};
use alarmwart_core::scheme::State;
use alarmwart_core::types::{Issi, Moment, Programme, Target};
use alarmwart_device::Condition;
use alarmwart_device::pei::{Persona, StandIn};
use alarmwart_virtual::Controller;
use alarmwart_virtual::pei::Habit;
use tokio::runtime::{Builder, Runtime};
use tokio::time::Instant;

use crate::support::{drivers, holding};

const EXAMPLES: [&str; 3] = [
    include_str!("../../../../examples/by.json"),
    include_str!("../../../../examples/bw.json"),
    include_str!("../../../../examples/nw.json"),
];
const DISPATCH: Issi = Issi::of::<1_000_001>();
const STRANGER: Issi = Issi::of::<4_000_000>();

#[derive(Clone)]
struct Setup {
    state: State,
    planned: SirenParameters,
    held: SirenParameters,
    checks: Vec<Check>,
    habits: Vec<Habit>,
    has_installer: bool,
    /// Nobody listens to the first step that expects silence.
    sleeps: bool,
}

impl Setup {
    fn of(example: &str) -> Self {
        let plan = Plan::from_json(example).unwrap();
        let planned = plan.siren_parameters(plan.sirens.iter().next().unwrap());
        Self {
            state: plan.state(),
            checks: Check::for_test(&planned, false),
            held: planned.clone(),
            planned,
            habits: Vec::new(),
            has_installer: true,
            sleeps: false,
        }
    }

    fn new() -> Self {
        Self::of(EXAMPLES[0])
    }

    fn planning(mut self, change: impl Fn(&mut SirenParameters)) -> Self {
        change(&mut self.planned);
        self.planned.normalise();
        self.held = self.planned.clone();
        self.checks = Check::for_test(&self.planned, false);
        self
    }

    fn holding(mut self, change: impl Fn(&mut SirenParameters)) -> Self {
        change(&mut self.held);
        self.held.normalise();
        self
    }

    fn plan(&self) -> BenchPlan<'_> {
        BenchPlan::new(self.state, &self.planned, &self.checks).unwrap()
    }

    fn run(&self) -> Found {
        let mut builder = Builder::new_current_thread();
        let runtime = builder.enable_time().start_paused(true).build().unwrap();
        let controller = runtime.block_on(holding(&drivers()[0], &self.held));
        controller.set_habits(&self.habits);
        let (ours, theirs) = tokio::io::duplex(1 << 16);
        let served = controller.clone();
        runtime.spawn(async move { served.serve_pei(Box::new(theirs), 1).await });
        let persona = Persona {
            issi: None,
            groups: Vec::new(),
        };
        let mut bench = VirtualBench {
            runtime,
            stand_in: StandIn::new(Box::new(ours), persona),
            controller,
            has_installer: self.has_installer,
            will_sleep: self.sleeps,
            has_slept: false,
        };
        let mut results = Vec::new();
        let Ok(()) = bench.wait(30);
        let Ok(()) = conduct(self.plan(), &mut bench, &mut results);
        Found {
            verdict: BenchVerdict::of(&results, self.plan().steps().len()),
            results,
        }
    }
}

#[derive(Debug)]
struct Found {
    verdict: BenchVerdict,
    results: Vec<StepResult>,
}

impl Found {
    fn checks(&self, outcome: StepOutcome) -> Vec<BenchCheck> {
        let results = self
            .results
            .iter()
            .filter(|result| result.standing == outcome);
        results.map(|result| result.check).collect()
    }

    fn tried(&self, passed: bool) -> Vec<Expectation> {
        let trials = self.results.iter().flat_map(|result| &result.trials);
        let trials = trials.filter(|trial| trial.passed == passed);
        let mut tried: Vec<_> = trials
            .map(|&Trial { expectation, .. }| expectation)
            .collect();
        tried.sort();
        tried.dedup();
        tried
    }
}

struct VirtualBench {
    runtime: Runtime,
    stand_in: StandIn,
    controller: Controller,
    has_installer: bool,
    will_sleep: bool,
    has_slept: bool,
}

impl Bench for VirtualBench {
    type Stop = Infallible;

    fn play(
        &mut self,
        step: &BenchStep,
        door_open: bool,
        _: BenchProgress<'_>,
    ) -> Result<Vec<Reply>, Infallible> {
        self.controller.take_output();
        self.stand_in.take_replies(&[]);
        self.controller
            .set_condition(Condition::DoorOpen, door_open);
        let mut now_s = 0;
        for (at_s, callout) in &step.sends {
            self.wait(at_s - now_s)?;
            now_s = *at_s;
            self.runtime
                .block_on(self.stand_in.deliver(callout))
                .unwrap();
        }
        self.wait(step.duration_s - now_s)?;
        let replies = self.stand_in.take_replies(&[]);
        self.has_slept = step.check == BenchCheck::Stranger && std::mem::take(&mut self.will_sleep);
        if !self.has_slept {
            return Ok(replies);
        }
        // The installer is told to close the door for the repetition.
        self.controller.set_condition(Condition::DoorOpen, false);
        Ok(Vec::new())
    }

    fn had_gap(&self) -> bool {
        self.has_slept
    }

    fn has_heard_controller(&self) -> bool {
        self.stand_in.has_heard_command()
    }

    fn wait(&mut self, seconds: u64) -> Result<(), Infallible> {
        self.runtime.block_on(async {
            let deadline = Instant::now() + Duration::from_secs(seconds);
            self.stand_in.serve_until(deadline).await.unwrap();
        });
        Ok(())
    }

    fn routes_callouts(&self) -> Option<bool> {
        self.stand_in.routes_callouts()
    }

    fn ask_output(&mut self, expected: Option<SirenAddress>) -> Result<Option<Heard>, Infallible> {
        let output = self.controller.take_output();
        let heard = match output.first {
            None => Heard::Nothing,
            Some(_) if output.running => Heard::Endless,
            Some(played) if expected.is_some_and(|drawn| drawn.signal == played.signal) => {
                Heard::AsDrawn
            }
            Some(_) => Heard::Other,
        };
        Ok(self.has_installer.then_some(heard))
    }

    fn ask_door(&mut self) -> Result<bool, Infallible> {
        Ok(self.has_installer)
    }

    fn ask_meaning(&mut self, reply: &str) -> Result<Option<ReplyMeaning>, Infallible> {
        let meaning = match reply {
            "MELDUNG 0" => ReplyMeaning::Triggered,
            "MELDUNG 2" => ReplyMeaning::Stored,
            "MELDUNG 7" => ReplyMeaning::Sabotage,
            _ => ReplyMeaning::Unrelated,
        };
        Ok(self.has_installer.then_some(meaning))
    }
}

/// Whether a full test confirmed all that a proof needs.
fn assert_proves(setup: &Setup, found: &Found) {
    assert_eq!(found.verdict, BenchVerdict::Passed, "{found:#?}");
    assert_eq!(found.tried(false), []);
    let passed = found.tried(true);
    let (mut reacted, mut played) = (Vec::new(), Vec::new());
    for expectation in &passed {
        match *expectation {
            Expectation::Reacts(alarm) => reacted.push(alarm),
            Expectation::Plays(alarm) => played.push(alarm.address),
            _ => {}
        }
    }
    for address in setup.planned.addresses.iter().map(SirenAddress::address) {
        assert!(reacted.iter().any(|alarm| alarm.address == address));
        assert!(played.contains(&address));
    }
    for sender in &setup.planned.senders {
        let alarm = reacted.iter().find(|alarm| alarm.sender == sender.issi);
        assert!(passed.contains(&Expectation::Replies(*alarm.unwrap())));
    }
    let mut kinds = passed.iter();
    assert!(kinds.any(|kind| matches!(kind, Expectation::Ignores(_))));
    assert!(kinds.any(|kind| matches!(kind, Expectation::Locks(_))));
    assert!(kinds.any(|kind| matches!(kind, Expectation::DropsRepeat(_))));
    assert!(kinds.any(|kind| matches!(kind, Expectation::SendsStatus(_))));
    assert!(kinds.any(|kind| matches!(kind, Expectation::Registers)));
}

#[test]
fn a_full_test_proves_each_example_in_twice_the_floor() {
    for setup in EXAMPLES.map(Setup::of) {
        let planned = &setup.planned;
        let alarm_s = planned.timings.lock_time_s + planned.timings.start_delay_max_s;
        let alarms = planned.addresses.len().max(planned.senders.len());
        let duration_s: u64 = setup
            .plan()
            .steps()
            .iter()
            .map(|step| step.duration_s)
            .sum();
        assert!(
            duration_s <= 2 * alarms as u64 * u64::from(alarm_s),
            "{duration_s}"
        );
        assert_proves(&setup, &setup.run());
    }
}

#[test]
fn every_habit_passes_and_every_habit_shows_a_missing_sender() {
    let missing = Issi::of::<8_379_956>();
    for &habit in Habit::ALL {
        let mut setup = Setup::new();
        setup.habits = vec![habit];
        let found = setup.run();
        if habit == Habit::NeverRegisters {
            assert_eq!(found.verdict, BenchVerdict::Unconfirmed);
            assert_eq!(
                found.checks(StepOutcome::Unconfirmed),
                [BenchCheck::Registration]
            );
            assert!(!found.tried(true).contains(&Expectation::Registers));
        } else {
            assert_proves(&setup, &found);
        }

        let setup = setup.holding(|held| held.senders.retain(|sender| sender.issi != missing));
        let found = setup.run();
        assert_eq!(
            found.checks(StepOutcome::Failed),
            [BenchCheck::Mowas],
            "{habit}"
        );
        let failed = found.tried(false);
        assert!(matches!(failed[..], [Expectation::Reacts(alarm)] if alarm.sender == missing));
    }
}

#[test]
fn whichever_address_is_missing_it_alone_is_blamed() {
    let setup = Setup::new();
    for &missing in &setup.planned.addresses {
        let setup = setup.clone();
        let found = setup
            .holding(|held| held.addresses.retain(|&held| held != missing))
            .run();
        assert_eq!(found.checks(StepOutcome::Failed), [BenchCheck::Address]);
        let alarm = Alarm {
            sender: DISPATCH,
            address: missing.address(),
        };
        assert_eq!(found.tried(false), [Expectation::Reacts(alarm)]);
    }
}

#[test]
fn each_planted_mistake_fails_its_own_check() {
    let failed = |mistake: fn(&mut SirenParameters)| {
        let mut checks = Setup::new()
            .holding(mistake)
            .run()
            .checks(StepOutcome::Failed);
        checks.dedup();
        checks
    };
    assert_eq!(
        failed(|held| held.timings.lock_time_s = 30),
        [BenchCheck::Lock]
    );
    assert_eq!(
        failed(|held| held.senders[2].mowas = false),
        [BenchCheck::Mowas]
    );
    assert_eq!(failed(|held| held.targets.clear()), [BenchCheck::Door]);
    let takes_stranger = |held: &mut SirenParameters| {
        held.senders.push(SirenSender {
            issi: Issi::of::<1_000_002>(),
            mowas: false,
        });
    };
    assert_eq!(failed(takes_stranger), [BenchCheck::Stranger]);
    let wrong_all_clear = |held: &mut SirenParameters| {
        for address in &mut held.addresses {
            if address.programme == Programme::AllClear {
                address.signal.on_s = 30;
            }
        }
    };
    assert_eq!(failed(wrong_all_clear), [BenchCheck::Address]);
}

#[test]
fn what_nobody_observed_is_no_trial() {
    let mut setup = Setup::new();
    setup.has_installer = false;
    let found = setup.run();
    assert_eq!(found.verdict, BenchVerdict::Unconfirmed);
    let mut passed = found.tried(true).into_iter();
    assert!(
        !passed.any(|kind| matches!(kind, Expectation::Plays(_) | Expectation::SendsStatus(_)))
    );

    let mut texts = setup.clone();
    texts.habits = vec![Habit::TextReplies];
    let dead = setup.holding(|held| held.senders.clear());
    for found in [texts.run(), dead.run()] {
        assert_eq!(found.verdict, BenchVerdict::Inconclusive);
        assert_eq!([found.tried(true), found.tried(false)], [[], []]);
    }
}

#[test]
fn a_siren_that_only_mowas_triggers_passes_by_ear_alone() {
    let mut setup = Setup::new().planning(|plan| plan.senders.retain(|sender| sender.mowas));
    assert_proves(&setup, &setup.run());
    let deaf = setup.clone().holding(|held| held.senders.clear());
    assert_eq!(deaf.run().verdict, BenchVerdict::Inconclusive);
    let hasty = setup.clone().holding(|held| held.timings.lock_time_s = 30);
    assert_eq!(hasty.run().checks(StepOutcome::Failed), [BenchCheck::Lock]);
    setup.has_installer = false;
    assert_eq!(setup.run().verdict, BenchVerdict::Inconclusive);
}

#[test]
fn feedback_must_reach_the_planned_targets_and_no_others() {
    let target = |issi| SirenTarget {
        target: Target::Issi(issi),
        monitoring: false,
        feedback: true,
    };
    let (planned, stray) = (target(Issi::of::<1_000_800>()), target(STRANGER));
    for example in EXAMPLES {
        let setup = Setup::of(example).planning(|plan| plan.targets.push(planned));
        let found = setup.run();
        assert_proves(&setup, &found);
        assert!(
            found
                .tried(true)
                .contains(&Expectation::SendsFeedback(planned.target))
        );

        let mistyped = setup.holding(|held| {
            held.targets.retain(|&held| held != planned);
            held.targets.push(stray);
        });
        let expected = [planned.target, stray.target].map(Expectation::SendsFeedback);
        assert_eq!(mistyped.run().tried(false), expected);
    }
}

#[test]
fn given_expectations_are_tried_with_their_very_values() {
    let mut setup = Setup::new();
    let alarm = Alarm {
        sender: setup.planned.senders[3].issi,
        address: setup.planned.addresses[4].address(),
    };
    let dropped = Alarm {
        sender: STRANGER,
        ..alarm
    };
    let ordinary = Alarm {
        sender: DISPATCH,
        ..alarm
    };
    let expected = [
        Expectation::Reacts(alarm),
        Expectation::Plays(alarm),
        Expectation::Locks(ordinary),
        Expectation::DropsRepeat(ordinary),
        Expectation::Ignores(dropped),
        Expectation::SendsFeedback(Target::Issi(STRANGER)),
        Expectation::SendsStatus(Target::Issi(STRANGER)),
        Expectation::Registers,
    ];
    setup.checks = Check::for_expectations(&setup.planned, &expected);
    let passed = setup.run().tried(true);
    for expectation in expected {
        assert!(passed.contains(&expectation), "{expectation:?}");
    }

    // Held as MoWaS, the dropped sender gets no reply, and only the installer notices.
    let stale = setup.holding(|held| {
        held.senders.push(SirenSender {
            issi: STRANGER,
            mowas: true,
        });
    });
    assert_eq!(stale.run().tried(false), [Expectation::Ignores(dropped)]);
}

/// What the example's siren has been through, oldest first.
struct History {
    plan: Plan,
    evidence: Vec<Evidence>,
}

impl History {
    fn add(&mut self, planned: &SirenParameters, observation: Observation) {
        self.evidence.push(Evidence {
            occurrence: Occurrence::observed(Recording::nth(0, Default::default())),
            id: self.evidence.len().to_string(),
            at: Moment("2026-01-01T00:00:00Z".parse().unwrap()),
            who: String::new(),
            knew: Some(
                self.evidence
                    .iter()
                    .map(|earlier| earlier.id.clone())
                    .collect(),
            ),
            planned: Some(planned.clone()),
            recorded: Labels::default(),
            found: Labels::default(),
            replaced: false,
            observation,
        });
    }

    fn test(&mut self, setup: &Setup) {
        let found = setup.run();
        let passed = found.verdict == BenchVerdict::Passed;
        let trials = found
            .results
            .into_iter()
            .flat_map(|result| result.trials)
            .collect();
        self.add(&setup.planned, Observation::BenchTest { trials, passed });
    }

    fn proof(&self) -> Proof {
        let siren = self.plan.sirens.iter().next().unwrap();
        let evidence = self.evidence.iter().cloned();
        let journal = Journal::new(evidence.map(|evidence| (Some(siren.id.clone()), evidence)));
        journal.prove(&self.plan, siren)
    }
}

#[test]
fn with_ticks_a_full_test_proves_and_a_short_one_needs_its_open_facts() {
    for example in EXAMPLES {
        let full = Setup::of(example);
        let mut history = History {
            plan: Plan::from_json(example).unwrap(),
            evidence: Vec::new(),
        };
        history.add(&full.planned, Observation::Ticks);
        history.test(&full);
        assert_eq!(history.proof().state, ProofState::Proven);

        history.evidence.truncate(1);
        let mut partial = full.clone();
        partial.checks = Check::for_test(&full.planned, true);
        history.test(&partial);
        assert_eq!(history.proof().state, ProofState::Partial);
        partial.checks = Check::for_open_facts(&full.planned, &history.proof().to_try);
        history.test(&partial);
        assert_eq!(history.proof().state, ProofState::Proven);

        history.test(&full.clone().holding(|held| held.senders.truncate(6)));
        assert_eq!(history.proof().state, ProofState::Contradicted);
        partial.checks = Check::for_expectations(&full.planned, &history.proof().to_try);
        history.test(&partial);
        assert_eq!(history.proof().state, ProofState::Proven);
    }
}

#[test]
fn a_step_that_nobody_listened_to_is_repeated() {
    let sound = Setup {
        sleeps: true,
        ..Setup::new()
    };
    assert_proves(&sound, &sound.run());

    let obeys_stranger = sound.holding(|held| {
        held.senders.push(SirenSender {
            issi: Issi::of::<1_000_002>(),
            mowas: false,
        });
    });
    let failed = obeys_stranger.run().checks(StepOutcome::Failed);
    assert_eq!(failed, [BenchCheck::Stranger]);
}

#[test]
fn a_controller_that_talks_and_takes_no_alarm_is_unresponsive() {
    let found = Setup::new().holding(|held| held.addresses.clear()).run();
    assert_eq!(found.verdict, BenchVerdict::Inconclusive);
    assert!(found.results[0].unresponsive);
}
