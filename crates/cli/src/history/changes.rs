//! The history of the plan, and taking edits back.

use alarmwart_app::history::{self, Change, ChangeState};
use alarmwart_app::{Error, Result, clock};
use alarmwart_core::text;
use alarmwart_core::text::{Argument, ToArgument};
use alarmwart_core::types::Note;
use clap::Args;
use serde_json::json;

use crate::console::Console;
use crate::district_file::File;
use crate::help::{number, parsed};
use crate::{Answer, row};

#[derive(Args)]
pub struct History {
    #[command(flatten)]
    file: File,
    #[arg(long, value_name = "N", value_parser = number::<u32>)]
    limit: Option<u32>,
}

impl History {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let changes = history::list(&self.file.read()?, None, 0, self.limit.unwrap_or(u32::MAX))?;
        console.table(changes.iter().map(describe));
        console.done(&json!({ "changes": changes }))
    }
}

fn describe(change: &Change) -> Vec<Argument> {
    let mut cells = row![change.id, clock::local(change.at), change.who, change.label];
    if let Some(state @ (ChangeState::Undone | ChangeState::Discarded)) = change.standing {
        cells.push(state.to_argument());
    }
    cells
}

#[derive(Args)]
pub struct Undo {
    #[command(flatten)]
    file: File,
}

impl Undo {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let change = history::undo(&self.file.write()?)?;
        console.line(&text!("history-undone", label = change.label));
        console.done(&change)
    }
}

#[derive(Args)]
pub struct Redo {
    #[command(flatten)]
    file: File,
}

impl Redo {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let change = history::redo(&self.file.write()?)?;
        console.line(&text!("history-redone", label = change.label));
        console.done(&change)
    }
}

#[derive(Args)]
pub struct EraseHolder {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Note>)]
    holder: Note,
    #[arg(long)]
    yes: bool,
}

impl EraseHolder {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.write()?;
        if !console.consents(self.yes, &text!("erase-question", holder = self.holder)) {
            return Err(Error::refused(text!("console-nothing-done")));
        }
        let count = history::erase_holder(&district, &self.holder)?;
        console.line(&text!("history-erased"));
        console.done(&json!({ "erased": count }))
    }
}
