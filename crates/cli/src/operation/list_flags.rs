//! The options that correct how another system's list is read.

use std::path::Path;

use alarmwart_app::exchange::tables::{Column, TableKind};
use alarmwart_app::operation::{Corrections, list_layout};
use alarmwart_app::{OpenDistrict, Result};
use clap::Args;

use crate::console::Console;
use crate::exchange::tables::{mapping, show_layout};

#[derive(Args)]
pub struct ListFlags {
    #[arg(long)]
    sheet: Option<String>,
    #[arg(long, value_name = "N=COLUMN", value_parser = mapping)]
    column: Vec<(usize, Column)>,
}

impl ListFlags {
    pub fn corrections(&self) -> Corrections {
        Corrections {
            sheet: self.sheet.clone(),
            columns: self.column.clone(),
        }
    }

    /// Shows what each column is taken for, as an import does.
    pub fn show_columns(
        &self,
        district: &OpenDistrict,
        path: &Path,
        kind: TableKind,
        console: &Console,
    ) -> Result<()> {
        let layout = list_layout(district, path, kind, &self.corrections())?;
        show_layout(console, &layout);
        Ok(())
    }
}
