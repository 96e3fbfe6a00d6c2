//! Everything at a controller's service port.

use crate::console::optional;
use crate::help::{number, parsed};
use crate::row;
use alarmwart_app::Result;
use alarmwart_app::programming::{self, Comparison, Connection, Outcome, Parity, Request, RunReport, Transfer};
use std::iter;
use std::path::PathBuf;

use alarmwart_app::Job;
use alarmwart_app::programming::Holding;
use alarmwart_core::text;
use alarmwart_core::types::Name;
use clap::Args;
use serde_json::json;

use crate::Answer;
use crate::console::Console;
use crate::plan::File;

/// What differs from the open register map's defaults.
#[derive(Args)]
pub struct LineSettings {
    #[arg(long)]
    device: Option<String>,
    #[arg(long, value_parser = number::<u32>)]
    baud: Option<u32>,
    #[arg(long, value_parser = parsed::<Parity>)]
    parity: Option<Parity>,
    #[arg(long, value_parser = number::<u8>)]
    unit: Option<u8>,
}

impl LineSettings {
    pub fn on(self, port: String) -> Connection {
        Connection { port, device: self.device, baud: self.baud, parity: self.parity, unit: self.unit }
    }
}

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
        Request { siren: self.siren, connection: self.line.on(self.port), replaced: self.replaced }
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
    fn ask(&self, console: &Console, report: &RunReport) -> bool {
        show_findings(console, report);
        !self.dry_run && console.consents(self.yes, &text!("console-write-question", count = report.differences.len()))
    }

    fn conclude(&self, console: &Console, report: RunReport) -> Result<Answer> {
        console.json(&report);
        if report.outcome == Some(Outcome::Unchanged) {
            show_findings(console, &report);
        }
        console.line(report.summary.as_ref().unwrap_or(&text!("console-nothing-done")));
        show_comparison(console, &report.remaining);
        report.next_step.iter().for_each(|next| console.note(next));
        report.error.map_or(Ok((report.outcome.is_some() || self.dry_run).into()), Err)
    }
}

fn job(console: &Console) -> Job<Transfer> {
    console.job(|Transfer { phase, done, total }| (phase.label(), done, total))
}

fn show_findings(console: &Console, report: &RunReport) {
    let device = &report.device;
    console.line(&text!("run-device", model = device.model, serial = device.serial, firmware = device.firmware));
    let practice = report.practice.then(|| text!("run-practice"));
    let conditions = report.conditions.iter().map(|condition| condition.label());
    practice.into_iter().chain(conditions).chain(report.notes.clone()).for_each(|note| console.note(&note));
    show_comparison(console, &report.differences);
}

pub fn show_comparison(console: &Console, lines: &[Comparison]) {
    console.table(lines.iter().map(|line| {
        row![
            line.edit,
            line.subject,
            text!("console-from-to", before = optional(&line.before), after = optional(&line.after))
        ]
    }));
}

#[derive(Args)]
pub struct Ports;

impl Ports {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let ports = programming::ports();
        let practice = row![programming::PRACTICE_PORT.to_owned(), text!("port-practice")];
        console.table(ports.iter().map(|port| row![port.name, optional(&port.adapter)]).chain([practice]));
        console.done(&json!({ "ports": ports }))
    }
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
        let district = if self.consent.dry_run { self.visit.file.read() } else { self.visit.file.write() }?;
        let report = programming::program(&district, &self.visit.request(), &job(console), |report| {
            self.consent.ask(console, report)
        })?;
        self.consent.conclude(console, report)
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
        let district = if self.consent.dry_run { self.visit.file.read() } else { self.visit.file.write() }?;
        let report =
            programming::restore(&district, &self.visit.request(), self.run.as_deref(), &job(console), |report| {
                self.consent.ask(console, report)
            })?;
        self.consent.conclude(console, report)
    }
}

#[derive(Args)]
pub struct Verify {
    #[command(flatten)]
    visit: Visit,
}

impl Verify {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let report = programming::verify(&self.visit.file.write()?, &self.visit.request(), &job(console))?;
        show_findings(console, &report);
        report.summary.iter().for_each(|summary| console.line(summary));
        console.json(&report);
        Ok((report.outcome == Some(Outcome::Verified)).into())
    }
}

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
                if run.practice { text!("port-practice") } else { run.method.label() }
            ]
        }));
        console.done(&json!({ "runs": runs }))
    }
}

#[derive(Args)]
pub struct Route {
    #[command(flatten)]
    file: File,
}

impl Route {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let mut sirens = programming::holdings(&self.file.read()?)?;
        sirens.retain(|siren| siren.holding != Holding::Current);
        console.table(sirens.iter().map(|siren| {
            row![optional(&siren.municipality), siren.id, optional(&siren.name), siren.holding, optional(&siren.when)]
        }));
        console.line(&text!("route-summary", count = sirens.len()));
        console.done(&json!({ "sirens": sirens }))
    }
}

#[derive(Args)]
pub struct Status {
    #[arg(long)]
    port: String,
    #[command(flatten)]
    line: LineSettings,
    #[arg(long)]
    search: bool,
}

impl Status {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let (mut connection, job) = (self.line.on(self.port), job(console));
        if self.search {
            connection = programming::search(&connection, &job)?;
            console.line(&text!(
                "connection-found",
                baud = optional(&connection.baud),
                parity = optional(&connection.parity),
                unit = optional(&connection.unit)
            ));
        }
        let status = programming::status(&connection, None, &job)?;
        let device = &status.identity;
        console.line(&text!("run-device", model = device.model, serial = device.serial, firmware = device.firmware));
        let capacity = status.capacity.iter().map(|(part, slots)| row![*part, *slots]);
        let conditions = status
            .conditions
            .iter()
            .map(|(condition, active)| row![*condition, if *active { text!("word-yes") } else { text!("word-no") }]);
        console.table(iter::once(row![text!("field-issi"), optional(&device.issi)]).chain(capacity).chain(conditions));
        console.done(&json!({ "connection": connection, "status": status }))
    }
}

#[derive(Args)]
pub struct Adopt {
    #[command(flatten)]
    visit: Visit,
}

impl Adopt {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let (district, request) = (self.visit.file.write()?, self.visit.request());
        let adoption = programming::adopt(&district, &request.siren, &request.connection, &job(console))?;
        console.line(&text!("change-adopted", siren = adoption.siren));
        if !adoption.differences.is_empty() {
            console.line(&text!("adopt-differences"));
            show_comparison(console, &adoption.differences);
        }
        console.json(&adoption);
        Ok(adoption.differences.is_empty().into())
    }
}

#[derive(Args)]
pub struct Devices {
    #[arg(long, value_name = "TOML")]
    add: Option<PathBuf>,
}

impl Devices {
    pub fn run(self, console: &Console) -> Result<Answer> {
        self.add.as_deref().map(programming::add_description).transpose()?;
        let devices = programming::descriptions();
        console.table(devices.iter().map(|device| row![device.id, device.name]));
        console.done(&json!({ "devices": devices }))
    }
}
