//! Delimited text and workbooks, as each kind of table.
#![no_main]

use alarmwart_exchange::TableKind;
use alarmwart_fuzz::{import, let_readers_catch_panics, packed};

libfuzzer_sys::fuzz_target!(init: let_readers_catch_panics(), |bytes: &[u8]| {
    let bytes = packed(bytes);
    for kind in [TableKind::All, TableKind::Pagers, TableKind::Loops] {
        import(&bytes, kind);
    }
});
