//! Shapefiles and GeoPackages, as sirens and as boundaries.
#![no_main]

use alarmwart_exchange::TableKind;
use alarmwart_fuzz::{import, let_readers_catch_panics, packed};

libfuzzer_sys::fuzz_target!(init: let_readers_catch_panics(), |bytes: &[u8]| {
    let bytes = packed(bytes);
    import(&bytes, TableKind::Sirens);
    import(&bytes, TableKind::Boundaries);
});
