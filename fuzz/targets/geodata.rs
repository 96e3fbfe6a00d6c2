//! KML, GPX, GeoJSON and their kin, as sirens and as boundaries.
#![no_main]

use alarmwart_exchange::TableKind;
use alarmwart_fuzz::import;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    import(bytes, TableKind::Sirens);
    import(bytes, TableKind::Boundaries);
});
