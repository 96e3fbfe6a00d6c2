//! A package is refused, or can be merged into another copy.
//!
//! Changed bytes would hardly ever pass gzip's checksum, so JSON is packed here first.
#![no_main]

use std::io::Write;

use alarmwart_core::merge::{Decisions, Lineages, Merge, Replica};
use alarmwart_exchange::package::Package;
use alarmwart_fuzz::{PLAN, explain};
use flate2::Compression;
use flate2::write::GzEncoder;
use serde_json::Value;

fn packed(document: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::none());
    encoder.write_all(document).unwrap();
    encoder.finish().unwrap()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let read = if bytes.starts_with(b"{") {
        Package::<Value>::read(&packed(bytes), None)
    } else {
        Package::<Value>::read(bytes, None)
    };
    match read {
        Ok(package) => {
            let mine = Replica::new(PLAN.clone(), Lineages::default());
            Merge::new(&mine, &package.replica, &Decisions::default());
        }
        Err(refusal) => explain(&refusal),
    }
});
