//! Addresses that an import left in a kept column.
//!
//! It keeps a column whose meaning is not certain, and every column of addresses while the district
//! has no scheme. Making up an address for such a siren would hide the one that the dispatch centre
//! sends.

use std::collections::{BTreeMap, BTreeSet};

use super::{Completer, Question};
use crate::plan::{ListedArea, Plan, Siren};
use crate::planning::AddressColumn;
use crate::text;
use crate::text::{Explain, Text};
use crate::types::Name;

impl Completer<'_> {
    /// Notes on each siren without a local area the addresses that its kept columns give, or asks
    /// which columns those are.
    pub(super) fn take_kept_addresses(&mut self) -> Result<(), Text> {
        let ids = self.sirens_without_local_area();
        let sirens = ids.iter().filter_map(|id| self.plan.sirens.get(id));
        let sirens: Vec<Siren> = sirens.cloned().collect();
        let chosen = match &self.answers.address_columns {
            Some(headings) => self.known_headings(headings)?,
            None => self.evident_headings(&sirens),
        };
        let mut used = BTreeSet::new();
        for mut siren in sirens {
            for heading in &chosen {
                let areas = areas_under(&self.plan, &siren, heading)?;
                used.extend(areas.first().map(|_| heading));
                siren.listed_areas.extend(areas);
            }
            self.plan.put(siren);
        }
        if !used.is_empty() {
            let columns = Vec::from_iter(used);
            self.notes.push(text!("complete-from-columns", columns));
        }
        Ok(())
    }

    fn known_headings(&self, headings: &[Name]) -> Result<Vec<Name>, Text> {
        for heading in headings {
            let mut sirens = self.plan.sirens.iter();
            if !sirens.any(|siren| siren.kept_columns.contains_key(heading)) {
                return Err(text!("complete-no-such-column", heading));
            }
        }
        Ok(headings.to_vec())
    }

    /// Returns the columns that were kept only because the scheme was missing. If any other could
    /// hold addresses, it asks instead.
    fn evident_headings(&mut self, sirens: &[Siren]) -> Vec<Name> {
        let mut columns = BTreeMap::<&Name, AddressColumn>::new();
        let mut examples = BTreeMap::new();
        let mut is_evident = self.plan.regulation().layout.is_none();
        for (heading, cell) in sirens.iter().flat_map(|siren| &siren.kept_columns) {
            let column = columns
                .entry(heading)
                .or_insert_with(|| AddressColumn::headed(heading));
            if column.could_hold(&self.plan, cell) {
                examples.entry(heading.clone()).or_insert(cell.clone());
                is_evident &= column.is_certain() && column.read(&self.plan, cell).is_ok();
            }
        }
        if is_evident || examples.is_empty() {
            return examples.into_keys().collect();
        }
        self.ask(Question::address_columns(examples));
        // This brings up the question that a column's addresses would lead to.
        self.siren_group();
        Vec::new()
    }
}

fn areas_under(plan: &Plan, siren: &Siren, heading: &Name) -> Result<Vec<ListedArea>, Text> {
    let Some(cell) = siren.kept_columns.get(heading) else {
        return Ok(Vec::new());
    };
    read_areas(plan, heading, cell)
        .map_err(|cause| text!("complete-bad-address", id = siren.id, heading, cell, cause))
}

fn read_areas(plan: &Plan, heading: &str, cell: &str) -> Result<Vec<ListedArea>, Text> {
    let addressing = plan.addressing();
    let mut areas = AddressColumn::headed(heading).read(plan, cell)?;
    for area in &mut areas {
        if area.programmes.is_empty() {
            area.programmes = addressing.new_area_programmes();
        }
        for &programme in &area.programmes {
            let sub = addressing.compose(programme, area.address.into());
            sub.map_err(|error| error.text())?;
        }
    }
    Ok(areas)
}
