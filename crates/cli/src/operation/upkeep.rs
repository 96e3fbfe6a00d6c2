//! Faults and maintenance.

use std::path::PathBuf;

use alarmwart_app::operation::faults::{self, Addition, DescribedFault};
use alarmwart_app::operation::{find_device, maintenance};
use alarmwart_app::review::reports;
use alarmwart_app::{Result, clock, files};
use alarmwart_core::text;
use alarmwart_core::types::{Day, Name, Note};
use clap::{ArgGroup, Args};
use serde_json::json;

use crate::console::{Console, optional};
use crate::district_file::File;
use crate::help::{number, parsed};
use crate::{Answer, row};

#[derive(Args)]
#[command(group(ArgGroup::new("action").args(["open_fault", "close_fault", "add_to"])))]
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
}

impl Faults {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let mut touched = self.close_fault.or(self.add_to);
        let district = if touched.is_some() || self.open_fault.is_some() {
            self.file.write()?
        } else {
            self.file.read()?
        };
        let addition = Addition {
            note: self.note,
            photo: self.photo,
        };
        if let Some(id) = &self.open_fault {
            let number = faults::open(&district, &find_device(&district, id)?, &addition)?;
            console.line(&text!("fault-opened", number));
            touched = Some(number);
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
        None => text!("fault-is-open"),
    }
}

fn notes(fault: &DescribedFault) -> Vec<&Note> {
    let remarks = fault.remarks.iter();
    remarks.filter_map(|remark| remark.note.as_ref()).collect()
}

#[derive(Args)]
pub struct Service {
    #[command(flatten)]
    file: File,
    #[arg(value_name = "DEVICE", value_parser = parsed::<Name>)]
    id: Name,
    #[arg(long = "on", value_name = "DATE", value_parser = parsed::<Day>)]
    serviced_on: Day,
    #[arg(long = "next", value_name = "DATE", value_parser = parsed::<Day>)]
    next_service: Option<Day>,
    #[arg(long, value_parser = parsed::<Note>)]
    note: Option<Note>,
}

impl Service {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.write()?;
        let device = find_device(&district, &self.id)?;
        let (on, next) = (self.serviced_on, self.next_service);
        maintenance::record(&district, &device, on, next, self.note)?;
        console.line(&text!("service-recorded", id = device.id));
        let past = maintenance::of_device(&district, &device)?;
        console.table(
            past.iter()
                .map(|service| row![service.on, optional(&service.next), optional(&service.note)]),
        );
        console.done(&json!({ "device": device.id, "services": past }))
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
        if let Some(path) = &self.due_output {
            files::check_apart(path, &self.file.file)?;
            reports::write_due(&district, by, console.language, path)?;
            console.line(&text!("ui-written", path));
        }
        let due = maintenance::due(&district, by)?;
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
