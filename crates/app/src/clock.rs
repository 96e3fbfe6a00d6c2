//! The time where the user is.

use alarmwart_core::text::Text;
use alarmwart_core::types::{Day, Moment};
use jiff::civil::DateTime;
use jiff::tz::TimeZone;

pub fn now() -> Moment {
    #[cfg(test)]
    if let Some(pretended) = pretend::now() {
        return pretended;
    }
    Moment(jiff::Timestamp::now())
}

pub fn today() -> Day {
    now().day_in(&TimeZone::system())
}

/// A moment as the user's clock showed it.
pub fn local(moment: Moment) -> Text {
    moment.text_in(&TimeZone::system())
}

/// The date and time that the user's clock showed at a moment.
pub(crate) fn civil(moment: Moment) -> DateTime {
    TimeZone::system().to_datetime(moment.0)
}

/// A date and time of the user's clock, in words.
pub(crate) fn in_words(time: DateTime) -> Text {
    let day = Day(time.date());
    alarmwart_core::text!("moment", day, time = time.strftime("%H:%M").to_string())
}

/// Lets a test set its own thread's clock.
#[cfg(test)]
pub(crate) mod pretend {
    use std::cell::Cell;

    use super::Moment;

    thread_local!(static NEXT: Cell<Option<Moment>> = const { Cell::new(None) });

    pub fn set(moment: Moment) {
        NEXT.set(Some(moment));
    }

    /// Each reading takes a millisecond, so that no two are the same.
    pub(super) fn now() -> Option<Moment> {
        let now = NEXT.get()?;
        set(Moment(now.0 + jiff::SignedDuration::from_millis(1)));
        Some(now)
    }
}
