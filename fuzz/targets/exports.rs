//! Our own exports and unit workbooks, changed in any way and imported again.
#![no_main]

use alarmwart_exchange::TableKind;
use alarmwart_exchange::export::UnitWorkbooks;
use alarmwart_fuzz::{import, let_readers_catch_panics, packed};
use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};

const STAMP: &[u8] = b"aw1.";

/// Corrects each stamp's checksum, without which a changed stamp would count as none.
fn with_valid_stamps(bytes: &[u8]) -> Vec<u8> {
    let is_base64 = |byte: &&u8| byte.is_ascii_alphanumeric() || b"-_".contains(byte);
    let mut corrected = bytes.to_vec();
    for found in memchr::memmem::find_iter(bytes, STAMP) {
        let start = found + STAMP.len();
        let place = start..start + bytes[start..].iter().take_while(is_base64).count();
        if let Ok(mut stamp) = BASE64_URL_SAFE_NO_PAD.decode(&bytes[place.clone()])
            && let Some((checksum, body)) = stamp.split_first_chunk_mut()
        {
            *checksum = crc32fast::hash(body).to_le_bytes();
            corrected[place].copy_from_slice(BASE64_URL_SAFE_NO_PAD.encode(stamp).as_bytes());
        }
    }
    corrected
}

libfuzzer_sys::fuzz_target!(init: let_readers_catch_panics(), |bytes: &[u8]| {
    let bytes = with_valid_stamps(bytes);
    let bytes = packed(&bytes);
    UnitWorkbooks::is_unedited(&bytes);
    import(&bytes, TableKind::All);
});
