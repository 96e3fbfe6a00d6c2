//! From parameters to an image.
//!
//! The current image is patched and not built anew, so that what the description does not know
//! survives, and few registers have to be written.

use std::collections::BTreeSet;

use alarmwart_core::parameters::{SirenAddress, SirenParameters, SirenSender, SirenTarget};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Target;

use super::arrange::{Placed, arrange};
use super::decode::{Pattern, Slot};
use super::{Gap, Misfit, Part, Snapshot};
use crate::description::{Field, Geometry};
use crate::{Capacity, Description, Registers};

impl Description {
    /// The image that holds `wanted`, less this controller's [gaps](Gap), and is as close to
    /// `current` as can be.
    pub fn encode(
        &self,
        current: &Registers,
        capacity: &Capacity,
        wanted: &SirenParameters,
    ) -> Result<Snapshot, Vec<Misfit>> {
        let wanted = Gap::erase(&self.gaps(), wanted);
        let old = self.slots(current);
        let mut encoder = Encoder {
            description: self,
            current,
            capacity,
            memory: current.clone(),
            misfits: Vec::new(),
        };
        for (timing, &field) in &self.timings {
            encoder.put(0, field, timing.of(&wanted.timings), &timing.label());
        }
        let programmes = encoder.programmes(&old.programmes, &wanted.addresses);
        encoder.targets(&old.targets, &wanted.targets);
        encoder.senders(&old.senders, &wanted.senders);
        encoder.addresses(&old.addresses, &wanted.addresses, &programmes);
        if !encoder.misfits.is_empty() {
            return Err(encoder.misfits);
        }
        // Whatever else would get lost on the way shows when the image is read again.
        let snapshot = self.decode(self.image_in(&encoder.memory, capacity).unwrap_or_default());
        let lost: Vec<Misfit> = snapshot
            .differences(&wanted)
            .into_iter()
            .map(Misfit::Inexpressible)
            .collect();
        if lost.is_empty() {
            Ok(snapshot)
        } else {
            Err(lost)
        }
    }

    /// The image that brings back `backup`: slot for slot if it is of this layout, else by its
    /// parameters.
    pub fn encode_backup(
        &self,
        current: &Registers,
        capacity: &Capacity,
        backup: &Snapshot,
    ) -> Result<Snapshot, Vec<Misfit>> {
        let mut image = backup.image.clone();
        let fits = self
            .image_in(&image, capacity)
            .is_ok_and(|whole| whole == image);
        if !fits || self.decode(image.clone()) != *backup {
            // What the other controller had no place for stays as it is here.
            let mut parameters = backup.parameters.clone();
            let timings = self.decode(current.clone()).parameters.timings;
            for gap in &backup.gaps {
                if let Gap::Timing(timing) = gap {
                    *timing.of_mut(&mut parameters.timings) = timing.of(&timings);
                }
            }
            return self.encode(current, capacity, &parameters);
        }
        let ours: BTreeSet<u16> = self
            .header_fields()
            .flat_map(|field| field.span(0))
            .collect();
        for &offset in self.header_offsets().difference(&ours) {
            image.set(offset, current.get(offset).unwrap_or(0));
        }
        Ok(self.decode(image))
    }
}

struct Encoder<'a> {
    description: &'a Description,
    current: &'a Registers,
    capacity: &'a Capacity,
    memory: Registers,
    misfits: Vec<Misfit>,
}

/// What becomes of a slot that nothing is placed in.
#[derive(Clone, Copy, PartialEq)]
enum Vacant {
    Cleared,
    Kept,
}

/// A slot that is ready for its fields to be written.
struct Prepared<T> {
    base: u16,
    content: T,
}

impl Encoder<'_> {
    /// Returns what each programme slot holds from now on.
    fn programmes(
        &mut self,
        old: &[Slot<Pattern>],
        addresses: &[SirenAddress],
    ) -> Vec<Option<Pattern>> {
        let codes = &self.description.codes;
        let fields = &self.description.programmes.fields;
        let table = self.description.programmes.geometry(Part::Programmes);
        let patterns = self.patterns_with_a_code(addresses);
        let (slots, vacant) = if fields.kind.is_some() {
            let slots = arrange(old, &patterns, |pattern| pattern.programme, &table);
            (slots, Vacant::Cleared)
        } else {
            // A fixed slot that no address uses keeps its pattern.
            (self.fixed_slots(&table, &patterns), Vacant::Kept)
        };
        for Prepared { base, content } in self.prepare(&table, &slots, vacant) {
            let Pattern { programme, signal } = content;
            let subject = text!("device-signal-of", programme);
            if let (Some(kind), Some(&code)) = (fields.kind, codes.get(&programme)) {
                self.put(base, kind, code, &subject);
            }
            self.put(base, fields.on_s, signal.on_s, &subject);
            self.put(base, fields.off_s, signal.off_s, &subject);
            self.put(base, fields.cycles, signal.cycles, &subject);
        }
        slots
            .iter()
            .map(|slot| slot.map(|placed| placed.content))
            .collect()
    }

    fn patterns_with_a_code(&mut self, addresses: &[SirenAddress]) -> Vec<Pattern> {
        let all: BTreeSet<Pattern> = addresses.iter().map(Pattern::of).collect();
        let mut with_a_code = Vec::new();
        for pattern in all {
            let misfit = Misfit::Programme(pattern.programme);
            if self.description.codes.contains_key(&pattern.programme) {
                with_a_code.push(pattern);
            } else if !self.misfits.contains(&misfit) {
                self.misfits.push(misfit);
            }
        }
        with_a_code
    }

    /// Slot n is the programme with the code n, so each programme has room for one pattern.
    fn fixed_slots(
        &mut self,
        table: &Geometry,
        patterns: &[Pattern],
    ) -> Vec<Option<Placed<Pattern>>> {
        let codes = &self.description.codes;
        let mut slots = Vec::new();
        for slot in 0..table.capacity {
            let mut of_slot = patterns
                .iter()
                .filter(|pattern| codes.get(&pattern.programme) == Some(&(slot + 1)));
            let from = Some(slot);
            slots.push(of_slot.next().map(|&content| Placed { content, from }));
            if let Some(second) = of_slot.next() {
                self.misfits.push(Misfit::SecondPattern(second.programme));
            }
        }
        slots
    }

    fn targets(&mut self, old: &[Slot<SirenTarget>], wanted: &[SirenTarget]) {
        let Some(targets) = &self.description.targets else {
            return;
        };
        let fields = &targets.fields;
        let table = targets.geometry(Part::Targets);
        let slots = arrange(old, wanted, |target| target.target, &table);
        for Prepared { base, content } in self.prepare(&table, &slots, Vacant::Cleared) {
            let identity = match content.target {
                Target::Issi(issi) => issi.get(),
                Target::Gssi(gssi) => gssi.get(),
            };
            self.put(base, fields.identity, identity, &Part::Targets.label());
            self.flag(base, fields.group, content.target.gssi().is_some());
            self.flag(base, fields.monitoring, content.monitoring);
            self.flag(base, fields.feedback, content.feedback);
        }
    }

    fn senders(&mut self, old: &[Slot<SirenSender>], wanted: &[SirenSender]) {
        let fields = &self.description.senders.fields;
        let table = self.description.senders.geometry(Part::Senders);
        let slots = arrange(old, wanted, |sender| sender.issi, &table);
        for Prepared { base, content } in self.prepare(&table, &slots, Vacant::Cleared) {
            self.put(
                base,
                fields.issi,
                content.issi.get(),
                &Part::Senders.label(),
            );
            self.flag(base, fields.mowas, content.mowas);
        }
    }

    fn addresses(
        &mut self,
        old: &[Slot<SirenAddress>],
        wanted: &[SirenAddress],
        programmes: &[Option<Pattern>],
    ) {
        let fields = &self.description.addresses.fields;
        let table = self.description.addresses.geometry(Part::Addresses);
        let slots = arrange(old, wanted, SirenAddress::address, &table);
        for Prepared { base, content } in self.prepare(&table, &slots, Vacant::Cleared) {
            let programme = slot_number(programmes, Pattern::of(&content));
            self.put(base, fields.programme, programme, &Part::Programmes.label());
            self.put(
                base,
                fields.gssi,
                content.gssi.get(),
                &Text::verbatim("GSSI"),
            );
            self.put(
                base,
                fields.sub,
                content.sub.get(),
                &Part::Addresses.label(),
            );
            self.flag(base, fields.delayed, content.delayed);
        }
    }

    /// Writes the table's count, and gives each slot the registers of the one that it succeeds.
    fn prepare<T: Copy>(
        &mut self,
        table: &Geometry,
        slots: &[Option<Placed<T>>],
        vacant: Vacant,
    ) -> Vec<Prepared<T>> {
        let part = table.part;
        let needed = slots
            .iter()
            .rposition(Option::is_some)
            .map_or(0, |last| last + 1);
        let capacity = self.capacity.get(&part).copied().unwrap_or(0);
        let Some(used) = u16::try_from(needed).ok().filter(|&used| used <= capacity) else {
            self.misfits.push(Misfit::TooMany {
                part,
                needed,
                capacity,
            });
            return Vec::new();
        };
        if let Some(count) = table.count {
            self.put(0, count, used, &part.label());
        }
        let mut prepared = Vec::new();
        for (slot, placed) in (0..capacity).zip(slots) {
            if placed.is_none() && vacant == Vacant::Kept {
                continue;
            }
            let base = table.base(slot);
            let inherited = placed.and_then(|placed| self.current.values(table.slot(placed.from?)));
            let registers = inherited.unwrap_or_else(|| vec![0; table.stride.into()]);
            self.memory.put(base, &registers);
            if let Some(Placed { content, .. }) = *placed {
                prepared.push(Prepared { base, content });
            }
        }
        prepared
    }

    fn put(&mut self, base: u16, field: Field, value: impl Into<u32>, subject: &Text) {
        let value = value.into();
        let order = self.description.modbus.word_order;
        if !field.put(&mut self.memory, base, order, value) {
            let subject = subject.clone();
            self.misfits.push(Misfit::Value { subject, value });
        }
    }

    fn flag(&mut self, base: u16, field: Option<Field>, value: bool) {
        if let Some(field) = field {
            self.put(base, field, value, &text!("device-flag"));
        }
    }
}

/// From 1. It is 0 for a pattern that found no slot, which is a misfit already.
fn slot_number(programmes: &[Option<Pattern>], pattern: Pattern) -> u32 {
    let mut numbered = (1..).zip(programmes);
    let found = numbered.find(|(_, held)| **held == Some(pattern));
    found.map_or(0, |(number, _)| number)
}
