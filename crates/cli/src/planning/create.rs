//! Makes a district file.

use alarmwart_app::demo;
use alarmwart_app::{OpenDistrict, Result};
use alarmwart_core::plan;
use alarmwart_core::plan::Plan;
use alarmwart_core::scheme::State;
use alarmwart_core::types::Name;
use clap::Args;

use crate::Answer;
use crate::console::Console;
use crate::district_file::File;
use crate::help::{number, parsed};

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
        OpenDistrict::create(
            &self.file.file,
            Plan::new(plan::District::new(self.name, self.state)),
        )?;
        self.file.say_created(console)
    }
}

#[derive(Args)]
pub struct Demo {
    #[command(flatten)]
    file: File,
    #[arg(long, default_value_t, value_parser = parsed::<State>)]
    state: State,
    #[arg(long, value_name = "N", value_parser = number::<u32>)]
    sirens: Option<u32>,
    #[arg(long, value_name = "N", value_parser = number::<u32>)]
    pagers: Option<u32>,
    #[arg(long)]
    in_progress: bool,
}

impl Demo {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let create = if self.in_progress {
            demo::create_in_progress
        } else {
            demo::create
        };
        create(&self.file.file, self.state, self.sirens, self.pagers)?;
        self.file.say_created(console)
    }
}
