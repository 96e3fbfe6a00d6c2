//! What it means when a table gives known sirens another official key.
//!
//! A row alone cannot tell a corrected key from a municipality of the same name, so it makes the
//! namesake. Only the whole table shows whether any siren stays behind.

use std::collections::BTreeMap;

use alarmwart_core::plan::{Ags, Municipality, Plan, Siren};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;

/// Known sirens that have gone from one municipality to one with another key.
pub(super) struct Move {
    from: Municipality,
    to: Municipality,
    sirens: Vec<Name>,
}

pub(super) fn moves(before: &Plan, after: &Plan) -> Vec<Move> {
    let mut moves = BTreeMap::<(Ags, Ags), Move>::new();
    for siren in before.sirens.iter() {
        if let Some((old, from)) = keyed_municipality(before, siren)
            && let Some(moved) = after.sirens.get(&siren.id)
            && let Some((new, to)) = keyed_municipality(after, moved)
            && old != new
        {
            let entry = moves.entry((old, new)).or_insert_with(|| Move {
                from: from.clone(),
                to: to.clone(),
                sirens: Vec::new(),
            });
            entry.sirens.push(siren.id.clone());
        }
    }
    moves.into_values().collect()
}

fn keyed_municipality<'a>(plan: &'a Plan, siren: &Siren) -> Option<(Ags, &'a Municipality)> {
    let name = siren.municipality.as_ref()?.trim();
    let municipality = plan.municipalities.get(name)?;
    Some((municipality.ags?, municipality))
}

impl Move {
    /// Returns whether all sirens of a municipality have gone to one new namesake.
    pub fn is_correction(&self, before: &Plan, after: &Plan) -> bool {
        let count_in = |plan: &Plan| {
            let sirens = plan.sirens.iter();
            sirens.filter(|it| plan.ags_of(it) == self.from.ags).count()
        };
        !before.municipalities.contains(&self.to.name)
            && before.municipality_for(&self.from.name, self.to.ags).name == self.to.name
            && count_in(before) == self.sirens.len()
            && count_in(after) == 0
    }

    /// Gives the municipality the new key, and returns the note that says so.
    pub fn correct(&self, plan: &mut Plan) -> Text {
        let (name, old, new) = (&self.from.name, self.from.ags, self.to.ags);
        plan.put(Municipality {
            ags: new,
            ..self.from.clone()
        });
        text!("import-key-corrected", name, old, new)
    }

    pub fn note(&self) -> Text {
        let (from, old, to) = (&self.from.name, self.from.ags, &self.to.name);
        text!("import-key-moves", sirens = self.sirens, from, old, to)
    }
}
