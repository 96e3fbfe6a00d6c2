//! Runs the bench test at a controller's PEI.

use alarmwart_core::bench::{
    self, BenchCheck, BenchStep, BenchVerdict, Heard, StepOutcome, StepResult,
};
use alarmwart_core::parameters::SirenAddress;
use alarmwart_core::text;
use alarmwart_core::types::Name;
use alarmwart_device::pei::Persona;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::past_tests::note;
use super::rig::Rig;
use super::{BenchResults, PastTest, PeiLine, tests};
use crate::commissioning::programming::plan_is_sound;
use crate::planning::records;
use crate::{Error, Job, OpenDistrict, Result, runtime};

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
    Signal {
        plays: SirenAddress,
        shown: Option<SirenAddress>,
    },
    /// Is the installer ready to open the door? [`Heard::AsDrawn`] means yes.
    Door,
}

pub fn bench_plan(district: &OpenDistrict, siren: &Name, short: bool) -> Result<Vec<BenchStep>> {
    let checked = district.checked()?;
    let parameters = checked
        .plan
        .siren_parameters(records::siren(&checked.plan, siren)?);
    plan_is_sound(&checked, siren)?;
    let steps = bench::steps(checked.plan.state(), &parameters, short);
    if steps.is_empty() {
        Err(Error::refused(text!("bench-nothing-to-test")))
    } else {
        Ok(steps)
    }
}

/// Cancelling pauses the test. What was found until then, or until the port failed, is recorded.
pub fn bench_test(
    district: &OpenDistrict,
    request: &BenchRequest,
    job: &Job<BenchEvent>,
    mut ask: impl FnMut(Question) -> Option<Heard>,
) -> Result<PastTest> {
    let plan = district.plan()?;
    let siren = records::siren(&plan, &request.siren)?;
    if !request.isolated {
        return Err(Error::refused(text!("bench-not-isolated")));
    }
    let parameters = plan.siren_parameters(siren);
    let paused = request
        .resume
        .then(|| paused_test(district, request))
        .transpose()?;
    let short = paused
        .as_ref()
        .map_or(request.short, |test| test.record.short);
    let steps = bench_plan(district, &request.siren, short)?;
    let was_practice = paused.as_ref().is_some_and(|test| test.practice);
    let mut results = paused.map(|test| test.record.results).unwrap_or_default();

    let persona = Persona {
        issi: siren.issi,
        groups: plan.groups_of(siren),
    };
    let mut rig = runtime()?.block_on(Rig::connect(request, persona, &parameters))?;
    let first = results.len();
    let mut run = || -> Result<()> {
        for (index, step) in steps.iter().enumerate().skip(first) {
            // Silence proves something only on a line that has just been seen to work.
            if index == first && index > 0 && step.check != BenchCheck::Address {
                let Some(statuses) = rig.run(&steps[0], job, |_| ())? else {
                    break;
                };
                let control = steps[0].judge(&statuses, None, true);
                if control.standing == StepOutcome::Inconclusive {
                    results.push(control);
                    break;
                }
            }
            let later: u64 = steps[index..].iter().map(|step| step.duration_s).sum();
            let report = |elapsed_s| {
                job.announce(BenchEvent {
                    index,
                    steps: steps.len(),
                    step: step.clone(),
                    remaining_s: later.saturating_sub(elapsed_s),
                    results: results.clone(),
                })
            };
            report(0);
            let result =
                if step.check == BenchCheck::Door && ask(Question::Door) != Some(Heard::AsDrawn) {
                    step.skipped()
                } else {
                    let Some(statuses) = rig.run(step, job, report)? else {
                        break;
                    };
                    let shown = rig.shown();
                    step.judge(
                        &statuses,
                        step.plays
                            .and_then(|plays| ask(Question::Signal { plays, shown })),
                        index == 0,
                    )
                };
            if job.go_on().is_err() {
                break;
            }
            let standing = result.standing;
            results.push(result);
            match standing {
                StepOutcome::Inconclusive => break,
                // It may have started a signal that it should not have, which must end before the next step.
                StepOutcome::Failed if !step.sends.is_empty() => {
                    drop(rig.wait(steps[0].duration_s, job)?)
                }
                _ => {}
            }
        }
        Ok(())
    };
    let ended = run();
    let practice = was_practice || rig.is_practice();
    let verdict = BenchVerdict::of(&results, steps.len());
    note(
        district,
        &request.siren,
        practice,
        BenchResults {
            parameters,
            short,
            steps: steps.len(),
            results,
            verdict,
        },
    )?;
    ended?;
    tests(district, &request.siren)?
        .into_iter()
        .next()
        .ok_or_else(|| Error::refused(text!("bench-nothing-to-resume")))
}

fn paused_test(district: &OpenDistrict, request: &BenchRequest) -> Result<PastTest> {
    tests(district, &request.siren)?
        .into_iter()
        .next()
        .filter(|test| test.resumable)
        .ok_or_else(|| Error::refused(text!("bench-nothing-to-resume")))
}
