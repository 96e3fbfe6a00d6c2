//! Who in a unit is on which loop.

use std::path::PathBuf;

use alarmwart_app::Result;
use alarmwart_app::pagers::{crosses, loops, workbooks};
use alarmwart_core::planning::LoopEdit;
use alarmwart_core::text;
use alarmwart_core::types::{Address, Name};
use clap::{ArgGroup, Args};
use serde_json::json;

use crate::console::{Console, optional};
use crate::district_file::File;
use crate::help::{number, parsed};
use crate::{Answer, row};

#[derive(Args)]
#[command(group(ArgGroup::new("edit").required(true).multiple(true)))]
pub struct SetLoops {
    #[command(flatten)]
    file: File,
    #[arg(value_name = "PAGER", required = true, value_parser = parsed::<Name>)]
    pager_ids: Vec<Name>,
    #[arg(long = "add", value_name = "GSSI/SUB", group = "edit", value_parser = parsed::<Address>)]
    loops_to_add: Vec<Address>,
    #[arg(long = "remove", value_name = "GSSI/SUB", group = "edit", value_parser = parsed::<Address>)]
    loops_to_remove: Vec<Address>,
    #[arg(long = "profile", value_name = "N", value_parser = number::<usize>)]
    profile_place: Option<usize>,
}

impl SetLoops {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let edit = LoopEdit {
            add: self.loops_to_add.into_iter().collect(),
            remove: self.loops_to_remove.into_iter().collect(),
            profile: self.profile_place,
        };
        let outcome = crosses::set_loops(&self.file.write()?, &self.pager_ids, &edit)?;
        console.line(&text!("loops-set", count = outcome.pagers.len()));
        console.lines(&outcome.notes, Clone::clone);
        console.done(&outcome)
    }
}

#[derive(Args)]
pub struct UnitWorkbooks {
    #[command(flatten)]
    file: File,
    #[arg(short = 'o', long = "output", value_name = "FOLDER")]
    workbook_folder: PathBuf,
    #[arg(long = "unit", value_name = "UNIT", value_parser = parsed::<Name>)]
    only_unit: Option<Name>,
}

impl UnitWorkbooks {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let (only, folder) = (self.only_unit.as_ref(), &self.workbook_folder);
        let files = workbooks::write(&self.file.read()?, only, folder, console.language)?;
        console.line(&text!("workbooks-written", count = files.len(), folder));
        console.done(&json!({ "files": files }))
    }
}

#[derive(Args)]
pub struct NameLoops {
    #[command(flatten)]
    file: File,
    #[arg(long = "unit", value_name = "UNIT", value_parser = parsed::<Name>)]
    only_unit: Option<Name>,
    #[arg(long)]
    dry_run: bool,
}

impl NameLoops {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.write_unless(self.dry_run)?;
        let naming = loops::propose_names(&district, self.only_unit.as_ref())?;
        let names = naming.names.iter();
        console.table(names.map(|new| row![new.address, optional(&new.source), '→', new.name]));
        for unit in &naming.units {
            if let Some(problem) = &unit.problem {
                console.line(&text!("naming-waits", unit = unit.unit, problem));
            }
            if !unit.shared_with.is_empty() {
                let problem = text!("naming-shared-place", units = unit.shared_with);
                console.line(&text!("naming-waits", unit = unit.unit, problem));
            }
        }
        if !naming.without_unit.is_empty() {
            console.line(&text!(
                "naming-without-unit",
                count = naming.without_unit.len()
            ));
            console.table(naming.without_unit.iter().map(|address| row![address]));
        }
        if self.dry_run {
            console.line(&text!("console-nothing-done"));
        } else {
            loops::apply_names(&district, &naming.names)?;
            console.line(&text!("naming-done", count = naming.names.len()));
        }
        console.done(&naming)
    }
}
