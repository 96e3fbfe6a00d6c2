//! What a rule found.

use std::collections::BTreeSet;

use serde::Serialize;
use ts_rs::TS;

use super::LapsedWaiver;
use super::site::RADIO_GROUP_MISSING;
use crate::plan::{Record, RecordKey, Waiver, WaiverKey};
use crate::terms::Severity;
use crate::text::Text;
use crate::types::Note;

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct Finding {
    pub rule: &'static str,
    pub severity: Severity,
    /// The record in which to put it right.
    pub subject: RecordKey,
    /// The field that causes it, as in the plan file. A nested one has dots: `site.opta`.
    pub field: Option<&'static str>,
    pub message: Text,
    /// The passage of the regulations.
    pub source: Text,
    /// Tells apart the findings of one rule about one subject.
    pub detail: Note,
    pub waivable: bool,
    pub waiver: Option<Waiver>,
    /// It was once waived, but is no longer what the user accepted.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    pub lapsed_waiver: Option<Box<LapsedWaiver>>,
    /// What the one-click fix would do, where the fix is certain.
    pub fix: Option<Text>,
    /// The records as the fix leaves them.
    #[serde(skip)]
    pub(super) repaired: Vec<Record>,
    /// Where it bears on only some of the devices that use the subject: those.
    #[serde(skip)]
    pub(super) devices: Option<BTreeSet<RecordKey>>,
    /// What a waiver is bound to beside the message.
    #[serde(skip)]
    pub(super) further_facts: String,
    #[serde(skip)]
    pub(super) may_block: bool,
}

impl Finding {
    /// Names this finding across runs. It is also the key of the waiver that would cover it.
    pub fn key(&self) -> Option<WaiverKey> {
        let rule = self.rule.parse().ok()?;
        Some(WaiverKey {
            rule,
            subject: Box::new(self.subject.clone()),
            detail: self.detail.clone(),
        })
    }

    /// Its severity, unless it is waived.
    pub fn open_severity(&self) -> Option<Severity> {
        self.waiver.is_none().then_some(self.severity)
    }

    /// Whether the devices that it affects must not be programmed.
    pub fn blocks(&self) -> bool {
        self.may_block && self.open_severity() == Some(Severity::Error)
    }

    /// Whether it is about a siren's site or papers, and so never blocks programming.
    pub(crate) fn is_about_site(&self) -> bool {
        !self.may_block
    }

    /// Whether an alarm could be missed or wrong for it, waived or not. Of the site's findings,
    /// only a group that the radio lacks is such.
    pub fn endangers_alarms(&self) -> bool {
        (self.may_block && self.severity == Severity::Error) || self.rule == RADIO_GROUP_MISSING
    }

    /// For a device that uses the subject.
    pub(super) fn reaches(&self, device: &RecordKey) -> bool {
        self.devices
            .as_ref()
            .is_none_or(|devices| devices.contains(device))
    }
}
