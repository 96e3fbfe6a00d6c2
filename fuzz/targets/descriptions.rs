//! A description that is accepted either refuses a plan or gives it back.
#![no_main]

use std::sync::LazyLock;

use alarmwart_core::plan::Plan;
use alarmwart_device::{Description, Registers};

static PLAN: LazyLock<Plan> = LazyLock::new(|| Plan::from_json(include_str!("../../examples/by.json")).unwrap());

libfuzzer_sys::fuzz_target!(|source: &str| {
    let Ok(description) = source.parse::<Description>() else { return };
    let (wanted, mut memory) = (PLAN.siren_parameters(PLAN.sirens.iter().next().unwrap()), Registers::default());
    memory.put(0, &vec![0; description.image_length()]);
    let _ = description.decode_status(&memory);
    let blank = description.image_in(&memory, &description.capacity()).unwrap();
    if let Ok(written) = description.encode(&blank, &description.capacity(), &wanted) {
        assert!(description.decode(written.image).matches(&wanted));
    }
});
