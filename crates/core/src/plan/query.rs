//! Questions about a plan as a whole.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;
use ts_rs::TS;

use super::{Plan, RecordKey, RecordKind, SenderKind};
use crate::parameters::PagerUpdate;
use crate::scheme::by::DispatchCentre;
use crate::types::{Address, Issi, Name};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, TS)]
pub struct DeviceCount {
    pub sirens: usize,
    pub pagers: usize,
}

impl Plan {
    /// The devices whose parameters come from `key`, directly or through other records.
    pub fn devices_using(&self, key: &RecordKey) -> DeviceCount {
        let mut reached = BTreeSet::from([key.clone()]);
        let mut count = DeviceCount::default();
        // A kind refers only to kinds before it, so one pass finds them all.
        for record in RecordKind::ALL
            .iter()
            .filter(|&&kind| kind > key.kind())
            .flat_map(|&kind| self.records_of(kind))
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
        let sirens = self
            .sirens
            .iter()
            .filter_map(|old| Some((old, other.sirens.get(&old.id)?)));
        let pagers = self
            .pagers
            .iter()
            .filter_map(|old| Some((old, other.pagers.get(&old.id)?)));
        let needs_update = |old, new| {
            PagerUpdate::between(
                Some(&self.pager_parameters(old)),
                &other.pager_parameters(new),
            )
        };
        DeviceCount {
            sirens: sirens
                .filter(|(old, new)| self.siren_parameters(old) != other.siren_parameters(new))
                .count(),
            pagers: pagers
                .filter(|&(old, new)| needs_update(old, new).is_some())
                .count(),
        }
    }

    /// The name of the loop or area that an address belongs to.
    pub fn name_of(&self, address: Address) -> Option<String> {
        let known = self.loops.get(&address).and_then(|known| known.label());
        let area = || {
            self.areas
                .iter()
                .find(|area| self.area_addresses(area).any(|it| it.address == address))
        };
        known
            .map(ToString::to_string)
            .or_else(|| area().map(|area| area.name.to_string()))
    }

    /// Sets of profiles that alert on the same loops and are alike in their exemption from test alarms.
    pub fn identical_profiles(&self) -> Vec<Vec<Name>> {
        let mut sets = BTreeMap::<(BTreeSet<Address>, bool), Vec<Name>>::new();
        for profile in self
            .profiles
            .iter()
            .filter(|profile| !profile.loops.is_empty())
        {
            let content = (
                profile.loops.iter().copied().collect(),
                profile.test_alarm_exempt,
            );
            sets.entry(content).or_default().push(profile.name.clone());
        }
        let mut sets: Vec<_> = sets.into_values().filter(|names| names.len() > 1).collect();
        sets.sort();
        sets
    }

    /// The ISSIs from which MoWaS sends: those that the state publishes, or else the senders marked so.
    pub fn mowas_senders(&self) -> Vec<Issi> {
        match self.state().scheme().mowas_senders() {
            [] => self
                .senders
                .iter()
                .filter(|it| it.kind == SenderKind::Mowas)
                .map(|it| it.issi)
                .collect(),
            published => published.to_vec(),
        }
    }

    /// What a sender is taken for when only its ISSI is known.
    pub fn likely_kind(&self, issi: Issi) -> SenderKind {
        if self.is_mowas_sender(issi) {
            SenderKind::Mowas
        } else {
            SenderKind::Other
        }
    }

    /// The district's, if Bavaria's table of ranges has it.
    pub fn dispatch_centre(&self) -> Option<&'static DispatchCentre> {
        DispatchCentre::named(self.district.dispatch_centre.as_deref()?)
    }
}
