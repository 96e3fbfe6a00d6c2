//! Outside the states' modules, the demo and tests, no code names a state.

use std::fs;
use std::path::{Path, PathBuf};

use regex::Regex;

const SOURCES: [&str; 3] = ["crates", "src-tauri/src", "ui/src"];
/// Parts of the paths that may name a state. The format of an OPTA begins with its state's code.
const EXEMPT: [&str; 8] = [
    "/core/src/state/",
    "/core/src/types/opta.rs",
    "/demo",
    "/tests/",
    "/benches/",
    ".test.ts",
    "/renamed.rs",
    "/bindings.ts",
];

fn source_files(folder: &Path, found: &mut Vec<PathBuf>) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let extension = path.extension().and_then(|extension| extension.to_str());
        if path.is_dir() {
            source_files(&path, found);
        } else if matches!(extension, Some("rs" | "ts" | "svelte")) {
            found.push(path);
        }
    }
}

/// Each line of product code that matches. Comments may cite a regulation, and do not count.
fn lines_matching(pattern: &str) -> Vec<String> {
    let pattern = Regex::new(pattern).unwrap();
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let mut files = Vec::new();
    for folder in SOURCES {
        source_files(&root.join(folder), &mut files);
    }
    let mut matching = Vec::new();
    for path in files {
        let name = format!("/{}", path.strip_prefix(&root).unwrap().display()).replace('\\', "/");
        if EXEMPT.iter().any(|part| name.contains(part)) {
            continue;
        }
        let source = fs::read_to_string(&path).unwrap();
        let product = source.split("#[cfg(test)]").next().unwrap();
        for line in product.lines().map(str::trim) {
            if !line.starts_with(['/', '*']) && pattern.is_match(line) {
                matching.push(format!("{name}: {line}"));
            }
        }
    }
    matching
}

#[test]
fn no_code_names_a_state() {
    let naming = lines_matching(
        r#"Bavaria\b|BadenWuerttemberg|NorthRhine|"(BY|BW|NW)"|\b(by|bw|nw)::|\.bavarian_loops"#,
    );
    assert!(
        naming.is_empty(),
        "ask the regulation:\n{}",
        naming.join("\n")
    );
}

#[test]
fn no_code_overlooks_a_districts_own_scheme() {
    let overlooking = lines_matching(
        r"state\(\)\s*\.(scheme|compose|split|meaning|explain|write_area|programmes|addressing)\(",
    );
    assert!(
        overlooking.is_empty(),
        "ask `Plan::addressing`:\n{}",
        overlooking.join("\n")
    );
}
