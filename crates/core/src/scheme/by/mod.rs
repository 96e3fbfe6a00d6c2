//! Bavaria: four digits are a pager loop, and a fifth in front is a siren programme (BY 2.3.1.4, 2.7.5).

mod dispatch_centres;

pub use dispatch_centres::{DISPATCH_CENTRES, DispatchCentre};

use super::{Layout, Meaning, Scheme};
use crate::plan::GroupUse;
use crate::types::{FiveTone, Issi, Notation, Programme, SubAddress};

pub(super) struct Bavaria;

/// The predefined addresses of the regional groups (BY 2.3.1.3).
pub const FULL_ALARM: SubAddress = SubAddress::of::<0>();
pub const PAGER_TEST: SubAddress = SubAddress::of::<9999>();
pub const FIRE_TEST: SubAddress = SubAddress::of::<19_999>();

/// BY 2.7.6. Other states get theirs from the BBK, so there these are offered and never assumed.
pub const MOWAS_SENDERS: [Issi; 6] = [
    Issi::of::<7_413_215>(),
    Issi::of::<7_413_216>(),
    Issi::of::<8_379_956>(),
    Issi::of::<8_379_957>(),
    Issi::of::<8_139_917>(),
    Issi::of::<8_139_918>(),
];

const LAYOUT: Layout = Layout {
    radix: 10_000,
    highest_area: 9999,
    prefixes: &[
        (Programme::Fire, 1),
        (Programme::Warning, 2),
        (Programme::AllClear, 3),
        (Programme::Special, 6),
    ],
    notation: Notation::Decimal,
};

impl Scheme for Bavaria {
    fn layout(&self) -> Option<&'static Layout> {
        Some(&LAYOUT)
    }

    fn mowas_senders(&self) -> &'static [Issi] {
        &MOWAS_SENDERS
    }

    fn warning_implies_mowas(&self) -> bool {
        true
    }

    fn fire_test(&self, group: GroupUse) -> Option<SubAddress> {
        group.is_regional().then_some(FIRE_TEST)
    }

    fn mandatory_loops(&self, group: GroupUse, test_alarm_exempt: bool) -> &'static [SubAddress] {
        match (group.is_regional(), test_alarm_exempt) {
            (false, _) => &[],
            (true, true) => &[FULL_ALARM],
            (true, false) => &[FULL_ALARM, PAGER_TEST],
        }
    }

    fn special_meaning(&self, sub: SubAddress) -> Option<Meaning> {
        match sub {
            FULL_ALARM => Some(Meaning::FullAlarm),
            PAGER_TEST => Some(Meaning::PagerTest),
            FIRE_TEST => Some(Meaning::FireTest {
                area: PAGER_TEST.get(),
            }),
            _ => (sub.get() < LAYOUT.radix).then_some(Meaning::PagerLoop),
        }
    }

    fn convert_five_tone(&self, code: FiveTone) -> Option<SubAddress> {
        match code.programme() {
            Some(programme) => LAYOUT.compose(programme, code.number().into()).ok(),
            None => SubAddress::new(code.number()),
        }
    }
}
