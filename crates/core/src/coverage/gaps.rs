//! Joins neighbouring cells that nobody warns into places that can be named.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;
use serde::Serialize;
use ts_rs::TS;

use super::{Cell, Coverage, Ground, Hearing, SirenCoverage};
use crate::text;
use crate::text::Text;
use crate::types::{Name, Position};

/// Cells belong to one gap if the squares of this size that they lie in touch.
const SQUARE_M: f64 = 200.0;
/// A siren whose range is unknown might be heard this far.
const POSSIBLE_RANGE_M: f64 = 1500.0;
/// A number of this many digits in a site's name may be an ISSI.
const FEWEST_DIGITS_OF_ISSI: usize = 5;

crate::coded_enum! {
    /// Clockwise from the north.
    enum Bearing as "bearing" {
        North = "n",
        NorthEast = "ne",
        East = "e",
        SouthEast = "se",
        South = "s",
        SouthWest = "sw",
        West = "w",
        NorthWest = "nw",
    }
}

/// A settlement, or a part of one, that lies outside the range of every siren that could sound.
#[derive(Debug, Clone, Serialize, TS)]
#[ts(rename = "CoverageGap")]
pub struct Gap {
    pub municipality: Option<Name>,
    pub people: u64,
    /// Of the cell nearest to the middle of its people.
    pub position: Position,
    /// Where it lies from the nearest siren. It is public, so it has nothing that may be an ISSI.
    pub whereabouts: Option<Text>,
}

/// A square's municipality, column and row.
type Square = (Option<usize>, i64, i64);

impl Coverage {
    /// Returns the `limit` gaps with the most people, the largest first.
    pub fn largest_gaps(&self, limit: usize) -> Vec<Gap> {
        let mut squares = self.unreached_by_square();
        let mut starts: Vec<Square> = squares.keys().copied().collect();
        starts.sort_unstable();
        let mut groups = Vec::new();
        for start in starts {
            let cells = take_connected(&mut squares, start);
            let people: u64 = cells.iter().map(|cell| u64::from(cell.people)).sum();
            groups.push((people, start.0, cells));
        }
        groups.sort_by_key(|&(people, ..)| Reverse(people));
        let mut gaps = Vec::new();
        for (people, home, cells) in groups.into_iter().take(limit) {
            if let Some(position) = middle(&cells, people) {
                gaps.push(Gap {
                    municipality: home.and_then(|home| self.municipalities[home].name.clone()),
                    people,
                    position,
                    whereabouts: whereabouts(position, &self.sirens),
                });
            }
        }
        gaps
    }

    fn unreached_by_square(&self) -> FxHashMap<Square, Vec<Cell>> {
        let mut squares = FxHashMap::<Square, Vec<Cell>>::default();
        let Some(first) = self.cells.first() else {
            return squares;
        };
        let ground = Ground::around(first.cell.centre);
        for covered in &self.cells {
            if covered.hearing == Hearing::None {
                let metres = ground.metres(covered.cell.centre.lon_lat());
                let [column, row] = metres.map(|metres| rounded(metres / SQUARE_M));
                let square = squares.entry((covered.home, column, row)).or_default();
                square.push(covered.cell);
            }
        }
        squares
    }
}

/// Removes a square and all that are connected to it, and returns their cells.
fn take_connected(squares: &mut FxHashMap<Square, Vec<Cell>>, start: Square) -> Vec<Cell> {
    let mut cells = Vec::new();
    let mut open = vec![start];
    while let Some(square @ (home, column, row)) = open.pop() {
        let Some(found) = squares.remove(&square) else {
            continue;
        };
        cells.extend(found);
        for across in column - 1..=column + 1 {
            open.extend((row - 1..=row + 1).map(|up| (home, across, up)));
        }
    }
    cells
}

/// A gap may be a ring around a siren, whose centre is no part of it. So this picks a cell.
fn middle(cells: &[Cell], people: u64) -> Option<Position> {
    let (mut lat, mut lon) = (0.0, 0.0);
    for cell in cells {
        let share = f64::from(cell.people) / people as f64;
        lat += cell.centre.lat() * share;
        lon += cell.centre.lon() * share;
    }
    let ground = Ground::around(Position::new(lat, lon).ok()?);
    let centres = cells.iter().map(|cell| cell.centre);
    centres.min_by_key(|&centre| rounded(ground.distance_m(centre)))
}

/// Also says if the gap may only be a missing figure.
fn whereabouts(gap: Position, sirens: &[SirenCoverage]) -> Option<Text> {
    let ground = Ground::around(gap);
    let may_be_reached = sirens.iter().any(|siren| {
        let is_near = |at| ground.distance_m(at) <= POSSIBLE_RANGE_M;
        siren.hearing != Hearing::None
            && siren.range_m.is_none()
            && siren.position.is_some_and(is_near)
    });
    match (from_nearest_site(gap, sirens), may_be_reached) {
        (Some(whereabouts), true) => Some(text!("gap-range-unknown", whereabouts)),
        (None, true) => Some(text!("gap-unnamed-range-unknown")),
        (whereabouts, false) => whereabouts,
    }
}

fn may_hold_issi(site: &str) -> bool {
    let site = site.replace(['.', ' '], "");
    let mut numbers = site.split(|letter: char| !letter.is_ascii_digit());
    numbers.any(|digits| digits.len() >= FEWEST_DIGITS_OF_ISSI)
}

fn from_nearest_site(gap: Position, sirens: &[SirenCoverage]) -> Option<Text> {
    let ground = Ground::around(gap);
    let named = sirens.iter();
    let named = named.filter_map(|siren| siren.name.as_ref().zip(siren.position));
    let named = named.filter(|(site, _)| !may_hold_issi(site));
    let (site, position) = named.min_by_key(|&(_, at)| rounded(ground.distance_m(at)))?;
    let metres = rounded(ground.distance_m(position) / 100.0) * 100;
    if metres == 0 {
        return Some(text!("gap-at-siren", site));
    }
    let [east, north] = Ground::around(position).metres(gap.lon_lat());
    let eighths = rounded(east.atan2(north).to_degrees() / 45.0).rem_euclid(8);
    let bearing = Bearing::ALL.get(usize::try_from(eighths).ok()?)?;
    Some(text!("gap-from-siren", metres, bearing, site))
}

#[expect(
    clippy::cast_possible_truncation,
    reason = "no distance on earth is too large"
)]
pub fn rounded(number: f64) -> i64 {
    number.round() as i64
}
