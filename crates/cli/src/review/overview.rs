//! How ready a district is, and which addresses are free.

use std::iter;
use std::path::PathBuf;

use alarmwart_app::{Result, review};
use alarmwart_core::commissioning::{Stage, Tally};
use alarmwart_core::text;
use alarmwart_core::text::Argument;
use clap::Args;
use serde_json::json;

use crate::console::{Console, optional};
use crate::district_file::File;
use crate::{Answer, row};

#[derive(Args)]
pub struct Overview {
    #[arg(value_name = "FILE")]
    reviewed: Option<PathBuf>,
}

impl Overview {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let line = |name: Argument, tally: Option<&Tally>| {
            iter::once(name)
                .chain(
                    Stage::ALL
                        .iter()
                        .map(|&stage| optional(&tally.map(|tally| tally.count(stage)))),
                )
                .collect()
        };
        let headings = iter::once(String::new())
            .flat_map(|corner| row![corner])
            .chain(Stage::ALL.iter().flat_map(|stage| row![*stage]))
            .collect();
        let Some(file) = self.reviewed else {
            let districts = review::summaries();
            console.table(iter::once(headings).chain(districts.iter().map(|district| {
                line(
                    optional(&Some(district.name.clone())),
                    district.total.as_ref(),
                )
            })));
            return console.done(&json!({ "districts": districts }));
        };
        let overview = review::overview(&File { file }.read()?)?;
        let places = overview
            .progress
            .municipalities
            .iter()
            .map(|place| line(optional(&place.name), Some(&place.tally)));
        console.table(iter::once(headings).chain(places).chain([line(
            Argument::Text(text!("review-total")),
            Some(&overview.progress.total),
        )]));
        console.table([
            row![text!("review-errors"), overview.errors],
            row![text!("review-warnings"), overview.warnings],
            row![text!("review-pagers-awaiting"), overview.pagers_awaiting],
        ]);
        console.done(&overview)
    }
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
