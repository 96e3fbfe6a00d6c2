use alarmwart_core::parameters::{SirenAddress, SirenSender};
use alarmwart_core::types::{Gssi, Issi, Programme, SubAddress};
use alarmwart_device::{Description, Outcome};
use alarmwart_virtual::Controller;
use proptest::collection::btree_map;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::{drivers, holding, old_and_new, program};

#[tokio::test(start_paused = true)]
async fn replacing_one_sender_writes_a_handful_of_registers() {
    let [mut parameters, _] = old_and_new();
    for description in drivers() {
        let controller = holding(&description, &parameters).await;
        parameters.senders[0].issi =
            Issi::new(parameters.senders[0].issi.get() ^ 0xF0_0001).unwrap();
        parameters.normalise();
        assert_eq!(
            program(&controller, &description, &parameters)
                .await
                .unwrap()
                .outcome,
            Outcome::Verified
        );
        assert!(
            controller.registers_written() <= 3,
            "{} registers",
            controller.registers_written()
        );
    }
}

#[test]
fn a_faulty_description_is_refused_with_its_line() {
    let sound = include_str!("../../../../examples/devices/heulboje.toml");
    for (right, wrong) in [
        ("stride = 4", "stride = 0"),
        ("baud = 9600", "baud = \"fast\""),
        ("unit = 7", "unti = 7"),
    ] {
        let line = sound
            .lines()
            .position(|line| line.starts_with(right))
            .unwrap()
            + 1;
        let error = sound
            .replacen(right, wrong, 1)
            .parse::<Description>()
            .err()
            .unwrap();
        assert_eq!(error.line, line, "{wrong}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, rng_seed: RngSeed::Fixed(112), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn parameters_come_back_from_their_image(
        senders in btree_map(1..0xFF_FFFF_u32, any::<bool>(), 0..20),
        addresses in btree_map((1..0xFF_FFFF_u32, 0..65_000_u16), (0..4_usize, any::<bool>()), 0..32),
        lock_time_s in 0..6000_u16,
    ) {
        let [mut wanted, _] = old_and_new();
        wanted.timings.lock_time_s = lock_time_s;
        wanted.senders = senders.into_iter().map(|(issi, mowas)| SirenSender { issi: Issi::new(issi).unwrap(), mowas }).collect();
        wanted.addresses = addresses.into_iter().map(|((gssi, sub), (programme, delayed))| {
            let programme = Programme::ALL[programme];
            SirenAddress { gssi: Gssi::new(gssi).unwrap(), sub: SubAddress::new(sub).unwrap(), programme, signal: programme.default_signal().unwrap(), delayed }
        }).collect();
        for description in drivers() {
            let blank = Controller::new(description.clone(), Default::default()).holds().unwrap();
            let image = description.encode(&blank.image, &description.capacity(), &wanted).unwrap().image;
            prop_assert_eq!(&description.decode(image).parameters, &wanted);
        }
    }
}

#[tokio::test(start_paused = true)]
async fn a_description_names_the_parameters_that_it_has_no_field_for() {
    use alarmwart_core::difference::{Pairing, Timing};
    use alarmwart_device::image::Gap;

    let open = include_str!("../../../device/descriptions/open-tse.toml");
    let lines = open.lines().filter(|line| !line.starts_with("lock_time_s"));
    let lesser: Description = lines.collect::<Vec<_>>().join("\n").parse().unwrap();
    let [parameters, _] = old_and_new();
    let controller = holding(&lesser, &parameters).await;
    let held = program(&controller, &lesser, &parameters)
        .await
        .unwrap()
        .after
        .unwrap();
    assert_eq!(held.gaps, [Gap::Timing(Timing::LockTime)]);
    assert!(held.gaps[0].affects(&parameters));
    let lines = held.side_by_side(&parameters);
    let timings = lines
        .iter()
        .filter(|line| matches!(line, Pairing::Timing { .. }));
    assert_eq!(timings.count(), Timing::ALL.len() - 1);
}

#[test]
fn neighbouring_changes_share_a_frame() {
    let description = Description::open_map().unwrap();
    let [parameters, _] = old_and_new();
    let mut changed = parameters.clone();
    changed.timings.lock_time_s += 1;
    changed.timings.self_test_h += 1;
    let empty = alarmwart_device::Registers::default();
    let [before, after] = [parameters, changed].map(|parameters| {
        description
            .encode(&empty, &description.capacity(), &parameters)
            .unwrap()
            .image
    });
    assert_eq!(description.patch(&before, &after).len(), 1);
}
