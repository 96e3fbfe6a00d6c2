//! Sets, changes and removes a district's password.

use std::path::PathBuf;

use alarmwart_app::history::protection;
use alarmwart_app::{Error, Result};
use alarmwart_core::text;
use clap::Args;
use serde_json::json;

use crate::console::Console;
use crate::district_file::File;
use crate::{Answer, passwords};

#[derive(Args)]
pub struct Protect {
    #[command(flatten)]
    file: File,
    #[arg(long, value_name = "FILE")]
    new_password_file: Option<PathBuf>,
    #[arg(long = "remove", conflicts_with = "new_password_file")]
    remove_password: bool,
}

impl Protect {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.write()?;
        let has_none_to_remove = self.remove_password && !district.status()?.is_protected;
        let mut warnings = protection::warnings(&district)?;
        if has_none_to_remove {
            warnings.clear();
        }
        warnings.iter().for_each(|warning| console.note(warning));
        // A script is not asked, since the backups stay usable.
        if !warnings.is_empty() && console.ask(&text!("protect-anyway")) == Some(false) {
            return Err(Error::refused(text!("console-nothing-done")));
        }
        passwords::unlock_backups(&district)?;
        let password = if self.remove_password {
            None
        } else {
            console.note(&text!("protect-no-recovery"));
            Some(self.new_password(console)?)
        };
        let notes = protection::protect(&district, password.as_deref())?;
        console.line(&if has_none_to_remove {
            text!("protect-none-to-remove")
        } else if self.remove_password {
            text!("protect-removed")
        } else {
            text!("protect-done")
        });
        notes.iter().for_each(|note| console.note(note));
        console
            .done(&json!({ "protected": password.is_some(), "warnings": warnings, "notes": notes }))
    }

    fn new_password(&self, console: &Console) -> Result<String> {
        let file = self.new_password_file.as_deref();
        let password = passwords::get_new(file, &text!("password-new"), console)?;
        password.ok_or_else(|| Error::bad_input(text!("protect-needs-password")))
    }
}
