//! A sparse set of 16-bit registers.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

/// Only what was read or set is in it, so a register that was never seen cannot pass for 0.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(from = "Vec<Run>", into = "Vec<Run>")]
pub struct Registers(BTreeMap<u16, u16>);

/// The stored form: neighbouring registers under the address of the first.
#[derive(Serialize, Deserialize)]
struct Run {
    at: u16,
    values: Vec<u16>,
}

impl Registers {
    pub fn get(&self, address: u16) -> Option<u16> {
        self.0.get(&address).copied()
    }

    pub fn set(&mut self, address: u16, value: u16) {
        self.0.insert(address, value);
    }

    /// Sets neighbouring registers. Any beyond the last address are dropped.
    pub fn put(&mut self, first: u16, values: &[u16]) {
        self.0
            .extend((first..=u16::MAX).zip(values.iter().copied()));
    }

    /// `None` unless all of them are there.
    pub fn values(&self, addresses: RangeInclusive<u16>) -> Option<Vec<u16>> {
        addresses.map(|address| self.get(address)).collect()
    }

    /// CRC-32, as in zlib, over the big-endian bytes in the order of their addresses.
    pub fn checksum(&self) -> u32 {
        crc32fast::hash(
            &self
                .0
                .values()
                .flat_map(|value| value.to_be_bytes())
                .collect::<Vec<u8>>(),
        )
    }
}

impl FromIterator<(u16, u16)> for Registers {
    fn from_iter<I: IntoIterator<Item = (u16, u16)>>(pairs: I) -> Self {
        Self(pairs.into_iter().collect())
    }
}

impl From<Vec<Run>> for Registers {
    fn from(runs: Vec<Run>) -> Self {
        runs.into_iter()
            .flat_map(|run| (run.at..=u16::MAX).zip(run.values))
            .collect()
    }
}

impl From<Registers> for Vec<Run> {
    fn from(registers: Registers) -> Self {
        let mut stored = Vec::new();
        for run in runs(registers.0.keys().copied()) {
            stored.push(Run {
                at: *run.start(),
                values: registers.values(run).unwrap_or_default(),
            });
        }
        stored
    }
}

/// Joins ascending addresses into ranges without holes.
pub(crate) fn runs(addresses: impl IntoIterator<Item = u16>) -> Vec<RangeInclusive<u16>> {
    let mut runs: Vec<RangeInclusive<u16>> = Vec::new();
    for address in addresses {
        match runs.last_mut() {
            Some(run) if run.end().checked_add(1) == Some(address) => *run = *run.start()..=address,
            _ => runs.push(address..=address),
        }
    }
    runs
}
