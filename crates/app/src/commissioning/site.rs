//! A siren's commissioning record: its form, checklist and attachments.

use std::path::Path;

use alarmwart_core::commissioning::{Checklist, ChecklistItem, SiteSection, propose_opta};
use alarmwart_core::plan::{Attachment, Record, RecordChange, Siren, Site};
use alarmwart_core::text;
use alarmwart_core::text::natural;
use alarmwart_core::types::Name;
use alarmwart_exchange::package::MAX_ATTACHMENT_BYTES;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use serde::Serialize;
use ts_rs::TS;

use crate::district::backups;
use crate::photos;
pub use crate::photos::{LargePhoto, large_photo, unprintable_note};
use crate::planning::records;
use crate::{Error, OpenDistrict, Result, clock, files};

/// The previous siren is looked for among this many of the latest changes.
const CHANGES_SEARCHED: u32 = 200;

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

/// Answers the open questions of a siren's form as the siren `from` does, as one change. Returns
/// how many that were.
pub fn take_over(district: &OpenDistrict, id: &Name, from: &Name) -> Result<usize> {
    let plan = district.plan()?;
    let from = records::siren(&plan, from)?;
    let mut count = 0;
    records::change_siren(district, id, |siren| {
        let filled = filled_from(siren, from);
        count = answered(&filled) - answered(&siren.site);
        siren.site = filled;
        Ok(())
    })?;
    Ok(count)
}

fn filled_from(siren: &Siren, from: &Siren) -> Site {
    let mut site = siren.site.clone();
    site.fill_from(&from.site);
    // Sirens are mostly operated by their municipality.
    if siren.municipality.is_some() && siren.municipality != from.municipality {
        site.operator.clone_from(&siren.site.operator);
    }
    site
}

fn answered(site: &Site) -> usize {
    let fields = serde_json::json!(site);
    fields.as_object().map_or(0, serde_json::Map::len)
}

/// The siren whose details are offered for this one: the last other one whose form was edited in
/// this file, or else the nearest before it by number that has details. There is none if that
/// siren would answer nothing.
pub fn previous_siren(district: &OpenDistrict, id: &Name) -> Result<Option<Name>> {
    let plan = district.plan()?;
    let siren = records::siren(&plan, id)?;
    let blank = Siren::new(id.clone());
    let has_details = |other: &&Siren| other.id != *id && filled_from(&blank, other) != blank.site;
    let edited = last_edited_sites(district)?;
    let mut edited = edited.iter().filter_map(|id| plan.sirens.get(id));
    let previous = edited.find(has_details).or_else(|| {
        let others = plan.sirens.iter().filter(has_details);
        let before = others.filter(|other| natural(&other.id) < natural(id));
        before.max_by_key(|other| natural(&other.id))
    });
    let helpful = previous.filter(|other| filled_from(siren, other) != siren.site);
    Ok(helpful.map(|other| other.id.clone()))
}

/// The sirens whose forms were edited lately, the latest first.
fn last_edited_sites(district: &OpenDistrict) -> Result<Vec<Name>> {
    district.read(|store| {
        let mut ids = Vec::new();
        for change in store.history(None, 0, CHANGES_SEARCHED)? {
            if change.records != 1 {
                continue;
            }
            for RecordChange { before, after } in store.changed_records(change.id, 1)? {
                if let (Some(Record::Siren(before)), Some(Record::Siren(after))) = (before, after)
                    && before.site != after.site
                {
                    ids.push(after.id.clone());
                }
            }
        }
        Ok(ids)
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
