use serde::{Deserialize, Deserializer, Serialize};
use ts_rs::TS;

use super::is_default;
use crate::text;
use crate::text::{Explain, Text, to_serde_error};
use crate::types::{Day, Gssi, Note, Position};

/// What is known about a siren's radio, whether read from it or typed in.
#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct RadioDetails {
    pub manufacturer: Option<Note>,
    pub model: Option<Note>,
    pub version: Option<Note>,
    /// The groups in its codeplug. Empty means not known.
    #[serde(default, skip_serializing_if = "is_default")]
    pub groups: Vec<Gssi>,
    /// The Panoramamessung (BY 2.7.9.1).
    #[serde(
        default,
        skip_serializing_if = "is_default",
        deserialize_with = "checked_survey"
    )]
    #[ts(as = "Option<Vec<SurveyReading>>")]
    pub survey: Vec<SurveyReading>,
    /// Where the siren stood when the last reading was taken.
    pub survey_position: Option<Position>,
    pub survey_day: Option<Day>,
}

/// The signal with the antenna turned one way.
#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct SurveyReading {
    /// Clockwise from north.
    pub bearing_deg: u16,
    /// Of the serving cell. None is no signal.
    pub signal_dbm: Option<i16>,
    /// The location area of the serving cell.
    pub area: Option<u16>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub neighbours: Vec<NeighbourCell>,
    /// It came from the practice radio, and says nothing about the site.
    #[serde(default, skip_serializing_if = "is_default")]
    pub practice: bool,
}

#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct NeighbourCell {
    /// The location area.
    pub area: u16,
    pub carrier: Option<u16>,
    pub signal_dbm: Option<i16>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.text())]
pub enum SurveyError {
    Bearing(u16),
    Signal(i16),
}

impl Explain for SurveyError {
    fn text(&self) -> Text {
        match self {
            Self::Bearing(bearing) => text!("survey-bad-bearing", bearing),
            Self::Signal(dbm) => text!("survey-bad-signal", dbm),
        }
    }
}

impl SurveyReading {
    pub fn check(&self) -> Result<(), SurveyError> {
        if self.bearing_deg >= 360 {
            return Err(SurveyError::Bearing(self.bearing_deg));
        }
        let mut levels = self
            .neighbours
            .iter()
            .filter_map(|cell| cell.signal_dbm)
            .chain(self.signal_dbm);
        levels
            .find(|dbm| !(-140..=0).contains(dbm))
            .map_or(Ok(()), |dbm| Err(SurveyError::Signal(dbm)))
    }
}

fn checked_survey<'de, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Vec<SurveyReading>, D::Error> {
    let survey = Vec::deserialize(deserializer)?;
    survey
        .iter()
        .try_for_each(SurveyReading::check)
        .map_err(|error| to_serde_error(&error))?;
    Ok(survey)
}

impl RadioDetails {
    /// The readings that were taken at the site, which those of the practice radio were not.
    pub fn real_survey(&self) -> impl Iterator<Item = &SurveyReading> {
        self.survey.iter().filter(|reading| !reading.practice)
    }

    /// Takes the place of an earlier reading at the same bearing, and keeps the survey sorted.
    pub fn add_reading(&mut self, reading: SurveyReading) {
        self.survey
            .retain(|earlier| earlier.bearing_deg != reading.bearing_deg);
        self.survey.push(reading);
        self.survey.sort_by_key(|reading| reading.bearing_deg);
    }
}
