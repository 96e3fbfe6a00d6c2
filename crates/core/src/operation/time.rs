//! The time of day, as the dispatch centre's clock showed it.

use std::fmt;
use std::str::FromStr;

use jiff::civil::Time;
use ts_rs::TS;

use crate::text;
use crate::text::{Explain, Text};
use crate::types::{When, serde_as_string};

/// A time that is read from `11:00`, `11.00 Uhr` or any other that [`When`] reads.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, TS)]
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
        let when = When::read(typed).filter(|when| when.day().is_none());
        let time = when.and_then(When::time);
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

serde_as_string!(TimeOfDay);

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
