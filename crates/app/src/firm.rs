//! The installer's logo, which stands beside the firm in the [settings](crate::settings).
//!
//! It is kept as a copy that is ready to print, so the original may be moved or deleted.

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use alarmwart_core::text;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;

use crate::{Error, Result, files, photos, settings};

const MAX_BYTES: u64 = 16 * files::MIB;

fn logo_path() -> PathBuf {
    settings::home().join("logo.jpg")
}

/// Takes a JPEG or PNG file as the logo. Without one, the logo is removed.
pub fn set_logo(picture: Option<&Path>) -> Result<()> {
    let Some(path) = picture else {
        return match fs::remove_file(logo_path()) {
            Err(error) if error.kind() != ErrorKind::NotFound => {
                Err(files::unwritable(&logo_path(), &error))
            }
            _ => Ok(()),
        };
    };
    let jpeg = photos::for_printing(&files::read(path, MAX_BYTES)?);
    let jpeg = jpeg.ok_or_else(|| Error::bad_input(text!("firm-logo-unreadable", path)))?;
    // If this fails, so does the write, which says why.
    let _ = files::create_private_folder(&settings::home());
    files::write(&logo_path(), &jpeg)
}

/// The logo as a JPEG. A copy that was damaged is none, so that records can still be written.
pub(crate) fn logo() -> Option<Vec<u8>> {
    let jpeg = files::read(&logo_path(), MAX_BYTES).ok()?;
    let picture = image::load_from_memory_with_format(&jpeg, image::ImageFormat::Jpeg);
    picture.is_ok().then_some(jpeg)
}

/// The logo as a URL that a page can show.
pub fn logo_url() -> Option<String> {
    let encoded = BASE64_STANDARD.encode(logo()?);
    Some(format!("data:image/jpeg;base64,{encoded}"))
}
