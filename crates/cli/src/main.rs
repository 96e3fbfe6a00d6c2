//! The command line of Alarmwart. It parses, calls `alarmwart_app` and prints.

mod commissioning;
mod exchange;
mod history;
mod pagers;
mod planning;
mod review;

mod command;
mod console;
mod district_file;
mod help;

use std::process::ExitCode;

use alarmwart_app::ErrorKind;
use clap::FromArgMatches;

use crate::command::Cli;
use crate::console::Console;

/// What a command that ran to its end has to say. Errors have their own exit codes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Answer {
    Yes,
    No,
}

impl From<bool> for Answer {
    fn from(yes: bool) -> Self {
        if yes { Self::Yes } else { Self::No }
    }
}

/// A large district is very many small allocations.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let language = help::language();
    let cli = Cli::from_arg_matches(&help::command(language).get_matches())
        .unwrap_or_else(|error| error.exit());
    let console = Console::new(language, cli.json);
    alarmwart_app::logging::start();
    match cli.command.run(&console) {
        Ok(Answer::Yes) => ExitCode::SUCCESS,
        Ok(Answer::No) => ExitCode::from(1),
        Err(error) => {
            console.error(&error);
            ExitCode::from(match error.kind {
                ErrorKind::Refused => 1,
                ErrorKind::BadInput => 2,
                ErrorKind::Device => 3,
            })
        }
    }
}
