//! Which addresses of a group are taken and which are free.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;
use ts_rs::TS;

use crate::plan::{Group, GroupUse, Plan, RecordKey};
use crate::scheme::State;
use crate::types::{Gssi, Name, Notation, SubAddress};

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
    /// On Bavaria's statewide group only the ranges of the district's dispatch centre count.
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

impl Plan {
    pub fn address_space(&self, group: &Group) -> AddressSpace {
        let state = self.state();
        let (size, columns) = match state.scheme().layout() {
            Some(layout) => (
                layout.highest_area + 1,
                if layout.notation == Notation::Hex {
                    0x80
                } else {
                    100
                },
            ),
            None => (u16::MAX, 500),
        };
        let mut users = self.address_users(group);
        users.retain(|&address, _| address < size);

        let centre = self
            .dispatch_centre()
            .filter(|_| state == State::Bavaria && group.usage == GroupUse::Statewide);
        let is_ours = |address| {
            centre
                .zip(SubAddress::new(address))
                .is_none_or(|(centre, sub)| centre.owns(sub))
        };
        let free: Vec<u16> = (0..size)
            .filter(|address| !users.contains_key(address) && is_ours(*address))
            .collect();
        let run = |run: &[u16]| {
            let (&first, &last) = run.first().zip(run.last())?;
            let (from, to) = (state.write_area(first), state.write_area(last));
            Some(AddressRun {
                first,
                last,
                written: if first == last {
                    from
                } else {
                    format!("{from}–{to}")
                },
            })
        };
        let used = |(address, users)| UsedAddress {
            address,
            written: state.write_area(address),
            usage: usage(&users),
            users,
        };
        AddressSpace {
            gssi: group.gssi,
            name: group.name.clone(),
            size,
            columns,
            rows: (0..size)
                .step_by(columns.into())
                .map(|address| state.write_area(address))
                .collect(),
            used: users.into_iter().map(used).collect(),
            free: free.chunk_by(|a, b| a + 1 == *b).filter_map(run).collect(),
            free_count: free.len(),
        }
    }

    /// A reserved address that nobody uses has an empty entry.
    fn address_users(&self, group: &Group) -> BTreeMap<u16, BTreeSet<RecordKey>> {
        let (state, scheme) = (self.state(), self.state().scheme());
        let bare = |sub: SubAddress| {
            state
                .explain(sub)
                .area
                .or(scheme.layout().is_none().then_some(sub.get()))
        };
        let prescribed = scheme
            .mandatory_loops(group.usage, false)
            .iter()
            .map(|sub| sub.get());
        let mut users: BTreeMap<_, BTreeSet<_>> = prescribed
            .chain(scheme.district_address())
            .map(|address| (address, BTreeSet::new()))
            .collect();
        let mut add = |gssi: Gssi, address: Option<u16>, user: RecordKey| {
            if let Some(address) = address.filter(|_| gssi == group.gssi) {
                users.entry(address).or_default().insert(user);
            }
        };
        for area in self.areas.iter() {
            add(
                area.gssi,
                Some(area.address),
                RecordKey::Area(area.name.clone()),
            );
        }
        for known in self.loops.iter() {
            add(
                known.gssi,
                bare(known.sub),
                RecordKey::Loop(known.address()),
            );
        }
        for siren in self.sirens.iter() {
            for extra in &siren.extra_addresses {
                add(
                    extra.gssi,
                    bare(extra.sub),
                    RecordKey::Siren(siren.id.clone()),
                );
            }
        }
        users
    }
}

fn usage(users: &BTreeSet<RecordKey>) -> AddressUse {
    let is_loop = |user: &RecordKey| matches!(user, RecordKey::Loop(_));
    match (
        users.iter().any(|user| !is_loop(user)),
        users.iter().any(is_loop),
    ) {
        (true, true) => AddressUse::Both,
        (true, false) => AddressUse::Sirens,
        (false, true) => AddressUse::Pagers,
        (false, false) => AddressUse::Reserved,
    }
}
