//! The command line of Alarmwart. It parses, calls `alarmwart_app` and prints.

mod commissioning;
mod exchange;
mod history;
mod operation;
mod pagers;
mod planning;
mod review;

mod command;
mod console;
mod district_file;
mod harmless;
mod help;
mod passwords;

use std::panic::{self, AssertUnwindSafe};
use std::process::ExitCode;

use alarmwart_app::history::backups;
use alarmwart_app::{ErrorKind, logging};
use alarmwart_core::text;
use clap::FromArgMatches;

use crate::command::Cli;
use crate::console::Console;

const YES: u8 = 0;
const NO: u8 = 1;
const BAD_INPUT: u8 = 2;
const DEVICE_FAILED: u8 = 3;
/// What every Rust program exits with after a panic.
const CRASHED: u8 = 101;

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
    let parsed = help::command(language)
        .try_get_matches()
        .and_then(|matches| Cli::from_arg_matches(&matches));
    let console = Console::new(language, parsed.as_ref().is_ok_and(|cli| cli.json));
    let exit_code = match parsed {
        Ok(cli) => run(cli, &console),
        Err(usage) => {
            console.usage(&usage);
            if usage.use_stderr() { BAD_INPUT } else { YES }
        }
    };
    // A result that did not arrive must not pass for a yes or a no.
    if console.has_lost_output() {
        return exit_code.max(BAD_INPUT).into();
    }
    exit_code.into()
}

fn run(cli: Cli, console: &Console) -> u8 {
    // Rust's own report of a panic is for developers. It goes to the log instead.
    panic::set_hook(Box::new(|_| {}));
    logging::start();
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| cli.command.run(console)));
    if let Some(failure) = backups::failure() {
        console.note(&failure);
    }
    match outcome {
        Ok(Ok(Answer::Yes)) => YES,
        Ok(Ok(Answer::No)) => NO,
        Ok(Err(error)) => {
            console.error(&error);
            match error.kind {
                ErrorKind::Refused => NO,
                ErrorKind::BadInput => BAD_INPUT,
                ErrorKind::Device => DEVICE_FAILED,
            }
        }
        Err(_) => {
            console.note(&text!("console-crashed", folder = logging::folder()));
            CRASHED
        }
    }
}
