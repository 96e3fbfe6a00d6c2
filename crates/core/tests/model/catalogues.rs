//! Fails on a missing translation.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use regex::Regex;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path());
    entries
        .flat_map(|path| {
            if path.is_dir() {
                files(&path)
            } else {
                vec![path]
            }
        })
        .collect()
}

/// Each message's id and the variables that it uses.
fn catalogue(language: &str) -> BTreeMap<String, BTreeSet<String>> {
    let (message, variable) = (
        Regex::new(r"(?m)^([a-z][\w-]*) =(.*(?:\n .*)*)").unwrap(),
        Regex::new(r"\{ \$(\w+)").unwrap(),
    );
    let mut messages = BTreeMap::new();
    for path in files(&root().join("locales").join(language)) {
        let source = fs::read_to_string(&path).unwrap();
        assert!(
            fluent_bundle::FluentResource::try_new(source.clone()).is_ok(),
            "{path:?} has a syntax error"
        );
        for found in message.captures_iter(&source) {
            let variables = variable
                .captures_iter(&found[2])
                .map(|name| name[1].to_owned())
                .collect();
            assert!(
                messages.insert(found[1].to_owned(), variables).is_none(),
                "{} stands twice",
                &found[1]
            );
        }
    }
    messages
}

#[test]
fn both_languages_have_the_same_messages() {
    let (german, english) = (catalogue("de"), catalogue("en"));
    let differing: BTreeSet<_> = german
        .keys()
        .chain(english.keys())
        .filter(|id| german.get(*id) != english.get(*id))
        .collect();
    assert_eq!(differing, BTreeSet::new());
}

#[test]
fn every_message_in_the_source_exists_and_gets_its_variables() {
    let messages = catalogue("de");
    let used = Regex::new(r#"(?:\btext!|\bt)\(\s*"([\w-]+)""#).unwrap();
    let coded = Regex::new(r#"(?s)enum \w+ as "([\w-]+)" \{(.*?)\}"#).unwrap();
    // Not followed by `if test`.
    let code = Regex::new(r#"= "([\w-]+)"\s*(?:,|$)"#).unwrap();
    let mut missing = BTreeSet::new();
    for path in ["crates", "src-tauri/src", "ui/src"]
        .iter()
        .flat_map(|folder| files(&root().join(folder)))
    {
        let Some(source) = fs::read_to_string(&path)
            .ok()
            .filter(|_| !path.ends_with("types/coded.rs") && !path.ends_with("text/mod.rs"))
        else {
            continue;
        };
        for found in used.captures_iter(&source) {
            let mut depth = 1;
            let arguments: String = source[found.get(0).unwrap().end()..]
                .chars()
                .take_while(|&c| {
                    depth += i32::from(c == '(') - i32::from(c == ')');
                    depth > 0
                })
                .collect();
            let is_spread = arguments.contains("...") || arguments.contains("totals");
            match messages.get(&found[1]) {
                Some(variables) => missing.extend(
                    variables
                        .iter()
                        .filter(|name| !is_spread && !arguments.contains(*name))
                        .map(|name| format!("{}: ${name}", &found[1])),
                ),
                None => missing.extend([found[1].to_owned()]),
            }
        }
        for found in coded.captures_iter(&source) {
            missing.extend(
                code.captures_iter(&found[2])
                    .map(|code| format!("{}-{}", &found[1], &code[1]))
                    .filter(|id| !messages.contains_key(id)),
            );
        }
    }
    assert_eq!(missing, BTreeSet::new());
}
