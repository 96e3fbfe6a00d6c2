//! All findings about a plan, indexed by the record that they concern.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::context::is_draft;
use super::{Finding, LapsedWaiver, Severity, waivers};
use crate::plan::{Pager, Plan, RecordKey, Siren, WaiverKey};

/// Open errors first, then open warnings, then what is waived; each in the order of the catalogue.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Findings {
    all: Vec<Finding>,
    /// Positions in `all`, ascending, so the first is the worst.
    by_subject: FxHashMap<RecordKey, Vec<usize>>,
    lapsed: Vec<LapsedWaiver>,
}

impl Findings {
    pub(super) fn new(plan: &Plan, mut all: Vec<Finding>) -> Self {
        let lapsed = waivers::apply(plan, &mut all);
        all.sort_by_cached_key(|finding| Reverse(finding.open_severity()));
        let mut by_subject =
            FxHashMap::<RecordKey, Vec<usize>>::with_capacity_and_hasher(all.len(), FxBuildHasher);
        for (position, finding) in all.iter().enumerate() {
            by_subject
                .entry(finding.subject.clone())
                .or_default()
                .push(position);
        }
        Self {
            all,
            by_subject,
            lapsed,
        }
    }

    /// The plan's waivers that cover no finding any more.
    pub fn lapsed_waivers(&self) -> &[LapsedWaiver] {
        &self.lapsed
    }

    pub fn iter(&self) -> impl Iterator<Item = &Finding> {
        self.all.iter()
    }

    /// How many findings of this severity are not waived.
    pub fn count(&self, severity: Severity) -> usize {
        self.iter()
            .filter(|finding| finding.open_severity() == Some(severity))
            .count()
    }

    /// Whether any error is not waived.
    pub fn has_errors(&self) -> bool {
        self.all.first().and_then(Finding::open_severity) == Some(Severity::Error)
    }

    pub fn get(&self, key: &WaiverKey) -> Option<&Finding> {
        self.on(&key.subject)
            .find(|finding| finding.rule == key.rule.as_str() && finding.detail == key.detail)
    }

    pub fn about(&self, subject: &RecordKey) -> Vec<&Finding> {
        self.on(subject).collect()
    }

    /// The worst finding about `subject` that is not waived.
    pub fn worst(&self, subject: &RecordKey) -> Option<Severity> {
        self.on(subject).next()?.open_severity()
    }

    /// The findings about a device, and those about shared records that bear on it.
    pub fn affecting(&self, plan: &Plan, device: &RecordKey) -> Vec<&Finding> {
        let shared = match device {
            RecordKey::Siren(id) => plan.sirens.get(id).map(|siren| used_by_siren(plan, siren)),
            RecordKey::Pager(id) => plan.pagers.get(id).map(|pager| used_by_pager(plan, pager)),
            _ => None,
        };
        let subjects = shared.iter().flatten().chain([device]);
        let positions: BTreeSet<usize> = subjects
            .flat_map(|subject| self.positions(subject))
            .collect();
        let findings = positions
            .into_iter()
            .filter_map(|position| self.all.get(position));
        findings.filter(|finding| finding.reaches(device)).collect()
    }

    /// The worst of [`affecting`](Self::affecting) that is not waived.
    pub fn worst_affecting(&self, plan: &Plan, device: &RecordKey) -> Option<Severity> {
        self.affecting(plan, device).first()?.open_severity()
    }

    /// The errors that forbid programming a device.
    pub fn blocking(&self, plan: &Plan, device: &RecordKey) -> Vec<&Finding> {
        let mut findings = self.affecting(plan, device);
        findings.retain(|finding| finding.blocks());
        findings
    }

    fn on(&self, subject: &RecordKey) -> impl Iterator<Item = &Finding> + use<'_> {
        self.positions(subject)
            .filter_map(|position| self.all.get(position))
    }

    fn positions(&self, subject: &RecordKey) -> impl Iterator<Item = usize> + use<'_> {
        self.by_subject.get(subject).into_iter().flatten().copied()
    }
}

/// A draft is judged by nothing but its being incomplete.
fn used_by_siren(plan: &Plan, siren: &Siren) -> Vec<RecordKey> {
    if is_draft(siren) {
        return Vec::new();
    }
    let mut used: Vec<_> = siren.areas.iter().cloned().map(RecordKey::Area).collect();
    if let Some(set) = plan.parameter_set_of(siren) {
        used.extend([
            RecordKey::ParameterSet(set.name.clone()),
            RecordKey::Whitelist(set.whitelist.clone()),
        ]);
    }
    used
}

fn used_by_pager(plan: &Plan, pager: &Pager) -> Vec<RecordKey> {
    let loops = plan
        .profiles_of(pager)
        .flat_map(|profile| &profile.loops)
        .copied()
        .map(RecordKey::Loop);
    let profiles = pager.profiles.iter().cloned().map(RecordKey::Profile);
    loops
        .chain(profiles)
        .chain(pager.whitelist.clone().map(RecordKey::Whitelist))
        .collect()
}
