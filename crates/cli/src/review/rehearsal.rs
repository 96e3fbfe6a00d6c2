//! Rehearses an alarm, a sequence or the Warntag.

use std::iter;

use alarmwart_app::Result;
use alarmwart_app::review::rehearsal;
use alarmwart_app::review::rehearsal::Basis;
use alarmwart_core::plan::RecordKind;
use alarmwart_core::receiver::Callout;
use alarmwart_core::rehearsal::{Reached, TimedCallout};
use alarmwart_core::rules::Severity;
use alarmwart_core::text;
use alarmwart_core::types::{Gssi, Issi, SubAddress};
use clap::Args;
use serde_json::json;

use crate::console::{Console, optional};
use crate::district_file::File;
use crate::help::{number, parsed};
use crate::{Answer, row};

#[derive(Args)]
pub struct Rehearse {
    #[command(flatten)]
    file: File,
    #[arg(long, value_name = "ISSI", value_parser = parsed::<Issi>)]
    from: Issi,
    #[arg(long, value_parser = parsed::<Gssi>)]
    gssi: Gssi,
    #[arg(long, num_args = 1.., required = true, value_parser = parsed::<SubAddress>)]
    sub: Vec<SubAddress>,
    #[arg(long, default_value = "", hide_default_value = true)]
    text: String,
    #[arg(long, value_name = "SECONDS:SUB", value_parser = later_callout)]
    then: Vec<(u16, SubAddress)>,
    #[arg(long)]
    held: bool,
}

fn later_callout(typed: &str) -> Result<(u16, SubAddress), String> {
    let (seconds, sub) = typed.split_once(':').unwrap_or((typed, ""));
    Ok((number(seconds)?, parsed(sub)?))
}

fn basis(held: bool) -> Basis {
    if held { Basis::Held } else { Basis::Plan }
}

impl Rehearse {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.read()?;
        let callout = Callout {
            from: self.from,
            gssi: self.gssi,
            number: 0,
            subs: self.sub,
            text: self.text,
        };
        let rehearsed = rehearsal::rehearse(&district, basis(self.held), &callout)?;
        let Reached { sirens, pagers } = &rehearsed.reached;
        rehearsed
            .problems
            .iter()
            .for_each(|problem| console.note(&problem.message));
        console.line(&text!(
            "rehearsal-reached",
            sirens = sirens.len(),
            pagers = pagers.len()
        ));
        console.table(sirens.iter().map(|siren| {
            row![
                RecordKind::Siren,
                siren.id,
                optional(&siren.name),
                siren.plays.programme,
                siren.plays.signal
            ]
        }));
        console.table(pagers.iter().map(|pager| {
            row![
                RecordKind::Pager,
                pager.id,
                optional(&pager.unit),
                pager.sub.to_string()
            ]
        }));
        for silent in &rehearsed.silent {
            console.line(&text!(
                "console-silent",
                kind = silent.kind,
                reason = silent.reason,
                ids = silent.ids
            ));
        }

        let mut document = json!(rehearsed);
        if !self.then.is_empty() {
            let later =
                self.then
                    .iter()
                    .zip((1..=u8::MAX).cycle())
                    .map(|(&(at_s, sub), number)| TimedCallout {
                        at_s,
                        callout: Callout {
                            number,
                            subs: vec![sub],
                            ..callout.clone()
                        },
                    });
            let sends: Vec<_> = iter::once(TimedCallout {
                at_s: 0,
                callout: callout.clone(),
            })
            .chain(later)
            .collect();
            let timeline = rehearsal::play(&district, basis(self.held), &sends)?;
            for lane in &timeline.lanes {
                console.line(&text!("console-lane", kind = lane.kind, ids = lane.ids));
                console.table(
                    lane.marks
                        .iter()
                        .map(|mark| row![format!("{} s", mark.at_s), mark.what]),
                );
            }
            document["timeline"] = json!(timeline);
        }
        console.json(&document);
        Ok(rehearsed
            .problems
            .iter()
            .all(|problem| problem.severity != Severity::Error)
            .into())
    }
}

#[derive(Args)]
pub struct Warntag {
    #[command(flatten)]
    file: File,
    #[arg(long)]
    held: bool,
}

impl Warntag {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let warntag = rehearsal::warntag(&self.file.read()?, basis(self.held))?;
        warntag
            .obstacles
            .iter()
            .filter(|&obstacle| *obstacle != warntag.summary)
            .for_each(|obstacle| console.line(obstacle));
        console.table(warntag.failures.iter().map(|failure| {
            row![
                failure.id,
                failure.programme,
                failure.problem,
                failure.senders
            ]
        }));
        console.line(&warntag.summary);
        console.json(&warntag);
        Ok(warntag.passed.into())
    }
}
