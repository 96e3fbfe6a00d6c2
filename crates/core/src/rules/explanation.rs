//! A rule in words, for the window's help, the command line and the reference page.

use serde::Serialize;
use ts_rs::TS;

use super::rule::Scope;
use super::{Category, Level, Rule, catalogue};
use crate::state::{Clause, State};
use crate::text;
use crate::text::Text;

/// All that a user can be told about a rule without a district at hand.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub struct RuleExplanation {
    pub name: &'static str,
    pub category: Text,
    pub title: Text,
    /// When the rule fires.
    pub about: Text,
    /// What would go wrong in an alarm or on site.
    pub why: Text,
    /// How grave its findings are, which may depend on the state and on the siren's status.
    pub level: Text,
    /// The states in which it applies.
    pub states: Text,
    /// Each passage that calls for it, with the title of its document.
    pub sources: Vec<Text>,
}

/// Explains every rule, in the order of the reference page.
pub fn explanations() -> Vec<RuleExplanation> {
    catalogue()
        .map(|(category, rule)| explain(category, rule))
        .collect()
}

fn explain(category: Category, rule: &Rule) -> RuleExplanation {
    let mut sources: Vec<Text> = passages(rule).into_iter().map(citation).collect();
    if sources.is_empty() {
        sources.push(text!("rule-no-citation"));
    }
    RuleExplanation {
        name: rule.name,
        category: category.label(),
        title: rule.title(),
        about: rule.about(),
        why: Text::new(format!("rule-{}-why", rule.name)),
        level: level(rule),
        states: states(rule),
        sources,
    }
}

/// Adds its document's title to a passage such as "BY 2.7.4", whose first word names the document.
fn citation(passage: &str) -> Text {
    let code = passage.split(' ').next().unwrap_or_default();
    let document = Text::new(format!("rule-document-{code}"));
    text!("rule-citation", passage, document)
}

pub(super) fn level(rule: &Rule) -> Text {
    let states: Vec<&str> = clauses(rule)
        .filter(|(_, clause)| clause.binding)
        .map(|(state, _)| state.code())
        .collect();
    if !states.is_empty() {
        return text!("rule-level-binding", states);
    }
    match rule.level {
        Level::Warning => text!("rule-level-warning"),
        Level::Error if rule.waivable => text!("rule-level-error"),
        Level::Error => text!("rule-level-unwaivable"),
        Level::ErrorUnlessPlanned => text!("rule-level-unless-planned"),
        Level::ErrorInService => text!("rule-level-in-service"),
    }
}

pub(super) fn states(rule: &Rule) -> Text {
    match rule.scope {
        Scope::Everywhere => text!("rule-states-all"),
        Scope::WithScheme => text!("rule-states-with-scheme"),
        Scope::WhereCalledFor => {
            let codes: Vec<&str> = clauses(rule).map(|(state, _)| state.code()).collect();
            Text::verbatim(codes.join(", "))
        }
    }
}

pub(super) fn passages(rule: &Rule) -> Vec<&'static str> {
    clauses(rule)
        .map(|(_, clause)| clause.passage)
        .chain(rule.federal_passage)
        .collect()
}

fn clauses(rule: &Rule) -> impl Iterator<Item = (State, &'static Clause)> {
    State::ALL
        .iter()
        .filter_map(|&state| Some((state, state.regulation().clause(rule.name)?)))
}
