//! What the state and the mounting place require of one site, and how the record answers it.
//!
//! The checklist and the rules about sites share one judgement: a rule reports the unmet items of
//! its topic. What is asked in which state stands in the [state](crate::state)'s module.

mod approval;
mod equipment;
mod identity;

use std::collections::BTreeSet;
use std::sync::OnceLock;

use serde::Serialize;
use ts_rs::TS;

pub(crate) use self::identity::LOSS_PASSAGE;
use self::identity::OptaUsers;
pub use self::identity::propose_opta;
use crate::plan::{Plan, Siren};
use crate::state::SiteTerms;
use crate::terms::Requirement;
use crate::text;
use crate::text::Text;
use crate::types::Name;

/// What the rules need to know about devices that the plan does not say.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct ProvenSirens {
    /// The sirens whose controllers are proven to hold today's plan.
    pub confirmed: BTreeSet<Name>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "standing", content = "problem", rename_all = "kebab-case")]
pub enum Fulfilment {
    Met,
    /// The record does not say, and no rule insists.
    Unanswered,
    Unmet(Text),
}

impl Fulfilment {
    pub fn text(&self) -> Text {
        match self {
            Self::Met => text!("checklist-met"),
            Self::Unanswered => text!("checklist-open"),
            Self::Unmet(problem) => text!("checklist-unmet", problem),
        }
    }

    fn of(met: bool, problem: impl FnOnce() -> Text) -> Self {
        if met {
            Self::Met
        } else {
            Self::Unmet(problem())
        }
    }

    fn of_answer(met: Option<bool>, problem: impl FnOnce() -> Text) -> Self {
        met.map_or(Self::Unanswered, |met| Self::of(met, problem))
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct ChecklistItem {
    pub requirement: Requirement,
    pub label: Text,
    /// Where it is answered, as in a finding.
    pub field: &'static str,
    /// The passage of the regulations. Empty where none asks for it in this state.
    pub source: &'static str,
    #[serde(flatten)]
    pub standing: Fulfilment,
}

impl Requirement {
    fn item(
        self,
        field: &'static str,
        source: &'static str,
        standing: Fulfilment,
    ) -> ChecklistItem {
        ChecklistItem {
            requirement: self,
            label: self.label(),
            field,
            source,
            standing,
        }
    }
}

impl ChecklistItem {
    /// For a requirement whose figure depends on the state or the mounting place.
    fn worded(self, label: Text) -> Self {
        Self { label, ..self }
    }
}

/// Judges the sites of one plan.
pub struct Checklist<'a> {
    plan: &'a Plan,
    proven: &'a ProvenSirens,
    /// Worked out when first needed, since few states prescribe an OPTA.
    opta_users: OnceLock<OptaUsers<'a>>,
}

impl<'a> Checklist<'a> {
    pub fn new(plan: &'a Plan, proven: &'a ProvenSirens) -> Self {
        Self {
            plan,
            proven,
            opta_users: OnceLock::new(),
        }
    }

    /// Only what is required here, in the order of the work.
    pub fn items(&self, siren: &Siren) -> Vec<ChecklistItem> {
        let topics = [
            Self::interference_check,
            Self::survey,
            Self::enclosure,
            Self::backup_power,
            Self::radio,
            Self::radio_groups,
            Self::security_card,
            Self::opta,
            Self::programmed,
            Self::certificate,
            Self::approval,
            Self::register,
            Self::losses,
        ];
        topics.iter().flat_map(|topic| topic(self, siren)).collect()
    }

    pub(crate) fn programmed(&self, siren: &Siren) -> Vec<ChecklistItem> {
        let standing = Fulfilment::of(self.proven.confirmed.contains(&siren.id), || {
            text!("site-not-programmed")
        });
        vec![Requirement::Programmed.item("status", "", standing)]
    }

    fn terms(&self) -> &'static SiteTerms {
        &self.plan.regulation().site
    }

    /// An item that cites this state's passage, if it has one.
    fn item(
        &self,
        requirement: Requirement,
        field: &'static str,
        fulfilment: Fulfilment,
    ) -> ChecklistItem {
        let passage = self.terms().passage(requirement).unwrap_or_default();
        requirement.item(field, passage, fulfilment)
    }
}
