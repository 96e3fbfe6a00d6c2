//! A local area for each siren: the one that its row lists, that of its place, or a new one.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;
use ts_rs::TS;

use super::areas::{DistrictWide, Reach};
use super::{Completer, Question};
use crate::plan::{Area, AreaLevel, ListedArea, Municipality, Plan, RecordKey, Siren, named};
use crate::planning::local_area::{areas_at, join_area, place_name};
use crate::text;
use crate::text::Text;
use crate::types::{Gssi, Name, Programme};

/// The address of an area for which no list had one. The dispatch centre has yet to learn it.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct MadeUpAddress {
    pub area: Name,
    pub gssi: Gssi,
    /// Without a programme's prefix.
    pub address: u16,
    /// The address as the scheme writes it.
    pub written: String,
}

/// Localities of one name in different municipalities are different places.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Place {
    municipality: Option<Name>,
    locality: Option<Name>,
}

impl Place {
    fn of(siren: &Siren) -> Option<Self> {
        let place = Self {
            municipality: named(&siren.municipality),
            locality: named(&siren.locality),
        };
        (place.municipality.is_some() || place.locality.is_some()).then_some(place)
    }

    /// Whether `area` was made for this place, although no siren may be in it yet.
    fn is_meant_by(&self, area: &Area) -> bool {
        let municipality = named(&area.municipality);
        match (area.level, &self.municipality, &self.locality) {
            (AreaLevel::Municipality, Some(name), None) => {
                municipality.as_ref().unwrap_or(&area.name) == name
            }
            (AreaLevel::Locality, Some(name), Some(locality)) => {
                area.name == place_name(name, locality.clone())
                    || (area.name == *locality && municipality == self.municipality)
            }
            (AreaLevel::Locality, None, Some(locality)) => area.name == *locality,
            _ => false,
        }
    }
}

impl Completer<'_> {
    pub(super) fn take_municipality_numbers(&mut self) -> Result<(), Text> {
        for (name, &number) in &self.answers.municipality_numbers {
            let Some(municipality) = self.plan.municipalities.get(name).cloned() else {
                let record = RecordKey::Municipality(name.clone());
                return Err(text!("plan-missing", record));
            };
            if number_of(&self.plan, name).is_some() {
                continue;
            }
            let Some(number) = assignable_number(&self.plan, number) else {
                return Err(text!(
                    "complete-number-invalid",
                    number = number.to_string()
                ));
            };
            if let Some(user) = municipality_numbered(&self.plan, number) {
                let number = format!("{number:02}");
                return Err(text!("complete-number-taken", number, user));
            }
            self.plan.put(Municipality {
                number: Some(number),
                ..municipality
            });
        }
        Ok(())
    }

    pub(super) fn sirens_without_local_area(&self) -> Vec<Name> {
        let (plan, wide) = (&self.plan, DistrictWide::of(&self.plan));
        let lacking = plan.sirens.iter().filter(|siren| {
            let mut areas = plan.areas_of(siren);
            // In a city the district level can be the local one too.
            let has_area =
                areas.any(|area| area.level != AreaLevel::District || plan.district.city);
            !has_area && siren.listed_areas.is_empty() && !wide.reaches(plan, siren, Reach::Local)
        });
        lacking.map(|siren| siren.id.clone()).collect()
    }

    pub(super) fn make_listed_areas(&mut self) -> Result<(), Text> {
        for waiting in self.sirens_where(|siren| !siren.listed_areas.is_empty()) {
            // Joining an area can change the area's other sirens, so each is fetched in its turn.
            let Some(mut siren) = self.plan.sirens.get(&waiting.id).cloned() else {
                continue;
            };
            for listed in std::mem::take(&mut siren.listed_areas) {
                let address = self.whole_address(&siren, listed.address)?;
                if let (Some(gssi), Some(address)) = (self.siren_group(), address) {
                    let listed = ListedArea { address, ..listed };
                    join_area(&mut self.plan, &mut siren, gssi, &listed);
                }
            }
            self.plan.put(siren);
        }
        Ok(())
    }

    /// A row may give its Warnbereich without the Gemeindenummer that goes in front of it.
    fn whole_address(&mut self, siren: &Siren, listed: u16) -> Result<Option<u16>, Text> {
        if listed == 0 || self.plan.addressing().municipality_number(listed) != Some(0) {
            return Ok(Some(listed));
        }
        match named(&siren.municipality) {
            Some(municipality) => Ok(self.address_in(&municipality, listed)),
            None => Err(text!("complete-area-without-municipality", id = siren.id)),
        }
    }

    /// None while the municipality's number is not known.
    fn address_in(&mut self, municipality: &Name, warning_area: u16) -> Option<u16> {
        let addressing = self.plan.addressing();
        let address = number_of(&self.plan, municipality)
            .and_then(|number| addressing.area_in_municipality(number, warning_area));
        if address.is_none() {
            self.ask(Question::municipality_number(municipality));
        }
        address
    }

    pub(super) fn join_local_areas(&mut self, sirens: &[Name]) -> Result<(), Text> {
        let district_chooses = self.plan.regulation().district_chooses_addresses;
        let mut areas = areas_by_place(&self.plan);
        let mut taken = numbers_in_use(&self.plan);
        let mut placeless = Vec::new();
        for id in sirens {
            let Some(mut siren) = self.plan.sirens.get(id).cloned() else {
                continue;
            };
            let place = Place::of(&siren);
            let Some(place) = place.filter(|at| district_chooses || at.municipality.is_some())
            else {
                placeless.push(id.clone());
                continue;
            };
            let known = match areas.get(&place) {
                Some(name) => self.plan.areas.get(name),
                None => self.plan.areas.iter().find(|area| place.is_meant_by(area)),
            };
            if let Some(area) = known.cloned() {
                self.join_neighbours(&mut siren, &area);
            } else {
                let address = match &place.municipality {
                    Some(municipality) if !district_chooses => self.address_in(municipality, 0),
                    _ => Some(take_free_address(&self.plan, &mut taken)?),
                };
                let (Some(gssi), Some(address)) = (self.siren_group(), address) else {
                    continue;
                };
                let is_new = areas_at(&self.plan, gssi, address).is_empty();
                self.join_as_usual(&mut siren, gssi, address);
                if let Some(area) = siren.areas.last() {
                    areas.insert(place, area.clone());
                    self.made_up.extend(is_new.then(|| MadeUpAddress {
                        area: area.clone(),
                        gssi,
                        address,
                        written: self.plan.addressing().write_area(address),
                    }));
                }
            }
            self.plan.put(siren);
        }
        if let Some(id) = placeless.first().filter(|_| !self.plan.district.city) {
            let count = placeless.len();
            self.notes.push(text!("complete-no-place", count, id));
        }
        Ok(())
    }

    /// A siren that is only for fire alarms shares its neighbours' address, but not their warning.
    fn join_neighbours(&mut self, siren: &mut Siren, area: &Area) {
        if self.plan.is_mowas_siren(siren) || !area.programmes.contains(&Programme::Warning) {
            siren.areas.push(area.name.clone());
        } else {
            self.join_as_usual(siren, area.gssi, area.address);
        }
    }

    fn join_as_usual(&mut self, siren: &mut Siren, gssi: Gssi, address: u16) {
        let listed = ListedArea {
            address,
            programmes: self.plan.addressing().new_area_programmes(),
        };
        join_area(&mut self.plan, siren, gssi, &listed);
    }
}

/// None if the scheme has no such Gemeindenummer, or keeps it for the whole district.
fn assignable_number(plan: &Plan, number: u64) -> Option<u8> {
    let number = u8::try_from(number).ok()?;
    let address = plan.addressing().area_in_municipality(number.into(), 0)?;
    plan.addressing().is_assignable(address).then_some(number)
}

fn municipality_numbered(plan: &Plan, number: u8) -> Option<&Name> {
    let mut names = plan.municipalities.keys();
    names.find(|name| number_of(plan, name) == Some(number.into()))
}

/// The number on the municipality's record, or else the one in the addresses of its areas.
fn number_of(plan: &Plan, municipality: &Name) -> Option<u16> {
    if let Some(number) = plan.municipalities.get(municipality)?.number {
        return Some(number.into());
    }
    let mut areas = plan.areas.iter();
    let area = areas.find(|area| {
        area.level != AreaLevel::District
            && named(&area.municipality).as_ref() == Some(municipality)
    })?;
    plan.addressing().municipality_number(area.address)
}

/// For each place, the smallest area of the first siren there that has a local one.
fn areas_by_place(plan: &Plan) -> BTreeMap<Place, Name> {
    let mut areas = BTreeMap::new();
    for siren in plan.sirens.iter() {
        let smallest = plan
            .areas_of(siren)
            .filter(|area| area.level != AreaLevel::District)
            .min_by_key(|area| area.level != AreaLevel::Locality);
        if let (Some(place), Some(area)) = (Place::of(siren), smallest) {
            areas.entry(place).or_insert_with(|| area.name.clone());
        }
    }
    areas
}

/// On any group, and with or without a programme's prefix: a pager's loop 8818 and a siren's
/// 18818 belong to one unit, so either takes the number.
fn numbers_in_use(plan: &Plan) -> BTreeSet<u16> {
    let mut numbers: BTreeSet<u16> = plan.areas.iter().map(|area| area.address).collect();
    let extras = plan.sirens.iter().flat_map(|siren| &siren.extra_addresses);
    let of_sirens = extras.map(|extra| extra.sub);
    for sub in of_sirens.chain(plan.loops.keys().map(|address| address.sub)) {
        let parts = plan.addressing().split(sub);
        numbers.insert(parts.map_or(sub.get(), |(_, area)| area));
    }
    numbers
}

fn take_free_address(plan: &Plan, taken: &mut BTreeSet<u16>) -> Result<u16, Text> {
    let addressing = plan.addressing();
    let mut addresses = addressing.area_range().into_iter().flatten();
    let free = addresses
        .find(|&address| addressing.is_assignable(address) && !taken.contains(&address))
        .ok_or_else(|| text!("complete-no-free-address"))?;
    taken.insert(free);
    Ok(free)
}
