//! Gathers what was measured at each siren beside its controller's parameters.

use std::collections::BTreeMap;

use alarmwart_core::order::Occurrence;
use alarmwart_core::readiness::{Measured, Measurements};
use alarmwart_core::types::Name;

use super::entries::Entry;
use super::stored::Stored;
use super::{bench, readiness_bits};

impl Stored {
    /// A siren of which nothing was measured is left out.
    pub fn measurements(&self) -> BTreeMap<Name, Measurements> {
        let mut all = BTreeMap::<Name, Measurements>::new();
        for entry in self.radio_readings.values().flatten() {
            let of_siren = all.entry(entry.device.clone()).or_default();
            match &entry.withdrawal {
                Some(withdrawn) => of_siren.radio_withdrawals.push(withdrawn.recording.clone()),
                None => of_siren.radio.push(measured(entry, entry.fact.0.clone())),
            }
        }
        for entry in valid(&self.statuses) {
            let state = measured(entry, readiness_bits(&entry.fact.conditions));
            let of_siren = all.entry(entry.device.clone()).or_default();
            of_siren.controller.push(state);
        }
        for entry in valid(&self.tests) {
            let of_siren = all.entry(entry.device.clone()).or_default();
            let test = measured(entry, bench::summary(&entry.fact));
            of_siren.bench_tests.push(test);
        }
        for entry in self.losses.values().flatten() {
            let of_siren = all.entry(entry.device.clone()).or_default();
            of_siren
                .losses
                .push(Occurrence::observed(entry.recording.clone()));
        }
        all
    }
}

/// Returns the entries that are about a siren of this copy, and have not been withdrawn.
fn valid<F>(all: &[(Option<Name>, Entry<F>)]) -> impl Iterator<Item = &Entry<F>> {
    all.iter()
        .filter(|(siren, entry)| siren.is_some() && entry.withdrawal.is_none())
        .map(|(_, entry)| entry)
}

fn measured<F, T>(entry: &Entry<F>, value: T) -> Measured<T> {
    Measured {
        value,
        occurrence: Occurrence::observed(entry.recording.clone()),
    }
}
