//! What a log and the listeners say about one alarm, and which alarm on record that is.

use std::collections::BTreeSet;

use alarmwart_core::operation::{
    AlarmResult, LogLine, Occasion, Report, TimeOfDay, answer_of, date_lines,
};
use alarmwart_core::order::is_in_future;
use alarmwart_core::plan::{Plan, Siren};
use alarmwart_core::text;
use alarmwart_core::types::Name;
use alarmwart_exchange::operation::StatusLog;
use jiff::SignedDuration;

use super::AlarmAccount;
use crate::journal::AlarmEntry;
use crate::operation::read_list;
use crate::planning::records;
use crate::{Error, Result, clock};

/// An alarm without a time of its own is the one whose time is this close to its first answer.
const SAME_ALARM: SignedDuration = SignedDuration::from_mins(3);

/// An account whose log has been read, and in which nothing lies in the future.
pub(super) struct Reports<'a> {
    pub account: &'a AlarmAccount,
    pub log: StatusLog,
    checksum: Option<u32>,
    /// The time of the log's first answer, if the alarm's own was not given.
    first_answer: Option<TimeOfDay>,
}

impl<'a> Reports<'a> {
    pub fn read(plan: &Plan, account: &'a AlarmAccount) -> Result<Self> {
        let occasion = &account.occasion;
        let time = occasion.at.map(|at| at.0).unwrap_or_default();
        let now = clock::civil(clock::now());
        if is_in_future(occasion.on.0.to_datetime(time), now) {
            return Err(in_future(text!("alarm-in-future", day = occasion.when())));
        }
        let (mut log, mut checksum) = (StatusLog::default(), None);
        if let Some(path) = &account.log {
            log = read_list(path, |bytes| {
                checksum = Some(crc32fast::hash(bytes));
                StatusLog::read_corrected(bytes, plan, occasion.on, &account.log_columns)
            })?;
        }
        for (siren, lines) in &mut log.lines {
            date_lines(lines, occasion);
            if let Some(line) = lines.iter().find(|line| is_in_future(line.at(), now)) {
                let (status, when) = (line.status, clock::in_words(line.at()));
                return Err(in_future(text!("alarm-log-in-future", siren, status, when)));
            }
        }
        Ok(Self {
            first_answer: first_answer(log.lines.values().flatten(), occasion),
            account,
            log,
            checksum,
        })
    }

    /// The alarm under which they are recorded. An alarm is the same one whether or not its time is
    /// given, so that a log counts once.
    pub fn occasion_among(&self, on_record: &BTreeSet<AlarmEntry>) -> Result<Occasion> {
        let given = self.account.occasion;
        let mut candidates = BTreeSet::new();
        let mut has_namesake = false;
        for entry in on_record {
            let known = entry.result.occasion;
            if known.on != given.on || known.alarm != given.alarm {
                continue;
            }
            has_namesake |= known == given;
            let is_same = match (
                known.at.or(entry.first_answer),
                given.at.or(self.first_answer),
            ) {
                _ if known.at.is_some() && given.at.is_some() => known.at == given.at,
                (Some(known), Some(given)) => known.0.duration_since(given.0).abs() <= SAME_ALARM,
                _ => true,
            };
            if is_same {
                candidates.insert(known);
            }
        }
        match candidates.first() {
            _ if given.at.is_some() && candidates.contains(&given) => Ok(given),
            Some(_) if candidates.len() > 1 => {
                let error = Error::bad_input(text!("alarm-several-that-day", day = given.on));
                Err(error.with_advice(text!("alarm-needs-time")))
            }
            Some(&known) => Ok(known),
            // A second alarm of that day needs a time to be told from the first.
            None => Ok(Occasion {
                at: given.at.or(self.first_answer.filter(|_| has_namesake)),
                ..given
            }),
        }
    }

    /// What the log says of every siren, and then what people heard.
    pub fn entries(&self, plan: &Plan, occasion: Occasion) -> Result<Vec<(Name, AlarmEntry)>> {
        let listened = &self.account.listened;
        let with_listener: BTreeSet<&Name> = listened.iter().map(|(id, _)| id).collect();
        let mut entries = Vec::new();
        for siren in plan.sirens.iter() {
            let mut result = AlarmResult::new(plan, siren, occasion, Report::Nothing);
            let lines = self.log.lines.get(&siren.id).map_or(&[][..], Vec::as_slice);
            if !lines.is_empty() {
                result.report = self.answer(plan, siren, lines, result.due().is_some())?;
            }
            if result.report != Report::Nothing || !with_listener.contains(&siren.id) {
                entries.push((siren.id.clone(), self.entry(result, Some(lines))));
            }
        }
        for (id, report) in listened {
            let result = AlarmResult::new(plan, records::siren(plan, id)?, occasion, *report);
            entries.push((id.clone(), self.entry(result, None)));
        }
        Ok(entries)
    }

    /// The entry for a result that comes from these `lines` of the log, or else from a listener.
    ///
    /// Bad news is dated as late as it can have been, since only what is later clears it.
    pub fn entry(&self, result: AlarmResult, lines: Option<&[LogLine]>) -> AlarmEntry {
        let mut entry = AlarmEntry {
            result,
            first_answer: self.first_answer,
            is_day_only: false,
            log: None,
        };
        let given = &self.account.occasion;
        if entry.is_bad() && given.at.is_none() {
            if let Some(lines) = lines {
                entry.first_answer = first_answer(lines, given);
            }
            entry.is_day_only = entry.first_answer.is_none();
            entry.log = self
                .checksum
                .filter(|_| entry.is_day_only && lines.is_some());
        }
        entry
    }

    fn answer(
        &self,
        plan: &Plan,
        siren: &Siren,
        lines: &[LogLine],
        is_due: bool,
    ) -> Result<Report> {
        let occasion = &self.account.occasion;
        let mut lines = lines.to_vec();
        // What a siren that was not due said just before this alarm was its answer to another.
        if let Some(at) = occasion.at.filter(|_| !is_due) {
            let sent = occasion.on.0.to_datetime(at.0);
            lines.retain(|line| line.time.is_none() || line.at() >= sent);
        }
        answer_of(&lines, occasion, &plan.siren_parameters(siren).timings).map_err(|_| {
            let advice = match occasion.at {
                Some(_) => text!("alarm-log-needs-times"),
                None => text!("alarm-needs-time"),
            };
            let error = Error::bad_input(text!("alarm-log-several-answers", siren = siren.id));
            error.with_advice(advice)
        })
    }
}

fn in_future(cause: text::Text) -> Error {
    let now = clock::local(clock::now());
    Error::bad_input(cause).with_advice(text!("operation-check-clock", now))
}

fn first_answer<'a>(
    lines: impl IntoIterator<Item = &'a LogLine>,
    occasion: &Occasion,
) -> Option<TimeOfDay> {
    if occasion.at.is_some() {
        return None;
    }
    let lines = lines.into_iter();
    let answers = lines.filter(|line| line.status.is_feedback() && line.on == occasion.on);
    answers.filter_map(|line| line.time).min().map(TimeOfDay)
}
