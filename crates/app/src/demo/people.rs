//! The demo district's invented inhabitants: a village around its sirens, and one hamlet that
//! hears none.

use std::collections::BTreeMap;

use alarmwart_core::coverage::{self, Cell, Cells, Ground, Population, rounded};
use alarmwart_core::plan::Plan;
use alarmwart_core::text;
use alarmwart_core::types::Position;

use super::places::{Map, scatter};
use crate::Result;

/// With more sirens than these, the villages only grow together.
const MOST_SIRENS: usize = 1000;
const WIDEST_VILLAGE_M: f64 = 750.0;
const HAMLET_M: f64 = 260.0;
/// The people in a cell in the middle of a village.
const DENSEST: f64 = 55.0;

/// Squares of 100 m, by column and row.
struct Grid {
    ground: Ground,
    cells: BTreeMap<[i64; 2], Cell>,
}

/// Returns `None` for a demo without sirens.
pub(super) fn invent(plan: &Plan, map: &Map) -> Result<Option<Population>> {
    if plan.sirens.is_empty() {
        return Ok(None);
    }
    let hamlet = map.hamlet()?;
    let mut grid = Grid {
        ground: Ground::around(hamlet),
        cells: BTreeMap::new(),
    };
    let needed_level = coverage::needed_level_db(&plan.district);
    for (seed, siren) in (0..).zip(plan.sirens.iter().take(MOST_SIRENS)) {
        if let Some((centre, range_m)) = siren.position.zip(coverage::range_of(siren, needed_level))
        {
            grid.settle(centre, range_m.min(WIDEST_VILLAGE_M), seed)?;
        }
    }
    grid.settle(hamlet, HAMLET_M, 1)?;
    let cells = Cells::new(grid.cells.into_values().collect());
    Ok(Some(Population {
        cells: Cells::new(cells.within(plan.boundaries.iter())),
        is_grid: true,
        credit: text!("credit-demo"),
    }))
}

impl Grid {
    /// Fills a patch that thins out towards its edge, and reaches furthest along three roads.
    fn settle(&mut self, centre: Position, radius_m: f64, mut seed: u32) -> Result<()> {
        let roads = scatter(seed) * std::f64::consts::TAU;
        let around = Ground::around(centre);
        let metres = self.ground.metres(centre.lon_lat());
        let [column, row] = metres.map(|metres| rounded(metres / 100.0));
        let reach = rounded(radius_m / 100.0);
        seed *= 1000;
        for across in column - reach..=column + reach {
            for up in row - reach..=row + reach {
                seed += 1;
                let [lon, lat] = self
                    .ground
                    .degrees([across, up].map(|at| at as f64 * 100.0));
                let [east, north] = around.metres([lon, lat]);
                let edge = radius_m * (0.8 + 0.18 * (3.0 * north.atan2(east) + roads).sin());
                let nearness = 1.0 - east.hypot(north) / edge;
                let people = rounded(DENSEST * nearness * (0.3 + scatter(seed)));
                if let Ok(people @ 3..) = u32::try_from(people) {
                    let centre = Position::new(lat, lon)?;
                    let cell = Cell { centre, people };
                    self.cells.entry([across, up]).or_insert(cell);
                }
            }
        }
        Ok(())
    }
}
