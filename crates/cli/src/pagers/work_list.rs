//! The pagers that need an update.

use std::path::PathBuf;

use alarmwart_app::Result;
use alarmwart_app::exchange::tables::{self, TableKind};
use alarmwart_app::pagers::work_list::{self, WorkFilter};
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
    #[arg(long = "unit", value_name = "UNIT", value_parser = parsed::<Name>)]
    only_unit: Option<Name>,
    #[arg(short, long)]
    output: Option<PathBuf>,
    #[arg(long = "as", value_name = "KIND", requires = "output", value_parser = parsed::<TableKind>)]
    work_kind: Option<TableKind>,
}

impl WorkList {
    pub fn run(mut self, console: &Console) -> Result<Answer> {
        let district = if self.all_done || !self.done.is_empty() {
            self.file.write()
        } else {
            self.file.read()
        }?;
        let filter = WorkFilter {
            route: None,
            unit: self.only_unit,
        };
        filter.check(&district)?;
        filter.check_pagers(&district, &self.done)?;
        if let Some(path) = &self.output {
            let kind = self.work_kind.unwrap_or(TableKind::WorkList);
            tables::export_work(&district, &filter, kind, path, console.language)?;
            console.line(&text!("ui-written", path));
        }
        if self.all_done {
            self.done = work_list::ready_in(&district, &filter)?;
        }
        if !self.done.is_empty() {
            work_list::mark_done(&district, &self.done, None)?;
            console.line(&text!("work-list-marked", count = self.done.len()));
        }
        let pending = work_list::pending_in(&district, &filter)?;
        let count = pending.iter().filter(|work| work.blocked).count();
        if count > 0 && self.work_kind == Some(TableKind::PagerLoops) {
            console.note(&text!("work-export-without-blocked", count));
        }
        if pending.is_empty() {
            console.line(&match &filter.unit {
                Some(unit) => text!("work-list-empty-in", unit),
                None => text!("work-list-empty"),
            });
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
