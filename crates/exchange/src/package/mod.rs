//! The hand-over package: gzipped JSON, which a password wraps in an OpenPGP message.

mod encryption;

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::io;
use std::io::{BufWriter, Read};

use alarmwart_core::merge::{Lineage, Lineages, Replica};
use alarmwart_core::plan::{Plan, RecordKey};
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use flate2::Compression;
use flate2::read::GzDecoder;
use flate2::write::GzEncoder;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

const FORMAT: &str = "alarmwart-package/1";
const GZIP: &[u8] = b"\x1F\x8B";
/// Holds for the file and for what it unpacks to.
pub const MAX_BYTES: u64 = 256 << 20;

/// One copy of a district, or a part of it. `J` is the journal, which is the store's business.
pub struct Package<J> {
    /// The id that all copies of a district share.
    pub district: String,
    pub replica: Replica,
    pub journal: J,
    pub attachments: BTreeMap<String, Vec<u8>>,
}

#[derive(Serialize, Deserialize)]
struct Document<P, K, L, J> {
    format: String,
    district: String,
    has_holders: bool,
    plan: P,
    lineages: Vec<(K, L)>,
    journal: J,
    /// In Base64.
    attachments: BTreeMap<String, String>,
}

#[derive(Deserialize)]
struct Header {
    format: String,
}

impl<J: Serialize + DeserializeOwned> Package<J> {
    pub fn write(&self, password: Option<&str>) -> Result<Vec<u8>, Text> {
        let document = Document {
            format: FORMAT.to_owned(),
            district: self.district.clone(),
            has_holders: self.replica.has_holders,
            plan: &self.replica.plan,
            lineages: self.replica.lineages.iter().collect(),
            journal: &self.journal,
            attachments: self
                .attachments
                .iter()
                .map(|(id, content)| (id.clone(), BASE64_STANDARD.encode(content)))
                .collect(),
        };
        let mut gzip = GzEncoder::new(Vec::new(), Compression::fast());
        serde_json::to_writer(BufWriter::new(&mut gzip), &document).map_err(Text::verbatim)?;
        let plain = gzip.finish().map_err(Text::verbatim)?;
        // A gzip stream ends with the size of its content.
        if plain
            .last_chunk()
            .is_some_and(|&size| u64::from(u32::from_le_bytes(size)) > MAX_BYTES)
        {
            return Err(too_large());
        }
        match password {
            Some(password) => encryption::encrypt(plain, password),
            None => Ok(plain),
        }
    }

    pub fn read(bytes: &[u8], password: Option<&str>) -> Result<Self, Text> {
        let plain = if bytes.starts_with(GZIP) {
            Cow::from(bytes)
        } else {
            encryption::decrypt(bytes, password)?.into()
        };
        let mut gzip = GzDecoder::new(&*plain);
        // Measured before it is kept, so that a bomb costs no memory.
        match io::copy(&mut gzip.by_ref().take(MAX_BYTES + 1), &mut io::sink()) {
            Ok(0..=MAX_BYTES) => {}
            Ok(_) => return Err(too_large()),
            Err(_) => return Err(text!("package-damaged")),
        }
        let json =
            io::read_to_string(GzDecoder::new(&*plain)).map_err(|_| text!("package-foreign"))?;
        match serde_json::from_str::<Header>(&json).map(|header| header.format) {
            Ok(format) if format == FORMAT => {}
            Ok(format) if format.starts_with("alarmwart-package/") => {
                return Err(text!("package-newer"));
            }
            _ => return Err(text!("package-foreign")),
        }
        let document: Document<&RawValue, RecordKey, Lineage, J> =
            serde_json::from_str(&json).map_err(|_| text!("package-damaged"))?;
        let mut lineages = Lineages::default();
        document
            .lineages
            .into_iter()
            .for_each(|(key, lineage)| lineages.set(key, Some(lineage)));
        let plan = Plan::from_json(document.plan.get()).map_err(|error| error.text())?;
        let attachments = document
            .attachments
            .into_iter()
            .map(|(id, content)| Some((id, BASE64_STANDARD.decode(content).ok()?)));
        Ok(Self {
            district: document.district,
            replica: Replica {
                plan,
                lineages,
                has_holders: document.has_holders,
            },
            journal: document.journal,
            attachments: attachments
                .collect::<Option<_>>()
                .ok_or_else(|| text!("package-damaged"))?,
        })
    }
}

fn too_large() -> Text {
    text!("package-too-large", limit = MAX_BYTES >> 20)
}
