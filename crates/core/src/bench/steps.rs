//! Generates the test from a siren's parameters.

use std::collections::BTreeSet;

use serde::Serialize;
use ts_rs::TS;

use crate::message::StatusCode;
use crate::parameters::{SirenAddress, SirenParameters, SirenSender};
use crate::receiver::Callout;
use crate::scheme::State;
use crate::text::Text;
use crate::types::{Address, Gssi, Issi, SubAddress, Target};
use crate::{coded_enum, text};

/// Allowed for the line and the controller's own pace, on top of every wait.
const SLACK_S: u64 = 10;
/// How long the installer has to open the door.
const DOOR_S: u64 = 60;

coded_enum! {
    pub enum BenchCheck as "bench-check" {
        Address = "address", Sender = "sender", Mowas = "mowas", Stranger = "stranger", ForeignGroup = "foreign-group",
        Neighbour = "neighbour", FullAlarm = "full-alarm", Repeat = "repeat", Lock = "lock", Door = "door",
    }
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct BenchStep {
    pub check: BenchCheck,
    pub label: Text,
    /// The signal that the installer is asked about.
    pub plays: Option<SirenAddress>,
    /// Until every reply is due and the controller is idle again.
    pub duration_s: u64,
    /// Each with its second from the step's start.
    #[serde(skip)]
    pub sends: Vec<(u64, Callout)>,
    /// The statuses that must come, once each.
    #[serde(skip)]
    pub(super) required: Vec<(StatusCode, Target)>,
    /// Those that may.
    #[serde(skip)]
    pub(super) allowed: Vec<(StatusCode, Target)>,
}

/// Starts with a callout that must be answered. A short test takes one address of each programme and one sender of each kind.
pub fn steps(state: State, parameters: &SirenParameters, short: bool) -> Vec<BenchStep> {
    let (mowas, ordinary): (Vec<SirenSender>, Vec<_>) =
        parameters.senders.iter().partition(|sender| sender.mowas);
    let shortest = parameters
        .addresses
        .iter()
        .min_by_key(|address| address.signal.duration_s());
    let (Some(&usual), Some(&shortest)) = (ordinary.first().or(mowas.first()), shortest) else {
        return Vec::new();
    };
    let test = Test {
        state,
        parameters,
        usual,
        shortest,
    };

    let mut programmes = BTreeSet::new();
    let addresses = parameters
        .addresses
        .iter()
        .filter(|address| programmes.insert(address.programme) || !short);
    let mut steps: Vec<BenchStep> = addresses
        .map(|&address| test.trigger(BenchCheck::Address, usual, address))
        .collect();
    let others = |senders: Vec<SirenSender>| {
        senders
            .into_iter()
            .filter(|&sender| sender != usual)
            .take(if short { 1 } else { usize::MAX })
    };
    steps.extend(others(ordinary).map(|sender| test.trigger(BenchCheck::Sender, sender, shortest)));
    // A MoWaS sender hears nothing on success, so a second alarm has to find the controller busy.
    steps.extend(
        others(mowas).map(|sender| test.probed(test.trigger(BenchCheck::Mowas, sender, shortest))),
    );
    steps.extend(test.silent_cases());
    if !usual.mowas {
        let mut repeat = test.trigger(BenchCheck::Repeat, usual, shortest);
        repeat.sends = [0, 2, 4]
            .map(|at| (at, test.callout(usual.issi, shortest.address())))
            .into();
        steps.extend([
            repeat,
            test.probed(test.trigger(BenchCheck::Lock, usual, shortest)),
        ]);
    }
    let sabotage = parameters
        .targets
        .iter()
        .filter(|target| target.monitoring)
        .map(|target| (StatusCode::SABOTAGE, target.target));
    steps.push(BenchStep {
        required: sabotage.collect(),
        duration_s: DOOR_S,
        ..BenchStep::new(BenchCheck::Door, BenchCheck::Door.label())
    });

    let mut numbers = (1..=u8::MAX).cycle();
    for step in &mut steps {
        let first = numbers.next().unwrap_or_default();
        for (index, (_, callout)) in step.sends.iter_mut().enumerate() {
            callout.number = if index == 0 || step.check == BenchCheck::Repeat {
                first
            } else {
                numbers.next().unwrap_or_default()
            };
        }
    }
    steps
}

impl BenchStep {
    fn new(check: BenchCheck, label: Text) -> Self {
        Self {
            check,
            label,
            plays: None,
            duration_s: 0,
            sends: Vec::new(),
            required: Vec::new(),
            allowed: Vec::new(),
        }
    }
}

struct Test<'a> {
    state: State,
    parameters: &'a SirenParameters,
    usual: SirenSender,
    shortest: SirenAddress,
}

impl Test<'_> {
    fn callout(&self, from: Issi, Address { gssi, sub }: Address) -> Callout {
        Callout {
            from,
            gssi,
            number: 0,
            subs: vec![sub],
            text: "Alarmwart Test".to_owned(),
        }
    }

    fn step(&self, check: BenchCheck, from: Issi, address: Address, busy_s: u64) -> BenchStep {
        let label = text!(
            "bench-step",
            check,
            from,
            gssi = address.gssi,
            sub = address.sub.to_string(),
            hex = address.sub.hex()
        );
        let duration_s = busy_s.max(self.parameters.timings.reply_window_s.into()) + SLACK_S;
        BenchStep {
            sends: vec![(0, self.callout(from, address))],
            duration_s,
            ..BenchStep::new(check, label)
        }
    }

    /// The lock time counts from the start of the signal.
    fn busy_s(&self, address: SirenAddress) -> u64 {
        let timings = &self.parameters.timings;
        u64::from(timings.start_delay_max_s)
            + address.signal.duration_s().max(timings.lock_time_s.into())
    }

    /// Where feedback must go, and where it may. NRW asks for the feedback targets only.
    fn feedback(&self, status: StatusCode, sender: SirenSender) -> [Vec<(StatusCode, Target)>; 2] {
        let targets: Vec<_> = self
            .parameters
            .targets
            .iter()
            .filter(|target| target.feedback)
            .map(|target| (status, target.target))
            .collect();
        let reply = vec![(status, Target::Issi(sender.issi))];
        match () {
            () if sender.mowas => [Vec::new(), targets],
            () if self.state == State::NorthRhineWestphalia && !targets.is_empty() => {
                [targets, reply]
            }
            () => [
                [reply, targets]
                    .concat()
                    .into_iter()
                    .collect::<BTreeSet<_>>()
                    .into_iter()
                    .collect(),
                Vec::new(),
            ],
        }
    }

    fn trigger(&self, check: BenchCheck, sender: SirenSender, address: SirenAddress) -> BenchStep {
        let [required, allowed] = self.feedback(StatusCode::TRIGGERED, sender);
        let plays = (check == BenchCheck::Address || self.usual.mowas).then_some(address);
        BenchStep {
            required,
            allowed,
            plays,
            ..self.step(check, sender.issi, address.address(), self.busy_s(address))
        }
    }

    /// Adds a second alarm late in the lock time, which must be stored or refused.
    fn probed(&self, mut step: BenchStep) -> BenchStep {
        if self.usual.mowas {
            return step;
        }
        let timings = &self.parameters.timings;
        let at = u64::from(timings.lock_time_s) * 3 / 4;
        let stores = timings.stored_alarms > 0;
        let [required, allowed] = self.feedback(
            if stores {
                StatusCode::STORED
            } else {
                StatusCode::REFUSED
            },
            self.usual,
        );
        step.sends
            .push((at, self.callout(self.usual.issi, self.shortest.address())));
        step.required.extend(required);
        step.allowed.extend(allowed);
        step.duration_s += if stores {
            self.busy_s(self.shortest)
                .max(timings.reply_window_s.into())
        } else {
            timings.reply_window_s.into()
        };
        if stores {
            // The stored alarm may be reported again when it runs.
            step.allowed
                .extend(self.feedback(StatusCode::TRIGGERED, self.usual).concat());
        }
        step
    }

    fn silent_cases(&self) -> impl Iterator<Item = BenchStep> {
        let (from, held) = (self.usual.issi, self.shortest.address());
        let stranger = (from.get()..)
            .chain(1..)
            .take(1000)
            .filter_map(Issi::new)
            .find(|&issi| self.parameters.sender(issi).is_none());
        let is_unheld = |address: &Address| self.parameters.address(*address).is_none();
        let foreign = (1..1000)
            .filter_map(|step| Gssi::new(held.gssi.get() ^ step))
            .map(|gssi| Address { gssi, ..held })
            .find(is_unheld);
        let neighbour = (1..1000)
            .filter_map(|step| SubAddress::new(held.sub.get().wrapping_add(step)))
            .map(|sub| Address { sub, ..held })
            .find(is_unheld);
        let cases = [
            (BenchCheck::Stranger, stranger, Some(held)),
            (BenchCheck::ForeignGroup, Some(from), foreign),
            (BenchCheck::Neighbour, Some(from), neighbour),
            (
                BenchCheck::FullAlarm,
                Some(from),
                Some(Address {
                    sub: SubAddress::of::<0>(),
                    ..held
                }),
            ),
        ];
        cases
            .into_iter()
            .filter_map(|(check, from, address)| Some(self.step(check, from?, address?, 0)))
    }
}
