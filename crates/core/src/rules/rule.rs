//! What a rule is.

use std::fmt;

use super::{Collector, Context};
use crate::scheme::State;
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
    pub(super) states: &'static [State],
    /// Empty for a rule of our own.
    pub(super) sources: &'static [Source],
    pub(super) waivable: bool,
    pub(super) check: fn(&Context, &mut Collector),
}

/// How grave a rule's findings are.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Level {
    Warning,
    Error,
    /// A warning in the other states.
    ErrorIn(&'static [State]),
    /// A warning while the siren is only planned.
    ErrorUnlessPlanned,
    /// A warning until the siren is in service.
    ErrorInService,
}

/// A passage of a regulation.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Source {
    By(&'static str),
    Bw(&'static str),
    BwIls(&'static str),
    Nw(&'static str),
    FwDv(&'static str),
}

impl Rule {
    /// A waivable rule of our own, for all states.
    pub(super) const fn new(
        name: &'static str,
        level: Level,
        check: fn(&Context, &mut Collector),
    ) -> Self {
        Self {
            name,
            level,
            states: State::ALL,
            sources: &[],
            waivable: true,
            check,
        }
    }

    pub(super) const fn only_in(self, states: &'static [State]) -> Self {
        Self { states, ..self }
    }

    pub(super) const fn citing(self, sources: &'static [Source]) -> Self {
        Self { sources, ..self }
    }

    pub(super) const fn unwaivable(self) -> Self {
        Self {
            waivable: false,
            ..self
        }
    }

    pub fn applies_in(&self, state: State) -> bool {
        self.states.contains(&state)
    }

    /// A few words that head its findings.
    pub fn title(&self) -> Text {
        Text::new(format!("rule-{}", self.name))
    }

    /// When it fires, and why that matters.
    pub fn about(&self) -> Text {
        Text::new(format!("rule-{}-about", self.name))
    }

    /// The passages of this state's regulation, or all of them where that has none.
    pub(super) fn source_in(&self, state: State) -> Text {
        let own: Vec<Source> = self
            .sources
            .iter()
            .copied()
            .filter(|source| source.state() == Some(state))
            .collect();
        cite(if own.is_empty() { self.sources } else { &own })
    }
}

pub(super) fn cite(sources: &[Source]) -> Text {
    match sources {
        [] => text!("rule-source-own"),
        _ => Text::verbatim(
            sources
                .iter()
                .map(Source::to_string)
                .collect::<Vec<_>>()
                .join(", "),
        ),
    }
}

impl Source {
    fn state(self) -> Option<State> {
        match self {
            Self::By(_) => Some(State::Bavaria),
            Self::Bw(_) | Self::BwIls(_) => Some(State::BadenWuerttemberg),
            Self::Nw(_) => Some(State::NorthRhineWestphalia),
            Self::FwDv(_) => None,
        }
    }
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::By(section) => write!(f, "BY {section}"),
            Self::Bw(section) => write!(f, "BW {section}"),
            Self::BwIls(section) => write!(f, "BW-ILS {section}"),
            Self::Nw(section) => write!(f, "NW {section}"),
            Self::FwDv(section) => write!(f, "FwDV {section}"),
        }
    }
}
