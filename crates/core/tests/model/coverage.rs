//! Distances and ranges, against GeographicLib and the published figures.

use alarmwart_core::coverage::{Cell, Cells, Coverage, Ground, Hearing, range_for_level};
use alarmwart_core::plan::{District, Plan, Siren};
use alarmwart_core::scheme::State;
use alarmwart_core::types::Position;
use geographiclib_rs::{DirectGeodesic, Geodesic};
use proptest::prelude::*;

fn away_from(origin: Position, bearing: f64, metres: f64) -> Position {
    let (lat, lon) = Geodesic::wgs84().direct(origin.lat(), origin.lon(), bearing, metres);
    Position::new(lat, lon).unwrap()
}

fn in_germany() -> impl Strategy<Value = Position> {
    (47.2..55.1, 5.8..15.1).prop_map(|(lat, lon)| Position::new(lat, lon).unwrap())
}

proptest! {
    #![proptest_config(crate::seeded(500))]

    #[test]
    fn a_distance_is_that_of_the_geodesic(
        origin in in_germany(), bearing in 0.0..360.0, metres in 0.0..10_000.0_f64
    ) {
        let found = Ground::around(origin).distance_m(away_from(origin, bearing, metres));
        prop_assert!((found - metres).abs() < 0.2, "{found}");
    }

    #[test]
    fn a_range_ends_within_five_centimetres_in_every_direction(
        origin in in_germany(), bearing in 0.0..360.0, range_m in 100..3000_u16
    ) {
        let cells = [(-0.05, 1), (0.05, 10)].map(|(beyond, people)| Cell {
            centre: away_from(origin, bearing, f64::from(range_m) + beyond),
            people,
        });
        let mut plan = Plan::new(District::new("Kreis".parse().unwrap(), State::Other));
        plan.put(Siren {
            position: Some(origin),
            range_m: f64::from(range_m).try_into().ok(),
            ..Siren::new("S-1".parse().unwrap())
        });
        let cells = Cells::new(cells.into());
        let people = Coverage::estimate(&plan, &cells, 65.0, |_| Hearing::Sure).people;
        prop_assert_eq!((people.reached, people.population), (1, 11));
    }
}

#[test]
fn the_level_falls_by_ten_decibels_with_each_doubling() {
    let ranges = [101.0, 109.0, 115.0].map(|level| range_for_level(level, 65.0).round());
    assert_eq!(ranges, [364.0, 633.0, 960.0]);
}
