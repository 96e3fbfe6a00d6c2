//! Who can hear a siren. `docs/coverage.md` describes the method for users.
//!
//! It is an estimate for flat ground and for people outdoors: a cell is reached if its centre lies
//! within the range of a siren that counts. The caller says which sirens those are, so the same
//! estimate serves the plan, today's readiness, a rehearsal and a real alarm.

mod gaps;
mod ground;
mod population;
mod range;

use std::collections::BTreeSet;

pub use gaps::{Gap, rounded};
pub use ground::Ground;
pub use population::{Cell, Cells, Extent, Population, label_point};
pub use range::{TypicalSiren, USUAL_NEEDED_LEVEL_DB, needed_level_db, range_for_level, range_of};
use serde::Serialize;
use ts_rs::TS;

use crate::plan::{Plan, Siren, SirenStatus};
use crate::types::{Name, Note, Position, Programme};

/// Whether a siren is heard, or whether a cell hears any. For a cell, the best of its sirens counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, TS)]
#[serde(rename_all = "lowercase")]
pub enum Hearing {
    None,
    /// It could be, but that cannot be relied on.
    Doubtful,
    Sure,
}

impl Hearing {
    pub const BEST_FIRST: [Self; 3] = [Self::Sure, Self::Doubtful, Self::None];
}

crate::coded_enum! {
    /// Which sirens count.
    #[derive(Default)]
    #[ts(rename = "CoverageBasis")]
    pub enum Basis as "coverage-basis" {
        /// Every siren that is not out of service, planned and analogue ones included.
        #[default]
        All = "all",
        /// Those that are ready and hold an address for the warning.
        Ready = "ready",
    }
}

impl Basis {
    /// A siren that counts only on the basis `All` is doubtful on the other.
    pub fn hearing(self, plan: &Plan, siren: &Siren, is_ready: impl FnOnce() -> bool) -> Hearing {
        if siren.status == SirenStatus::OutOfService {
            Hearing::None
        } else if self == Self::All || (is_ready() && warns(plan, siren)) {
            Hearing::Sure
        } else {
            Hearing::Doubtful
        }
    }
}

/// Returns whether a siren would count on the basis [`Basis::Ready`] once it is ready. One that is
/// planned for fire alarms only would not.
pub fn is_meant_to_warn(plan: &Plan, siren: &Siren) -> bool {
    siren.mowas || warns(plan, siren) || plan.planned_addresses(siren).is_empty()
}

fn warns(plan: &Plan, siren: &Siren) -> bool {
    let mut addresses = plan.planned_addresses(siren).into_iter();
    addresses.any(|planned| planned.programme == Programme::Warning)
}

/// How many people live somewhere, and how many of them are reached.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, TS)]
pub struct Headcount {
    pub population: u64,
    pub reached: u64,
    /// Not reached, but within the range of a doubtful siren.
    pub doubtful: u64,
}

impl Headcount {
    fn add(&mut self, people: u32, hearing: Hearing) {
        self.population += u64::from(people);
        match hearing {
            Hearing::Sure => self.reached += u64::from(people),
            Hearing::Doubtful => self.doubtful += u64::from(people),
            Hearing::None => {}
        }
    }

    /// The share that is reached, rounded down so that 100 means everybody.
    pub fn percent(&self) -> Option<u64> {
        (self.reached * 100).checked_div(self.population)
    }

    /// Returns how many have this hearing.
    pub fn with(&self, hearing: Hearing) -> u64 {
        match hearing {
            Hearing::Sure => self.reached,
            Hearing::Doubtful => self.doubtful,
            Hearing::None => self.population - self.reached - self.doubtful,
        }
    }
}

#[derive(Debug, Clone, Serialize, TS)]
pub struct MunicipalityCoverage {
    /// None for the people who live within no boundary.
    pub name: Option<Name>,
    #[serde(flatten)]
    pub people: Headcount,
}

#[derive(Debug, Clone, Serialize, TS)]
pub struct SirenCoverage {
    pub id: Name,
    pub name: Option<Note>,
    pub position: Option<Position>,
    /// None if it has neither a range nor a level.
    pub range_m: Option<f64>,
    pub hearing: Hearing,
    /// The people within its range.
    pub in_range: u64,
    /// Those of them whom no other siren that counts reaches. For a siren that does not count,
    /// that is how many more it would reach if it did.
    pub only_reached: u64,
    /// The indexes of their cells.
    #[serde(skip)]
    only_cells: Vec<usize>,
}

impl SirenCoverage {
    /// Returns the centre and the radius of what it reaches, if both are known.
    pub fn circle(&self) -> Option<(Position, f64)> {
        self.position.zip(self.range_m)
    }
}

#[derive(Debug, Clone, Copy)]
pub struct CoveredCell {
    pub cell: Cell,
    pub hearing: Hearing,
    /// An index into [`Coverage::municipalities`].
    pub home: Option<usize>,
}

#[derive(Debug, Clone, Serialize, TS)]
pub struct Coverage {
    #[serde(flatten)]
    pub people: Headcount,
    pub needed_level_db: f64,
    /// One for each boundary, and a last one without a name if people live within none.
    pub municipalities: Vec<MunicipalityCoverage>,
    /// One for each siren of the plan, whether it counts or not.
    pub sirens: Vec<SirenCoverage>,
    #[serde(skip)]
    pub cells: Vec<CoveredCell>,
}

impl Coverage {
    /// Works out who is reached if each siren is heard as `hearing_of` says.
    pub fn estimate(
        plan: &Plan,
        cells: &Cells,
        needed_level_db: f64,
        hearing_of: impl Fn(&Siren) -> Hearing,
    ) -> Self {
        let homes = cells.homes(plan.boundaries.iter());
        let hearing = Hearing::None;
        let covered = cells.all().iter().zip(homes);
        let covered = covered.map(|(&cell, home)| CoveredCell {
            cell,
            hearing,
            home,
        });
        let mut coverage = Self {
            people: Headcount::default(),
            needed_level_db,
            municipalities: Vec::new(),
            sirens: Vec::new(),
            cells: covered.collect(),
        };
        coverage.sound_sirens(plan, cells, hearing_of);
        coverage.count_people(plan);
        coverage
    }

    /// Returns how many more people these sirens would reach together, if they counted. That is
    /// less than the sum of each one's gain where their ranges overlap.
    pub fn gain_of<'a>(&self, sirens: impl IntoIterator<Item = &'a SirenCoverage>) -> u64 {
        let cells = sirens.into_iter().flat_map(|siren| &siren.only_cells);
        self.people_in(cells.collect::<BTreeSet<_>>())
    }

    /// Returns the sirens that could sound, but have no range or no position.
    pub fn without_range(&self) -> Vec<Name> {
        let sirens = self.sirens.iter();
        sirens
            .filter(|siren| siren.hearing != Hearing::None && siren.circle().is_none())
            .map(|siren| siren.id.clone())
            .collect()
    }

    fn sound_sirens(&mut self, plan: &Plan, cells: &Cells, hearing_of: impl Fn(&Siren) -> Hearing) {
        let mut sure_sirens = vec![0_u32; self.cells.len()];
        let mut ranges = Vec::new();
        for siren in plan.sirens.iter() {
            let hearing = hearing_of(siren);
            let range_m = range_of(siren, self.needed_level_db);
            let in_range = match siren.position.zip(range_m) {
                Some((position, range_m)) => cells.in_range(position, range_m),
                None => Vec::new(),
            };
            for &index in &in_range {
                self.cells[index].hearing = self.cells[index].hearing.max(hearing);
                sure_sirens[index] += u32::from(hearing == Hearing::Sure);
            }
            ranges.push((siren, hearing, range_m, in_range));
        }
        for (siren, hearing, range_m, mut indexes) in ranges {
            let in_range = self.people_in(&indexes);
            let itself = u32::from(hearing == Hearing::Sure);
            indexes.retain(|&index| sure_sirens[index] == itself);
            self.sirens.push(SirenCoverage {
                id: siren.id.clone(),
                name: siren.name.clone(),
                position: siren.position,
                range_m,
                hearing,
                in_range,
                only_reached: self.people_in(&indexes),
                only_cells: indexes,
            });
        }
    }

    fn count_people(&mut self, plan: &Plan) {
        let mut by_boundary = vec![Headcount::default(); plan.boundaries.len()];
        let mut outside = Headcount::default();
        for covered in &self.cells {
            let home = covered.home.map_or(&mut outside, |at| &mut by_boundary[at]);
            home.add(covered.cell.people, covered.hearing);
            self.people.add(covered.cell.people, covered.hearing);
        }
        for (name, people) in plan.boundaries.keys().zip(by_boundary) {
            let name = Some(name.clone());
            self.municipalities
                .push(MunicipalityCoverage { name, people });
        }
        if outside.population > 0 {
            let (name, people) = (None, outside);
            self.municipalities
                .push(MunicipalityCoverage { name, people });
        }
    }

    fn people_in<'a>(&self, indexes: impl IntoIterator<Item = &'a usize>) -> u64 {
        let cells = indexes.into_iter().map(|&index| self.cells[index].cell);
        cells.map(|cell| u64::from(cell.people)).sum()
    }
}
