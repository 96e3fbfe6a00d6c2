//! The steps of a run: check, identify, back up, compare, write, read back, record.

use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
use alarmwart_device::{Misfit, Outcome, Snapshot};

use super::visit::Visit;
use super::{Comparison, PastRun, Purpose, Request, RunResult, Transfer, runs};
use crate::commissioning::guard;
use crate::journal::Run;
use crate::planning::records;
use crate::{Error, Job, OpenDistrict, Result, runtime};

/// Makes the controller hold the plan. `consent` sees the changes, if there are any, before the
/// first write.
///
/// An `Err` means that nothing was written. A write that failed is a result with its outcome and
/// its error.
pub fn program(
    district: &OpenDistrict,
    request: &Request,
    job: &Job<Transfer>,
    consent: impl FnOnce(&RunResult) -> bool,
) -> Result<RunResult> {
    let wanted = guard::sound_parameters(district, &request.siren)?;
    let visit = Visit::begin(district, request, Purpose::Program, job)?;
    let description = visit.session.description();
    match description.encode(&visit.held.image, &visit.status.capacity, &wanted) {
        Ok(image) => write(visit, &image, &wanted, consent),
        Err(misfits) => {
            note_unwritten(&visit)?;
            Err(misfit(&misfits))
        }
    }
}

/// Writes back the backup of the given run, or else what this controller held before it was last
/// written to.
pub fn restore(
    district: &OpenDistrict,
    request: &Request,
    run: Option<&str>,
    job: &Job<Transfer>,
    consent: impl FnOnce(&RunResult) -> bool,
) -> Result<RunResult> {
    records::siren(&district.plan()?, &request.siren)?;
    let no_backup = Error::refused(text!("run-no-backup", siren = request.siren));
    let mut candidates = runs(district, &request.siren)?;
    candidates
        .retain(|past| past.has_backup && run.map_or(can_be_taken_back(past), |id| past.id == id));
    if candidates.is_empty() {
        return Err(no_backup);
    }
    let visit = Visit::begin(district, request, Purpose::Restore, job)?;
    let chosen = candidates
        .into_iter()
        .find(|past| past.practice == visit.practice);
    let backup = chosen.and_then(|past| past.backup).ok_or(no_backup)?;
    let description = visit.session.description();
    let image = description.encode_backup(&visit.held.image, &visit.status.capacity, &backup);
    let image = image.map_err(|misfits| misfit(&misfits))?;
    write(visit, &image, &backup.parameters, consent)
}

/// A restore that failed is tried again, not taken back.
fn can_be_taken_back(past: &PastRun) -> bool {
    past.purpose == Purpose::Program || past.outcome == Outcome::Verified
}

/// Reads the controller and compares it with the plan. Nothing is written to it.
pub fn verify(
    district: &OpenDistrict,
    request: &Request,
    job: &Job<Transfer>,
) -> Result<RunResult> {
    let plan = district.plan()?;
    let siren = records::siren(&plan, &request.siren)?;
    let (wanted, lacking) = (plan.siren_parameters(siren), plan.lacks_of(siren));
    let visit = Visit::begin(district, request, Purpose::Verify, job)?;
    let mut result = visit.comparison(&wanted);
    // An empty controller would match an empty plan.
    let matches = lacking.is_empty() && visit.held.matches(&wanted);
    if !lacking.is_empty() {
        result
            .notes
            .push(text!("run-incomplete", siren = siren.id, lacking));
    }
    let run = visit.run(if matches {
        Outcome::Verified
    } else {
        Outcome::HoldsOther
    })?;
    visit.note_if_writable(&run)?;
    Ok(visit.conclude(result, &run))
}

fn write(
    mut visit: Visit<'_>,
    image: &Snapshot,
    wanted: &SirenParameters,
    consent: impl FnOnce(&RunResult) -> bool,
) -> Result<RunResult> {
    let mut result = visit.comparison(wanted);
    result.fingerprint = format!(
        "{}-{:08x}-{:08x}",
        visit.status.identity.serial,
        visit.held.image.checksum(),
        image.image.checksum()
    );
    let run = if visit.held.same_content(image) {
        visit.run(Outcome::Unchanged)?
    } else if consent(&result) {
        write_and_read_back(&mut visit, image, wanted, &mut result)?
    } else {
        note_unwritten(&visit)?;
        return Ok(result);
    };
    result.next_step = next_step(run.outcome);
    if let Err(error) = visit.note_if_writable(&run) {
        result.error = Some(Error::device(text!("run-not-recorded", cause = error.text)));
    }
    Ok(visit.conclude(result, &run))
}

/// What was read is evidence, whether or not anything is written afterwards.
fn note_unwritten(visit: &Visit<'_>) -> Result<()> {
    if visit.practice {
        return Ok(());
    }
    visit.note_if_writable(&visit.run(Outcome::HoldsOld)?)
}

/// The backup is stored first, so that it is there even if the program is killed in mid-write.
fn write_and_read_back(
    visit: &mut Visit<'_>,
    image: &Snapshot,
    wanted: &SirenParameters,
    result: &mut RunResult,
) -> Result<Run> {
    let begun = Run {
        backup: Some(visit.held.clone()),
        holds: None,
        ..visit.run(Outcome::Unknown)?
    };
    let id = visit.note(&begun)?;
    let written = runtime()?.block_on(visit.session.write(&visit.status, &visit.held, image));
    if let Some(after) = &written.after {
        result.remaining = Comparison::all(after.differences(wanted));
    }
    result.error = written.error.map(Error::from);
    Ok(Run {
        outcome: written.outcome,
        holds: written.after,
        error: result.error.as_ref().map(|error| error.text.clone()),
        concludes: Some(id),
        ..begun
    })
}

fn next_step(outcome: Outcome) -> Option<Text> {
    match outcome {
        Outcome::Verified | Outcome::Unchanged => None,
        Outcome::HoldsOld => Some(text!("run-next-holds-old")),
        Outcome::HoldsOther => Some(text!("run-next-holds-other")),
        Outcome::Unknown => Some(text!("run-next-unknown")),
    }
}

fn misfit(misfits: &[Misfit]) -> Error {
    let reasons: Vec<Text> = misfits.iter().map(Explain::text).collect();
    Error::refused(text!("run-misfit", reasons))
}
