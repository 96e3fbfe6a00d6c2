//! A pager's life.

use std::path::PathBuf;

use alarmwart_app::exchange::tables::TableKind;
use alarmwart_app::operation::{pager_life, updated_pagers};
use alarmwart_app::review::reports::Subject;
use alarmwart_app::{Result, files};
use alarmwart_core::plan::PagerStatus;
use alarmwart_core::text;
use alarmwart_core::types::{Name, Note};
use clap::Args;
use serde_json::json;

use super::list_flags::ListFlags;
use super::write_report;
use crate::console::{Console, optional};
use crate::district_file::File;
use crate::help::parsed;
use crate::{Answer, row};

#[derive(Args)]
pub struct IssuePager {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Name>)]
    pager: Name,
    #[arg(required_unless_present = "receipt", value_parser = parsed::<Note>)]
    holder: Option<Note>,
    #[arg(long = "unit", value_name = "UNIT", requires = "holder", value_parser = parsed::<Note>)]
    unit_name: Option<Note>,
    #[arg(long, value_name = "PDF")]
    receipt: Option<PathBuf>,
}

impl IssuePager {
    pub fn run(self, console: &Console) -> Result<Answer> {
        if let Some(path) = &self.receipt {
            files::check_apart(path, &self.file.file)?;
        }
        let district = self.file.write()?;
        if let Some(holder) = &self.holder {
            pager_life::issue(&district, &self.pager, holder, self.unit_name.as_ref())?;
            console.line(&text!("change-pager-issued", id = self.pager));
        }
        if let Some(path) = &self.receipt {
            let subject = Subject::Receipt(self.pager.clone());
            write_report(district, &subject, path, console)?;
        }
        console.done(&json!({ "pager": self.pager }))
    }
}

#[derive(Args)]
pub struct ReturnPager {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Name>)]
    pager: Name,
    #[arg(long)]
    repair: bool,
}

impl ReturnPager {
    pub fn run(self, console: &Console) -> Result<Answer> {
        pager_life::take_back(&self.file.write()?, &self.pager, self.repair)?;
        console.line(&if self.repair {
            text!("change-pager-to-repair", id = self.pager)
        } else {
            text!("change-pager-returned", id = self.pager)
        });
        console.done(&json!({ "pager": self.pager }))
    }
}

#[derive(Args)]
pub struct ReplacePager {
    #[command(flatten)]
    file: File,
    #[arg(value_name = "OLD", value_parser = parsed::<Name>)]
    old_pager: Name,
    #[arg(value_name = "NEW", value_parser = parsed::<Name>)]
    new_pager: Name,
    #[arg(long)]
    move_card: bool,
    #[arg(long, value_name = "STATUS", default_value = "in-repair")]
    #[arg(value_parser = parsed::<PagerStatus>)]
    old_status: PagerStatus,
}

impl ReplacePager {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let (old, new) = (&self.old_pager, &self.new_pager);
        let district = self.file.write()?;
        pager_life::replace(&district, old, new, self.move_card, self.old_status)?;
        console.line(&text!("change-pager-replaced", old, new));
        console.done(&json!({ "old": old, "new": new }))
    }
}

#[derive(Args)]
pub struct PagerHistory {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Name>)]
    pager: Name,
}

impl PagerHistory {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let events = pager_life::history(&self.file.read()?, &self.pager)?;
        console.table(
            events
                .iter()
                .map(|event| row![event.on, event.what, optional(&event.holder)]),
        );
        console.done_listing("events", events.iter())
    }
}

#[derive(Args)]
pub struct UpdatedPagers {
    #[command(flatten)]
    file: File,
    table: PathBuf,
    #[command(flatten)]
    list: ListFlags,
    #[arg(long)]
    dry_run: bool,
}

impl UpdatedPagers {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.write_unless(self.dry_run)?;
        if self.dry_run {
            self.list
                .show_columns(&district, &self.table, TableKind::PagerUpdates, console)?;
        }
        let corrections = self.list.corrections();
        let updated =
            updated_pagers::import_corrected(&district, &self.table, &corrections, self.dry_run)?;
        for note in &updated.notes {
            console.note(note);
        }
        console.line(&updated.summary());
        let outdated = updated.outdated.iter();
        let blocked = updated.blocked.iter();
        let unknown = updated.unknown.iter();
        console.table(outdated.map(|id| row![id, text!("updated-outdated")]));
        console.table(blocked.map(|id| row![id, text!("updated-blocked")]));
        console.table(unknown.map(|issi| row![issi, text!("updated-unknown")]));
        console.done(&updated)
    }
}

#[derive(Args)]
pub struct UnitSheet {
    #[command(flatten)]
    file: File,
    #[arg(value_name = "UNIT", value_parser = parsed::<Name>)]
    unit_name: Name,
    #[arg(short, long)]
    output: PathBuf,
}

impl UnitSheet {
    pub fn run(self, console: &Console) -> Result<Answer> {
        files::check_apart(&self.output, &self.file.file)?;
        let subject = Subject::Unit(self.unit_name);
        write_report(self.file.read()?, &subject, &self.output, console)?;
        console.done(&json!({ "file": self.output.to_string_lossy() }))
    }
}
