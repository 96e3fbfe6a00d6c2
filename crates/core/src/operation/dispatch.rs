//! Compares the addresses that a dispatch centre can send with those that the devices hold.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;
use ts_rs::TS;

use crate::parameters::Origin;
use crate::plan::{AreaLevel, PagerStatus, Plan, SirenStatus};
use crate::text;
use crate::text::{Text, simple_words};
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
    /// How the list was read, and what of it was left out.
    pub notes: Vec<Text>,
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
    /// Of the smallest area that has the address.
    level: Option<AreaLevel>,
}

impl Held {
    fn add_name(&mut self, name: &str) {
        if !self.names.iter().any(|known| known == name) {
            self.names.push(name.to_owned());
        }
    }

    fn differences(&self, listed: &ListedAddress, areas: &[AreaName]) -> Vec<Text> {
        let mut details = Vec::new();
        if let Some(there) = listed.programme {
            if self.programmes.is_empty() {
                details.push(text!("dispatch-only-pagers", there));
            }
            for &here in self.programmes.iter().filter(|&&here| here != there) {
                details.push(text!("dispatch-other-programme", there, here));
            }
        }
        let Some(there) = &listed.name else {
            return details;
        };
        if let Some(here) = self.names.first()
            && !self.is_named(there, areas)
        {
            details.push(text!("dispatch-other-name", there, here));
        }
        let named = self.programmes_named(there);
        for &here in &self.programmes {
            if !named.is_empty() && !named.contains(&here) {
                details.push(text!("dispatch-other-programme", there, here));
            }
        }
        details
    }

    /// A centre may add words, as in “Sirene Stadtmitte Warnung” for the area “Stadtmitte”. They
    /// may name what the area lies in, but no other area, as “Stadtmitte Nord” would.
    fn is_named(&self, listed: &str, areas: &[AreaName]) -> bool {
        let Some(level) = self.level else {
            let listed = spaced(simple_words(listed));
            let mut names = self.names.iter();
            return names.any(|name| listed.contains(&spaced(simple_words(name))));
        };
        let listed = place_words(listed);
        let own: Vec<String> = self.names.iter().map(|name| place_words(name)).collect();
        let names_another = areas.iter().any(|other| {
            other.level >= level
                && listed.contains(&other.words)
                && !own.iter().any(|name| name.contains(&other.words))
        });
        own.iter().any(|name| listed.contains(name)) && !names_another
    }

    /// The programmes in a centre's name. Words of the plan's own names say nothing about them,
    /// as in “Test Nord”, unless they only tell two areas at one address apart.
    fn programmes_named(&self, listed: &str) -> Vec<Programme> {
        let mut words = simple_words(&listed.replace("ll-clear", "llclear"));
        for name in self.names.iter().filter(|name| !name.ends_with(')')) {
            for word in simple_words(name) {
                if let Some(place) = words.iter().position(|listed| *listed == word) {
                    words.remove(place);
                }
            }
        }
        let words = words.iter();
        words.filter_map(|word| programme_in_name(word)).collect()
    }
}

/// An area's name as [`place_words`] gives it.
struct AreaName {
    words: String,
    level: AreaLevel,
}

/// In a name, “Feuerwehr” is more often a building or a unit than the fire alarm.
fn programme_in_name(word: &str) -> Option<Programme> {
    Programme::from_word(word).filter(|_| word != "feuerwehr")
}

/// The words of a name that are no programme, unless it has no others.
fn place_words(name: &str) -> String {
    let mut words = simple_words(name);
    if words.iter().any(|word| programme_in_name(word).is_none()) {
        words.retain(|word| programme_in_name(word).is_none());
    }
    spaced(words)
}

/// Puts each word between spaces, so that only whole words are found in it.
fn spaced(words: Vec<String>) -> String {
    format!(" {} ", words.join(" "))
}

pub fn compare_dispatch(plan: &Plan, list: &[ListedAddress]) -> DispatchComparison {
    let held = held_addresses(plan);
    let areas = plan.areas.iter().map(|area| AreaName {
        words: place_words(&area.name),
        level: area.level,
    });
    let areas: Vec<AreaName> = areas.collect();
    let mut comparison = DispatchComparison::default();
    for listed in list {
        let mut found = difference(listed.address, listed.name.clone());
        found.row = Some(listed.row);
        let Some(held) = held.get(&listed.address) else {
            found.details.push(meaning(plan, listed.address));
            comparison.unknown.push(found);
            continue;
        };
        found.details = held.differences(listed, &areas);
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
                held.level = held.level.max(Some(area.level));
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
