//! Questions about a plan as a whole.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Deref;

use rustc_hash::FxHashSet;
use serde::Serialize;
use ts_rs::TS;

use super::{GroupUse, Pager, Plan, Record, RecordKey, RecordKind, SenderKind};
use crate::state::DispatchCentre;
use crate::types::{Address, Gssi, Issi, Name};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, TS)]
pub struct DeviceCount {
    pub sirens: usize,
    pub pagers: usize,
}

impl Plan {
    /// The devices that use `key`, directly or through other records.
    pub fn devices_using(&self, key: &RecordKey) -> DeviceCount {
        let mut reached = BTreeSet::from([key.clone()]);
        let mut count = DeviceCount::default();
        // A kind refers only to kinds before it, so one pass finds them all.
        for record in self.possible_users(key.kind()) {
            let mut uses = false;
            record.references(&mut |_, target| uses |= reached.contains(&target));
            if !uses {
                continue;
            }
            match record.key() {
                RecordKey::Siren(_) => count.sirens += 1,
                shared => {
                    reached.insert(shared);
                }
            }
        }
        count.pagers = self.pagers_using(&reached).len();
        count
    }

    /// The records that refer to `key` directly.
    pub fn users_of(&self, key: &RecordKey) -> Vec<RecordKey> {
        if key.kind().is_device() {
            return Vec::new();
        }
        let mut users: Vec<RecordKey> = self
            .possible_users(key.kind())
            .filter(|record| record.find_reference(|target| target == key).is_some())
            .map(|record| record.key())
            .collect();
        let pagers = self.pagers_using(&BTreeSet::from([key.clone()]));
        users.extend(
            pagers
                .iter()
                .map(|pager| RecordKey::Pager(pager.id.clone())),
        );
        users
    }

    /// The records that may refer to one of this kind, but for the pagers.
    fn possible_users(&self, used: RecordKind) -> impl Iterator<Item = Record> {
        let kinds = RecordKind::ALL.iter().copied();
        kinds
            .filter(move |&kind| kind > used && kind != RecordKind::Pager)
            .flat_map(|kind| self.records_of(kind))
    }

    /// The pagers that refer to one of `keys`. They are too many to make a key of each reference.
    fn pagers_using(&self, keys: &BTreeSet<RecordKey>) -> Vec<&Pager> {
        let units = names_of(keys, RecordKind::Unit);
        let whitelists = names_of(keys, RecordKind::Whitelist);
        let profiles = names_of(keys, RecordKind::Profile);
        if units.is_empty() && whitelists.is_empty() && profiles.is_empty() {
            return Vec::new();
        }
        let users = self.pagers.iter().filter(|pager| {
            any_among(pager.unit.as_slice(), &units)
                || any_among(pager.whitelist.as_slice(), &whitelists)
                || any_among(&pager.profiles, &profiles)
        });
        users.collect()
    }

    /// Sets of profiles that alert on the same loops and are alike in their exemption from test
    /// alarms.
    pub fn identical_profiles(&self) -> Vec<Vec<Name>> {
        let mut sets = BTreeMap::<(BTreeSet<Address>, bool), Vec<Name>>::new();
        for profile in self
            .profiles
            .iter()
            .filter(|profile| !profile.loops.is_empty())
        {
            let content = (
                profile.loops.iter().copied().collect(),
                profile.test_alarm_exempt,
            );
            sets.entry(content).or_default().push(profile.name.clone());
        }
        let mut sets: Vec<_> = sets.into_values().filter(|names| names.len() > 1).collect();
        sets.sort();
        sets
    }

    /// The ISSIs from which MoWaS sends: those that the state publishes, or else the senders marked
    /// so.
    pub fn mowas_senders(&self) -> Vec<Issi> {
        match self.regulation().mowas_senders {
            [] => self.senders_of_kind(SenderKind::Mowas).collect(),
            published => published.to_vec(),
        }
    }

    /// The senders that the state publishes as MoWaS's, and those that the district marks so.
    pub(crate) fn all_mowas_senders(&self) -> BTreeSet<Issi> {
        let published = self.regulation().mowas_senders.iter().copied();
        published
            .chain(self.senders_of_kind(SenderKind::Mowas))
            .collect()
    }

    pub(crate) fn groups_for(&self, usage: GroupUse) -> impl Iterator<Item = Gssi> {
        self.groups
            .iter()
            .filter(move |group| group.usage == usage)
            .map(|group| group.gssi)
    }

    pub(crate) fn is_statewide(&self, gssi: Gssi) -> bool {
        self.groups
            .get(&gssi)
            .is_some_and(|group| group.usage == GroupUse::Statewide)
    }

    pub(crate) fn senders_of_kind(&self, kind: SenderKind) -> impl Iterator<Item = Issi> {
        self.senders
            .iter()
            .filter(move |sender| sender.kind == kind)
            .map(|sender| sender.issi)
    }

    /// Marked as one, or published as one by the state.
    pub fn is_mowas_sender(&self, issi: Issi) -> bool {
        self.regulation().mowas_senders.contains(&issi)
            || self
                .senders
                .get(&issi)
                .is_some_and(|sender| sender.kind == SenderKind::Mowas)
    }

    /// What a sender is taken for when only its ISSI is known.
    pub fn likely_kind(&self, issi: Issi) -> SenderKind {
        if self.is_mowas_sender(issi) {
            SenderKind::Mowas
        } else {
            SenderKind::Other
        }
    }

    /// The district's, if the state gives it a share of the statewide group.
    pub fn dispatch_centre(&self) -> Option<&'static DispatchCentre> {
        let name = self.district.dispatch_centre.as_deref()?;
        self.regulation().dispatch_centre(name)
    }
}

fn names_of(keys: &BTreeSet<RecordKey>, kind: RecordKind) -> FxHashSet<&str> {
    let of_kind = keys.iter().filter(|key| key.kind() == kind);
    of_kind
        .filter_map(|key| Some(key.name()?.as_str()))
        .collect()
}

fn any_among(fields: &[impl Deref<Target = str>], names: &FxHashSet<&str>) -> bool {
    !names.is_empty() && fields.iter().any(|field| names.contains(field.trim()))
}
