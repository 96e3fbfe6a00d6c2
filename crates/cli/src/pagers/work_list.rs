//! The pagers that need an update.

use alarmwart_app::Result;
use alarmwart_app::pagers::work_list;
use alarmwart_core::text;
use alarmwart_core::types::Name;
use clap::Args;
use serde_json::{Value, json};

use crate::console::{Console, optional};
use crate::district_file::File;
use crate::help::parsed;
use crate::review::findings::{finding_json, finding_line};
use crate::{Answer, row};

#[derive(Args)]
pub struct WorkList {
    #[command(flatten)]
    file: File,
    #[arg(long, value_name = "PAGER", num_args = 1.., value_parser = parsed::<Name>)]
    done: Vec<Name>,
    #[arg(long, conflicts_with = "done")]
    all_done: bool,
}

impl WorkList {
    pub fn run(mut self, console: &Console) -> Result<Answer> {
        let district = if self.all_done || !self.done.is_empty() {
            self.file.write()
        } else {
            self.file.read()
        }?;
        if self.all_done {
            self.done = work_list::ready(&district, None)?;
        }
        if !self.done.is_empty() {
            work_list::mark_done(&district, &self.done, None)?;
            console.line(&text!("work-list-marked", count = self.done.len()));
        }
        let pending = work_list::pending(&district)?;
        if pending.is_empty() {
            console.line(&text!("work-list-empty"));
        }
        console.table(pending.iter().map(|work| {
            row![
                work.id,
                optional(&work.unit),
                work.update.route,
                work.remarks()
            ]
        }));
        let losses = work_list::unreported_losses(&district)?;
        if losses.is_empty() {
            return console.done_listing("pagers", pending.iter());
        }
        for loss in &losses {
            console.line(&finding_line(loss));
        }
        let losses = Value::from_iter(losses.iter().map(finding_json));
        console.done(&json!({ "pagers": pending, "losses": losses }))
    }
}
