//! From parameters to an image: read, patch, write, so that what the description does not know survives.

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
    /// The image that holds `wanted`, less this controller's [gaps](Gap), and is as close to `current` as can be.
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
            encoder.put(0, field, timing.of(&wanted.timings), || timing.label());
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

    /// The image that brings back `backup`: slot for slot if it is of this layout, else by its parameters.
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

impl Encoder<'_> {
    /// Returns what each programme slot holds from now on.
    fn programmes(
        &mut self,
        old: &[Slot<Pattern>],
        addresses: &[SirenAddress],
    ) -> Vec<Option<Pattern>> {
        let (table, codes) = (&self.description.programmes, &self.description.codes);
        let (geometry, fields) = (table.geometry(Part::Programmes), &table.fields);
        let patterns: BTreeSet<Pattern> = addresses
            .iter()
            .map(|address| (address.programme, address.signal))
            .collect();
        let (known, unknown): (Vec<Pattern>, Vec<Pattern>) = patterns
            .iter()
            .partition(|(kind, _)| codes.contains_key(kind));
        self.misfits.extend(
            unknown
                .into_iter()
                .map(|(programme, _)| Misfit::Programme(programme)),
        );
        self.misfits.dedup();
        let slots = match fields.kind {
            Some(_) => arrange(
                old,
                &known,
                |&(programme, _)| programme,
                geometry.count.is_some(),
            ),
            None => self.fixed_slots(&geometry, &known),
        };
        // A fixed slot that no address uses keeps its pattern.
        self.fill(
            &geometry,
            &slots,
            fields.kind.is_some(),
            |this, base, (programme, signal)| {
                let subject = || text!("device-signal-of", programme);
                fields
                    .kind
                    .zip(codes.get(&programme))
                    .into_iter()
                    .for_each(|(kind, &code)| this.put(base, kind, code, subject));
                this.put(base, fields.on_s, signal.on_s, subject);
                this.put(base, fields.off_s, signal.off_s, subject);
                this.put(base, fields.cycles, signal.cycles, subject);
            },
        );
        slots
            .iter()
            .map(|slot| slot.map(|placed| placed.entry))
            .collect()
    }

    fn fixed_slots(
        &mut self,
        table: &Geometry,
        patterns: &[Pattern],
    ) -> Vec<Option<Placed<Pattern>>> {
        let codes = &self.description.codes;
        let slot = |slot: u16| {
            let mut own = patterns
                .iter()
                .filter(|(programme, _)| codes.get(programme) == Some(&(slot + 1)));
            let placed = own.next().map(|&entry| Placed {
                entry,
                from: Some(slot),
            });
            self.misfits.extend(
                own.next()
                    .map(|&(programme, _)| Misfit::SecondPattern(programme)),
            );
            placed
        };
        (0..table.capacity).map(slot).collect()
    }

    fn targets(&mut self, old: &[Slot<SirenTarget>], wanted: &[SirenTarget]) {
        let Some(table) = &self.description.targets else {
            return;
        };
        let (geometry, fields) = (table.geometry(Part::Targets), &table.fields);
        let slots = arrange(
            old,
            wanted,
            |target| target.target,
            geometry.count.is_some(),
        );
        self.fill(
            &geometry,
            &slots,
            true,
            |this,
             base,
             SirenTarget {
                 target,
                 monitoring,
                 feedback,
             }| {
                let (identity, group) = match target {
                    Target::Issi(issi) => (issi.get(), false),
                    Target::Gssi(gssi) => (gssi.get(), true),
                };
                this.put(base, fields.identity, identity, || Part::Targets.label());
                this.flag(base, fields.group, group);
                this.flag(base, fields.monitoring, monitoring);
                this.flag(base, fields.feedback, feedback);
            },
        );
    }

    fn senders(&mut self, old: &[Slot<SirenSender>], wanted: &[SirenSender]) {
        let table = &self.description.senders;
        let geometry = table.geometry(Part::Senders);
        let slots = arrange(old, wanted, |sender| sender.issi, geometry.count.is_some());
        self.fill(&geometry, &slots, true, |this, base, sender| {
            this.put(base, table.fields.issi, sender.issi.get(), || {
                Part::Senders.label()
            });
            this.flag(base, table.fields.mowas, sender.mowas);
        });
    }

    fn addresses(
        &mut self,
        old: &[Slot<SirenAddress>],
        wanted: &[SirenAddress],
        programmes: &[Option<Pattern>],
    ) {
        let table = &self.description.addresses;
        let (geometry, fields) = (table.geometry(Part::Addresses), &table.fields);
        let slots = arrange(old, wanted, SirenAddress::address, geometry.count.is_some());
        self.fill(&geometry, &slots, true, |this, base, address| {
            let pattern = Some((address.programme, address.signal));
            let position = (1_u32..)
                .zip(programmes)
                .find(|(_, held)| **held == pattern)
                .map_or(0, |(n, _)| n);
            this.put(base, fields.programme, position, || {
                Part::Programmes.label()
            });
            this.put(base, fields.gssi, address.gssi.get(), || {
                Text::verbatim("GSSI")
            });
            this.put(base, fields.sub, address.sub.get(), || {
                Part::Addresses.label()
            });
            this.flag(base, fields.delayed, address.delayed);
        });
    }

    fn fill<T: Copy>(
        &mut self,
        table: &Geometry,
        slots: &[Option<Placed<T>>],
        clear: bool,
        write: impl Fn(&mut Self, u16, T),
    ) {
        let needed = slots
            .iter()
            .rposition(Option::is_some)
            .map_or(0, |last| last + 1);
        let capacity = self.capacity.get(&table.part).copied().unwrap_or(0);
        let Some(used) = u16::try_from(needed).ok().filter(|&used| used <= capacity) else {
            return self.misfits.push(Misfit::TooMany {
                part: table.part,
                needed,
                capacity,
            });
        };
        table
            .count
            .into_iter()
            .for_each(|count| self.put(0, count, used, || table.part.label()));
        for (slot, placed) in (0..capacity)
            .zip(slots)
            .filter(|(_, placed)| clear || placed.is_some())
        {
            let inherited = placed.and_then(|placed| self.current.values(table.slot(placed.from?)));
            self.memory.put(
                table.base(slot),
                &inherited.unwrap_or_else(|| vec![0; table.stride.into()]),
            );
            placed
                .iter()
                .for_each(|placed| write(self, table.base(slot), placed.entry));
        }
    }

    fn put(&mut self, base: u16, field: Field, value: impl Into<u32>, subject: impl Fn() -> Text) {
        let value = value.into();
        if !field.put(
            &mut self.memory,
            base,
            self.description.modbus.word_order,
            value,
        ) {
            self.misfits.push(Misfit::Value {
                subject: subject(),
                value,
            });
        }
    }

    fn flag(&mut self, base: u16, field: Option<Field>, value: bool) {
        field
            .into_iter()
            .for_each(|field| self.put(base, field, value, || text!("device-flag")));
    }
}
