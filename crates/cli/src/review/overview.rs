//! How ready a district is, and which addresses are free.

use std::path::PathBuf;

use alarmwart_app::{Result, review};
use alarmwart_core::commissioning::{Conversion, Tally};
use alarmwart_core::plan::Triggering;
use alarmwart_core::readiness::ReadinessState;
use alarmwart_core::text;
use alarmwart_core::text::{Argument, ToArgument};
use clap::Args;
use serde_json::json;

use super::readiness::gain;
use crate::console::{Console, optional};
use crate::district_file::File;
use crate::{Answer, row};

#[derive(Args)]
pub struct Overview {
    #[arg(value_name = "FILE")]
    reviewed: Option<PathBuf>,
    #[arg(long, requires = "reviewed")]
    by_reach: bool,
}

impl Overview {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let Some(file) = self.reviewed else {
            return list_districts(console);
        };
        let mut overview = review::overview(&File { file }.read()?)?;
        if self.by_reach {
            overview = overview.ordered_by_reach();
        }
        let mut rows = vec![headings()];
        for place in &overview.progress.municipalities {
            rows.push(tally_row(optional(&place.name), Some(&place.tally)));
        }
        let total = Argument::Text(text!("review-total"));
        rows.push(tally_row(total, Some(&overview.progress.total)));
        console.table(rows);
        if overview.conversion.is_under_way {
            show_conversion(console, &overview.conversion);
        }
        console.table([
            row![text!("review-errors"), overview.errors],
            row![text!("review-warnings"), overview.warnings],
            row![text!("review-pagers-awaiting"), overview.pagers_awaiting],
            row![text!("faults-open"), overview.open_faults],
        ]);
        console.line(&text!(
            "review-sounding",
            count = overview.sounding,
            sirens = overview.expected
        ));
        if let Some(people) = &overview.people {
            let (reached, population, percent) =
                (people.reached, people.population, people.percent);
            console.line(&text!("coverage-today", reached, population, percent));
            console.lines(&people.notes, Clone::clone);
        }
        if !overview.next.is_empty() {
            console.line(&text!("next-title"));
            let steps = overview.next.iter();
            console.table(steps.map(|step| row![step.text, step.would_reach.map(gain)]));
        }
        console.done(&overview)
    }
}

fn show_conversion(console: &Console, conversion: &Conversion) {
    console.line(&conversion.summary);
    let mut headings = row![String::new()];
    headings.extend(Triggering::ALL.iter().map(ToArgument::to_argument));
    let rows = conversion.municipalities.iter().map(|place| {
        let count = place.count;
        row![
            optional(&place.name),
            count.analogue,
            count.parallel,
            count.digital
        ]
    });
    console.table([headings].into_iter().chain(rows));
}

fn list_districts(console: &Console) -> Result<Answer> {
    let districts = review::summaries();
    let mut rows = vec![headings()];
    for district in &districts {
        rows.push(tally_row(
            district.name.to_argument(),
            district.total.as_ref(),
        ));
    }
    console.table(rows);
    console.done(&json!({ "districts": districts }))
}

fn headings() -> Vec<Argument> {
    let mut headings = row![String::new()];
    headings.extend(ReadinessState::ALL.iter().map(ToArgument::to_argument));
    headings
}

fn tally_row(name: Argument, tally: Option<&Tally>) -> Vec<Argument> {
    let mut row = vec![name];
    for &state in ReadinessState::ALL {
        row.push(optional(&tally.map(|tally| tally.with_readiness(state))));
    }
    row
}

#[derive(Args)]
pub struct Space {
    #[command(flatten)]
    file: File,
}

impl Space {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let groups = review::address_spaces(&self.file.read()?)?;
        for group in &groups {
            console.line(&text!(
                "space-summary",
                name = group.name,
                gssi = group.gssi,
                used = group.used.len(),
                free = group.free_count
            ));
            console.table([row![
                text!("review-free"),
                group
                    .free
                    .iter()
                    .map(|run| run.written.clone())
                    .collect::<Vec<_>>()
            ]]);
        }
        console.done(&json!({ "groups": groups }))
    }
}
