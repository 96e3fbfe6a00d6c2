//! When a waiver covers a finding, and when it has lapsed.
//!
//! A waiver stores how grave the finding was and a digest of what it said. Each check compares the
//! two anew, so no edit has to know which waivers it ends, and undoing an edit restores them.

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;
use ts_rs::TS;

use super::{Finding, ProvenSirens, check_on};
use crate::plan::{Keyed, Plan, RecordKey, Waiver};
use crate::types::Note;

crate::coded_enum! {
    /// Why a waiver covers nothing any more.
    pub enum Lapse as "lapse" {
        FactsChanged = "facts-changed",
        BecameError = "became-error",
        RecordDeleted = "record-deleted",
        FindingGone = "finding-gone",
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct LapsedWaiver {
    #[serde(flatten)]
    pub waiver: Waiver,
    pub why: Lapse,
}

impl Finding {
    /// A digest of what it says, and of how many devices it singles out.
    pub(super) fn facts(&self) -> Note {
        let message = serde_json::to_string(&self.message).unwrap_or_default();
        let devices = self.devices.as_ref().map_or(0, |devices| devices.len());
        let facts = format!("{message} {devices} {}", self.further_facts);
        digest(&facts).parse().unwrap_or_default()
    }
}

/// FNV-1a, in hex. Digests are stored, so this must never change.
pub(super) fn digest(words: &str) -> String {
    let mut hash: u64 = 0xCBF2_9CE4_8422_2325;
    for byte in words.bytes() {
        hash = (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3);
    }
    format!("{hash:016x}")
}

/// Gives each finding the waiver that covers it or once did, and returns the lapsed waivers.
pub(super) fn apply(plan: &Plan, findings: &mut [Finding]) -> Vec<LapsedWaiver> {
    let concerned = positions_by_subject(plan, findings);
    let mut lapsed = Vec::new();
    for waiver in plan.waivers.iter() {
        let mut of_rule = concerned.get(&waiver.subject).cloned().unwrap_or_default();
        of_rule.retain(|&position| findings[position].rule == waiver.rule.as_str());
        let mut same = of_rule.clone();
        same.retain(|&position| findings[position].detail == waiver.detail);

        let why = match same.first() {
            _ if !plan.contains(&waiver.subject) => Some(Lapse::RecordDeleted),
            Some(&position) => lapse(waiver, &findings[position]),
            None if of_rule.is_empty() => Some(Lapse::FindingGone),
            None => Some(Lapse::FactsChanged),
        };
        let Some(why) = why else {
            for position in same {
                findings[position].waiver = Some(waiver.clone());
            }
            continue;
        };
        let waiver = waiver.clone();
        let ended = LapsedWaiver { waiver, why };
        for position in if same.is_empty() { of_rule } else { same } {
            findings[position].lapsed_waiver = Some(Box::new(ended.clone()));
        }
        lapsed.push(ended);
    }
    for finding in findings {
        if finding.waiver.is_some() {
            finding.lapsed_waiver = None;
        }
    }
    lapsed
}

/// Where the waivable findings about each subject that has a waiver stand.
fn positions_by_subject<'a>(
    plan: &'a Plan,
    findings: &[Finding],
) -> FxHashMap<&'a RecordKey, Vec<usize>> {
    let subjects: FxHashSet<&RecordKey> =
        plan.waivers.iter().map(|waiver| &waiver.subject).collect();
    let mut positions = FxHashMap::<_, Vec<usize>>::default();
    if subjects.is_empty() {
        return positions;
    }
    for (position, finding) in findings.iter().enumerate() {
        if let Some(&subject) = subjects.get(&finding.subject).filter(|_| finding.waivable) {
            positions.entry(subject).or_default().push(position);
        }
    }
    positions
}

/// Why `waiver` does not cover the finding with its key, if it does not.
fn lapse(waiver: &Waiver, finding: &Finding) -> Option<Lapse> {
    if waiver.lapsed {
        return Some(Lapse::FactsChanged);
    }
    if waiver.severity.is_some_and(|seen| seen < finding.severity) {
        return Some(Lapse::BecameError);
    }
    let has_changed = waiver
        .facts
        .as_ref()
        .is_some_and(|seen| *seen != finding.facts());
    has_changed.then_some(Lapse::FactsChanged)
}

/// Binds each waiver that does not say what it covers to its finding as that stands, and ends for
/// good those that have no such finding or whose record is gone.
///
/// Waivers from the first release say nothing of the kind, nor need those in a plan file.
pub fn settle_waivers(plan: &mut Plan) {
    let Some(first_day) = plan.waivers.iter().map(|waiver| waiver.on).min() else {
        return;
    };
    let mut findings = None;
    let before = plan.clone();
    for waiver in before.waivers.iter().filter(|waiver| !waiver.lapsed) {
        let mut settled = waiver.clone();
        if !before.contains(&waiver.subject) {
            settled.lapsed = true;
        } else if waiver.facts.is_none() {
            // With no evidence and the earliest day, every finding that a user can have seen is
            // there.
            let findings = findings
                .get_or_insert_with(|| check_on(&before, &ProvenSirens::default(), first_day));
            let finding = findings.get(&waiver.key());
            settled.severity = waiver.severity.or(finding.map(|finding| finding.severity));
            settled.facts = finding.map(Finding::facts);
            settled.lapsed = finding.is_none();
        } else {
            continue;
        }
        plan.put(settled);
    }
}
