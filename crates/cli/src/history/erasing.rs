//! Erases names, texts and attachments for good.

use alarmwart_app::history::erasing::{self, DescribedPlace};
use alarmwart_app::{OpenDistrict, Result};
use alarmwart_core::plan::{Erasure, ErasureTarget, RecordKey};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Name, Note};
use clap::Args;
use serde_json::json;

use crate::console::Console;
use crate::district_file::File;
use crate::help::parsed;
use crate::{Answer, passwords, row};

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
        let all = erasing::erasable_attachments(&self.file.read()?)?;
        console.table(
            all.iter()
                .map(|attachment| row![attachment.id, attachment.what]),
        );
        if all.is_empty() {
            console.note(&text!("erase-no-removed-attachments"));
        }
        console.done(&json!({ "attachments": all }))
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
    passwords::unlock_backups(district)?;
    for found in erasing::places(district, erasure)? {
        if found.place.hit.is_erasable && found.is_chosen {
            console.note(&describe(&found));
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

fn describe(found: &DescribedPlace) -> Text {
    let (whose, label, excerpt) = (&found.whose, &found.label, &found.place.hit.excerpt);
    text!("erase-place", whose, label, excerpt)
}
