//! Erases names, texts and removed attachments for good.

use alarmwart_app::history::{Place, erasing};
use alarmwart_app::{OpenDistrict, Result};
use alarmwart_core::plan::{Erasure, ErasureTarget, RecordKey};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Name, Note};
use clap::Args;
use serde_json::json;

use crate::console::{Console, optional};
use crate::district_file::File;
use crate::help::parsed;
use crate::{Answer, row};

#[derive(Args)]
pub struct EraseHolder {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Note>)]
    holder: Note,
    #[arg(long = "pager", value_name = "ID", value_parser = parsed::<Name>)]
    only_pagers: Vec<Name>,
    #[arg(long)]
    yes: bool,
}

impl EraseHolder {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let erasure = limited(
            ErasureTarget::Holder(self.holder),
            self.only_pagers,
            Vec::new(),
        );
        erase(&self.file.write()?, &erasure, self.yes, console)
    }
}

#[derive(Args)]
pub struct EraseText {
    #[command(flatten)]
    file: File,
    #[arg(value_name = "TEXT", value_parser = parsed::<Note>)]
    erased_text: Note,
    #[arg(long = "pager", value_name = "ID", value_parser = parsed::<Name>)]
    only_pagers: Vec<Name>,
    #[arg(long = "siren", value_name = "ID", value_parser = parsed::<Name>)]
    only_sirens: Vec<Name>,
    #[arg(long)]
    yes: bool,
}

impl EraseText {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let target = ErasureTarget::Text(self.erased_text);
        let erasure = limited(target, self.only_pagers, self.only_sirens);
        erase(&self.file.write()?, &erasure, self.yes, console)
    }
}

#[derive(Args)]
pub struct EraseAttachment {
    #[command(flatten)]
    file: File,
    #[arg(value_name = "ID", value_parser = parsed::<Name>)]
    removed_attachment: Option<Name>,
    #[arg(long)]
    yes: bool,
}

impl EraseAttachment {
    pub fn run(self, console: &Console) -> Result<Answer> {
        if let Some(id) = self.removed_attachment {
            let erasure = Erasure {
                target: ErasureTarget::Attachment(id),
                only: None,
            };
            return erase(&self.file.write()?, &erasure, self.yes, console);
        }
        let removed = erasing::removed_attachments(&self.file.read()?)?;
        console.table(removed.iter().map(|attachment| {
            let (owner, file_name) = attachment.origin.clone().unzip();
            row![attachment.id, optional(&owner), optional(&file_name)]
        }));
        if removed.is_empty() {
            console.note(&text!("erase-no-removed-attachments"));
        }
        console.done(&json!({ "attachments": removed }))
    }
}

fn limited(target: ErasureTarget, pagers: Vec<Name>, sirens: Vec<Name>) -> Erasure {
    let is_limited = !pagers.is_empty() || !sirens.is_empty();
    let pagers = pagers.into_iter().map(RecordKey::Pager);
    let chosen = pagers.chain(sirens.into_iter().map(RecordKey::Siren));
    Erasure {
        target,
        only: is_limited.then(|| chosen.collect()),
    }
}

fn erase(
    district: &OpenDistrict,
    erasure: &Erasure,
    yes: bool,
    console: &Console,
) -> Result<Answer> {
    for place in erasing::places(district, erasure)? {
        if place.hit.is_erasable && erasure.covers(&place.record) {
            console.note(&describe(&place));
        }
    }
    console.insist(
        yes,
        &text!("erase-question", words = erasure.text().to_owned()),
    )?;
    let erased = erasing::erase(district, erasure)?;
    for place in &erased.stays {
        console.note(&text!("erase-stays-at", place = describe(place)));
    }
    if let Some(refusal) = erased.refusal() {
        erased
            .failures
            .iter()
            .skip(1)
            .for_each(|failure| console.note(failure));
        return Err(refusal);
    }
    console.line(&text!("erase-done", stays = erased.stays.len()));
    erased.notes.iter().for_each(|note| console.note(note));
    console.done(&erased)
}

fn describe(place: &Place) -> Text {
    let Place { record, area, hit } = place;
    let (kind, id) = (record.kind(), record.to_string());
    text!(
        "erase-place",
        kind,
        id,
        area,
        field = hit.field,
        excerpt = hit.excerpt
    )
}
