//! Writes and merges packages.

use std::path::PathBuf;

use alarmwart_app::exchange::handover::{self, Delivery, MergeSummary, Packing, Progress};
use alarmwart_app::history::ChangedRecord;
use alarmwart_app::{Error, OpenDistrict, Result, files};
use alarmwart_core::merge::{ConflictKind, Decisions, Side};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use clap::Args;
use serde_json::json;

use crate::console::Console;
use crate::district_file::File;
use crate::help::{language, parsed};
use crate::{Answer, passwords, row};

#[derive(Args)]
pub struct Password {
    #[arg(long)]
    pub password_file: Option<PathBuf>,
}

impl Password {
    /// A protected district's package needs one, unless the user has `waived` that.
    pub fn for_package_of(
        &self,
        district: &OpenDistrict,
        waived: bool,
        console: &Console,
    ) -> Result<Option<String>> {
        let file = self.password_file.as_deref();
        if file.is_none() && (waived || !district.status()?.is_protected) {
            return Ok(None);
        }
        match passwords::get_new(file, &text!("password-for-package"), console)? {
            None => Err(Error::bad_input(text!("package-wants-password"))),
            password => Ok(password),
        }
    }

    pub fn read(&self) -> Result<Option<String>> {
        self.password_file
            .as_deref()
            .map(passwords::read)
            .transpose()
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
    #[arg(long = "with-column", value_name = "HEADING", value_parser = parsed::<Name>)]
    with_columns: Vec<Name>,
    #[arg(long, conflicts_with = "with_columns")]
    without_columns: bool,
    #[arg(long, conflicts_with = "password_file")]
    no_password: bool,
    #[command(flatten)]
    password: Password,
}

impl Pack {
    pub fn run(self, console: &Console) -> Result<Answer> {
        if let Some(password_file) = &self.password.password_file {
            files::check_apart(&self.output, password_file)?;
        }
        let district = self.file.read()?;
        let password = self
            .password
            .for_package_of(&district, self.no_password, console)?;
        let is_chosen = self.without_columns || !self.with_columns.is_empty();
        let packing = Packing {
            sirens: self.only,
            with_holders: self.with_holders,
            password,
            kept_columns: is_chosen.then(|| self.with_columns.into_iter().collect()),
            without_attachments: self.without_attachments,
        };
        let columns = handover::packed_columns(&district, &packing)?;
        handover::pack_watched(&district, &packing, &self.output, &console.job(describe))?;
        console.line(&text!("ui-written", path = self.output));
        for column in &columns {
            let heading = &column.heading;
            // Whoever has chosen the columns needs no advice on how to.
            console.note(&match (column.goes_along, is_chosen) {
                (true, true) => text!("package-column-chosen", heading),
                (false, true) => text!("package-column-not-chosen", heading),
                (true, false) => text!("package-column-carried", heading),
                (false, false) => text!("package-column-left-out", heading),
            });
        }
        let columns = columns.iter();
        let columns = columns
            .map(|column| json!({ "heading": column.heading, "goes_along": column.goes_along }));
        let file = self.output.to_string_lossy();
        console.done(&json!({ "file": file, "kept_columns": Vec::from_iter(columns) }))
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
    #[arg(long, value_name = "FILE")]
    new_password_file: Option<PathBuf>,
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
            let password = self.password_for_copy(console)?;
            delivery.create_protected(&self.file.file, password.as_deref())?;
            console.line(&text!("console-created", path = self.file.file));
            return console.done(&json!({ "created": true, "applied": true, "conflicts": [] }));
        }
        if self.new_password_file.is_some() {
            return Err(Error::bad_input(text!("package-password-only-new")));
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

    /// A copy that is made from an encrypted package is offered a password too.
    fn password_for_copy(&self, console: &Console) -> Result<Option<String>> {
        let file = self.new_password_file.as_deref();
        if file.is_none() && self.password.password_file.is_none() {
            return Ok(None);
        }
        let password = passwords::get_new(file, &text!("password-for-copy"), console)?;
        if password.is_none() {
            console.note(&text!("package-copy-unprotected"));
        }
        Ok(password)
    }
}

#[derive(Args)]
pub struct Forget {
    #[command(flatten)]
    file: File,
    #[arg(long)]
    yes: bool,
}

impl Forget {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let path = &self.file.file;
        passwords::unlock(path)?;
        let warnings = handover::forget_warnings(path)?;
        warnings.iter().for_each(|warning| console.note(warning));
        console.insist(self.yes, &text!("forget-question", path))?;
        let handover::Forgotten { notes, failures } = handover::forget(path)?;
        if failures.is_empty() {
            console.line(&text!("forget-done"));
        }
        notes
            .iter()
            .chain(&failures)
            .for_each(|note| console.note(note));
        console.json(&json!({ "warnings": warnings, "notes": notes, "failures": failures }));
        Ok(failures.is_empty().into())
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
