//! Entries that say which controller a siren's other entries are about.

use alarmwart_core::plan::{Plan, RecordKey};
use alarmwart_core::proof::{Evidence, Labels, Observation};
use alarmwart_store::{Fact, Transaction};
use serde::{Deserialize, Serialize};

use super::entries::Entry;
use super::{Context, evidence};
use crate::Result;

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum LabelEntry {
    /// The siren's record was changed from one pair of labels to another.
    Changed { from: Labels, to: Labels },
    /// The same in format 2, with only the labels that the siren had until then.
    Former(Labels),
    /// The user says that the controller was replaced.
    Replaced(Context),
    /// The user says that the controller is still the same.
    SameController(Context),
}

impl Fact for LabelEntry {
    const KIND: &'static str = "labels";
}

pub(super) fn to_evidence(entry: &Entry<LabelEntry>) -> Evidence {
    match &*entry.fact {
        LabelEntry::Changed { from, to } => Evidence {
            recorded: from.clone(),
            ..evidence(entry, None, Observation::LabelsChanged(to.clone()))
        },
        LabelEntry::Replaced(context) => evidence(entry, Some(context), Observation::Replaced),
        LabelEntry::Former(labels) => Evidence {
            recorded: labels.clone(),
            ..evidence(entry, None, Observation::Relabelled)
        },
        LabelEntry::SameController(context) => {
            evidence(entry, Some(context), Observation::SameController)
        }
    }
}

/// Records each change of a siren's labels since `before`.
///
/// Evidence may be older than a siren's ISSI or serial number. So when a known one is changed, the
/// journal keeps it: it is what that evidence was about.
pub(crate) fn note_changed_labels(transaction: &mut Transaction<'_>, before: &Plan) -> Result<()> {
    let only_sirens = Plan {
        sirens: transaction.plan().sirens.clone(),
        ..before.clone()
    };
    for change in before.changes_to(&only_sirens) {
        let Some(RecordKey::Siren(id)) = change.key() else {
            continue;
        };
        let Some((old, new)) = before.sirens.get(&id).zip(only_sirens.sirens.get(&id)) else {
            continue;
        };
        let (former, labels) = (Labels::of(old), Labels::of(new));
        let is_lost = (former.issi.is_some() && former.issi != labels.issi)
            || (former.serial.is_some() && former.serial != labels.serial);
        if is_lost && transaction.has_entries(&RecordKey::Siren(id.clone()))? {
            transaction.append(
                &id,
                &LabelEntry::Changed {
                    from: former,
                    to: labels,
                },
            )?;
        }
    }
    Ok(())
}
