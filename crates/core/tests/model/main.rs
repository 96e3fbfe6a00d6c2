#![cfg(test)]

mod addresses;
mod catalogues;
mod changes;
mod merging;
mod messages;
mod plans;

use proptest::test_runner::{Config, RngSeed};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(112), failure_persistence: None, ..Config::default() }
}

pub fn example() -> alarmwart_core::plan::Plan {
    alarmwart_core::plan::Plan::from_json(include_str!("../../../../examples/by.json")).unwrap()
}
