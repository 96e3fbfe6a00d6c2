//! What one siren's lines in a dispatch centre's status log say.

use jiff::SignedDuration;
use jiff::civil::{DateTime, Time};

use super::faults::{conditions_ended_by, is_raising};
use super::{Occasion, Report};
use crate::message::StatusCode;
use crate::parameters::Timings;
use crate::text::Language;
use crate::types::{Day, Notation, parse_number};

/// An alarm's time is mostly known only to the minute.
const SLACK_S: i64 = 60;

/// What logs say beside the wording of NW table 2 that the catalogues have.
const WORDINGS: &[(&str, u16)] = &[
    ("rückmeldung ausgelöst", 0xE000),
    ("rückmeldung nicht ausgelöst", 0xE001),
    ("gespeichert", 0xE002),
    ("abgelehnt", 0xE003),
    ("technischer status ok", 0xE004),
    ("technischer status fehler", 0xE005),
    ("technischer status fehler sirene nicht verfügbar", 0xE005),
    ("sabotage", 0xE007),
    ("sabotage türkontakt offen aufgehoben", 0xE00B),
    ("stromnetz ok", 0xE00C),
    ("batterie status ok", 0xE00D),
    ("batterie ok", 0xE00D),
    ("übertemperatur überhitzung brand", 0xE00A),
    ("übertemperatur überhitzung brand aufgehoben", 0xE00E),
];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct LogLine {
    pub status: StatusCode,
    pub on: Day,
    pub time: Option<Time>,
}

impl LogLine {
    fn at(&self) -> DateTime {
        self.on.0.to_datetime(self.time.unwrap_or_default())
    }
}

/// A siren answered several times, and nothing tells which answer belongs to the alarm.
#[derive(Debug, PartialEq, Eq)]
pub struct Ambiguous;

/// Reads `E001`, `0xE001`, `57345`, `nicht ausgelöst`, or a number followed by its words.
pub fn read_status(cell: &str) -> Option<StatusCode> {
    let first_word = cell.split([' ', ':', '(']).next()?;
    status_number(cell)
        .or_else(|| status_number(first_word).filter(|status| status.0 >= 0x8000))
        .or_else(|| status_words(cell))
}

fn status_number(cell: &str) -> Option<StatusCode> {
    let cell = cell.trim_end_matches("hex");
    let is_hex = cell.len() == 4 && cell.starts_with(['E', 'e', '8']);
    let notation = if is_hex {
        Notation::Hex
    } else {
        Notation::Decimal
    };
    let number = parse_number(cell, notation).ok()?;
    u16::try_from(number).ok().map(StatusCode)
}

/// The whole wording must match, because “nicht ausgelöst” contains “ausgelöst”.
fn status_words(cell: &str) -> Option<StatusCode> {
    static KNOWN: std::sync::LazyLock<Vec<(String, u16)>> = std::sync::LazyLock::new(wordings);
    let said = letters(cell);
    let (_, code) = KNOWN.iter().find(|(wording, _)| *wording == said)?;
    Some(StatusCode(*code))
}

fn wordings() -> Vec<(String, u16)> {
    let mut known = Vec::new();
    for &(wording, code) in WORDINGS {
        known.push((letters(wording), code));
    }
    for code in 0xE000..=0xE00E {
        for &language in Language::ALL {
            known.push((letters(&StatusCode(code).meaning().render(language)), code));
        }
    }
    known
}

fn letters(words: &str) -> String {
    let mut lower = words.to_lowercase();
    lower.retain(char::is_alphanumeric);
    lower.replace('ö', "oe").replace('ü', "ue")
}

/// A siren's answer to an alarm. `lines` are that siren's, oldest first.
pub fn answer_of(
    lines: &[LogLine],
    occasion: &Occasion,
    timings: &Timings,
) -> Result<Report, Ambiguous> {
    let mut answers = lines.to_vec();
    answers.retain(|line| line.status.is_feedback());
    // An answer that went to several targets is logged once for each.
    answers.dedup();
    if let Some(at) = occasion.at
        && answers.iter().all(|line| line.time.is_some())
    {
        let sent = occasion.on.0.to_datetime(at.0);
        return Ok(answer_in_time(&answers, sent, timings));
    }
    answers.retain(|line| line.on == occasion.on);
    match answers.as_slice() {
        [] => Ok(Report::Nothing),
        [only] => Ok(report_of(only.status)),
        _ => Err(Ambiguous),
    }
}

fn answer_in_time(answers: &[LogLine], sent: DateTime, timings: &Timings) -> Report {
    let delays = [
        timings.multipart_wait_s,
        timings.start_delay_max_s,
        timings.reply_window_s,
    ];
    let mut limit_s = SLACK_S + delays.into_iter().map(i64::from).sum::<i64>();
    let mut report = Report::Nothing;
    for answer in answers {
        let waited_s = answer.at().duration_since(sent).as_secs();
        if !(0..=limit_s).contains(&waited_s) {
            continue;
        }
        match (report, report_of(answer.status)) {
            (Report::Nothing, Report::Stored) => {
                // It runs the alarm once those before it have had their lock time.
                limit_s += i64::from(timings.lock_time_s) * i64::from(timings.stored_alarms.max(1));
                report = Report::Stored;
            }
            (Report::Nothing | Report::Stored, answered) => report = answered,
            (_, Report::NotTriggered) => report = Report::NotTriggered,
            // After its final answer, a busy siren speaks of another alarm.
            _ => {}
        }
    }
    report
}

fn report_of(status: StatusCode) -> Report {
    match status {
        StatusCode::TRIGGERED => Report::Triggered,
        StatusCode::STORED => Report::Stored,
        StatusCode::REFUSED => Report::Refused,
        _ => Report::NotTriggered,
    }
}

/// The monitoring statuses among a siren's `lines` that its faults may depend on, with their times.
///
/// Every siren says “all good” after each self-test. That is kept only where it ends something:
/// a fault in these lines, or one that `was_unavailable` says is on record.
pub fn worth_keeping(lines: &[LogLine], was_unavailable: bool) -> Vec<(StatusCode, DateTime)> {
    const ALL_GOOD: StatusCode = StatusCode(0xE004);
    let mut kept = Vec::new();
    let mut is_unavailable = false;
    let last_all_good = lines.iter().rposition(|line| line.status == ALL_GOOD);
    for (place, line) in lines.iter().enumerate() {
        if line.status == ALL_GOOD {
            let may_end_earlier = was_unavailable && Some(place) == last_all_good;
            if !is_unavailable && !may_end_earlier {
                continue;
            }
            is_unavailable = false;
        } else if !line.status.is_monitoring() {
            continue;
        }
        is_unavailable |=
            is_raising(line.status) && conditions_ended_by(ALL_GOOD).contains(&line.status);
        // Lines without a time keep their order.
        let offset = match line.time {
            Some(_) => SignedDuration::ZERO,
            None => SignedDuration::from_micros(i64::try_from(place).unwrap_or_default()),
        };
        kept.push((line.status, line.at().saturating_add(offset)));
    }
    kept
}
