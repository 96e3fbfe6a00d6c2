//! Two devices share an ISSI.
//!
//! An ISSI belongs to one security card, so one of the two is mistyped, and replies are put down to
//! the wrong device. A siren that is out of service or a pager in repair does not count, since its
//! card has moved to its successor.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::plan::{Pager, PagerStatus, RecordKey, Siren, SirenStatus};
use crate::rules::collector::Subject;
use crate::rules::context::is_draft;
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;
use crate::types::Issi;

pub(super) const RULE: Rule = Rule::new("duplicate-issi", Level::Error, check);

struct Holder {
    key: RecordKey,
    is_draft: bool,
}

fn check(context: &Context, findings: &mut Collector) {
    for (issi, holders) in suspects(context) {
        for holder in &holders {
            let Some(other) = holders.iter().find(|other| other.key != holder.key) else {
                continue;
            };
            let message = text!("finding-duplicate-issi", issi, other = other.key);
            findings
                .add(&holder.key, "issi", message)
                .detail(issi)
                .lesser_if(other.is_draft);
        }
    }
}

/// The holders of each ISSI that has several. Drafts come last, because a device that shares
/// its ISSI only with drafts is not blocked.
fn suspects(context: &Context) -> BTreeMap<Issi, Vec<Holder>> {
    let sirens: Vec<(Issi, &Siren)> = context
        .plan
        .sirens
        .iter()
        .filter(|siren| siren.status != SirenStatus::OutOfService)
        .filter_map(|siren| Some((siren.issi?, siren)))
        .collect();
    let pagers: Vec<(Issi, &Pager)> = context
        .plan
        .pagers
        .iter()
        .filter(|pager| pager.status != PagerStatus::InRepair)
        .filter_map(|pager| Some((pager.issi?, pager)))
        .collect();

    let mut counts = FxHashMap::<Issi, usize>::default();
    let of_pagers = pagers.iter().map(|(issi, _)| *issi);
    for issi in sirens.iter().map(|(issi, _)| *issi).chain(of_pagers) {
        *counts.entry(issi).or_default() += 1;
    }

    let mut suspects = BTreeMap::<Issi, Vec<Holder>>::new();
    for (issi, siren) in sirens.into_iter().filter(|(issi, _)| counts[issi] > 1) {
        suspects.entry(issi).or_default().push(Holder {
            key: siren.record_key(),
            is_draft: is_draft(siren),
        });
    }
    for (issi, pager) in pagers.into_iter().filter(|(issi, _)| counts[issi] > 1) {
        suspects.entry(issi).or_default().push(Holder {
            key: pager.record_key(),
            is_draft: false,
        });
    }
    for holders in suspects.values_mut() {
        holders.sort_by_key(|holder| holder.is_draft);
    }
    suspects
}
