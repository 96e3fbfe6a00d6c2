//! The way back from effective parameters to a plan.

use std::collections::BTreeSet;
use std::iter;

use super::{SirenAddress, SirenParameters, SirenSender};
use crate::plan::{
    Area, ExtraAddress, Group, GroupUse, ParameterSet, Plan, PlanError, Sender, SenderKind, Siren,
    SirenKind, StatusTarget, Whitelist,
};
use crate::types::{Address, Issi, Name, Programme};

impl Plan {
    /// Makes a siren's plan yield what its controller holds, creating the siren and what it needs.
    ///
    /// Areas, whitelists and parameter sets that fit are used; none that exists is changed.
    pub fn adopt(
        &mut self,
        id: &Name,
        issi: Option<Issi>,
        held: &SirenParameters,
    ) -> Result<(), PlanError> {
        self.adopt_groups(held);
        self.adopt_senders(held);
        let whitelist = self.adopt_whitelist(id, held);

        let known = self.sirens.get(id).cloned();
        let mut siren = known.unwrap_or_else(|| Siren::new(id.clone()));
        siren.issi = issi.or(siren.issi);
        // Only a motor siren is given a start delay.
        if held.timings.start_delay_max_s > 0 {
            siren.kind = Some(SirenKind::Motor);
        }
        siren.areas = self
            .areas
            .iter()
            .filter(|area| self.is_held_whole(area, held))
            .map(|area| area.name.clone())
            .collect();
        siren.extra_addresses.clear();
        siren.extra_addresses = self.addresses_beyond(&siren, held);
        siren.parameter_set = Some(self.adopt_parameter_set(&siren, whitelist, held));
        self.put(siren);
        self.validate()
    }

    fn adopt_groups(&mut self, held: &SirenParameters) {
        for gssi in held.addresses.iter().map(|address| address.gssi) {
            if !self.groups.contains(&gssi) {
                self.put(Group {
                    gssi,
                    name: Name::of_group(gssi),
                    usage: GroupUse::Sirens,
                });
            }
        }
    }

    fn adopt_senders(&mut self, held: &SirenParameters) {
        for &SirenSender { issi, mowas } in &held.senders {
            if self.senders.contains(&issi) {
                continue;
            }
            let kind = if mowas {
                SenderKind::Mowas
            } else {
                SenderKind::Other
            };
            let name = Name::of_sender(issi);
            self.put(Sender { issi, name, kind });
        }
    }

    /// Whether the area has addresses, and the controller holds each with its programme.
    fn is_held_whole(&self, area: &Area, held: &SirenParameters) -> bool {
        let mut addresses = self.area_addresses(area).peekable();
        addresses.peek().is_some()
            && addresses.all(|planned| {
                held.address(planned.address)
                    .is_some_and(|address| address.programme == planned.programme)
            })
    }

    /// What the controller holds and the siren's plan does not yet yield.
    fn addresses_beyond(&self, siren: &Siren, held: &SirenParameters) -> Vec<ExtraAddress> {
        let covered: BTreeSet<Address> = self
            .planned_addresses(siren)
            .iter()
            .map(|planned| planned.address)
            .collect();
        held.addresses
            .iter()
            .filter(|address| !covered.contains(&address.address()))
            .map(extra_address)
            .collect()
    }

    fn adopt_parameter_set(
        &mut self,
        siren: &Siren,
        whitelist: Name,
        held: &SirenParameters,
    ) -> Name {
        let mut trial = siren.clone();
        for name in self.parameter_sets.keys() {
            trial.parameter_set = Some(name.clone());
            if self.siren_parameters(&trial) == *held {
                return name.clone();
            }
        }
        let name = unused(&siren.id, |name| self.parameter_sets.contains(name));
        self.put(parameter_set(name.clone(), whitelist, held));
        name
    }

    fn adopt_whitelist(&mut self, id: &Name, held: &SirenParameters) -> Name {
        let senders: BTreeSet<Issi> = held.senders.iter().map(|sender| sender.issi).collect();
        let same = self
            .whitelists
            .iter()
            .find(|list| list.senders.iter().copied().collect::<BTreeSet<_>>() == senders);
        same.map(|list| list.name.clone()).unwrap_or_else(|| {
            let name = unused(id, |name| self.whitelists.contains(name));
            self.put(Whitelist {
                name: name.clone(),
                senders: senders.into_iter().collect(),
            });
            name
        })
    }
}

fn parameter_set(name: Name, whitelist: Name, held: &SirenParameters) -> ParameterSet {
    let timings = &held.timings;
    ParameterSet {
        name,
        whitelist,
        status_targets: held
            .targets
            .iter()
            .filter(|target| target.monitoring)
            .map(|target| StatusTarget {
                target: target.target,
                staffed: false,
            })
            .collect(),
        feedback_targets: held
            .targets
            .iter()
            .filter(|target| target.feedback)
            .filter_map(|target| target.target.issi())
            .collect(),
        lock_time_s: Some(timings.lock_time_s),
        reply_window_s: Some(timings.reply_window_s),
        start_delay_max_s: Some(timings.start_delay_max_s),
        multipart_wait_s: Some(timings.multipart_wait_s),
        mains_fault_s: Some(timings.mains_fault_s),
        stored_alarms: Some(timings.stored_alarms),
        self_test_h: Some(timings.self_test_h),
        signals: held
            .addresses
            .iter()
            .filter(|address| has_unusual_signal(address))
            .map(|address| (address.programme, address.signal))
            .collect(),
        // No controller can tell.
        own_wail: false,
    }
}

fn has_unusual_signal(address: &SirenAddress) -> bool {
    let usual = address.programme.default_signal();
    usual.is_some_and(|usual| usual != address.signal)
}

fn extra_address(held: &SirenAddress) -> ExtraAddress {
    ExtraAddress {
        gssi: held.gssi,
        sub: held.sub,
        programme: held.programme,
        special_signal: (held.programme == Programme::Special).then_some(held.signal),
    }
}

/// `id`, or the first of `id (2)`, `id (3)` … that is not taken.
fn unused(id: &Name, is_taken: impl Fn(&Name) -> bool) -> Name {
    let stem: String = id.chars().take(Name::MAX_CHARS - 10).collect();
    let numbered = (2..).filter_map(|number: u32| format!("{stem} ({number})").parse().ok());
    iter::once(id.clone())
        .chain(numbered)
        .find(|name| !is_taken(name))
        .unwrap_or_else(|| id.clone())
}
