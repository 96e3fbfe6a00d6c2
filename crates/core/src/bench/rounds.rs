//! Packs checks into as few alarms as possible.
//!
//! One alarm tries an address and a sender at once. The second alarm that shows a MoWaS sender to
//! have been accepted also tries the lock time and the repeat. The silent checks share one wait,
//! during which the door is opened.

use super::check::Anchor;
use super::steps::Author;
use super::{BenchCheck, BenchStep, Check};
use crate::parameters::SirenParameters;
use crate::scheme::State;
use crate::types::{Address, Issi};

/// A bench test that is ready to be [conducted](super::conduct).
#[derive(Clone, Debug)]
pub struct BenchPlan<'a> {
    pub(super) author: Author<'a>,
    pub(super) rounds: Vec<Round>,
    pub(super) checks_registration: bool,
}

/// Checks that share their alarms and their wait. What is `None` comes from the anchor.
#[derive(Clone, Debug, Default)]
pub struct Round {
    pub(super) checks: Vec<Check>,
    pub(super) first: OpenAlarm,
    /// The second alarm, during the lock time.
    pub(super) probe: OpenAlarm,
}

/// An alarm whose sender and address may still be chosen.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct OpenAlarm {
    pub sender: Option<Issi>,
    pub address: Option<Address>,
}

impl OpenAlarm {
    fn admits(self, check: &Check) -> bool {
        agree(self.sender, check.sender) && agree(self.address, check.address)
    }

    fn take(&mut self, check: &Check) {
        self.sender = self.sender.or(check.sender);
        self.address = self.address.or(check.address);
    }
}

fn agree<T: PartialEq>(chosen: Option<T>, wanted: Option<T>) -> bool {
    chosen.is_none() || wanted.is_none() || chosen == wanted
}

impl Round {
    pub(super) fn of(check: Check) -> Self {
        let mut round = Self::default();
        round.add(check);
        round
    }

    pub(super) fn has(&self, kind: BenchCheck) -> bool {
        self.checks.iter().any(|check| check.kind == kind)
    }

    /// Whether it sends nothing that the controller should take.
    pub(super) fn is_silent(&self) -> bool {
        let mut kinds = self.checks.iter().map(|check| check.kind);
        kinds.all(|kind| kind.is_silent() || kind == BenchCheck::Door)
    }

    fn add(&mut self, check: Check) {
        if check.kind.needs_probe() {
            self.probe.take(&check);
        } else if !check.kind.is_silent() {
            self.first.take(&check);
        }
        self.checks.push(check);
    }
}

impl<'a> BenchPlan<'a> {
    /// `None` for a siren without an address or a sender.
    pub fn new(state: State, parameters: &'a SirenParameters, checks: &[Check]) -> Option<Self> {
        let author = Author::new(state, parameters)?;
        let mut rounds = alarm_rounds(parameters, author.anchor, checks);
        add_probe_checks(&mut rounds, parameters, checks);

        let mut silent = Round::default();
        for &check in checks {
            if check.kind.is_silent() || check.kind == BenchCheck::Door {
                silent.add(check);
            }
        }
        if !silent.checks.is_empty() {
            // Silence proves something only on a line that has just been seen to work.
            if rounds.is_empty() {
                let address = author.anchor.address.address();
                rounds.push(Round::of(Check::at(BenchCheck::Address, address)));
            }
            rounds.push(silent);
        }
        Some(Self {
            author,
            rounds,
            checks_registration: checks.contains(&Check::new(BenchCheck::Registration)),
        })
    }

    /// One step for each check. Of those that share a round, the first has all of its time.
    pub fn steps(&self) -> Vec<BenchStep> {
        let mut steps = Vec::new();
        for round in &self.rounds {
            let shared = self.author.step(round);
            for (position, check) in round.checks.iter().enumerate() {
                let label = shared.label_of(check);
                steps.push(match position {
                    0 => shared.clone(),
                    _ => BenchStep::instant(check.kind, label),
                });
            }
        }
        if self.checks_registration {
            let kind = BenchCheck::Registration;
            steps.push(BenchStep::instant(kind, kind.label()));
        }
        steps
    }

    /// Returns how long the controller may stay busy after any step was cut short. An alarm that
    /// came sooner would be stored or refused, and fail its check.
    pub fn recovery_s(&self) -> u64 {
        let steps = self.rounds.iter().map(|round| self.author.step(round));
        let busy = steps.map(|step| step.duration_s + self.author.settling_s(&step));
        busy.max().unwrap_or_default()
    }

    /// How long the rounds from `index` on take, if nothing fails.
    pub(super) fn duration_from_s(&self, index: usize) -> u64 {
        let rounds = self.rounds.iter().skip(index);
        rounds.map(|round| self.author.step(round).duration_s).sum()
    }
}

fn alarm_rounds(parameters: &SirenParameters, anchor: Anchor, checks: &[Check]) -> Vec<Round> {
    let mut addresses = Vec::new();
    let mut senders = Vec::new();
    for &check in checks {
        match check.kind {
            BenchCheck::Address => addresses.push(check),
            BenchCheck::Sender | BenchCheck::Mowas => senders.push(check),
            _ => {}
        }
    }
    // Short signals come first, where the lock time is tried: a long one would hide a short lock.
    addresses.sort_by_key(|check| {
        let planned = check
            .address
            .and_then(|address| parameters.address(address));
        planned.map(|planned| planned.signal.duration_s())
    });

    let mut rounds: Vec<Round> = Vec::new();
    for check in addresses.into_iter().chain(senders) {
        match rounds.iter_mut().find(|round| round.first.admits(&check)) {
            Some(round) => round.add(check),
            None => rounds.push(Round::of(check)),
        }
        // The test opens with the sender that is surest to get a reply.
        if let [opening] = &mut rounds[..] {
            opening.first.sender.get_or_insert(anchor.sender.issi);
        }
    }
    rounds
}

/// A round with a MoWaS sender has a second alarm anyway, so there these checks cost nothing.
fn add_probe_checks(rounds: &mut Vec<Round>, parameters: &SirenParameters, checks: &[Check]) {
    for &check in checks.iter().filter(|check| check.kind.needs_probe()) {
        let admitting = rounds.iter_mut().filter(|round| round.probe.admits(&check));
        let cheapest = admitting.min_by_key(|round| {
            let sender = round.first.sender.and_then(|issi| parameters.sender(issi));
            !sender.is_some_and(|sender| sender.mowas)
        });
        match cheapest {
            Some(round) => round.add(check),
            None => rounds.push(Round::of(check)),
        }
    }
}
