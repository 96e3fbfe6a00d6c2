//! What must change in a pager, and whether that can be done over the air (BY 1.4).

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;
use ts_rs::TS;

use super::{PagerAddress, PagerParameters};
use crate::plan::Pager;
use crate::text;
use crate::text::Text;
use crate::types::{Address, Gssi};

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

impl PagerUpdate {
    /// From what a pager `holds`, if it was ever programmed, to what is `planned`. None if nothing differs.
    ///
    /// Profiles are compared by their place in the pager; their names are only the district's labels.
    pub fn between(holds: Option<&PagerParameters>, planned: &PagerParameters) -> Option<Self> {
        let changes = match holds {
            Some(holds) => [
                basic_changes(holds, planned),
                address_changes(holds, planned),
            ]
            .concat(),
            None => vec![by_cable(text!("pager-change-first"))],
        };
        changes
            .iter()
            .map(|change| change.route)
            .max()
            .map(|route| Self { route, changes })
    }
}

fn by_cable(what: Text) -> PagerChange {
    PagerChange {
        what,
        route: UpdateChannel::Cable,
    }
}

fn basic_changes(holds: &PagerParameters, planned: &PagerParameters) -> Vec<PagerChange> {
    let added = planned
        .senders
        .iter()
        .filter(|issi| !holds.senders.contains(issi));
    let removed = holds
        .senders
        .iter()
        .filter(|issi| !planned.senders.contains(issi));
    let reply = (holds.reply_target != planned.reply_target).then(|| match planned.reply_target {
        Some(issi) => text!("pager-change-reply-target", issi),
        None => text!("pager-change-no-reply-target"),
    });
    let senders = added.map(|issi| text!("pager-change-sender-added", issi));
    senders
        .chain(removed.map(|issi| text!("pager-change-sender-removed", issi)))
        .chain(reply)
        .map(by_cable)
        .collect()
}

fn address_changes(holds: &PagerParameters, planned: &PagerParameters) -> Vec<PagerChange> {
    let groups: BTreeSet<Gssi> = holds
        .profiles
        .iter()
        .flat_map(|it| &it.addresses)
        .map(|held| held.gssi)
        .collect();
    let mut changes = Vec::new();
    for index in 0..holds.profiles.len().max(planned.profiles.len()) {
        let (old, new, profile) = (
            addresses(holds, index),
            addresses(planned, index),
            index + 1,
        );
        for &address in old.keys().chain(new.keys()).collect::<BTreeSet<_>>() {
            let what = match (old.get(&address), new.get(&address)) {
                (None, Some(new)) => {
                    text!("pager-change-loop-added", profile, address = named(new))
                }
                (Some(old), None) => {
                    text!("pager-change-loop-removed", profile, address = named(old))
                }
                (Some(old), Some(new)) if old.name != new.name => {
                    text!(
                        "pager-change-loop-renamed",
                        profile,
                        address,
                        name = new.name
                    )
                }
                _ => continue,
            };
            let in_reach = index < Pager::PROFILES_OVER_THE_AIR && groups.contains(&address.gssi);
            changes.push(PagerChange {
                what,
                route: if in_reach {
                    UpdateChannel::OverTheAir
                } else {
                    UpdateChannel::Cable
                },
            });
        }
    }
    changes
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
