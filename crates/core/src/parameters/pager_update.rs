//! What must change in a pager, and whether that can be done over the air (BY 1.4).

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{PagerAddress, PagerParameters};
use crate::plan::Pager;
use crate::text;
use crate::text::Text;
use crate::types::{Address, Gssi, Issi, Note};

crate::coded_enum! {
    pub enum UpdateChannel as "update-route" {
        OverTheAir = "over-the-air",
        Cable = "cable",
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct PagerChange {
    pub what: Text,
    pub route: UpdateChannel,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct PagerUpdate {
    /// The cable, if any one change needs it.
    pub route: UpdateChannel,
    pub changes: Vec<PagerChange>,
}

/// What tells one pager from its replacement under the same id.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct PagerDevice {
    pub serial: Option<Note>,
    /// It belongs to the security card.
    pub issi: Option<Issi>,
}

impl PagerDevice {
    pub fn of(pager: &Pager) -> Self {
        Self {
            serial: pager.serial.clone(),
            issi: pager.issi,
        }
    }
}

impl PagerUpdate {
    /// From what a pager `holds`, if it was ever programmed, to what is `planned`. None if nothing
    /// differs.
    ///
    /// Profiles are compared by their place in the pager. Their names are only labels.
    pub fn between(holds: Option<&PagerParameters>, planned: &PagerParameters) -> Option<Self> {
        let Some(holds) = holds else {
            return Self::of(vec![by_cable(text!("pager-change-first"))]);
        };
        let mut changes = basic_changes(holds, planned);
        changes.extend(address_changes(holds, planned));
        Self::of(changes)
    }

    /// None if it is the same device. Nothing is known of what another one holds, so that is
    /// programmed whole.
    pub fn for_replacement(handed_over: &PagerDevice, pager: &Pager) -> Option<Self> {
        let mut changes = Vec::new();
        if handed_over.serial != pager.serial {
            let (old, new) = (or_dash(&handed_over.serial), or_dash(&pager.serial));
            changes.push(by_cable(text!("pager-change-serial", old, new)));
        }
        if handed_over.issi != pager.issi {
            let (old, new) = (or_dash(&handed_over.issi), or_dash(&pager.issi));
            changes.push(by_cable(text!("pager-change-issi", old, new)));
        }
        Self::of(changes)
    }

    fn of(changes: Vec<PagerChange>) -> Option<Self> {
        let route = changes.iter().map(|change| change.route).max()?;
        Some(Self { route, changes })
    }
}

fn or_dash(value: &Option<impl ToString>) -> String {
    value.as_ref().map_or("–".to_owned(), ToString::to_string)
}

fn by_cable(what: Text) -> PagerChange {
    PagerChange {
        what,
        route: UpdateChannel::Cable,
    }
}

/// Senders and the reply target are in the basic programming, which only the cable reaches.
fn basic_changes(holds: &PagerParameters, planned: &PagerParameters) -> Vec<PagerChange> {
    let mut changes = Vec::new();
    for issi in &planned.senders {
        if !holds.senders.contains(issi) {
            changes.push(text!("pager-change-sender-added", issi));
        }
    }
    for issi in &holds.senders {
        if !planned.senders.contains(issi) {
            changes.push(text!("pager-change-sender-removed", issi));
        }
    }
    if holds.reply_target != planned.reply_target {
        changes.push(match planned.reply_target {
            Some(issi) => text!("pager-change-reply-target", issi),
            None => text!("pager-change-no-reply-target"),
        });
    }
    changes.into_iter().map(by_cable).collect()
}

/// The air reaches only the first profiles, and only the groups that the pager has already.
fn address_changes(holds: &PagerParameters, planned: &PagerParameters) -> Vec<PagerChange> {
    let groups: BTreeSet<Gssi> = holds
        .profiles
        .iter()
        .flat_map(|profile| &profile.addresses)
        .map(|held| held.gssi)
        .collect();
    let mut changes = Vec::new();
    for index in 0..holds.profiles.len().max(planned.profiles.len()) {
        let old = addresses(holds, index);
        let new = addresses(planned, index);
        for address in old.keys().chain(new.keys()).collect::<BTreeSet<_>>() {
            let (old, new) = (old.get(address).copied(), new.get(address).copied());
            let Some(what) = address_change(index + 1, old, new) else {
                continue;
            };
            let route = if index < Pager::PROFILES_OVER_THE_AIR && groups.contains(&address.gssi) {
                UpdateChannel::OverTheAir
            } else {
                UpdateChannel::Cable
            };
            changes.push(PagerChange { what, route });
        }
    }
    changes
}

fn address_change(
    profile: usize,
    old: Option<&PagerAddress>,
    new: Option<&PagerAddress>,
) -> Option<Text> {
    match (old, new) {
        (None, Some(new)) => Some(text!(
            "pager-change-loop-added",
            profile,
            address = named(new)
        )),
        (Some(old), None) => Some(text!(
            "pager-change-loop-removed",
            profile,
            address = named(old)
        )),
        (Some(old), Some(new)) if old.name != new.name => {
            let (address, name) = (new.address(), &new.name);
            Some(text!("pager-change-loop-renamed", profile, address, name))
        }
        _ => None,
    }
}

fn named(held: &PagerAddress) -> Text {
    match &held.name {
        Some(name) => text!("pager-change-named-loop", address = held.address(), name),
        None => text!("verbatim", words = held.address()),
    }
}

fn addresses(parameters: &PagerParameters, profile: usize) -> BTreeMap<Address, &PagerAddress> {
    let held = parameters
        .profiles
        .get(profile)
        .into_iter()
        .flat_map(|profile| &profile.addresses);
    held.map(|held| (held.address(), held)).collect()
}
