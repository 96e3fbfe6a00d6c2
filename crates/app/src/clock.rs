//! The time where the user is.

use alarmwart_core::text::Text;
use alarmwart_core::types::{Day, Moment};
use jiff::tz::TimeZone;

pub fn now() -> Moment {
    Moment(jiff::Timestamp::now())
}

pub fn today() -> Day {
    now().day_in(&TimeZone::system())
}

/// A moment as the user's clock showed it.
pub fn local(moment: Moment) -> Text {
    moment.text_in(&TimeZone::system())
}
