//! Any parts of any messages, in any order.
#![no_main]

use alarmwart_core::message::{Decoder, Service, ShortData};

libfuzzer_sys::fuzz_target!(|parts: Vec<Vec<u8>>| {
    let mut decoder = Decoder::default();
    let decoded: Vec<_> = parts
        .iter()
        .flat_map(|part| decoder.push(&ShortData::new(Service::Data, 1, 2, part), 0))
        .collect();
    decoded
        .iter()
        .chain(&decoder.finish())
        .for_each(|message| drop(message.describe(None)));
});
