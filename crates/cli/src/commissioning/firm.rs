//! The installer's firm and logo.

use std::path::PathBuf;

use alarmwart_app::settings::Settings;
use alarmwart_app::{Result, firm};
use alarmwart_core::text;
use alarmwart_core::types::Note;
use clap::Args;
use serde_json::json;

use crate::console::{Console, optional};
use crate::{Answer, row};

#[derive(Args)]
pub struct Firm {
    #[arg(value_name = "LINE")]
    firm_lines: Vec<String>,
    #[arg(long, value_name = "FILE")]
    logo: Option<PathBuf>,
    #[arg(long = "remove", conflicts_with_all = ["firm_lines", "logo"])]
    remove_firm: bool,
}

impl Firm {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let lines = (!self.firm_lines.is_empty()).then(|| self.firm_lines.join("\n"));
        let words: Option<Note> = lines.map(|lines| lines.parse()).transpose()?;
        if self.logo.is_some() || self.remove_firm {
            firm::set_logo(self.logo.as_deref())?;
        }
        let settings = if words.is_some() || self.remove_firm {
            Settings::update(|settings| settings.firm = words)?
        } else {
            Settings::load()
        };
        let has_logo = firm::logo_url().is_some();
        let in_one_line = settings.firm.as_ref().map(|it| it.replace('\n', ", "));
        console.table([
            row![text!("firm-label"), optional(&in_one_line)],
            row![text!("firm-logo"), has_logo],
        ]);
        console.done(&json!({ "firm": settings.firm, "has_logo": has_logo }))
    }
}
