//! The history of the plan, and taking edits back.

use alarmwart_app::history::{self, Action, Change, ChangeState};
use alarmwart_app::{Result, clock};
use alarmwart_core::text;
use alarmwart_core::text::{Argument, ToArgument};
use clap::Args;
use serde_json::json;

use crate::console::Console;
use crate::district_file::File;
use crate::help::number;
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
    let label = match change.action {
        Action::Undo => text!("history-undone", label = change.label),
        Action::Redo => text!("history-redone", label = change.label),
        _ => change.label.clone(),
    };
    let mut cells = row![change.id, clock::local(change.at), change.who, label];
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
        let district = self.file.write()?;
        if let Some(entry) = history::last_entry(&district)? {
            console.note(&text!("undo-not-the-entry", kind = entry.kind));
        }
        let change = history::undo(&district)?;
        console.line(&text!("history-undone", label = change.label));
        console.line(&text!(
            "undo-author",
            who = change.who,
            when = clock::local(change.at)
        ));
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
