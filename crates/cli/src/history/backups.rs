//! Lists the backups, and goes back to one.

use std::path::{Path, PathBuf};

use alarmwart_app::history::backups::{self, Backup};
use alarmwart_app::{Error, Result, clock};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use clap::Args;
use serde_json::{Value, json};

use crate::console::Console;
use crate::district_file::File;
use crate::{Answer, row};

#[derive(Args)]
pub struct Backups {
    #[command(flatten)]
    file: File,
    #[arg(long, value_name = "BACKUP")]
    go_back_to: Option<PathBuf>,
    #[arg(long, value_name = "FOLDER")]
    second_folder: Option<PathBuf>,
    #[arg(long, conflicts_with = "second_folder")]
    no_second_folder: bool,
    #[arg(long)]
    yes: bool,
}

impl Backups {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let mut notes = Vec::new();
        if let Some(backup) = &self.go_back_to {
            notes = self.go_back(backup, console)?;
        }
        if self.second_folder.is_some() || self.no_second_folder {
            backups::choose_second_folder(&self.file.write()?, self.second_folder.as_deref())?;
        }
        let all = backups::list(&self.file.file);
        console.table(
            all.iter()
                .map(|backup| row![clock::local(backup.at), backup.reason, backup.path]),
        );
        if all.is_empty() {
            console.note(&text!("backups-none"));
        }
        let second_folder = backups::second_folder(&all);
        if let Some(folder) = &second_folder {
            let working = text!("backup-folder-in-use", folder = folder.path);
            console.note(folder.problem.as_ref().unwrap_or(&working));
        }
        let listed: Vec<Value> = all.iter().map(to_json).collect();
        console.done(&json!({ "backups": listed, "second_folder": second_folder, "notes": notes }))
    }

    fn go_back(&self, backup: &Path, console: &Console) -> Result<Vec<Text>> {
        if !console.consents(self.yes, &text!("backup-question")) {
            return Err(Error::refused(text!("console-nothing-done")));
        }
        let notes = backups::go_back(&self.file.file, backup)?;
        console.line(&text!("backup-restored"));
        for note in &notes {
            console.note(note);
        }
        Ok(notes)
    }
}

/// Unlike the struct's own JSON, this can hold a path that is not Unicode.
fn to_json(backup: &Backup) -> Value {
    json!({
        "path": backup.path.to_string_lossy(),
        "reason": backup.reason,
        "at": backup.at,
        "in_second_folder": backup.in_second_folder,
    })
}
