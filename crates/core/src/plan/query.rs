//! Questions about a plan as a whole.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;
use ts_rs::TS;

use super::{GroupUse, Plan, RecordKey, RecordKind};
use crate::scheme::by::DispatchCentre;
use crate::scheme::{Meaning, State};
use crate::text;
use crate::text::Text;
use crate::types::{Address, Gssi, Name, SubAddress};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, TS)]
pub struct DeviceCount {
    pub sirens: usize,
    pub pagers: usize,
}

crate::coded_enum! {
    /// Whose share of a dispatch centre's statewide addresses is meant.
    pub enum Service as "service" {
        Fire = "fire",
        Rescue = "rescue",
    }
}

impl Plan {
    /// The devices whose parameters come from `key`, directly or through other records.
    pub fn devices_using(&self, key: &RecordKey) -> DeviceCount {
        let mut reached = BTreeSet::from([key.clone()]);
        let mut count = DeviceCount::default();
        // A kind refers only to kinds before it, so one pass finds them all.
        for record in RecordKind::ALL.iter().filter(|&&kind| kind > key.kind()).flat_map(|&kind| self.records_of(kind))
        {
            let mut uses = false;
            record.references(&mut |_, target| uses |= reached.contains(&target));
            match record.key() {
                _ if !uses => {}
                RecordKey::Siren(_) => count.sirens += 1,
                RecordKey::Pager(_) => count.pagers += 1,
                shared => drop(reached.insert(shared)),
            }
        }
        count
    }

    /// The devices that are in both plans and would have to be programmed anew for `other`.
    pub fn devices_changed_by(&self, other: &Self) -> DeviceCount {
        let sirens = self.sirens.iter().filter_map(|old| Some((old, other.sirens.get(&old.id)?)));
        let pagers = self.pagers.iter().filter_map(|old| Some((old, other.pagers.get(&old.id)?)));
        let needs_update = |old, new| {
            crate::parameters::PagerUpdate::between(Some(&self.pager_parameters(old)), &other.pager_parameters(new))
        };
        DeviceCount {
            sirens: sirens.filter(|(old, new)| self.siren_parameters(old) != other.siren_parameters(new)).count(),
            pagers: pagers.filter(|&(old, new)| needs_update(old, new).is_some()).count(),
        }
    }

    /// The name of the loop or area that an address belongs to.
    pub fn name_of(&self, address: Address) -> Option<String> {
        let known = self.loops.get(&address).and_then(|known| known.name.as_ref().or(known.description.as_ref()));
        let area = || self.areas.iter().find(|area| self.area_addresses(area).any(|it| it.address == address));
        known.map(ToString::to_string).or_else(|| area().map(|area| area.name.to_string()))
    }

    /// Sets of profiles that alert on the same loops and are alike in their exemption from test alarms.
    pub fn identical_profiles(&self) -> Vec<Vec<Name>> {
        let mut sets = BTreeMap::<(BTreeSet<Address>, bool), Vec<Name>>::new();
        for profile in self.profiles.iter().filter(|profile| !profile.loops.is_empty()) {
            let content = (profile.loops.iter().copied().collect(), profile.test_alarm_exempt);
            sets.entry(content).or_default().push(profile.name.clone());
        }
        let mut sets: Vec<_> = sets.into_values().filter(|names| names.len() > 1).collect();
        sets.sort();
        sets
    }

    /// An unused sub-address for a pager loop: the one after the highest in use, or else the first gap.
    ///
    /// On Bavaria's statewide group it lies in the dispatch centre's share for `service` (BY 2.3.6).
    pub fn next_free_loop(&self, gssi: Gssi, service: Service) -> Result<SubAddress, Text> {
        let statewide = self.groups.get(&gssi).is_some_and(|group| group.usage == GroupUse::Statewide);
        let range = if statewide && self.state() == State::Bavaria {
            let centre = self.district.dispatch_centre.as_deref().and_then(DispatchCentre::named);
            let centre = centre.ok_or_else(|| text!("free-loop-no-centre"))?;
            match service {
                Service::Fire => centre.fire.clone(),
                Service::Rescue => centre.rescue.clone().ok_or_else(|| text!("free-loop-none", gssi))?,
            }
        } else {
            1..=9998
        };
        let used = self.numbers_in_use(gssi);
        let after_highest = used.range(range.clone()).next_back().map_or(*range.start(), |highest| highest + 1);
        let free = (after_highest..=*range.end()).chain(range).find(|number| !used.contains(number));
        free.and_then(SubAddress::new).ok_or_else(|| text!("free-loop-none", gssi))
    }

    /// In Bavaria 8818 and 18818 are one unit's loop without and with sirens, so either takes the number.
    fn numbers_in_use(&self, gssi: Gssi) -> BTreeSet<u16> {
        let loops = self.loops.keys().copied();
        let areas = self.areas.iter().flat_map(|area| self.area_addresses(area)).map(|planned| planned.address);
        let extras = self.sirens.iter().flat_map(|siren| &siren.extra_addresses).map(super::ExtraAddress::address);
        let number = |sub: SubAddress| match self.state().meaning(sub) {
            Meaning::Siren { area, .. } if self.state() == State::Bavaria => area,
            _ => sub.get(),
        };
        loops.chain(areas).chain(extras).filter(|it| it.gssi == gssi).map(|it| number(it.sub)).collect()
    }
}
