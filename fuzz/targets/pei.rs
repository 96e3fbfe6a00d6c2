//! Anything that a radio sends, cut anywhere.
#![no_main]

use alarmwart_core::message::Decoder;
use alarmwart_device::pei::{Incoming, Lines};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (mut lines, mut decoder) = (Lines::default(), Decoder::default());
    for chunk in bytes.chunks(7) {
        lines.push(chunk);
        while let Some(incoming) = lines.pop() {
            if let Incoming::Data(data) = incoming {
                decoder
                    .push(&data, 0)
                    .iter()
                    .for_each(|message| drop(message.describe(None)));
            }
        }
    }
});
