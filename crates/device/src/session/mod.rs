//! A conversation with one controller.

mod monitor;
mod write;

use std::collections::BTreeSet;
use std::time::Duration;

pub use monitor::{Monitor, Phase};
pub use write::{Outcome, Written};

use crate::modbus::{Client, Link};
use crate::port::Stream;
use crate::registers::runs;
use crate::{Description, DeviceError, Registers, Snapshot, Status};

/// An image whose checksum is wrong may have changed while it was read.
const READINGS: usize = 2;

pub struct Session {
    client: Client,
    unit: u8,
    description: Description,
    monitor: Monitor,
}

impl Session {
    /// Sends nothing yet.
    pub fn new(stream: Stream, link: Link, description: Description, monitor: Monitor) -> Self {
        Self {
            client: Client::new(stream, link, monitor.cancel.clone()),
            unit: link.unit,
            description,
            monitor,
        }
    }

    pub fn description(&self) -> &Description {
        &self.description
    }

    /// Reads the identity and the state bits, and makes sure that the description fits.
    pub async fn status(&mut self) -> Result<Status, DeviceError> {
        let addresses = self.description.status_registers();
        match self.fetch_identity(&addresses).await {
            Ok(registers) => self.description.decode_status(&registers),
            Err(DeviceError::Exception { .. }) => Err(self.description.unrecognised()),
            Err(error) => Err(error),
        }
    }

    /// Reads the header and every used slot. The result is complete, and has the controller's
    /// checksum if it keeps one.
    pub async fn read(&mut self, status: &Status) -> Result<Snapshot, DeviceError> {
        let reading = self
            .read_checked(status, status.checksum, Phase::Reading)
            .await?;
        if reading.checksum_agrees {
            Ok(reading.snapshot)
        } else {
            Err(DeviceError::Checksum)
        }
    }

    /// Whether anything answers as `unit` within `patience`. Sends one read, once.
    pub async fn probe(&mut self, unit: u8, patience: Duration) -> Result<bool, DeviceError> {
        self.probe_within(unit, Some(patience)).await
    }

    async fn probe_within(
        &mut self,
        unit: u8,
        patience: Option<Duration>,
    ) -> Result<bool, DeviceError> {
        let identity = &self.description.identity;
        let register = identity.recognise.first().map_or(0, |mark| mark.at);
        self.client
            .probe(unit, identity.function, register, patience)
            .await
    }

    /// `checksum` spares asking for it, if it is known.
    async fn read_checked(
        &mut self,
        status: &Status,
        mut checksum: Option<u32>,
        phase: Phase,
    ) -> Result<Reading, DeviceError> {
        let mut readings = 0;
        loop {
            readings += 1;
            let image = self.fetch_image(status, phase).await?;
            let told = match checksum.take() {
                Some(known) => Some(known),
                None => self.checksum().await?,
            };
            let checksum_agrees = told.is_none_or(|told| told == image.checksum());
            if checksum_agrees || readings == READINGS {
                tracing::info!(?phase, checksum_agrees, "read the image");
                return Ok(Reading {
                    snapshot: self.description.decode(image),
                    checksum_agrees,
                });
            }
        }
    }

    async fn checksum(&mut self) -> Result<Option<u32>, DeviceError> {
        let Some(field) = self.description.identity.checksum else {
            return Ok(None);
        };
        let registers = self.fetch_identity(&field.span(0).collect()).await?;
        Ok(field.get(&registers, 0, self.description.modbus.word_order))
    }

    async fn fetch_identity(
        &mut self,
        addresses: &BTreeSet<u16>,
    ) -> Result<Registers, DeviceError> {
        let area = Area {
            function: self.description.identity.function,
            base: 0,
        };
        let mut registers = Registers::default();
        self.fetch(area, addresses, &mut registers, None).await?;
        Ok(registers)
    }

    async fn fetch_image(
        &mut self,
        status: &Status,
        phase: Phase,
    ) -> Result<Registers, DeviceError> {
        let area = Area {
            function: self.description.modbus.read_function,
            base: self.description.image.at,
        };
        self.monitor.report(phase, 0, 1);
        let mut image = Registers::default();
        let header = self.description.header_offsets();
        self.fetch(area, &header, &mut image, None).await?;
        let used = self.description.used_offsets(&image, &status.capacity)?;
        self.fetch(area, &used, &mut image, Some(phase)).await?;
        Ok(image)
    }

    /// Reads exactly `offsets`, in the largest frames.
    async fn fetch(
        &mut self,
        area: Area,
        offsets: &BTreeSet<u16>,
        into: &mut Registers,
        phase: Option<Phase>,
    ) -> Result<(), DeviceError> {
        let mut done = 0;
        for mut run in runs(offsets.iter().copied()) {
            while !run.is_empty() {
                let left = (run.end() - run.start()).saturating_add(1);
                let limit = left.min(self.description.modbus.max_read);
                let first = area.base.saturating_add(*run.start());
                let values = self.client.read_some(area.function, first, limit).await?;
                done += values.len();
                for (value, offset) in values.into_iter().zip(&mut run) {
                    into.set(offset, value);
                }
                if let Some(phase) = phase {
                    self.monitor.report(phase, done, offsets.len());
                }
            }
        }
        Ok(())
    }
}

struct Reading {
    snapshot: Snapshot,
    checksum_agrees: bool,
}

/// Registers that are read with one function, at offsets from `base`.
#[derive(Clone, Copy)]
struct Area {
    function: u8,
    base: u16,
}
