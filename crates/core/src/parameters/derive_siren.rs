//! From the plan to a siren's parameters.

use std::collections::BTreeSet;

use super::{SirenAddress, SirenParameters, SirenSender, SirenTarget, Timings};
use crate::plan::{Area, AreaLevel, ParameterSet, Plan, Siren, SirenKind};
use crate::types::{Address, Gssi, Programme, Signal, Target};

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

    /// One address per programme. What the scheme forbids is left out, and the rules report it.
    pub fn area_addresses<'a>(
        &self,
        area: &'a Area,
    ) -> impl Iterator<Item = PlannedAddress<'a>> + use<'a> {
        let addressing = self.addressing();
        area.programmes.iter().filter_map(move |&programme| {
            let address = Address {
                gssi: area.gssi,
                sub: addressing.compose(programme, area.address.into()).ok()?,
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
        let mut planned = Vec::with_capacity(siren.areas.len() * Programme::ALL.len());
        for area in self.areas_of(siren) {
            planned.extend(self.area_addresses(area));
        }
        siren.complete_addresses(&mut planned, &self.fire_tests());
        planned
    }

    /// The addresses on which the state tests the fire signal.
    pub(crate) fn fire_tests(&self) -> Vec<Address> {
        let mut tests = Vec::new();
        for group in self.groups.iter() {
            if let Some(sub) = self.regulation().fire_test_on(group.usage) {
                let gssi = group.gssi;
                tests.push(Address { gssi, sub });
            }
        }
        tests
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

    /// Marked as one, or made one by the state's rules.
    pub fn is_mowas_siren(&self, siren: &Siren) -> bool {
        siren.mowas || self.implies_mowas(&self.planned_addresses(siren))
    }

    /// Whether these addresses make their siren a MoWaS siren without the mark.
    pub(crate) fn implies_mowas(&self, addresses: &[PlannedAddress<'_>]) -> bool {
        self.regulation().warning_implies_mowas
            && addresses
                .iter()
                .any(|planned| planned.programme == Programme::Warning)
    }

    /// Whether the siren wails by itself while its warning is switched on.
    pub fn makes_own_wail(&self, siren: &Siren) -> bool {
        self.parameter_set_of(siren)
            .is_some_and(|set| set.leaves_wail_to(siren.kind))
    }

    /// Without a parameter set a siren has default timings and signals, and no targets or senders.
    pub fn siren_parameters(&self, siren: &Siren) -> SirenParameters {
        let set = self.parameter_set_of(siren);
        let whitelist = set.and_then(|set| self.whitelists.get(&set.whitelist));
        let senders = whitelist
            .into_iter()
            .flat_map(|whitelist| &whitelist.senders);
        let mut timings = set.map(ParameterSet::timings).unwrap_or_default();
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
        let mut addresses = Vec::new();
        for planned in self.planned_addresses(siren) {
            addresses.push(SirenAddress {
                gssi: planned.address.gssi,
                sub: planned.address.sub,
                programme: planned.programme,
                signal: planned.signal(set, siren.kind),
                delayed: has_motor(siren) && planned.origin.starts_all_sirens(),
            });
        }
        // An address that the siren has for two reasons is held once, delayed if either says so.
        addresses.sort_unstable();
        addresses.dedup_by(|later, earlier| {
            let is_same = (later.address(), later.programme, later.signal)
                == (earlier.address(), earlier.programme, earlier.signal);
            earlier.delayed |= is_same && later.delayed;
            is_same
        });
        addresses
    }
}

impl Siren {
    /// Adds to the addresses of its areas the extra ones, and the fire test of each group on which
    /// it is alarmed for fires.
    pub(crate) fn complete_addresses(
        &self,
        planned: &mut Vec<PlannedAddress<'_>>,
        fire_tests: &[Address],
    ) {
        planned.extend(self.extra_addresses.iter().map(|extra| PlannedAddress {
            address: extra.address(),
            programme: extra.programme,
            special_signal: extra.special_signal,
            origin: Origin::Extra,
        }));
        for &address in fire_tests {
            if planned
                .iter()
                .any(|held| held.programme == Programme::Fire && held.address.gssi == address.gssi)
            {
                planned.push(PlannedAddress {
                    address,
                    programme: Programme::Fire,
                    special_signal: None,
                    origin: Origin::FireTest,
                });
            }
        }
    }
}

impl PlannedAddress<'_> {
    fn signal(&self, set: Option<&ParameterSet>, kind: Option<SirenKind>) -> Signal {
        let special = self
            .special_signal
            .filter(|_| self.programme == Programme::Special);
        let usual = match set {
            Some(set) => set.signal_for(self.programme, kind),
            None => self.programme.default_signal(),
        };
        special.or(usual).unwrap_or_default()
    }
}

impl Origin<'_> {
    /// So many motors starting at once would strain the power grid (NW 5.3, BY 2.7.12.3).
    fn starts_all_sirens(self) -> bool {
        match self {
            Self::Area(area) => area.level == AreaLevel::District,
            Self::Extra => false,
            Self::FireTest => true,
        }
    }
}

fn has_motor(siren: &Siren) -> bool {
    siren.kind == Some(SirenKind::Motor)
}

impl ParameterSet {
    /// With the default for each that the set leaves out.
    pub(crate) fn timings(&self) -> Timings {
        let default = Timings::default();
        Timings {
            lock_time_s: self.lock_time_s.unwrap_or(default.lock_time_s),
            reply_window_s: self.reply_window_s.unwrap_or(default.reply_window_s),
            start_delay_max_s: self.start_delay_max_s.unwrap_or(default.start_delay_max_s),
            multipart_wait_s: self.multipart_wait_s.unwrap_or(default.multipart_wait_s),
            mains_fault_s: self.mains_fault_s.unwrap_or(default.mains_fault_s),
            stored_alarms: self.stored_alarms.unwrap_or(default.stored_alarms),
            self_test_h: self.self_test_h.unwrap_or(default.self_test_h),
        }
    }
}

/// An identity that gets both kinds of message is one target.
fn targets(set: &ParameterSet) -> Vec<SirenTarget> {
    let monitoring: BTreeSet<Target> = set
        .status_targets
        .iter()
        .map(|status| status.target)
        .collect();
    let feedback: BTreeSet<Target> = set
        .feedback_targets
        .iter()
        .copied()
        .map(Target::Issi)
        .collect();
    monitoring
        .union(&feedback)
        .map(|&target| SirenTarget {
            target,
            monitoring: monitoring.contains(&target),
            feedback: feedback.contains(&target),
        })
        .collect()
}
