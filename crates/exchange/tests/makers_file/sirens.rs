//! Fictitious sirens.

use alarmwart_core::parameters::{SirenAddress, SirenParameters, SirenSender, SirenTarget};
use alarmwart_core::plan::SirenValues;
use alarmwart_core::types::{Gssi, Issi, Programme, Signal, SubAddress, Target};
use rand::Rng;
use rand::rngs::StdRng;
use rand::seq::SliceRandom;

pub fn address(sub: u16, programme: Programme, delayed: bool) -> SirenAddress {
    SirenAddress {
        gssi: Gssi::new(1_111_111).unwrap(),
        sub: SubAddress::new(sub).unwrap(),
        programme,
        signal: programme.default_signal().unwrap_or(Signal {
            on_s: 5,
            off_s: 9,
            cycles: 4,
        }),
        delayed,
    }
}

pub fn sender(issi: u32, mowas: bool) -> SirenSender {
    SirenSender {
        issi: Issi::new(issi).unwrap(),
        mowas,
    }
}

pub fn target(issi: u32) -> SirenTarget {
    SirenTarget {
        target: Target::Issi(Issi::new(issi).unwrap()),
        monitoring: true,
        feedback: false,
    }
}

/// A motor siren with the district's warning and all-clear, and three programmes for each locality.
pub fn siren(number: u16, localities: &[u16]) -> SirenValues {
    let mut parameters = SirenParameters {
        addresses: vec![
            address(24_095, Programme::Warning, true),
            address(34_095, Programme::AllClear, true),
        ],
        senders: vec![
            sender(1_000_001, false),
            sender(1_000_002, false),
            sender(7_413_215, true),
            sender(7_413_216, true),
        ],
        targets: vec![target(1_000_900)],
        ..SirenParameters::default()
    };
    for &locality in localities {
        parameters.addresses.extend([
            address(locality, Programme::Fire, false),
            address(20_000 + locality, Programme::Warning, false),
            address(30_000 + locality, Programme::AllClear, false),
        ]);
    }
    parameters.normalise();
    SirenValues {
        id: format!("S-{number:02}").parse().unwrap(),
        name: Some(format!("Gerätehaus {number}").parse().unwrap()),
        issi: Issi::new(1_300_000 + u32::from(number)),
        parameters,
    }
}

/// A siren that may differ from its neighbours in every way that a plan allows.
pub fn any_siren(random: &mut StdRng, number: u16) -> SirenValues {
    let count = random.gen_range(0..=3);
    let localities: Vec<u16> = [1, 9, 301, 8818, 8819, 9100]
        .choose_multiple(random, count)
        .copied()
        .collect();
    let mut siren = siren(number, &localities);
    let names = [
        "Schule",
        "Süd & West",
        "Alt; neu, \"Hof\" <1>",
        "Hütte am Œil",
        "Bauhof 12",
    ];
    siren.name =
        Some(names.choose(random).unwrap().parse().unwrap()).filter(|_| random.gen_bool(0.95));
    let parameters = &mut siren.parameters;
    parameters
        .senders
        .retain(|sender| sender.issi.get() == 1_000_001 || random.gen_bool(0.8));
    if random.gen_bool(0.15) {
        parameters
            .addresses
            .push(address(4000 + number, Programme::Test, false));
    }
    if random.gen_bool(0.15) {
        parameters.addresses.push(SirenAddress {
            gssi: Gssi::new(2_222_220).unwrap(),
            ..address(24_095, Programme::Warning, false)
        });
    }
    match random.gen_range(0..12) {
        0 => parameters.targets = vec![target(1_000_001)],
        1 => parameters.targets.push(target(1_000_901)),
        2 => parameters.targets.push(SirenTarget {
            monitoring: false,
            feedback: true,
            ..target(1_000_902)
        }),
        3 => parameters.targets.push(SirenTarget {
            target: Target::Gssi(Gssi::new(4_444_444).unwrap()),
            ..target(1)
        }),
        4 => parameters.targets.clear(),
        _ => {}
    }
    parameters.timings.lock_time_s = *[120, 120, 180, 60].choose(random).unwrap();
    parameters.timings.reply_window_s = *[60, 60, 60, 120].choose(random).unwrap();
    let fire = *[(12, 12, 3), (12, 12, 3), (15, 7, 3), (14, 8, 4)]
        .choose(random)
        .unwrap();
    for address in parameters
        .addresses
        .iter_mut()
        .filter(|address| address.programme == Programme::Fire)
    {
        (
            address.signal.on_s,
            address.signal.off_s,
            address.signal.cycles,
        ) = fire;
    }
    parameters.normalise();
    siren
}
