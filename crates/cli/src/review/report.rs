//! Writes a PDF.

use std::path::PathBuf;

use alarmwart_app::exchange::handover;
use alarmwart_app::review::reports::{self, Subject};
use alarmwart_app::{Result, files};
use alarmwart_core::text;
use alarmwart_core::types::Name;
use clap::{ArgGroup, Args};
use serde_json::json;

use crate::Answer;
use crate::console::Console;
use crate::district_file::File;
use crate::exchange::Password;
use crate::help::parsed;

#[derive(Args)]
#[command(group(ArgGroup::new("about").args(["siren", "pager", "profile", "council"])))]
#[command(mut_arg("password_file", |argument| argument.requires("with_package")))]
pub struct Report {
    #[command(flatten)]
    file: File,
    #[arg(long, value_parser = parsed::<Name>)]
    siren: Option<Name>,
    #[arg(long, requires = "siren")]
    parameters: bool,
    #[arg(long, requires = "siren", conflicts_with_all = ["parameters", "pager", "profile"])]
    with_package: bool,
    #[command(flatten)]
    password: Password,
    #[arg(long, requires = "with_package", conflicts_with = "password_file")]
    no_password: bool,
    #[arg(long, value_parser = parsed::<Name>)]
    pager: Option<Name>,
    #[arg(long, value_parser = parsed::<Name>)]
    profile: Option<Name>,
    #[arg(long, conflicts_with_all = ["parameters", "with_package"])]
    council: bool,
    #[arg(short, long)]
    output: PathBuf,
}

impl Report {
    pub fn run(self, console: &Console) -> Result<Answer> {
        if let Some(siren) = self.siren.as_ref().filter(|_| self.with_package) {
            return self.write_with_package(siren, console);
        }
        let siren = self.siren.map(if self.parameters {
            Subject::Sheet
        } else {
            Subject::Siren
        });
        let subject = siren
            .or(self.pager.map(Subject::Pager))
            .or(self.profile.map(Subject::Profile))
            .or(self.council.then_some(Subject::Council))
            .unwrap_or(Subject::District);
        reports::write(self.file.read()?, &subject, console.language, &self.output)?;
        console.line(&text!("ui-written", path = self.output));
        console.done(&json!({ "file": self.output.to_string_lossy() }))
    }

    fn write_with_package(&self, siren: &Name, console: &Console) -> Result<Answer> {
        if let Some(password_file) = &self.password.password_file {
            files::check_apart(&self.output, password_file)?;
        }
        let district = self.file.read()?;
        let password = self
            .password
            .for_package_of(&district, self.no_password, console)?;
        let record = &self.output;
        let package = handover::save_record_and_package(
            &district,
            siren,
            password,
            console.language,
            record,
        )?;
        console.line(&text!("path-both-written", record, package));
        console.done(&json!({
            "file": record.to_string_lossy(),
            "package": package.to_string_lossy(),
        }))
    }
}
