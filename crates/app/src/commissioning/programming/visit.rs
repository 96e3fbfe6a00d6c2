//! One connection to a controller: identify it, read it, and note what was found.

use alarmwart_core::difference::Edit;
use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::plan::Siren;
use alarmwart_core::text::Explain;
use alarmwart_core::types::Name;
use alarmwart_device::{Condition, Outcome, Session, Snapshot, Status};
use serde::Deserialize;
use ts_rs::TS;

use super::{Comparison, Method, Purpose, RunResult, Transfer};
use crate::commissioning::connection::{Awake, Connection, PRACTICE_PORT};
use crate::commissioning::{guard, proof};
use crate::journal::{Context, PracticeRun, Run, StatusEntry, labels_of};
use crate::planning::records;
use crate::{Job, OpenDistrict, Result, runtime};

/// Which siren, and how to reach its controller.
#[derive(Clone, Debug, Deserialize, TS)]
#[ts(rename = "RunRequest")]
pub struct Request {
    pub siren: Name,
    pub connection: Connection,
    /// The user says that controller or radio was replaced, so an unexpected identity is no reason
    /// to stop.
    pub replaced: bool,
}

/// A connection to the right controller, which has been read whole.
pub(super) struct Visit<'a> {
    district: &'a OpenDistrict,
    request: &'a Request,
    purpose: Purpose,
    pub session: Session,
    pub status: Status,
    pub held: Snapshot,
    pub practice: bool,
    _awake: Option<Awake>,
}

impl<'a> Visit<'a> {
    pub fn begin(
        district: &'a OpenDistrict,
        request: &'a Request,
        purpose: Purpose,
        job: &Job<Transfer>,
    ) -> Result<Self> {
        let (plan, journal) = (district.plan()?, district.journal()?);
        // A controller may be adopted as a siren that the plan does not have yet.
        let new_siren = Siren::new(request.siren.clone());
        let siren = plan.sirens.get(&request.siren).unwrap_or(&new_siren);
        tracing::info!(siren = %siren.id, port = request.connection.port, %purpose, "run begins");
        let is_real_port = request.connection.port != PRACTICE_PORT;
        let awake = is_real_port.then(Awake::keep);
        runtime()?.block_on(async {
            let mut session = request.connection.open(Some(&siren.id), job).await?;
            let status = session.status().await?;
            let practice = !is_real_port || status.identity.is_virtual();
            if !request.replaced {
                guard::check_device(&journal, &plan, siren, &status.identity, practice)?;
            }
            // Reading the parameters may fail, and this much has been seen by then.
            if !practice && plan.sirens.contains(&siren.id) {
                note_status(district, &siren.id, &status, request.replaced)?;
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
                _awake: awake,
            })
        })
    }

    /// Notes the controller's status for a siren that did not exist when the visit began.
    pub fn note_status(&self) -> Result<()> {
        let Request {
            siren, replaced, ..
        } = self.request;
        note_status(self.district, siren, &self.status, *replaced)
    }

    /// The state bits that were set.
    fn conditions(&self) -> Vec<Condition> {
        let mut conditions = Vec::from_iter(self.status.conditions.keys().copied());
        conditions.retain(|&condition| self.status.is(condition));
        conditions
    }

    /// A run that found the controller as it was read.
    pub fn run(&self, outcome: Outcome) -> Result<Run> {
        let plan = self.district.plan()?;
        let siren = records::siren(&plan, &self.request.siren)?;
        let (journal, found) = (self.district.journal()?, labels_of(&self.status.identity));
        let context = Context::new(&journal, siren, plan.siren_parameters(siren), &found);
        Ok(Run {
            port: Some(self.request.connection.port.clone()),
            device: Some(self.status.identity.clone()),
            holds: Some(self.held.clone()),
            replaced: self.request.replaced,
            conditions: self.conditions(),
            ..Run::new(self.purpose, Method::ReadBack, outcome, context)
        })
    }

    /// Stores a run durably, and returns its id.
    pub fn note(&self, run: &Run) -> Result<String> {
        self.district.write(|transaction| {
            if self.practice {
                return Ok(transaction.append(&self.request.siren, &PracticeRun(run.clone()))?);
            }
            Ok(transaction.append(&self.request.siren, run)?)
        })
    }

    /// A controller can be read with a district that was opened only for reading, as in a dry run.
    pub fn note_if_writable(&self, run: &Run) -> Result<()> {
        if self.district.status()?.read_only {
            return Ok(());
        }
        self.note(run).map(drop)
    }

    /// What was read beside what is wanted, before anything is done.
    pub fn comparison(&self, wanted: &SirenParameters) -> RunResult {
        let lines = Comparison::all(self.held.side_by_side(wanted));
        let (unchanged, differences) = lines.into_iter().partition(|line| line.edit == Edit::Keep);
        let gaps = self.held.gaps.iter().filter(|gap| gap.affects(wanted));
        let unreadable = self.held.unreadable.iter().map(Explain::text);
        RunResult {
            siren: self.request.siren.clone(),
            purpose: self.purpose,
            device: self.status.identity.clone(),
            practice: self.practice,
            conditions: self.conditions(),
            differences,
            unchanged,
            notes: gaps.map(Explain::text).chain(unreadable).collect(),
            fingerprint: String::new(),
            outcome: None,
            summary: None,
            next_step: None,
            remaining: Vec::new(),
            error: None,
            proof: None,
        }
    }

    /// `result` with the run's outcome, and with the proof that it leaves.
    pub fn conclude(&self, result: RunResult, run: &Run) -> RunResult {
        RunResult {
            outcome: Some(run.outcome),
            summary: Some(run.summary()),
            proof: proof::of_siren(self.district, &self.request.siren)
                .ok()
                .filter(|_| !self.practice),
            ..result
        }
    }
}

/// Notes a real controller's identity and state bits, unless the district is open only for reading.
pub(super) fn note_status(
    district: &OpenDistrict,
    id: &Name,
    status: &Status,
    replaced: bool,
) -> Result<()> {
    if district.status()?.read_only {
        return Ok(());
    }
    let checked = district.checked()?;
    let siren = records::siren(&checked.plan, id)?;
    let entry = StatusEntry::new(&checked.journal, siren, status, replaced);
    district.write(|transaction| {
        transaction.append(id, &entry)?;
        Ok(())
    })
}
