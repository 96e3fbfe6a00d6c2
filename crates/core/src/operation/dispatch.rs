//! Compares the addresses that a dispatch centre can send with those that the devices hold.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;
use ts_rs::TS;

use crate::parameters::Origin;
use crate::plan::{PagerStatus, Plan, SirenStatus};
use crate::text;
use crate::text::Text;
use crate::types::{Address, Gssi, Programme, SubAddress};

/// A row of the centre's list.
#[derive(Debug, Clone)]
pub struct ListedAddress {
    pub row: usize,
    pub address: Address,
    pub name: Option<String>,
    pub programme: Option<Programme>,
}

#[derive(Debug, Default, Serialize, TS)]
pub struct DispatchComparison {
    /// Devices hold these, and the centre lacks them.
    pub missing: Vec<DispatchDifference>,
    /// The centre has these, and no device holds them.
    pub unknown: Vec<DispatchDifference>,
    pub different: Vec<DispatchDifference>,
    /// How many rows agree with the plan.
    pub matching: usize,
}

#[derive(Debug, Serialize, TS)]
pub struct DispatchDifference {
    pub gssi: Gssi,
    pub sub: SubAddress,
    pub hex: String,
    pub name: Option<String>,
    /// In the centre's list.
    pub row: Option<usize>,
    pub details: Vec<Text>,
}

impl DispatchComparison {
    pub fn agrees(&self) -> bool {
        self.missing.is_empty() && self.unknown.is_empty() && self.different.is_empty()
    }
}

/// What the plan has under one address.
#[derive(Default)]
struct Held {
    programmes: BTreeSet<Programme>,
    names: Vec<String>,
}

impl Held {
    fn add_name(&mut self, name: &str) {
        if !self.names.iter().any(|known| known == name) {
            self.names.push(name.to_owned());
        }
    }

    fn differences(&self, listed: &ListedAddress) -> Vec<Text> {
        let mut details = Vec::new();
        if let Some(there) = listed.programme {
            if self.programmes.is_empty() {
                details.push(text!("dispatch-only-pagers", there));
            }
            for &here in self.programmes.iter().filter(|&&here| here != there) {
                details.push(text!("dispatch-other-programme", there, here));
            }
        }
        if let Some((there, here)) = listed.name.as_ref().zip(self.names.first())
            && !self.names.iter().any(|name| is_named(there, name))
        {
            details.push(text!("dispatch-other-name", there, here));
        }
        details
    }
}

/// A centre may add words, as in “Sirene Stadtmitte Warnung” for the area “Stadtmitte”.
fn is_named(listed: &str, planned: &str) -> bool {
    words(listed).contains(&words(planned))
}

/// In lower case, each between spaces.
fn words(name: &str) -> String {
    let lower = name.to_lowercase();
    let words = lower.split(|letter: char| !letter.is_alphanumeric());
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    format!(" {} ", words.join(" "))
}

pub fn compare_dispatch(plan: &Plan, list: &[ListedAddress]) -> DispatchComparison {
    let held = held_addresses(plan);
    let mut comparison = DispatchComparison::default();
    for listed in list {
        let mut found = difference(listed.address, listed.name.clone());
        found.row = Some(listed.row);
        let Some(held) = held.get(&listed.address) else {
            found.details.push(meaning(plan, listed.address));
            comparison.unknown.push(found);
            continue;
        };
        found.details = held.differences(listed);
        if found.details.is_empty() {
            comparison.matching += 1;
        } else {
            comparison.different.push(found);
        }
    }
    let listed: BTreeSet<Address> = list.iter().map(|listed| listed.address).collect();
    for (address, held) in held {
        if !listed.contains(&address) {
            let mut lacking = difference(address, held.names.into_iter().next());
            lacking.details.push(meaning(plan, address));
            comparison.missing.push(lacking);
        }
    }
    comparison
}

fn meaning(plan: &Plan, address: Address) -> Text {
    plan.addressing().explain(address.sub).meaning
}

fn difference(address: Address, name: Option<String>) -> DispatchDifference {
    DispatchDifference {
        gssi: address.gssi,
        sub: address.sub,
        hex: address.sub.hex(),
        name,
        row: None,
        details: Vec::new(),
    }
}

fn held_addresses(plan: &Plan) -> BTreeMap<Address, Held> {
    let mut all = BTreeMap::<Address, Held>::new();
    for siren in plan.sirens.iter() {
        if siren.status == SirenStatus::OutOfService {
            continue;
        }
        for planned in plan.planned_addresses(siren) {
            let held = all.entry(planned.address).or_default();
            held.programmes.insert(planned.programme);
            if let Origin::Area(area) = planned.origin {
                held.add_name(&area.name);
            }
        }
    }
    let carried: BTreeSet<_> = plan
        .pagers
        .iter()
        .filter(|pager| pager.status != PagerStatus::Lost)
        .flat_map(|pager| &pager.profiles)
        .collect();
    for profile in carried.iter().filter_map(|name| plan.profiles.get(*name)) {
        for planned in plan.profile_addresses(profile) {
            let held = all.entry(planned.address()).or_default();
            if let Some(known) = plan.loops.get(&planned.address()) {
                for name in known.name.iter().chain(&known.description) {
                    held.add_name(name);
                }
            }
        }
    }
    all
}
