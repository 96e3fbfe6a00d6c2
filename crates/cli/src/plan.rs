//! Makes, loads and prints a plan.

use std::path::PathBuf;

use alarmwart_app::{Access, District, Error, Result, demo, plan_file};
use alarmwart_core::plan::Plan;
use alarmwart_core::scheme::State;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use alarmwart_core::{plan, text};
use clap::Args;
use serde_json::json;

use crate::Answer;
use crate::console::Console;
use crate::help::{number, parsed};

/// The district file that most commands take first.
#[derive(Args)]
pub struct File {
    pub file: PathBuf,
}

impl File {
    pub fn read(&self) -> Result<District> {
        District::open(&self.file, Access::ReadOnly)
    }

    pub fn write(&self) -> Result<District> {
        District::open(&self.file, Access::ReadWrite)
    }

    fn report_created(&self, console: &Console) -> Result<Answer> {
        console.line(&text!("console-created", path = self.file));
        console.done(&json!({ "file": self.file.to_string_lossy() }))
    }
}

#[derive(Args)]
pub struct New {
    #[command(flatten)]
    file: File,
    #[arg(long, value_parser = parsed::<State>)]
    state: State,
    #[arg(long, value_parser = parsed::<Name>)]
    name: Name,
}

impl New {
    pub fn run(self, console: &Console) -> Result<Answer> {
        District::create(
            &self.file.file,
            Plan::new(plan::District::new(self.name, self.state)),
        )?;
        self.file.report_created(console)
    }
}

#[derive(Args)]
pub struct Demo {
    #[command(flatten)]
    file: File,
    #[arg(long, default_value = "BY", value_parser = parsed::<State>)]
    state: State,
    #[arg(long, value_name = "N", value_parser = number::<u32>)]
    sirens: Option<u32>,
    #[arg(long, value_name = "N", value_parser = number::<u32>)]
    pagers: Option<u32>,
}

impl Demo {
    pub fn run(self, console: &Console) -> Result<Answer> {
        demo::create(&self.file.file, self.state, self.sirens, self.pagers)?;
        self.file.report_created(console)
    }
}

#[derive(Args)]
pub struct Load {
    #[command(flatten)]
    file: File,
    plan: PathBuf,
}

impl Load {
    pub fn run(self, console: &Console) -> Result<Answer> {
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
