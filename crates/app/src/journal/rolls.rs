//! One entry for many sirens whose results of an alarm say nothing new.
//!
//! Every entry is verified whenever the file is opened, so one for each siren and alarm would make
//! every command slower year by year. A roll names its sirens by their permanent identities
//! instead, and is filed under the first of them.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use alarmwart_core::merge::Replica;
use alarmwart_core::plan::{Plan, RecordKey};
use alarmwart_core::types::{Moment, Name};
use alarmwart_store::{Fact, Noted, SharedFact, Store, StoreError, Transaction};
use serde::{Deserialize, Serialize};

use super::AlarmEntry;
use crate::{Result, clock, settings};

/// Fewer sirens get an entry each.
const FEWEST_ON_A_ROLL: usize = 20;

#[derive(Serialize, Deserialize)]
pub(super) struct Roll {
    entry: AlarmEntry,
    at: Moment,
    who: String,
    /// Each between spaces. One string is much quicker to read than thousands.
    identities: String,
}

impl Fact for Roll {
    const KIND: &'static str = "real-alarm-roll";
}

impl Roll {
    fn noted(&self, siren: &Name) -> Noted<AlarmEntry> {
        Noted {
            uid: format!("roll {} {siren}", self.at.0),
            device: siren.clone(),
            at: self.at,
            who: self.who.clone(),
            fact: Arc::new(self.entry),
        }
    }
}

/// Notes one result of an alarm for all these sirens.
pub(crate) fn append(
    transaction: &mut Transaction<'_>,
    entry: &AlarmEntry,
    sirens: &[Name],
) -> Result<()> {
    let is_worth_a_roll = !entry.is_telling() && sirens.len() >= FEWEST_ON_A_ROLL;
    let Some(first) = sirens.first().filter(|_| is_worth_a_roll) else {
        return Ok(transaction.append_to_all(sirens, entry)?);
    };
    let replica = Replica::new(transaction.plan().clone(), transaction.lineages()?);
    let mut identities = String::from(" ");
    for siren in sirens {
        let key = RecordKey::Siren(siren.clone());
        let Some(name) = replica.identity(&key).name() else {
            // The store refuses a siren that is gone, and says which.
            return Ok(transaction.append_to_all(sirens, entry)?);
        };
        identities.push_str(&name);
        identities.push(' ');
    }
    let roll = Roll {
        entry: *entry,
        at: clock::now(),
        who: settings::user_name(),
        identities,
    };
    transaction.append(first, &roll)?;
    Ok(())
}

/// Whether `shared` is a roll that has one of these identities on it.
pub(crate) fn names_any(shared: &SharedFact, identities: &BTreeSet<String>) -> bool {
    if shared.kind != Roll::KIND {
        return false;
    }
    serde_json::from_str::<Roll>(&shared.body).is_ok_and(|roll| {
        let mut names = roll.identities.split_whitespace();
        names.any(|name| identities.contains(name))
    })
}

/// All rolls of a district.
pub(crate) struct Rolls {
    rolls: Vec<Roll>,
    replica: Replica,
}

impl Rolls {
    pub fn read(store: &mut Store) -> Result<Self> {
        let plan = store.plan()?.clone();
        Ok(Self::select(store, plan)?)
    }

    pub(super) fn select(store: &Store, plan: Plan) -> Result<Self, StoreError> {
        Ok(Self {
            rolls: store.distinct_facts::<Roll>()?,
            replica: Replica::new(plan, store.lineages()?),
        })
    }

    /// Each roll's result, once.
    pub fn results(&self) -> impl Iterator<Item = AlarmEntry> {
        self.rolls.iter().map(|roll| roll.entry)
    }

    /// One siren's results, as far as `keep` accepts them.
    pub fn of_siren(
        &self,
        siren: &Name,
        keep: impl Fn(&AlarmEntry) -> bool,
    ) -> Vec<Noted<AlarmEntry>> {
        let names = self.names_of(siren);
        let names: Vec<String> = names.iter().map(|name| format!(" {name} ")).collect();
        let mut noted = Vec::new();
        for roll in self.rolls.iter().filter(|roll| keep(&roll.entry)) {
            if names
                .iter()
                .any(|name| roll.identities.contains(name.as_str()))
            {
                noted.push(roll.noted(siren));
            }
        }
        noted
    }

    /// Every siren's results, as far as `keep` accepts them.
    pub fn of_all(&self, keep: impl Fn(&AlarmEntry) -> bool) -> Vec<Noted<AlarmEntry>> {
        let mut rolls_by_identity = HashMap::<&str, Vec<&Roll>>::new();
        for roll in self.rolls.iter().filter(|roll| keep(&roll.entry)) {
            for name in roll.identities.split_whitespace() {
                rolls_by_identity.entry(name).or_default().push(roll);
            }
        }
        let mut noted = Vec::new();
        if rolls_by_identity.is_empty() {
            return noted;
        }
        for siren in self.replica.plan.sirens.keys() {
            for name in self.names_of(siren) {
                let rolls = rolls_by_identity.get(name.as_str()).into_iter().flatten();
                noted.extend(rolls.map(|roll| roll.noted(siren)));
            }
        }
        noted
    }

    fn names_of(&self, siren: &Name) -> Vec<String> {
        let key = RecordKey::Siren(siren.clone());
        self.replica.identity(&key).names().collect()
    }
}
