//! The signal survey.

use std::str::FromStr;
use std::time::Duration;

use alarmwart_core::plan::SurveyReading;
use alarmwart_core::text;
use alarmwart_core::types::Name;
use alarmwart_device::pei::Reception;
use serde::Deserialize;
use ts_rs::TS;

use super::{Peer, PeiLine, read};
use crate::commissioning::connection::{Claim, PortWork};
use crate::planning::records;
use crate::{Error, ErrorKind, Job, OpenDistrict, Result, clock};

/// A reading as the installer has typed it from the radio's display.
#[derive(Debug, Default, Deserialize, TS)]
pub struct TypedReading {
    pub bearing: String,
    /// In dBm. It must be given unless there is `no_signal`.
    pub level: String,
    pub no_signal: bool,
    /// The serving cell's location area, or nothing.
    pub area: String,
}

impl TypedReading {
    /// Returns the reading, with bearing and level rounded to whole numbers.
    pub fn read(&self) -> Result<SurveyReading> {
        let typed = self.bearing.trim();
        let bearing_deg = rounded(typed.trim_end_matches('°'))
            .ok_or_else(|| Error::bad_input(text!("survey-not-a-bearing", typed)))?;
        let signal_dbm = match self.level.trim() {
            _ if self.no_signal => None,
            "" => return Err(Error::bad_input(text!("survey-no-level"))),
            typed => Some(
                rounded(typed.to_lowercase().trim_end_matches("dbm"))
                    .ok_or_else(|| Error::bad_input(text!("survey-not-a-level", typed)))?,
            ),
        };
        let area = match self.area.trim() {
            "" => None,
            typed => Some(
                typed
                    .parse()
                    .map_err(|_| Error::bad_input(text!("survey-not-a-cell", typed)))?,
            ),
        };
        Ok(SurveyReading {
            bearing_deg,
            signal_dbm,
            area,
            ..SurveyReading::default()
        })
    }
}

/// Reads a number with a decimal point or comma, and with either minus sign.
fn rounded<T: FromStr>(typed: &str) -> Option<T> {
    let plain = typed.trim().replace(',', ".").replace(['−', '–'], "-");
    let number: f64 = plain.parse().ok()?;
    number.round().to_string().parse().ok()
}

/// What the radio receives now. The bearing is for the caller to fill in.
pub fn measure(line: &PeiLine) -> Result<SurveyReading> {
    let radio = read(line, None, None)?;
    reading(radio.is_virtual(), radio.reception)
}

/// [Measures](measure) about once a second until it is cancelled.
pub fn meter(line: &PeiLine, job: &Job<SurveyReading>) -> Result<()> {
    job.until_cancelled(async {
        let mut radio = line.radio(Peer::Radio, None, None).await?;
        let _claim = Claim::new(&line.port, PortWork::Meter);
        let practice = radio.read().await?.is_virtual();
        loop {
            job.announce(reading(practice, radio.reception().await?)?);
            tokio::time::sleep(Duration::from_millis(800)).await;
        }
    })
}

/// Keeps a reading with the siren, its position and today's date. It replaces an earlier one
/// of that bearing. A virtual radio's reading says nothing about the site, and is not kept.
pub fn add_survey_reading(
    district: &OpenDistrict,
    id: &Name,
    reading: SurveyReading,
) -> Result<()> {
    reading
        .check()
        .map_err(|error| Error::new(ErrorKind::BadInput, &error))?;
    if reading.practice {
        return records::siren(&district.plan()?, id).map(drop);
    }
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
