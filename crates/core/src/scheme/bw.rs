//! Baden-Württemberg: a programme digit, two digits of municipality, two of warning area (BW 3.3).

use super::{Layout, Scheme};
use crate::types::{Notation, Programme};

pub(super) struct BadenWuerttemberg;

const LAYOUT: Layout = Layout {
    radix: 10_000,
    highest_area: 9999,
    prefixes: &[
        (Programme::Test, 1),
        (Programme::Fire, 2),
        (Programme::Warning, 3),
        (Programme::AllClear, 4),
    ],
    notation: Notation::Decimal,
};

/// The municipality's number in an area address.
pub fn municipality_number(area: u16) -> u16 {
    area / 100
}

/// The warning area's number within its municipality. 0 is the whole municipality.
pub fn locality_number(area: u16) -> u16 {
    area % 100
}

impl Scheme for BadenWuerttemberg {
    fn layout(&self) -> Option<&'static Layout> {
        Some(&LAYOUT)
    }

    fn district_address(&self) -> Option<u16> {
        Some(0)
    }
}
