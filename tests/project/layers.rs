//! The modules of `app` depend on each other in one direction only.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use regex::Regex;

use crate::{files_below, repository};

/// What `lib.rs` exports under a name of its own, and the module that it comes from.
const EXPORTED: &[(&str, &str)] = &[
    ("OpenDistrict", "district"),
    ("Checked", "district"),
    ("Error", "error"),
    ("Result", "error"),
    ("Job", "job"),
    ("runtime", "job"),
];

/// Each top-level module, with the ones that it uses.
fn dependencies() -> BTreeMap<String, BTreeSet<String>> {
    let root = repository("crates/app/src");
    let path = Regex::new(r"\bcrate::(\{[^;]*\}|\w+)").unwrap();
    let mut all = BTreeMap::<String, BTreeSet<String>>::new();
    for file in files_below(&root) {
        let relative = file.strip_prefix(&root).unwrap().with_extension("");
        if relative
            .iter()
            .any(|part| part == "tests" || part == "renamed" || part == "lib")
        {
            continue;
        }
        let module = relative
            .iter()
            .next()
            .unwrap()
            .to_string_lossy()
            .into_owned();
        let used = all.entry(module.clone()).or_default();
        for found in path.captures_iter(&fs::read_to_string(&file).unwrap()) {
            for name in found[1].split(|c: char| !c.is_alphanumeric() && c != '_') {
                let exported = EXPORTED.iter().find(|(exported, _)| *exported == name);
                used.insert(exported.map_or(name, |(_, module)| module).to_owned());
            }
        }
        used.remove(&module);
    }
    let modules: BTreeSet<String> = all.keys().cloned().collect();
    for used in all.values_mut() {
        used.retain(|name| modules.contains(name));
    }
    all
}

#[test]
fn the_modules_of_app_have_no_cycle() {
    let mut left = dependencies();
    assert!(
        left["commissioning"].contains("district"),
        "the pattern finds no uses"
    );
    while let Some(lowest) = left.keys().find(|module| left[*module].is_empty()).cloned() {
        left.remove(&lowest);
        for used in left.values_mut() {
            used.remove(&lowest);
        }
    }
    assert!(left.is_empty(), "a cycle is among {left:#?}");
}
