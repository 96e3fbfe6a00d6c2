//! A siren's commissioning record: its form, checklist and attachments.

use std::path::Path;

use alarmwart_core::commissioning::{Checklist, ChecklistItem, SiteSection, propose_opta};
use alarmwart_core::plan::{Attachment, RecordChange};
use alarmwart_core::text;
use alarmwart_core::types::Name;
use alarmwart_exchange::package::MAX_ATTACHMENT_BYTES;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use serde::Serialize;
use ts_rs::TS;

use crate::district::backups;
use crate::photos;
pub use crate::photos::{LargePhoto, large_photo};
use crate::planning::records;
use crate::{Error, OpenDistrict, Result, clock, files};

#[derive(Debug, Serialize, TS)]
pub struct SiteForm {
    pub sections: Vec<SiteSection>,
    /// Only what this state and mounting place require.
    pub checklist: Vec<ChecklistItem>,
}

pub fn form(district: &OpenDistrict, id: &Name) -> Result<SiteForm> {
    let plan = district.plan()?;
    let siren = records::siren(&plan, id)?;
    let evidence = district.checked()?.proven.clone();
    Ok(SiteForm {
        sections: siren.site.form(plan.state()),
        checklist: Checklist::new(&plan, &evidence).items(siren),
    })
}

/// Fills in fields of the form, as one change. An empty answer clears its field.
pub fn answer(district: &OpenDistrict, id: &Name, answers: &[(String, String)]) -> Result<()> {
    records::change_siren(district, id, |siren| {
        for (name, typed) in answers {
            if let Err(mut cause) = siren.site.answer(name, typed) {
                if answers.len() > 1 {
                    cause = text!("file-at", path = name, cause);
                }
                return Err(Error::bad_input(cause));
            }
        }
        Ok(())
    })
}

/// Gives the siren the next free OPTA for the codes of its district and municipality.
pub fn generate_opta(
    district: &OpenDistrict,
    id: &Name,
    district_code: &str,
    place_code: &str,
) -> Result<()> {
    let opta = propose_opta(&district.plan()?, id, district_code, place_code, None)
        .map_err(Error::bad_input)?;
    answer(district, id, &[("opta".to_owned(), opta.to_string())])
}

/// Copies a photo or document into the district file.
pub fn attach(district: &OpenDistrict, id: &Name, path: &Path) -> Result<()> {
    let content = files::read(path, MAX_ATTACHMENT_BYTES)?;
    store_attachment(district, id, path, &content)
}

/// Like [`attach`], but a [`LargePhoto`] is scaled down first. The file itself stays as it is.
pub fn attach_scaled_down(district: &OpenDistrict, id: &Name, path: &Path) -> Result<()> {
    match photos::scaled_down(path)? {
        Some(content) => store_attachment(district, id, path, &content),
        None => attach(district, id, path),
    }
}

fn store_attachment(district: &OpenDistrict, id: &Name, path: &Path, content: &[u8]) -> Result<()> {
    let file_name = path.file_name().unwrap_or_default();
    let attachment = Attachment {
        file_name: file_name.to_string_lossy().parse()?,
        added_on: clock::today(),
        caption: None,
    };
    district.write(|transaction| {
        let before = records::siren(transaction.plan(), id)?.clone();
        let mut after = before.clone();
        let attachment_id = transaction.attach(content)?.parse()?;
        after.site.attachments.insert(attachment_id, attachment);
        let change = RecordChange {
            before: Some(before.into()),
            after: Some(after.into()),
        };
        transaction.change(&text!("change-siren", id), &[change])?;
        Ok(())
    })
}

pub fn attachment(district: &OpenDistrict, id: &str) -> Result<Vec<u8>> {
    if let Some(content) = district.read(|store| backups::attachment(store, id))? {
        return Ok(content);
    }
    let error = Error::bad_input(text!("attachment-missing", id));
    let plan = district.plan()?;
    let mut sirens = plan.sirens.iter();
    if sirens.any(|siren| siren.site.attachments.contains_key(id)) {
        return Err(error.with_advice(text!("attachment-left-out")));
    }
    Err(error)
}

pub fn save_attachment(district: &OpenDistrict, id: &str, target: &Path) -> Result<()> {
    files::write(target, &attachment(district, id)?)
}

/// A JPEG or PNG as a URL that a page can show; `None` for anything else.
pub fn photo(district: &OpenDistrict, id: &str) -> Result<Option<String>> {
    let content = attachment(district, id)?;
    let format = match content.as_slice() {
        [0xFF, 0xD8, 0xFF, ..] => "jpeg",
        [0x89, b'P', b'N', b'G', ..] => "png",
        _ => return Ok(None),
    };
    let encoded = BASE64_STANDARD.encode(&content);
    Ok(Some(format!("data:image/{format};base64,{encoded}")))
}
