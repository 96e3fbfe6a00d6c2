//! A siren's commissioning record: its form, checklist and attachments.

use std::path::Path;

use alarmwart_core::commissioning::{Checklist, ChecklistItem, SiteSection, propose_opta};
use alarmwart_core::plan::{Attachment, RecordChange};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use serde::Serialize;
use ts_rs::TS;

use crate::planning::records;
use crate::{Error, OpenDistrict, Result, clock, files};

const MAX_ATTACHMENT_BYTES: u64 = 20 * files::MIB;

#[derive(Debug, Serialize, TS)]
pub struct SiteForm {
    pub sections: Vec<SiteSection>,
    /// Only what this state and mounting place require.
    pub checklist: Vec<ChecklistItem>,
}

pub fn form(district: &OpenDistrict, id: &Name) -> Result<SiteForm> {
    let plan = district.plan()?;
    let siren = records::siren(&plan, id)?;
    let evidence = district.checked()?.evidence.clone();
    Ok(SiteForm {
        sections: siren.site.form(plan.state()),
        checklist: Checklist::new(&plan, &evidence).items(siren),
    })
}

/// Fills in fields of the form, as one change. An empty answer clears its field.
pub fn answer(district: &OpenDistrict, id: &Name, answers: &[(String, String)]) -> Result<()> {
    records::change_siren(district, id, |siren| {
        let refuse = |name: &str, cause| Error::bad_input(text!("file-at", path = name, cause));
        answers.iter().try_for_each(|(name, typed)| {
            siren.site.answer(name, typed).map_err(|cause: Text| {
                if answers.len() > 1 {
                    refuse(name, cause)
                } else {
                    Error::bad_input(cause)
                }
            })
        })
    })
}

/// Gives the siren the next free OPTA for Baden-Württemberg's codes of its district and municipality.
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
    let file_name = path
        .file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .parse()?;
    district.write(|transaction| {
        let before = records::siren(transaction.plan(), id)?.clone();
        let mut after = before.clone();
        after.site.attachments.insert(
            transaction.attach(&content)?.parse()?,
            Attachment {
                file_name,
                added_on: clock::today(),
                caption: None,
            },
        );
        transaction.change(
            &text!("change-siren", id),
            &[RecordChange {
                before: Some(before.into()),
                after: Some(after.into()),
            }],
        )?;
        Ok(())
    })
}

pub fn attachment(district: &OpenDistrict, id: &str) -> Result<Vec<u8>> {
    district
        .read(|store| Ok(store.attachment(id)?))?
        .ok_or_else(|| Error::bad_input(text!("attachment-missing", id)))
}

pub fn save_attachment(district: &OpenDistrict, id: &str, target: &Path) -> Result<()> {
    files::write(target, &attachment(district, id)?)
}

/// A JPEG or PNG as a URL that a page can show; `None` for anything else.
pub fn photo(district: &OpenDistrict, id: &str) -> Result<Option<String>> {
    use base64::Engine;
    let content = attachment(district, id)?;
    let kind = [(&b"\xFF\xD8\xFF"[..], "jpeg"), (b"\x89PNG", "png")]
        .into_iter()
        .find(|(start, _)| content.starts_with(start));
    Ok(kind.map(|(_, kind)| {
        format!(
            "data:image/{kind};base64,{}",
            base64::prelude::BASE64_STANDARD.encode(&content)
        )
    }))
}
