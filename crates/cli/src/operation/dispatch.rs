//! Compares the dispatch centre's list with the plan.

use std::path::PathBuf;

use alarmwart_app::Result;
use alarmwart_app::exchange::tables::TableKind;
use alarmwart_app::operation::dispatch;
use alarmwart_core::text;
use alarmwart_core::types::Gssi;
use clap::Args;

use super::list_flags::ListFlags;
use crate::console::{Console, optional};
use crate::district_file::File;
use crate::help::parsed;
use crate::{Answer, row};

#[derive(Args)]
pub struct CompareDispatch {
    #[command(flatten)]
    file: File,
    table: PathBuf,
    #[arg(long, value_parser = parsed::<Gssi>)]
    gssi: Option<Gssi>,
    #[command(flatten)]
    list: ListFlags,
}

impl CompareDispatch {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let (district, corrections) = (self.file.read()?, self.list.corrections());
        self.list
            .show_columns(&district, &self.table, TableKind::Addresses, console)?;
        let comparison =
            dispatch::compare_corrected(&district, &self.table, self.gssi, &corrections)?;
        for note in &comparison.notes {
            console.note(note);
        }
        console.line(&text!("dispatch-matching", count = comparison.matching));
        for (heading, differences) in [
            (text!("dispatch-missing"), &comparison.missing),
            (text!("dispatch-unknown"), &comparison.unknown),
            (text!("dispatch-different"), &comparison.different),
        ] {
            if !differences.is_empty() {
                console.line(&heading);
            }
            console.table(
                differences
                    .iter()
                    .map(|found| row![found.gssi, found.sub, optional(&found.name), found.details]),
            );
        }
        console.json(&comparison);
        Ok(comparison.agrees().into())
    }
}
