//! Dates and instants. The caller reads the clock.

use std::fmt;
use std::str::FromStr;

use jiff::Timestamp;
use jiff::civil::Date;
use jiff::tz::TimeZone;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::error::excerpt;
use super::{ValueError, When, serde_as_string};
use crate::text;
use crate::text::{Argument, ToArgument};

/// A calendar day. Written as ISO 8601, and read from any date that [`When`] reads.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, TS)]
#[ts(type = "string")]
pub struct Day(pub Date);

impl FromStr for Day {
    type Err = ValueError;

    fn from_str(input: &str) -> Result<Self, ValueError> {
        When::read(input)
            .and_then(When::day)
            .ok_or_else(|| ValueError::Day(excerpt(input)))
    }
}

impl fmt::Display for Day {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl ToArgument for Day {
    fn to_argument(&self) -> Argument {
        let part = |format| self.0.strftime(format).to_string();
        Argument::Text(text!(
            "day",
            year = part("%Y"),
            month = part("%m"),
            day = part("%d")
        ))
    }
}

serde_as_string!(Day);

/// An instant, written as RFC 3339 in UTC.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS)]
#[ts(type = "string")]
pub struct Moment(pub Timestamp);

impl Moment {
    pub fn day_in(self, zone: &TimeZone) -> Day {
        Day(zone.to_datetime(self.0).date())
    }

    /// The day and the time of day, for a reader in `zone`.
    pub fn text_in(self, zone: &TimeZone) -> text::Text {
        text!(
            "moment",
            day = self.day_in(zone),
            time = zone.to_datetime(self.0).strftime("%H:%M").to_string()
        )
    }
}
