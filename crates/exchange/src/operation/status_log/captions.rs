//! The day that a log's title names, which is all that dates rows without a date of their own.

use alarmwart_core::types::{Day, When};

use crate::column::mentions;

/// A caption with one of these says when the log was written out, which may be any later day.
const WRITTEN_OUT: &str = "stand seite page erstellt druck export print created generated";
/// As in `10. August 2026`.
const MOST_WORDS_OF_A_DATE: usize = 3;

/// Whether a caption has a date that may put the log on another day than `on`.
pub(super) fn names_another_day(caption: &str, on: Day) -> bool {
    if !When::has_date_in(caption) {
        return false;
    }
    let days = days_in(caption);
    if days.is_empty() {
        return !caption.contains(&on.0.strftime("%d.%m.").to_string());
    }
    let may_be_later = mentions(caption, WRITTEN_OUT);
    days.iter()
        .any(|&day| day < on || (day > on && !may_be_later))
}

fn days_in(caption: &str) -> Vec<Day> {
    let words = caption.split([' ', '_', ':', ',', '(', ')', '[', ']']);
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    let runs = (1..=MOST_WORDS_OF_A_DATE).flat_map(|length| words.windows(length));
    runs.filter_map(|run| When::read(&run.join(" "))?.day())
        .collect()
}
