//! Faults and maintenance.

use std::path::PathBuf;

use alarmwart_app::operation::faults::{self, Addition, DescribedFault};
use alarmwart_app::operation::find_device;
use alarmwart_app::operation::maintenance::{self, NewService};
use alarmwart_app::review::reports;
use alarmwart_app::{Result, clock, files};
use alarmwart_core::text;
use alarmwart_core::types::{Day, Name, Note};
use clap::{ArgGroup, Args};
use serde_json::json;

use super::withdrawn_by;
use crate::console::{Console, optional};
use crate::district_file::File;
use crate::help::{number, parsed};
use crate::{Answer, row};

#[derive(Args)]
#[command(group(ArgGroup::new("action").args(["open_fault", "close_fault", "add_to", "reopen_fault"])))]
pub struct Faults {
    #[command(flatten)]
    file: File,
    #[arg(long = "open", value_name = "DEVICE", value_parser = parsed::<Name>)]
    open_fault: Option<Name>,
    #[arg(long = "close", value_name = "NUMBER", value_parser = number::<u32>)]
    close_fault: Option<u32>,
    #[arg(long, value_name = "NUMBER", value_parser = number::<u32>)]
    add_to: Option<u32>,
    #[arg(long, requires = "action", value_parser = parsed::<Note>)]
    note: Option<Note>,
    #[arg(long, requires = "action")]
    photo: Option<PathBuf>,
    #[arg(long, requires = "action", conflicts_with = "close_fault")]
    does_not_sound: bool,
    #[arg(long = "reopen", value_name = "NUMBER", conflicts_with_all = ["photo", "does_not_sound"], value_parser = number::<u32>)]
    reopen_fault: Option<u32>,
    #[arg(long = "reason", value_name = "REASON", requires = "reopen_fault", conflicts_with = "note", value_parser = parsed::<Note>)]
    withdrawal_reason: Option<Note>,
}

impl Faults {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let mut touched = self.close_fault.or(self.add_to).or(self.reopen_fault);
        let district = if touched.is_some() || self.open_fault.is_some() {
            self.file.write()?
        } else {
            self.file.read()?
        };
        let addition = Addition {
            note: self.note,
            photo: self.photo,
            does_not_sound: self.does_not_sound,
        };
        if let Some(id) = &self.open_fault {
            let number = faults::open(&district, &find_device(&district, id)?, &addition)?;
            console.line(&text!("fault-opened", number));
            touched = Some(number);
        } else if let Some(number) = self.reopen_fault {
            faults::reopen(&district, number, self.withdrawal_reason.or(addition.note))?;
        } else if let Some(number) = touched {
            faults::update(&district, number, &addition, self.close_fault.is_some())?;
        }
        let all = faults::list(&district)?;
        if all.is_empty() {
            console.line(&text!("faults-none"));
        }
        let shown = all
            .iter()
            .filter(|fault| touched.is_none_or(|number| number == fault.number));
        console.table(shown.map(|fault| {
            let (id, standing) = (&fault.device.id, standing(fault));
            row![
                fault.number,
                id,
                fault.since,
                standing,
                fault.what,
                notes(fault)
            ]
        }));
        console.done(&json!({ "number": touched, "faults": all }))
    }
}

fn standing(fault: &DescribedFault) -> text::Text {
    match fault.closed {
        Some(day) => text!("fault-closed-on", day),
        None if fault.does_not_sound => text!("fault-is-open-silent"),
        None => text!("fault-is-open"),
    }
}

fn notes(fault: &DescribedFault) -> Vec<text::Text> {
    let mut notes = Vec::new();
    for remark in &fault.remarks {
        notes.extend(remark.note.as_ref().map(text::Text::verbatim));
        let withdrawn = remark.withdrawal.as_ref().map(withdrawn_by);
        notes.extend(withdrawn.map(|how| text!("fault-closing-withdrawn", day = remark.on, how)));
    }
    notes
}

#[derive(Args)]
pub struct Service {
    #[command(flatten)]
    file: File,
    #[arg(value_name = "DEVICE", required = true, value_parser = parsed::<Name>)]
    id: Vec<Name>,
    #[arg(long = "on", value_name = "DATE", value_parser = parsed::<Day>)]
    serviced_on: Day,
    #[arg(long = "next", value_name = "DATE", value_parser = parsed::<Day>)]
    next_service: Option<Day>,
    #[arg(long, value_parser = parsed::<Note>)]
    note: Option<Note>,
    #[arg(long = "withdraw", requires = "withdrawal_reason", conflicts_with_all = ["next_service", "note"])]
    withdraw_service: bool,
    #[arg(long = "reason", value_name = "REASON", requires = "withdraw_service", value_parser = parsed::<Note>)]
    withdrawal_reason: Option<Note>,
}

impl Service {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.write()?;
        let devices = self.id.iter().map(|id| find_device(&district, id));
        let devices = devices.collect::<Result<Vec<_>>>()?;
        let (on, next, note) = (self.serviced_on, self.next_service, self.note);
        let mut skipped = Vec::new();
        match self.withdrawal_reason {
            Some(reason) => maintenance::withdraw(&district, &devices, on, reason, None)?,
            None => {
                let new = NewService { on, next, note };
                skipped = maintenance::record_for_all(&district, &devices, &new)?;
            }
        }
        let mut listed = Vec::new();
        for device in &devices {
            let id = &device.id;
            console.line(&if self.withdraw_service {
                text!("service-withdrawn", id)
            } else if skipped.contains(device) {
                text!("service-known", id)
            } else {
                text!("service-recorded", id)
            });
            let past = maintenance::of_device(&district, device)?;
            console.table(past.iter().map(|service| {
                let withdrawn = service.withdrawal.as_ref().map(withdrawn_by);
                row![
                    service.on,
                    optional(&service.next),
                    optional(&service.note),
                    optional(&withdrawn)
                ]
            }));
            let pending = maintenance::pending(&district, device)?;
            if let Some(day) = pending.filter(|_| next != pending) {
                console.line(&text!("service-pending", day));
            }
            listed.push(json!({ "device": id, "services": past, "due_on": pending }));
        }
        // Scripts that name one device find it at the top.
        let mut document = listed.first().cloned().unwrap_or_default();
        document["devices"] = json!(self.id);
        document["maintenance"] = json!(listed);
        console.done(&document)
    }
}

#[derive(Args)]
pub struct Due {
    #[command(flatten)]
    file: File,
    #[arg(long = "on", value_name = "DATE", value_parser = parsed::<Day>)]
    due_by: Option<Day>,
    #[arg(short = 'o', long = "output", value_name = "FILE")]
    due_output: Option<PathBuf>,
}

impl Due {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.read()?;
        let by = self.due_by.unwrap_or_else(clock::today);
        let due = maintenance::due(&district, by)?;
        if let Some(path) = &self.due_output {
            files::check_apart(path, &self.file.file)?;
            if due.is_empty() && maintenance::is_calendar(path) {
                console.note(&text!("due-no-calendar"));
            } else {
                reports::write_due(&district, by, console.language, path)?;
                console.line(&text!("ui-written", path));
            }
        }
        if due.is_empty() {
            console.line(&text!("due-none"));
        }
        console.table(
            due.iter()
                .map(|due| row![due.on, due.device.id, due.place, optional(&due.note)]),
        );
        console.done_listing("due", due.iter())
    }
}
