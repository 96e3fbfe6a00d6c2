//! Whatever is on the line, a reply has as many values as were asked for.
#![no_main]

use alarmwart_device::modbus::{Reply, Request, Scan, seal};

libfuzzer_sys::fuzz_target!(|input: (u8, Vec<u8>, Vec<u8>)| {
    let (count, noise, frame) = input;
    let count = u16::from(count % 125) + 1;
    let received = [noise, seal(frame)].concat();
    for request in [
        Request::Read { first: 0, count },
        Request::Write {
            first: 0,
            values: vec![0; count.min(123).into()],
        },
    ] {
        match (request.scan(1, &received), &request) {
            (Scan::Found(Reply::Values(values)), Request::Read { .. }) => {
                assert_eq!(values.len(), usize::from(count))
            }
            (Scan::Nothing { junk }, _) => assert!(junk <= received.len()),
            _ => {}
        }
    }
});
