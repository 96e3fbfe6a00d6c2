//! Records real alarms, and shows those on record.

use std::path::PathBuf;

use alarmwart_app::operation::alarms::{self, AlarmAccount, ComparedAlarm};
use alarmwart_app::review::reports::Subject;
use alarmwart_app::{Error, Result};
use alarmwart_core::operation::{Occasion, Outcome, Report, TimeOfDay};
use alarmwart_core::proof::Alarm;
use alarmwart_core::text;
use alarmwart_core::types::{Address, Day, Gssi, Issi, Name, SubAddress};
use clap::Args;
use serde_json::json;

use super::write_report;
use crate::console::{Console, optional};
use crate::district_file::File;
use crate::help::{number, parsed};
use crate::{Answer, row};

#[derive(Args)]
pub struct AlarmLog {
    #[command(flatten)]
    file: File,
    #[arg(value_name = "TABLE", required_unless_present_any = ["heard", "not_heard", "wrong_signal"])]
    status_log: Option<PathBuf>,
    #[arg(long, value_name = "ISSI", value_parser = parsed::<Issi>)]
    from: Issi,
    #[arg(long, value_parser = parsed::<Gssi>)]
    gssi: Gssi,
    #[arg(long = "sub", value_name = "SUB", value_parser = parsed::<SubAddress>)]
    sent_sub: SubAddress,
    #[arg(long = "on", value_name = "DATE", value_parser = parsed::<Day>)]
    sent_on: Day,
    #[arg(long = "at", value_name = "TIME", value_parser = parsed::<TimeOfDay>)]
    sent_at: Option<TimeOfDay>,
    #[arg(long, value_name = "SIREN", num_args = 1.., value_parser = parsed::<Name>)]
    heard: Vec<Name>,
    #[arg(long, value_name = "SIREN", num_args = 1.., value_parser = parsed::<Name>)]
    not_heard: Vec<Name>,
    #[arg(long, value_name = "SIREN", num_args = 1.., value_parser = parsed::<Name>)]
    wrong_signal: Vec<Name>,
    #[arg(long)]
    dry_run: bool,
}

impl AlarmLog {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = if self.dry_run {
            self.file.read()?
        } else {
            self.file.write()?
        };
        let mut listened = Vec::new();
        for (ids, report) in [
            (self.heard, Report::Heard),
            (self.not_heard, Report::NotHeard),
            (self.wrong_signal, Report::WrongSignal),
        ] {
            listened.extend(ids.into_iter().map(|id| (id, report)));
        }
        let address = Address {
            gssi: self.gssi,
            sub: self.sent_sub,
        };
        let account = AlarmAccount {
            occasion: Occasion {
                on: self.sent_on,
                at: self.sent_at,
                alarm: Alarm {
                    sender: self.from,
                    address,
                },
            },
            log: self.status_log,
            listened,
        };
        let compared = alarms::record(&district, &account, self.dry_run)?;
        show(&compared, console);
        let (results, faults) = (compared.new_results, compared.new_faults);
        console.line(&if self.dry_run {
            text!("alarm-would-record", results, faults)
        } else {
            text!("alarm-recorded", results, faults)
        });
        Ok(Answer::Yes)
    }
}

fn show(compared: &ComparedAlarm, console: &Console) {
    for remark in &compared.remarks {
        console.note(remark);
    }
    console.line(&compared.title);
    console.line(&compared.summary);
    let mut doubtful: Vec<_> = compared.sirens.iter().collect();
    doubtful.retain(|siren| siren.outcome != Outcome::Sounded);
    doubtful.sort_by_key(|siren| !siren.outcome.is_bad());
    console.table(doubtful.iter().map(|siren| {
        let (place, cause) = (optional(&siren.municipality), optional(&siren.cause));
        row![siren.id, place, siren.outcome, siren.report, cause]
    }));
    let mut document = json!(compared);
    for &outcome in Outcome::ALL {
        document[outcome.code()] = json!(compared.ids(outcome));
    }
    console.json(&document);
}

#[derive(Args)]
pub struct Alarms {
    #[command(flatten)]
    file: File,
    #[arg(value_name = "N", value_parser = number::<usize>)]
    which_alarm: Option<usize>,
    #[arg(long, conflicts_with = "which_alarm", value_parser = parsed::<Name>)]
    siren: Option<Name>,
    #[arg(
        short = 'o',
        long = "output",
        value_name = "PDF",
        requires = "which_alarm"
    )]
    alarm_pdf: Option<PathBuf>,
}

impl Alarms {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.read()?;
        if let Some(siren) = &self.siren {
            let past = alarms::of_siren(&district, siren)?;
            console.table(past.iter().map(|alarm| {
                row![
                    optional(&alarm.outcome),
                    optional(&alarm.report),
                    alarm.title
                ]
            }));
            return console.done_listing("alarms", past.iter());
        }
        let past = alarms::past(&district)?;
        let Some(number) = self.which_alarm else {
            if past.is_empty() {
                console.line(&text!("alarms-none"));
            }
            let numbered = past.iter().zip(1_usize..);
            console.table(numbered.map(|(alarm, number)| row![number, alarm.title]));
            return console.done_listing("alarms", past.iter());
        };
        let alarm = number.checked_sub(1).and_then(|place| past.get(place));
        let alarm = alarm.ok_or_else(|| Error::bad_input(text!("alarm-unknown", number)))?;
        let compared = alarms::compared(&district, &alarm.occasion)?;
        if let Some(path) = &self.alarm_pdf {
            alarmwart_app::files::check_apart(path, &self.file.file)?;
            write_report(district, &Subject::Alarm(alarm.occasion), path, console)?;
        }
        show(&compared, console);
        Ok(Answer::Yes)
    }
}
