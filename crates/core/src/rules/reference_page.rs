//! The reference page `docs/rules.md`, made from the rules and the states' clauses.

use super::explanation::{level, passages, states};
use super::{Category, Rule};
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

fn sources(rule: &Rule) -> String {
    let passages = passages(rule);
    if passages.is_empty() {
        return text!("rule-source-own").to_string();
    }
    passages.join(", ")
}
