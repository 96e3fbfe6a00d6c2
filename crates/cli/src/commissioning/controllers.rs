//! Ports, kinds of controller, and what a controller says about itself.

use std::iter;
use std::path::PathBuf;

use alarmwart_app::Result;
use alarmwart_app::commissioning::connection::{self, Connection, Parity};
use alarmwart_app::commissioning::programming::{self};
use alarmwart_core::text;
use clap::Args;
use serde_json::json;

use crate::commissioning::programming::job;
use crate::console::{Console, optional};
use crate::help::{number, parsed};
use crate::{Answer, row};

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
        Connection {
            port,
            device: self.device,
            baud: self.baud,
            parity: self.parity,
            unit: self.unit,
        }
    }
}

#[derive(Args)]
pub struct Ports;

impl Ports {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let ports = connection::ports();
        let practice = row![connection::PRACTICE_PORT.to_owned(), text!("port-practice")];
        console.table(
            ports
                .iter()
                .map(|port| row![port.name, optional(&port.adapter)])
                .chain([practice]),
        );
        console.done(&json!({ "ports": ports }))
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
        console.line(&text!(
            "run-device",
            model = device.model,
            serial = device.serial,
            firmware = device.firmware
        ));
        let capacity = status
            .capacity
            .iter()
            .map(|(part, slots)| row![*part, *slots]);
        let conditions = status
            .conditions
            .iter()
            .map(|(condition, active)| row![*condition, *active]);
        console.table(
            iter::once(row![text!("field-issi"), optional(&device.issi)])
                .chain(capacity)
                .chain(conditions),
        );
        console.done(&json!({ "connection": connection, "status": status }))
    }
}

#[derive(Args)]
pub struct Devices {
    #[arg(long, value_name = "TOML")]
    add: Option<PathBuf>,
}

impl Devices {
    pub fn run(self, console: &Console) -> Result<Answer> {
        self.add
            .as_deref()
            .map(connection::add_description)
            .transpose()?;
        let devices = connection::descriptions();
        console.table(devices.iter().map(|device| row![device.id, device.name]));
        console.done(&json!({ "devices": devices }))
    }
}
