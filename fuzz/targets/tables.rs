//! Delimited text and workbooks, as each kind of table.
#![no_main]

use alarmwart_exchange::TableKind;
use alarmwart_fuzz::import;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // A damaged xls can make calamine panic. The reader catches that, but the fuzzer would stop.
    if bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        return;
    }
    for kind in [TableKind::All, TableKind::Pagers, TableKind::Loops] {
        import(bytes, kind);
    }
});
