#![cfg(test)]

mod addresses;
mod catalogues;
mod changes;
mod coverage;
mod erasing;
mod merging;
mod messages;
mod plans;
mod shared_issis;

use alarmwart_core::plan::Plan;
use proptest::test_runner::{Config, RngSeed};

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(112),
        failure_persistence: None,
        ..Config::default()
    }
}

pub fn example() -> Plan {
    Plan::from_json(include_str!("../../../../examples/by.json")).unwrap()
}
