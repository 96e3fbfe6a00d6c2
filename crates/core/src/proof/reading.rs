//! The values that a read-back or a maker's table showed, and no others.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::difference::Timing;
use crate::parameters::{SirenAddress, SirenParameters, SirenSender, SirenTarget};
use crate::types::{Address, Issi, Programme, Signal, Target};

/// What was seen in a controller. `None` is what was not shown. A list that was shown is whole. Its JSON is stored in the journal.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Reading {
    pub addresses: Option<Vec<ShownAddress>>,
    pub senders: Option<Vec<ShownSender>>,
    pub status_targets: Option<Vec<Target>>,
    pub feedback_targets: Option<Vec<Target>>,
    /// Patterns that were shown for a programme rather than for an address.
    pub signals: BTreeMap<Programme, Signal>,
    pub timings: BTreeMap<Timing, u16>,
    /// The timings that this kind of controller has no setting for.
    pub lacking_timings: BTreeSet<Timing>,
    pub lacks_delayed_start: bool,
    /// The lists that have a row which makes no sense.
    pub garbled_lists: BTreeSet<List>,
    pub garbled_timings: BTreeSet<Timing>,
    /// Of a maker's file: the planned addresses that the file it was written from lacked. If the
    /// written file never reached the controller, these are the ones that it does not react to.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub base_lacked: Vec<Address>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct ShownAddress {
    pub address: Address,
    pub programme: Programme,
    pub signal: Option<Signal>,
    pub delayed: Option<bool>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct ShownSender {
    pub issi: Issi,
    pub mowas: Option<bool>,
}

/// The lists of a controller, in which a value may stand that the plan does not have.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum List {
    Addresses,
    Senders,
    StatusTargets,
    FeedbackTargets,
}

impl Reading {
    /// The reading of a controller that holds `parameters` and shows all of them.
    pub fn whole(parameters: &SirenParameters) -> Self {
        let addresses = parameters.addresses.iter().map(|held| ShownAddress {
            address: held.address(),
            programme: held.programme,
            signal: Some(held.signal),
            delayed: Some(held.delayed),
        });
        let senders = parameters.senders.iter().map(|sender| ShownSender {
            issi: sender.issi,
            mowas: Some(sender.mowas),
        });
        let timings = Timing::ALL
            .iter()
            .map(|&timing| (timing, timing.of(&parameters.timings)));
        Self {
            addresses: Some(addresses.collect()),
            senders: Some(senders.collect()),
            status_targets: Some(targets_with(parameters, |target| target.monitoring)),
            feedback_targets: Some(targets_with(parameters, |target| target.feedback)),
            timings: timings.collect(),
            ..Self::default()
        }
    }

    /// `assumed` with every value that was shown in its place. It is for setting a reading beside
    /// the plan; the values that were not shown prove nothing.
    pub fn laid_over(&self, assumed: &SirenParameters) -> SirenParameters {
        let mut parameters = assumed.clone();
        if let Some(shown) = &self.addresses {
            parameters.addresses = shown.iter().map(|shown| shown.laid_over(assumed)).collect();
        }
        for held in &mut parameters.addresses {
            if let Some(signal) = self.signal_of(held.address(), held.programme) {
                held.signal = signal;
            }
        }
        if let Some(shown) = &self.senders {
            parameters.senders = shown.iter().map(|shown| shown.laid_over(assumed)).collect();
        }
        parameters.targets = self.targets_over(assumed);
        for (timing, value) in &self.timings {
            *timing.of_mut(&mut parameters.timings) = *value;
        }
        parameters.normalise();
        parameters
    }

    fn signal_of(&self, address: Address, programme: Programme) -> Option<Signal> {
        let mut rows = self.addresses.iter().flatten();
        let row = rows.find(|row| row.address == address && row.programme == programme);
        row.and_then(|row| row.signal)
            .or(self.signals.get(&programme).copied())
    }

    fn targets_over(&self, assumed: &SirenParameters) -> Vec<SirenTarget> {
        let status = self.status_targets.clone();
        let status = status.unwrap_or_else(|| targets_with(assumed, |target| target.monitoring));
        let feedback = self.feedback_targets.clone();
        let feedback = feedback.unwrap_or_else(|| targets_with(assumed, |target| target.feedback));
        let all = status.iter().chain(&feedback).map(|&target| SirenTarget {
            target,
            monitoring: status.contains(&target),
            feedback: feedback.contains(&target),
        });
        all.collect()
    }
}

impl ShownAddress {
    fn laid_over(&self, assumed: &SirenParameters) -> SirenAddress {
        let known = assumed.address(self.address);
        let alike = known.filter(|known| known.programme == self.programme);
        let assumed_signal = alike
            .map(|alike| alike.signal)
            .or(self.programme.default_signal());
        SirenAddress {
            gssi: self.address.gssi,
            sub: self.address.sub,
            programme: self.programme,
            signal: self.signal.or(assumed_signal).unwrap_or_default(),
            delayed: self
                .delayed
                .unwrap_or(known.is_some_and(|known| known.delayed)),
        }
    }
}

impl ShownSender {
    fn laid_over(&self, assumed: &SirenParameters) -> SirenSender {
        let known = assumed.sender(self.issi);
        SirenSender {
            issi: self.issi,
            mowas: self.mowas.unwrap_or(known.is_some_and(|known| known.mowas)),
        }
    }
}

fn targets_with(parameters: &SirenParameters, has_duty: fn(&SirenTarget) -> bool) -> Vec<Target> {
    let targets = parameters.targets.iter().filter(|target| has_duty(target));
    targets.map(|target| target.target).collect()
}
