//! Whatever a maker's tool shows is refused, or can be set beside the plan.
#![no_main]

use alarmwart_core::difference::side_by_side;
use alarmwart_core::types::Notation;
use alarmwart_exchange::makers_table::Reader;
use alarmwart_exchange::sheet::Book;
use alarmwart_fuzz::{WANTED, explain};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(book) = Book::read(bytes) else {
        return;
    };
    for notation in [Notation::Decimal, Notation::Hex] {
        let mut reader = Reader::new(notation, &[]);
        match reader.read(&book) {
            Ok(()) => drop(side_by_side(&reader.reading.laid_over(&WANTED), &WANTED)),
            Err(refusal) => explain(&refusal),
        }
    }
});
