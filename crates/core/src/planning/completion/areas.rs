//! The group, the district-level area, and the warning on local areas.

use std::collections::BTreeSet;

use super::{Completer, Question};
use crate::plan::{Area, AreaLevel, Group, ListedArea, Plan, Siren};
use crate::planning::local_area::{WARNING_AND_ALL_CLEAR, areas_at, free_area_name, join_area};
use crate::text;
use crate::text::{Explain, Text};
use crate::types::{Address, Gssi, Name, Programme};

impl Completer<'_> {
    /// The order matters: addresses from the list and from answers go before free ones.
    pub(super) fn complete_areas(&mut self) -> Result<(), Text> {
        if !self.plan.addressing().has_scheme() {
            let silent = self.sirens_where(|siren| siren.extra_addresses.is_empty());
            if !silent.is_empty() {
                let count = silent.len();
                self.notes.push(text!("complete-no-scheme", count));
            }
            return Ok(());
        }
        self.take_municipality_numbers()?;
        self.take_kept_addresses()?;
        let without_local_area = self.sirens_without_local_area();
        self.make_listed_areas()?;
        self.join_district_area()?;
        self.join_local_areas(&without_local_area)?;
        self.warn_locally();
        Ok(())
    }

    /// The group for a new area. It is made if the answer names one that the plan lacks.
    pub(super) fn siren_group(&mut self) -> Option<Gssi> {
        let Some(gssi) = self.answers.gssi.or_else(|| evident_group(&self.plan)) else {
            self.ask(Question::gssi());
            return None;
        };
        if !self.plan.groups.contains(&gssi) {
            self.plan.put(Group {
                gssi,
                name: group_name(&self.plan).unwrap_or_else(|| Name::of_group(gssi)),
                usage: self.plan.regulation().siren_group_use,
            });
        }
        Some(gssi)
    }

    fn join_district_area(&mut self) -> Result<(), Text> {
        let wide = DistrictWide::of(&self.plan);
        let is_for_all = self.plan.regulation().every_siren_in_district_area;
        let lacking = self.sirens_where(|siren| {
            if self.plan.is_mowas_siren(siren) {
                !wide.warns(&self.plan, siren, Reach::District)
            } else {
                is_for_all && !wide.reaches(&self.plan, siren, Reach::District)
            }
        });
        if lacking.is_empty() {
            return Ok(());
        }
        let Some(area) = self.district_area()? else {
            return Ok(());
        };
        for mut siren in lacking {
            if !siren.areas.contains(&area.name) {
                siren.areas.push(area.name.clone());
            }
            if self.plan.is_mowas_siren(&siren) {
                add_warning(&mut self.plan, &mut siren, &area);
            }
            self.plan.put(siren);
        }
        Ok(())
    }

    /// The one that the plan has, or else a new one. None while a question about it is open.
    fn district_area(&mut self) -> Result<Option<Area>, Text> {
        let areas = self.plan.areas.iter();
        let known = areas
            .filter(|area| area.level == AreaLevel::District)
            .min_by_key(|area| !area.programmes.contains(&Programme::Warning));
        if let Some(known) = known {
            return Ok(Some(known.clone()));
        }
        let (Some(gssi), Some(address)) = (self.siren_group(), self.district_address()?) else {
            return Ok(None);
        };
        if let Some(user) = areas_at(&self.plan, gssi, address).first() {
            let (address, user) = (self.plan.addressing().write_area(address), &user.name);
            return Err(text!("complete-district-loop-taken", address, user));
        }
        let programmes = if self.plan.regulation().every_siren_in_district_area {
            self.plan.addressing().new_area_programmes()
        } else {
            WARNING_AND_ALL_CLEAR.to_vec()
        };
        let name = self.plan.district.name.clone();
        let area = Area {
            name: free_area_name(&self.plan, name, address),
            level: AreaLevel::District,
            gssi,
            address,
            programmes,
            municipality: None,
            special_signal: None,
        };
        self.plan.put(area.clone());
        Ok(Some(area))
    }

    fn district_address(&mut self) -> Result<Option<u16>, Text> {
        let addressing = self.plan.addressing();
        if let Some(fixed) = addressing.district_address() {
            return Ok(Some(fixed));
        }
        let Some(address) = self.answers.district_loop else {
            self.ask(Question::district_loop(self.plan.regulation().area_naming));
            return Ok(None);
        };
        addressing
            .compose(Programme::Warning, address)
            .map_err(|error| error.text())?;
        // The scheme took it, so it fits.
        let address = u16::try_from(address).unwrap_or_default();
        if !addressing.is_assignable(address) {
            let address = addressing.write_area(address);
            return Err(text!("complete-district-loop-reserved", address));
        }
        Ok(Some(address))
    }

    /// Gives each MoWaS siren the warning and the all-clear on one of its local areas.
    fn warn_locally(&mut self) {
        let wide = DistrictWide::of(&self.plan);
        for Siren { id, .. } in self.sirens_where(|siren| self.plan.is_mowas_siren(siren)) {
            // Joining an area can change the area's other sirens, so each is fetched in its turn.
            let Some(mut siren) = self.plan.sirens.get(&id).cloned() else {
                continue;
            };
            if wide.warns(&self.plan, &siren, Reach::Local) {
                continue;
            }
            // Best is one that warns already, then the smallest.
            let local = self
                .plan
                .areas_of(&siren)
                .filter(|area| area.level != AreaLevel::District)
                .min_by_key(|area| {
                    let warns = area.programmes.contains(&Programme::Warning);
                    (!warns, area.level != AreaLevel::Locality)
                });
            if let Some(area) = local.cloned() {
                add_warning(&mut self.plan, &mut siren, &area);
                self.plan.put(siren);
            }
        }
    }
}

fn add_warning(plan: &mut Plan, siren: &mut Siren, area: &Area) {
    let warning = ListedArea {
        address: area.address,
        programmes: WARNING_AND_ALL_CLEAR.to_vec(),
    };
    join_area(plan, siren, area.gssi, &warning);
}

/// The one group that the areas use, or else the one that the state's sirens belong on.
fn evident_group(plan: &Plan) -> Option<Gssi> {
    let mut groups: BTreeSet<Gssi> = plan.areas.iter().map(|area| area.gssi).collect();
    if groups.len() != 1 {
        let usage = plan.regulation().siren_group_use;
        let fitting = plan.groups.iter().filter(|group| group.usage == usage);
        groups = fitting.map(|group| group.gssi).collect();
    }
    groups.first().copied().filter(|_| groups.len() == 1)
}

/// The name that the state prescribes, if it does and the district's plate code is known.
fn group_name(plan: &Plan) -> Option<Name> {
    let suffix = plan.regulation().siren_group_suffix?;
    let plate = plan.district.plate.as_ref()?.to_name()?;
    format!("{plate}{suffix}").parse().ok()
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reach {
    District,
    Local,
}

/// The addresses that reach the whole district. Going by addresses rather than by areas also
/// counts what a siren holds as extra addresses, as one does that was read from its controller.
pub(super) struct DistrictWide(BTreeSet<Address>);

impl DistrictWide {
    pub fn of(plan: &Plan) -> Self {
        let areas = plan.areas.iter();
        let addresses = areas
            .filter(|area| area.level == AreaLevel::District)
            .flat_map(|area| plan.area_addresses(area));
        Self(addresses.map(|planned| planned.address).collect())
    }

    /// Whether the siren holds any address of this reach.
    pub fn reaches(&self, plan: &Plan, siren: &Siren, reach: Reach) -> bool {
        !self.programmes(plan, siren, reach).is_empty()
    }

    fn warns(&self, plan: &Plan, siren: &Siren, reach: Reach) -> bool {
        let held = self.programmes(plan, siren, reach);
        WARNING_AND_ALL_CLEAR
            .iter()
            .all(|programme| held.contains(programme))
    }

    fn programmes(&self, plan: &Plan, siren: &Siren, reach: Reach) -> Vec<Programme> {
        let addresses = plan.planned_addresses(siren).into_iter();
        addresses
            .filter(|held| self.reach_of(plan, held.address) == reach)
            .map(|held| held.programme)
            .collect()
    }

    fn reach_of(&self, plan: &Plan, address: Address) -> Reach {
        let addressing = plan.addressing();
        let is_fixed = addressing
            .split(address.sub)
            .is_ok_and(|(_, area)| addressing.district_address() == Some(area));
        if is_fixed || self.0.contains(&address) {
            Reach::District
        } else {
            Reach::Local
        }
    }
}
