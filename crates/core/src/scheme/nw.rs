//! North Rhine-Westphalia: one hex digit of programme, three of address (NW 4.3).

use super::{Layout, Scheme};
use crate::types::{Notation, Programme};

pub(super) struct NorthRhineWestphalia;

const LAYOUT: Layout = Layout {
    radix: 0x1000,
    highest_area: 0xFFE,
    prefixes: &[
        (Programme::Test, 1),
        (Programme::Fire, 2),
        (Programme::Warning, 3),
        (Programme::AllClear, 4),
    ],
    notation: Notation::Hex,
};

impl Scheme for NorthRhineWestphalia {
    fn layout(&self) -> Option<&'static Layout> {
        Some(&LAYOUT)
    }

    fn district_address(&self) -> Option<u16> {
        Some(0)
    }
}
