//! Writes and merges packages.

use std::path::PathBuf;

use alarmwart_app::exchange::handover::{self, Delivery, MergeSummary, Packing, Progress};
use alarmwart_app::history::ChangedRecord;
use alarmwart_app::{Error, Result, files};
use alarmwart_core::merge::{ConflictKind, Decisions, Side};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use clap::Args;
use serde_json::json;

use crate::console::Console;
use crate::district_file::File;
use crate::help::{language, parsed};
use crate::{Answer, row};

#[derive(Args)]
pub struct Password {
    #[arg(long)]
    pub password_file: Option<PathBuf>,
}

impl Password {
    pub fn read(&self) -> Result<Option<String>> {
        let Some(path) = &self.password_file else {
            return Ok(None);
        };
        match files::read_text(path, files::MIB)?.lines().next() {
            None | Some("") => Err(Error::bad_input(text!("package-empty-password", path))),
            Some(first_line) => Ok(Some(first_line.to_owned())),
        }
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
    #[arg(long, visible_alias = "without-photos")]
    without_attachments: bool,
    #[command(flatten)]
    password: Password,
}

impl Pack {
    pub fn run(self, console: &Console) -> Result<Answer> {
        if let Some(password_file) = &self.password.password_file {
            files::check_apart(&self.output, password_file)?;
        }
        let packing = Packing {
            sirens: self.only,
            with_holders: self.with_holders,
            password: self.password.read()?,
            without_attachments: self.without_attachments,
        };
        let district = self.file.read()?;
        handover::pack_watched(&district, &packing, &self.output, &console.job(describe))?;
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
    #[arg(long, value_name = "ID=NEW", value_parser = renumbering)]
    renumber: Vec<(Name, Name)>,
    #[arg(long)]
    dry_run: bool,
}

fn renumbering(typed: &str) -> Result<(Name, Name), String> {
    let Some((id, new_id)) = typed.split_once('=') else {
        return Err(text!("help-needs-equals").render(language()));
    };
    Ok((parsed(id)?, parsed(new_id)?))
}

impl Merge {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let delivery = Delivery::read(&self.package, self.password.read()?.as_deref())?
            .watched_by(console.job(describe));
        if !self.dry_run && !self.file.file.exists() {
            delivery.create(&self.file.file)?;
            console.line(&text!("console-created", path = self.file.file));
            return console.done(&json!({ "created": true, "applied": true, "conflicts": [] }));
        }
        let district = if self.dry_run {
            delivery.check_attachments()?;
            self.file.read()?
        } else {
            self.file.write()?
        };
        let decisions = Decisions {
            new_ids: self.renumber.into_iter().collect(),
            ..Decisions::preferring(self.prefer)
        };
        let summary = delivery.merge(&district, &decisions, self.dry_run)?;
        show(&summary, console);
        Ok((summary.open_conflicts == 0).into())
    }
}

fn describe(progress: Progress) -> (Text, usize, usize) {
    (text!("attachments-title"), progress.done, progress.total)
}

fn show(summary: &MergeSummary, console: &Console) {
    console.table(summary.changes.iter().map(|change| {
        let record = &change.record;
        row![record.kind(), record.to_string(), what_happens(change)]
    }));
    console.line(&text!(
        "merge-summary",
        added = summary.tally.added,
        changed = summary.tally.changed,
        deleted = summary.tally.deleted,
        records = summary.records
    ));
    if summary.attachments > 0 {
        console.line(&text!("merge-attachments", count = summary.attachments));
    }
    for described in &summary.conflicts {
        console.note(&described.message);
        if let Some(side) = described.conflict.decision {
            console.note(&text!("merge-decided", side = side.code()));
        }
    }
    if summary.open_conflicts > 0 {
        console.note(&text!("merge-undecided", count = summary.open_conflicts));
        let mut conflicts = summary.conflicts.iter();
        if conflicts.any(|found| matches!(found.conflict.kind, ConflictKind::Namesakes { .. })) {
            console.note(&text!("merge-renumber-advice"));
        }
    } else if !summary.applied {
        console.line(&text!("console-nothing-done"));
    }
    console.json(summary);
}

fn what_happens(change: &ChangedRecord) -> Text {
    if change.added {
        return text!("ui-added");
    }
    if change.deleted {
        return text!("ui-removed");
    }
    let fields = change.fields.iter();
    let items: Vec<String> = fields
        .map(|field| format!("{}: {} → {}", field.field, field.before, field.after))
        .collect();
    text!("export-list", items)
}
