//! The signal survey.

use std::time::Duration;

use alarmwart_core::plan::SurveyReading;
use alarmwart_core::text;
use alarmwart_core::types::Name;
use alarmwart_device::pei::Reception;

use super::{Peer, PeiLine, read};
use crate::planning::records;
use crate::{Error, ErrorKind, Job, OpenDistrict, Result, clock};

/// What the radio receives now. The bearing is for the caller to fill in.
pub fn measure(line: &PeiLine) -> Result<SurveyReading> {
    let radio = read(line, None, None)?;
    reading(radio.is_virtual(), radio.reception)
}

/// [Measures](measure) about once a second until it is cancelled.
pub fn meter(line: &PeiLine, job: &Job<SurveyReading>) -> Result<()> {
    job.until_cancelled(async {
        let mut radio = line.radio(Peer::Radio, None, None).await?;
        let practice = radio.read().await?.is_virtual();
        loop {
            job.announce(reading(practice, radio.reception().await?)?);
            tokio::time::sleep(Duration::from_millis(800)).await;
        }
    })
}

/// Keeps a reading with the siren, its position and today's date. It replaces an earlier one
/// of that bearing.
pub fn add_survey_reading(
    district: &OpenDistrict,
    id: &Name,
    reading: SurveyReading,
) -> Result<()> {
    reading
        .check()
        .map_err(|error| Error::new(ErrorKind::BadInput, &error))?;
    records::change_siren(district, id, |siren| {
        siren.radio.survey_position = siren.position;
        siren.radio.survey_day = Some(clock::today());
        siren.radio.add_reading(reading);
        Ok(())
    })
}

/// A survey reading without a level means "no signal", which an unread level must not become.
fn reading(practice: bool, reception: Reception) -> Result<SurveyReading> {
    if !reception.tells_signal {
        return Err(Error::device(text!("radio-signal-unknown")));
    }
    Ok(SurveyReading {
        bearing_deg: 0,
        signal_dbm: reception.signal_dbm,
        area: reception.area,
        neighbours: reception.neighbours,
        practice,
    })
}
