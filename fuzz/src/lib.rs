//! What the fuzz targets share.

use std::sync::LazyLock;

use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::plan::Plan;
use alarmwart_core::text::{Language, Text};
use alarmwart_exchange::TableKind;
use alarmwart_exchange::import::{self, Options};

pub static PLAN: LazyLock<Plan> =
    LazyLock::new(|| Plan::from_json(include_str!("../../examples/by.json")).unwrap());

/// What the first siren of [`PLAN`] is to hold.
pub static WANTED: LazyLock<SirenParameters> =
    LazyLock::new(|| PLAN.siren_parameters(PLAN.sirens.iter().next().unwrap()));

/// A refusal is the right answer to most input, as long as it can be put into words.
pub fn explain(refusal: &Text) {
    assert!(!refusal.render(Language::German).is_empty());
}

/// An import that is accepted gives a plan that can be stored and read again.
pub fn import(bytes: &[u8], kind: TableKind) {
    match import::import(bytes, kind, &Options::default(), &PLAN) {
        Ok(imported) if imported.accepted > 0 => {
            let stored = serde_json::to_string(&imported.plan).unwrap();
            Plan::from_json(&stored).unwrap();
        }
        Ok(_) => {}
        Err(refusal) => explain(&refusal),
    }
}
