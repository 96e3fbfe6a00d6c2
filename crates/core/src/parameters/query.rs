//! Questions about a plan that need the parameters of its devices.

use super::PagerUpdate;
use crate::plan::{AreaLevel, DeviceCount, Plan, Siren};
use crate::text;
use crate::text::Text;
use crate::types::{Address, Note};

impl Plan {
    /// The devices that are in both plans and would have to be programmed anew for `other`.
    pub fn devices_changed_by(&self, other: &Self) -> DeviceCount {
        let mut count = DeviceCount::default();
        for old in self.sirens.iter() {
            if let Some(new) = other.sirens.get(&old.id)
                && !new.is_analogue()
                && (old.is_analogue() || self.siren_parameters(old) != other.siren_parameters(new))
            {
                count.sirens += 1;
            }
        }
        for old in self.pagers.iter() {
            let Some(new) = other.pagers.get(&old.id) else {
                continue;
            };
            let holds = self.pager_parameters(old);
            if PagerUpdate::between(Some(&holds), &other.pager_parameters(new)).is_some() {
                count.pagers += 1;
            }
        }
        count
    }

    /// The name of the loop or area that an address belongs to.
    pub fn name_of(&self, address: Address) -> Option<String> {
        if let Some(label) = self.loops.get(&address).and_then(|known| known.label()) {
            return Some(label.to_string());
        }
        let area = self.areas.iter().find(|area| {
            self.area_addresses(area)
                .any(|planned| planned.address == address)
        })?;
        Some(area.name.to_string())
    }

    /// The municipality that the siren names, or else the one of its areas.
    pub fn municipality_of(&self, siren: &Siren) -> Option<Note> {
        let named = |name: &Option<Note>| name.clone().filter(|name| !name.trim().is_empty());
        let whole = || {
            self.areas_of(siren)
                .find(|area| area.level == AreaLevel::Municipality)
        };
        named(&siren.municipality)
            .or_else(|| {
                self.areas_of(siren)
                    .find_map(|area| named(&area.municipality))
            })
            .or_else(|| whole().map(|area| area.name.clone().into()))
            .or_else(|| {
                self.district
                    .city
                    .then(|| self.district.name.clone().into())
            })
    }

    /// The fields that a siren still lacks before anything may be written to its controller.
    pub fn lacks_of(&self, siren: &Siren) -> Vec<Text> {
        let mut lacking = Vec::new();
        // No rule has judged its plan.
        if siren.is_analogue() {
            lacking.push(text!("proof-lacks-conversion"));
        }
        if siren.kind.is_none() {
            lacking.push(text!("proof-lacks-kind"));
        }
        if self.parameter_set_of(siren).is_none() {
            lacking.push(text!("proof-lacks-parameter-set"));
        }
        if self.planned_addresses(siren).is_empty() {
            lacking.push(text!("proof-lacks-address"));
        }
        lacking
    }
}
