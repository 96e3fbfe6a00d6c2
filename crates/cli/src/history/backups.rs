//! Lists the backups, and goes back to one.

use std::path::PathBuf;

use alarmwart_app::history::backups;
use alarmwart_app::{Error, Result, clock};
use alarmwart_core::text;
use clap::Args;
use serde_json::json;

use crate::console::Console;
use crate::district_file::File;
use crate::{Answer, row};

#[derive(Args)]
pub struct Backups {
    #[command(flatten)]
    file: File,
    #[arg(long, value_name = "BACKUP")]
    go_back_to: Option<PathBuf>,
    #[arg(long)]
    yes: bool,
}

impl Backups {
    pub fn run(self, console: &Console) -> Result<Answer> {
        if let Some(backup) = &self.go_back_to {
            let district = self.file.write()?;
            if !console.consents(self.yes, &text!("backup-question")) {
                return Err(Error::refused(text!("console-nothing-done")));
            }
            backups::restore(&district, backup)?;
            console.line(&text!("backup-restored"));
        }
        let all = backups::list(&self.file.file);
        console.table(
            all.iter()
                .map(|backup| row![clock::local(backup.at), backup.reason, backup.path]),
        );
        console.done(&json!({ "backups": all.iter().map(|backup| json!({ "path": backup.path.to_string_lossy(), "reason": backup.reason, "at": backup.at })).collect::<Vec<_>>() }))
    }
}
