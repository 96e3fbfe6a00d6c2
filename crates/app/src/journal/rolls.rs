//! Rolls: single entries that list the good or indifferent news of many sirens, as a roll call does.
//!
//! Every entry is verified whenever the file is opened. A weekly alarm of 400 sirens would add
//! 20,000 entries a year, and make every command slower. A roll names its sirens by their permanent
//! identities instead, and is filed under the first of them. Bad news is never put on a roll.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use alarmwart_core::merge::Replica;
use alarmwart_core::operation::{Occasion, Report};
use alarmwart_core::order::{Clock, Recordings};
use alarmwart_core::plan::RecordKey;
use alarmwart_core::types::{Day, Moment, Name};
use alarmwart_store::{Fact, Noted, SharedFact, Store, Transaction};
use jiff::civil::DateTime;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::AlarmEntry;
use super::entries::Entry;
use crate::{Result, clock, settings};

/// Fewer sirens with the same result get an entry each.
const FEWEST_ON_A_ROLL: usize = 20;
/// So much of a random uid tells it from the others of one siren.
const SHORT_UID: usize = 8;

#[derive(Serialize, Deserialize)]
pub(super) struct Roll<T> {
    entry: T,
    at: Moment,
    who: String,
    /// The sirens, each between spaces. One string is much quicker to read than thousands.
    identities: String,
    /// For each siren, the short uids of its newest entries, each followed by a comma. A space
    /// parts the sirens. Format 2 did not note them.
    #[serde(default)]
    held: Option<String>,
}

/// For each siren of a roll, when it last reported “all good” in a log.
#[derive(Serialize, Deserialize)]
pub(super) struct AllGood(Vec<DateTime>);

impl Fact for Roll<AlarmEntry> {
    const KIND: &'static str = "real-alarm-roll";
}

impl Fact for Roll<AllGood> {
    const KIND: &'static str = "status-roll";
}

/// What a roll says about one siren.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Rolled {
    Result(AlarmEntry),
    AllGood(DateTime),
}

impl Rolled {
    fn day(&self) -> Day {
        match self {
            Self::Result(entry) => entry.result.occasion.on,
            Self::AllGood(at) => Day(at.date()),
        }
    }

    /// Whether both say the same, apart from their dates.
    fn repeats(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Result(first), Self::Result(second)) => first.repeats(second),
            (Self::AllGood(_), Self::AllGood(_)) => true,
            _ => false,
        }
    }
}

/// One siren's place on a roll.
#[derive(Clone, Copy)]
pub(crate) struct RolledEntry<'a> {
    pub siren: &'a Name,
    pub says: Rolled,
    roll: &'a str,
    identity: &'a str,
    at: Moment,
    who: &'a str,
    held: Option<&'a str>,
}

impl RolledEntry<'_> {
    /// It stands for this one siren's entry, and is the same in every copy.
    pub fn uid(&self) -> String {
        format!("{} {}", self.roll, self.identity)
    }

    /// The short uids of the siren's newest entries when the roll was made.
    pub(super) fn held(&self) -> impl Iterator<Item = &str> {
        self.held.unwrap_or_default().split_terminator(',')
    }

    /// Gives it its place after those of the siren's own entries that it [held](Self::held).
    pub(super) fn add_to(&self, recordings: &mut Recordings, held: Vec<&str>) {
        let clock = Clock::Showed(clock::civil(self.at));
        match self.held {
            Some(_) => recordings.add_aside(&self.uid(), clock, held),
            None => recordings.add_by_stamp(&self.uid(), clock, self.at.0),
        }
    }

    pub(super) fn entry(&self, recordings: &Recordings) -> Option<Entry<Rolled>> {
        let uid = self.uid();
        Some(Entry {
            recording: recordings.get(&uid)?.clone(),
            uid,
            device: self.siren.clone(),
            at: self.at,
            stamp: self.at,
            who: self.who.to_owned(),
            fact: Arc::new(self.says),
            withdrawal: None,
        })
    }
}

pub(super) fn short_uid(uid: &str) -> &str {
    uid.get(..SHORT_UID).unwrap_or(uid)
}

/// Records one result of an alarm, which is no bad news, for all these sirens.
pub(crate) fn append_result(
    transaction: &mut Transaction<'_>,
    entry: &AlarmEntry,
    sirens: &[Name],
) -> Result<()> {
    if sirens.len() < FEWEST_ON_A_ROLL {
        return Ok(transaction.append_to_all(sirens, entry)?);
    }
    append(transaction, *entry, sirens)
}

/// Records when these sirens last reported “all good”.
pub(crate) fn append_all_good(
    transaction: &mut Transaction<'_>,
    reports: &[(Name, DateTime)],
) -> Result<()> {
    let (sirens, times): (Vec<_>, Vec<_>) = reports.iter().cloned().unzip();
    append(transaction, AllGood(times), &sirens)
}

fn append<T>(transaction: &mut Transaction<'_>, entry: T, sirens: &[Name]) -> Result<()>
where
    Roll<T>: Fact,
{
    let Some(first) = sirens.first() else {
        return Ok(());
    };
    let replica = Replica::new(transaction.plan().clone(), transaction.lineages()?);
    let (mut identities, mut held) = (String::from(" "), String::new());
    for siren in sirens {
        let key = RecordKey::Siren(siren.clone());
        for uid in transaction.newest_entries(&key)? {
            held.extend([short_uid(&uid), ","]);
        }
        held.push(' ');
        let identity = replica.identity(&key).name();
        identities += &identity.ok_or(alarmwart_core::plan::PlanError::Missing(key))?;
        identities.push(' ');
    }
    let roll = Roll {
        entry,
        at: clock::now(),
        who: settings::user_name(),
        identities,
        held: Some(held),
    };
    transaction.append(first, &roll)?;
    Ok(())
}

/// Whether `shared` is a roll that has one of these identities on it.
pub(crate) fn names_any(shared: &SharedFact, identities: &BTreeSet<String>) -> bool {
    if ![Roll::<AlarmEntry>::KIND, Roll::<AllGood>::KIND].contains(&shared.kind.as_str()) {
        return false;
    }
    serde_json::from_str::<Roll<serde::de::IgnoredAny>>(&shared.body).is_ok_and(|roll| {
        let mut names = roll.identities.split_whitespace();
        names.any(|name| identities.contains(name))
    })
}

/// The alarm that a stored fact is a result of, on a roll or not.
pub(crate) fn occasion_of(kind: &str, body: &str) -> Option<Occasion> {
    let entry = match kind {
        AlarmEntry::KIND => serde_json::from_str(body).ok()?,
        Roll::<AlarmEntry>::KIND => serde_json::from_str::<Roll<AlarmEntry>>(body).ok()?.entry,
        _ => return None,
    };
    Some(entry.result.occasion)
}

/// All rolls of a district, the newest news first.
pub(crate) struct Rolls {
    results: Vec<Noted<Roll<AlarmEntry>>>,
    all_good: Vec<Noted<Roll<AllGood>>>,
    sirens_by_identity: FxHashMap<String, Name>,
}

impl Rolls {
    pub fn read(store: &mut Store) -> Result<Self> {
        let mut rolls = Self {
            results: of_all_sirens(store)?,
            all_good: of_all_sirens(store)?,
            sirens_by_identity: FxHashMap::default(),
        };
        if rolls.results.is_empty() && rolls.all_good.is_empty() {
            return Ok(rolls);
        }
        let results = &mut rolls.results;
        results.sort_by_key(|roll| Reverse((roll.fact.entry.result.occasion, roll.at)));
        let all_good = &mut rolls.all_good;
        all_good.sort_by_cached_key(|roll| Reverse(roll.fact.entry.0.iter().max().copied()));
        let replica = Replica::new(store.plan()?.clone(), store.lineages()?);
        for siren in replica.plan.sirens.keys() {
            for name in replica.identity(&RecordKey::Siren(siren.clone())).names() {
                rolls.sirens_by_identity.insert(name, siren.clone());
            }
        }
        Ok(rolls)
    }

    /// Each roll of an alarm: its result, and the sirens on it.
    pub fn results(
        &self,
    ) -> impl Iterator<Item = (&AlarmEntry, impl Iterator<Item = RolledEntry<'_>>)> {
        self.results.iter().map(|roll| {
            let says = std::iter::repeat(Rolled::Result(roll.fact.entry));
            (&roll.fact.entry, self.entries_on(roll, says))
        })
    }

    /// The good news that is dated on this day or later. A failure that is entered late names it,
    /// since the store does not know whom a roll is about.
    pub fn good_news_since(&self, day: Day) -> impl Iterator<Item = RolledEntry<'_>> {
        self.good_news()
            .filter(move |entry| entry.says.day() >= day)
    }

    /// Each siren's entries that can bear on its proof or its faults.
    ///
    /// Of those that say the same, and between which nothing else was recorded about the siren,
    /// the newest is enough. One that another entry names as `held` is always kept.
    pub(super) fn relevant<'a, 'b>(
        &'a self,
        withdrawn: impl Iterator<Item = &'b str>,
        held: impl Iterator<Item = &'b str>,
    ) -> HashMap<&'a Name, Vec<RolledEntry<'a>>> {
        let withdrawn: HashSet<_> = withdrawn.filter_map(|uid| uid.split_once(' ')).collect();
        let held: HashSet<_> = held.filter_map(|uid| uid.split_once(' ')).collect();
        let mut relevant = HashMap::<_, Vec<RolledEntry<'a>>>::new();
        let mut said = FxHashMap::<_, Vec<Rolled>>::default();
        for entry in self.good_news() {
            let key = (entry.roll, entry.identity);
            let newer = said.entry((entry.siren, entry.held)).or_default();
            let is_repeat = newer.iter().any(|newer| newer.repeats(&entry.says));
            if (!is_repeat || held.contains(&key)) && !withdrawn.contains(&key) {
                newer.extend((!is_repeat).then_some(entry.says));
                relevant.entry(entry.siren).or_default().push(entry);
            }
        }
        relevant
    }

    fn good_news(&self) -> impl Iterator<Item = RolledEntry<'_>> {
        let answered = self
            .results()
            .filter(|(entry, _)| entry.result.report != Report::Nothing);
        let all_good = self.all_good.iter().flat_map(|roll| {
            let times = roll.fact.entry.0.iter().copied();
            self.entries_on(roll, times.map(Rolled::AllGood))
        });
        answered.flat_map(|(_, entries)| entries).chain(all_good)
    }

    /// Sirens that the plan does not have are left out.
    fn entries_on<'a, T>(
        &'a self,
        roll: &'a Noted<Roll<T>>,
        says: impl Iterator<Item = Rolled>,
    ) -> impl Iterator<Item = RolledEntry<'a>> {
        let mut held = roll.fact.held.as_deref().map(|held| held.split(' '));
        let identities = roll.fact.identities.split_whitespace();
        identities.zip(says).filter_map(move |(identity, says)| {
            let held = held.as_mut().and_then(Iterator::next);
            Some(RolledEntry {
                siren: self.sirens_by_identity.get(identity)?,
                says,
                roll: &roll.uid,
                identity,
                at: roll.fact.at,
                who: &roll.fact.who,
                held,
            })
        })
    }
}

/// A roll counts even if this copy lacks the siren under which it is filed.
fn of_all_sirens<F: Fact>(store: &mut Store) -> Result<Vec<Noted<F>>> {
    let entries = store.entries::<F>()?;
    let all = entries
        .by_device
        .values()
        .flatten()
        .chain(&entries.of_others);
    let shared = all.map(|noted| Noted {
        uid: noted.uid.clone(),
        device: noted.device.clone(),
        at: noted.at,
        who: noted.who.clone(),
        fact: Arc::clone(&noted.fact),
    });
    Ok(shared.collect())
}
