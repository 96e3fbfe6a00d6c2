//! What the fuzz targets share.

use std::borrow::Cow;
use std::io::{Cursor, Write};
use std::panic;
use std::sync::LazyLock;

use alarmwart_core::parameters::SirenParameters;
use alarmwart_core::plan::Plan;
use alarmwart_core::text::{Language, Text};
use alarmwart_exchange::TableKind;
use alarmwart_exchange::import::{self, Options};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

/// Begins each part of an unpacked archive. The part's name follows, on a line of its own.
const PART: &[u8] = b"@@part ";

pub static PLAN: LazyLock<Plan> =
    LazyLock::new(|| Plan::from_json(include_str!("../../examples/by.json")).unwrap());

/// What the first siren of [`PLAN`] is to hold.
pub static WANTED: LazyLock<SirenParameters> =
    LazyLock::new(|| PLAN.siren_parameters(PLAN.sirens.iter().next().unwrap()));

/// A refusal is the right answer to most input, as long as it can be put into words.
pub fn explain(refusal: &Text) {
    assert!(!refusal.render(Language::German).is_empty());
}

/// An import that is accepted gives a plan that can be stored and read again.
pub fn import(bytes: &[u8], kind: TableKind) {
    match import::import(bytes, kind, &Options::default(), &PLAN) {
        Ok(imported) if imported.accepted > 0 => {
            let stored = serde_json::to_string(&imported.plan).unwrap();
            Plan::from_json(&stored).unwrap();
        }
        Ok(_) => {}
        Err(refusal) => explain(&refusal),
    }
}

/// Packs an archive that `scripts/fuzz` has unpacked, and leaves any other input as it is.
///
/// Changed bytes of a packed one would hardly ever pass its checksums.
pub fn packed(bytes: &[u8]) -> Cow<'_, [u8]> {
    if !bytes.starts_with(PART) {
        return bytes.into();
    }
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let mut rest = bytes;
    while let Some(part) = rest.strip_prefix(PART) {
        let (part, after) = part.split_at(memchr::memmem::find(part, PART).unwrap_or(part.len()));
        let mut lines = part.splitn(2, |&byte| byte == b'\n');
        let name = String::from_utf8_lossy(lines.next().unwrap_or_default());
        if archive.start_file(name, stored).is_ok() {
            archive.write_all(lines.next().unwrap_or_default()).unwrap();
        }
        rest = after;
    }
    archive.finish().unwrap().into_inner().into()
}

/// Lets a reader catch the panic of a library that reads workbooks or shapefiles, as it does in
/// the programs. Any other panic, and one that is not caught, still stops the fuzzer.
pub fn let_readers_catch_panics() {
    let stop = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        let file = panic.location().map_or("", |place| place.file());
        let libraries = ["/calamine-", "/cfb-", "/dbase-", "/shapefile-"];
        if !libraries.iter().any(|library| file.contains(library)) {
            stop(panic);
        }
    }));
}
