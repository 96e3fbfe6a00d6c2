//! All that the window's map draws.

use std::collections::BTreeMap;

use alarmwart_core::coverage::{Cell, Gap, Hearing, label_point};
use alarmwart_core::plan::Boundary;
use alarmwart_core::readiness::ReadinessState;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use serde::Serialize;
use ts_rs::TS;

use super::{Estimate, GAPS_SHOWN, Scenario, estimate};
use crate::district::Repairs;
use crate::{OpenDistrict, Result};

/// The side of a census cell.
const CELL_M: f64 = 100.0;
/// A place from a list is drawn as large as if its people lived this densely.
const SQUARE_METRES_EACH: f64 = 200.0;

#[derive(Debug, Serialize, TS)]
pub struct MapContents {
    #[serde(flatten)]
    pub estimate: Estimate,
    /// Each boundary, with the longitude and latitude of its label.
    pub outlines: Vec<(Boundary, [f64; 2])>,
    pub readiness: BTreeMap<Name, ReadinessState>,
    /// How many more people a siren would reach if it were ready.
    pub would_reach: BTreeMap<Name, u64>,
    /// The reached first, so that they cover none of the others.
    pub layers: Vec<PeopleLayer>,
    pub gaps: Vec<Gap>,
}

/// The cells that have one hearing.
#[derive(Debug, Serialize, TS)]
pub struct PeopleLayer {
    pub hearing: Hearing,
    pub meaning: Text,
    pub people: u64,
    /// Longitude, latitude, side in metres, and people.
    pub squares: Vec<(f64, f64, f64, u32)>,
}

pub fn map(district: &OpenDistrict, scenario: Scenario) -> Result<MapContents> {
    let estimate = estimate(district, scenario, None)?;
    let checked = &estimate.checked;
    let repairs = Repairs::of(checked, district.population()?.as_ref());
    let (mut readiness, mut would_reach) = (BTreeMap::new(), BTreeMap::new());
    for (id, known) in checked.all_readiness() {
        readiness.insert(id.clone(), known.state);
        would_reach.extend(repairs.would_reach([id]).map(|gain| (id.clone(), gain)));
    }
    let boundaries = checked.plan.boundaries.iter();
    let outlines = boundaries.filter_map(|known| Some((known.clone(), label_point(known)?)));
    Ok(MapContents {
        outlines: outlines.collect(),
        readiness,
        would_reach,
        layers: estimate.layers(),
        gaps: estimate.coverage.largest_gaps(GAPS_SHOWN),
        estimate,
    })
}

impl Estimate {
    pub(super) fn layers(&self) -> Vec<PeopleLayer> {
        let mut layers = Vec::new();
        for hearing in Hearing::BEST_FIRST {
            let meaning = self.scenario.meaning(hearing);
            let Some(meaning) = meaning.filter(|_| self.has_population) else {
                continue;
            };
            let cells = self.coverage.cells.iter();
            let cells = cells.filter(|covered| covered.hearing == hearing);
            layers.push(PeopleLayer {
                hearing,
                meaning,
                people: self.coverage.people.with(hearing),
                squares: cells.map(|covered| self.square(covered.cell)).collect(),
            });
        }
        layers
    }

    fn square(&self, Cell { centre, people }: Cell) -> (f64, f64, f64, u32) {
        let side = if self.is_grid {
            CELL_M
        } else {
            (f64::from(people) * SQUARE_METRES_EACH).sqrt().max(CELL_M)
        };
        (centre.lon(), centre.lat(), side, people)
    }
}
