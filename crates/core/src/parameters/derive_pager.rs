//! From the plan to a pager's parameters.

use std::collections::{BTreeMap, BTreeSet};

use super::{PagerAddress, PagerParameters, ProfileParameters};
use crate::plan::{Pager, Plan, Profile};
use crate::types::{Address, Gssi};

impl Plan {
    pub fn profiles_of<'a>(&'a self, pager: &'a Pager) -> impl Iterator<Item = &'a Profile> {
        pager
            .profiles
            .iter()
            .filter_map(|name| self.profiles.get(name))
    }

    /// A profile's loops, and what the state prescribes on each group that they use. Sorted.
    pub fn profile_addresses(&self, profile: &Profile) -> Vec<PagerAddress> {
        let mut is_mandatory: BTreeMap<Address, bool> = profile
            .loops
            .iter()
            .map(|&address| (address, false))
            .collect();
        let groups: BTreeSet<Gssi> = profile.loops.iter().map(|address| address.gssi).collect();
        for group in groups.iter().filter_map(|gssi| self.groups.get(gssi)) {
            let gssi = group.gssi;
            let prescribed = self
                .regulation()
                .mandatory_loops_on(group.usage, profile.test_alarm_exempt);
            for &sub in prescribed {
                is_mandatory.insert(Address { gssi, sub }, true);
            }
        }
        let mut addresses = Vec::with_capacity(is_mandatory.len());
        for (address, mandatory) in is_mandatory {
            let known = self.loops.get(&address);
            addresses.push(PagerAddress {
                gssi: address.gssi,
                sub: address.sub,
                name: known.and_then(|known| known.name.clone()),
                mandatory,
            });
        }
        addresses
    }

    pub fn pager_parameters(&self, pager: &Pager) -> PagerParameters {
        let whitelist = pager
            .whitelist
            .as_ref()
            .and_then(|name| self.whitelists.get(name));
        let mut senders = whitelist
            .map(|whitelist| whitelist.senders.clone())
            .unwrap_or_default();
        senders.sort_unstable();
        let profiles = self.profiles_of(pager).map(|profile| ProfileParameters {
            name: profile.name.clone(),
            addresses: self.profile_addresses(profile),
        });
        PagerParameters {
            senders,
            profiles: profiles.collect(),
            reply_target: pager.reply_target,
        }
    }
}
