//! Rehearses an alarm, a sequence or the Warntag.

use alarmwart_app::Result;
use alarmwart_app::review::rehearsal;
use alarmwart_app::review::rehearsal::{Basis, Rehearsed, Silent};
use alarmwart_core::plan::RecordKind;
use alarmwart_core::receiver::Callout;
use alarmwart_core::rehearsal::{Reached, TimedCallout, Timeline};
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
    then: Vec<Later>,
    #[arg(long)]
    held: bool,
}

/// A further callout in a sequence.
#[derive(Clone, Copy)]
struct Later {
    at_s: u16,
    sub: SubAddress,
}

fn later_callout(typed: &str) -> Result<Later, String> {
    let (seconds, sub) = typed.split_once(':').unwrap_or((typed, ""));
    Ok(Later {
        at_s: number(seconds)?,
        sub: parsed(sub)?,
    })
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
        print_rehearsed(console, &rehearsed);
        let mut document = json!(rehearsed);
        if !self.then.is_empty() {
            let sends = sequence(&callout, &self.then);
            let timeline = rehearsal::play(&district, basis(self.held), &sends)?;
            print_timeline(console, &timeline);
            document["timeline"] = json!(timeline);
        }
        console.line(&rehearsed.basis.text);
        console.json(&document);
        let mut problems = rehearsed.problems.iter();
        let can_be_sent = problems.all(|problem| problem.severity != Severity::Error);
        Ok(can_be_sent.into())
    }
}

/// The first callout, and one like it for each later sub-address. Each has its own number, or a
/// receiver would drop it as a repeat.
fn sequence(first: &Callout, later: &[Later]) -> Vec<TimedCallout> {
    let mut sends = vec![TimedCallout {
        at_s: 0,
        callout: first.clone(),
    }];
    for (&Later { at_s, sub }, number) in later.iter().zip((1..=u8::MAX).cycle()) {
        let callout = Callout {
            number,
            subs: vec![sub],
            ..first.clone()
        };
        sends.push(TimedCallout { at_s, callout });
    }
    sends
}

fn print_rehearsed(console: &Console, rehearsed: &Rehearsed) {
    for problem in &rehearsed.problems {
        console.note(&problem.message);
    }
    if !rehearsed.faulty.is_empty() {
        console.note(&text!("faults-of-sirens", ids = rehearsed.faulty));
    }
    let Reached { sirens, pagers } = &rehearsed.reached;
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
    for Silent {
        kind, reason, ids, ..
    } in &rehearsed.silent
    {
        console.line(&text!("console-silent", kind, reason, ids));
    }
}

fn print_timeline(console: &Console, timeline: &Timeline) {
    for lane in &timeline.lanes {
        console.line(&text!("console-lane", kind = lane.kind, ids = lane.ids));
        let marks = lane.marks.iter();
        console.table(marks.map(|mark| row![format!("{} s", mark.at_s), mark.what]));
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
        if !self.held {
            console.line(&text!("warntag-of-plan"));
        }
        for (programme, address) in &warntag.addresses {
            console.line(&text!("warntag-sends", programme, address));
        }
        for obstacle in &warntag.obstacles {
            if *obstacle != warntag.summary {
                console.line(obstacle);
            }
        }
        console.table(warntag.failures.iter().map(|failure| {
            row![
                failure.id,
                failure.programme,
                failure.problem,
                failure.senders
            ]
        }));
        if !warntag.not_taking_part.is_empty() {
            console.line(&text!(
                "warntag-not-taking-part",
                ids = warntag.not_taking_part
            ));
        }
        if !warntag.analogue.is_empty() {
            let count = warntag.analogue.len();
            console.line(&text!("warntag-analogue", count));
        }
        console.line(&warntag.basis.text);
        console.line(&warntag.summary);
        console.json(&warntag);
        Ok(warntag.passed.into())
    }
}
