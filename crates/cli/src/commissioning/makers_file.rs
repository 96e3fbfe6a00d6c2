//! The file that a maker's tool saves and loads.

use std::path::PathBuf;

use alarmwart_app::commissioning::by_hand::makers_file::{self, ByHand, Lesson};
use alarmwart_app::{Result, demo};
use alarmwart_core::text;
use alarmwart_core::types::Name;
use clap::Args;
use serde_json::json;

use crate::console::{Console, optional};
use crate::district_file::File;
use crate::help::parsed;
use crate::{Answer, row};

#[derive(Args)]
pub struct LearnFile {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Name>)]
    siren: Name,
    makers_file: PathBuf,
    #[arg(long = "type", value_name = "NAME", value_parser = parsed::<Name>)]
    learned_type: Name,
    #[arg(long)]
    start_afresh: bool,
    #[arg(long)]
    for_all: bool,
}

impl LearnFile {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let lesson = Lesson {
            siren: self.siren,
            file: self.makers_file,
            controller_type: self.learned_type,
            start_afresh: self.start_afresh,
            for_all: self.for_all,
        };
        let layout = makers_file::learn(&self.file.write()?, &lesson)?;
        console.line(&text!(
            "makers-file-learned-from",
            kind = layout.kind,
            examples = layout.examples.clone()
        ));
        for found in &layout.learned {
            console.line(&text!(
                "makers-file-found",
                label = found.label,
                place = found.place
            ));
            console.table(found.details.iter().map(|detail| row![' ', detail]));
        }
        if !layout.by_hand.is_empty() {
            let labels: Vec<_> = layout
                .by_hand
                .iter()
                .map(|item| item.label.clone())
                .collect();
            console.line(&text!("makers-file-not-learned", labels));
        }
        if layout.replaces_other_format {
            console.note(&text!("makers-file-other-format"));
        }
        if !layout.differences.is_empty() {
            console.line(&text!("makers-file-differences"));
            console.table(
                layout
                    .differences
                    .iter()
                    .map(|difference| row![' ', difference]),
            );
        }
        console.done(&layout)
    }
}

#[derive(Args)]
pub struct WriteFile {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Name>)]
    siren: Name,
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    #[arg(long = "base", value_name = "MAKERS_FILE")]
    base_file: Option<PathBuf>,
}

impl WriteFile {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let saved = makers_file::write(
            &self.file.read()?,
            &self.siren,
            &self.output,
            self.base_file.as_deref(),
        )?;
        console.line(&text!("ui-written", path = saved.file));
        show_by_hand(console, &saved.by_hand);
        console.done(&saved)
    }
}

#[derive(Args)]
pub struct WriteFiles {
    #[command(flatten)]
    file: File,
    #[arg(short = 'o', long = "output", value_name = "FOLDER")]
    files_folder: PathBuf,
    #[arg(long = "type", value_name = "NAME", value_parser = parsed::<Name>)]
    only_type: Option<Name>,
}

impl WriteFiles {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let sirens = makers_file::write_all(
            &self.file.read()?,
            self.only_type.as_ref(),
            &self.files_folder,
        )?;
        for siren in &sirens {
            match &siren.refusal {
                Some(refusal) => console.line(&text!(
                    "makers-file-found",
                    label = siren.siren,
                    place = refusal
                )),
                None => console.line(&text!("ui-written", path = siren.file)),
            }
            console.table(siren.note.iter().map(|note| row![' ', note]));
            show_by_hand(console, &siren.by_hand);
        }
        console.json(&json!({ "sirens": sirens }));
        Ok(sirens.iter().all(|siren| siren.file.is_some()).into())
    }
}

#[derive(Args)]
pub struct PracticeFile {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Name>)]
    siren: Name,
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
}

impl PracticeFile {
    pub fn run(self, console: &Console) -> Result<Answer> {
        demo::save_practice_file(&self.file.read()?, &self.siren, &self.output)?;
        console.line(&text!("ui-written", path = self.output));
        console.done(&json!({ "file": self.output }))
    }
}

fn show_by_hand(console: &Console, items: &[ByHand]) {
    if !items.is_empty() {
        console.line(&text!("makers-file-by-hand"));
        console.table(
            items
                .iter()
                .map(|item| row![' ', item.label, optional(&item.value)]),
        );
    }
}
