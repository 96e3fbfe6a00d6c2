//! Looks at a port that the user chose, without a siren in mind.

use std::iter;
use std::ops::RangeInclusive;
use std::time::Duration;

use alarmwart_core::text;
use alarmwart_core::types::Name;
use alarmwart_device::port::Parity;
use alarmwart_device::{Phase, Status};

use super::Transfer;
use crate::commissioning::connection::Connection;
use crate::{Error, Job, Result, runtime};

const BAUD_RATES: [u32; 6] = [19_200, 9600, 38_400, 57_600, 115_200, 4800];
const UNITS: RangeInclusive<u8> = 1..=16;
const PATIENCE: Duration = Duration::from_millis(120);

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
    let others = BAUD_RATES
        .iter()
        .flat_map(|&baud| Parity::ALL.iter().map(move |&parity| (baud, parity)));
    let first = (expected.line.baud, expected.line.parity);
    let lines: Vec<_> = iter::once(first)
        .chain(others.filter(|&line| line != first))
        .collect();
    runtime()?.block_on(async {
        for (done, &(baud, parity)) in lines.iter().enumerate() {
            job.announce(Transfer {
                phase: Phase::Reading,
                done,
                total: lines.len(),
            });
            let tried = Connection {
                baud: Some(baud),
                parity: Some(parity),
                ..connection.clone()
            };
            let mut session = tried.open(None, job).await?;
            for unit in iter::once(expected.unit).chain(UNITS.filter(|&unit| unit != expected.unit))
            {
                if session.probe(unit, PATIENCE).await? {
                    return Ok(Connection {
                        unit: Some(unit),
                        ..tried
                    });
                }
            }
        }
        Err(
            Error::device(text!("connection-not-found", port = connection.port))
                .with_advice(text!("device-silent-advice")),
        )
    })
}

/// Reports the state bits twice a second until it is cancelled.
pub fn watch(connection: &Connection, siren: &Name, job: &Job<Status>) -> Result<()> {
    let watch = async {
        let mut session = connection.open(Some(siren), &Job::silent()).await?;
        loop {
            job.announce(session.status().await?);
            tokio::time::sleep(Duration::from_millis(500)).await;
        }
    };
    job.until_cancelled(watch)
}
