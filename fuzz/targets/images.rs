//! Whatever a controller holds, the plan can be written over it and reads back.
#![no_main]

use std::sync::LazyLock;

use alarmwart_device::{Description, Registers};
use alarmwart_fuzz::WANTED;

static DRIVERS: LazyLock<[Description; 2]> = LazyLock::new(|| {
    [
        Description::open_map().unwrap(),
        include_str!("../../examples/devices/heulboje.toml")
            .parse()
            .unwrap(),
    ]
});

libfuzzer_sys::fuzz_target!(|input: (bool, Vec<(u16, u16)>)| {
    let description = &DRIVERS[usize::from(input.0)];
    let (length, mut memory) = (description.image_length(), Registers::default());
    memory.put(0, &vec![0; length]);
    input
        .1
        .into_iter()
        .for_each(|(offset, value)| memory.set(offset % length as u16, value));
    let Ok(image) = description.image_in(&memory, &description.capacity()) else {
        return;
    };
    let held = description.decode(image);
    let written = description
        .encode(&held.image, &description.capacity(), &WANTED)
        .unwrap();
    assert!(description.decode(written.image.clone()).matches(&WANTED));
    let _ = description.encode_backup(&written.image, &description.capacity(), &held);
});
