//! How a rule says what it found.

use std::fmt::Display;

use super::context::is_draft;
use super::sirens::INCOMPLETE;
use super::site::{IMPLAUSIBLE, LOSS_UNREPORTED};
use super::waivers::digest;
use super::{Category, Finding, Level, Rule, Severity};
use crate::plan::{
    Area, District, Group, Keyed, Loop, Pager, ParameterSet, Plan, Profile, Record, RecordKey,
    Siren, SirenStatus, Whitelist,
};
use crate::text::Text;
use crate::types::Note;

/// Collects the findings of one rule.
pub(super) struct Collector<'a> {
    plan: &'a Plan,
    category: Category,
    rule: &'static Rule,
    level: Level,
    source: Text,
    found: Vec<Finding>,
    /// About [drafts](is_draft). They go unreported, so that no rule has to skip drafts itself.
    premature: Vec<Finding>,
}

impl<'a> Collector<'a> {
    pub(super) fn new(plan: &'a Plan, category: Category, rule: &'static Rule) -> Self {
        Self {
            plan,
            category,
            rule,
            level: rule.level_in(plan.state()),
            source: rule.source_in(plan.state()),
            found: Vec::new(),
            premature: Vec::new(),
        }
    }

    /// A finding about `field` of `subject`. It bears on every device that uses the subject.
    pub(super) fn add(
        &mut self,
        subject: &impl Subject,
        field: &'static str,
        message: Text,
    ) -> Added<'_> {
        let siren = subject.as_siren(self.plan);
        let is_premature = siren.is_some_and(|siren| is_too_early(self.rule, siren));
        let findings = if is_premature {
            &mut self.premature
        } else {
            &mut self.found
        };
        Added(findings.push_mut(Finding {
            rule: self.rule.name,
            severity: severity(self.level, siren),
            subject: subject.record_key(),
            field: Some(field),
            message,
            source: self.source.clone(),
            detail: Note::default(),
            waivable: self.rule.waivable,
            waiver: None,
            lapsed_waiver: None,
            fix: None,
            repaired: Vec::new(),
            devices: None,
            further_facts: String::new(),
            may_block: self.category.blocks_programming(),
        }))
    }

    pub(super) fn finish(self) -> Vec<Finding> {
        self.found
    }
}

/// An analogue siren is expected to lack a TETRA plan, but what its record says must still be so.
fn is_too_early(rule: &Rule, siren: &Siren) -> bool {
    if siren.is_analogue() {
        return ![IMPLAUSIBLE, LOSS_UNREPORTED].contains(&rule.name);
    }
    is_draft(siren) && rule.name != INCOMPLETE
}

fn severity(level: Level, siren: Option<&Siren>) -> Severity {
    let status = siren.map(|siren| siren.status);
    let is_error = match level {
        Level::Warning => false,
        Level::Error => true,
        Level::ErrorUnlessPlanned => status != Some(SirenStatus::Planned),
        Level::ErrorInService => status == Some(SirenStatus::InService),
    };
    if is_error {
        Severity::Error
    } else {
        Severity::Warning
    }
}

/// A finding that was just added, for the rule to refine.
pub(super) struct Added<'a>(&'a mut Finding);

impl Added<'_> {
    /// Tells it apart from the rule's other findings about this subject, in no language. Stored
    /// waivers are looked up by it, so a released rule must keep the way it writes it.
    pub(super) fn detail(self, detail: impl Display) -> Self {
        self.0.detail = shortened(&detail.to_string());
        self
    }

    /// Offending values that neither message nor detail shows. A waiver lapses when they change.
    pub(super) fn facts(self, facts: impl Display) -> Self {
        self.0.further_facts = facts.to_string();
        self
    }

    /// Of the devices that use the subject, it bears only on these.
    pub(super) fn only<'d, D: Subject + 'd>(
        self,
        devices: impl IntoIterator<Item = &'d D>,
    ) -> Self {
        self.0.devices = Some(devices.into_iter().map(D::record_key).collect());
        self
    }

    /// A lesser case of a rule that otherwise reports errors.
    pub(super) fn lesser(self) -> Self {
        self.lesser_if(true)
    }

    pub(super) fn lesser_if(self, is_lesser: bool) -> Self {
        if is_lesser {
            self.0.severity = Severity::Warning;
        }
        self
    }

    /// Offers to put `repaired` in the place of the record with its key. Only for where nothing
    /// else could be meant.
    pub(super) fn fix(self, action: Text, repaired: impl Into<Record>) -> Self {
        self.0.fix = Some(action);
        self.with([repaired])
    }

    /// Further records that the fix needs.
    pub(super) fn with(self, repaired: impl IntoIterator<Item: Into<Record>>) -> Self {
        self.0.repaired.extend(repaired.into_iter().map(Into::into));
        self
    }
}

/// Details are stored in waivers, so a long one is cut and made unique by its digest.
fn shortened(detail: &str) -> Note {
    const KEPT: usize = 120;
    let mut kept: String = detail
        .chars()
        .filter(|c| !c.is_control())
        .take(KEPT)
        .collect();
    if kept != detail {
        kept = format!("{kept}… #{}", digest(detail));
    }
    kept.parse().unwrap_or_default()
}

/// Values with commas between, for a [`detail`](Added::detail).
pub(super) fn listed<T: Display>(values: impl IntoIterator<Item = T>) -> String {
    let written: Vec<String> = values.into_iter().map(|value| value.to_string()).collect();
    written.join(",")
}

/// A record that a finding can be about.
pub(super) trait Subject {
    fn record_key(&self) -> RecordKey;

    fn as_siren<'a>(&'a self, plan: &'a Plan) -> Option<&'a Siren> {
        if let RecordKey::Siren(id) = self.record_key() {
            plan.sirens.get(&id)
        } else {
            None
        }
    }
}

macro_rules! subjects {
    ($($kind:ident),*) => {$(
        impl Subject for $kind {
            fn record_key(&self) -> RecordKey {
                RecordKey::$kind(self.key())
            }
        }
    )*};
}
subjects!(
    Group,
    Whitelist,
    Area,
    ParameterSet,
    Siren,
    Loop,
    Profile,
    Pager
);

impl Subject for District {
    fn record_key(&self) -> RecordKey {
        RecordKey::District
    }
}

impl Subject for RecordKey {
    fn record_key(&self) -> RecordKey {
        self.clone()
    }
}
