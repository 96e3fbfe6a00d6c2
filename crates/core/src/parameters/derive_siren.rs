//! From the plan to a siren's parameters.

use std::collections::{BTreeMap, BTreeSet};

use super::{SirenAddress, SirenParameters, SirenSender, SirenTarget, Timings};
use crate::plan::{Area, AreaLevel, ParameterSet, Plan, SenderKind, Siren, SirenKind};
use crate::types::{Address, Gssi, Issi, Programme, Signal, Target};

/// An address that the plan gives a siren, and why.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct PlannedAddress<'a> {
    pub address: Address,
    pub programme: Programme,
    pub special_signal: Option<Signal>,
    pub origin: Origin<'a>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Origin<'a> {
    Area(&'a Area),
    Extra,
    /// The state's test of the fire signal.
    FireTest,
}

impl Plan {
    pub fn areas_of<'a>(&'a self, siren: &'a Siren) -> impl Iterator<Item = &'a Area> {
        siren.areas.iter().filter_map(|name| self.areas.get(name))
    }

    pub fn parameter_set_of(&self, siren: &Siren) -> Option<&ParameterSet> {
        self.parameter_sets.get(siren.parameter_set.as_ref()?)
    }

    /// One address per programme. What the scheme forbids is left out here and reported by the rules.
    pub fn area_addresses<'a>(
        &self,
        area: &'a Area,
    ) -> impl Iterator<Item = PlannedAddress<'a>> + use<'a> {
        let state = self.state();
        area.programmes.iter().filter_map(move |&programme| {
            let address = Address {
                gssi: area.gssi,
                sub: state.compose(programme, area.address.into()).ok()?,
            };
            Some(PlannedAddress {
                address,
                programme,
                special_signal: area.special_signal,
                origin: Origin::Area(area),
            })
        })
    }

    /// Every address of a siren, once per reason for it.
    pub fn planned_addresses<'a>(&'a self, siren: &'a Siren) -> Vec<PlannedAddress<'a>> {
        let mut planned: Vec<_> = self
            .areas_of(siren)
            .flat_map(|area| self.area_addresses(area))
            .collect();
        planned.extend(siren.extra_addresses.iter().map(|extra| PlannedAddress {
            address: extra.address(),
            programme: extra.programme,
            special_signal: extra.special_signal,
            origin: Origin::Extra,
        }));
        for group in self.groups.iter() {
            let Some(sub) = self.state().scheme().fire_test(group.usage) else {
                continue;
            };
            if planned
                .iter()
                .any(|held| held.programme == Programme::Fire && held.address.gssi == group.gssi)
            {
                planned.push(PlannedAddress {
                    address: Address {
                        gssi: group.gssi,
                        sub,
                    },
                    programme: Programme::Fire,
                    special_signal: None,
                    origin: Origin::FireTest,
                });
            }
        }
        planned
    }

    /// The groups that its radio must hold, sorted.
    pub fn groups_of(&self, siren: &Siren) -> Vec<Gssi> {
        let groups: BTreeSet<Gssi> = self
            .planned_addresses(siren)
            .iter()
            .map(|held| held.address.gssi)
            .collect();
        groups.into_iter().collect()
    }

    pub fn is_mowas_siren(&self, siren: &Siren) -> bool {
        let warns = || {
            self.planned_addresses(siren)
                .iter()
                .any(|held| held.programme == Programme::Warning)
        };
        siren.mowas || (self.state().scheme().warning_implies_mowas() && warns())
    }

    /// Marked as one, or published as one by the state.
    pub fn is_mowas_sender(&self, issi: Issi) -> bool {
        self.state().scheme().mowas_senders().contains(&issi)
            || self
                .senders
                .get(&issi)
                .is_some_and(|sender| sender.kind == SenderKind::Mowas)
    }

    /// Without a parameter set, a siren has the default timings and signals, no targets and no senders.
    pub fn siren_parameters(&self, siren: &Siren) -> SirenParameters {
        let set = self.parameter_set_of(siren);
        let whitelist = set.and_then(|set| self.whitelists.get(&set.whitelist));
        let senders = whitelist
            .into_iter()
            .flat_map(|whitelist| &whitelist.senders);
        let mut timings = set.map(timings).unwrap_or_default();
        if !has_motor(siren) {
            timings.start_delay_max_s = 0;
        }
        let mut parameters = SirenParameters {
            timings,
            targets: set.map(targets).unwrap_or_default(),
            senders: senders
                .map(|&issi| SirenSender {
                    issi,
                    mowas: self.is_mowas_sender(issi),
                })
                .collect(),
            addresses: self.siren_addresses(siren),
        };
        parameters.normalise();
        parameters
    }

    /// Sorted. A `special` address without a pattern gets one of zeros, which the rules refuse.
    pub fn siren_addresses(&self, siren: &Siren) -> Vec<SirenAddress> {
        let set = self.parameter_set_of(siren);
        let mut delays = BTreeMap::<(Address, Programme, Signal), bool>::new();
        for PlannedAddress {
            address,
            programme,
            special_signal,
            origin,
        } in self.planned_addresses(siren)
        {
            let usual = set.map_or(programme.default_signal(), |set| set.signal(programme));
            let signal = special_signal
                .filter(|_| programme == Programme::Special)
                .or(usual)
                .unwrap_or_default();
            let district_wide = match origin {
                Origin::Area(area) => area.level == AreaLevel::District,
                Origin::Extra => false,
                Origin::FireTest => true,
            };
            *delays.entry((address, programme, signal)).or_default() |=
                district_wide && has_motor(siren);
        }
        let held = |((Address { gssi, sub }, programme, signal), delayed)| SirenAddress {
            gssi,
            sub,
            programme,
            signal,
            delayed,
        };
        delays.into_iter().map(held).collect()
    }
}

fn has_motor(siren: &Siren) -> bool {
    siren.kind == Some(SirenKind::Motor)
}

fn timings(set: &ParameterSet) -> Timings {
    let default = Timings::default();
    Timings {
        lock_time_s: set.lock_time_s.unwrap_or(default.lock_time_s),
        reply_window_s: set.reply_window_s.unwrap_or(default.reply_window_s),
        start_delay_max_s: set.start_delay_max_s.unwrap_or(default.start_delay_max_s),
        multipart_wait_s: set.multipart_wait_s.unwrap_or(default.multipart_wait_s),
        mains_fault_s: set.mains_fault_s.unwrap_or(default.mains_fault_s),
        stored_alarms: set.stored_alarms.unwrap_or(default.stored_alarms),
        self_test_h: set.self_test_h.unwrap_or(default.self_test_h),
    }
}

/// An identity that gets both kinds of message is one target.
fn targets(set: &ParameterSet) -> Vec<SirenTarget> {
    let monitoring = || set.status_targets.iter().map(|status| status.target);
    let feedback = || set.feedback_targets.iter().copied().map(Target::Issi);
    let duties = |target| SirenTarget {
        target,
        monitoring: monitoring().any(|other| other == target),
        feedback: feedback().any(|other| other == target),
    };
    monitoring().chain(feedback()).map(duties).collect()
}
