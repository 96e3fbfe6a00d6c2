//! Erases names, texts and attachments for good.

use alarmwart_app::history::erasing::{self, DescribedPlace};
use alarmwart_app::{Error, OpenDistrict, Result};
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
    let places = erasing::places(district, erasure)?.into_iter();
    let (going, mut staying): (Vec<_>, Vec<_>) =
        places.partition(|found| found.place.hit.is_erasable && found.is_chosen);
    going
        .iter()
        .for_each(|found| console.note(&describe(found)));
    if !yes {
        staying.retain(|found| !found.place.hit.goes_with_holder);
        list_staying(&staying, console);
        // A fault's photo stands in no place.
        if going.is_empty() && !matches!(erasure.target, ErasureTarget::Attachment(_)) {
            return Err(Error::refused(if staying.is_empty() {
                text!("erase-nowhere")
            } else {
                text!("erase-nothing")
            }));
        }
        console.insist(
            false,
            &text!("erase-question", words = erasure.text().to_owned()),
        )?;
    }
    let erased = erasing::erase(district, erasure)?;
    list_staying(&erased.stays, console);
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

fn list_staying(places: &[DescribedPlace], console: &Console) {
    for place in places {
        console.note(&text!("erase-stays-at", place = describe(place)));
    }
}

fn describe(found: &DescribedPlace) -> Text {
    let (whose, label, excerpt) = (&found.whose, &found.label, &found.place.hit.excerpt);
    text!("erase-place", whose, label, excerpt)
}
