//! A siren is in an area of another municipality than its own.
//!
//! It would sound for the neighbours' alarms, and probably not for those of its own village. A
//! siren on the border may serve both, so this is only a warning.

use rustc_hash::FxHashSet;

use crate::plan::{Area, AreaLevel};
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule = Rule::new("area-foreign", Level::Warning, check);

fn check(context: &Context, findings: &mut Collector) {
    let plan = context.plan;
    let known: FxHashSet<&str> = plan.municipalities.keys().map(|name| name.trim()).collect();
    for siren in &context.sirens {
        // A siren that names none is taken to stand in that of its first area.
        let mut home = siren.municipality.as_deref().and_then(filled);
        for area in plan.areas_of(siren) {
            let Some(municipality) = municipality_of(area, &known) else {
                continue;
            };
            let home = *home.get_or_insert(municipality);
            if home != municipality && home.to_lowercase() != municipality.to_lowercase() {
                let message = text!("finding-area-foreign", area = area.name, municipality, home);
                findings.add(siren, "areas", message).detail(&area.name);
            }
        }
    }
}

/// The one that the area names, or else the `known` one that it is named after.
fn municipality_of<'a>(area: &'a Area, known: &FxHashSet<&str>) -> Option<&'a str> {
    let named = area.municipality.as_deref().and_then(filled);
    match area.level {
        AreaLevel::District => None,
        AreaLevel::Municipality => named.or(filled(&area.name).filter(|name| known.contains(name))),
        AreaLevel::Locality => named,
    }
}

fn filled(words: &str) -> Option<&str> {
    Some(words.trim()).filter(|words| !words.is_empty())
}
