//! Which registers make up an image.

use std::collections::BTreeSet;

use crate::description::{Field, Geometry};
use crate::{Capacity, Description, DeviceError, Registers};

impl Description {
    /// The offsets that are read first, since they tell which slots are used.
    pub fn header_offsets(&self) -> BTreeSet<u16> {
        (0..self.image.header)
            .chain(self.header_fields().flat_map(|field| field.span(0)))
            .collect()
    }

    /// The offsets of the slots that `header` says are used.
    pub fn used_offsets(
        &self,
        header: &Registers,
        capacity: &Capacity,
    ) -> Result<BTreeSet<u16>, DeviceError> {
        let mut offsets = BTreeSet::new();
        for table in self.tables() {
            let capacity = capacity.get(&table.part).copied().unwrap_or(0);
            let count = table.count.map_or(capacity.into(), |count| {
                self.get(header, 0, count).unwrap_or(u32::MAX)
            });
            let used = u16::try_from(count).ok().filter(|&used| used <= capacity);
            let used = used.ok_or(DeviceError::Overfull {
                part: table.part,
                count,
                capacity,
            })?;
            offsets.extend((0..used).flat_map(|slot| table.slot(slot)));
        }
        Ok(offsets)
    }

    /// The image within a controller's whole parameter memory, where what is missing counts as 0.
    pub fn image_in(
        &self,
        memory: &Registers,
        capacity: &Capacity,
    ) -> Result<Registers, DeviceError> {
        let mut image = Registers::default();
        copy(memory, self.header_offsets(), &mut image);
        copy(memory, self.used_offsets(&image, capacity)?, &mut image);
        Ok(image)
    }

    /// How many registers the parameter memory spans.
    pub fn image_length(&self) -> usize {
        let ends = self
            .tables()
            .map(|table| *table.slot(table.capacity.saturating_sub(1)).end());
        ends.chain(self.header_offsets())
            .max()
            .map_or(0, |last| usize::from(last) + 1)
    }

    /// The first offset of each slot that is in `image`.
    pub(super) fn slots_in(&self, table: &Geometry, image: &Registers) -> Vec<u16> {
        let count = table
            .count
            .and_then(|count| self.get(image, 0, count))
            .unwrap_or(u32::MAX);
        let slots = (0..table.capacity)
            .take_while(|&slot| u32::from(slot) < count)
            .map(|slot| table.base(slot));
        slots
            .take_while(|&base| image.get(base).is_some())
            .collect()
    }

    pub(super) fn get(&self, image: &Registers, base: u16, field: Field) -> Option<u32> {
        field.get(image, base, self.modbus.word_order)
    }
}

fn copy(memory: &Registers, offsets: BTreeSet<u16>, image: &mut Registers) {
    for offset in offsets {
        image.set(offset, memory.get(offset).unwrap_or(0));
    }
}
