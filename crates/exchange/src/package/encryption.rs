//! Password-based OpenPGP in the form that every GnuPG reads: AES-256, with an integrity check.

use std::io::Read;

use alarmwart_core::text;
use alarmwart_core::text::Text;
use pgp::composed::{Message, MessageBuilder};
use pgp::crypto::hash::HashAlgorithm;
use pgp::crypto::sym::SymmetricKeyAlgorithm;
use pgp::types::StringToKey;
use rand::rngs::OsRng;

use super::{MAX_BYTES, too_large};

/// Hashes 16 MiB to make the key.
const STRETCHING: u8 = 224;

pub(super) fn encrypt(plain: Vec<u8>, password: &str) -> Result<Vec<u8>, Text> {
    let mut builder =
        MessageBuilder::from_bytes("", plain).seipd_v1(OsRng, SymmetricKeyAlgorithm::AES256);
    builder
        .encrypt_with_password(
            StringToKey::new_iterated(OsRng, HashAlgorithm::Sha256, STRETCHING),
            &password.into(),
        )
        .map_err(Text::verbatim)?;
    builder.to_vec(OsRng).map_err(Text::verbatim)
}

pub(super) fn decrypt(bytes: &[u8], password: Option<&str>) -> Result<Vec<u8>, Text> {
    let message = Message::from_reader(bytes)
        .ok()
        .map(|(message, _)| message)
        .filter(Message::is_encrypted)
        .ok_or_else(|| text!("package-foreign"))?;
    let password = password.ok_or_else(|| text!("package-needs-password"))?;
    let unreadable = || text!("package-wrong-password");
    let decrypted = message
        .decrypt_with_password(&password.into())
        .and_then(Message::decompress)
        .map_err(|_| unreadable())?;
    let mut plain = Vec::new();
    let length = decrypted
        .take(MAX_BYTES + 1)
        .read_to_end(&mut plain)
        .map_err(|_| unreadable())?;
    if length as u64 > MAX_BYTES {
        Err(too_large())
    } else {
        Ok(plain)
    }
}
