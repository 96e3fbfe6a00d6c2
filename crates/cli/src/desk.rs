//! Loops, profiles, whitelists and the pager work list.

use std::path::PathBuf;

use alarmwart_app::desk::{loops, profiles, whitelists, work_list};
use alarmwart_app::{Result, files};
use alarmwart_core::plan::Service;
use alarmwart_core::text;
use alarmwart_core::types::{Gssi, Name};
use clap::Args;
use serde_json::json;

use crate::console::{Console, optional};
use crate::help::parsed;
use crate::plan::File;
use crate::{Answer, row};

#[derive(Args)]
pub struct FreeLoop {
    #[command(flatten)]
    file: File,
    #[arg(long, value_parser = parsed::<Gssi>)]
    gssi: Gssi,
    #[arg(long, default_value = "fire", value_parser = parsed::<Service>)]
    service: Service,
}

impl FreeLoop {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let sub = loops::next_free(&self.file.read()?, self.gssi, self.service)?;
        console.line(&text!(
            "console-address",
            dec = sub.dec.to_string(),
            hex = sub.hex,
            meaning = sub.meaning
        ));
        console.done(&sub)
    }
}

#[derive(Args)]
pub struct MergeProfiles {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Name>)]
    keep: Vec<Name>,
}

impl MergeProfiles {
    pub fn run(self, console: &Console) -> Result<Answer> {
        if self.keep.is_empty() {
            let identical = profiles::identical(&self.file.read()?)?;
            console.table(identical.iter().map(|names| row![*names]));
            return console.done(&json!({ "identical": identical }));
        }
        let count = profiles::merge(&self.file.write()?, &self.keep)?;
        console.line(&text!("profiles-merged", count));
        console.done(&json!({ "merged": count }))
    }
}

#[derive(Args)]
pub struct CompareWhitelists {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Name>)]
    whitelist: Name,
    #[arg(value_parser = parsed::<Name>)]
    other: Name,
}

impl CompareWhitelists {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let comparison = whitelists::compare(&self.file.read()?, &self.whitelist, &self.other)?;
        let only_in = |name: &Name| text!("whitelist-only-in", name);
        for (heading, senders) in [
            (only_in(&self.whitelist), &comparison.only_first),
            (only_in(&self.other), &comparison.only_second),
            (text!("whitelist-in-both"), &comparison.both),
        ] {
            console.line(&heading);
            console.table(senders.iter().map(|sender| row![sender.issi, sender.name]));
        }
        console.json(&comparison);
        Ok((comparison.only_first.is_empty() && comparison.only_second.is_empty()).into())
    }
}

#[derive(Args)]
pub struct PasteSenders {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Name>)]
    whitelist: Name,
    issis: PathBuf,
}

impl PasteSenders {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let pasted = whitelists::paste(
            &self.file.write()?,
            &self.whitelist,
            &files::read_text(&self.issis, files::MIB)?,
        )?;
        console.line(&text!(
            "paste-done",
            added = pasted.added,
            created = pasted.created
        ));
        console.done(&pasted)
    }
}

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
        console.done_listing("pagers", pending.iter())
    }
}
