//! Password-based OpenPGP.
//!
//! It writes the form that every GnuPG reads: AES-256 with an integrity check. It also reads the
//! OCB packets that recent GnuPG writes, which are not those of RFC 9580.

use std::fmt::Debug;
use std::io::{self, BufRead, Read, Write};

use alarmwart_core::text;
use alarmwart_core::text::Text;
use pgp::composed::{DecryptionOptions, Esk, Message, MessageBuilder, TheRing};
use pgp::crypto::hash::HashAlgorithm;
use pgp::crypto::sym::SymmetricKeyAlgorithm;
use pgp::types::{Password, Seipdv1ReadMode, StringToKey};
use rand::rngs::OsRng;

/// Hashes 16 MiB to make the key.
const STRETCHING: u8 = 224;

pub(super) fn encrypt(
    plain: &mut dyn Read,
    password: &str,
    output: &mut dyn Write,
) -> io::Result<()> {
    let mut builder =
        MessageBuilder::from_reader("", plain).seipd_v1(OsRng, SymmetricKeyAlgorithm::AES256);
    let derivation = StringToKey::new_iterated(OsRng, HashAlgorithm::Sha256, STRETCHING);
    builder
        .encrypt_with_password(derivation, &password.into())
        .map_err(to_io_error)?;
    builder.to_writer(OsRng, output).map_err(to_io_error)
}

fn to_io_error(error: pgp::errors::Error) -> io::Error {
    match error {
        pgp::errors::Error::IO { source, .. } => source,
        other => io::Error::other(other.to_string()),
    }
}

/// Whether a message can begin with these bytes. The library would search any other input for an
/// armour's header, in a time that grows with the square of its length.
pub(super) fn may_begin_with(start: &[u8]) -> bool {
    const PACKET: u8 = 0x80;
    if start.first().is_some_and(|byte| byte & PACKET != 0) {
        return true;
    }
    let text = String::from_utf8_lossy(&start[..start.len().min(4096)]);
    let mut armour = text
        .lines()
        .skip_while(|line| !line.starts_with("-----BEGIN PGP MESSAGE"));
    armour.any(|line| line.trim().is_empty()) && !text.contains('\0')
}

/// The plain text, which fails at its end if the message was altered.
pub(super) fn decrypt<'a>(
    input: impl BufRead + Debug + Send + 'a,
    password: Option<&str>,
) -> Result<Box<dyn BufRead + Send + 'a>, Text> {
    let (message, _) = Message::from_reader(input).map_err(|_| text!("package-foreign"))?;
    let Message::Encrypted { esk: keys, .. } = &message else {
        return Err(text!("package-foreign"));
    };
    if !keys.is_empty() && !keys.iter().any(is_for_a_password) {
        return Err(text!("package-for-a-key"));
    }
    let password = Password::from(password.ok_or_else(|| text!("package-needs-password"))?);
    let ring = TheRing {
        message_password: vec![&password],
        decrypt_options: DecryptionOptions::new()
            .enable_gnupg_aead()
            .set_seipdv1_read_mode(Seipdv1ReadMode::Streaming),
        ..TheRing::default()
    };
    let (decrypted, _) = message
        .decrypt_the_ring(ring, true)
        .map_err(|_| text!("package-wrong-password"))?;
    match decrypted.decompress() {
        Ok(plain) => Ok(Box::new(plain)),
        // The library has no kind of error for a compression that it was built without.
        Err(error) if error.to_string().contains("BZip2") => Err(text!("package-bzip2")),
        Err(_) => Err(text!("package-wrong-password")),
    }
}

fn is_for_a_password(key: &Esk) -> bool {
    matches!(key, Esk::SymKeyEncryptedSessionKey(_))
}
