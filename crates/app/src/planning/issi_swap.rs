//! What a new ISSI for a sender bears on, beside the sender itself.

use alarmwart_core::plan::{Plan, RecordKey};
use alarmwart_core::state::published_mowas_senders;
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Issi, Target};

/// Returns whether a siren or a pager reports to this ISSI.
///
/// Targets are plain numbers. They do not follow when a sender's ISSI is edited, only when it is
/// swapped everywhere.
pub fn is_target(plan: &Plan, issi: Issi) -> bool {
    for set in plan.parameter_sets.iter() {
        let mut status_targets = set.status_targets.iter();
        if set.feedback_targets.contains(&issi)
            || status_targets.any(|status| status.target == Target::Issi(issi))
        {
            return true;
        }
    }
    plan.pagers
        .iter()
        .any(|pager| pager.reply_target == Some(issi))
}

/// Returns a warning for everybody who has the `new` ISSI already.
pub(super) fn warnings(plan: &Plan, old: Issi, new: Issi) -> Vec<Text> {
    let mut warnings = Vec::new();
    if old == new {
        return warnings;
    }
    if let Some(owner) = plan.senders.get(&new) {
        let (name, kind) = (&owner.name, owner.kind);
        warnings.push(text!("swap-onto-sender", new, name, kind));
        if let Some(replaced) = plan.senders.get(&old) {
            warnings.push(text!("swap-deletes-sender", name = replaced.name));
        }
    } else if published_mowas_senders().contains(&new) {
        warnings.push(text!("swap-onto-mowas", new));
    }
    warnings.extend(device_warning(plan, new));
    warnings
}

/// Says so if a siren or a pager has the ISSI that a sender is to get.
pub(super) fn device_warning(plan: &Plan, new: Issi) -> Option<Text> {
    device_with(plan, new).map(|device| text!("swap-onto-device", new, device))
}

fn device_with(plan: &Plan, issi: Issi) -> Option<RecordKey> {
    if let Some(siren) = plan.sirens.iter().find(|siren| siren.issi == Some(issi)) {
        return Some(RecordKey::Siren(siren.id.clone()));
    }
    let pager = plan.pagers.iter().find(|pager| pager.issi == Some(issi))?;
    Some(RecordKey::Pager(pager.id.clone()))
}
