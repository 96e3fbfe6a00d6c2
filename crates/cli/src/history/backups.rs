//! Lists the backups, and goes back to one.

use std::path::{Path, PathBuf};

use alarmwart_app::history::backups::{self, Backup, GoingBack};
use alarmwart_app::history::protection;
use alarmwart_app::{Result, clock};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Note;
use clap::Args;
use serde_json::{Value, json};

use crate::console::Console;
use crate::district_file::File;
use crate::help::parsed;
use crate::{Answer, passwords, row};

#[derive(Args)]
pub struct Backups {
    #[command(flatten)]
    file: File,
    #[arg(long, value_name = "BACKUP", group = "step")]
    go_back_to: Option<PathBuf>,
    #[arg(long, group = "step")]
    salvage: bool,
    #[arg(long, requires = "step")]
    dry_run: bool,
    #[arg(long, value_name = "REASON", value_parser = parsed::<Note>, group = "step")]
    settle_losses: Option<Note>,
    #[arg(long, value_name = "FOLDER")]
    second_folder: Option<PathBuf>,
    #[arg(long, conflicts_with = "second_folder")]
    no_second_folder: bool,
    #[arg(long, value_name = "FOLDER")]
    write_off_folder: Option<PathBuf>,
    #[arg(long)]
    yes: bool,
}

impl Backups {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let mut notes = Vec::new();
        passwords::unlock(&self.file.file)?;
        protection::check_unlocked(&self.file.file)?;
        if let Some(backup) = &self.go_back_to {
            passwords::unlock(backup)?;
            if self.dry_run {
                return console.done(&self.preview(backup, console)?);
            }
            notes = self.go_back(backup, console)?;
        }
        if self.salvage {
            if self.dry_run {
                return console.done(&self.preview_salvage(console)?);
            }
            notes = self.salvage(console)?;
        }
        if let Some(reason) = &self.settle_losses {
            let sirens = backups::sirens_in_doubt(&self.file.read()?)?;
            sirens.check_settling(reason)?;
            sirens.effects.iter().for_each(|note| console.note(note));
            if self.dry_run {
                return console.done(&sirens);
            }
            console.insist(self.yes, &text!("salvage-settle-question"))?;
            let count = backups::settle_losses(&self.file.write()?, reason)?;
            notes = sirens.effects;
            console.line(&text!("salvage-settled", count));
        }
        if self.second_folder.is_some() || self.no_second_folder {
            backups::choose_second_folder(&self.file.write()?, self.second_folder.as_deref())?;
        }
        if let Some(folder) = &self.write_off_folder {
            backups::write_off_folder(&self.file.write()?, folder)?;
        }
        let all = backups::list(&self.file.file);
        console.table(
            all.iter()
                .map(|backup| row![clock::local(backup.at), backup.reason, backup.path]),
        );
        if all.is_empty() {
            console.note(&backups::without_backups(&self.file.file));
        }
        let second_folder = backups::second_folder(&all);
        if let Some(folder) = &second_folder {
            let working = text!("backup-folder-in-use", folder = folder.path);
            console.note(folder.problem.as_ref().unwrap_or(&working));
        }
        let former_folders = backups::former_folders(&self.file.file);
        for folder in &former_folders {
            console.note(&folder.state);
        }
        for gap in &protection::gaps(&self.file.file).notes {
            console.note(gap);
        }
        let listed: Vec<Value> = all.iter().map(to_json).collect();
        console.done(&json!({
            "backups": listed,
            "second_folder": second_folder,
            "former_folders": former_folders,
            "notes": notes,
        }))
    }

    fn preview(&self, backup: &Path, console: &Console) -> Result<GoingBack> {
        let preview = backups::preview(&self.file.file, backup)?;
        preview.notes.iter().for_each(|note| console.note(note));
        for step in &preview.steps {
            let when = clock::local(step.at);
            console.note(&text!(
                "backup-would-undo",
                label = step.label,
                who = step.who,
                when
            ));
        }
        if let Some(last) = &preview.undo {
            console.note(&text!("backup-undo-instead", label = last.label));
        }
        Ok(preview)
    }

    fn preview_salvage(&self, console: &Console) -> Result<GoingBack> {
        let preview = backups::preview_salvage(&self.file.file)?;
        preview.notes.iter().for_each(|note| console.note(note));
        Ok(preview)
    }

    fn salvage(&self, console: &Console) -> Result<Vec<Text>> {
        if !self.yes {
            self.preview_salvage(console)?;
            console.insist(false, &text!("salvage-question"))?;
        }
        let notes = backups::salvage(&self.file.file)?;
        console.line(&text!("salvage-done"));
        notes.iter().for_each(|note| console.note(note));
        Ok(notes)
    }

    fn go_back(&self, backup: &Path, console: &Console) -> Result<Vec<Text>> {
        if !self.yes {
            let is_salvage = self.preview(backup, console)?.is_salvage;
            let question = if is_salvage {
                text!("backup-rescue-question")
            } else {
                text!("backup-question")
            };
            console.insist(false, &question)?;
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
