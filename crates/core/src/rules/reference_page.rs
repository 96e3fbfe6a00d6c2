//! The reference page `docs/rules.md`, made from the rules themselves.

use super::rule::cite;
use super::{Category, Level, Rule};
use crate::scheme::State;

const INTRODUCTION: &str = include_str!("reference_page.md");

/// In Markdown. A test keeps `docs/rules.md` equal to it.
pub fn reference_page() -> String {
    let mut page = INTRODUCTION.to_owned();
    for category in Category::ALL {
        page += &format!("\n## {}\n\n", category.label());
        if !category.blocks_programming() {
            page += "These never block programming, since a siren is programmed before it is approved.\n\n";
        }
        page += "| Rule | Level | States | Fires when | Source |\n|---|---|---|---|---|\n";
        page.extend(category.rules().iter().map(row));
    }
    page
}

fn row(rule: &Rule) -> String {
    let level = match rule.level {
        Level::Warning => "warning".to_owned(),
        Level::Error if rule.waivable => "error".to_owned(),
        Level::Error => "error, cannot be waived".to_owned(),
        Level::ErrorIn(binding) => format!("error in {}, else warning", states(binding)),
        Level::ErrorUnlessPlanned => "warning while `planned`, else error".to_owned(),
        Level::ErrorInService => "error when `in-service`, else warning".to_owned(),
    };
    let (name, about, source) = (rule.name, rule.about(), cite(rule.sources));
    format!(
        "| `{name}` | {level} | {} | {about} | {source} |\n",
        states(rule.states)
    )
}

fn states(states: &[State]) -> String {
    if states == State::ALL {
        return "all".to_owned();
    }
    states
        .iter()
        .map(|state| state.code())
        .collect::<Vec<_>>()
        .join(", ")
}
