//! The way back from effective parameters to a plan.

use std::collections::BTreeSet;
use std::iter;

use super::{PlannedAddress, SirenAddress, SirenParameters, SirenSender};
use crate::plan::{
    ExtraAddress, Group, GroupUse, ParameterSet, Plan, PlanError, Sender, SenderKind, Siren,
    SirenKind, StatusTarget, Whitelist,
};
use crate::types::{Address, Issi, Name, Programme};

impl Plan {
    /// Makes a siren's plan yield what its controller holds, creating the siren and whatever it needs.
    ///
    /// Areas, whitelists and parameter sets that fit are used; none that exists is changed.
    pub fn adopt(
        &mut self,
        id: &Name,
        issi: Option<Issi>,
        held: &SirenParameters,
    ) -> Result<(), PlanError> {
        for gssi in held.addresses.iter().map(|address| address.gssi) {
            if !self.groups.contains(&gssi) {
                self.put(Group {
                    gssi,
                    name: Name::of_group(gssi),
                    usage: GroupUse::Sirens,
                });
            }
        }
        for &SirenSender { issi, mowas } in &held.senders {
            if !self.senders.contains(&issi) {
                self.put(Sender {
                    issi,
                    name: Name::of_sender(issi),
                    kind: if mowas {
                        SenderKind::Mowas
                    } else {
                        SenderKind::Other
                    },
                });
            }
        }
        let whitelist = self.adopt_whitelist(id, held);

        let holds = |planned: PlannedAddress<'_>| {
            held.address(planned.address)
                .is_some_and(|address| address.programme == planned.programme)
        };
        let fitting = self.areas.iter().filter(|area| {
            self.area_addresses(area).next().is_some() && self.area_addresses(area).all(holds)
        });
        let mut siren = self
            .sirens
            .get(id)
            .cloned()
            .unwrap_or_else(|| Siren::new(id.clone()));
        siren.issi = issi.or(siren.issi);
        siren.areas = fitting.map(|area| area.name.clone()).collect();
        siren.extra_addresses.clear();
        if held.timings.start_delay_max_s > 0 {
            siren.kind = Some(SirenKind::Motor);
        }
        let covered: BTreeSet<Address> = self
            .planned_addresses(&siren)
            .iter()
            .map(|planned| planned.address)
            .collect();
        siren.extra_addresses = held
            .addresses
            .iter()
            .filter(|address| !covered.contains(&address.address()))
            .map(
                |&SirenAddress {
                     gssi,
                     sub,
                     programme,
                     signal,
                     ..
                 }| ExtraAddress {
                    gssi,
                    sub,
                    programme,
                    special_signal: (programme == Programme::Special).then_some(signal),
                },
            )
            .collect();

        let yields_held = |set: &&Name| {
            self.siren_parameters(&Siren {
                parameter_set: Some((*set).clone()),
                ..siren.clone()
            }) == *held
        };
        let fitting = self.parameter_sets.keys().find(yields_held).cloned();
        siren.parameter_set = Some(fitting.unwrap_or_else(|| {
            let name = unused(id, |name| self.parameter_sets.contains(name));
            self.put(parameter_set(name.clone(), whitelist, held));
            name
        }));
        self.put(siren);
        self.validate()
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
    let is_unusual = |address: &&SirenAddress| {
        address
            .programme
            .default_signal()
            .is_some_and(|usual| usual != address.signal)
    };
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
            .filter(is_unusual)
            .map(|address| (address.programme, address.signal))
            .collect(),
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
