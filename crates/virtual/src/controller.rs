//! The registers of a virtual controller, laid out as its description says.

use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use alarmwart_core::types::Issi;
use alarmwart_device::description::Command;
use alarmwart_device::modbus::exception::{
    BUSY, INVALID_VALUE, NO_SUCH_REGISTER, UNKNOWN_FUNCTION,
};
use alarmwart_device::{Capacity, Condition, Description, Identity, Registers, Snapshot};

use crate::pei::{Habit, Output};
use crate::{Fault, Injection};

/// The virtual controller's own version. Scripts see it, so it does not follow the program's.
const FIRMWARE: &str = "0.1.0";

/// What tells one controller from another.
#[derive(Clone, Debug)]
pub struct Nameplate {
    pub serial: String,
    pub model: String,
    pub issi: Option<Issi>,
    /// Tables that are smaller than the description allows.
    pub capacity: Capacity,
}

impl Default for Nameplate {
    fn default() -> Self {
        Self {
            serial: "VIRTUAL-1".into(),
            model: Identity::VIRTUAL_MODEL.into(),
            issi: None,
            capacity: Capacity::new(),
        }
    }
}

/// A siren controller without hardware. Clones are handles to the same controller.
#[derive(Clone)]
pub struct Controller(Arc<Mutex<Memory>>);

pub(crate) struct Memory {
    pub description: Description,
    pub nameplate: Nameplate,
    pub conditions: BTreeSet<Condition>,
    pub requests: u64,
    pub output: Output,
    pub habits: BTreeSet<Habit>,
    faults: Vec<Injection>,
    active: Vec<u16>,
    staging: Vec<u16>,
    /// The checksum that a falsifying controller reports in place of the true one.
    claimed: Option<u32>,
    registers_written: usize,
}

impl Controller {
    pub fn new(description: Description, mut nameplate: Nameplate) -> Self {
        nameplate.capacity = description
            .capacity()
            .into_iter()
            .chain(nameplate.capacity)
            .collect();
        let blank = vec![0; description.image_length()];
        Self(Arc::new(Mutex::new(Memory {
            description,
            nameplate,
            conditions: BTreeSet::new(),
            requests: 0,
            output: Output::default(),
            habits: BTreeSet::new(),
            faults: Vec::new(),
            active: blank.clone(),
            staging: blank,
            claimed: None,
            registers_written: 0,
        })))
    }

    /// Replaces the faults, and starts counting anew.
    pub fn inject(&self, faults: &[Injection]) {
        let mut memory = self.memory();
        memory.faults = faults.to_vec();
        memory.requests = 0;
        memory.registers_written = 0;
    }

    pub fn set_condition(&self, condition: Condition, active: bool) {
        let conditions = &mut self.memory().conditions;
        if active {
            conditions.insert(condition)
        } else {
            conditions.remove(&condition)
        };
    }

    /// What the controller acts on.
    pub fn holds(&self) -> Option<Snapshot> {
        let memory = self.memory();
        Some(memory.description.decode(memory.used(&memory.active)?))
    }

    /// Requests served since the last [`inject`](Self::inject).
    pub fn requests(&self) -> u64 {
        self.memory().requests
    }

    /// Image registers written since the last [`inject`](Self::inject).
    pub fn registers_written(&self) -> usize {
        self.memory().registers_written
    }

    pub(crate) fn memory(&self) -> MutexGuard<'_, Memory> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Memory {
    pub fn suffers(&self, fault: Fault) -> bool {
        self.faults
            .iter()
            .any(|injection| injection.fault == fault && injection.strikes(self.requests))
    }

    pub fn restart(&mut self) {
        self.staging.fill(0);
    }

    /// Fails with a Modbus exception code, as [`write`](Self::write) does.
    pub fn read(&self, function: u8, first: u16, count: u16) -> Result<Vec<u16>, u8> {
        let layout = &self.description.image;
        let reads_image = function == self.description.modbus.read_function;
        let reads_identity = function == self.description.identity.function;
        if !reads_image && !reads_identity {
            return Err(UNKNOWN_FUNCTION);
        }
        for (image, at) in [
            (&self.active, Some(layout.at)),
            (&self.staging, layout.staging),
        ] {
            let offsets = at.and_then(|at| span(first, count.into(), at));
            if reads_image && let Some(values) = offsets.and_then(|offsets| image.get(offsets)) {
                return Ok(values.to_vec());
            }
        }
        let last = first.checked_add(count.saturating_sub(1));
        let values = last.and_then(|last| self.identity().values(first..=last));
        values.filter(|_| reads_identity).ok_or(NO_SUCH_REGISTER)
    }

    pub fn write(&mut self, first: u16, values: &[u16]) -> Result<(), u8> {
        let description = self.description.clone();
        let layout = &description.image;
        if is_command(layout.begin.as_ref(), first, values) {
            self.staging.clone_from(&self.active);
            return Ok(());
        }
        if self.is_commit(first, values) {
            return self.commit(values);
        }
        if layout
            .begin
            .iter()
            .chain(&layout.commit)
            .any(|command| command.at == first)
        {
            return Err(INVALID_VALUE);
        }
        let direct = layout.staging.is_none();
        let (forgets, falsifies) = (
            self.suffers(Fault::NotStoring),
            self.suffers(Fault::StoringOther),
        );
        let image = if direct {
            &mut self.active
        } else {
            &mut self.staging
        };
        let target = span(first, values.len(), layout.staging.unwrap_or(layout.at))
            .and_then(|span| image.get_mut(span))
            .ok_or(NO_SUCH_REGISTER)?;
        if !(direct && forgets) {
            target.copy_from_slice(values);
        }
        if direct
            && falsifies
            && let Some(value) = target.first_mut()
        {
            *value ^= 1;
        }
        self.registers_written += values.len();
        Ok(())
    }

    pub fn is_commit(&self, first: u16, values: &[u16]) -> bool {
        is_command(self.description.image.commit.as_ref(), first, values)
    }

    fn commit(&mut self, values: &[u16]) -> Result<(), u8> {
        let description = self.description.clone();
        let (Some(command), Some(_)) = (&description.image.commit, description.image.staging)
        else {
            return Ok(());
        };
        if self.is(Condition::Sounding) {
            return Err(BUSY);
        }
        let image = self
            .used(&self.staging)
            .filter(|image| description.is_playable(image))
            .ok_or(INVALID_VALUE)?;
        if command.registers(image.checksum(), description.modbus.word_order) != values {
            return Err(INVALID_VALUE);
        }
        if !self.suffers(Fault::NotStoring) {
            self.active.clone_from(&self.staging);
            self.claimed = None;
        }
        if self.suffers(Fault::StoringOther) {
            // The last register of the last used slot: on the open map, a sub-address.
            let last = (0..=u16::MAX)
                .take(self.active.len())
                .rposition(|offset| image.get(offset).is_some());
            if let Some(value) = last.and_then(|offset| self.active.get_mut(offset)) {
                *value ^= 1;
            }
            self.claimed = Some(image.checksum());
        }
        Ok(())
    }

    pub fn is(&self, condition: Condition) -> bool {
        self.conditions.contains(&condition)
            || (condition == Condition::Sounding && self.suffers(Fault::Sounding))
    }

    /// The header and the used slots, unless a count exceeds its capacity.
    fn used(&self, image: &[u16]) -> Option<Registers> {
        let mut memory = Registers::default();
        memory.put(0, image);
        self.description
            .image_in(&memory, &self.nameplate.capacity)
            .ok()
    }

    fn identity(&self) -> Registers {
        let (layout, plate) = (&self.description.identity, &self.nameplate);
        let mut registers = Registers::default();
        let known = self.description.status_registers();
        if let (Some(&first), Some(&last)) = (known.first(), known.last()) {
            for address in first..=last {
                registers.set(address, 0);
            }
        }
        for mark in &layout.recognise {
            registers.put(mark.at, &mark.values());
        }
        for (field, words) in [
            (&layout.serial, &*plate.serial),
            (&layout.model, &plate.model),
            (&layout.firmware, FIRMWARE),
        ] {
            if let Some(field) = field {
                field.put(&mut registers, words);
            }
        }
        let checksum = self.used(&self.active).map(|image| image.checksum());
        let mut numbers = Vec::new();
        numbers.extend(layout.issi.zip(plate.issi.map(Issi::get)));
        numbers.extend(layout.checksum.zip(self.claimed.or(checksum)));
        for (part, &field) in &layout.capacity {
            numbers.extend(plate.capacity.get(part).map(|&slots| (field, slots.into())));
        }
        for (&condition, &field) in &layout.state {
            numbers.push((field, self.is(condition).into()));
        }
        for (field, value) in numbers {
            // A value that its field cannot hold reads as 0.
            let _ = field.put(&mut registers, 0, self.description.modbus.word_order, value);
        }
        registers
    }
}

fn span(first: u16, count: usize, image_at: u16) -> Option<Range<usize>> {
    let offset = usize::from(first.checked_sub(image_at)?);
    Some(offset..offset + count)
}

fn is_command(command: Option<&Command>, first: u16, values: &[u16]) -> bool {
    command.is_some_and(|command| {
        command.at == first
            && values.len() == command.values.len() + 2 * usize::from(command.checksum)
            && values.starts_with(&command.values)
    })
}
