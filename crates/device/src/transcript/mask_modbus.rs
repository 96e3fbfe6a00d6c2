//! Takes identities and the serial number out of a Modbus dialogue.
//!
//! An identity spans two registers, which may travel in different frames. So each register's share
//! of it is replaced by itself, always in the same way. Checksums are then made to fit again.
//! Bytes that are no frame may hide anything, and are blanked.

use std::collections::BTreeMap;

use super::{Transfer, joined, spread};
use crate::description::Field;
use crate::modbus::{Request, function, is_sealed};
use crate::{Description, Registers};

const BLANK: u8 = 0x55;
const EXCEPTION_LEN: usize = 5;
/// "XX"
const BLANK_TEXT: u16 = 0x5858;
/// How many requests back a late reply may belong to.
const LATEST_REPLY: usize = 16;

pub(super) fn mask(transfers: &mut [Transfer], description: &Description) {
    let mut mask = Mask::new(description);
    // A checksum is read before the image that it is about, so the first pass only learns them.
    mask.dialogue(&mut transfers.to_vec());
    mask.dialogue(transfers);
}

struct Mask<'a> {
    description: &'a Description,
    /// The bits of each register that belong to an identity.
    identity_bits: BTreeMap<u16, u16>,
    /// By the width of a register's share, and its value.
    pseudonyms: BTreeMap<u32, BTreeMap<u16, u16>>,
    /// The image as far as it has been seen, and the same with made-up identities.
    real: Registers,
    masked: Registers,
    /// From each half of a real image's checksum to that of the masked one.
    checksums: BTreeMap<u16, u16>,
}

/// A request as it was sent, and as it stands in the transcript.
struct Sent {
    unit: u8,
    request: Request,
    frame: Vec<u8>,
    masked: Request,
}

impl<'a> Mask<'a> {
    fn new(description: &'a Description) -> Self {
        Self {
            description,
            identity_bits: identity_bits(description),
            pseudonyms: BTreeMap::new(),
            real: Registers::default(),
            masked: Registers::default(),
            checksums: BTreeMap::new(),
        }
    }

    fn dialogue(&mut self, transfers: &mut [Transfer]) {
        let mut sent = Vec::new();
        for turn in transfers.chunk_by_mut(|one, next| one.is_sent == next.is_sent) {
            if turn.iter().all(|transfer| transfer.is_sent) {
                for transfer in turn {
                    sent.extend(self.request(&mut transfer.bytes));
                }
            } else {
                let latest = &sent[sent.len().saturating_sub(LATEST_REPLY)..];
                let masked = self.replies(&joined(turn, false), latest);
                spread(turn, false, &masked);
            }
        }
    }

    fn request(&mut self, frame: &mut Vec<u8>) -> Option<Sent> {
        let (Some(request), Some(&unit)) = (Request::decode(frame), frame.first()) else {
            frame.fill(BLANK);
            return None;
        };
        let mut masked = request.clone();
        match &mut masked {
            Request::Write { first, values } => self.registers(*first, values),
            Request::WriteSingle { first, value } => {
                self.registers(*first, std::slice::from_mut(value));
            }
            Request::Read { .. } | Request::ReadInput { .. } => {}
        }
        Some(Sent {
            unit,
            request,
            frame: std::mem::replace(frame, masked.encode(unit)),
            masked,
        })
    }

    fn replies(&mut self, received: &[u8], sent: &[Sent]) -> Vec<u8> {
        let mut masked = Vec::new();
        while masked.len() < received.len() {
            let rest = &received[masked.len()..];
            match sent.iter().rev().find_map(|sent| self.reply(rest, sent)) {
                Some(frame) => masked.extend(frame),
                None => masked.push(BLANK),
            }
        }
        masked
    }

    /// The masked frame with which `received` starts, if it is an echo of `sent` or its reply.
    fn reply(&mut self, received: &[u8], sent: &Sent) -> Option<Vec<u8>> {
        if received.starts_with(&sent.frame) {
            return Some(sent.masked.encode(sent.unit));
        }
        if let Some(mut values) = sent.request.values_in_reply(sent.unit, received) {
            self.registers(sent.request.first(), &mut values);
            return Some(sent.masked.encode_reply(sent.unit, &values));
        }
        let exception = received.get(..EXCEPTION_LEN)?;
        (exception[1] & function::FAILED != 0 && is_sealed(exception)).then(|| exception.to_vec())
    }

    fn registers(&mut self, first: u16, values: &mut [u16]) {
        let serial = self.description.identity.serial;
        for (address, value) in (first..=u16::MAX).zip(values) {
            let real = *value;
            if let Some(&bits) = self.identity_bits.get(&address) {
                *value = self.pseudonym(real, bits);
            } else if self.holds_checksum(address) {
                *value = self.checksums.get(&real).copied().unwrap_or_default();
            } else if real != 0 && serial.is_some_and(|text| text.span().contains(&address)) {
                *value = BLANK_TEXT;
            }
            if let Some(offset) = self.offset_in_image(address) {
                self.real.set(offset, real);
                self.masked.set(offset, *value);
            }
        }
        self.learn_checksum();
    }

    /// 0 stays 0, which marks an empty slot.
    fn pseudonym(&mut self, value: u16, bits: u16) -> u16 {
        let shift = bits.trailing_zeros();
        let share = (value & bits) >> shift;
        if share == 0 {
            return value;
        }
        let known = self.pseudonyms.entry(bits.count_ones()).or_default();
        let next = u16::try_from(known.len() + 1).unwrap_or(u16::MAX);
        let pseudonym = *known.entry(share).or_insert(next);
        (value & !bits) | (pseudonym << shift)
    }

    fn learn_checksum(&mut self) {
        let capacity = self.description.capacity();
        let real = self.description.image_in(&self.real, &capacity);
        let masked = self.description.image_in(&self.masked, &capacity);
        if let (Ok(real), Ok(masked)) = (real, masked) {
            let order = self.description.modbus.word_order;
            let halves = order.split(real.checksum()).into_iter();
            self.checksums
                .extend(halves.zip(order.split(masked.checksum())));
        }
    }

    fn holds_checksum(&self, address: u16) -> bool {
        let told = self.description.identity.checksum;
        let commit = self.description.image.commit.as_ref();
        told.is_some_and(|field| field.span(0).contains(&address))
            || commit
                .filter(|commit| commit.checksum)
                .is_some_and(|commit| {
                    let start = usize::from(commit.at) + commit.values.len();
                    (start..start + 2).contains(&address.into())
                })
    }

    fn offset_in_image(&self, address: u16) -> Option<u16> {
        let length = self.description.image_length();
        let mut offsets = images(self.description).filter_map(|at| address.checked_sub(at));
        offsets.find(|&offset| usize::from(offset) < length)
    }
}

/// Where the active image and the staging image start.
fn images(description: &Description) -> impl Iterator<Item = u16> {
    let image = &description.image;
    [image.at].into_iter().chain(image.staging)
}

fn identity_bits(description: &Description) -> BTreeMap<u16, u16> {
    let mut places: Vec<(u16, Field)> = Vec::new();
    places.extend(description.identity.issi.map(|field| (0, field)));
    for image in images(description) {
        for table in description.tables() {
            if let Some(field) = description.identity_field(table.part) {
                let slots = (0..table.capacity).map(|slot| table.base(slot));
                places.extend(slots.map(|base| (image.saturating_add(base), field)));
            }
        }
    }
    let mut bits = BTreeMap::new();
    for (base, field) in places {
        for (offset, share) in field.footprint(description.modbus.word_order) {
            if share != 0 {
                bits.insert(base.saturating_add(offset), share);
            }
        }
    }
    bits
}
