//! The keys of protected districts. SQLCipher 4 encrypts the files, with all of its defaults.
//!
//! SQLCipher would derive the key from the password anew for each connection, which is slow by
//! design. So OpenSSL derives it once, with SQLCipher's parameters, and the process keeps it. A
//! district's backups have the same salt, and so the same key.

use std::path::Path;
use std::sync::{Mutex, MutexGuard, PoisonError};

use openssl::hash::MessageDigest;
use openssl::symm::{Cipher, Crypter, Mode};
use rusqlite::Connection;

use crate::{Result, StoreError, handle};

/// SQLCipher's `kdf_iter`.
const ITERATIONS: usize = 256_000;
const RANDOM_BYTES: usize = 12;

static KNOWN: Mutex<Vec<Key>> = Mutex::new(Vec::new());

/// What a protected file has in the place of SQLite's first bytes. It is random but for a checksum
/// at its end, which tells a protected district from any other file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Salt([u8; 16]);

#[derive(Clone, PartialEq, Eq)]
pub struct Key {
    secret: [u8; 32],
    salt: Salt,
}

impl Salt {
    fn random() -> Result<Self> {
        let mut salt = Self([0; 16]);
        openssl::rand::rand_bytes(&mut salt.0[..RANDOM_BYTES]).map_err(failed)?;
        Ok(salt.with_checksum())
    }

    fn with_checksum(mut self) -> Self {
        let checksum = crc32fast::hash(&self.0[..RANDOM_BYTES]);
        self.0[RANDOM_BYTES..].copy_from_slice(&checksum.to_be_bytes());
        self
    }

    /// `None` unless the file is protected. One flipped bit is put right, since it would make the
    /// right password look wrong.
    pub fn of(path: &Path) -> Option<Self> {
        let found = Self(handle::first_bytes(path).ok()?);
        let repairs = (0..128).map(|bit| {
            let mut repaired = found;
            repaired.0[bit / 8] ^= 1 << (bit % 8);
            repaired
        });
        [found]
            .into_iter()
            .chain(repairs)
            .find(|salt| *salt == salt.with_checksum())
    }
}

impl Key {
    /// A key for a new password.
    pub fn new(password: &str) -> Result<Self> {
        Ok(Self::derive(password, Salt::random()?)?.remembered())
    }

    /// The key that opens a file. `None` if it needs none.
    pub fn of(path: &Path) -> Result<Option<Self>> {
        let Some(salt) = Salt::of(path) else {
            return Ok(None);
        };
        let key = known().iter().find(|key| key.salt == salt).cloned();
        key.map(Some)
            .ok_or_else(|| StoreError::Locked(path.to_owned()))
    }

    /// Whether this process has opened or made a protected file, and has not forgotten its key.
    pub fn is_any_known() -> bool {
        !known().is_empty()
    }

    /// From now on, every protected file needs its password again.
    pub fn forget_all() {
        known().clear();
    }

    /// Tells keys apart in a file's name, and gives nothing away.
    pub fn tag(&self) -> String {
        hex(&self.salt.0[RANDOM_BYTES..])
    }

    pub(crate) fn derive(password: &str, salt: Salt) -> Result<Self> {
        let (mut secret, hash) = ([0; 32], MessageDigest::sha512());
        openssl::pkcs5::pbkdf2_hmac(password.as_bytes(), &salt.0, ITERATIONS, hash, &mut secret)
            .map_err(failed)?;
        Ok(Self { secret, salt })
    }

    /// What a page other than the first seems to hold. Unlike SQLCipher, this does not verify it.
    pub(crate) fn decrypt_unverified(&self, page: &[u8]) -> Option<Vec<u8>> {
        // A page ends with its initialisation vector and its HMAC.
        let (content, end) = page.split_last_chunk::<{ 16 + 64 }>()?;
        let (cipher, vector) = (Cipher::aes_256_cbc(), Some(&end[..16]));
        let mut crypter = Crypter::new(cipher, Mode::Decrypt, &self.secret, vector).ok()?;
        crypter.pad(false);
        let mut plain = vec![0; page.len()];
        crypter.update(content, &mut plain).ok()?;
        Some(plain)
    }

    pub(crate) fn remembered(self) -> Self {
        let mut known = known();
        if !known.contains(&self) {
            known.push(self.clone());
        }
        self
    }

    pub(crate) fn to_bytes(&self) -> Vec<u8> {
        [&self.secret[..], &self.salt.0].concat()
    }

    pub(crate) fn from_bytes(bytes: &[u8]) -> Option<Self> {
        let (&secret, salt) = bytes.split_first_chunk()?;
        let salt = Salt(salt.try_into().ok()?);
        Some(Self { secret, salt })
    }

    /// SQLCipher's notation for a raw key with its salt. It is empty for no key.
    pub(crate) fn notation(key: Option<&Self>) -> String {
        key.map_or_else(String::new, |key| format!("x'{}'", hex(&key.to_bytes())))
    }
}

fn known() -> MutexGuard<'static, Vec<Key>> {
    KNOWN.lock().unwrap_or_else(PoisonError::into_inner)
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

fn failed(error: openssl::error::ErrorStack) -> StoreError {
    StoreError::Database(rusqlite::Error::UserFunctionError(error.into()))
}

/// Makes the keys of earlier passwords known, for backups that have not got the present one yet.
pub(crate) fn remember_former_keys(sql: &Connection) -> Result<()> {
    let mut select = sql.prepare("SELECT key FROM former_key")?;
    for bytes in select.query_map([], |row| row.get::<_, Vec<u8>>(0))? {
        Key::from_bytes(&bytes?).map(Key::remembered);
    }
    Ok(())
}
