//! What one siren's lines in a dispatch centre's status log say.

use jiff::SignedDuration;
use jiff::civil::{DateTime, Time};

use super::faults::conditions_ended_by;
use super::{Occasion, Report};
use crate::message::StatusCode;
use crate::order::CLOCK_TOLERANCE;
use crate::parameters::Timings;
use crate::types::{Day, GERMAN_TIME};

/// An alarm's time is mostly known only to the minute.
const SLACK_S: i64 = 60;
/// The centre's clock may be behind the one by which the alarm's time was noted.
const EARLIEST_S: i64 = -CLOCK_TOLERANCE.as_secs();
/// In a log without dates, a row this long after midnight still belongs to an alarm before it.
const AFTER_MIDNIGHT: SignedDuration = SignedDuration::from_hours(1);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct LogLine {
    pub status: StatusCode,
    pub on: Day,
    pub time: Option<Time>,
    /// False if the row has no date, and [`on`](Self::on) is assumed from the alarm.
    pub is_dated: bool,
}

impl LogLine {
    /// When it came. A line without a time counts as the start of its day.
    pub fn at(&self) -> DateTime {
        self.on.0.to_datetime(self.time.unwrap_or_default())
    }
}

/// A siren answered several times, and nothing tells which answer belongs to the alarm.
#[derive(Debug, PartialEq, Eq)]
pub struct Ambiguous;

/// Moves the lines without a date to the day before or after the alarm, where midnight lies
/// between the two. The answer at 00:00:20 to an alarm at 23:59 is of the next day.
pub fn date_lines(lines: &mut [LogLine], occasion: &Occasion) {
    let Some(at) = occasion.at else { return };
    let sent = occasion.on.0.to_datetime(at.0);
    let neighbours = [occasion.on.0.yesterday(), occasion.on.0.tomorrow()];
    for day in neighbours.into_iter().flatten() {
        for line in lines.iter_mut().filter(|line| !line.is_dated) {
            let waited = line
                .time
                .map(|time| day.to_datetime(time).duration_since(sent));
            if waited.is_some_and(|waited| (-CLOCK_TOLERANCE..=AFTER_MIDNIGHT).contains(&waited)) {
                line.on = Day(day);
            }
        }
    }
    lines.sort_by_key(LogLine::at);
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

/// An answer that is stamped just before the alarm may be to an earlier one. So it counts only if
/// it is a failure, or if no other came.
fn answer_in_time(answers: &[LogLine], sent: DateTime, timings: &Timings) -> Report {
    let mut waits = Vec::new();
    for answer in answers {
        let waited_s = seconds_between(sent, answer.at());
        waits.extend(waited_s.map(|waited_s| (waited_s, report_of(answer.status))));
    }
    waits.sort_by_key(|&(waited_s, _)| waited_s);
    let with_early = final_answer(&waits, timings);
    waits.retain(|&(waited_s, _)| waited_s >= 0);
    match (final_answer(&waits, timings), with_early) {
        (Report::Nothing, _) => with_early,
        (on_time, Report::Refused | Report::NotTriggered) => on_time.max(with_early),
        (on_time, _) => on_time,
    }
}

/// How long after the alarm an answer came, or `None` if it came too early to be one.
///
/// Around a change of daylight saving a time of day can mean two instants. The shortest wait counts.
fn seconds_between(sent: DateTime, answered: DateTime) -> Option<i64> {
    let instants = |time| {
        let ambiguous = GERMAN_TIME.to_ambiguous_timestamp(time);
        [ambiguous.earlier(), ambiguous.later()]
            .into_iter()
            .flatten()
    };
    let waits = instants(sent).flat_map(|sent| {
        instants(answered).map(move |answered| answered.duration_since(sent).as_secs())
    });
    waits.filter(|&waited_s| waited_s >= EARLIEST_S).min()
}

/// `waits` has each answer with the seconds after which it came, in that order.
fn final_answer(waits: &[(i64, Report)], timings: &Timings) -> Report {
    let delays = [
        timings.multipart_wait_s,
        timings.start_delay_max_s,
        timings.reply_window_s,
    ];
    let mut limit_s = SLACK_S + delays.into_iter().map(i64::from).sum::<i64>();
    let mut report = Report::Nothing;
    for &(waited_s, answer) in waits {
        if waited_s > limit_s {
            break;
        }
        match (report, answer) {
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
    let mut kept = Vec::new();
    let mut is_unavailable = false;
    let last_all_good = lines
        .iter()
        .rposition(|line| line.status == StatusCode::ALL_GOOD);
    for (place, at) in distinct_times(lines).into_iter().enumerate() {
        let status = lines[place].status;
        if status == StatusCode::ALL_GOOD {
            let may_end_earlier = was_unavailable && Some(place) == last_all_good;
            if !is_unavailable && !may_end_earlier {
                continue;
            }
            is_unavailable = false;
        } else if !status.is_monitoring() {
            continue;
        }
        is_unavailable |= conditions_ended_by(StatusCode::ALL_GOOD).contains(&status);
        kept.push((status, at));
    }
    kept
}

/// Each line's time. Lines with the same time keep their order by being a microsecond apart, unless
/// a line only repeats the one before it.
fn distinct_times(lines: &[LogLine]) -> Vec<DateTime> {
    let mut times = Vec::new();
    for tied in lines.chunk_by(|first, second| first.at() == second.at()) {
        let mut micros = 0;
        for (place, line) in tied.iter().enumerate() {
            let is_repeat = line.time.is_some() && place > 0 && tied[place - 1] == *line;
            micros += i64::from(place > 0 && !is_repeat);
            times.push(
                line.at()
                    .saturating_add(SignedDuration::from_micros(micros)),
            );
        }
    }
    times
}
