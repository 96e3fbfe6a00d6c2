//! Where people live, and which of them lie within a range or a boundary.

use super::Ground;
use crate::plan::Boundary;
use crate::text::Text;
use crate::types::Position;

/// A square of the census's grid, or a place from a list.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Cell {
    pub centre: Position,
    pub people: u32,
}

/// Cells from south to north. The order is their only index: all that lie between two latitudes
/// are found by binary search.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Cells(Vec<Cell>);

/// A district's inhabitants, as they were last imported.
#[derive(Debug, Clone, PartialEq)]
pub struct Population {
    pub cells: Cells,
    /// The cells are squares of 100 m, and not places of any size.
    pub is_grid: bool,
    /// Names the source wherever the figures are shown.
    pub credit: Text,
}

impl Cells {
    pub fn new(mut cells: Vec<Cell>) -> Self {
        cells.sort_by(|a, b| a.centre.lat().total_cmp(&b.centre.lat()));
        Self(cells)
    }

    pub fn all(&self) -> &[Cell] {
        &self.0
    }

    pub fn people(&self) -> u64 {
        self.0.iter().map(|cell| u64::from(cell.people)).sum()
    }

    /// Returns the cells whose centre lies within one of the boundaries.
    pub fn within<'a>(self, boundaries: impl IntoIterator<Item = &'a Boundary>) -> Vec<Cell> {
        let homes = self.homes(boundaries);
        let cells = self.0.into_iter().zip(homes);
        cells
            .filter_map(|(cell, home)| home.and(Some(cell)))
            .collect()
    }

    /// Returns for each cell the index of the boundary that it lies in.
    ///
    /// Where boundaries overlap the smallest wins, so that an outline of the whole district takes
    /// no cell from a municipality.
    pub(super) fn homes<'a>(
        &self,
        boundaries: impl IntoIterator<Item = &'a Boundary>,
    ) -> Vec<Option<usize>> {
        let mut sized = Vec::new();
        for (index, boundary) in boundaries.into_iter().enumerate() {
            if let Some(extent) = Extent::of(boundary.points()) {
                sized.push((extent, index, boundary));
            }
        }
        sized.sort_by(|(a, ..), (b, ..)| b.area().total_cmp(&a.area()));
        let mut homes = vec![None; self.0.len()];
        for (_, index, boundary) in sized {
            for polygon in &boundary.polygons {
                for cell in self.in_polygon(polygon) {
                    homes[cell] = Some(index);
                }
            }
        }
        homes
    }

    /// Returns the indexes of the cells within `range_m` of a position.
    pub(super) fn in_range(&self, position: Position, range_m: f64) -> Vec<usize> {
        let ground = Ground::around(position);
        let [south, north] = [-range_m, range_m].map(|metres| ground.degrees([0.0, metres])[1]);
        // Twice as wide as needed, so that only the distance decides.
        let half_width = ground.degrees([2.0 * range_m, 0.0])[0] - position.lon();
        let first = self.first_from(south);
        let band = self.0[first..].iter();
        let mut found = Vec::new();
        for (index, cell) in (first..).zip(band.take_while(|cell| cell.centre.lat() <= north)) {
            let is_near = (cell.centre.lon() - position.lon()).abs() <= half_width;
            if is_near && ground.distance_m(cell.centre) <= range_m {
                found.push(index);
            }
        }
        found
    }

    /// A cell is inside if an odd number of edges pass to the east of it.
    fn in_polygon(&self, rings: &[Vec<[f64; 2]>]) -> Vec<usize> {
        let Some(extent) = Extent::of(rings.iter().flatten().copied()) else {
            return Vec::new();
        };
        let band = self.first_from(extent.south)..self.first_from(extent.north);
        let mut near = Vec::new();
        for index in band {
            let centre = self.0[index].centre;
            if (extent.west..=extent.east).contains(&centre.lon()) {
                near.push((index, centre, false));
            }
        }
        for (low, high) in edges(rings) {
            let first = near.partition_point(|(_, centre, _)| centre.lat() < low[1]);
            let beside = near[first..].iter_mut();
            for (_, centre, is_inside) in beside.take_while(|(_, at, _)| at.lat() < high[1]) {
                *is_inside ^= centre.lon() < crossing(low, high, centre.lat());
            }
        }
        near.retain(|&(.., is_inside)| is_inside);
        near.into_iter().map(|(index, ..)| index).collect()
    }

    fn first_from(&self, lat: f64) -> usize {
        self.0.partition_point(|cell| cell.centre.lat() < lat)
    }
}

/// The box around some points, in the points' own units.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Extent {
    pub west: f64,
    pub south: f64,
    pub east: f64,
    pub north: f64,
}

impl Extent {
    /// Returns `None` if there are no points.
    pub fn of(points: impl IntoIterator<Item = [f64; 2]>) -> Option<Self> {
        let boxes = points.into_iter().map(|[across, up]| Self {
            west: across,
            south: up,
            east: across,
            north: up,
        });
        boxes.reduce(|a, b| Self {
            west: a.west.min(b.west),
            south: a.south.min(b.south),
            east: a.east.max(b.east),
            north: a.north.max(b.north),
        })
    }

    pub fn centre(&self) -> [f64; 2] {
        [
            self.west.midpoint(self.east),
            self.south.midpoint(self.north),
        ]
    }

    pub fn contains(&self, [across, up]: [f64; 2]) -> bool {
        (self.west..=self.east).contains(&across) && (self.south..=self.north).contains(&up)
    }

    pub fn area(&self) -> f64 {
        (self.east - self.west) * (self.north - self.south)
    }
}

/// Returns where a municipality's name belongs: in the widest stretch across the middle of its
/// largest part. The centre of its box may lie in a neighbour.
pub fn label_point(boundary: &Boundary) -> Option<[f64; 2]> {
    let parts = boundary.polygons.iter();
    let parts = parts.filter_map(|rings| Some((Extent::of(rings.first()?.clone())?, rings)));
    let (extent, rings) = parts.max_by(|(a, _), (b, _)| a.area().total_cmp(&b.area()))?;
    let [_, lat] = extent.centre();
    let across = edges(rings).filter(|(low, high)| (low[1]..high[1]).contains(&lat));
    let mut crossings: Vec<f64> = across.map(|(low, high)| crossing(low, high, lat)).collect();
    crossings.sort_by(f64::total_cmp);
    let (stretches, _) = crossings.as_chunks::<2>();
    let widest = stretches
        .iter()
        .max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0])));
    Some(widest.map_or(extent.centre(), |[west, east]| [west.midpoint(*east), lat]))
}

/// Each edge with its southern end first, so that neighbours work out a shared one alike.
fn edges(rings: &[Vec<[f64; 2]>]) -> impl Iterator<Item = ([f64; 2], [f64; 2])> {
    let ends = rings
        .iter()
        .flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)));
    ends.map(|(&from, &to)| {
        if from[1] < to[1] {
            (from, to)
        } else {
            (to, from)
        }
    })
}

/// The longitude at which an edge crosses a latitude.
fn crossing(low: [f64; 2], high: [f64; 2], lat: f64) -> f64 {
    low[0] + (high[0] - low[0]) * (lat - low[1]) / (high[1] - low[1])
}
