//! Invented municipalities on a grid, and their localities.

use std::f64::consts::TAU;

use alarmwart_core::scheme::State;
use alarmwart_core::types::{Position, ValueError};

const STEMS: [&str; 10] = [
    "Muster",
    "Beispiel",
    "Probe",
    "Übungs",
    "Modell",
    "Demo",
    "Vorlagen",
    "Entwurfs",
    "Fantasie",
    "Schablonen",
];
const ENDINGS: [&str; 9] = [
    "dorf", "hausen", "bach", "feld", "berg", "heim", "stadt", "tal", "wald",
];
const QUARTERS: [&str; 4] = ["Mitte", "Nord", "Ost", "Süd"];
/// The size of a municipality, in degrees of longitude and latitude.
const CELL: [f64; 2] = [0.09, 0.06];

pub(super) struct Map {
    state: State,
    pub municipalities: u16,
    pub localities: u16,
}

impl Map {
    /// Two sirens to a locality and two localities to a municipality, until the address schemes
    /// are full.
    pub fn new(state: State, sirens: u32) -> Self {
        let localities = u16::try_from(sirens.div_ceil(2))
            .unwrap_or(u16::MAX)
            .min(3000);
        Self {
            state,
            municipalities: localities.div_ceil(2).min(90),
            localities,
        }
    }

    pub fn municipality_of(&self, locality: u16) -> u16 {
        locality % self.municipalities.max(1)
    }

    /// From 0, within its municipality.
    fn rank(&self, locality: u16) -> u16 {
        locality / self.municipalities.max(1)
    }

    pub fn locality_name(&self, locality: u16) -> String {
        let municipality = municipality_name(self.municipality_of(locality));
        let rank = self.rank(locality);
        match QUARTERS.get(usize::from(rank)) {
            Some(quarter) => format!("{municipality}-{quarter}"),
            None => format!("{municipality}-{rank}"),
        }
    }

    pub fn municipality_address(&self, municipality: u16) -> u16 {
        if self.state == State::NorthRhineWestphalia {
            0xC00 + municipality
        } else {
            (municipality + 1) * 100
        }
    }

    pub fn locality_address(&self, locality: u16) -> u16 {
        match self.state {
            State::NorthRhineWestphalia => 1 + locality,
            _ => {
                self.municipality_address(self.municipality_of(locality)) + 1 + self.rank(locality)
            }
        }
    }

    /// Counter-clockwise, and closed.
    pub fn outline(&self, municipality: u16) -> Vec<[f64; 2]> {
        let [column, row] = self.cell(municipality);
        let (right, top) = (column + 1, row + 1);
        let mut ring = border([column, row], [right, row]);
        ring.extend(border([right, row], [right, top]).into_iter().skip(1));
        // A border is always drawn from its lower end, so that neighbours get the same one.
        ring.extend(
            border([column, top], [right, top])
                .into_iter()
                .rev()
                .skip(1),
        );
        ring.extend(
            border([column, row], [column, top])
                .into_iter()
                .rev()
                .skip(1),
        );
        ring.into_iter().map(|point| self.degrees(point)).collect()
    }

    /// The villages lie in a ring around their municipality's middle. `round` counts a village's
    /// sirens, which stand on opposite sides of it.
    pub fn position(&self, locality: u16, round: usize) -> Result<Position, ValueError> {
        let municipality = self.municipality_of(locality);
        let village = scatter(municipality.into()) * TAU + f64::from(self.rank(locality)) * 2.4;
        let site = scatter(u32::from(locality) + 500) * TAU + round as f64 * 2.9;
        self.off_middle(
            municipality,
            [
                0.24 * village.cos() + 0.045 * site.cos(),
                0.24 * village.sin() + 0.045 * site.sin(),
            ],
        )
    }

    /// The middle of the first municipality, which is out of every siren's range.
    pub fn hamlet(&self) -> Result<Position, ValueError> {
        self.off_middle(0, [0.0, 0.0])
    }

    /// The offset is a share of a municipality's size.
    fn off_middle(&self, municipality: u16, [x, y]: [f64; 2]) -> Result<Position, ValueError> {
        let [column, row] = self.cell(municipality).map(f64::from);
        let [lon, lat] = self.degrees([column + 0.65 + x, row + 0.65 + y]);
        Position::new(lat, lon)
    }

    fn cell(&self, municipality: u16) -> [u16; 2] {
        let width = self.municipalities.isqrt() + 1;
        [municipality % width, municipality / width]
    }

    fn degrees(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        let [lon, lat] = match self.state {
            State::Bavaria => [10.9, 48.6],
            State::BadenWuerttemberg => [8.7, 48.3],
            State::NorthRhineWestphalia => [7.2, 51.2],
            State::Other => [9.6, 52.4],
        };
        [lon + x * CELL[0], lat + y * CELL[1]].map(|degrees| (degrees * 1e5).round() / 1e5)
    }
}

/// Where four cells meet, nudged so that the map does not look like graph paper.
fn corner([column, row]: [u16; 2]) -> [f64; 2] {
    let seed = u32::from(column * 31 + row * 17);
    [
        f64::from(column) + scatter(seed) * 0.3,
        f64::from(row) + scatter(seed + 7) * 0.3,
    ]
}

/// A winding line between two neighbouring corners. It strays less than sirens keep away from it.
fn border(from: [u16; 2], to: [u16; 2]) -> Vec<[f64; 2]> {
    const STEPS: u32 = 9;
    let seed = u32::from((from[0] + to[0]) * 131 + (from[1] + to[1]) * 37) * STEPS;
    let across = usize::from(from[1] == to[1]);
    let (start, end) = (corner(from), corner(to));
    let mut points = vec![start];
    for step in 1..STEPS {
        let share = f64::from(step) / f64::from(STEPS);
        let mut point = [0, 1].map(|axis| start[axis] + (end[axis] - start[axis]) * share);
        point[across] += (scatter(seed + step) - 0.5) * 0.09;
        points.push(point);
    }
    points.push(end);
    points
}

pub(super) fn municipality_name(municipality: u16) -> String {
    let index = usize::from(municipality);
    // 10 and 9 have no common factor, so the first 90 names all differ.
    format!(
        "{}{}",
        STEMS[index % STEMS.len()],
        ENDINGS[index % ENDINGS.len()]
    )
}

/// Spreads consecutive seeds over 0 to 1.
pub(super) fn scatter(seed: u32) -> f64 {
    f64::from(
        seed.wrapping_add(1)
            .wrapping_mul(2_654_435_761)
            .rotate_left(13)
            .wrapping_mul(2_246_822_519),
    ) / f64::from(u32::MAX)
}
