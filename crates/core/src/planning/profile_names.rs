//! Names a profile after its unit and its loops, such as "FF Süd: Vollalarm + Tag".

use std::collections::BTreeSet;

use super::units::{named_unit, short_label};
use crate::plan::{Pager, Plan, Profile};
use crate::types::{Address, Name};

/// In characters, without the ending that tells namesakes apart.
const LONGEST_NAME: usize = 48;
const LONGEST_UNIT: usize = 28;
const SHORTEST_LABEL: usize = 3;

/// Returns a name that neither the plan nor one of the `made` profiles has.
///
/// If there is no room for all loops, it names the `added` ones first, since they are what tells
/// this profile from the unit's others.
pub(super) fn unused_name(
    plan: &Plan,
    pager: &Pager,
    loops: &BTreeSet<Address>,
    is_exempt: bool,
    added: &BTreeSet<Address>,
    made: &[Profile],
) -> Name {
    let unit = pager.unit_name();
    let mut ordered = Vec::from_iter(loops.iter().copied());
    let mut stem = joined(unit, &labels(plan, unit, &ordered), 0);
    if stem.chars().count() > LONGEST_NAME {
        ordered.sort_by_key(|address| !added.contains(address));
        stem = shortened(unit, &labels(plan, unit, &ordered));
    }
    stem.retain(|letter| !letter.is_control());
    let namesake = plan.profiles.get(stem.trim());
    if namesake.is_some_and(|other| other.test_alarm_exempt != is_exempt) {
        stem.push_str(if is_exempt {
            " (ohne Probe)"
        } else {
            " (mit Probe)"
        });
    }

    let mut name = stem.clone();
    // Going on from the number of profiles finds a free one at once, however many there are.
    for number in (2..10).chain(plan.profiles.len()..) {
        if !plan.profiles.contains(name.trim()) && made.iter().all(|new| *new.name != *name.trim())
        {
            break;
        }
        name = format!("{stem} ({number})");
    }
    name.parse().unwrap_or_else(|_| pager.id.clone())
}

/// A loop keeps its whole name if the short one could be taken for another loop.
fn labels(plan: &Plan, unit: &str, loops: &[Address]) -> Vec<String> {
    let mut labels = Vec::new();
    for known in loops.iter().filter_map(|address| plan.loops.get(address)) {
        let short = short_label(known, unit);
        let is_foreign = named_unit(plan, known).is_some_and(|owner| *owner.name != *unit);
        labels.push(match known.label() {
            Some(whole) if is_foreign || labels.contains(&short) => whole.to_string(),
            _ => short,
        });
    }
    labels
}

/// Abbreviates the longest labels. If that is not enough, it names as many as fit and counts the rest.
fn shortened(unit: &str, labels: &[String]) -> String {
    let unit: String = unit.chars().take(LONGEST_UNIT).collect();
    let mut labels = labels.to_vec();
    let whole = labels.clone();
    for letters in (SHORTEST_LABEL..LONGEST_NAME).rev() {
        if joined(&unit, &labels, 0).chars().count() <= LONGEST_NAME {
            break;
        }
        labels = whole
            .iter()
            .map(|label| abbreviated(label, letters))
            .collect();
    }
    let mut name = String::new();
    for named in (1..=labels.len().min(LONGEST_NAME)).rev() {
        name = joined(&unit, &labels[..named], labels.len() - named);
        if name.chars().count() <= LONGEST_NAME {
            break;
        }
    }
    name.chars().take(LONGEST_NAME).collect()
}

/// A number at the end stays, since it tells "Gruppe 1" from "Gruppe 2".
fn abbreviated(label: &str, letters: usize) -> String {
    let words = label.trim_end_matches(|letter: char| letter.is_ascii_digit());
    if words.chars().count() <= letters + 1 {
        return label.to_owned();
    }
    let start: String = words.chars().take(letters).collect();
    format!("{}.{}", start.trim_end(), &label[words.len()..])
}

fn joined(unit: &str, labels: &[String], further_loops: usize) -> String {
    let mut loops = labels.join(" + ");
    if further_loops > 0 {
        loops = format!("{loops} + {further_loops}");
    }
    if unit.is_empty() || unit == loops {
        loops
    } else {
        format!("{unit}: {loops}")
    }
}
