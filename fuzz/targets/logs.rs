//! Any file as a status log, a reply sheet, a dispatch centre's list, and a list of updated pagers.
#![no_main]

use alarmwart_core::operation::{Occasion, compare_dispatch};
use alarmwart_core::proof::Alarm;
use alarmwart_exchange::operation::{
    Corrections, Replies, StatusLog, read_dispatch_list, read_pager_updates,
};
use alarmwart_fuzz::{PLAN, explain};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let occasion = Occasion {
        on: "2026-09-10".parse().unwrap(),
        at: None,
        alarm: Alarm {
            sender: "1000001".parse().unwrap(),
            address: PLAN.loops.iter().next().unwrap().address(),
        },
    };
    match StatusLog::read(bytes, &PLAN, occasion.on) {
        Ok(log) => log.remarks().iter().for_each(explain),
        Err(refusal) => explain(&refusal),
    }
    if let Err(refusal) = Replies::read(bytes, &PLAN, occasion, &Corrections::default()) {
        explain(&refusal);
    }
    match read_dispatch_list(bytes, &PLAN, None) {
        Ok(list) => drop(compare_dispatch(&PLAN, &list)),
        Err(refusal) => explain(&refusal),
    }
    if let Err(refusal) = read_pager_updates(bytes) {
        explain(&refusal);
    }
});
