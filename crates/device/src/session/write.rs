//! Writing an image, and finding out what became of it.
//!
//! An acknowledgement proves nothing; only the read-back counts.

use tokio_util::sync::CancellationToken;

use super::{Phase, Reading, Session};
use crate::description::Command;
use crate::modbus::{OnBusy, exception};
use crate::{Condition, DeviceError, Registers, Snapshot, Status};

alarmwart_core::coded_enum! {
    #[ts(rename = "WriteOutcome")]
    pub enum Outcome as "device-outcome" {
        Verified = "verified",
        /// It held the wanted parameters already, and nothing was written.
        Unchanged = "unchanged",
        /// Failed, and the controller holds its old parameters.
        HoldsOld = "holds-old",
        /// Failed, and the controller holds something else.
        HoldsOther = "holds-other",
        Unknown = "unknown",
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Written {
    pub outcome: Outcome,
    /// What the controller holds now, unless that is unknown.
    pub after: Option<Snapshot>,
    /// Why it failed.
    pub error: Option<DeviceError>,
}

impl Written {
    fn kept(before: &Snapshot, error: DeviceError) -> Self {
        Self {
            outcome: Outcome::HoldsOld,
            after: Some(before.clone()),
            error: Some(error),
        }
    }

    fn unknown(error: DeviceError) -> Self {
        Self {
            outcome: Outcome::Unknown,
            after: None,
            error: Some(error),
        }
    }
}

impl Session {
    /// Takes the controller from `before`, which was just [read](Self::read), to `wanted`.
    ///
    /// Cancelling ends the transfer, but not the read-back or the rollback that tell what
    /// the controller holds.
    pub async fn write(
        &mut self,
        status: &Status,
        before: &Snapshot,
        wanted: &Snapshot,
    ) -> Written {
        let written = if before.same_content(wanted) {
            Written {
                outcome: Outcome::Unchanged,
                after: Some(before.clone()),
                error: None,
            }
        } else if status.is(Condition::Sounding) {
            Written::kept(before, DeviceError::Sounding)
        } else if let Some(staging) = self.description.image.staging {
            self.write_staged(staging, status, before, wanted).await
        } else {
            self.write_in_place(status, before, wanted).await
        };
        tracing::info!(outcome = %written.outcome, error = ?written.error, "write ended");
        written
    }

    async fn write_staged(
        &mut self,
        staging: u16,
        status: &Status,
        before: &Snapshot,
        wanted: &Snapshot,
    ) -> Written {
        // Until the commit is sent, the active image cannot have changed.
        if let Err(error) = self
            .transfer(staging, &before.image, &wanted.image, Phase::Writing)
            .await
        {
            return Written::kept(before, error);
        }
        if self.client.cancel.is_cancelled() {
            return Written::kept(before, DeviceError::Cancelled);
        }
        self.ignore_cancelling();
        let failure = self.commit(&wanted.image).await.err();
        self.read_back(status, before, wanted, failure).await
    }

    async fn write_in_place(
        &mut self,
        status: &Status,
        before: &Snapshot,
        wanted: &Snapshot,
    ) -> Written {
        let at = self.description.image.at;
        let mut result = self
            .transfer(at, &before.image, &wanted.image, Phase::Writing)
            .await;
        self.ignore_cancelling();
        if result.is_ok() {
            result = self.commit(&wanted.image).await;
        }
        let first = self.read_back(status, before, wanted, result.err()).await;
        let (Outcome::HoldsOther, Some(error)) = (first.outcome, first.error.clone()) else {
            return first;
        };

        tracing::warn!(%error, "rolling back");
        let held = first.after.map(|after| after.image).unwrap_or_default();
        let mut result = self
            .transfer(at, &held, &before.image, Phase::RollingBack)
            .await;
        if result.is_ok() {
            result = self.commit(&before.image).await;
        }
        let second = self.read_back(status, before, wanted, result.err()).await;
        Written {
            error: second.error.and(Some(error)),
            ..second
        }
    }

    /// Judges by what the controller holds. After a lost reply to the commit, that may well be
    /// what was wanted.
    async fn read_back(
        &mut self,
        status: &Status,
        before: &Snapshot,
        wanted: &Snapshot,
        failure: Option<DeviceError>,
    ) -> Written {
        if let Some(error) = failure.clone().filter(DeviceError::is_dead_line)
            && self.probe_within(self.unit, None).await != Ok(true)
        {
            return Written::unknown(error);
        }
        let Reading {
            snapshot: after,
            checksum_agrees,
        } = match self.read_checked(status, None, Phase::Verifying).await {
            Ok(reading) => reading,
            Err(error @ DeviceError::Overfull { .. }) => {
                return Written {
                    outcome: Outcome::HoldsOther,
                    after: None,
                    error: Some(error),
                };
            }
            Err(error) => return Written::unknown(error),
        };
        let (outcome, error) = if after.same_content(before) {
            (Outcome::HoldsOld, failure.or(Some(DeviceError::NotStored)))
        } else if !after.same_content(wanted) {
            (
                Outcome::HoldsOther,
                failure.or(Some(DeviceError::StoredOther)),
            )
        } else if !checksum_agrees {
            return Written::unknown(DeviceError::Checksum);
        } else if let Some(error) = failure.filter(|_| self.saves_in_place()) {
            // The registers are right, but would not outlast a restart.
            (Outcome::HoldsOther, Some(error))
        } else {
            (Outcome::Verified, None)
        };
        Written {
            outcome,
            after: Some(after),
            error,
        }
    }

    /// Whether writes take effect at once and the commit only makes them last, which no
    /// read-back can show.
    fn saves_in_place(&self) -> bool {
        self.description.image.staging.is_none() && self.description.image.commit.is_some()
    }

    /// Begins, and writes what differs.
    async fn transfer(
        &mut self,
        base: u16,
        from: &Registers,
        to: &Registers,
        phase: Phase,
    ) -> Result<(), DeviceError> {
        let description = self.description.clone();
        let frames = description.patch(from, to);
        let (mut done, total) = (0, frames.iter().map(ExactSizeIterator::len).sum());
        tracing::info!(?phase, frames = frames.len(), registers = total, "writing");
        self.monitor.report(phase, 0, total);
        self.command(description.image.begin.as_ref(), to, OnBusy::AskAgain)
            .await?;
        for frame in frames {
            done += frame.len();
            let first = base.saturating_add(*frame.start());
            let values = to.values(frame).unwrap_or_default();
            let function = description.modbus.write_function;
            match self
                .client
                .write(function, first, values, OnBusy::AskAgain)
                .await
            {
                // A rollback saves what it can. The read-back tells whether that was all.
                Err(DeviceError::Exception { .. }) if phase == Phase::RollingBack => {}
                result => result?,
            }
            self.monitor.report(phase, done, total);
        }
        Ok(())
    }

    async fn commit(&mut self, image: &Registers) -> Result<(), DeviceError> {
        let description = self.description.clone();
        match self
            .command(description.image.commit.as_ref(), image, OnBusy::GiveUp)
            .await
        {
            Err(DeviceError::Exception {
                code: exception::INVALID_VALUE,
                ..
            }) => Err(DeviceError::CommitRefused),
            result => result,
        }
    }

    async fn command(
        &mut self,
        command: Option<&Command>,
        image: &Registers,
        on_busy: OnBusy,
    ) -> Result<(), DeviceError> {
        let Some(command) = command else {
            return Ok(());
        };
        let modbus = &self.description.modbus;
        let values = command.registers(image.checksum(), modbus.word_order);
        self.client
            .write(modbus.write_function, command.at, values, on_busy)
            .await
    }

    fn ignore_cancelling(&mut self) {
        self.client.cancel = CancellationToken::new();
    }
}
