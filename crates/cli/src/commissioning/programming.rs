//! Programs, verifies, restores and adopts a controller.

use alarmwart_app::commissioning::programming::{
    self, Comparison, Outcome, Request, RunResult, Transfer,
};
use alarmwart_app::{Job, OpenDistrict, Result};
use alarmwart_core::text;
use alarmwart_core::types::Name;
use clap::Args;

use crate::commissioning::controllers::LineSettings;
use crate::commissioning::proof::show_summary;
use crate::console::{Console, optional};
use crate::district_file::File;
use crate::help::parsed;
use crate::{Answer, row};

/// A siren and the way to its controller.
#[derive(Args)]
struct Visit {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Name>)]
    siren: Name,
    #[arg(long)]
    port: String,
    #[command(flatten)]
    line: LineSettings,
    #[arg(long)]
    replaced: bool,
}

impl Visit {
    fn request(self) -> Request {
        Request {
            siren: self.siren,
            connection: self.line.on(self.port),
            replaced: self.replaced,
        }
    }
}

#[derive(Args)]
struct Consent {
    #[arg(long)]
    yes: bool,
    #[arg(long)]
    dry_run: bool,
}

impl Consent {
    /// A dry run records nothing, not even what it read.
    fn open(&self, file: &File) -> Result<OpenDistrict> {
        if self.dry_run {
            file.read()
        } else {
            file.write()
        }
    }

    fn ask(&self, console: &Console, result: &RunResult) -> bool {
        show_reading(console, result);
        !self.dry_run
            && console.consents(
                self.yes,
                &text!("console-write-question", count = result.differences.len()),
            )
    }

    fn conclude(&self, console: &Console, result: RunResult) -> Result<Answer> {
        console.json(&result);
        if result.outcome == Some(Outcome::Unchanged) {
            show_reading(console, &result);
        }
        console.line(
            result
                .summary
                .as_ref()
                .unwrap_or(&text!("console-nothing-done")),
        );
        show_comparison(console, &result.remaining);
        if let Some(next) = &result.next_step {
            console.note(next);
        }
        if let Some(proof) = &result.proof {
            show_summary(console, proof);
        }
        match result.error {
            Some(error) => Err(error),
            None => Ok((result.outcome.is_some() || self.dry_run).into()),
        }
    }
}

pub fn job(console: &Console) -> Job<Transfer> {
    console.job(|Transfer { phase, done, total }| (phase.label(), done, total))
}

fn show_reading(console: &Console, result: &RunResult) {
    let device = &result.device;
    console.line(&text!(
        "run-device",
        model = device.model,
        serial = device.serial,
        firmware = device.firmware
    ));
    if result.practice {
        console.note(&text!("run-practice"));
    }
    for condition in &result.conditions {
        console.note(&condition.label());
    }
    for note in &result.notes {
        console.note(note);
    }
    show_comparison(console, &result.differences);
}

pub fn show_comparison(console: &Console, lines: &[Comparison]) {
    console.table(lines.iter().map(|line| {
        row![
            line.edit,
            line.subject,
            text!(
                "console-from-to",
                before = optional(&line.before),
                after = optional(&line.after)
            )
        ]
    }));
}

#[derive(Args)]
pub struct Program {
    #[command(flatten)]
    visit: Visit,
    #[command(flatten)]
    consent: Consent,
}

impl Program {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.consent.open(&self.visit.file)?;
        let result =
            programming::program(&district, &self.visit.request(), &job(console), |result| {
                self.consent.ask(console, result)
            })?;
        self.consent.conclude(console, result)
    }
}

#[derive(Args)]
pub struct Restore {
    #[command(flatten)]
    visit: Visit,
    #[arg(long, value_name = "ID")]
    run: Option<String>,
    #[command(flatten)]
    consent: Consent,
}

impl Restore {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.consent.open(&self.visit.file)?;
        let result = programming::restore(
            &district,
            &self.visit.request(),
            self.run.as_deref(),
            &job(console),
            |result| self.consent.ask(console, result),
        )?;
        self.consent.conclude(console, result)
    }
}

#[derive(Args)]
pub struct Verify {
    #[command(flatten)]
    visit: Visit,
}

impl Verify {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let result = programming::verify(
            &self.visit.file.write()?,
            &self.visit.request(),
            &job(console),
        )?;
        show_reading(console, &result);
        if let Some(summary) = &result.summary {
            console.line(summary);
        }
        if let Some(proof) = &result.proof {
            show_summary(console, proof);
        }
        console.json(&result);
        Ok((result.outcome == Some(Outcome::Verified)).into())
    }
}

#[derive(Args)]
pub struct Adopt {
    #[command(flatten)]
    visit: Visit,
    #[arg(long)]
    dry_run: bool,
}

impl Adopt {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.visit.file.write_unless(self.dry_run)?;
        let request = self.visit.request();
        let adoption =
            programming::adopt_with_consent(&district, &request, &job(console), |_| !self.dry_run)?;
        if !adoption.changes.is_empty() {
            console.line(&text!("adopt-changes"));
            show_comparison(console, &adoption.changes);
        }
        if !adoption.losses.is_empty() {
            console.line(&text!("adopt-losses"));
        }
        for loss in &adoption.losses {
            console.line(&loss.message);
        }
        console.line(&if adoption.adopted {
            text!("change-adopted", siren = adoption.siren)
        } else if adoption.practice {
            text!("adopt-practice")
        } else {
            text!("console-nothing-done")
        });
        if !adoption.differences.is_empty() {
            console.line(&text!("adopt-differences"));
            show_comparison(console, &adoption.differences);
        }
        console.json(&adoption);
        Ok(adoption.differences.is_empty().into())
    }
}
