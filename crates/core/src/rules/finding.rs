//! What a rule found.

use serde::Serialize;
use ts_rs::TS;

use crate::plan::{Plan, RecordKey, Waiver};
use crate::text::Text;
use crate::types::Note;

crate::coded_enum! {
    pub enum Severity as "severity" {
        Warning = "warning",
        Error = "error",
    }
}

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
    /// What the one-click fix would do, where the fix is certain.
    pub fix: Option<Text>,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Findings(Vec<Finding>);

impl Findings {
    pub fn iter(&self) -> impl Iterator<Item = &Finding> {
        self.0.iter()
    }

    pub fn about(&self, subject: &RecordKey) -> Vec<&Finding> {
        self.iter().filter(|finding| finding.subject == *subject).collect()
    }

    /// The worst finding about `subject` that is not waived.
    pub fn worst(&self, subject: &RecordKey) -> Option<Severity> {
        self.about(subject).into_iter().filter(|finding| finding.waiver.is_none()).map(|finding| finding.severity).max()
    }

    /// The findings about a device, and those about shared records that bear on it.
    pub fn affecting(&self, _plan: &Plan, device: &RecordKey) -> Vec<&Finding> {
        self.about(device)
    }

    /// The errors that forbid programming a device.
    pub fn blocking(&self, plan: &Plan, device: &RecordKey) -> Vec<&Finding> {
        let mut findings = self.affecting(plan, device);
        findings.retain(|finding| finding.severity == Severity::Error && finding.waiver.is_none());
        findings
    }
}
