//! What a siren's radio said when it was read.

use alarmwart_core::plan::Siren;
use alarmwart_core::readiness::RadioState;
use alarmwart_device::pei::RadioReading;
use alarmwart_store::Fact;
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct RadioEntry(pub RadioState);

impl Fact for RadioEntry {
    const KIND: &'static str = "radio-reading";
}

impl RadioEntry {
    pub fn new(reading: &RadioReading, siren: &Siren) -> Self {
        let mut groups = reading.groups.clone();
        groups.sort_unstable();
        groups.dedup();
        Self(RadioState {
            issi: reading.issi,
            registered: reading.reception.registration,
            direct_mode: reading.direct_mode,
            groups: reading.lists_groups.then_some(groups),
            recorded_groups: siren.radio.groups.clone(),
        })
    }
}
