//! Loads and prints the plan as JSON.

use std::path::PathBuf;

use alarmwart_app::exchange::plan_file;
use alarmwart_app::{Error, Result};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use clap::Args;

use crate::Answer;
use crate::console::Console;
use crate::district_file::File;

#[derive(Args)]
pub struct Load {
    #[command(flatten)]
    file: File,
    plan: PathBuf,
}

impl Load {
    pub fn run(self, console: &Console) -> Result<Answer> {
        crate::passwords::unlock(&self.file.file)?;
        let tally = plan_file::load(&self.file.file, &self.plan)?;
        console.line(&text!(
            "change-tally",
            added = tally.added,
            changed = tally.changed,
            deleted = tally.deleted
        ));
        console.done(&tally)
    }
}

#[derive(Args)]
pub struct Dump {
    #[command(flatten)]
    file: File,
}

impl Dump {
    pub fn run(self, console: &Console) -> Result<Answer> {
        console.print(
            &serde_json::to_string_pretty(&self.file.read()?.plan()?)
                .map_err(|error| Error::bad_input(Text::verbatim(error)))?,
        );
        Ok(Answer::Yes)
    }
}
