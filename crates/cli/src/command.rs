//! The commands, by the job that they belong to. Their help texts are in the catalogues; see
//! [`crate::help`].

use alarmwart_app::Result;
use alarmwart_core::text;
use alarmwart_core::text::{Language, Text};
use clap::{Parser, Subcommand};

use crate::console::Console;
use crate::help::{self, Completions, parsed};
use crate::{Answer, commissioning, exchange, history, operation, pagers, planning, review};

#[derive(Parser)]
#[command(name = "alarmwart", version, arg_required_else_help = true)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    #[arg(long, global = true)]
    pub json: bool,
    #[arg(long, global = true, value_name = "de|en", value_parser = parsed::<Language>)]
    lang: Option<Language>,
}

#[derive(Subcommand)]
pub enum Command {
    #[command(flatten)]
    Planning(planning::Command),
    #[command(flatten)]
    Pagers(pagers::Command),
    #[command(flatten)]
    Commissioning(commissioning::Command),
    #[command(flatten)]
    Review(review::Command),
    #[command(flatten)]
    Operation(operation::Command),
    #[command(flatten)]
    Exchange(exchange::Command),
    #[command(flatten)]
    History(history::Command),
    About,
    Completions(Completions),
}

impl Command {
    pub fn run(self, console: &Console) -> Result<Answer> {
        match self {
            Self::Planning(command) => command.run(console),
            Self::Pagers(command) => command.run(console),
            Self::Commissioning(command) => command.run(console),
            Self::Review(command) => command.run(console),
            Self::Operation(command) => command.run(console),
            Self::Exchange(command) => command.run(console),
            Self::History(command) => command.run(console),
            Self::About => help::about(console),
            Self::Completions(command) => command.run(console),
        }
    }
}

/// A heading of `--help`.
pub struct Job {
    pub heading: Text,
    pub has_command: fn(&str) -> bool,
}

pub fn jobs() -> [Job; 8] {
    [
        Job {
            heading: text!("help-job-planning"),
            has_command: planning::Command::has_subcommand,
        },
        Job {
            heading: text!("help-job-pagers"),
            has_command: pagers::Command::has_subcommand,
        },
        Job {
            heading: text!("help-job-commissioning"),
            has_command: commissioning::Command::has_subcommand,
        },
        Job {
            heading: text!("help-job-review"),
            has_command: review::Command::has_subcommand,
        },
        Job {
            heading: text!("help-job-operation"),
            has_command: operation::Command::has_subcommand,
        },
        Job {
            heading: text!("help-job-exchange"),
            has_command: exchange::Command::has_subcommand,
        },
        Job {
            heading: text!("help-job-history"),
            has_command: history::Command::has_subcommand,
        },
        Job {
            heading: text!("help-job-other"),
            has_command: |name| matches!(name, "about" | "completions"),
        },
    ]
}

/// Declares a job's `Command`: one variant for each of its modules' argument structs.
macro_rules! commands {
    ($($module:ident { $($name:ident),* })*) => {
        #[derive(clap::Subcommand)]
        pub enum Command {
            $($($name($module::$name),)*)*
        }

        impl Command {
            pub fn run(self, console: &crate::Console) -> alarmwart_app::Result<crate::Answer> {
                match self {
                    $($(Self::$name(arguments) => arguments.run(console),)*)*
                }
            }
        }
    };
}
pub(crate) use commands;
