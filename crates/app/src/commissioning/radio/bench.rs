//! Runs the bench test at a controller's PEI, and keeps what it finds.

use alarmwart_core::bench::{
    self, BenchPlan, BenchStep, BenchVerdict, Check, Heard, ReplyMeaning, StepResult,
};
use alarmwart_core::parameters::{SirenAddress, SirenParameters};
use alarmwart_core::text;
use alarmwart_core::types::{Gssi, Name};
use alarmwart_device::pei::Persona;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::past_tests::note;
use super::rig::{Rig, Setting, Stop};
use super::{BenchResults, PastTest, PeiLine, tests};
use crate::commissioning::guard;
use crate::planning::records;
use crate::{Error, Job, OpenDistrict, Result};

#[derive(Clone, Debug, Deserialize, TS)]
pub struct BenchRequest {
    pub siren: Name,
    pub line: PeiLine,
    /// The user confirms that the siren is disconnected from the controller.
    pub isolated: bool,
    pub short: bool,
    /// Tries only the facts that are not proven yet.
    #[serde(default)]
    pub open_only: bool,
    /// Goes on where the last test was paused.
    pub resume: bool,
    /// Of a virtual controller's clock. Anything but 1 makes the test a practice.
    pub speed: u32,
}

/// How much of a siren's plan a test tries.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum BenchScope {
    Full,
    Short,
    OpenFacts,
}

impl BenchScope {
    pub fn new(short: bool, open_only: bool) -> Self {
        match (open_only, short) {
            (true, _) => Self::OpenFacts,
            (false, true) => Self::Short,
            (false, false) => Self::Full,
        }
    }
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct BenchEvent {
    pub index: usize,
    pub steps: usize,
    /// Before the first alarm it is the registration, which the test waits for.
    pub step: BenchStep,
    pub remaining_s: u64,
    pub results: Vec<StepResult>,
}

/// What only the installer can do or know. On the practice port, `shown` is what the virtual
/// output did.
#[derive(Clone, Debug, Serialize, TS)]
#[serde(tag = "ask", rename_all = "kebab-case")]
pub enum Question {
    /// Which signal ran?
    Signal {
        plays: SirenAddress,
        shown: Option<SirenAddress>,
    },
    /// Did the output stay silent? [`Heard::Nothing`] means yes.
    Silence { shown: Option<SirenAddress> },
    /// Is the installer ready to open the door? [`Heard::AsDrawn`] means yes.
    Door,
    /// What does the controller mean by this?
    Meaning { reply: String },
}

#[derive(Clone, Copy, Debug, Deserialize, TS)]
#[serde(untagged)]
pub enum InstallerAnswer {
    Heard(Heard),
    Means(ReplyMeaning),
}

impl InstallerAnswer {
    pub(super) fn heard(self) -> Option<Heard> {
        match self {
            Self::Heard(heard) => Some(heard),
            Self::Means(_) => None,
        }
    }
}

pub fn bench_plan(district: &OpenDistrict, siren: &Name, short: bool) -> Result<Vec<BenchStep>> {
    bench_steps(district, siren, BenchScope::new(short, false))
}

/// What a test would do: one step for each check.
pub fn bench_steps(
    district: &OpenDistrict,
    siren: &Name,
    scope: BenchScope,
) -> Result<Vec<BenchStep>> {
    let parameters = guard::sound_parameters(district, siren)?;
    let checks = checks(district, siren, &parameters, scope)?;
    Ok(plan(district, &parameters, &checks)?.steps())
}

/// Like [`run_bench_test`], for an installer who explains no unknown reply.
pub fn bench_test(
    district: &OpenDistrict,
    request: &BenchRequest,
    job: &Job<BenchEvent>,
    mut ask: impl FnMut(Question) -> Option<Heard>,
) -> Result<PastTest> {
    run_bench_test(district, request, job, |question| match question {
        Question::Meaning { .. } => None,
        question => ask(question).map(InstallerAnswer::Heard),
    })
}

/// Cancelling pauses the test. What was found until then, or until the port failed, is kept.
pub fn run_bench_test(
    district: &OpenDistrict,
    request: &BenchRequest,
    job: &Job<BenchEvent>,
    mut ask: impl FnMut(Question) -> Option<InstallerAnswer>,
) -> Result<PastTest> {
    let whole_plan = district.plan()?;
    let siren = records::siren(&whole_plan, &request.siren)?;
    if !request.isolated {
        return Err(Error::refused(text!("bench-not-isolated")));
    }
    let Start {
        scope,
        mut results,
        was_practice,
    } = Start::of(district, request)?;
    let parameters = guard::sound_parameters(district, &request.siren)?;
    let mut checks = checks(district, &request.siren, &parameters, scope)?;
    checks.retain(|&check| !results.iter().any(|done| done.settles == Some(check)));
    let plan = plan(district, &parameters, &checks)?;
    let steps = plan.steps();
    let total = results.len() + steps.len();

    let persona = Persona {
        issi: siren.issi,
        groups: whole_plan.groups_of(siren),
    };
    let setting = Setting {
        job,
        ask: &mut ask,
        checks: total,
        groups: group_targets(&parameters, &checks),
    };
    let mut rig = Rig::connect(request, persona, setting)?;
    let waiting = BenchEvent {
        index: results.len(),
        steps: total,
        step: BenchStep::awaiting_registration(),
        remaining_s: steps.iter().map(|step| step.duration_s).sum(),
        results: results.clone(),
    };
    let ended = rig
        .await_registration(waiting)
        .and_then(|()| bench::conduct(plan, &mut rig, &mut results));

    let practice = was_practice || rig.is_practice();
    let found = BenchResults {
        verdict: BenchVerdict::of(&results, total),
        short: scope != BenchScope::Full,
        open_only: scope == BenchScope::OpenFacts,
        steps: total,
        parameters,
        results,
    };
    note(district, &request.siren, practice, found)?;
    if let Err(Stop::Failed(error)) = ended {
        return Err(error);
    }
    latest_test(district, &request.siren)?.ok_or_else(nothing_to_resume)
}

/// Where a test starts from.
struct Start {
    scope: BenchScope,
    results: Vec<StepResult>,
    was_practice: bool,
}

impl Start {
    fn of(district: &OpenDistrict, request: &BenchRequest) -> Result<Self> {
        if !request.resume {
            return Ok(Self {
                scope: BenchScope::new(request.short, request.open_only),
                results: Vec::new(),
                was_practice: false,
            });
        }
        let paused = latest_test(district, &request.siren)?.filter(|test| test.resumable);
        let paused = paused.ok_or_else(nothing_to_resume)?;
        let mut results = paused.record.results;
        // The first release did not say which check a result settles, so those are run again.
        results.retain(|result| result.settles.is_some());
        Ok(Self {
            scope: BenchScope::new(paused.record.short, paused.record.open_only),
            results,
            was_practice: paused.practice,
        })
    }
}

fn checks(
    district: &OpenDistrict,
    siren: &Name,
    parameters: &SirenParameters,
    scope: BenchScope,
) -> Result<Vec<Check>> {
    let plan = district.plan()?;
    let siren = records::siren(&plan, siren)?;
    let proof = district.journal()?.prove(&plan, siren);
    let mut checks = match scope {
        BenchScope::Full => Check::for_test(parameters, false),
        BenchScope::Short => Check::for_short_test(&plan, siren),
        BenchScope::OpenFacts => {
            let mut open = proof.to_try;
            open.retain(|expectation| !proof.must_try.contains(expectation));
            Check::for_open_facts(parameters, &open)
        }
    };
    for check in Check::for_expectations(parameters, &proof.must_try) {
        if !checks.contains(&check) {
            checks.push(check);
        }
    }
    if checks.is_empty() && scope == BenchScope::OpenFacts {
        return Err(Error::refused(text!("bench-nothing-open")));
    }
    Ok(checks)
}

fn plan<'a>(
    district: &OpenDistrict,
    parameters: &'a SirenParameters,
    checks: &[Check],
) -> Result<BenchPlan<'a>> {
    BenchPlan::new(district.plan()?.state(), parameters, checks)
        .ok_or_else(|| Error::refused(text!("bench-nothing-to-test")))
}

fn group_targets(parameters: &SirenParameters, checks: &[Check]) -> Vec<Gssi> {
    let planned = parameters.targets.iter().map(|planned| planned.target);
    let targets = planned.chain(checks.iter().filter_map(|check| check.gone));
    targets.filter_map(|target| target.gssi()).collect()
}

fn latest_test(district: &OpenDistrict, siren: &Name) -> Result<Option<PastTest>> {
    Ok(tests(district, siren)?.into_iter().next())
}

fn nothing_to_resume() -> Error {
    Error::refused(text!("bench-nothing-to-resume"))
}
