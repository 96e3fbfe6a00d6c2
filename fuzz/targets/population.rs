//! The census's grid, packed or not, and lists of places.
#![no_main]

use std::io::Cursor;
use std::sync::LazyLock;

use alarmwart_core::plan::Plan;
use alarmwart_exchange::TableKind;
use alarmwart_exchange::import::{Options, import};
use alarmwart_exchange::population::{Request, read};
use alarmwart_fuzz::{PLAN, explain, let_readers_catch_panics, packed};

/// It lies around the seeds' cells and places.
const BOUNDARY: &str = r#"{"type": "FeatureCollection", "features": [{"type": "Feature",
    "properties": {"name": "A-Dorf"}, "geometry": {"type": "Polygon",
    "coordinates": [[[10.4, 48], [11.2, 48], [11.2, 48.8], [10.4, 48.8], [10.4, 48]]]}}]}"#;

static BOUNDED: LazyLock<Plan> = LazyLock::new(|| {
    let options = Options::default();
    let imported = import(BOUNDARY.as_bytes(), TableKind::Boundaries, &options, &PLAN).unwrap();
    assert_eq!(imported.accepted, 1);
    imported.plan
});

libfuzzer_sys::fuzz_target!(init: let_readers_catch_panics(), |bytes: &[u8]| {
    let bytes = packed(bytes);
    for (plan, skips_bad_rows) in [(&*BOUNDED, true), (&*PLAN, false)] {
        let request = Request {
            plan,
            options: &Options::default(),
            name: "Orte".to_owned(),
            skips_bad_rows,
            announce: &|_, _| Ok(()),
        };
        match read(Cursor::new(&bytes), bytes.len() as u64, &request) {
            Ok((_, notes)) => notes.iter().for_each(explain),
            Err(refusal) => explain(&refusal),
        }
    }
});
