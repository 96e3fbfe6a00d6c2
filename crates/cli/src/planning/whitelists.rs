//! Compares and extends whitelists.

use std::path::PathBuf;

use alarmwart_app::planning::whitelists;
use alarmwart_app::{Result, files};
use alarmwart_core::text;
use alarmwart_core::types::Name;
use clap::Args;

use crate::console::Console;
use crate::district_file::File;
use crate::help::parsed;
use crate::{Answer, row};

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
        let only_first = text!("whitelist-only-in", name = self.whitelist);
        let only_second = text!("whitelist-only-in", name = self.other);
        for (heading, senders) in [
            (only_first, &comparison.only_first),
            (only_second, &comparison.only_second),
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
