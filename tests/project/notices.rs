//! `THIRD-PARTY-NOTICES.txt` is made from the lock files. `UPDATE=1 cargo test` rewrites it.
//!
//! It quotes the files that each package brings along, since a licence's name alone leaves out the
//! copyright lines and the NOTICE files that most licences ask for.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

use crate::{read_json, repository};

const NOTICES: &str = "THIRD-PARTY-NOTICES.txt";
const SYSTEMS: &[&str] = &[
    "x86_64-unknown-linux-gnu",
    "x86_64-pc-windows-gnu",
    "x86_64-pc-windows-msvc",
    "aarch64-apple-darwin",
];
const NOTICE_NAMES: &[&str] = &[
    "licen",
    "copying",
    "copyright",
    "notice",
    "unlicense",
    "ofl",
];
/// Crates that compile another project's C code, with that project's licence.
const VENDORED: &[(&str, &str)] = &[
    ("libmimalloc-sys", "c_src/mimalloc/v3"),
    ("openssl-src", "openssl"),
    ("sqlcipher-src", "sqlcipher"),
];

const INTRODUCTION: &str = "\
Third-party notices

Alarmwart contains work of the projects below, or is built with it. Not every project is in every
build. The list names each one with its licence and the place of its source, which Alarmwart uses
unchanged. The licences' texts follow; a project that brings no text has the standard one.

Alarmwart also contains SQLite, which is in the public domain, and Rust's standard library
(MIT OR Apache-2.0). On Windows it loads the web view with Microsoft's WebView2 loader.
";

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Work {
    name: String,
    licence: String,
    source: String,
    folders: Vec<PathBuf>,
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

fn items(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn cargo_metadata() -> Value {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["metadata", "--locked", "--format-version=1"]);
    for system in SYSTEMS {
        cargo.args(["--filter-platform", system]);
    }
    let output = cargo.current_dir(repository("")).output().unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{errors}");
    serde_json::from_slice(&output.stdout).unwrap()
}

/// The ids of what the programs link, as opposed to what only tests and build scripts use.
fn linked_crates(metadata: &Value) -> BTreeSet<&str> {
    let nodes = items(&metadata["resolve"]["nodes"]).iter();
    let nodes: BTreeMap<&str, &Value> = nodes.map(|node| (text(&node["id"]), node)).collect();
    let members = items(&metadata["workspace_members"]);
    let mut waiting: Vec<&str> = members.iter().map(text).collect();
    let mut linked = BTreeSet::new();
    while let Some(id) = waiting.pop() {
        if !linked.insert(id) {
            continue;
        }
        for dependency in items(&nodes[id]["deps"]) {
            let kinds = items(&dependency["dep_kinds"]);
            if kinds.iter().any(|kind| kind["kind"].is_null()) {
                waiting.push(text(&dependency["pkg"]));
            }
        }
    }
    linked
}

fn crates() -> BTreeSet<Work> {
    let metadata = cargo_metadata();
    let linked = linked_crates(&metadata);
    let mut works = BTreeSet::new();
    for package in items(&metadata["packages"]) {
        if package["source"].is_null() || !linked.contains(text(&package["id"])) {
            continue;
        }
        let name = text(&package["name"]);
        let folder = Path::new(text(&package["manifest_path"])).parent().unwrap();
        let mut folders = vec![folder.to_owned()];
        for (_, below) in VENDORED.iter().filter(|(owner, _)| *owner == name) {
            folders.push(folder.join(below));
        }
        works.insert(Work {
            name: format!("{name} {}", text(&package["version"])),
            licence: text(&package["license"]).to_owned(),
            source: text(&package["repository"]).to_owned(),
            folders,
        });
    }
    works
}

fn npm_packages() -> BTreeSet<Work> {
    let lock = read_json(&repository("package-lock.json"));
    let mut works = BTreeSet::new();
    for (path, locked) in lock["packages"].as_object().unwrap() {
        if path.is_empty() || locked["dev"] == true || locked["devOptional"] == true {
            continue;
        }
        let folder = repository(path);
        let manifest = read_json(&folder.join("package.json"));
        let source = manifest["repository"].get("url");
        works.insert(Work {
            name: format!("{} {}", text(&manifest["name"]), text(&locked["version"])),
            licence: text(&locked["license"]).to_owned(),
            source: text(source.unwrap_or(&manifest["repository"])).to_owned(),
            folders: vec![folder],
        });
    }
    works
}

fn typeface() -> Work {
    Work {
        name: "Inter".to_owned(),
        licence: "OFL-1.1".to_owned(),
        source: "https://github.com/rsms/inter".to_owned(),
        folders: vec![repository("crates/report/fonts")],
    }
}

impl Work {
    fn notices(&self) -> Vec<String> {
        let mut files = Vec::new();
        for folder in &self.folders {
            for entry in fs::read_dir(folder).unwrap() {
                let path = entry.unwrap().path();
                let name = path.file_name().unwrap().to_string_lossy().to_lowercase();
                if NOTICE_NAMES.iter().any(|start| name.starts_with(start)) {
                    files.extend(crate::files_below(&path));
                }
            }
        }
        files.sort();
        files.iter().map(|file| tidy_text_of(file)).collect()
    }
}

fn tidy_text_of(file: &Path) -> String {
    let bytes = fs::read(file).unwrap();
    let content = String::from_utf8_lossy(&bytes);
    let lines: Vec<&str> = content.lines().map(str::trim).collect();
    lines.join("\n").trim().to_owned()
}

fn notices() -> String {
    let sections = [
        ("Rust", crates()),
        ("JavaScript", npm_packages()),
        ("Typeface", BTreeSet::from([typeface()])),
    ];
    let mut page = INTRODUCTION.to_owned();
    // By their words alone, since many copies of one licence differ only in their line breaks.
    let mut texts = BTreeMap::<String, (String, Vec<&str>)>::new();
    for (heading, works) in &sections {
        page += &format!("\n{heading}\n\n");
        for work in works {
            assert!(!work.licence.is_empty(), "{} has no licence", work.name);
            page += format!("{} ({}) {}", work.name, work.licence, work.source).trim_end();
            page.push('\n');
            for notice in work.notices() {
                let words = notice.split_whitespace().collect();
                let (_, owners) = texts.entry(words).or_insert((notice, Vec::new()));
                owners.push(&work.name);
            }
        }
    }
    let rule = "=".repeat(72);
    for (notice, owners) in texts.values() {
        page += &format!("\n{rule}\n{}\n{rule}\n\n{notice}\n", owners.join(", "));
    }
    page
}

#[test]
fn the_notices_follow_the_lock_files() {
    let notices = notices();
    for expected in [
        "\ntypst ",
        "\nwebview2-com ",
        "\nleaflet ",
        "\nsvelte ",
        "Volodymyr Agafonkin",
        "SIL OPEN FONT LICENSE",
    ] {
        assert!(notices.contains(expected), "{expected} is missing");
    }
    assert!(!notices.contains("\nproptest "), "only tests use it");
    if std::env::var_os("UPDATE").is_some() {
        fs::write(repository(NOTICES), &notices).unwrap();
    }
    assert!(
        fs::read_to_string(repository(NOTICES)).unwrap() == notices,
        "{NOTICES} is stale: run `UPDATE=1 cargo test`"
    );
}
