//! Records real alarms, and shows those on record.

use std::path::PathBuf;

use alarmwart_app::exchange::tables::TableKind;
use alarmwart_app::operation::alarms::{
    self, AlarmAccount, ComparedAlarm, Correction, FaultChange, PastAlarm, ProofChange,
    WithdrawnAlarm,
};
use alarmwart_app::review::reports::Subject;
use alarmwart_app::{Error, OpenDistrict, Result};
use alarmwart_core::operation::{Occasion, Outcome, Report, TimeOfDay};
use alarmwart_core::proof::Alarm;
use alarmwart_core::text;
use alarmwart_core::types::{Address, Day, Gssi, Issi, Name, Note, SubAddress};
use clap::{ArgGroup, Args};
use serde_json::json;

use super::list_flags::ListFlags;
use super::{withdrawn_by, write_report};
use crate::console::{Console, optional};
use crate::district_file::File;
use crate::help::{language, number, parsed};
use crate::{Answer, row};

/// The alarm that was sent, or will be.
#[derive(Args)]
struct Sent {
    #[arg(long, value_name = "ISSI", value_parser = parsed::<Issi>)]
    from: Issi,
    #[arg(long, value_parser = parsed::<Gssi>)]
    gssi: Gssi,
    #[arg(long = "sub", value_name = "SUB", value_parser = parsed::<SubAddress>)]
    sent_sub: SubAddress,
    #[arg(long = "on", value_name = "DATE", value_parser = parsed::<Day>)]
    sent_on: Day,
}

impl Sent {
    fn occasion(&self, at: Option<TimeOfDay>) -> Occasion {
        let address = Address {
            gssi: self.gssi,
            sub: self.sent_sub,
        };
        Occasion {
            on: self.sent_on,
            at,
            alarm: Alarm {
                sender: self.from,
                address,
            },
        }
    }
}

#[derive(Args)]
pub struct ReplySheets {
    #[command(flatten)]
    file: File,
    #[arg(short = 'o', long = "output", value_name = "FOLDER")]
    reply_folder: PathBuf,
    #[command(flatten)]
    sent: Sent,
}

impl ReplySheets {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let (occasion, folder) = (self.sent.occasion(None), &self.reply_folder);
        let files =
            alarms::write_reply_sheets(&self.file.read()?, occasion, folder, console.language)?;
        console.lines(&files, |path| text!("ui-written", path));
        console.done(&json!({ "files": files }))
    }
}

#[derive(Args)]
#[command(group(ArgGroup::new("correction").args(["corrected_alarm", "correct_listeners"]).requires("withdrawal_reason")))]
pub struct AlarmLog {
    #[command(flatten)]
    file: File,
    #[arg(value_name = "TABLE", required_unless_present_any = ["heard", "not_heard", "wrong_signal", "corrected_alarm", "listener_note"])]
    status_log: Vec<PathBuf>,
    #[command(flatten)]
    sent: Sent,
    #[arg(long = "at", value_name = "TIME", value_parser = parsed::<TimeOfDay>)]
    sent_at: Option<TimeOfDay>,
    #[arg(long, value_name = "SIREN", num_args = 1.., value_parser = parsed::<Name>)]
    heard: Vec<Name>,
    #[arg(long, value_name = "SIREN", num_args = 1.., value_parser = parsed::<Name>)]
    not_heard: Vec<Name>,
    #[arg(long, value_name = "SIREN", num_args = 1.., value_parser = parsed::<Name>)]
    wrong_signal: Vec<Name>,
    #[arg(long = "remark", value_name = "SIREN=TEXT", value_parser = siren_and_note)]
    listener_note: Vec<(Name, Note)>,
    #[arg(long = "corrects", value_name = "N", value_parser = number::<usize>)]
    corrected_alarm: Option<usize>,
    #[arg(long = "correct")]
    correct_listeners: bool,
    #[arg(long = "reason", value_name = "REASON", requires = "correction", value_parser = parsed::<Note>)]
    withdrawal_reason: Option<Note>,
    #[command(flatten)]
    list: ListFlags,
    #[arg(long)]
    dry_run: bool,
    #[arg(long)]
    yes: bool,
}

impl AlarmLog {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.write_unless(self.dry_run)?;
        if let Some(path) = self
            .status_log
            .first()
            .filter(|path| self.dry_run && !path.is_dir())
        {
            self.list
                .show_columns(&district, path, TableKind::StatusLog, console)?;
        }
        let mut listened = Vec::new();
        for (ids, report) in [
            (self.heard, Report::Heard),
            (self.not_heard, Report::NotHeard),
            (self.wrong_signal, Report::WrongSignal),
        ] {
            listened.extend(ids.into_iter().map(|id| (id, report)));
        }
        let corrected = self
            .corrected_alarm
            .map(|number| numbered(&district, number));
        let corrected = corrected.transpose()?;
        let account = AlarmAccount {
            occasion: self.sent.occasion(self.sent_at),
            log: self.status_log.first().cloned(),
            replies: self.status_log.into_iter().skip(1).collect(),
            notes: self.listener_note,
            log_columns: self.list.corrections(),
            listened,
            corrects: self.withdrawal_reason.map(|reason| Correction {
                alarm: corrected,
                reason: Some(reason),
            }),
        };
        if let Some(corrected) = &corrected {
            let title = alarms::compared(&district, corrected)?.title;
            console.note(&text!("alarm-correcting", title));
            if !self.dry_run
                && alarms::repeats_correction(&district, &account)?
                && !console.consents(self.yes, &text!("alarm-correct-again"))
            {
                return Err(Error::refused(text!("console-nothing-done")));
            }
        }
        if !self.dry_run && !self.yes && alarms::concerns_nobody(&district, &account)? {
            let preview = alarms::record(&district, &account, true)?;
            if preview.concerns_nobody {
                describe(&preview, console);
                if !console.consents(false, &text!("alarm-nobody-question")) {
                    return Err(Error::refused(text!("console-nothing-done")));
                }
            }
        }
        let compared = alarms::record(&district, &account, self.dry_run)?;
        describe(&compared, console);
        console.json(&as_json(&compared));
        if !compared.disputed.is_empty() {
            console.note(&text!("alarm-disputed", sirens = compared.disputed));
            console.note(&text!("alarm-disputed-flag"));
        }
        let (results, faults) = (compared.new_results, compared.new_faults);
        console.line(&if self.dry_run {
            text!("alarm-would-record", results, faults)
        } else {
            text!("alarm-recorded", results, faults)
        });
        Ok(Answer::Yes)
    }
}

fn siren_and_note(typed: &str) -> Result<(Name, Note), String> {
    let Some((siren, note)) = typed.split_once('=') else {
        return Err(text!("replies-needs-siren-and-text").render(language()));
    };
    Ok((parsed(siren)?, parsed(note)?))
}

fn as_json(compared: &ComparedAlarm) -> serde_json::Value {
    let mut document = json!(compared);
    for &outcome in Outcome::ALL {
        document[outcome.code()] = json!(compared.ids(outcome));
    }
    document
}

fn describe(compared: &ComparedAlarm, console: &Console) {
    for remark in &compared.remarks {
        console.note(remark);
    }
    console.line(&compared.title);
    console.line(&compared.summary);
    let mut doubtful: Vec<_> = compared.sirens.iter().collect();
    doubtful.retain(|siren| siren.outcome != Outcome::Sounded || siren.note.is_some());
    doubtful.sort_by_key(|siren| !siren.outcome.is_bad());
    console.table(doubtful.iter().map(|siren| {
        let (place, cause) = (optional(&siren.municipality), optional(&siren.cause));
        row![
            siren.id,
            place,
            siren.outcome,
            siren.report,
            cause,
            optional(&siren.note)
        ]
    }));
    show_effects(&compared.fault_changes, &compared.proof_changes, console);
}

fn show_effects(faults: &[FaultChange], proofs: &[ProofChange], console: &Console) {
    for change in faults {
        let (siren, effect, what) = (&change.siren, change.effect, &change.what);
        console.line(&text!("alarm-fault-change", siren, effect, what));
    }
    for change in proofs {
        let (siren, from, to) = (&change.siren, change.from, change.to);
        console.line(&text!("alarm-proof-change", siren, from, to));
    }
}

#[derive(Args)]
pub struct Alarms {
    #[command(flatten)]
    file: File,
    #[arg(value_name = "N", value_parser = number::<usize>)]
    which_alarm: Option<usize>,
    #[arg(long, value_parser = parsed::<Name>)]
    siren: Option<Name>,
    #[arg(
        short = 'o',
        long = "output",
        value_name = "PDF",
        requires = "which_alarm"
    )]
    alarm_pdf: Option<PathBuf>,
    #[arg(long = "withdraw", requires_all = ["which_alarm", "withdrawal_reason"], conflicts_with = "alarm_pdf")]
    withdraw_alarm: bool,
    #[arg(long = "reason", value_name = "REASON", requires = "withdraw_alarm", value_parser = parsed::<Note>)]
    withdrawal_reason: Option<Note>,
    #[arg(long, requires = "withdraw_alarm")]
    yes: bool,
}

impl Alarms {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let siren = self.siren.as_ref();
        let Some(number) = self.which_alarm else {
            return list(&self.file.read()?, siren, console);
        };
        if let Some(reason) = self.withdrawal_reason {
            let district = self.file.write()?;
            let occasion = numbered(&district, number)?;
            let ComparedAlarm { title, summary, .. } = alarms::compared(&district, &occasion)?;
            if !self.yes && alarms::repeats_withdrawal(&district, &occasion, &reason)? {
                console.note(&text!("alarm-withdraw-again", number, title, summary));
                if !console.consents(false, &text!("alarm-withdraw-question")) {
                    return Err(Error::refused(text!("console-nothing-done")));
                }
            }
            let effects = alarms::withdrawal_effects(&district, &occasion, siren)?;
            alarms::withdraw(&district, &occasion, siren, reason)?;
            console.line(&match siren {
                Some(siren) => text!("alarm-withdrawn-of-siren", siren, title),
                None => text!("alarm-withdrawn", title, summary),
            });
            show_effects(&effects.fault_changes, &effects.proof_changes, console);
            return list(&district, siren, console);
        }
        if siren.is_some() {
            return Err(Error::bad_input(text!("alarm-number-and-siren")));
        }
        let district = self.file.read()?;
        let occasion = numbered(&district, number)?;
        let compared = alarms::compared(&district, &occasion)?;
        let mut withdrawn = alarms::withdrawn(&district, None)?;
        withdrawn.retain(|alarm| alarm.occasion == occasion);
        if let Some(path) = &self.alarm_pdf {
            alarmwart_app::files::check_apart(path, &self.file.file)?;
            write_report(district, &Subject::Alarm(occasion), path, console)?;
        }
        describe(&compared, console);
        show_withdrawn(&withdrawn, console);
        let mut document = as_json(&compared);
        document["withdrawn"] = json!(withdrawn);
        console.done(&document)
    }
}

/// The alarm with this number in the list, where 1 is the newest.
fn numbered(district: &OpenDistrict, number: usize) -> Result<Occasion> {
    let past = alarms::past(district)?;
    let alarm = number.checked_sub(1).and_then(|place| past.get(place));
    let alarm = alarm.ok_or_else(|| Error::bad_input(text!("alarm-unknown", number)))?;
    Ok(alarm.occasion)
}

/// Lists all alarms, or one siren's results. The withdrawn ones follow, and have no number.
fn list(district: &OpenDistrict, siren: Option<&Name>, console: &Console) -> Result<Answer> {
    let past = match siren {
        Some(siren) => alarms::of_siren(district, siren)?,
        None => alarms::past(district)?,
    };
    let withdrawn = alarms::withdrawn(district, siren)?;
    if past.is_empty() && withdrawn.is_empty() {
        console.line(&text!("alarms-none"));
    }
    console.table(past.iter().zip(1_usize..).map(|(alarm, number)| {
        let PastAlarm {
            outcome,
            report,
            title,
            ..
        } = alarm;
        match siren {
            Some(_) => row![optional(outcome), optional(report), title],
            None => row![number, title],
        }
    }));
    show_withdrawn(&withdrawn, console);
    console.done(&json!({ "alarms": past, "withdrawn": withdrawn }))
}

fn show_withdrawn(withdrawn: &[WithdrawnAlarm], console: &Console) {
    console.table(withdrawn.iter().map(|alarm| {
        let results = match alarm.reports.as_slice() {
            [(siren, report)] => text!("alarm-withdrawn-result", siren, report),
            all => text!("alarm-withdrawn-results", count = all.len()),
        };
        row![alarm.title, results, withdrawn_by(&alarm.withdrawal)]
    }));
}
