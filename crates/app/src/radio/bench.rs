//! Runs the bench test at a controller's PEI.

use super::test_record::note;
use super::{BenchRecord, PeiLine, TestEntry, tests};
use crate::programming::{PRACTICE_PORT, open_port, plan_is_sound, simulation};
use crate::{District, Error, Result, records, runtime};
use alarmwart_core::bench::{self, BenchCheck, BenchStep, BenchVerdict, Heard, StepResult, StepStanding};
use alarmwart_device::Condition;
use alarmwart_device::pei::{Persona, StandIn};
use std::collections::BTreeSet;
use std::time::Duration;
use tokio::time::Instant;

use alarmwart_core::message::StatusCode;
use alarmwart_core::parameters::{SirenAddress, SirenParameters};
use alarmwart_core::plan::Siren;
use alarmwart_core::receiver::Callout;
use alarmwart_core::text;
use alarmwart_core::types::{Gssi, Name, Target};
use alarmwart_virtual::Controller;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::Job;

/// Nobody wants to practise for an hour.
const PRACTICE_SPEED: u32 = 60;
/// A controller gets this long to register with its supposed radio.
const GREETING_S: u64 = 5;

#[derive(Clone, Debug, Deserialize, TS)]
pub struct BenchRequest {
    pub siren: Name,
    pub line: PeiLine,
    /// The user confirms that the siren is disconnected from the controller.
    pub isolated: bool,
    pub short: bool,
    /// Goes on where the last test was paused.
    pub resume: bool,
    /// Of a virtual controller's clock. Anything but 1 makes the test a practice.
    pub speed: u32,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct BenchEvent {
    pub index: usize,
    pub steps: usize,
    pub step: BenchStep,
    pub remaining_s: u64,
    pub results: Vec<StepResult>,
}

/// What only the installer can do or know.
#[derive(Clone, Debug, Serialize, TS)]
#[serde(tag = "ask", rename_all = "kebab-case")]
pub enum Question {
    /// Which signal ran? On the practice port, `shown` is what the virtual output did.
    Signal { plays: SirenAddress, shown: Option<SirenAddress> },
    /// Is the installer ready to open the door? [`Heard::AsDrawn`] means yes.
    Door,
}

pub fn bench_plan(district: &District, siren: &Name, short: bool) -> Result<Vec<BenchStep>> {
    let checked = district.checked()?;
    let parameters = checked.plan.siren_parameters(records::siren(&checked.plan, siren)?);
    plan_is_sound(&checked, siren)?;
    let steps = bench::steps(checked.plan.state(), &parameters, short);
    if steps.is_empty() { Err(Error::refused(text!("bench-nothing-to-test"))) } else { Ok(steps) }
}

/// Cancelling pauses the test. What was found until then, or until the port failed, is recorded.
pub fn bench_test(
    district: &District,
    request: &BenchRequest,
    job: &Job<BenchEvent>,
    mut ask: impl FnMut(Question) -> Option<Heard>,
) -> Result<TestEntry> {
    let plan = district.plan()?;
    let siren = records::siren(&plan, &request.siren)?;
    if !request.isolated {
        return Err(Error::refused(text!("bench-not-isolated")));
    }
    let parameters = plan.siren_parameters(siren);
    let paused = request.resume.then(|| paused_test(district, request)).transpose()?;
    let short = paused.as_ref().map_or(request.short, |test| test.record.short);
    let steps = bench_plan(district, &request.siren, short)?;
    let was_practice = paused.as_ref().is_some_and(|test| test.practice);
    let mut results = paused.map(|test| test.record.results).unwrap_or_default();

    let mut rig = runtime()?.block_on(Rig::connect(request, siren, &parameters))?;
    let first = results.len();
    let mut run = || -> Result<()> {
        for (index, step) in steps.iter().enumerate().skip(first) {
            // Silence proves something only on a line that has just been seen to work.
            if index == first && index > 0 && step.check != BenchCheck::Address {
                let Some(statuses) = rig.run(&steps[0], job, |_| ())? else { break };
                let control = steps[0].judge(&statuses, None, true);
                if control.standing == StepStanding::Inconclusive {
                    results.push(control);
                    break;
                }
            }
            let later: u64 = steps[index..].iter().map(|step| step.duration_s).sum();
            let report = |elapsed_s| {
                job.report(BenchEvent {
                    index,
                    steps: steps.len(),
                    step: step.clone(),
                    remaining_s: later.saturating_sub(elapsed_s),
                    results: results.clone(),
                })
            };
            report(0);
            let result = if step.check == BenchCheck::Door && ask(Question::Door) != Some(Heard::AsDrawn) {
                step.skipped()
            } else {
                let Some(statuses) = rig.run(step, job, report)? else { break };
                let shown = rig.practice.as_ref().and_then(|controller| controller.take_output().played);
                step.judge(&statuses, step.plays.and_then(|plays| ask(Question::Signal { plays, shown })), index == 0)
            };
            if job.go_on().is_err() {
                break;
            }
            let standing = result.standing;
            results.push(result);
            match standing {
                StepStanding::Inconclusive => break,
                // It may have started a signal that it should not have, which must end before the next step.
                StepStanding::Failed if !step.sends.is_empty() => drop(rig.wait(steps[0].duration_s, job)?),
                _ => {}
            }
        }
        Ok(())
    };
    let ended = run();
    let practice = was_practice || rig.speed != 1 || rig.stand_in.faces_virtual();
    let verdict = BenchVerdict::of(&results, steps.len());
    note(district, &request.siren, practice, BenchRecord { parameters, short, steps: steps.len(), results, verdict })?;
    ended?;
    tests(district, &request.siren)?.into_iter().next().ok_or_else(|| Error::refused(text!("bench-nothing-to-resume")))
}

fn paused_test(district: &District, request: &BenchRequest) -> Result<TestEntry> {
    let can_go_on = |test: &TestEntry| {
        test.current
            && test.record.results.len() < test.record.steps
            && test.record.verdict != BenchVerdict::Inconclusive
    };
    tests(district, &request.siren)?
        .into_iter()
        .next()
        .filter(can_go_on)
        .ok_or_else(|| Error::refused(text!("bench-nothing-to-resume")))
}

/// The laptop in the radio's place.
struct Rig {
    stand_in: StandIn,
    speed: u32,
    group_targets: Vec<Gssi>,
    practice: Option<Controller>,
}

type Statuses = Vec<(StatusCode, Target)>;

impl Rig {
    async fn connect(request: &BenchRequest, siren: &Siren, parameters: &SirenParameters) -> Result<Self> {
        let (port, practice, speed) = if request.line.port == PRACTICE_PORT {
            let (port, controller) = simulation::practice_pei(&siren.id, PRACTICE_SPEED)?;
            (port, Some(controller), PRACTICE_SPEED)
        } else {
            (open_port(&request.line.port, request.line.line()).await?, None, request.speed.max(1))
        };
        let groups: BTreeSet<Gssi> = parameters.addresses.iter().map(|address| address.gssi).collect();
        let mut stand_in = StandIn::new(port, Persona { issi: siren.issi, groups: groups.into_iter().collect() });
        stand_in.serve_until(Instant::now() + Duration::from_secs(GREETING_S) / speed).await?;
        Ok(Self {
            stand_in,
            speed,
            group_targets: parameters.targets.iter().filter_map(|target| target.target.gssi()).collect(),
            practice,
        })
    }

    /// `None` if the test was paused.
    fn run(&mut self, step: &BenchStep, job: &Job<BenchEvent>, report: impl Fn(u64)) -> Result<Option<Statuses>> {
        // What came while the installer was answering belongs to no step, unless it is the door, opened early.
        if step.check != BenchCheck::Door {
            self.wait(1, job)?;
            self.stand_in.take_statuses(&[]);
        }
        self.practice
            .iter()
            .for_each(|controller| controller.set_condition(Condition::DoorOpen, step.check == BenchCheck::Door));
        let statuses = self.play(&step.sends, step.duration_s, job, report);
        self.practice.iter().for_each(|controller| controller.set_condition(Condition::DoorOpen, false));
        statuses
    }

    fn wait(&mut self, seconds: u64, job: &Job<BenchEvent>) -> Result<Option<Statuses>> {
        self.play(&[], seconds, job, |_| ())
    }

    fn play(
        &mut self,
        sends: &[(u64, Callout)],
        seconds: u64,
        job: &Job<BenchEvent>,
        report: impl Fn(u64),
    ) -> Result<Option<Statuses>> {
        let play = async {
            let start = Instant::now();
            for second in 0..seconds {
                for (_, callout) in sends.iter().filter(|(at, _)| *at == second) {
                    self.stand_in.deliver(callout).await?;
                }
                self.stand_in.serve_until(start + Duration::from_secs(second + 1) / self.speed).await?;
                if second % u64::from(self.speed) == 0 {
                    report(second);
                }
            }
            Ok(self.stand_in.take_statuses(&self.group_targets))
        };
        runtime()?.block_on(job.canceller().run_until_cancelled(play)).transpose()
    }
}
