//! Writes and merges packages.

use std::path::PathBuf;

use alarmwart_app::exchange::handover::{self, Delivery, Packing};
use alarmwart_app::{Error, Result, files};
use alarmwart_core::merge::{Decisions, Side};
use alarmwart_core::text;
use alarmwart_core::types::Name;
use clap::Args;
use serde_json::json;

use crate::console::Console;
use crate::district_file::File;
use crate::help::parsed;
use crate::{Answer, row};

#[derive(Args)]
struct Password {
    #[arg(long)]
    password_file: Option<PathBuf>,
}

impl Password {
    fn read(&self) -> Result<Option<String>> {
        let Some(path) = &self.password_file else {
            return Ok(None);
        };
        let first_line = files::read_text(path, files::MIB)?
            .lines()
            .next()
            .filter(|line| !line.is_empty())
            .map(str::to_owned);
        first_line
            .map(Some)
            .ok_or_else(|| Error::bad_input(text!("package-empty-password", path)))
    }
}

#[derive(Args)]
pub struct Pack {
    #[command(flatten)]
    file: File,
    #[arg(short, long)]
    output: PathBuf,
    #[arg(long = "siren", value_name = "ID", value_parser = parsed::<Name>)]
    only: Vec<Name>,
    #[arg(long, conflicts_with = "only")]
    with_holders: bool,
    #[command(flatten)]
    password: Password,
}

impl Pack {
    pub fn run(self, console: &Console) -> Result<Answer> {
        if let Some(password_file) = &self.password.password_file {
            files::check_apart(&self.output, password_file)?;
        }
        handover::pack(
            &self.file.read()?,
            &Packing {
                sirens: self.only,
                with_holders: self.with_holders,
                password: self.password.read()?,
            },
            &self.output,
        )?;
        console.line(&text!("ui-written", path = self.output));
        console.done(&json!({ "file": self.output.to_string_lossy() }))
    }
}

#[derive(Args)]
pub struct Merge {
    #[command(flatten)]
    file: File,
    package: PathBuf,
    #[command(flatten)]
    password: Password,
    #[arg(long, value_name = "mine|theirs", value_parser = parsed::<Side>)]
    prefer: Option<Side>,
    #[arg(long)]
    dry_run: bool,
}

impl Merge {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let delivery = Delivery::read(&self.package, self.password.read()?.as_deref())?;
        if !self.dry_run && !self.file.file.exists() {
            delivery.create(&self.file.file)?;
            console.line(&text!("console-created", path = self.file.file));
            return console.done(&json!({ "created": true, "applied": true, "conflicts": [] }));
        }
        let district = if self.dry_run {
            self.file.read()
        } else {
            self.file.write()
        }?;
        let summary =
            delivery.merge(&district, &Decisions::preferring(self.prefer), self.dry_run)?;
        console.table(summary.changes.iter().map(|change| {
            let fields: Vec<String> = change
                .fields
                .iter()
                .map(|field| format!("{}: {} → {}", field.field, field.before, field.after))
                .collect();
            let what = if change.added {
                text!("ui-added")
            } else if change.deleted {
                text!("ui-removed")
            } else {
                text!("export-list", items = fields)
            };
            row![change.record.kind(), change.record.to_string(), what]
        }));
        console.line(&text!(
            "merge-summary",
            added = summary.tally.added,
            changed = summary.tally.changed,
            deleted = summary.tally.deleted,
            records = summary.records
        ));
        summary
            .conflicts
            .iter()
            .for_each(|conflict| console.note(&conflict.message));
        if summary.open_conflicts > 0 {
            console.note(&text!("merge-undecided", count = summary.open_conflicts));
        } else if !summary.applied {
            console.line(&text!("console-nothing-done"));
        }
        console.json(&summary);
        Ok((summary.open_conflicts == 0).into())
    }
}
