use alarmwart_core::rules;

use crate::support::{bw, by, nw, own_scheme};

#[test]
fn the_examples_have_no_errors() {
    for case in [by(), bw(), nw(), own_scheme()] {
        assert!(!case.findings().has_errors());
    }
}

#[test]
fn every_rule_has_a_failing_test() {
    let tests = [
        include_str!("pagers.rs"),
        include_str!("sirens.rs"),
        include_str!("site.rs"),
        include_str!("whitelists.rs"),
    ]
    .concat();
    for (_, rule) in rules::catalogue() {
        assert!(
            tests.contains(&format!("{} =>", rule.name.replace('-', "_"))),
            "{} has no test",
            rule.name
        );
    }
}

#[test]
fn the_manual_is_current() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/rules.md");
    if std::env::var_os("UPDATE").is_some() {
        std::fs::write(path, rules::reference_page()).unwrap();
    }
    assert!(
        std::fs::read_to_string(path).unwrap() == rules::reference_page(),
        "docs/rules.md is stale: run `UPDATE=1 cargo test`"
    );
}
