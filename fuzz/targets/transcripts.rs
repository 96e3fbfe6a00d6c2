//! A transcript that is accepted can be written again, replayed and masked.
#![no_main]

use std::sync::LazyLock;

use alarmwart_device::Description;
use alarmwart_device::transcript::Transcript;

static OPEN_MAP: LazyLock<Description> = LazyLock::new(|| Description::open_map().unwrap());

libfuzzer_sys::fuzz_target!(|source: &str| {
    let Ok(mut transcript) = source.parse::<Transcript>() else {
        return;
    };
    transcript.replay(&OPEN_MAP).unwrap();
    transcript.mask(&OPEN_MAP);
    transcript.to_string().parse::<Transcript>().unwrap();
});
