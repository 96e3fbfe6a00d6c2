//! From an image to parameters.

use alarmwart_core::difference::Timing;
use alarmwart_core::parameters::{SirenAddress, SirenParameters, SirenSender, SirenTarget};
use alarmwart_core::types::{Gssi, Issi, Programme, Signal, SubAddress, Target};

use super::{Part, Snapshot, Unreadable};
use crate::description::{AddressFields, Field, ProgrammeFields, SenderFields, TargetFields};
use crate::{Description, Registers};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Slot<T> {
    Empty,
    Holds(T),
    Unreadable,
}

impl<T: Copy> Slot<T> {
    pub fn content(&self) -> Option<T> {
        match *self {
            Self::Holds(content) => Some(content),
            Self::Empty | Self::Unreadable => None,
        }
    }
}

/// What a programme slot holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Pattern {
    pub programme: Programme,
    pub signal: Signal,
}

impl Pattern {
    pub fn of(address: &SirenAddress) -> Self {
        Self {
            programme: address.programme,
            signal: address.signal,
        }
    }

    fn makes_a_sound(self) -> bool {
        self.signal.on_s > 0 && self.signal.cycles > 0
    }
}

/// The tables of an image, slot by slot.
pub(super) struct Slots {
    pub programmes: Vec<Slot<Pattern>>,
    pub targets: Vec<Slot<SirenTarget>>,
    pub senders: Vec<Slot<SirenSender>>,
    pub addresses: Vec<Slot<SirenAddress>>,
}

struct Row<'a> {
    description: &'a Description,
    image: &'a Registers,
    base: u16,
    /// From 1.
    position: u16,
}

impl Row<'_> {
    fn number(&self, field: Field) -> Option<u32> {
        self.description.get(self.image, self.base, field)
    }

    fn short(&self, field: Field) -> Option<u16> {
        self.number(field)?.try_into().ok()
    }

    fn flag(&self, field: Option<Field>) -> bool {
        field.is_some_and(|field| self.number(field) != Some(0))
    }

    fn pattern(&self, fields: &ProgrammeFields) -> Option<Pattern> {
        let code = match fields.kind {
            Some(kind) => self.short(kind)?,
            None => self.position,
        };
        let mut codes = self.description.codes.iter();
        let (&programme, _) = codes.find(|&(_, &known)| known == code)?;
        let signal = Signal {
            on_s: self.short(fields.on_s)?,
            off_s: self.short(fields.off_s)?,
            cycles: self.short(fields.cycles)?,
        };
        Some(Pattern { programme, signal })
    }

    fn target(&self, fields: &TargetFields) -> Option<SirenTarget> {
        let identity = self.number(fields.identity)?;
        let target = if self.flag(fields.group) {
            Target::Gssi(Gssi::new(identity)?)
        } else {
            Target::Issi(Issi::new(identity)?)
        };
        Some(SirenTarget {
            target,
            // A controller without the flag has only status targets.
            monitoring: fields.monitoring.is_none() || self.flag(fields.monitoring),
            feedback: self.flag(fields.feedback),
        })
    }

    fn sender(&self, fields: &SenderFields) -> Option<SirenSender> {
        Some(SirenSender {
            issi: Issi::new(self.number(fields.issi)?)?,
            mowas: self.flag(fields.mowas),
        })
    }

    fn address(
        &self,
        fields: &AddressFields,
        programmes: &[Slot<Pattern>],
    ) -> Option<SirenAddress> {
        let slot = self.short(fields.programme)?.checked_sub(1)?;
        let Pattern { programme, signal } = programmes.get(usize::from(slot))?.content()?;
        Some(SirenAddress {
            gssi: Gssi::new(self.number(fields.gssi)?)?,
            sub: SubAddress::new(self.short(fields.sub)?)?,
            programme,
            signal,
            delayed: self.flag(fields.delayed),
        })
    }
}

impl Description {
    /// Never fails: what makes no sense is listed as unreadable, so that it can be backed up and
    /// overwritten.
    pub fn decode(&self, image: Registers) -> Snapshot {
        let slots = self.slots(&image);
        let mut unreadable = Vec::new();
        let mut parameters = SirenParameters {
            targets: contents(Part::Targets, &slots.targets, &mut unreadable),
            senders: contents(Part::Senders, &slots.senders, &mut unreadable),
            addresses: contents(Part::Addresses, &slots.addresses, &mut unreadable),
            ..SirenParameters::default()
        };
        parameters.normalise();
        for &timing in Timing::ALL {
            let value = self.timing(&image, timing);
            if value.is_none() {
                unreadable.push(Unreadable::Timing(timing));
            }
            *timing.of_mut(&mut parameters.timings) = value.unwrap_or(0);
        }
        Snapshot {
            device: self.id.clone(),
            image,
            parameters,
            unreadable,
            gaps: self.gaps(),
        }
    }

    /// Whether a controller may accept `image`: each address has its programme, and each programme
    /// makes a sound.
    pub fn is_playable(&self, image: &Registers) -> bool {
        let slots = self.slots(image);
        let mut patterns = slots.programmes.iter().filter_map(Slot::content);
        !slots.addresses.contains(&Slot::Unreadable) && patterns.all(Pattern::makes_a_sound)
    }

    /// 0 where the controller has no such setting, and `None` where it is unreadable.
    fn timing(&self, image: &Registers, timing: Timing) -> Option<u16> {
        match self.timings.get(&timing) {
            Some(&field) => self.get(image, 0, field)?.try_into().ok(),
            None => Some(0),
        }
    }

    pub(super) fn slots(&self, image: &Registers) -> Slots {
        let programmes = self.table(image, Part::Programmes, |row| {
            row.pattern(&self.programmes.fields)
        });
        Slots {
            targets: self.table(image, Part::Targets, |row| {
                row.target(&self.targets.as_ref()?.fields)
            }),
            senders: self.table(image, Part::Senders, |row| row.sender(&self.senders.fields)),
            addresses: self.table(image, Part::Addresses, |row| {
                row.address(&self.addresses.fields, &programmes)
            }),
            programmes,
        }
    }

    fn table<T>(
        &self,
        image: &Registers,
        part: Part,
        read: impl Fn(&Row) -> Option<T>,
    ) -> Vec<Slot<T>> {
        let Some(table) = self.tables().find(|table| table.part == part) else {
            return Vec::new();
        };
        // In a table without a count, this field is 0 in an empty slot.
        let programme = &self.programmes.fields;
        let key = self.identity_field(part);
        let key = key.or(programme.kind).unwrap_or(programme.cycles);

        let mut slots = Vec::new();
        for (position, base) in (1..).zip(self.slots_in(&table, image)) {
            let row = Row {
                description: self,
                image,
                base,
                position,
            };
            slots.push(if table.count.is_none() && row.number(key) == Some(0) {
                Slot::Empty
            } else {
                read(&row).map_or(Slot::Unreadable, Slot::Holds)
            });
        }
        slots
    }
}

fn contents<T: Copy>(part: Part, slots: &[Slot<T>], unreadable: &mut Vec<Unreadable>) -> Vec<T> {
    let mut contents = Vec::new();
    for (position, slot) in (1..).zip(slots) {
        match *slot {
            Slot::Holds(content) => contents.push(content),
            Slot::Unreadable => unreadable.push(Unreadable::Slot(part, position)),
            Slot::Empty => {}
        }
    }
    contents
}
