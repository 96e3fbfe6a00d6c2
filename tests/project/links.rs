//! Every link and every path in the documentation leads somewhere.

use std::fs;
use std::path::{Path, PathBuf};

use regex::Regex;

use crate::{files_below, repository};

fn pages() -> Vec<PathBuf> {
    let mut pages = files_below(&repository("docs"));
    pages.retain(|path| path.extension().is_some_and(|ending| ending == "md"));
    pages.extend(["README.md", "CONTRIBUTING.md"].map(repository));
    pages
}

/// The anchors that GitHub gives to a page's headings.
fn anchors(page: &Path) -> Vec<String> {
    let source = fs::read_to_string(page).unwrap().to_lowercase();
    let headings = source.lines().filter(|line| line.starts_with('#'));
    let anchors = headings.map(|heading| {
        let words = heading.trim_start_matches('#').trim().replace(' ', "-");
        words.replace(|c: char| !c.is_alphanumeric() && c != '-' && c != '_', "")
    });
    anchors.collect()
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let link = Regex::new(r"\]\(([^)#:]*)(?:#([^)]+))?\)").unwrap();
    let mut broken = Vec::new();
    let mut count = 0;
    for page in pages() {
        for found in link.captures_iter(&fs::read_to_string(&page).unwrap()) {
            let target = if found[1].is_empty() {
                page.clone()
            } else {
                page.with_file_name(&found[1])
            };
            let anchor = found.get(2).map(|anchor| anchor.as_str().to_owned());
            if !target.exists() || anchor.is_some_and(|anchor| !anchors(&target).contains(&anchor))
            {
                broken.push(format!("{}: {}", page.display(), &found[0]));
            }
            count += 1;
        }
    }
    assert!(count > 30, "the pattern finds no links");
    assert!(broken.is_empty(), "{}", broken.join("\n"));
}

#[test]
fn every_path_that_a_page_names_exists() {
    let folders = "crates|docs|examples|locales|scripts|src-tauri|tests|ui";
    let path = Regex::new(&format!(r"`((?:{folders})/[a-z0-9_./-]*)`")).unwrap();
    let mut missing = Vec::new();
    for page in pages() {
        for found in path.captures_iter(&fs::read_to_string(&page).unwrap()) {
            if !repository(&found[1]).exists() {
                missing.push(format!("{}: {}", page.display(), &found[1]));
            }
        }
    }
    assert!(missing.is_empty(), "{}", missing.join("\n"));
}
