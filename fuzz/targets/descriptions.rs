//! A description that is accepted either refuses a plan or gives it back.
#![no_main]

use alarmwart_device::{Description, Registers};
use alarmwart_fuzz::WANTED;

libfuzzer_sys::fuzz_target!(|source: &str| {
    let Ok(description) = source.parse::<Description>() else {
        return;
    };
    let mut memory = Registers::default();
    memory.put(0, &vec![0; description.image_length()]);
    let _ = description.decode_status(&memory);
    let blank = description
        .image_in(&memory, &description.capacity())
        .unwrap();
    if let Ok(written) = description.encode(&blank, &description.capacity(), &WANTED) {
        assert!(description.decode(written.image).matches(&WANTED));
    }
});
