//! The steps of a run: check, identify, back up, compare, write, read back, record.

use alarmwart_core::difference::Edit;
use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::text;
use alarmwart_core::text::Explain;
use alarmwart_core::types::Name;
use alarmwart_device::{Misfit, Outcome, Session, Snapshot, Status};
use serde::Deserialize;
use ts_rs::TS;

use super::{Comparison, Method, PastRun, Purpose, Run, RunResult, Transfer, guard, note, runs};
use crate::commissioning::connection::{Connection, PRACTICE_PORT};
use crate::planning::records;
use crate::{Error, Job, OpenDistrict, Result, runtime};

/// Which siren, and how to reach its controller.
#[derive(Clone, Debug, Deserialize, TS)]
#[ts(rename = "RunRequest")]
pub struct Request {
    pub siren: Name,
    pub connection: Connection,
    /// The user says that controller or radio was replaced, so an unexpected identity is no reason to stop.
    pub replaced: bool,
}

/// Makes the controller hold the plan. `consent` sees the changes, if there are any, before the first write.
///
/// An `Err` means that nothing was written. A write that failed is a result with its outcome and error.
pub fn program(
    district: &OpenDistrict,
    request: &Request,
    job: &Job<Transfer>,
    consent: impl FnOnce(&RunResult) -> bool,
) -> Result<RunResult> {
    let checked = district.checked()?;
    let wanted = checked
        .plan
        .siren_parameters(records::siren(&checked.plan, &request.siren)?);
    guard::plan_is_sound(&checked, &request.siren)?;
    let visit = Visit::begin(district, request, Purpose::Program, job)?;
    let image = visit
        .session
        .description()
        .encode(&visit.held.image, &visit.status.capacity, &wanted)
        .map_err(misfit)?;
    visit.write(&image, &wanted, consent)
}

/// Writes back the backup of the given run, or else what this controller held before it was last written to.
pub fn restore(
    district: &OpenDistrict,
    request: &Request,
    run: Option<&str>,
    job: &Job<Transfer>,
    consent: impl FnOnce(&RunResult) -> bool,
) -> Result<RunResult> {
    records::siren(&district.plan()?, &request.siren)?;
    let no_backup = || Error::refused(text!("run-no-backup", siren = request.siren));
    // A restore that failed is tried again, not taken back.
    let is_wanted = |entry: &PastRun| {
        run.map_or(
            entry.purpose == Purpose::Program || entry.outcome == Outcome::Verified,
            |id| entry.id == id,
        )
    };
    let candidates: Vec<PastRun> = runs(district, &request.siren)?
        .into_iter()
        .filter(|entry| entry.has_backup && is_wanted(entry))
        .collect();
    if candidates.is_empty() {
        return Err(no_backup());
    }
    let visit = Visit::begin(district, request, Purpose::Restore, job)?;
    let backup = candidates
        .into_iter()
        .find(|entry| entry.practice == visit.practice)
        .and_then(|entry| entry.backup)
        .ok_or_else(no_backup)?;
    let image = visit
        .session
        .description()
        .encode_backup(&visit.held.image, &visit.status.capacity, &backup)
        .map_err(misfit)?;
    visit.write(&image, &backup.parameters, consent)
}

/// Reads the controller and compares it with the plan. Nothing is written to it.
pub fn verify(
    district: &OpenDistrict,
    request: &Request,
    job: &Job<Transfer>,
) -> Result<RunResult> {
    let plan = district.plan()?;
    let wanted = plan.siren_parameters(records::siren(&plan, &request.siren)?);
    let visit = Visit::begin(district, request, Purpose::Verify, job)?;
    let run = visit.run(if visit.held.matches(&wanted) {
        Outcome::Verified
    } else {
        Outcome::HoldsOther
    });
    if !district.status()?.read_only {
        note(district, &request.siren, visit.practice, &run)?;
    }
    Ok(RunResult {
        outcome: Some(run.outcome),
        summary: Some(run.summary()),
        ..visit.result(&wanted)
    })
}

/// A connection to the right controller, which has been read whole.
struct Visit<'a> {
    district: &'a OpenDistrict,
    request: &'a Request,
    purpose: Purpose,
    session: Session,
    status: Status,
    held: Snapshot,
    practice: bool,
}

impl<'a> Visit<'a> {
    fn begin(
        district: &'a OpenDistrict,
        request: &'a Request,
        purpose: Purpose,
        job: &Job<Transfer>,
    ) -> Result<Self> {
        let plan = district.plan()?;
        let siren = records::siren(&plan, &request.siren)?;
        tracing::info!(siren = %siren.id, port = request.connection.port, %purpose, "run begins");
        runtime()?.block_on(async {
            let mut session = request.connection.open(Some(&siren.id), job).await?;
            let status = session.status().await?;
            let practice = request.connection.port == PRACTICE_PORT || status.identity.is_virtual();
            if !request.replaced {
                guard::is_the_right_device(district, &plan, siren, &status.identity, practice)?;
            }
            let held = session.read(&status).await?;
            Ok(Self {
                district,
                request,
                purpose,
                session,
                status,
                held,
                practice,
            })
        })
    }

    fn write(
        mut self,
        image: &Snapshot,
        wanted: &SirenParameters,
        consent: impl FnOnce(&RunResult) -> bool,
    ) -> Result<RunResult> {
        let fingerprint = format!(
            "{}-{:08x}-{:08x}",
            self.status.identity.serial,
            self.held.image.checksum(),
            image.image.checksum()
        );
        let mut result = RunResult {
            fingerprint,
            ..self.result(wanted)
        };
        let mut run = self.run(Outcome::Unchanged);
        if !self.held.same_content(image) {
            if !consent(&result) {
                return Ok(result);
            }
            run = Run {
                backup: Some(self.held.clone()),
                holds: None,
                ..self.run(Outcome::Unknown)
            };
            run.concludes = Some(self.note(&run)?);
            let written = runtime()?.block_on(self.session.write(&self.status, &self.held, image));
            result.remaining = written
                .after
                .iter()
                .flat_map(|after| Comparison::all(after.differences(wanted)))
                .collect();
            result.error = written.error.map(Error::from);
            run = Run {
                outcome: written.outcome,
                holds: written.after,
                error: result.error.as_ref().map(|error| error.text.clone()),
                ..run
            };
        }
        result.next_step = match run.outcome {
            Outcome::Verified | Outcome::Unchanged => None,
            Outcome::HoldsOld => Some(text!("run-next-holds-old")),
            Outcome::HoldsOther => Some(text!("run-next-holds-other")),
            Outcome::Unknown => Some(text!("run-next-unknown")),
        };
        if !self.district.status()?.read_only
            && let Err(error) = self.note(&run)
        {
            result.error = Some(Error::device(text!("run-not-recorded", cause = error.text)));
        }
        Ok(RunResult {
            outcome: Some(run.outcome),
            summary: Some(run.summary()),
            ..result
        })
    }

    fn note(&self, run: &Run) -> Result<String> {
        note(self.district, &self.request.siren, self.practice, run)
    }

    fn run(&self, outcome: Outcome) -> Run {
        Run {
            purpose: self.purpose,
            method: Method::ReadBack,
            outcome,
            port: Some(self.request.connection.port.clone()),
            device: Some(self.status.identity.clone()),
            backup: None,
            holds: Some(self.held.clone()),
            error: None,
            concludes: None,
        }
    }

    fn result(&self, wanted: &SirenParameters) -> RunResult {
        let (unchanged, differences) = Comparison::all(self.held.side_by_side(wanted))
            .into_iter()
            .partition(|line| line.edit == Edit::Keep);
        let gaps = self
            .held
            .gaps
            .iter()
            .filter(|gap| gap.affects(wanted))
            .map(Explain::text);
        RunResult {
            siren: self.request.siren.clone(),
            purpose: self.purpose,
            device: self.status.identity.clone(),
            practice: self.practice,
            conditions: self
                .status
                .conditions
                .iter()
                .filter(|(_, active)| **active)
                .map(|(condition, _)| *condition)
                .collect(),
            differences,
            unchanged,
            notes: gaps
                .chain(self.held.unreadable.iter().map(Explain::text))
                .collect(),
            fingerprint: String::new(),
            outcome: None,
            summary: None,
            next_step: None,
            remaining: Vec::new(),
            error: None,
        }
    }
}

fn misfit(misfits: Vec<Misfit>) -> Error {
    Error::refused(text!(
        "run-misfit",
        reasons = misfits.iter().map(Explain::text).collect::<Vec<_>>()
    ))
}
