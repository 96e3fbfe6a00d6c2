//! What recording, correcting or withdrawing an alarm adds to the journal.
//!
//! The preview lays the same changes over the entries in memory, so it shows what storing them does.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use alarmwart_core::coded_enum;
use alarmwart_core::message::StatusCode;
use alarmwart_core::operation::{Fault, FaultEvent, FaultKey, Occasion, status_occurrence};
use alarmwart_core::order::Recording;
use alarmwart_core::plan::RecordKind;
use alarmwart_core::proof::ProofState;
use alarmwart_core::text::{Text, natural};
use alarmwart_core::types::{Day, Name, Note};
use alarmwart_store::Transaction;
use jiff::civil::DateTime;
use serde::Serialize;
use ts_rs::TS;

use super::on_record::StoredResult;
use crate::journal::any_device::{self, OfSiren, WithdrawalEntry};
use crate::journal::entries::Entry;
use crate::journal::rolls::{self, Rolls};
use crate::journal::{AlarmEntry, Operation};
use crate::{Checked, Result, clock};

coded_enum! {
    /// What becomes of a fault.
    pub enum FaultEffect as "fault-effect" {
        Opens = "opens",
        Closes = "closes",
        /// The result that opened it is withdrawn.
        Drops = "drops",
    }
}

/// A fault that an alarm or its log opens or ends.
#[derive(Debug, Serialize, TS)]
pub struct FaultChange {
    pub siren: Name,
    pub effect: FaultEffect,
    pub what: Text,
}

/// A proof that an alarm puts into another state.
#[derive(Debug, Serialize, TS)]
pub struct ProofChange {
    pub siren: Name,
    pub from: ProofState,
    pub to: ProofState,
}

/// All that follows from some [`Changes`].
#[derive(Default)]
pub(super) struct Effects {
    pub faults: Vec<FaultChange>,
    /// It includes those that one log both opens and closes.
    pub new_faults: usize,
    pub proofs: Vec<ProofChange>,
}

#[derive(Default)]
pub(super) struct Changes {
    pub results: Vec<(Name, AlarmEntry)>,
    pub fault_events: Vec<(Name, FaultEvent)>,
    /// Each siren's last “all good”, where that ends no fault.
    pub all_good: Vec<(Name, DateTime)>,
    /// The uids of the entries to withdraw, by siren.
    pub withdrawn: BTreeMap<Name, Vec<String>>,
    pub reason: Option<Note>,
}

impl Changes {
    pub fn is_empty(&self) -> bool {
        self.sirens().is_empty()
    }

    /// Withdraws a result, and the entries with which it opened a fault.
    pub fn withdraw(&mut self, result: &StoredResult, operation: &Operation) {
        let uids = self.withdrawn.entry(result.siren.clone()).or_default();
        uids.push(result.uid.clone());
        let wrong = result.entry.result;
        for entry in operation.faults.get(&result.siren).into_iter().flatten() {
            let is_its_fault = matches!(*entry.fact, FaultEvent::AlarmWentWrong { occasion, report, .. }
                if occasion == wrong.occasion && report == wrong.report);
            if is_its_fault && entry.withdrawal.is_none() && !uids.contains(&entry.uid) {
                uids.push(entry.uid.clone());
            }
        }
    }

    /// Withdrawals come first, so that what is recorded anew counts as later.
    pub fn store(&self, transaction: &mut Transaction<'_>, rolls: &Rolls) -> Result<()> {
        for (siren, entries) in &self.withdrawn {
            let withdrawal = WithdrawalEntry {
                entries: entries.clone(),
                reason: self.reason.clone(),
            };
            any_device::append(transaction, RecordKind::Siren, siren, withdrawal)?;
        }
        // Only a siren's first new entry names these, since its further ones follow that.
        let mut later_news = self.later_good_news(rolls);
        let mut held_by = |siren| later_news.remove(siren).unwrap_or_default();
        let mut sirens_by_result = BTreeMap::<AlarmEntry, Vec<Name>>::new();
        for (siren, entry) in &self.results {
            if entry.is_bad() {
                transaction.append_after(siren, entry, &held_by(siren))?;
            } else {
                let sirens = sirens_by_result.entry(*entry).or_default();
                sirens.push(siren.clone());
            }
        }
        for (entry, sirens) in &sirens_by_result {
            rolls::append_result(transaction, entry, sirens)?;
        }
        for (siren, event) in &self.fault_events {
            transaction.append_after(siren, &OfSiren(event.clone()), &held_by(siren))?;
        }
        rolls::append_all_good(transaction, &self.all_good)
    }

    /// For each siren with bad news, the uids of its good news on rolls that is dated after that.
    fn later_good_news<'a>(&'a self, rolls: &Rolls) -> BTreeMap<&'a Name, Vec<String>> {
        let mut later = BTreeMap::new();
        let mut first_day = None::<Day>;
        for (siren, event) in &self.fault_events {
            if let Some(fault) = event.opens() {
                later.insert(siren, Vec::new());
                let day = Day(fault.since.date());
                first_day = Some(first_day.map_or(day, |first| first.min(day)));
            }
        }
        for rolled in first_day
            .into_iter()
            .flat_map(|day| rolls.good_news_since(day))
        {
            if let Some(uids) = later.get_mut(rolled.siren) {
                uids.push(rolled.uid());
            }
        }
        later
    }

    /// What storing them would do to faults and proofs.
    pub fn effects(&self, checked: &Checked) -> Effects {
        let stored = checked.stored();
        let mut effects = Effects::default();
        if self.is_empty() {
            return effects;
        }
        let mut after = stored.clone();
        self.lay_over(&mut after.operation);
        let journal = after.journal();
        let mut sirens = Vec::from_iter(self.sirens());
        sirens.sort_by_cached_key(|id| natural(id));
        for id in sirens {
            let (old, new) = (stored.operation.history(id), after.operation.history(id));
            effects.add_faults(id, &old.faults, &new.faults);
            let Some(siren) = checked.plan.sirens.get(id) else {
                continue;
            };
            let (from, to) = (
                checked.proof(siren).state,
                journal.prove(&checked.plan, siren).state,
            );
            // That an alarm confirms a first few facts is not worth a line.
            if from != to && (from, to) != (ProofState::Unproven, ProofState::Partial) {
                let siren = id.clone();
                effects.proofs.push(ProofChange { siren, from, to });
            }
        }
        effects
    }

    fn sirens(&self) -> BTreeSet<&Name> {
        let mut sirens = BTreeSet::from_iter(self.withdrawn.keys());
        sirens.extend(self.results.iter().map(|(siren, _)| siren));
        sirens.extend(self.fault_events.iter().map(|(siren, _)| siren));
        sirens.extend(self.all_good.iter().map(|(siren, _)| siren));
        sirens
    }

    fn lay_over(&self, operation: &mut Operation) {
        for (siren, uids) in &self.withdrawn {
            let results = operation.results.entry(siren.clone()).or_default();
            results.retain(|entry| !uids.contains(&entry.uid));
            let faults = operation.faults.entry(siren.clone()).or_default();
            faults.retain(|entry| !uids.contains(&entry.uid));
        }
        let mut upcoming = Upcoming::new();
        for (siren, result) in &self.results {
            let results = operation.results.entry(siren.clone()).or_default();
            results.push(upcoming.entry(siren, *result));
        }
        for (siren, event) in &self.fault_events {
            let faults = operation.faults.entry(siren.clone()).or_default();
            faults.push(upcoming.entry(siren, event.clone()));
        }
        for (siren, at) in &self.all_good {
            let all_good = operation.all_good.entry(siren.clone()).or_default();
            all_good.push(status_occurrence(*at, upcoming.entry(siren, ()).recording));
        }
    }
}

/// Makes entries that count as recorded now, one after the other.
struct Upcoming {
    now: alarmwart_core::types::Moment,
    count: usize,
}

impl Upcoming {
    fn new() -> Self {
        Self {
            now: clock::now(),
            count: 0,
        }
    }

    fn entry<F>(&mut self, siren: &Name, fact: F) -> Entry<F> {
        self.count += 1;
        Entry {
            uid: format!("upcoming {}", self.count),
            device: siren.clone(),
            at: self.now,
            stamp: self.now,
            who: String::new(),
            fact: Arc::new(fact),
            recording: Recording::upcoming(self.count, clock::civil(self.now)),
            withdrawal: None,
        }
    }
}

impl Effects {
    fn add_faults(&mut self, siren: &Name, before: &[Fault], after: &[Fault]) {
        let mut add = |fault: &Fault, effect| {
            self.faults.push(FaultChange {
                siren: siren.clone(),
                effect,
                what: fault.what.clone(),
            });
        };
        let kept: BTreeSet<Trouble> = after.iter().map(Trouble::of).collect();
        for fault in open_only_in(before, after) {
            let is_kept = kept.contains(&Trouble::of(fault));
            add(
                fault,
                if is_kept {
                    FaultEffect::Closes
                } else {
                    FaultEffect::Drops
                },
            );
        }
        let mut opened = 0;
        for fault in open_only_in(after, before) {
            add(fault, FaultEffect::Opens);
            opened += 1;
        }
        self.new_faults += after.len().saturating_sub(before.len()).max(opened);
    }
}

/// The faults that are open among `these`, and not among the `others`.
fn open_only_in<'a>(these: &'a [Fault], others: &'a [Fault]) -> impl Iterator<Item = &'a Fault> {
    let open = |faults: &'a [Fault]| faults.iter().filter(|fault| fault.closed.is_none());
    let others: BTreeSet<Trouble> = open(others).map(Trouble::of).collect();
    open(these).filter(move |fault| !others.contains(&Trouble::of(fault)))
}

/// What stays the same about a fault. An older log can move the start of a status's fault, and a
/// correction the time of an alarm's.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Trouble {
    Status(StatusCode),
    Numbered(u32),
}

impl Trouble {
    fn of(fault: &Fault) -> Self {
        match fault.key {
            FaultKey::Status(status, _) => Self::Status(status),
            _ => Self::Numbered(fault.number),
        }
    }
}

/// The number and the former occasions of the fault that an alarm has opened at a siren, if it has.
pub(super) fn fault_of_alarm(
    operation: &Operation,
    siren: &Name,
    alarm: Occasion,
) -> Option<(u32, Vec<Occasion>)> {
    let mut entries = operation.faults.get(siren)?.iter().rev();
    entries.find_map(|entry| match &*entry.fact {
        FaultEvent::AlarmWentWrong {
            number,
            occasion,
            formerly,
            ..
        } if *occasion == alarm => Some((*number, formerly.clone())),
        _ => None,
    })
}
