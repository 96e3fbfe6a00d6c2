//! Loops and profiles.

use alarmwart_app::Result;
use alarmwart_app::pagers::{loops, profiles};
use alarmwart_core::planning::Service;
use alarmwart_core::text;
use alarmwart_core::types::{Gssi, Name};
use clap::Args;
use serde_json::json;

use crate::console::Console;
use crate::district_file::File;
use crate::help::parsed;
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
