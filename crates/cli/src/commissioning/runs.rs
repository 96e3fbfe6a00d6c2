//! What was recorded about the controllers.

use alarmwart_app::Result;
use alarmwart_app::commissioning::programming::{self};
use alarmwart_core::text;
use alarmwart_core::types::Name;
use clap::Args;
use serde_json::json;

use crate::commissioning::programming::show_comparison;
use crate::console::{Console, optional};
use crate::district_file::File;
use crate::help::parsed;
use crate::review::readiness::gain;
use crate::{Answer, row};

#[derive(Args)]
pub struct Runs {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Name>)]
    siren: Name,
    #[arg(long, value_name = "ID")]
    run: Option<String>,
}

impl Runs {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.read()?;
        if let Some(run) = self.run {
            let comparison = programming::compare_backup(&district, &self.siren, &run)?;
            show_comparison(console, &comparison);
            return console.done(&json!({ "comparison": comparison }));
        }
        let runs = programming::runs(&district, &self.siren)?;
        console.table(runs.iter().map(|run| {
            row![
                run.id,
                run.when,
                run.who,
                run.purpose,
                run.summary,
                if run.practice {
                    text!("port-practice")
                } else {
                    run.method.label()
                }
            ]
        }));
        console.done(&json!({ "runs": runs }))
    }
}

#[derive(Args)]
pub struct Route {
    #[command(flatten)]
    file: File,
    #[arg(long)]
    by_reach: bool,
}

impl Route {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let route = if self.by_reach {
            programming::route_by_reach
        } else {
            programming::route
        };
        let sirens = route(&self.file.read()?, "", true, usize::MAX)?.items;
        console.table(sirens.iter().map(|siren| {
            row![
                optional(&siren.municipality),
                siren.id,
                optional(&siren.name),
                siren.readiness.label,
                Vec::from_iter(siren.readiness.reasons.iter().map(|reason| reason.kind)),
                siren.would_reach.map(gain)
            ]
        }));
        console.line(&text!("route-summary", count = sirens.len()));
        console.done(&json!({ "sirens": sirens }))
    }
}
