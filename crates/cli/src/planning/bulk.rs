//! One step for many records.

use alarmwart_app::planning::bulk::{self, BulkEdit};
use alarmwart_app::{Error, OpenDistrict, Result, clock};
use alarmwart_core::plan::{RecordKey, RecordKind, Triggering};
use alarmwart_core::text;
use alarmwart_core::types::{Day, Issi, Name};
use clap::Args;

use crate::Answer;
use crate::console::Console;
use crate::district_file::File;
use crate::help::parsed;

#[derive(Args)]
pub struct Assign {
    #[command(flatten)]
    file: File,
    #[arg(value_name = "KIND", value_parser = parsed::<RecordKind>)]
    holder_kind: RecordKind,
    #[arg(required_unless_present = "all_of_kind")]
    keys: Vec<String>,
    #[arg(long = "all", conflicts_with = "keys")]
    all_of_kind: bool,
    #[command(flatten)]
    member: Member,
    #[arg(long)]
    dry_run: bool,
}

#[derive(Args)]
#[group(required = true, multiple = false)]
struct Member {
    #[arg(long = "add", value_name = "KEY")]
    member_to_add: Option<String>,
    #[arg(long = "remove", value_name = "KEY")]
    member_to_remove: Option<String>,
}

impl Assign {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let member_kind = match self.holder_kind {
            RecordKind::Siren => RecordKind::Area,
            RecordKind::Pager => RecordKind::Profile,
            RecordKind::Whitelist => RecordKind::Sender,
            _ => return Err(Error::bad_input(text!("bulk-not-assignable"))),
        };
        let district = self.file.write_unless(self.dry_run)?;
        let mut holders = Vec::new();
        if self.all_of_kind {
            let plan = district.plan()?;
            holders.extend(plan.records_of(self.holder_kind).map(|record| record.key()));
        }
        for key in &self.keys {
            holders.push(RecordKey::parse(self.holder_kind, key)?);
        }
        let wanted = self.member.member_to_add.is_some();
        let member = self.member.member_to_add.or(self.member.member_to_remove);
        let edit = BulkEdit::Assign {
            holders,
            member: RecordKey::parse(member_kind, &member.unwrap_or_default())?,
            wanted,
        };
        make(console, &district, &edit, self.dry_run)
    }
}

#[derive(Args)]
pub struct SwapIssi {
    #[command(flatten)]
    file: File,
    #[arg(value_name = "OLD", value_parser = parsed::<Issi>)]
    old_issi: Issi,
    #[arg(value_name = "NEW", value_parser = parsed::<Issi>)]
    new_issi: Issi,
    #[arg(long)]
    dry_run: bool,
}

impl SwapIssi {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let edit = BulkEdit::SwapIssi {
            old: self.old_issi,
            new: self.new_issi,
        };
        let district = self.file.write_unless(self.dry_run)?;
        make(console, &district, &edit, self.dry_run)
    }
}

#[derive(Args)]
pub struct Duplicate {
    #[command(flatten)]
    file: File,
    #[arg(value_name = "KIND", value_parser = parsed::<RecordKind>)]
    original_kind: RecordKind,
    #[arg(value_name = "KEY")]
    original_key: String,
    #[arg(value_name = "NEW", value_parser = parsed::<Name>)]
    name_of_copy: Name,
}

impl Duplicate {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let edit = BulkEdit::Duplicate {
            original: RecordKey::parse(self.original_kind, &self.original_key)?,
            name: self.name_of_copy,
        };
        let effect = bulk::apply(&self.file.write()?, &edit)?;
        console.line(&text!("console-saved"));
        console.done(&effect)
    }
}

#[derive(Args)]
pub struct Convert {
    #[command(flatten)]
    file: File,
    #[arg(value_name = "SIREN", required = true, value_parser = parsed::<Name>)]
    converted: Vec<Name>,
    #[arg(long = "to", value_name = "parallel|digital", default_value = "digital", value_parser = parsed::<Triggering>)]
    converted_to: Triggering,
    #[arg(long = "on", value_name = "DATE", value_parser = parsed::<Day>)]
    converted_on: Option<Day>,
    #[arg(long)]
    dry_run: bool,
}

impl Convert {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let edit = BulkEdit::Convert {
            sirens: self.converted,
            to: self.converted_to,
            on: self.converted_on.unwrap_or_else(clock::today),
        };
        let district = self.file.write_unless(self.dry_run)?;
        make(console, &district, &edit, self.dry_run)
    }
}

fn make(
    console: &Console,
    district: &OpenDistrict,
    edit: &BulkEdit,
    dry_run: bool,
) -> Result<Answer> {
    let effect = if dry_run {
        bulk::preview(district, edit)?
    } else {
        bulk::apply(district, edit)?
    };
    for warning in &effect.warnings {
        console.note(warning);
    }
    let (sirens, pagers) = (effect.devices.sirens, effect.devices.pagers);
    console.line(&text!("bulk-records", count = effect.records));
    console.line(&text!("console-impact", sirens, pagers));
    if dry_run {
        console.line(&text!("console-nothing-done"));
    } else if effect.records > 0 {
        console.line(&text!("console-saved"));
    }
    console.done(&effect)
}
