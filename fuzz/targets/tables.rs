//! Delimited text and workbooks, as each kind of table.
#![no_main]

use alarmwart_exchange::TableKind;
use alarmwart_fuzz::import;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for kind in [TableKind::All, TableKind::Pagers, TableKind::Loops] {
        import(bytes, kind);
    }
});
