//! Version numbers that must agree.

use std::fs;

use regex::Regex;

use crate::{read_json, repository};

fn minor(version: &str) -> &str {
    version.rsplit_once('.').unwrap().0
}

/// The Tauri CLI refuses to build if a crate and its npm package differ in their minor version.
#[test]
fn tauris_crates_and_npm_packages_agree() {
    let cargo_lock = fs::read_to_string(repository("Cargo.lock")).unwrap();
    let npm_lock = read_json(&repository("package-lock.json"));
    let tauri_crate = Regex::new(r#"name = "tauri(-plugin-.*)?"\s+version = "(.*)""#).unwrap();
    let mut compared = Vec::new();
    for found in tauri_crate.captures_iter(&cargo_lock) {
        let package = found.get(1).map_or("api", |plugin| &plugin.as_str()[1..]);
        let locked = &npm_lock["packages"][format!("node_modules/@tauri-apps/{package}")];
        // A plug-in that only Rust calls has no npm package here.
        if let Some(version) = locked["version"].as_str() {
            assert_eq!(minor(version), minor(&found[2]), "{package}");
            compared.push(package);
        }
    }
    assert!(compared.contains(&"api"), "the pattern finds no crates");
}

#[test]
fn version_0_n_writes_district_format_n() {
    let formats = fs::read_dir(repository("crates/store/migrations")).unwrap();
    let expected = format!("0.{}", formats.count());
    assert_eq!(minor(env!("CARGO_PKG_VERSION")), expected);
}
