//! A maker's file is refused, or gives a layout by which what is written can be read again.
#![no_main]

use std::sync::LazyLock;

use alarmwart_core::plan::{FileLayout, SirenKind, SirenValues};
use alarmwart_core::text::Text;
use alarmwart_exchange::makers_file::{describe, example, learn, read, write};
use alarmwart_fuzz::{PLAN, WANTED, explain};

static SIREN: LazyLock<SirenValues> = LazyLock::new(|| {
    let siren = PLAN.sirens.iter().next().unwrap();
    SirenValues {
        id: siren.id.clone(),
        name: siren.name.clone(),
        issi: siren.issi,
        parameters: WANTED.clone(),
    }
});

static LAYOUTS: LazyLock<[FileLayout; 4]> = LazyLock::new(|| {
    let seeds: [&[u8]; 4] = [
        include_bytes!("../seeds/makers_file/xml"),
        include_bytes!("../seeds/makers_file/json"),
        include_bytes!("../seeds/makers_file/keys"),
        include_bytes!("../seeds/makers_file/rows"),
    ];
    seeds.map(|seed| layout_of(seed).unwrap())
});

fn layout_of(bytes: &[u8]) -> Result<FileLayout, Text> {
    let examples = vec![example(SIREN.clone(), "", bytes)?];
    Ok(learn(SirenKind::Motor, examples)?.layout)
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let learned = layout_of(bytes).inspect_err(explain).ok();
    let mut smaller = SIREN.clone();
    smaller.parameters.addresses.remove(0);
    for layout in LAYOUTS.iter().chain(&learned) {
        describe(layout);
        let _ = read(layout, &SIREN, bytes).inspect_err(explain);
        if let Ok(written) = write(layout, &smaller, Some(bytes)).inspect_err(explain) {
            let _ = read(layout, &smaller, &written.bytes).inspect_err(explain);
        }
    }
});
