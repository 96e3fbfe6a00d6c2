//! The one reader of dates and times, for cells, lines of a log and forms.
//!
//! A text is taken apart into a date, a time and a zone, and jiff checks each part. Every word must
//! be understood, because a date that is passed over lets an old answer count for a new alarm.

use std::sync::LazyLock;

use jiff::civil::{Date, Time};
use jiff::fmt::temporal::Pieces;
use jiff::tz::{Offset, TimeZone};
use jiff::{SignedDuration, Timestamp};

use super::Day;
use crate::text::simplify;

/// Alarms are timed by a German clock, whatever zone this computer is set to. The rule is spelled
/// out so that reading a time needs no database of zones.
pub(crate) static GERMAN_TIME: LazyLock<TimeZone> = LazyLock::new(|| {
    TimeZone::posix("CET-1CEST,M3.5.0,M10.5.0/3").unwrap_or(TimeZone::fixed(Offset::constant(1)))
});

/// The day from which Excel counts.
const EXCEL_EPOCH: Date = Date::constant(1899, 12, 30);
const SECONDS_PER_DAY: f64 = 86_400.0;
const EARLIEST_YEAR: i16 = 1900;
/// A year of two digits from this one on is of the last century. Some sirens are that old.
const FIRST_OLD_YEAR: i16 = 50;
const LONGEST_TEXT: usize = 80;

/// A month is named by three or more of the first letters of one of its names.
const MONTHS: [&str; 12] = [
    "januar january",
    "februar february",
    "maerz mrz march",
    "april",
    "mai may",
    "juni june",
    "juli july",
    "august",
    "september",
    "oktober october",
    "november",
    "dezember december",
];
/// A weekday is named by two or more of the first letters. It adds nothing to the date.
const WEEKDAYS: &str = "montag dienstag mittwoch donnerstag freitag samstag sonnabend sonntag \
    monday tuesday wednesday thursday friday saturday sunday";
const FILLERS: [&str; 5] = ["", "um", "den", "at", "on"];

/// A date, a time of day, or both, as they were written.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct When {
    date: Option<Date>,
    time: Option<Time>,
    /// Absent for German time.
    offset: Option<Offset>,
}

impl When {
    /// Reads forms such as `Do, 10.09.26 11.00 Uhr`, `10 Sep 2026 09:00:20 UTC` or RFC 3339.
    ///
    /// Returns nothing for `01/02/2026`, which is two different days in two countries.
    pub fn read(text: &str) -> Option<Self> {
        let text = text.trim();
        if text.len() > LONGEST_TEXT || !text.contains(|letter: char| letter.is_ascii_digit()) {
            return None;
        }
        let when = Self::from_iso(text)
            .or_else(|| Self::from_json_date(text))
            .or_else(|| Self::from_words(text))?;
        let is_too_early = when.date.is_some_and(|date| date.year() < EARLIEST_YEAR);
        (!is_too_early && (when.date.is_some() || when.time.is_some())).then_some(when)
    }

    /// Reads a cell that is known to hold a date or a time, so that a bare number is one too:
    /// Excel's days, or the seconds or milliseconds since 1970.
    pub fn read_cell(cell: &str) -> Option<Self> {
        Self::read(cell).or_else(|| Self::from_number(cell))
    }

    /// Whether some part of a text has the shape of a date, even if it cannot be read.
    pub fn has_date_in(text: &str) -> bool {
        text.contains(|letter: char| letter.is_ascii_digit()) && has_date_shape(text)
    }

    /// Whether some part of a text has the shape of a time, even if it cannot be read.
    pub fn has_time_in(text: &str) -> bool {
        let mut fours = text.as_bytes().windows(4);
        fours.any(|four| matches!(four, [b'0'..=b'9', b':', b'0'..=b'9', b'0'..=b'9']))
    }

    /// Says that times are in UTC, for use with [`or`](Self::or).
    pub const UTC: Self = Self {
        date: None,
        time: None,
        offset: Some(Offset::UTC),
    };

    /// Fills in what is missing from `other`, as when date and time have a column each.
    #[must_use]
    pub fn or(self, other: Self) -> Self {
        Self {
            date: self.date.or(other.date),
            time: self.time.or(other.time),
            offset: self.offset.or(other.offset),
        }
    }

    /// The day on a German calendar.
    pub fn day(self) -> Option<Day> {
        self.in_german_time().date.map(Day)
    }

    /// The time on a German clock. It is unknown for a time in another zone that has no date.
    pub fn time(self) -> Option<Time> {
        let german = self.in_german_time();
        german.time.filter(|_| german.offset.is_none())
    }

    pub fn has_time(self) -> bool {
        self.time.is_some()
    }

    fn in_german_time(self) -> Self {
        let (Some(date), Some(time), Some(offset)) = (self.date, self.time, self.offset) else {
            return self;
        };
        let instant = offset.to_timestamp(date.to_datetime(time));
        instant.map_or(self, Self::of_instant)
    }

    fn of_instant(instant: Timestamp) -> Self {
        let german = GERMAN_TIME.to_datetime(instant);
        Self {
            date: Some(german.date()),
            time: Some(german.time()),
            offset: None,
        }
    }

    fn from_iso(text: &str) -> Option<Self> {
        let pieces = Pieces::parse(text).ok()?;
        Some(Self {
            date: Some(pieces.date()),
            time: pieces.time(),
            offset: pieces.to_numeric_offset(),
        })
    }

    /// .NET's `/Date(1789030820000+0200)/`. Its number is in UTC, whatever follows it.
    fn from_json_date(text: &str) -> Option<Self> {
        let inner = text.trim_matches(['/', '\\']).strip_prefix("Date(")?;
        let milliseconds = inner.split([')', '+', '-']).next()?.parse().ok()?;
        let instant = Timestamp::from_millisecond(milliseconds).ok()?;
        Some(Self::of_instant(instant))
    }

    fn from_number(cell: &str) -> Option<Self> {
        let number: f64 = cell.trim().replace(',', ".").parse().ok()?;
        let seconds = match number {
            // Excel's times of day, and its days from 1954 to 2064. Others are more likely years.
            0.0..1.0 | 20_000.0..60_000.0 if cell != "0" => return Self::from_excel_days(number),
            1e9..4e9 => number,
            1e11..4e12 => number / 1000.0,
            _ => return None,
        };
        let since_1970 = SignedDuration::try_from_secs_f64(seconds).ok()?;
        Some(Self::of_instant(Timestamp::from_duration(since_1970).ok()?))
    }

    fn from_excel_days(days: f64) -> Option<Self> {
        let passed = SignedDuration::try_from_secs_f64((days * SECONDS_PER_DAY).round()).ok()?;
        let start = EXCEL_EPOCH.to_datetime(Time::midnight());
        let reached = start.checked_add(passed).ok()?;
        Some(Self {
            date: (days >= 1.0).then(|| reached.date()),
            time: (days.fract() != 0.0).then(|| reached.time()),
            offset: None,
        })
    }

    fn from_words(text: &str) -> Option<Self> {
        let words = words_of(text);
        let mut when = Self::default();
        let mut date_words: Vec<&str> = Vec::new();
        for (place, word) in words.iter().map(String::as_str).enumerate() {
            let next = words.get(place + 1).map_or("", String::as_str);
            let simple = simplify(word);
            if let Some(offset) = when.time.and_then(|_| zone_named(word)) {
                when.offset = Some(offset);
            } else if let (Some(time), "am" | "pm") = (when.time, simple.as_str()) {
                when.time = Some(in_half_of_day(time, simple == "pm")?);
            } else if is_time(word, next, &date_words) {
                if when.time.replace(time_in(word)?).is_some() {
                    return None;
                }
            } else if !is_filler(&simple) {
                date_words.push(word);
            }
        }
        if !date_words.is_empty() {
            when.date = Some(date_in(&date_words.join(" "))?);
        }
        Some(when)
    }
}

impl From<Day> for When {
    fn from(day: Day) -> Self {
        Self {
            date: Some(day.0),
            ..Self::default()
        }
    }
}

/// In lower case, with a time apart from the date before it and from the zone or word behind it.
fn words_of(text: &str) -> Vec<String> {
    let letters: Vec<char> = text.to_lowercase().chars().collect();
    let mut words = vec![String::new()];
    for (place, &letter) in letters.iter().enumerate() {
        let word = words.last().map_or("", String::as_str);
        let follows_digit = word.ends_with(|last: char| last.is_ascii_digit());
        let precedes_digit = letters.get(place + 1).is_some_and(char::is_ascii_digit);
        let is_in_time = follows_digit && word.contains(':');
        let is_gap = match letter {
            ',' => !(is_in_time && precedes_digit),
            't' => follows_digit && precedes_digit,
            _ => letter.is_whitespace() || "_()[]".contains(letter),
        };
        let is_suffix =
            (follows_digit && letter.is_alphabetic()) || (is_in_time && "+-".contains(letter));
        if is_gap || is_suffix {
            words.push(String::new());
        }
        if let Some(word) = words.last_mut().filter(|_| !is_gap) {
            word.push(letter);
        }
    }
    words.retain(|word| !word.is_empty());
    words
}

fn is_filler(word: &str) -> bool {
    FILLERS.contains(&word) || matches!(word, "am" | "uhr" | "h") || begins(word, WEEKDAYS, 2)
}

/// Whether `word` has at least `least` letters and is the start of one of `names`.
fn begins(word: &str, names: &str, least: usize) -> bool {
    word.len() >= least && names.split(' ').any(|name| name.starts_with(word))
}

/// `11.00.20` alone could be a date, so with three parts it is a time only after one.
fn is_time(word: &str, next: &str, date_words: &[&str]) -> bool {
    if !word.starts_with(|letter: char| letter.is_ascii_digit()) {
        return false;
    }
    let is_dotted_pair = word
        .split_once('.')
        .is_some_and(|(hour, minute)| hour.len() <= 2 && minute.len() == 2);
    word.contains(':')
        || is_dotted_pair
        || matches!(next, "uhr" | "h" | "am" | "pm")
        || (word.contains('.') && date_in(&date_words.join(" ")).is_some())
}

fn time_in(word: &str) -> Option<Time> {
    let parts: Vec<&str> = word.split([':', '.', ',']).collect();
    // "11.5" could be half past eleven.
    if parts.iter().skip(1).take(2).any(|part| part.len() != 2) {
        return None;
    }
    let plain = match parts[..] {
        [hour] => format!("{hour}:00:00"),
        [hour, minute] => format!("{hour}:{minute}:00"),
        [hour, minute, second] => format!("{hour}:{minute}:{second}"),
        [hour, minute, second, fraction] => format!("{hour}:{minute}:{second}.{fraction}"),
        _ => return None,
    };
    Time::strptime("%H:%M:%S%.f", plain).ok()
}

fn in_half_of_day(time: Time, is_afternoon: bool) -> Option<Time> {
    let hour = Some(time.hour()).filter(|hour| (1..=12).contains(hour))? % 12;
    let noon = if is_afternoon { 12 } else { 0 };
    time.with().hour(hour + noon).build().ok()
}

/// `MESZ`, `UTC`, `+02:00` or `GMT+2`.
fn zone_named(word: &str) -> Option<Offset> {
    let hours = match word {
        "z" | "utc" | "gmt" => 0,
        "mez" | "cet" => 1,
        "mesz" | "cest" => 2,
        _ => return offset_in(word.trim_start_matches("utc").trim_start_matches("gmt")),
    };
    Offset::from_hours(hours).ok()
}

fn offset_in(word: &str) -> Option<Offset> {
    let sign = if word.starts_with('-') { -1 } else { 1 };
    let digits = word.strip_prefix(['+', '-'])?.replace(':', "");
    let number: i32 = digits.parse::<u16>().ok()?.into();
    let minutes = match digits.len() {
        1 | 2 => number * 60,
        _ => number / 100 * 60 + number % 100,
    };
    Offset::from_seconds(sign * minutes * 60).ok()
}

fn date_in(words: &str) -> Option<Date> {
    let parts = words.split(['.', '/', '-', ' ']);
    let parts: Vec<&str> = parts.filter(|part| !part.is_empty()).collect();
    let [first, second, third] = parts[..] else {
        return None;
    };
    if first.len() == 4 && month_named(first).is_none() {
        return date_of(third, second, first);
    }
    if month_named(first).is_some() {
        return date_of(second, first, third);
    }
    let day_first = date_of(first, second, third);
    if words.contains('.') || month_named(second).is_some() {
        return day_first;
    }
    // With slashes or dashes either order is in use, and `26-09-10` has a third one.
    match (day_first, date_of(second, first, third)) {
        _ if third.len() != 4 => None,
        (Some(one), Some(other)) if one != other => None,
        (one, other) => one.or(other),
    }
}

fn date_of(day: &str, month: &str, year: &str) -> Option<Date> {
    let month = month_named(month).or_else(|| month.parse().ok())?;
    let year = match (year.len(), year.parse::<i16>().ok()?) {
        (2, old @ FIRST_OLD_YEAR..) => 1900 + old,
        (2, recent) => 2000 + recent,
        (4, year) => year,
        _ => return None,
    };
    Date::new(year, month, day.parse().ok()?).ok()
}

fn month_named(word: &str) -> Option<i8> {
    if !word.starts_with(char::is_alphabetic) {
        return None;
    }
    let word = simplify(word);
    let mut numbered = MONTHS.iter().zip(1..);
    let (_, month) = numbered.find(|(names, _)| begins(&word, names, 3))?;
    Some(month)
}

/// Groups of digits as a date has them, `10.09.` without a year, or a number beside a month's name.
fn has_date_shape(text: &str) -> bool {
    let mut runs = text.split(|letter: char| !letter.is_ascii_digit() && !"./-".contains(letter));
    let has_numeric_date = runs.any(|run| {
        let lengths: Vec<usize> = run.split(['.', '/', '-']).map(str::len).collect();
        matches!(
            lengths[..],
            [1 | 2, 1 | 2, 0 | 2 | 4, ..] | [4, 1 | 2, 1 | 2, ..]
        )
    });
    let words = text.split(|letter: char| !letter.is_alphanumeric());
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    let is_day = |word: &str| word.len() <= 2 && word.parse::<u8>().is_ok();
    has_numeric_date
        || words.windows(2).any(|pair| {
            (is_day(pair[0]) && month_named(pair[1]).is_some())
                || (is_day(pair[1]) && month_named(pair[0]).is_some())
        })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The day and the time in Germany, with `-` for what is unknown.
    fn german(when: Option<When>) -> String {
        let Some(when) = when else {
            return "refused".to_owned();
        };
        let day = when.day().map_or("-".to_owned(), |day| day.to_string());
        let time = when.time().map(|time| time.strftime("%T").to_string());
        format!("{day} {}", time.as_deref().unwrap_or("-"))
    }

    /// The numbers since 1970 are from GNU date.
    #[test]
    fn one_moment_in_many_forms() {
        for text in [
            "10.09.2026 11:00:20",
            "10.9.26 11:00:20,123",
            "10. 9. 2026, 11.00.20 Uhr",
            "10.09.2026 - 11:00:20 MESZ",
            "Do., 10.09.2026 11:00:20 (CEST)",
            "Donnerstag, 10. September 2026 um 11:00:20",
            "Thu, 10 Sep 2026 09:00:20 +0000",
            "Thu Sep 10 11:00:20 CEST 2026",
            "Sep 10, 2026 11:00:20 AM",
            "10-Sep-26 11:00:20",
            "11:00:20 10.09.2026",
            "2026/09/10 11:00:20",
            "2026-09-10T09:00:20.5Z",
            "2026-09-10 11:00:20.123 +02:00",
            "2026-09-10 04:00:20 UTC-5",
            "10.09.2026 09:00:20Z",
            "/Date(1789030820000)/",
            "/Date(1789030820000+0200)/",
            "1789030820",
            "1789030820000",
            "46275,45856",
        ] {
            assert_eq!(
                german(When::read_cell(text)),
                "2026-09-10 11:00:20",
                "{text}"
            );
        }
    }

    #[test]
    fn parts_and_refusals() {
        for (text, expected) in [
            ("11.00", "- 11:00:00"),
            ("11 Uhr", "- 11:00:00"),
            ("9:05h", "- 09:05:00"),
            ("12:30 am", "- 00:30:00"),
            ("1:30PM", "- 13:30:00"),
            ("01.03.62", "1962-03-01 -"),
            ("3. März 2024", "2024-03-03 -"),
            ("13/09/2026", "2026-09-13 -"),
            ("2026-12-31T23:30:00Z", "2027-01-01 00:30:00"),
            ("10/09/2026", "refused"),
            ("26-09-10", "refused"),
            ("31.02.2026", "refused"),
            ("10.09. 11:00", "refused"),
            ("10.09.2026 11:00 EST", "refused"),
            ("11.5", "refused"),
            ("25:00", "refused"),
            ("46275", "refused"),
            ("1.300.001", "refused"),
        ] {
            assert_eq!(german(When::read(text)), expected, "{text}");
        }
    }
}
