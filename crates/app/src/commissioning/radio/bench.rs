//! Runs the bench test at a controller's PEI, and keeps what it finds.

use alarmwart_core::bench::{
    self, BenchCheck, BenchPlan, BenchStep, BenchVerdict, Check, Heard, ReplyMeaning, StepResult,
};
use alarmwart_core::parameters::{SirenAddress, SirenParameters};
use alarmwart_core::proof::Labels;
use alarmwart_core::readiness::{Readiness, ReasonKind};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Gssi, Name};
use alarmwart_device::pei::Persona;
use jiff::SignedDuration;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::recorder::Recorder;
use super::rig::{Rig, Setting, Stop};
use super::{BenchResults, PastTest, PeiLine, tests};
use crate::commissioning::connection::PRACTICE_PORT;
use crate::commissioning::guard;
use crate::journal::Context;
use crate::planning::records;
use crate::{Error, Job, OpenDistrict, Result, clock};

/// A test that is resumed this long after its last stored step finds the controller idle.
const LONG_BREAK: SignedDuration = SignedDuration::from_hours(1);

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
    /// Why the test is waiting, and not playing `step`.
    pub pause: Option<Text>,
    /// Finds the siren again if it is renamed meanwhile; see [`super::siren_with_identity`].
    pub siren_identity: String,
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

/// Runs a test, and stores each step as it ends. Cancelling pauses it.
pub fn run_bench_test(
    district: &OpenDistrict,
    request: &BenchRequest,
    job: &Job<BenchEvent>,
    mut ask: impl FnMut(Question) -> Option<InstallerAnswer>,
) -> Result<PastTest> {
    let checked = district.checked()?;
    let siren = records::siren(&checked.plan, &request.siren)?;
    if !request.isolated {
        return Err(Error::refused(text!("bench-not-isolated")));
    }
    let resumed = request.resume.then(|| paused_test(district, request));
    let resumed = resumed.transpose()?;
    let parameters = guard::sound_parameters(district, &request.siren)?;
    let mut test = match &resumed {
        Some(resumed) => resumed.record.clone(),
        None => new_test(request, &parameters),
    };
    // The first release did not say which check a result settles, so those are run again.
    let mut results = test.results.clone();
    results.retain(|result| result.settles.is_some());
    let scope = BenchScope::new(test.short, test.open_only);
    let mut checks = checks(district, &request.siren, &parameters, scope)?;
    checks.retain(|&check| !results.iter().any(|done| done.settles == Some(check)));
    let plan = plan(district, &parameters, &checks)?;
    let steps = plan.steps();
    test.steps = results.len() + steps.len();

    let mut event = BenchEvent::at_start(&results, &steps);
    let context = Context::new(
        &checked.journal,
        siren,
        parameters.clone(),
        &Labels::default(),
    );
    let mut recorder = Recorder::new(district, &siren.id, test, context, resumed.as_ref())?;
    event.siren_identity.clone_from(&recorder.siren_identity);
    let persona = Persona {
        issi: siren.issi,
        groups: checked.plan.groups_of(siren),
    };
    let setting = Setting {
        job,
        ask: &mut ask,
        recorder: &mut recorder,
        event,
        groups: group_targets(&parameters, &checks),
    };
    let mut rig = Rig::connect(request, persona, setting)?;
    let may_be_busy = resumed.is_some_and(|resumed| is_recent(&resumed));
    let ended = conduct(plan, &mut rig, may_be_busy, &mut results);
    let practice = rig.is_practice();
    let kept = recorder.keep(&results, practice);
    match (ended, kept) {
        (Err(Stop::Failed(error)), _) | (_, Err(error)) => Err(with_resume_advice(error)),
        _ => recorder.stored()?.ok_or_else(nothing_to_resume),
    }
}

fn conduct(
    plan: BenchPlan<'_>,
    rig: &mut Rig<'_>,
    may_be_busy: bool,
    results: &mut Vec<StepResult>,
) -> Result<(), Stop> {
    rig.await_registration()?;
    if may_be_busy {
        rig.await_recovery(plan.recovery_s())?;
    }
    bench::conduct(plan, rig, results)
}

impl BenchEvent {
    fn at_start(results: &[StepResult], steps_left: &[BenchStep]) -> Self {
        Self {
            index: results.len(),
            steps: results.len() + steps_left.len(),
            step: BenchStep::awaiting_registration(),
            remaining_s: steps_left.iter().map(|step| step.duration_s).sum(),
            results: results.to_vec(),
            pause: None,
            siren_identity: String::new(),
        }
    }
}

fn new_test(request: &BenchRequest, parameters: &SirenParameters) -> BenchResults {
    BenchResults {
        parameters: parameters.clone(),
        short: request.short || request.open_only,
        open_only: request.open_only,
        steps: 0,
        results: Vec::new(),
        verdict: BenchVerdict::Paused,
    }
}

/// Practising in between does not keep a real test from being resumed.
fn paused_test(district: &OpenDistrict, request: &BenchRequest) -> Result<PastTest> {
    let is_practice = request.line.port == PRACTICE_PORT || request.speed > 1;
    let mut tests = tests(district, &request.siren)?;
    let last_alike = tests.iter().position(|test| test.practice == is_practice);
    let candidates = last_alike.into_iter().chain([0]);
    let mut resumable = candidates.filter(|&at| tests.get(at).is_some_and(|test| test.resumable));
    let position = resumable.next().ok_or_else(nothing_to_resume)?;
    Ok(tests.swap_remove(position))
}

fn is_recent(test: &PastTest) -> bool {
    clock::now().0.duration_since(test.at.0) < LONG_BREAK
}

fn with_resume_advice(error: Error) -> Error {
    let resume = text!("bench-resume-advice");
    let advice = match &error.advice {
        Some(first) => text!("bench-advice", first, resume),
        None => resume,
    };
    error.with_advice(advice)
}

fn checks(
    district: &OpenDistrict,
    siren: &Name,
    parameters: &SirenParameters,
    scope: BenchScope,
) -> Result<Vec<Check>> {
    let checked = district.checked()?;
    let siren = records::siren(&checked.plan, siren)?;
    let (proof, readiness) = (checked.proof(siren), &checked.all_readiness()[&siren.id]);
    let mut checks = match scope {
        BenchScope::Full => Check::for_test(parameters, false),
        BenchScope::Short => Check::for_short_test(&checked.plan, siren),
        BenchScope::OpenFacts => {
            let mut open = proof.to_try.clone();
            open.retain(|expectation| !proof.must_try.contains(expectation));
            Check::for_open_facts(parameters, &open)
        }
    };
    for check in Check::for_expectations(parameters, &proof.must_try) {
        if !checks.contains(&check) {
            checks.push(check);
        }
    }
    if scope == BenchScope::OpenFacts {
        add_unsettled(&mut checks, parameters, readiness);
    }
    if checks.is_empty() && scope == BenchScope::OpenFacts {
        return Err(Error::refused(text!("bench-nothing-open")));
    }
    Ok(checks)
}

/// Adds the checks that clear what an earlier test found beyond the proof.
fn add_unsettled(checks: &mut Vec<Check>, parameters: &SirenParameters, readiness: &Readiness) {
    for (reason, kind) in [
        (ReasonKind::Unresponsive, BenchCheck::Address),
        (ReasonKind::DoorContact, BenchCheck::Door),
    ] {
        if readiness.has(reason) && checks.iter().all(|check| check.kind != kind) {
            let mut usual = Check::for_test(parameters, true).into_iter();
            checks.extend(usual.find(|check| check.kind == kind));
        }
    }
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

fn nothing_to_resume() -> Error {
    Error::refused(text!("bench-nothing-to-resume"))
}
