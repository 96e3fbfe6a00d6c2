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

    /// Reads the identity and the state bits, and makes sure that the description is for this controller.
    pub async fn status(&mut self) -> Result<Status, DeviceError> {
        let mut registers = Registers::default();
        match self
            .fetch(
                0,
                &self.description.status_registers(),
                &mut registers,
                None,
            )
            .await
        {
            Err(DeviceError::Exception { .. }) => Err(self.description.unrecognised()),
            fetched => fetched.and_then(|()| self.description.decode_status(&registers)),
        }
    }

    /// Reads the header and every used slot. The result is complete, and has the controller's checksum if it keeps one.
    pub async fn read(&mut self, status: &Status) -> Result<Snapshot, DeviceError> {
        let (snapshot, sound) = self
            .read_checked(status, status.checksum, Phase::Reading)
            .await?;
        if sound {
            Ok(snapshot)
        } else {
            Err(DeviceError::Checksum)
        }
    }

    /// Whether anything answers as `unit` within `patience`. Sends one read, once.
    pub async fn probe(&mut self, unit: u8, patience: Duration) -> Result<bool, DeviceError> {
        self.client
            .probe(unit, self.first_mark(), Some(patience))
            .await
    }

    fn first_mark(&self) -> u16 {
        self.description
            .identity
            .recognise
            .first()
            .map_or(0, |mark| mark.at)
    }

    /// Also says whether the controller's checksum agrees. `checksum` spares asking for it, if it is known.
    async fn read_checked(
        &mut self,
        status: &Status,
        mut checksum: Option<u32>,
        phase: Phase,
    ) -> Result<(Snapshot, bool), DeviceError> {
        let description = self.description.clone();
        let mut readings = 0;
        loop {
            readings += 1;
            self.monitor.report(phase, 0, 1);
            let mut image = Registers::default();
            self.fetch(
                description.image.at,
                &description.header_offsets(),
                &mut image,
                None,
            )
            .await?;
            let used = description.used_offsets(&image, &status.capacity)?;
            self.fetch(description.image.at, &used, &mut image, Some(phase))
                .await?;
            let told = match checksum.take() {
                Some(known) => Some(known),
                None => self.checksum().await?,
            };
            let sound = told.is_none_or(|told| told == image.checksum());
            if sound || readings == READINGS {
                tracing::info!(?phase, checksum = image.checksum(), sound, "read the image");
                return Ok((description.decode(image), sound));
            }
        }
    }

    async fn checksum(&mut self) -> Result<Option<u32>, DeviceError> {
        let Some(field) = self.description.identity.checksum else {
            return Ok(None);
        };
        let mut registers = Registers::default();
        self.fetch(0, &field.span(0).collect(), &mut registers, None)
            .await?;
        Ok(field.get(&registers, 0, self.description.modbus.word_order))
    }

    /// Reads exactly `offsets` from `base`, in the largest frames.
    async fn fetch(
        &mut self,
        base: u16,
        offsets: &BTreeSet<u16>,
        into: &mut Registers,
        phase: Option<Phase>,
    ) -> Result<(), DeviceError> {
        let mut done = 0;
        for mut run in runs(offsets.iter().copied()) {
            while !run.is_empty() {
                let limit = (run.end() - run.start())
                    .saturating_add(1)
                    .min(self.description.modbus.max_read);
                let values = self
                    .client
                    .read_some(base.saturating_add(*run.start()), limit)
                    .await?;
                done += values.len();
                values
                    .into_iter()
                    .zip(&mut run)
                    .for_each(|(value, offset)| into.set(offset, value));
                phase
                    .into_iter()
                    .for_each(|phase| self.monitor.report(phase, done, offsets.len()));
            }
        }
        Ok(())
    }
}
