//! What a rule is.
//!
//! A rule says what it checks and how grave that is in general. Which states call for it, where
//! they say so and whether they make it binding stands in each [state](crate::state)'s module.

use super::{Collector, Context};
use crate::scheme::Addressing;
use crate::state::State;
use crate::text;
use crate::text::Text;

crate::coded_enum! {
    pub enum Category as "rule-category" {
        Sirens = "sirens",
        Whitelists = "whitelists",
        Pagers = "pagers",
        Site = "site",
    }
}

impl Category {
    pub(super) fn rules(self) -> &'static [Rule] {
        match self {
            Self::Sirens => super::sirens::RULES,
            Self::Whitelists => super::whitelists::RULES,
            Self::Pagers => super::pagers::RULES,
            Self::Site => super::site::RULES,
        }
    }

    /// A siren is programmed before it is approved, so its paperwork never stands in the way.
    pub(super) fn blocks_programming(self) -> bool {
        self != Self::Site
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Rule {
    /// Stable: scripts and waivers refer to it.
    pub name: &'static str,
    pub(super) level: Level,
    pub(super) scope: Scope,
    /// A passage that holds in every state.
    pub(super) federal_passage: Option<&'static str>,
    pub(super) waivable: bool,
    pub(super) check: fn(&Context, &mut Collector),
}

/// How grave a rule's findings are.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Level {
    /// An error in the states whose clause is binding.
    Warning,
    Error,
    /// A warning while the siren is only planned.
    ErrorUnlessPlanned,
    /// A warning until the siren is in service.
    ErrorInService,
}

/// Where a rule applies.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Scope {
    Everywhere,
    /// Wherever sub-addresses follow a scheme, the state's or the district's.
    WithScheme,
    /// In the states that have a clause for it.
    WhereCalledFor,
}

impl Rule {
    /// A waivable rule for all states.
    pub(super) const fn new(
        name: &'static str,
        level: Level,
        check: fn(&Context, &mut Collector),
    ) -> Self {
        Self {
            name,
            level,
            scope: Scope::Everywhere,
            federal_passage: None,
            waivable: true,
            check,
        }
    }

    pub(super) const fn with_scheme(self) -> Self {
        Self {
            scope: Scope::WithScheme,
            ..self
        }
    }

    pub(super) const fn where_called_for(self) -> Self {
        Self {
            scope: Scope::WhereCalledFor,
            ..self
        }
    }

    pub(super) const fn citing(self, federal_passage: &'static str) -> Self {
        Self {
            federal_passage: Some(federal_passage),
            ..self
        }
    }

    pub(super) const fn unwaivable(self) -> Self {
        Self {
            waivable: false,
            ..self
        }
    }

    /// For a district that has defined no scheme.
    pub fn applies_in(&self, state: State) -> bool {
        self.applies_with(state, state.addressing())
    }

    pub(super) fn applies_with(&self, state: State, addressing: Addressing) -> bool {
        match self.scope {
            Scope::Everywhere => true,
            Scope::WithScheme => addressing.has_scheme(),
            Scope::WhereCalledFor => state.regulation().clause(self.name).is_some(),
        }
    }

    pub(super) fn level_in(&self, state: State) -> Level {
        match state.regulation().clause(self.name) {
            Some(clause) if clause.binding => Level::Error,
            _ => self.level,
        }
    }

    /// A few words that head its findings.
    pub fn title(&self) -> Text {
        Text::new(format!("rule-{}", self.name))
    }

    /// When it fires.
    pub fn about(&self) -> Text {
        Text::new(format!("rule-{}-about", self.name))
    }

    /// Never another state's text, which binds nobody here.
    pub(super) fn source_in(&self, state: State) -> Text {
        let clause = state.regulation().clause(self.name);
        match clause.map(|clause| clause.passage).or(self.federal_passage) {
            Some(passage) => Text::verbatim(passage),
            None => text!("rule-source-own"),
        }
    }
}
