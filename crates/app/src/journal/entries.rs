//! Reads journal entries together with their order and their withdrawals.
//!
//! Whatever judges entries reads them here, so that a withdrawn one counts nowhere.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use alarmwart_core::operation::{FaultEvent, Withdrawal};
use alarmwart_core::order::{Clock, Recording, Recordings};
use alarmwart_core::plan::RecordKind;
use alarmwart_core::types::{Moment, Name, Note};
use alarmwart_store::{Entries, EntryOrder, Fact, Noted, Store};
use jiff::SignedDuration;
use jiff::tz::TimeZone;

use super::AlarmEntry;
use super::any_device::{AnyDeviceFact, OfPager, OfSiren, WithdrawalEntry};
use super::rolls::{self, RolledEntry};
use crate::{Result, clock};

/// A fact in the journal, with all that the journal knows about it.
#[derive(Debug)]
pub(crate) struct Entry<F> {
    /// The same in every copy of the district.
    pub uid: String,
    pub device: Name,
    /// What the computer's clock showed when it was made.
    pub at: Moment,
    /// It sorts a device's entries, and may be later than [`at`](Self::at).
    pub stamp: Moment,
    pub who: String,
    pub fact: Arc<F>,
    pub recording: Recording,
    pub withdrawal: Option<Arc<Withdrawn>>,
}

impl<F> Entry<F> {
    /// The same entry with another view of its fact.
    pub fn with_fact<G>(&self, fact: Arc<G>) -> Entry<G> {
        Entry {
            uid: self.uid.clone(),
            device: self.device.clone(),
            at: self.at,
            stamp: self.stamp,
            who: self.who.clone(),
            fact,
            recording: self.recording.clone(),
            withdrawal: self.withdrawal.clone(),
        }
    }

    /// Who withdrew it and why, as the user is shown that.
    pub fn withdrawn(&self) -> Option<Withdrawal> {
        self.withdrawal.as_deref().map(Withdrawn::described)
    }
}

impl<F> Clone for Entry<F> {
    fn clone(&self) -> Self {
        self.with_fact(Arc::clone(&self.fact))
    }
}

/// The entry that has withdrawn another.
#[derive(Debug)]
pub(crate) struct Withdrawn {
    pub uid: String,
    pub who: String,
    pub at: Moment,
    pub stamp: Moment,
    pub reason: Option<Note>,
    pub recording: Recording,
}

impl Withdrawn {
    pub fn described(&self) -> Withdrawal {
        Withdrawal {
            on: self.at.day_in(&TimeZone::system()),
            who: self.who.clone(),
            reason: self.reason.clone(),
        }
    }
}

/// Each device's entries, oldest first.
pub(crate) type ByDevice<F> = BTreeMap<Name, Vec<Entry<F>>>;

/// The order and the withdrawals of all entries about sirens, or of all about pagers.
///
/// Reading it takes a pass over those entries, so read it once for several kinds of fact.
pub(crate) struct Index {
    about: RecordKind,
    /// `None` has the entries of devices that this copy does not have.
    recordings: HashMap<Option<Name>, Recordings>,
    /// The clocks of the entries whose stamp is later than that.
    clocks: HashMap<String, Moment>,
    /// By the uid of the entry that is withdrawn.
    withdrawals: HashMap<String, Arc<Withdrawn>>,
}

impl Index {
    pub fn read(store: &mut Store, about: RecordKind) -> Result<Self> {
        Self::read_with_rolls(store, about, None).map(|(index, _)| index)
    }

    /// Also gives a place to those entries on the `rolls` that can bear on anything, and returns
    /// them.
    pub(super) fn read_with_rolls(
        store: &mut Store,
        about: RecordKind,
        rolls: Option<&rolls::Rolls>,
    ) -> Result<(Self, Vec<Entry<rolls::Rolled>>)> {
        let withdrawals = withdrawal_entries(store, about)?;
        let mut by_device = HashMap::<Option<Name>, Vec<EntryOrder>>::new();
        for order in store.entry_orders(about)? {
            let orders = by_device.entry(order.device.clone()).or_default();
            orders.push(order);
        }
        let withdrawn = withdrawals
            .iter()
            .flat_map(|(_, noted)| &noted.fact.entries);
        let held = by_device.values().flatten().filter_map(EntryOrder::held);
        let mut rolled = match rolls {
            Some(rolls) => rolls.relevant(withdrawn.map(String::as_str), held.flatten()),
            None => HashMap::new(),
        };
        for siren in rolled.keys() {
            by_device.entry(Some((*siren).clone())).or_default();
        }
        let mut index = Self {
            about,
            recordings: HashMap::new(),
            clocks: HashMap::new(),
            withdrawals: HashMap::new(),
        };
        let mut placed = Vec::new();
        for (device, orders) in by_device {
            let rolled = device.as_ref().and_then(|siren| rolled.remove(siren));
            let rolled = rolled.unwrap_or_default();
            let recordings = index.place(&orders, &rolled);
            placed.extend(rolled.iter().filter_map(|rolled| rolled.entry(&recordings)));
            index.recordings.insert(device, recordings);
        }
        index.add_withdrawals(&withdrawals);
        Ok((index, placed))
    }

    /// Orders one device's entries. Each of the `rolled` ones follows the last entry that it held.
    fn place(&mut self, orders: &[EntryOrder], rolled: &[RolledEntry<'_>]) -> Recordings {
        let mut places = HashMap::<&str, Vec<usize>>::new();
        for (place, order) in orders.iter().enumerate() {
            let short = rolls::short_uid(&order.uid);
            places.entry(short).or_default().push(place);
        }
        let mut rolled_after = BTreeMap::<Option<usize>, Vec<_>>::new();
        for entry in rolled {
            let held = entry.held().filter_map(|short| places.get(short)).flatten();
            let held = Vec::from_iter(held.copied());
            let uids = Vec::from_iter(held.iter().map(|&place| orders[place].uid.as_str()));
            let last_held = held.into_iter().max();
            rolled_after
                .entry(last_held)
                .or_default()
                .push((entry, uids));
        }
        let mut recordings = Recordings::default();
        for (entry, held) in rolled_after.remove(&None).unwrap_or_default() {
            entry.add_to(&mut recordings, held);
        }
        for (place, (order, clock)) in orders.iter().zip(clocks(orders)).enumerate() {
            match order.held() {
                Some(held) => recordings.add(&order.uid, clock, held),
                None => recordings.add_by_stamp(&order.uid, clock, order.stamp.0),
            }
            if let Some(clock) = order.clock.filter(|&clock| clock != order.stamp) {
                self.clocks.insert(order.uid.clone(), clock);
            }
            for (entry, held) in rolled_after.remove(&Some(place)).unwrap_or_default() {
                entry.add_to(&mut recordings, held);
            }
        }
        recordings
    }

    /// Of two withdrawals of one entry, the first is shown.
    fn add_withdrawals(&mut self, withdrawals: &[(bool, Noted<WithdrawalEntry>)]) {
        for (is_current, noted) in withdrawals {
            let Some(entry) = self.entry(noted, *is_current) else {
                continue;
            };
            let withdrawn = Arc::new(Withdrawn {
                uid: entry.uid,
                who: entry.who,
                at: entry.at,
                stamp: entry.stamp,
                reason: noted.fact.reason.clone(),
                recording: entry.recording,
            });
            for uid in &noted.fact.entries {
                let known = self.withdrawals.entry(uid.clone());
                known.or_insert_with(|| Arc::clone(&withdrawn));
            }
        }
    }

    pub fn has_withdrawals(&self) -> bool {
        !self.withdrawals.is_empty()
    }

    /// The withdrawal of the entry with this uid, if there is one.
    pub fn withdrawal(&self, uid: &str) -> Option<&Arc<Withdrawn>> {
        self.withdrawals.get(uid)
    }

    /// The entries of one kind that have not been withdrawn.
    pub fn valid<F: Fact>(&self, store: &mut Store) -> Result<ByDevice<F>> {
        let mut all = self.all(store)?;
        for entries in all.values_mut() {
            entries.retain(|entry| entry.withdrawal.is_none());
        }
        Ok(all)
    }

    /// The entries of one kind with the withdrawn ones, for a list that strikes those through.
    pub fn all<F: Fact>(&self, store: &mut Store) -> Result<ByDevice<F>> {
        Ok(self.of_known_devices(&*store.entries()?))
    }

    /// Like [`all`](Self::all), for a kind of fact that sirens and pagers both have.
    pub fn all_of_any_device<F: AnyDeviceFact>(&self, store: &mut Store) -> Result<ByDevice<F>> {
        Ok(match self.about {
            RecordKind::Pager => unwrapped(&self.all::<OfPager<F>>(store)?, |fact| &fact.0),
            _ => unwrapped(&self.all::<OfSiren<F>>(store)?, |fact| &fact.0),
        })
    }

    /// All entries of one kind, each with the id that its device has now, if it has one.
    pub(super) fn of_all_devices<F: Fact>(
        &self,
        store: &mut Store,
    ) -> Result<Vec<(Option<Name>, Entry<F>)>> {
        let entries = store.entries::<F>()?;
        let known = self.of_known_devices(&entries).into_values().flatten();
        let known = known.map(|entry| (Some(entry.device.clone()), entry));
        let others = entries.of_others.iter();
        let others = others.filter_map(|noted| Some((None, self.entry(noted, false)?)));
        Ok(known.chain(others).collect())
    }

    fn of_known_devices<F>(&self, entries: &Entries<F>) -> ByDevice<F> {
        let mut all = ByDevice::new();
        for (device, noted) in &entries.by_device {
            let entries = noted.iter().map(|noted| self.entry(noted, true));
            all.insert(device.clone(), entries.flatten().collect());
        }
        all
    }

    /// `None` only for an entry that another program has added since the index was read.
    fn entry<F>(&self, noted: &Noted<F>, is_current: bool) -> Option<Entry<F>> {
        let device = is_current.then(|| noted.device.clone());
        Some(Entry {
            uid: noted.uid.clone(),
            device: noted.device.clone(),
            at: self.clocks.get(&noted.uid).copied().unwrap_or(noted.at),
            stamp: noted.at,
            who: noted.who.clone(),
            fact: Arc::clone(&noted.fact),
            recording: self.recordings.get(&device)?.get(&noted.uid)?.clone(),
            withdrawal: self.withdrawal(&noted.uid).cloned(),
        })
    }
}

fn unwrapped<W, F: Clone>(all: &ByDevice<W>, inner: fn(&W) -> &F) -> ByDevice<F> {
    let mut unwrapped = ByDevice::new();
    for (device, entries) in all {
        let entries = entries
            .iter()
            .map(|entry| entry.with_fact(Arc::new(inner(&entry.fact).clone())));
        unwrapped.insert(device.clone(), entries.collect());
    }
    unwrapped
}

/// All withdrawals, each with whether an id stands for its device in this copy.
fn withdrawal_entries(
    store: &mut Store,
    about: RecordKind,
) -> Result<Vec<(bool, Noted<WithdrawalEntry>)>> {
    fn read<W: Fact>(
        store: &mut Store,
        inner: fn(&W) -> &WithdrawalEntry,
    ) -> Result<Vec<(bool, Noted<WithdrawalEntry>)>> {
        let entries = store.entries::<W>()?;
        let known = entries
            .by_device
            .values()
            .flatten()
            .map(|noted| (true, noted));
        let all = known.chain(entries.of_others.iter().map(|noted| (false, noted)));
        let unwrapped = all.map(|(is_current, noted)| {
            let withdrawal = Noted {
                uid: noted.uid.clone(),
                device: noted.device.clone(),
                at: noted.at,
                who: noted.who.clone(),
                fact: Arc::new(inner(&noted.fact).clone()),
            };
            (is_current, withdrawal)
        });
        Ok(unwrapped.collect())
    }
    match about {
        RecordKind::Pager => read::<OfPager<WithdrawalEntry>>(store, |fact| &fact.0),
        _ => read::<OfSiren<WithdrawalEntry>>(store, |fact| &fact.0),
    }
}

/// What the clock showed for each of a device's entries.
///
/// Formats 1 and 2 kept only the stamp. Where that is one microsecond after the one before, it was
/// moved there: because one log made several entries, or because the clock was behind that of an
/// earlier entry. Only in the first case does the stamp tell the day.
fn clocks(orders: &[EntryOrder]) -> Vec<Clock> {
    let mut clocks = Vec::new();
    let follows_closely = |first: &EntryOrder, second: &EntryOrder| {
        second.clock.is_none()
            && second.stamp.0.duration_since(first.stamp.0) == SignedDuration::from_micros(1)
    };
    for run in orders.chunk_by(follows_closely) {
        let Some((first, moved)) = run.split_first() else {
            continue;
        };
        let time = clock::civil(first.clock.unwrap_or(first.stamp));
        let is_log = [AlarmEntry::KIND, FaultEvent::KIND].contains(&first.kind.as_str());
        clocks.push(Clock::Showed(time));
        let of_moved = if is_log {
            Clock::Showed(time)
        } else {
            Clock::AtMost(time)
        };
        clocks.extend(moved.iter().map(|_| of_moved));
    }
    clocks
}
