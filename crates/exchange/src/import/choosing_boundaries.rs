//! Picks a district's municipalities from an office's file, which may have all of Germany and a
//! layer for each level of government.

use std::collections::BTreeSet;

use alarmwart_core::plan::Ags;
use alarmwart_core::text;
use alarmwart_core::text::Text;

use super::line::quote;
use super::{Imported, Options, SheetOutcome};
use crate::TableKind;
use crate::cell::is_digits;
use crate::column::simple_words;
use crate::sheet::{Features, Geometry};

/// Takes the layer that the user names. Otherwise it takes the one that is named like municipalities,
/// as `VG250_GEM` is, or else the one with the most polygons.
pub(super) fn layer(
    mut layers: Vec<Features>,
    options: &Options,
    imported: &mut Imported,
) -> Result<Features, Text> {
    if layers.len() == 1 {
        return Ok(layers.remove(0));
    }
    let sheets = Vec::from_iter(layers.iter().map(|layer| layer.name.clone()));
    let chosen = match &options.sheet {
        Some(wanted) => sheets.iter().position(|name| name == wanted),
        None => (0..layers.len()).rev().max_by_key(|&at| fit(&layers[at])),
    };
    let chosen = chosen.ok_or_else(|| text!("import-no-such-sheet", sheets))?;
    let note = text!("boundaries-layer", layer = sheets[chosen], sheets);
    imported.left_out.push(note);
    for (index, name) in sheets.into_iter().enumerate() {
        imported.sheets.push(SheetOutcome {
            name,
            kind: (index == chosen).then_some(TableKind::Boundaries),
            layout: None,
            accepted: 0,
            refused: 0,
        });
    }
    Ok(layers.swap_remove(chosen))
}

fn fit(layer: &Features) -> (bool, usize) {
    let features = layer.list.iter();
    let polygons = features
        .filter(|feature| matches!(feature.geometry, Geometry::Polygons(_)))
        .count();
    let words = simple_words(&layer.name);
    let is_named_so = words
        .iter()
        .any(|word| ["gem", "gemeinde", "gemeinden"].contains(&word.as_str()));
    (is_named_so && polygons > 0, polygons)
}

/// Tells the features of the wanted district from the others, by their official keys.
pub(super) struct DistrictFilter {
    /// Five digits. Without it, every feature is wanted.
    wanted: Option<String>,
    seen: BTreeSet<String>,
    others: usize,
}

impl DistrictFilter {
    pub fn new(options: &Options) -> Result<Self, Text> {
        let mut wanted = None;
        if let Some(typed) = &options.district_key {
            let key = district_of(&typed.split_whitespace().collect::<String>());
            wanted = Some(key.ok_or_else(|| text!("boundaries-bad-key", key = quote(typed)))?);
        }
        Ok(Self {
            wanted,
            seen: BTreeSet::new(),
            others: 0,
        })
    }

    pub fn admits(&mut self, key: Option<&str>) -> bool {
        let district = key.and_then(district_of);
        let is_wanted = self.wanted.is_none() || district == self.wanted;
        self.seen.extend(district);
        self.others += usize::from(!is_wanted);
        is_wanted
    }

    /// Says what was left out, or that the file has more than one district.
    pub fn report(self, imported: &mut Imported) -> Result<(), Text> {
        if self.wanted.is_some() && imported.plan.district.boundary_credit.is_none() {
            imported.notes.push(text!("boundaries-credit"));
        }
        let count = self.others;
        match (self.wanted, self.seen.first().zip(self.seen.last())) {
            (Some(_), None) => return Err(text!("boundaries-no-keys")),
            (Some(key), Some((first, last))) if !self.seen.contains(&key) => {
                return Err(text!("boundaries-key-not-found", key, first, last));
            }
            (Some(key), _) if count > 0 => {
                let others = text!("boundaries-other-districts", key, count);
                imported.left_out.push(others);
            }
            (None, _) if self.seen.len() > 1 => {
                let several = text!("boundaries-several-districts", count = self.seen.len());
                imported.notes.push(several);
            }
            _ => {}
        }
        Ok(())
    }
}

/// The first five digits of a district's or a municipality's key, with the zero that a number loses.
fn district_of(key: &str) -> Option<String> {
    if is_digits(key) && (4..=5).contains(&key.len()) {
        return Some(format!("{key:0>5}"));
    }
    let mut digits = key.parse::<Ags>().ok()?.to_string();
    digits.truncate(5);
    Some(digits)
}
