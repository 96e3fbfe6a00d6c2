//! Finding a sub-address for a new pager loop.

use std::collections::BTreeSet;

use super::{ExtraAddress, GroupUse, Plan};
use crate::scheme::{Meaning, State};
use crate::text;
use crate::text::Text;
use crate::types::{Gssi, SubAddress};

crate::coded_enum! {
    /// Whose share of a dispatch centre's statewide addresses is meant.
    pub enum Service as "service" {
        Fire = "fire",
        Rescue = "rescue",
    }
}

impl Plan {
    /// An unused sub-address for a pager loop: the one after the highest in use, or else the first gap.
    ///
    /// On Bavaria's statewide group it lies in the dispatch centre's share for `service` (BY 2.3.6).
    pub fn next_free_loop(&self, gssi: Gssi, service: Service) -> Result<SubAddress, Text> {
        let statewide = self
            .groups
            .get(&gssi)
            .is_some_and(|group| group.usage == GroupUse::Statewide);
        let range = if statewide && self.state() == State::Bavaria {
            let centre = self
                .dispatch_centre()
                .ok_or_else(|| text!("free-loop-no-centre"))?;
            match service {
                Service::Fire => centre.fire.clone(),
                Service::Rescue => centre
                    .rescue
                    .clone()
                    .ok_or_else(|| text!("free-loop-none", gssi))?,
            }
        } else {
            1..=9998
        };
        let used = self.numbers_in_use(gssi);
        let after_highest = used
            .range(range.clone())
            .next_back()
            .map_or(*range.start(), |highest| highest + 1);
        let free = (after_highest..=*range.end())
            .chain(range)
            .find(|number| !used.contains(number));
        free.and_then(SubAddress::new)
            .ok_or_else(|| text!("free-loop-none", gssi))
    }

    /// In Bavaria 8818 and 18818 are one unit's loop without and with sirens, so either takes the number.
    fn numbers_in_use(&self, gssi: Gssi) -> BTreeSet<u16> {
        let loops = self.loops.keys().copied();
        let areas = self
            .areas
            .iter()
            .flat_map(|area| self.area_addresses(area))
            .map(|planned| planned.address);
        let extras = self
            .sirens
            .iter()
            .flat_map(|siren| &siren.extra_addresses)
            .map(ExtraAddress::address);
        let number = |sub: SubAddress| match self.state().meaning(sub) {
            Meaning::Siren { area, .. } if self.state() == State::Bavaria => area,
            _ => sub.get(),
        };
        loops
            .chain(areas)
            .chain(extras)
            .filter(|it| it.gssi == gssi)
            .map(|it| number(it.sub))
            .collect()
    }
}
