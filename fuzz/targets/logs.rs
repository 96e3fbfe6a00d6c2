//! Any file as a status log, a dispatch centre's list, and a list of updated pagers.
#![no_main]

use alarmwart_core::operation::compare_dispatch;
use alarmwart_exchange::operation::{StatusLog, read_dispatch_list, read_pager_updates};
use alarmwart_fuzz::{PLAN, explain};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    match StatusLog::read(bytes, &PLAN, "2026-09-10".parse().unwrap()) {
        Ok(log) => log.remarks().iter().for_each(explain),
        Err(refusal) => explain(&refusal),
    }
    match read_dispatch_list(bytes, &PLAN, None) {
        Ok(list) => drop(compare_dispatch(&PLAN, &list)),
        Err(refusal) => explain(&refusal),
    }
    if let Err(refusal) = read_pager_updates(bytes) {
        explain(&refusal);
    }
});
