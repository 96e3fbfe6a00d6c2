//! The first member of a package: everything but the attachments' contents, as JSON.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::io::Write;

use alarmwart_core::merge::{Authors, Lineage, Replica};
use alarmwart_core::plan::{Plan, RecordKey};
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::{Enclosure, Package};

const FORMAT: &str = "alarmwart-package/3";
const READABLE_FORMATS: [&str; 3] = ["alarmwart-package/1", "alarmwart-package/2", FORMAT];

#[derive(Serialize)]
struct Outgoing<'a, J> {
    format: &'a str,
    district: &'a str,
    has_holders: bool,
    plan: &'a Plan,
    lineages: Vec<(&'a RecordKey, &'a Lineage)>,
    authors: &'a Authors,
    journal: &'a J,
    enclosures: &'a [Enclosure],
}

#[derive(Deserialize)]
struct Incoming<'a, J> {
    district: String,
    has_holders: bool,
    /// Read on its own, so that a mistake in it is named as in a plan file.
    #[serde(borrow)]
    plan: &'a RawValue,
    lineages: Vec<(RecordKey, Lineage)>,
    #[serde(default)]
    authors: Authors,
    journal: J,
    #[serde(default)]
    enclosures: Vec<Enclosure>,
    /// In format 1.
    #[serde(default, borrow)]
    attachments: BTreeMap<String, Base64<'a>>,
}

#[derive(Deserialize)]
struct Base64<'a>(#[serde(borrow)] Cow<'a, str>);

#[derive(Deserialize)]
struct Header {
    format: String,
}

pub(super) fn write<J: Serialize>(
    package: &Package<J>,
    enclosures: &[Enclosure],
    output: impl Write,
) -> serde_json::Result<()> {
    let document = Outgoing {
        format: FORMAT,
        district: &package.district,
        has_holders: package.replica.has_holders,
        plan: &package.replica.plan,
        lineages: package.replica.lineages.iter().collect(),
        authors: &package.replica.authors,
        journal: &package.journal,
        enclosures,
    };
    serde_json::to_writer(output, &document)
}

pub(super) fn read<J: DeserializeOwned>(json: &str) -> Result<(Package<J>, Vec<Enclosure>), Text> {
    check_format(json)?;
    let document: Incoming<'_, J> =
        serde_json::from_str(json).map_err(|_| text!("package-damaged"))?;
    let mut attachments = BTreeMap::new();
    for (id, Base64(encoded)) in document.attachments {
        let content = BASE64_STANDARD.decode(&*encoded);
        attachments.insert(id, content.map_err(|_| text!("package-damaged"))?);
    }
    let package = Package {
        district: document.district,
        replica: Replica {
            plan: Plan::from_json(document.plan.get()).map_err(|error| error.text())?,
            lineages: document.lineages.into_iter().collect(),
            has_holders: document.has_holders,
            authors: document.authors,
        },
        journal: document.journal,
        attachments,
    };
    Ok((package, document.enclosures))
}

fn check_format(json: &str) -> Result<(), Text> {
    match serde_json::from_str::<Header>(json) {
        Ok(header) if READABLE_FORMATS.contains(&header.format.as_str()) => Ok(()),
        Ok(header) if header.format.starts_with("alarmwart-package/") => {
            Err(text!("package-newer"))
        }
        _ => Err(text!("package-foreign")),
    }
}
