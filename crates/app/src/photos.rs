//! Scaling a phone's photo down to what a site's record needs.

use std::io::Cursor;
use std::path::Path;

use alarmwart_core::text;
use alarmwart_core::text::Text;
use image::codecs::jpeg::{JpegDecoder, JpegEncoder};
use image::{DynamicImage, ImageDecoder, ImageReader, ImageResult, Limits, Rgb, RgbImage};
use serde::Serialize;
use ts_rs::TS;

use crate::{Error, Result, files};

/// Enough to fill a page of A4, and to read a type plate.
const LONGER_EDGE: u32 = 2000;
/// About 300 dots to the inch.
const PRINTED_EDGE: u32 = 1000;
/// Unpacked; a photo of 50 megapixels fits.
const MAX_PRINTED_BYTES: u64 = 160 * files::MIB;
const JPEG_QUALITY: u8 = 82;
/// A photo may be past the limit of an attachment as long as it is scaled down.
const MAX_BYTES: u64 = 64 * files::MIB;

/// A JPEG that scaling down would make smaller.
#[derive(Debug, Serialize, TS)]
pub struct LargePhoto {
    pub width: u32,
    pub height: u32,
    pub kilobytes: usize,
    /// In pixels, after scaling.
    pub longer_edge: u32,
}

/// `None` for any other file, also for one that cannot be read.
pub fn large_photo(path: &Path) -> Option<LargePhoto> {
    // A pipe can be read only once, and that is for attaching it.
    if !path.is_file() {
        return None;
    }
    let content = files::read(path, MAX_BYTES).ok()?;
    let (width, height) = decoder_if_large(&content)?.dimensions();
    Some(LargePhoto {
        width,
        height,
        kilobytes: content.len() / 1000,
        longer_edge: LONGER_EDGE,
    })
}

/// `None` if the file is no [`LargePhoto`].
pub(crate) fn scaled_down(path: &Path) -> Result<Option<Vec<u8>>> {
    if !path.is_file() {
        return Ok(None);
    }
    let content = files::read(path, MAX_BYTES)?;
    let Some(decoder) = decoder_if_large(&content) else {
        return Ok(None);
    };
    let scaled = scale(decoder, LONGER_EDGE).map_err(|error| {
        Error::bad_input(text!("photo-unreadable", path, detail = error.to_string()))
    })?;
    Ok((scaled.len() < content.len()).then_some(scaled))
}

/// An upright JPEG for half a page's width. `None` for anything but a picture that can be read.
pub(crate) fn for_printing(content: &[u8]) -> Option<Vec<u8>> {
    scale(printable(content)?, PRINTED_EDGE).ok()
}

fn printable(content: &[u8]) -> Option<impl ImageDecoder> {
    let reader = ImageReader::new(Cursor::new(content)).with_guessed_format();
    let decoder = reader.ok()?.into_decoder().ok()?;
    (decoder.total_bytes() <= MAX_PRINTED_BYTES).then_some(decoder)
}

/// Says so if the file is a picture that a record cannot show. Other documents get no note.
pub fn unprintable_note(path: &Path) -> Option<Text> {
    // A pipe can be read only once, and that is for attaching it.
    let content = path.is_file().then(|| files::read(path, MAX_BYTES))?.ok()?;
    let name = path.file_name()?.to_string_lossy().into_owned();
    let format = match content.as_slice() {
        [0xFF, 0xD8, 0xFF, ..] | [0x89, b'P', b'N', b'G', ..] => {
            let is_unprintable = printable(&content).is_none();
            return is_unprintable.then(|| text!("photo-damaged", name));
        }
        [_, _, _, _, b'f', b't', b'y', b'p', brand @ ..] => match brand.get(..3)? {
            b"hei" | b"hev" | b"mif" | b"msf" => "HEIC",
            b"avi" => "AVIF",
            _ => return None,
        },
        [
            b'R',
            b'I',
            b'F',
            b'F',
            _,
            _,
            _,
            _,
            b'W',
            b'E',
            b'B',
            b'P',
            ..,
        ] => "WebP",
        [b'I', b'I', 42, 0, ..] | [b'M', b'M', 0, 42, ..] => "TIFF",
        [b'G', b'I', b'F', b'8', ..] => "GIF",
        [b'B', b'M', _, _, _, _, 0, 0, 0, 0, ..] => "BMP",
        _ => return None,
    };
    Some(text!("photo-other-format", name, format))
}

fn decoder_if_large(content: &[u8]) -> Option<impl ImageDecoder> {
    let decoder = JpegDecoder::new(Cursor::new(content)).ok()?;
    let (width, height) = decoder.dimensions();
    (width.max(height) > LONGER_EDGE).then_some(decoder)
}

fn scale(mut decoder: impl ImageDecoder, longer_edge: u32) -> ImageResult<Vec<u8>> {
    // A small file can claim to be a picture of gigabytes.
    Limits::default().reserve(decoder.total_bytes())?;
    // Phones store an upright photo lying down, with a note that the copy will not have.
    let orientation = decoder.orientation()?;
    let mut photo = DynamicImage::from_decoder(decoder)?;
    // JPEG has no transparency. The colour of a transparent pixel is mostly black, and must not
    // bleed into its neighbours when they are scaled.
    if photo.color().has_alpha() {
        photo = on_white(photo).into();
    }
    if photo.width().max(photo.height()) > longer_edge {
        photo = photo.thumbnail(longer_edge, longer_edge);
    }
    photo.apply_orientation(orientation);
    let mut scaled = Vec::new();
    JpegEncoder::new_with_quality(&mut scaled, JPEG_QUALITY).encode_image(&photo.into_rgb8())?;
    Ok(scaled)
}

fn on_white(picture: DynamicImage) -> RgbImage {
    let picture = picture.into_rgba8();
    RgbImage::from_fn(picture.width(), picture.height(), |x, y| {
        let [red, green, blue, alpha] = picture.get_pixel(x, y).0;
        Rgb([red, green, blue].map(|channel| {
            let darkness = u16::from(u8::MAX - channel) * u16::from(alpha) / 255;
            u8::MAX - u8::try_from(darkness).unwrap_or(u8::MAX)
        }))
    })
}
