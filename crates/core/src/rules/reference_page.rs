//! The reference page `docs/rules.md`, made from the rules and the states' clauses.

use super::rule::Scope;
use super::{Category, Level, Rule};
use crate::state::{Clause, State};
use crate::text;

/// The page's prose, with a mark where the tables of rules go.
const TEMPLATE: &str = include_str!("reference_page.md");
const MARK: &str = "<!-- rules -->\n";

/// In Markdown. A test keeps `docs/rules.md` equal to it.
pub fn reference_page() -> String {
    let tables: Vec<String> = Category::ALL.iter().copied().map(table).collect();
    TEMPLATE.replace(MARK, &tables.join("\n"))
}

fn table(category: Category) -> String {
    let mut table = format!("## {}\n\n", category.label());
    if !category.blocks_programming() {
        table += "These never block programming, since a siren is programmed before it is \
                  approved.\n\n";
    }
    table += "| Rule | Level | States | Fires when | Source |\n|---|---|---|---|---|\n";
    for rule in category.rules() {
        table += &format!(
            "| `{}` | {} | {} | {} | {} |\n",
            rule.name,
            level(rule),
            states(rule),
            rule.about(),
            sources(rule)
        );
    }
    table
}

fn level(rule: &Rule) -> String {
    let binding: Vec<&str> = clauses(rule)
        .filter(|(_, clause)| clause.binding)
        .map(|(state, _)| state.code())
        .collect();
    if !binding.is_empty() {
        return format!("error in {}, else warning", binding.join(", "));
    }
    let words = match rule.level {
        Level::Warning => "warning",
        Level::Error if rule.waivable => "error",
        Level::Error => "error, cannot be waived",
        Level::ErrorUnlessPlanned => "warning while `planned`, else error",
        Level::ErrorInService => "error when `in-service`, else warning",
    };
    words.to_owned()
}

fn states(rule: &Rule) -> String {
    match rule.scope {
        Scope::Everywhere => "all".to_owned(),
        Scope::WithScheme => "all with a scheme".to_owned(),
        Scope::WhereCalledFor => {
            let codes: Vec<&str> = clauses(rule).map(|(state, _)| state.code()).collect();
            codes.join(", ")
        }
    }
}

fn sources(rule: &Rule) -> String {
    let passages: Vec<&str> = clauses(rule)
        .map(|(_, clause)| clause.passage)
        .chain(rule.federal_passage)
        .collect();
    if passages.is_empty() {
        return text!("rule-source-own").to_string();
    }
    passages.join(", ")
}

fn clauses(rule: &Rule) -> impl Iterator<Item = (State, &'static Clause)> {
    State::ALL
        .iter()
        .filter_map(|&state| Some((state, state.regulation().clause(rule.name)?)))
}
