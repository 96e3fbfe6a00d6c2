//! Who would hear the warning.

use std::path::PathBuf;

use alarmwart_app::Result;
use alarmwart_app::review::coverage::{self, Estimate, Part, Scenario};
use alarmwart_core::coverage::Basis;
use alarmwart_core::plan::Decibels;
use alarmwart_core::text;
use alarmwart_core::text::ToArgument;
use clap::Args;
use serde_json::json;

use crate::Answer;
use crate::console::Console;
use crate::district_file::File;
use crate::help::parsed;

#[derive(Args)]
pub struct Coverage {
    #[command(flatten)]
    file: File,
    #[arg(long = "basis", value_name = "all|ready", value_parser = parsed::<Basis>)]
    coverage_basis: Option<Basis>,
    #[arg(long = "level", value_name = "DB", value_parser = parsed::<Decibels>)]
    needed_level: Option<Decibels>,
    #[arg(long = "table", value_name = "TABLE", value_parser = parsed::<Part>)]
    coverage_table: Option<Part>,
    #[arg(short = 'o', long = "output", value_name = "OUT")]
    coverage_output: Option<PathBuf>,
}

impl Coverage {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let scenario = Scenario::Basis(self.coverage_basis.unwrap_or_default());
        let estimate = coverage::estimate(&self.file.read()?, scenario, self.needed_level)?;
        let part = self.coverage_table.unwrap_or_default();
        if let Some(path) = &self.coverage_output {
            estimate.save(part, console.language, path)?;
            console.line(&text!("ui-written", path));
            return console.done(&json!({ "file": path.to_string_lossy() }));
        }
        let table = estimate.table(part);
        if self.coverage_table.is_some() {
            console.json_from(|| {
                let mut all = json!(estimate);
                all["table"] = json!(table);
                all
            });
        }
        if !table.rows.is_empty() {
            let headings = table.headings.iter().map(ToArgument::to_argument).collect();
            console.table([headings].into_iter().chain(table.rows));
        }
        show_remarks(console, &estimate);
        console.done(&estimate)
    }
}

fn show_remarks(console: &Console, estimate: &Estimate) {
    for line in estimate.headline().iter().chain(&estimate.notes) {
        console.line(line);
    }
    if !estimate.without_range.is_empty() {
        let sirens = &estimate.without_range;
        console.line(&text!("coverage-without-range-are", sirens));
    }
    if !estimate.has_population {
        console.line(&text!("coverage-how-to-import"));
    }
    for line in [&estimate.limits].into_iter().chain(&estimate.credits) {
        console.line(line);
    }
}
