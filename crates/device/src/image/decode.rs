//! From an image to parameters.

use alarmwart_core::difference::Timing;
use alarmwart_core::parameters::{SirenAddress, SirenParameters, SirenSender, SirenTarget};
use alarmwart_core::types::{Gssi, Issi, Programme, Signal, SubAddress, Target};

use super::{Part, Snapshot, Unreadable};
use crate::description::{Field, Geometry};
use crate::{Description, Registers};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Slot<T> {
    Empty,
    Holds(T),
    Unreadable,
}

impl<T: Copy> Slot<T> {
    pub fn entry(&self) -> Option<T> {
        if let Self::Holds(entry) = self {
            Some(*entry)
        } else {
            None
        }
    }
}

pub(super) type Pattern = (Programme, Signal);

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
}

impl Description {
    /// Never fails: what makes no sense is listed as unreadable, so that it can be backed up and overwritten.
    pub fn decode(&self, image: Registers) -> Snapshot {
        let Slots {
            targets,
            senders,
            addresses,
            ..
        } = self.slots(&image);
        let mut unreadable = Vec::new();
        let mut parameters = SirenParameters {
            targets: entries(Part::Targets, &targets, &mut unreadable),
            senders: entries(Part::Senders, &senders, &mut unreadable),
            addresses: entries(Part::Addresses, &addresses, &mut unreadable),
            ..SirenParameters::default()
        };
        parameters.normalise();
        for &timing in Timing::ALL {
            let read = |&field: &Field| u16::try_from(self.get(&image, 0, field)?).ok();
            let value = self.timings.get(&timing).map_or(Some(0), read);
            unreadable.extend(value.is_none().then_some(Unreadable::Timing(timing)));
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

    /// Whether a controller may accept `image`: each address has its programme, and each programme makes a sound.
    pub fn is_playable(&self, image: &Registers) -> bool {
        let Slots {
            programmes,
            addresses,
            ..
        } = self.slots(image);
        let sounds = |(_, signal): Pattern| signal.on_s > 0 && signal.cycles > 0;
        !addresses.contains(&Slot::Unreadable)
            && programmes.iter().filter_map(Slot::entry).all(sounds)
    }

    pub(super) fn slots(&self, image: &Registers) -> Slots {
        let programmes = self.programme_slots(image);
        let addresses = self.address_slots(image, &programmes);
        Slots {
            programmes,
            targets: self.target_slots(image),
            senders: self.sender_slots(image),
            addresses,
        }
    }

    fn programme_slots(&self, image: &Registers) -> Vec<Slot<Pattern>> {
        let fields = &self.programmes.fields;
        self.table(
            image,
            &self.programmes.geometry(Part::Programmes),
            fields.kind.unwrap_or(fields.cycles),
            |row| {
                let code = fields
                    .kind
                    .map_or(Some(row.position), |kind| row.short(kind))?;
                let (&programme, _) = self.codes.iter().find(|&(_, &known)| known == code)?;
                let (on_s, off_s) = (row.short(fields.on_s)?, row.short(fields.off_s)?);
                Some((
                    programme,
                    Signal {
                        on_s,
                        off_s,
                        cycles: row.short(fields.cycles)?,
                    },
                ))
            },
        )
    }

    fn target_slots(&self, image: &Registers) -> Vec<Slot<SirenTarget>> {
        let Some(table) = &self.targets else {
            return Vec::new();
        };
        let fields = &table.fields;
        self.table(
            image,
            &table.geometry(Part::Targets),
            fields.identity,
            |row| {
                let identity = row.number(fields.identity)?;
                let target = if row.flag(fields.group) {
                    Target::Gssi(Gssi::new(identity)?)
                } else {
                    Target::Issi(Issi::new(identity)?)
                };
                let monitoring = fields.monitoring.is_none() || row.flag(fields.monitoring);
                Some(SirenTarget {
                    target,
                    monitoring,
                    feedback: row.flag(fields.feedback),
                })
            },
        )
    }

    fn sender_slots(&self, image: &Registers) -> Vec<Slot<SirenSender>> {
        let fields = &self.senders.fields;
        self.table(
            image,
            &self.senders.geometry(Part::Senders),
            fields.issi,
            |row| {
                Some(SirenSender {
                    issi: Issi::new(row.number(fields.issi)?)?,
                    mowas: row.flag(fields.mowas),
                })
            },
        )
    }

    fn address_slots(
        &self,
        image: &Registers,
        programmes: &[Slot<Pattern>],
    ) -> Vec<Slot<SirenAddress>> {
        let fields = &self.addresses.fields;
        self.table(
            image,
            &self.addresses.geometry(Part::Addresses),
            fields.gssi,
            |row| {
                let (programme, signal) = programmes
                    .get(usize::from(row.short(fields.programme)?.checked_sub(1)?))?
                    .entry()?;
                let (gssi, sub) = (
                    Gssi::new(row.number(fields.gssi)?)?,
                    SubAddress::new(row.short(fields.sub)?)?,
                );
                Some(SirenAddress {
                    gssi,
                    sub,
                    programme,
                    signal,
                    delayed: row.flag(fields.delayed),
                })
            },
        )
    }

    fn table<T>(
        &self,
        image: &Registers,
        table: &Geometry,
        key: Field,
        read: impl Fn(&Row) -> Option<T>,
    ) -> Vec<Slot<T>> {
        let slot = |(base, position)| {
            let row = Row {
                description: self,
                image,
                base,
                position,
            };
            if table.count.is_none() && row.number(key) == Some(0) {
                return Slot::Empty;
            }
            read(&row).map_or(Slot::Unreadable, Slot::Holds)
        };
        self.slots_in(table, image)
            .into_iter()
            .zip(1..)
            .map(slot)
            .collect()
    }
}

fn entries<T: Copy + PartialEq>(
    part: Part,
    slots: &[Slot<T>],
    unreadable: &mut Vec<Unreadable>,
) -> Vec<T> {
    let positions = (1..)
        .zip(slots)
        .filter(|(_, slot)| **slot == Slot::Unreadable);
    unreadable.extend(positions.map(|(position, _)| Unreadable::Slot(part, position)));
    slots.iter().filter_map(Slot::entry).collect()
}
