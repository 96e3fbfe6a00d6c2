//! The time of day, as the dispatch centre's clock showed it.

use std::fmt;
use std::str::FromStr;

use jiff::civil::Time;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::text;
use crate::text::{Explain, Text};

/// Read from `11:00` or `11:00:30`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, TS)]
#[serde(try_from = "String", into = "String")]
#[ts(type = "string")]
pub struct TimeOfDay(pub Time);

#[derive(Debug)]
pub struct NoTimeOfDay;

impl Explain for NoTimeOfDay {
    fn text(&self) -> Text {
        text!("operation-no-time")
    }
}

impl FromStr for TimeOfDay {
    type Err = NoTimeOfDay;

    fn from_str(typed: &str) -> Result<Self, NoTimeOfDay> {
        let typed = typed.trim().trim_end_matches("Uhr").trim_end();
        let time = ["%H:%M:%S%.f", "%H:%M"]
            .iter()
            .find_map(|format| Time::strptime(format, typed).ok());
        time.map(Self).ok_or(NoTimeOfDay)
    }
}

impl TryFrom<String> for TimeOfDay {
    type Error = String;

    fn try_from(typed: String) -> Result<Self, String> {
        typed
            .parse()
            .map_err(|error: NoTimeOfDay| error.text().to_string())
    }
}

impl From<TimeOfDay> for String {
    fn from(time: TimeOfDay) -> Self {
        time.to_string()
    }
}

impl fmt::Display for TimeOfDay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let has_seconds = self.0.second() != 0;
        let format = if has_seconds { "%H:%M:%S" } else { "%H:%M" };
        self.0.strftime(format).fmt(f)
    }
}
