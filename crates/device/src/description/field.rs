//! One value within registers: its place, its bits and its scale.

use std::num::NonZeroU16;
use std::ops::RangeInclusive;

use serde::Deserialize;

use super::format::one;
use crate::Registers;
use crate::port::printable;

alarmwart_core::coded_enum! {
    pub enum WordOrder as "description-word-order" {
        HighFirst = "high-first",
        LowFirst = "low-first",
    }
}

impl WordOrder {
    pub(crate) fn split(self, value: u32) -> [u16; 2] {
        let [a, b, c, d] = value.to_be_bytes();
        self.arrange([u16::from_be_bytes([a, b]), u16::from_be_bytes([c, d])])
    }

    /// Converts between high-first and this order, either way.
    fn arrange(self, [first, second]: [u16; 2]) -> [u16; 2] {
        if self == Self::HighFirst {
            [first, second]
        } else {
            [second, first]
        }
    }
}

/// The register holds `value × scale ÷ step`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Field {
    pub(super) at: u16,
    #[serde(default = "one")]
    pub(super) words: u8,
    pub(super) bit: Option<u8>,
    pub(super) width: Option<u8>,
    scale: Option<NonZeroU16>,
    step: Option<NonZeroU16>,
}

impl Field {
    /// `None` if a register is missing, or the value is no whole number of its unit.
    pub fn get(&self, registers: &Registers, base: u16, order: WordOrder) -> Option<u32> {
        let raw = (self.container(registers, base, order)? & self.mask()) >> self.shift();
        rescale(raw, self.step, self.scale)
    }

    /// Leaves the other bits as they are. Returns false, and changes nothing, if `value` does not
    /// fit exactly.
    #[must_use]
    pub fn put(&self, registers: &mut Registers, base: u16, order: WordOrder, value: u32) -> bool {
        let Some(raw) =
            rescale(value, self.scale, self.step).filter(|&raw| raw <= self.mask() >> self.shift())
        else {
            return false;
        };
        let container = (self.container(registers, base, order).unwrap_or(0) & !self.mask())
            | (raw << self.shift());
        let [_, low] = WordOrder::HighFirst.split(container);
        let first = *self.span(base).start();
        if self.words == 2 {
            registers.put(first, &order.split(container))
        } else {
            registers.set(first, low)
        }
        true
    }

    pub(crate) fn span(&self, base: u16) -> RangeInclusive<u16> {
        let first = base.saturating_add(self.at);
        first..=first.saturating_add(u16::from(self.words == 2))
    }

    /// Each register with the bits of it that this field takes.
    pub(crate) fn footprint(&self, order: WordOrder) -> impl Iterator<Item = (u16, u16)> {
        let order = if self.words == 2 {
            order
        } else {
            WordOrder::LowFirst
        };
        self.span(0).zip(order.split(self.mask()))
    }

    pub(super) fn shift(&self) -> u32 {
        u32::from(self.bit.unwrap_or(0)).min(31)
    }

    /// One bit where only `bit` is given, and all of them where neither is.
    pub(super) fn bits(&self) -> u32 {
        self.width
            .or(self.bit.map(|_| 1))
            .map_or(16 * u32::from(self.words), u32::from)
    }

    fn mask(&self) -> u32 {
        u32::MAX.unbounded_shr(32_u32.saturating_sub(self.bits())) << self.shift()
    }

    fn container(&self, registers: &Registers, base: u16, order: WordOrder) -> Option<u32> {
        let span = self.span(base);
        let (first, last) = (registers.get(*span.start())?, registers.get(*span.end())?);
        let [high, low] = if self.words == 2 {
            order.arrange([first, last])
        } else {
            [0, first]
        };
        Some(u32::from(high) << 16 | u32::from(low))
    }
}

fn rescale(value: u32, times: Option<NonZeroU16>, per: Option<NonZeroU16>) -> Option<u32> {
    let [times, per] = [times, per].map(|factor| u64::from(factor.map_or(1, NonZeroU16::get)));
    let product = u64::from(value) * times;
    u32::try_from(product / per)
        .ok()
        .filter(|_| product.is_multiple_of(per))
}

/// ASCII, two characters to a register, padded with NUL.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TextField {
    pub(super) at: u16,
    pub(super) length: u16,
}

impl TextField {
    /// What is not printable becomes `?`, so that no control sequence reaches a terminal.
    pub(crate) fn get(&self, registers: &Registers) -> String {
        let values = self.span().filter_map(|address| registers.get(address));
        let bytes = values
            .flat_map(u16::to_be_bytes)
            .take_while(|&byte| byte != 0);
        let text: String = bytes.map(printable).collect();
        text.trim().to_owned()
    }

    /// Cuts off what does not fit.
    pub fn put(&self, registers: &mut Registers, text: &str) {
        let padded = pack(text).chain(std::iter::repeat(0));
        for (address, value) in self.span().zip(padded) {
            registers.set(address, value);
        }
    }

    pub(crate) fn span(&self) -> RangeInclusive<u16> {
        self.at..=self.at.saturating_add(self.length.saturating_sub(1))
    }
}

pub(super) fn pack(text: &str) -> impl Iterator<Item = u16> {
    text.as_bytes()
        .chunks(2)
        .map(|pair| u16::from_be_bytes([pair[0], pair.get(1).copied().unwrap_or(0)]))
}
