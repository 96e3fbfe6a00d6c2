//! Looks at a port that the user chose, without reading any parameters.

use std::ops::RangeInclusive;
use std::time::Duration;

use alarmwart_core::text;
use alarmwart_core::types::Name;
use alarmwart_device::port::{Line, Parity};
use alarmwart_device::{Phase, Status};

use super::Transfer;
use super::visit::note_status;
use crate::commissioning::connection::{Connection, PRACTICE_PORT};
use crate::commissioning::guard;
use crate::journal::readiness_bits;
use crate::planning::records;
use crate::{Error, Job, OpenDistrict, Result, runtime};

const BAUD_RATES: [u32; 6] = [19_200, 9600, 38_400, 57_600, 115_200, 4800];
const UNITS: RangeInclusive<u8> = 1..=16;
/// The expected settings get the 2 s that a controller may take. With that for each of the 288
/// combinations a search would last ten minutes.
const FULL_PATIENCE: Duration = Duration::from_millis(2300);
const SHORT_PATIENCE: Duration = Duration::from_millis(120);

/// The controller's identity and state bits.
pub fn status(
    connection: &Connection,
    siren: Option<&Name>,
    job: &Job<Transfer>,
) -> Result<Status> {
    runtime()?.block_on(async { Ok(connection.open(siren, job).await?.status().await?) })
}

/// Tries the usual baud rates, parities and units, the expected ones first. It only reads.
pub fn search(connection: &Connection, job: &Job<Transfer>) -> Result<Connection> {
    let expected = connection.link(&connection.description()?)?;
    let mut lines = vec![Line::new(expected.line.baud, expected.line.parity)];
    for baud in BAUD_RATES {
        for &parity in Parity::ALL {
            if !lines.contains(&Line::new(baud, parity)) {
                lines.push(Line::new(baud, parity));
            }
        }
    }
    for (done, line) in lines.iter().enumerate() {
        job.announce(Transfer {
            phase: Phase::Reading,
            done,
            total: lines.len(),
        });
        let mut tried = Connection {
            baud: Some(line.baud),
            parity: Some(line.parity),
            ..connection.clone()
        };
        let patience = if done == 0 {
            FULL_PATIENCE
        } else {
            SHORT_PATIENCE
        };
        tried.unit = runtime()?.block_on(find_unit(&tried, expected.unit, patience, job))?;
        if tried.unit.is_some() {
            return Ok(tried);
        }
    }
    let not_found = Error::device(text!("connection-not-found", port = connection.port));
    Err(not_found.with_advice(text!("device-silent-advice")))
}

/// `patience` is for the expected unit.
async fn find_unit(
    connection: &Connection,
    expected: u8,
    patience: Duration,
    job: &Job<Transfer>,
) -> Result<Option<u8>> {
    let mut session = connection.open(None, job).await?;
    if session.probe(expected, patience).await? {
        return Ok(Some(expected));
    }
    for unit in UNITS.filter(|&unit| unit != expected) {
        if session.probe(unit, SHORT_PATIENCE).await? {
            return Ok(Some(unit));
        }
    }
    Ok(None)
}

/// Reports the state bits twice a second until it is cancelled.
pub fn watch(connection: &Connection, siren: &Name, job: &Job<Status>) -> Result<()> {
    watch_with(connection, siren, job, |_| Ok(()))
}

/// Like [`watch`], and records each change of a bit that bears on the siren's readiness. A
/// controller that seems to belong to another siren is shown, but not recorded.
pub fn watch_siren(
    district: &OpenDistrict,
    connection: &Connection,
    id: &Name,
    job: &Job<Status>,
) -> Result<()> {
    let checked = district.checked()?;
    let siren = records::siren(&checked.plan, id)?;
    let mut noted = None;
    watch_with(connection, id, job, |status| {
        let found = &status.identity;
        let seen = Some((found.clone(), readiness_bits(&status.conditions)));
        if seen == noted || connection.port == PRACTICE_PORT || found.is_virtual() {
            return Ok(());
        }
        noted = seen;
        match guard::check_device(&checked.journal, &checked.plan, siren, found, false) {
            Ok(()) => note_status(district, id, status, false),
            Err(_) => Ok(()),
        }
    })
}

fn watch_with(
    connection: &Connection,
    siren: &Name,
    job: &Job<Status>,
    mut note: impl FnMut(&Status) -> Result<()>,
) -> Result<()> {
    job.until_cancelled(async {
        let mut session = connection.open(Some(siren), &Job::silent()).await?;
        loop {
            let status = session.status().await?;
            note(&status)?;
            job.announce(status);
            tokio::time::sleep(Duration::from_millis(500)).await;
        }
    })
}
