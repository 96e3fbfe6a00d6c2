//! The questions that a bench test puts to a controller.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::coded_enum;
use crate::parameters::{SirenAddress, SirenParameters, SirenSender};
use crate::plan::{AreaLevel, Plan, Siren};
use crate::proof::{Alarm, Expectation};
use crate::types::{Address, Gssi, Issi, SubAddress, Target};

/// Alerts every pager of a group, and must never start a siren.
const FULL_ALARM: SubAddress = SubAddress::of::<0>();
/// How far from a planned number an unplanned one is looked for.
const SEARCH_WIDTH: u16 = 1000;

coded_enum! {
    pub enum BenchCheck as "bench-check" {
        Address = "address",
        Sender = "sender",
        Mowas = "mowas",
        Stranger = "stranger",
        ForeignGroup = "foreign-group",
        Neighbour = "neighbour",
        FullAlarm = "full-alarm",
        Repeat = "repeat",
        Lock = "lock",
        Door = "door",
        Registration = "registration",
    }
}

impl BenchCheck {
    /// Whether the controller passes it by doing nothing.
    pub(super) fn is_silent(self) -> bool {
        matches!(
            self,
            Self::Stranger | Self::ForeignGroup | Self::Neighbour | Self::FullAlarm
        )
    }

    /// Whether it needs a second alarm during the lock time.
    pub(super) fn needs_probe(self) -> bool {
        matches!(self, Self::Repeat | Self::Lock)
    }

    fn of_sender(sender: &SirenSender) -> Self {
        if sender.mowas {
            Self::Mowas
        } else {
            Self::Sender
        }
    }
}

/// One question. Where it leaves the sender or the address open, any planned one will do, and
/// that freedom is what lets checks share an alarm.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Check {
    pub kind: BenchCheck,
    pub sender: Option<Issi>,
    pub address: Option<Address>,
    /// A target that the plan does not have, and that must be found gone.
    pub gone: Option<Target>,
}

impl Check {
    pub(super) fn new(kind: BenchCheck) -> Self {
        Self {
            kind,
            sender: None,
            address: None,
            gone: None,
        }
    }

    pub(super) fn at(kind: BenchCheck, address: Address) -> Self {
        Self {
            address: Some(address),
            ..Self::new(kind)
        }
    }

    fn by(kind: BenchCheck, sender: Issi) -> Self {
        Self {
            sender: Some(sender),
            ..Self::new(kind)
        }
    }

    fn of_alarm(kind: BenchCheck, alarm: Alarm) -> Self {
        Self {
            sender: Some(alarm.sender),
            ..Self::at(kind, alarm.address)
        }
    }

    /// A whole test. A short one takes one address of each programme and one sender of each kind.
    pub fn for_test(parameters: &SirenParameters, short: bool) -> Vec<Self> {
        let Some(anchor) = Anchor::of(parameters) else {
            return Vec::new();
        };
        let mut checks = Vec::new();
        let mut programmes = BTreeSet::new();
        for address in &parameters.addresses {
            if programmes.insert(address.programme) || !short {
                checks.push(Self::at(BenchCheck::Address, address.address()));
            }
        }
        checks.extend(sender_checks(parameters, anchor.sender, short));
        checks.extend(silent_checks(parameters, anchor));
        let last = [
            BenchCheck::Repeat,
            BenchCheck::Lock,
            BenchCheck::Door,
            BenchCheck::Registration,
        ];
        checks.extend(last.map(Self::new));
        checks
    }

    /// A short test of this siren. It tries an address of the siren's own area, if it has one,
    /// because the district's addresses are in every controller, also in one with another's file.
    pub fn for_short_test(plan: &Plan, siren: &Siren) -> Vec<Self> {
        let parameters = plan.siren_parameters(siren);
        let mut checks = Self::for_test(&parameters, true);
        let areas = plan.areas_of(siren);
        let local = areas.filter(|area| area.level != AreaLevel::District);
        let Some(narrowest) = local.max_by_key(|area| area.level) else {
            return checks;
        };
        let local: Vec<_> = plan.area_addresses(narrowest).collect();
        let mut address_checks: Vec<&mut Self> = checks.iter_mut().collect();
        address_checks.retain(|check| check.kind == BenchCheck::Address);
        let is_local = |address| local.iter().any(|local| Some(local.address) == address);
        if address_checks.iter().any(|check| is_local(check.address)) {
            return checks;
        }
        // It takes the place of the address with the same programme, so the test gets no longer.
        for check in address_checks.into_iter().rev() {
            let tried = check
                .address
                .and_then(|address| parameters.address(address));
            let programme = tried.map(|tried| tried.programme);
            if let Some(alike) = local
                .iter()
                .find(|local| Some(local.programme) == programme)
            {
                check.address = Some(alike.address);
                break;
            }
        }
        checks
    }

    /// The checks that try exactly these. What today's plan no longer expects is left out.
    pub fn for_expectations(parameters: &SirenParameters, expected: &[Expectation]) -> Vec<Self> {
        let mut checks = Vec::new();
        for &expectation in expected {
            if let Some(check) = Self::for_expectation(parameters, expectation)
                && !checks.contains(&check)
            {
                checks.push(check);
            }
        }
        checks
    }

    /// Like [`for_expectations`](Self::for_expectations), for facts that have merely not been
    /// tried. Any planned sender can try such an address, and any address such a sender, so they
    /// pair up.
    pub fn for_open_facts(parameters: &SirenParameters, expected: &[Expectation]) -> Vec<Self> {
        let usual = Anchor::of(parameters).map(|anchor| anchor.sender.issi);
        let exact = Self::for_expectations(parameters, expected);
        let mut checks = Vec::new();
        for mut check in exact.iter().copied() {
            let as_address = Self {
                kind: BenchCheck::Address,
                ..check
            };
            match check.kind {
                BenchCheck::Address => check.sender = None,
                BenchCheck::Sender | BenchCheck::Mowas if check.sender != usual => {
                    check.address = None;
                }
                // The usual sender only carries an address here, which has its own check.
                BenchCheck::Sender | BenchCheck::Mowas if exact.contains(&as_address) => continue,
                _ => {}
            }
            if !checks.contains(&check) {
                checks.push(check);
            }
        }
        checks
    }

    fn for_expectation(parameters: &SirenParameters, expectation: Expectation) -> Option<Self> {
        let (kind, alarm) = match expectation {
            Expectation::Registers => return Some(Self::new(BenchCheck::Registration)),
            Expectation::SendsStatus(target) => {
                return Some(Self {
                    gone: (!gets_monitoring(parameters, target)).then_some(target),
                    ..Self::new(BenchCheck::Door)
                });
            }
            Expectation::SendsFeedback(target) => {
                let sender = Anchor::of(parameters)?.sender;
                return Some(Self {
                    gone: (!gets_feedback(parameters, target)).then_some(target),
                    ..Self::by(BenchCheck::of_sender(&sender), sender.issi)
                });
            }
            Expectation::Ignores(alarm) => {
                return Some(Self::of_alarm(why_ignored(parameters, alarm)?, alarm));
            }
            Expectation::Reacts(alarm) | Expectation::Replies(alarm) => {
                let sender = parameters.sender(alarm.sender)?;
                (BenchCheck::of_sender(sender), alarm)
            }
            Expectation::Plays(alarm) => (BenchCheck::Address, alarm),
            Expectation::Locks(alarm) => (BenchCheck::Lock, alarm),
            Expectation::DropsRepeat(alarm) => (BenchCheck::Repeat, alarm),
        };
        let is_planned = why_ignored(parameters, alarm).is_none();
        is_planned.then(|| Self::of_alarm(kind, alarm))
    }
}

/// The planned alarm that fills in whatever a check leaves open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Anchor {
    pub sender: SirenSender,
    pub address: SirenAddress,
}

impl Anchor {
    /// A sender that gets replies, if there is one, and the shortest signal.
    pub fn of(parameters: &SirenParameters) -> Option<Self> {
        let sender = parameters.senders.iter().min_by_key(|sender| sender.mowas);
        let addresses = parameters.addresses.iter();
        let address = addresses.min_by_key(|address| address.signal.duration_s());
        Some(Self {
            sender: *sender?,
            address: *address?,
        })
    }

    pub fn alarm(self) -> Alarm {
        Alarm {
            sender: self.sender.issi,
            address: self.address.address(),
        }
    }

    /// This anchor, and what to fall back on if its address or its sender is what is missing.
    pub fn with_fallbacks(self, parameters: &SirenParameters) -> Vec<Self> {
        let mut anchors = vec![self];
        let mut addresses = parameters.addresses.iter();
        if let Some(&address) = addresses.find(|&&address| address != self.address) {
            anchors.push(Self { address, ..self });
        }
        let mut senders = parameters.senders.iter();
        if let Some(&sender) =
            senders.find(|&&sender| sender != self.sender && sender.mowas == self.sender.mowas)
        {
            anchors.push(Self { sender, ..self });
        }
        anchors
    }
}

pub(super) fn gets_feedback(parameters: &SirenParameters, target: Target) -> bool {
    let mut planned = parameters.targets.iter();
    planned.any(|planned| planned.target == target && planned.feedback)
}

pub(super) fn gets_monitoring(parameters: &SirenParameters, target: Target) -> bool {
    let mut planned = parameters.targets.iter();
    planned.any(|planned| planned.target == target && planned.monitoring)
}

fn sender_checks(parameters: &SirenParameters, usual: SirenSender, short: bool) -> Vec<Check> {
    let mut checks = Vec::new();
    for mowas in [false, true] {
        let senders = parameters.senders.iter();
        let of_kind: Vec<_> = senders.filter(|sender| sender.mowas == mowas).collect();
        // The first alarm comes from the usual sender, so the only one of its kind needs no check.
        if of_kind == [&usual] {
            continue;
        }
        for sender in of_kind.into_iter().take(if short { 1 } else { usize::MAX }) {
            checks.push(Check::by(BenchCheck::of_sender(sender), sender.issi));
        }
    }
    checks
}

/// Near misses of the anchor, since a mistyped number lies close to the right one.
fn silent_checks(parameters: &SirenParameters, anchor: Anchor) -> Vec<Check> {
    let Alarm { sender, address } = anchor.alarm();
    let stranger = (sender.get()..)
        .take(SEARCH_WIDTH.into())
        .chain(1..SEARCH_WIDTH.into())
        .filter_map(Issi::new)
        .find(|&issi| parameters.sender(issi).is_none());
    let foreign_group = (1..u32::from(SEARCH_WIDTH))
        .filter_map(|distance| Gssi::new(address.gssi.get() ^ distance))
        .map(|gssi| Address { gssi, ..address })
        .find(|&foreign| parameters.address(foreign).is_none());
    let neighbour = (1..SEARCH_WIDTH)
        .filter_map(|distance| SubAddress::new(address.sub.get().wrapping_add(distance)))
        .map(|sub| Address { sub, ..address })
        .find(|&neighbour| parameters.address(neighbour).is_none());
    let full_alarm = Address {
        sub: FULL_ALARM,
        ..address
    };

    let mut checks = Vec::new();
    checks.extend(stranger.map(|issi| Check::by(BenchCheck::Stranger, issi)));
    checks.extend(foreign_group.map(|address| Check::at(BenchCheck::ForeignGroup, address)));
    checks.extend(neighbour.map(|address| Check::at(BenchCheck::Neighbour, address)));
    if parameters.address(full_alarm).is_none() {
        checks.push(Check::at(BenchCheck::FullAlarm, full_alarm));
    }
    checks
}

/// The silent check that this alarm is a case of. `None` if the plan wants a reaction to it.
fn why_ignored(parameters: &SirenParameters, alarm: Alarm) -> Option<BenchCheck> {
    let mut held = parameters.addresses.iter();
    if parameters.sender(alarm.sender).is_none() {
        Some(BenchCheck::Stranger)
    } else if parameters.address(alarm.address).is_some() {
        None
    } else if !held.any(|held| held.gssi == alarm.address.gssi) {
        Some(BenchCheck::ForeignGroup)
    } else if alarm.address.sub == FULL_ALARM {
        Some(BenchCheck::FullAlarm)
    } else {
        Some(BenchCheck::Neighbour)
    }
}
