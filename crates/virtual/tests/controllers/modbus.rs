//! Controllers and gateways that speak Modbus in other ways than the open map's.

use std::time::Duration;

use alarmwart_device::modbus::Request;
use alarmwart_device::port::Parity;
use alarmwart_device::{Description, DeviceError, Monitor, Outcome, Session};
use alarmwart_virtual::{Controller, Fault, Injection};
use tokio::time::Instant;

use crate::support::{drivers, frugal_driver, holding, old_and_new, program};

fn session(controller: &Controller, description: &Description) -> Session {
    let port = controller.connect(None);
    Session::new(
        port,
        description.link(),
        description.clone(),
        Monitor::default(),
    )
}

#[tokio::test(start_paused = true)]
async fn busy_means_sounding_only_to_a_commit() {
    let ([old, new], [open_map, _]) = (old_and_new(), drivers());
    let undisturbed = holding(&open_map, &old).await;
    program(&undisturbed, &open_map, &new).await.unwrap();
    let mut errors = Vec::new();
    for at in 1..=undisturbed.requests() {
        let controller = holding(&open_map, &old).await;
        let fault = Fault::Busy;
        controller.inject(&[Injection { fault, at }]);
        errors.extend(program(&controller, &open_map, &new).await.unwrap().error);
    }
    assert_eq!(errors, [DeviceError::Sounding]);
}

#[tokio::test(start_paused = true)]
async fn a_gateway_without_its_controller_is_silence() {
    let ([old, _], [open_map, _]) = (old_and_new(), drivers());
    let controller = holding(&open_map, &old).await;
    controller.inject(&["gateway-alone".parse().unwrap()]);
    let mut session = session(&controller, &open_map);
    assert_eq!(session.probe(1, Duration::from_secs(1)).await, Ok(false));
    assert_eq!(session.status().await, Err(DeviceError::Silent));
}

#[tokio::test(start_paused = true)]
async fn a_slow_turnaround_costs_two_requests() {
    let ([old, new], [open_map, _]) = (old_and_new(), drivers());
    let controller = holding(&open_map, &old).await;
    controller.inject(&["slow-turnaround".parse().unwrap()]);
    let start = Instant::now();
    let written = program(&controller, &open_map, &new).await.unwrap();
    assert_eq!(written.outcome, Outcome::Verified);
    // A lost request costs 2.3 s on the paused clock, and there are about twenty.
    assert!(
        start.elapsed() < Duration::from_secs(8),
        "{:?}",
        start.elapsed()
    );
}

#[tokio::test(start_paused = true)]
async fn a_description_can_choose_input_registers_and_single_writes() {
    let ([old, new], frugal) = (old_and_new(), frugal_driver());
    for faults in [
        &[][..],
        &["echo"],
        &["echo", "lost-reply@12"],
        &["split-replies"],
    ] {
        let controller = holding(&frugal, &old).await;
        let faults: Vec<Injection> = faults.iter().map(|fault| fault.parse().unwrap()).collect();
        controller.inject(&faults);
        let written = program(&controller, &frugal, &new).await.unwrap();
        assert_eq!(written.outcome, Outcome::Verified, "{faults:?}");
    }
    let controller = holding(&frugal, &old).await;
    let refused = session(&controller, &drivers()[1]).status().await;
    assert!(matches!(refused, Err(DeviceError::Unrecognised { .. })));
}

#[test]
fn functions_4_and_6_have_their_standard_frames() {
    let read = Request::ReadInput { first: 8, count: 1 };
    assert_eq!(
        read.encode(0x11),
        [0x11, 0x04, 0x00, 0x08, 0x00, 0x01, 0xB2, 0x98]
    );
    let write = Request::WriteSingle { first: 1, value: 3 };
    assert_eq!(
        write.encode(0x11),
        [0x11, 0x06, 0x00, 0x01, 0x00, 0x03, 0x9A, 0x9B]
    );
}

#[test]
fn no_parity_means_two_stop_bits_unless_the_description_says_one() {
    let open_map = include_str!("../../../device/descriptions/open-tse.toml");
    for (key, parity, expected) in [
        ("", Parity::None, "9600 8N2"),
        ("", Parity::Even, "9600 8E1"),
        ("stop_bits = 1", Parity::None, "9600 8N1"),
    ] {
        let source = open_map.replace("[serial]", &format!("[serial]\n{key}"));
        let description: Description = source.parse().unwrap();
        assert_eq!(description.line(9600, parity).to_string(), expected);
    }
}
