//! Writes a PDF.

use std::path::PathBuf;

use alarmwart_app::Result;
use alarmwart_app::review::reports::{self, Subject};
use alarmwart_core::text;
use alarmwart_core::types::Name;
use clap::{ArgGroup, Args};
use serde_json::json;

use crate::Answer;
use crate::console::Console;
use crate::district_file::File;
use crate::help::parsed;

#[derive(Args)]
#[command(group(ArgGroup::new("about").args(["siren", "pager", "profile"])))]
pub struct Report {
    #[command(flatten)]
    file: File,
    #[arg(long, value_parser = parsed::<Name>)]
    siren: Option<Name>,
    #[arg(long, requires = "siren")]
    parameters: bool,
    #[arg(long, value_parser = parsed::<Name>)]
    pager: Option<Name>,
    #[arg(long, value_parser = parsed::<Name>)]
    profile: Option<Name>,
    #[arg(short, long)]
    output: PathBuf,
}

impl Report {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let siren = self.siren.map(if self.parameters {
            Subject::Sheet
        } else {
            Subject::Siren
        });
        let subject = siren
            .or(self.pager.map(Subject::Pager))
            .or(self.profile.map(Subject::Profile))
            .unwrap_or(Subject::District);
        reports::write(self.file.read()?, &subject, console.language, &self.output)?;
        console.line(&text!("ui-written", path = self.output));
        console.done(&json!({ "file": self.output.to_string_lossy() }))
    }
}
