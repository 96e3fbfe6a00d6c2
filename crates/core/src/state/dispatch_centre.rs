//! A dispatch centre's share of a state's statewide group.

use std::ops::RangeInclusive;

use super::Regulation;
use crate::types::SubAddress;

#[derive(Debug, PartialEq, Eq)]
pub struct DispatchCentre {
    pub name: &'static str,
    pub rescue: Option<RangeInclusive<u16>>,
    pub fire: RangeInclusive<u16>,
}

impl DispatchCentre {
    /// Both shares together. They adjoin.
    pub fn range(&self) -> RangeInclusive<u16> {
        let first_share = self.rescue.as_ref().unwrap_or(&self.fire);
        *first_share.start()..=*self.fire.end()
    }

    pub fn owns(&self, sub: SubAddress) -> bool {
        self.range().contains(&sub.get())
    }
}

impl Regulation {
    /// Finds a centre whatever the case, with or without its seat in brackets behind the name.
    pub(crate) fn dispatch_centre(&self, name: &str) -> Option<&'static DispatchCentre> {
        let without_seat = name.split('(').next().unwrap_or(name);
        let wanted = without_seat.trim().to_lowercase();
        self.dispatch_centres
            .iter()
            .find(|centre| centre.name.to_lowercase() == wanted)
    }
}
