//! Which addresses of a group are taken and which are free.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use serde::Serialize;
use ts_rs::TS;

use crate::plan::{Group, GroupUse, Plan, RecordKey};
use crate::scheme::Addressing;
use crate::types::{Address, Gssi, Name, Notation};

crate::coded_enum! {
    pub enum AddressUse as "address-use" {
        Sirens = "sirens",
        Pagers = "pagers",
        Both = "both",
        /// The state has given it a meaning.
        Reserved = "reserved",
    }
}

/// The addresses of one group without their programme prefix, laid out in rows.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct AddressSpace {
    pub gssi: Gssi,
    pub name: Name,
    /// The addresses are 0 to `size` − 1.
    pub size: u16,
    pub columns: u16,
    /// The first address of each row, as the state writes it.
    pub rows: Vec<String>,
    pub used: Vec<UsedAddress>,
    /// On the statewide group only the share of the district's dispatch centre counts.
    pub free: Vec<AddressRun>,
    pub free_count: usize,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct UsedAddress {
    pub address: u16,
    pub written: String,
    #[serde(rename = "use")]
    pub usage: AddressUse,
    /// The areas and loops on it, and the sirens that hold it as an extra address.
    pub users: BTreeSet<RecordKey>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct AddressRun {
    pub first: u16,
    pub last: u16,
    pub written: String,
}

/// Who is on each address. A reserved address that nobody uses has an empty set.
type Users = BTreeMap<u16, BTreeSet<RecordKey>>;

pub fn address_space(plan: &Plan, group: &Group) -> AddressSpace {
    let addressing = plan.addressing();
    let (size, columns) = grid_of(addressing);
    let mut users = address_users(plan, group);
    users.retain(|&address, _| address < size);
    let mut free: Vec<u16> = open_addresses(plan, group).collect();
    free.retain(|address| !users.contains_key(address));

    let used = users.into_iter().map(|(address, users)| UsedAddress {
        address,
        written: addressing.write_area(address),
        usage: usage(&users),
        users,
    });
    AddressSpace {
        gssi: group.gssi,
        name: group.name.clone(),
        size,
        columns,
        rows: (0..size)
            .step_by(columns.into())
            .map(|address| addressing.write_area(address))
            .collect(),
        used: used.collect(),
        free: free
            .chunk_by(|address, next| address + 1 == *next)
            .filter_map(|run| AddressRun::of(run, addressing))
            .collect(),
        free_count: free.len(),
    }
}

/// The addresses that the district may use on this group.
fn open_addresses(plan: &Plan, group: &Group) -> RangeInclusive<u16> {
    match plan.dispatch_centre() {
        Some(centre) if group.usage == GroupUse::Statewide => centre.range(),
        _ => plan.addressing().area_range().unwrap_or(0..=u16::MAX - 1),
    }
}

fn address_users(plan: &Plan, group: &Group) -> Users {
    let addressing = plan.addressing();
    let mut users = Users::new();
    for sub in plan.regulation().mandatory_loops_on(group.usage, false) {
        users.entry(sub.get()).or_default();
    }
    if let Some(address) = addressing.district_address() {
        users.entry(address).or_default();
    }
    for area in plan.areas.iter().filter(|area| area.gssi == group.gssi) {
        let user = RecordKey::Area(area.name.clone());
        users.entry(area.address).or_default().insert(user);
    }
    for (address, user) in listed_addresses(plan) {
        let bare = if addressing.has_scheme() {
            addressing.area_of(address.sub)
        } else {
            Some(address.sub.get())
        };
        if let Some(bare) = bare.filter(|_| address.gssi == group.gssi) {
            users.entry(bare).or_default().insert(user);
        }
    }
    users
}

/// The whole sub-addresses that the plan lists: loops, and sirens' extra addresses.
fn listed_addresses(plan: &Plan) -> Vec<(Address, RecordKey)> {
    let mut listed = Vec::new();
    for &address in plan.loops.keys() {
        listed.push((address, RecordKey::Loop(address)));
    }
    for siren in plan.sirens.iter() {
        for extra in &siren.extra_addresses {
            listed.push((extra.address(), RecordKey::Siren(siren.id.clone())));
        }
    }
    listed
}

/// How many addresses there are, and how many make a row.
fn grid_of(addressing: Addressing) -> (u16, u16) {
    let Some(areas) = addressing.area_range() else {
        return (u16::MAX, 500);
    };
    let highest = addressing.district_address().unwrap_or(0).max(*areas.end());
    match addressing.notation() {
        Notation::Hex => (highest + 1, 0x80),
        Notation::Decimal => (highest + 1, 100),
    }
}

impl AddressRun {
    fn of(addresses: &[u16], addressing: Addressing) -> Option<Self> {
        let first = *addresses.first()?;
        let last = *addresses.last()?;
        let mut written = addressing.write_area(first);
        if last != first {
            written = format!("{written}–{}", addressing.write_area(last));
        }
        Some(Self {
            first,
            last,
            written,
        })
    }
}

fn usage(users: &BTreeSet<RecordKey>) -> AddressUse {
    let loops = users
        .iter()
        .filter(|user| matches!(user, RecordKey::Loop(_)))
        .count();
    let has_sirens = users.len() > loops;
    match (has_sirens, loops > 0) {
        (true, true) => AddressUse::Both,
        (true, false) => AddressUse::Sirens,
        (false, true) => AddressUse::Pagers,
        (false, false) => AddressUse::Reserved,
    }
}
