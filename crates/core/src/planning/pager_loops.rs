//! Changes the loops of one pager, and lets its profiles follow.
//!
//! People think of who is on which loop, but a pager holds profiles, which it shares with others.
//! So a profile is never edited here: the pager moves to one that has the wanted loops.

use std::collections::{BTreeMap, BTreeSet};

use serde::Deserialize;
use ts_rs::TS;

use super::profile_names::unused_name;
use crate::plan::{ExemptUnit, Pager, Plan, PlanError, Profile, RecordKey};
use crate::text;
use crate::text::{Explain, Text};
use crate::types::{Address, Name, Note};

/// The loops that a pager gets, and those that it loses.
#[derive(Debug, Clone, Default, PartialEq, Deserialize, TS)]
pub struct LoopEdit {
    pub add: BTreeSet<Address>,
    pub remove: BTreeSet<Address>,
    /// The place of the only profile to change, counted from 1.
    ///
    /// Without it, a loop is added to the first profile, which is the active one, and removed from
    /// all. Otherwise the pager would alert on it again after a switch of profiles.
    pub profile: Option<usize>,
}

impl LoopEdit {
    pub fn is_empty(&self) -> bool {
        self.add.is_empty() && self.remove.is_empty()
    }

    /// Notes a cross that was set or taken away.
    pub fn cross(&mut self, address: Address, is_set: bool) {
        if is_set {
            self.add.insert(address);
        } else {
            self.remove.insert(address);
        }
    }

    /// Refuses an edit that contradicts itself, or names a loop or a profile that is not there.
    pub fn check(&self, plan: &Plan, pager: &Pager) -> Result<(), Text> {
        if let Some(address) = self.add.intersection(&self.remove).next() {
            return Err(text!("loops-added-and-removed", address));
        }
        for &address in self.add.union(&self.remove) {
            if plan.loops.contains(&address) {
                continue;
            }
            if plan.regulation().is_predefined(address.sub) {
                return Err(text!("loops-predefined", address));
            }
            return Err(PlanError::Missing(RecordKey::Loop(address)).text());
        }
        // The place after the last one starts a further profile.
        let places = 1..=pager.profiles.len() + usize::from(!self.add.is_empty());
        match self.profile {
            Some(place) if !places.contains(&place) => {
                Err(text!("loops-no-such-profile", id = pager.id, place))
            }
            _ => Ok(()),
        }
    }

    /// Changes the loops of the profile at this place.
    fn apply(&self, place: usize, loops: &mut BTreeSet<Address>) {
        if self.profile.is_none_or(|only| only == place) {
            loops.retain(|address| !self.remove.contains(address));
        }
        if self.profile.unwrap_or(1) == place {
            loops.extend(&self.add);
        }
    }
}

/// The loops in any of a pager's profiles.
pub fn carried_loops(plan: &Plan, pager: &Pager) -> BTreeSet<Address> {
    let profiles = plan.profiles_of(pager);
    profiles
        .flat_map(|profile| &profile.loops)
        .copied()
        .collect()
}

/// Whether any of a pager's profiles is exempt from test alarms.
pub fn has_exemption(plan: &Plan, pager: &Pager) -> bool {
    plan.profiles_of(pager)
        .any(|profile| profile.test_alarm_exempt)
}

/// What two profiles must agree in for one to stand in for the other.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Content {
    loops: BTreeSet<Address>,
    exemption: Option<Exemption>,
}

/// An exemption from test alarms. It is agreed for one unit, so another agreement is another one.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Exemption {
    unit: Option<ExemptUnit>,
    agreement: Option<Note>,
}

impl Content {
    fn of(profile: &Profile) -> Self {
        Self {
            loops: profile.loops.iter().copied().collect(),
            exemption: profile.test_alarm_exempt.then(|| Exemption {
                unit: profile.exempt_unit,
                agreement: profile.exemption_agreement.clone(),
            }),
        }
    }

    fn into_profile(self, name: Name) -> Profile {
        Profile {
            name,
            loops: self.loops.into_iter().collect(),
            test_alarm_exempt: self.exemption.is_some(),
            exempt_unit: self.exemption.as_ref().and_then(|exemption| exemption.unit),
            exemption_agreement: self.exemption.and_then(|exemption| exemption.agreement),
            automatic: true,
        }
    }
}

/// A plan's profiles by their content.
pub struct ProfileIndex(BTreeMap<Content, Vec<Name>>);

impl ProfileIndex {
    pub fn of(plan: &Plan) -> Self {
        let mut index = Self(BTreeMap::new());
        for profile in plan.profiles.iter() {
            index.learn(profile);
        }
        index
    }

    /// Notes a profile that the plan has got since the index was made.
    pub fn learn(&mut self, profile: &Profile) {
        let equal = self.0.entry(Content::of(profile)).or_default();
        equal.push(profile.name.clone());
    }

    /// Makes the edit, and puts the pager into the plan with the profiles that it needs.
    pub fn set_loops(&mut self, plan: &mut Plan, mut pager: Pager, edit: &LoopEdit) {
        for profile in self.reassign(plan, &mut pager, edit) {
            self.learn(&profile);
            plan.put(profile);
        }
        plan.put(pager);
    }

    /// Gives `pager` the profiles that it has after the edit, and returns those that `plan` lacks.
    ///
    /// Each keeps its place and its exemption. One that is left without loops is dropped, and so
    /// is one that has become the same as an earlier one.
    pub fn reassign(&self, plan: &Plan, pager: &mut Pager, edit: &LoopEdit) -> Vec<Profile> {
        let mut names = Vec::new();
        let mut made = Vec::<Profile>::new();
        let present = plan.profiles_of(pager).map(Some);
        for (place, profile) in (1..).zip(present.chain([None])) {
            let before = profile.map(Content::of).unwrap_or_default();
            let mut after = before.clone();
            edit.apply(place, &mut after.loops);
            let name = if after == before {
                profile.map(|profile| profile.name.clone())
            } else if after.loops.is_empty() {
                None
            } else if let Some(equal) = self.find(&after, pager, &made) {
                Some(equal)
            } else {
                let name = unused_name(
                    plan,
                    pager,
                    &after.loops,
                    after.exemption.is_some(),
                    &edit.add,
                    &made,
                );
                made.push(after.into_profile(name.clone()));
                Some(name)
            };
            names.extend(name.filter(|name| !names.contains(name)));
        }
        pager.profiles = names;
        made
    }

    /// Of several equal profiles, the one that is named after the pager's unit is the best.
    fn find(&self, content: &Content, pager: &Pager, made: &[Profile]) -> Option<Name> {
        let Some(equal) = self.0.get(content) else {
            let just_made = made.iter().find(|profile| Content::of(profile) == *content);
            return just_made.map(|profile| profile.name.clone());
        };
        let of_unit = equal
            .iter()
            .find(|name| name.starts_with(pager.unit_name()));
        of_unit.or(equal.first()).cloned()
    }
}
