//! The frames that turn one image into another.

use std::ops::RangeInclusive;

use crate::{Description, Registers};

/// A frame of its own costs 17 bytes and a pause, so up to this many unchanged registers are cheaper written along.
const BRIDGE: u16 = 8;

impl Description {
    /// The offsets to write, frame by frame. A slot or a header field is never split between frames.
    ///
    /// The counts come last, so that a controller without staging does not use a slot before it is filled.
    pub fn patch(&self, from: &Registers, to: &Registers) -> Vec<RangeInclusive<u16>> {
        let mut units: Vec<RangeInclusive<u16>> =
            self.header_fields().map(|field| field.span(0)).collect();
        for table in self.tables() {
            units.extend(
                (0..table.capacity)
                    .map(|slot| table.slot(slot))
                    .take_while(|slot| to.get(*slot.start()).is_some()),
            );
        }
        units.sort_by_key(|unit| (*unit.start(), *unit.end()));

        let mut frames: Vec<RangeInclusive<u16>> = Vec::new();
        // A frame may only grow across registers that are ours to write.
        let (mut unbroken, mut next) = (false, 0_u16);
        for unit in units {
            unbroken &= *unit.start() <= next;
            next = next.max(unit.end().saturating_add(1));
            if unit
                .clone()
                .all(|offset| from.get(offset) == to.get(offset))
            {
                continue;
            }
            let joins = |frame: &RangeInclusive<u16>| {
                unit.start().saturating_sub(*frame.end()) <= BRIDGE + 1
                    && unit.end() - frame.start() < self.modbus.max_write
            };
            match frames.last_mut() {
                Some(frame) if unbroken && joins(frame) => {
                    *frame = *frame.start()..=*unit.end().max(frame.end())
                }
                _ => frames.push(unit),
            }
            unbroken = true;
        }
        let counts: Vec<u16> = self
            .tables()
            .filter_map(|table| table.count)
            .flat_map(|count| count.span(0))
            .collect();
        frames.sort_by_key(|frame| counts.iter().any(|count| frame.contains(count)));
        frames
    }
}
