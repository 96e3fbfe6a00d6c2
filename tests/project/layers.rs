//! Within a crate, modules depend on each other in one direction only.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use regex::Regex;

use crate::{files_below, repository};

/// A crate's top-level modules, each with the ones that it uses.
type Dependencies = BTreeMap<String, BTreeSet<String>>;

/// The code of each top-level module, without comments and tests. The forwards in `renamed.rs`
/// point to every floor, so they are left out.
fn modules_of(name: &str) -> BTreeMap<String, String> {
    let root = repository(&format!("crates/{name}/src"));
    let mut modules = BTreeMap::<String, String>::new();
    for file in files_below(&root) {
        let relative = file.strip_prefix(&root).unwrap().with_extension("");
        let is_left_out = |part| part == "tests" || part == "renamed" || part == "lib";
        if !relative.iter().any(is_left_out) {
            let module = relative.iter().next().unwrap().to_string_lossy();
            *modules.entry(module.into_owned()).or_default() += &code_of(&file);
        }
    }
    modules
}

fn code_of(file: &Path) -> String {
    let source = fs::read_to_string(file).unwrap();
    let lines = source.lines().take_while(|line| *line != "mod tests {");
    let code = lines.filter(|line| !line.trim_start().starts_with("//"));
    code.flat_map(|line| [line, "\n"]).collect()
}

fn words(code: &str) -> impl Iterator<Item = &str> {
    code.split(|c: char| !c.is_alphanumeric() && c != '_')
        .filter(|word| !word.is_empty())
}

/// The names that `lib.rs` exports, each with the module that it comes from.
fn exports_of(name: &str) -> BTreeMap<String, String> {
    let lib = code_of(&repository(&format!("crates/{name}/src/lib.rs")));
    let export = Regex::new(r"\buse (\w+)::([^;]*);").unwrap();
    let mut exports = BTreeMap::new();
    for found in export.captures_iter(&lib) {
        for exported in words(&found[2]) {
            exports.insert(exported.to_owned(), found[1].to_owned());
        }
    }
    exports
}

fn dependencies_in(name: &str) -> Dependencies {
    let (modules, exports) = (modules_of(name), exports_of(name));
    let path = Regex::new(r"\bcrate::(\{[^;]*\}|\w+)").unwrap();
    let mut all = Dependencies::new();
    for (module, code) in &modules {
        let used = all.entry(module.clone()).or_default();
        for found in path.captures_iter(code) {
            for word in words(&found[1]) {
                used.insert(exports.get(word).map_or(word, String::as_str).to_owned());
            }
        }
        used.retain(|used| used != module && modules.contains_key(used));
    }
    all
}

/// `known` is one dependency that exists, which shows that the search finds any.
fn assert_no_cycle_in(name: &str, known: (&str, &str)) {
    let mut left = dependencies_in(name);
    assert!(left[known.0].contains(known.1), "no uses were found");
    while let Some(lowest) = left.keys().find(|module| left[*module].is_empty()).cloned() {
        left.remove(&lowest);
        for used in left.values_mut() {
            used.remove(&lowest);
        }
    }
    assert!(left.is_empty(), "a cycle is among {left:#?}");
}

#[test]
fn the_modules_of_core_have_no_cycle() {
    assert_no_cycle_in("core", ("rules", "plan"));
}

#[test]
fn the_modules_of_exchange_have_no_cycle() {
    assert_no_cycle_in("exchange", ("import", "sheet"));
}

#[test]
fn the_modules_of_store_have_no_cycle() {
    assert_no_cycle_in("store", ("journal", "transaction"));
}

#[test]
fn the_modules_of_app_have_no_cycle() {
    assert_no_cycle_in("app", ("commissioning", "district"));
}

/// A method needs no `use`, so one that a higher floor gave `Plan` could hide a cycle.
#[test]
fn only_the_model_and_the_parameters_give_the_plan_methods() {
    let modules = modules_of("core");
    let extending = modules
        .iter()
        .filter(|(_, code)| code.contains("impl Plan {"));
    let names: Vec<&String> = extending.map(|(name, _)| name).collect();
    assert_eq!(names, ["parameters", "plan"]);

    let block = Regex::new(r"(?s)impl Plan \{.*?\n\}").unwrap();
    let method = Regex::new(r"pub(?:\(crate\))? fn (\w+)").unwrap();
    for block in block.find_iter(&modules["parameters"]) {
        for found in method.captures_iter(block.as_str()) {
            let call = format!(".{}(", &found[1]);
            assert!(!modules["plan"].contains(&call), "the model calls {call})");
        }
    }
}
