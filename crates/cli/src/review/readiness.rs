//! Which sirens are ready, and what speaks against the others.

use alarmwart_app::Result;
use alarmwart_app::review::readiness;
use alarmwart_core::readiness::{self as core, ReadinessState};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use clap::Args;

use crate::console::{Console, optional};
use crate::district_file::File;
use crate::help::parsed;
use crate::{Answer, row};

#[derive(Args)]
pub struct Readiness {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Name>)]
    siren: Option<Name>,
}

impl Readiness {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let list = readiness::list(&self.file.read()?, self.siren.as_ref())?;
        if let (Some(_), [siren]) = (&self.siren, &list.sirens[..]) {
            show(console, &siren.readiness);
            if let Some(count) = siren.would_reach {
                console.line(&text!("would-reach", count));
            }
            for note in &siren.readiness.notes {
                console.line(&text!("readiness-note", note = note.advice()));
            }
            console.line(&siren.readiness.last_news);
        } else {
            let has_gains = list.sirens.iter().any(|siren| siren.would_reach.is_some());
            let headings = row![
                text!("field-id"),
                text!("field-site_name"),
                text!("readiness-title"),
                text!("field-last_heard_from"),
                text!("readiness-seen"),
                has_gains.then(|| text!("would-reach-heading"))
            ];
            let rows = list.sirens.iter().map(|siren| {
                let reasons = siren.readiness.reasons.iter();
                row![
                    siren.id,
                    optional(&siren.name),
                    siren.readiness.label,
                    optional(&siren.readiness.last_heard_from),
                    Vec::from_iter(reasons.map(|reason| reason.kind)),
                    siren.would_reach.map(gain)
                ]
            });
            console.table([headings].into_iter().chain(rows));
            console.line(&list.summary);
        }
        console.json(&list);
        let mut states = list.sirens.iter().map(|siren| siren.readiness.state);
        Ok((!states.any(ReadinessState::needs_work)).into())
    }
}

/// How many more people a repair would reach, for a table's last column.
pub fn gain(count: u64) -> Text {
    text!("would-reach-short", count, people = count)
}

/// Prints a siren's state, and each reason with what to do about it.
pub fn show(console: &Console, readiness: &core::Readiness) {
    console.line(&text!("readiness-statement", state = readiness.label));
    for reason in &readiness.reasons {
        console.line(&reason.advice());
    }
}
