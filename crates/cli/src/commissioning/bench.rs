//! Tests a controller through its PEI.

use alarmwart_app::commissioning::radio::{
    self, BenchEvent, BenchRequest, BenchScope, InstallerAnswer, Question,
};
use alarmwart_app::{Error, Result, review};
use alarmwart_core::bench::{BenchVerdict, Heard, Interpretation, ReplyMeaning, StepResult};
use alarmwart_core::parameters::SirenAddress;
use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};
use alarmwart_core::types::Name;
use clap::Args;
use serde_json::json;

use crate::commissioning::radio::Pei;
use crate::console::Console;
use crate::district_file::File;
use crate::help::{language, parsed};
use crate::{Answer, row};

#[derive(Args)]
pub struct BenchTest {
    #[command(flatten)]
    file: File,
    #[arg(value_parser = parsed::<Name>)]
    siren: Name,
    #[command(flatten)]
    pei: Pei,
    #[arg(long)]
    siren_isolated: bool,
    #[arg(long)]
    short: bool,
    #[arg(long, conflicts_with = "short")]
    open_facts: bool,
    #[arg(long, value_name = "REPLY=MEANING", value_parser = interpretation)]
    means: Vec<Interpretation>,
    #[arg(long)]
    resume: bool,
    #[arg(long)]
    dry_run: bool,
    #[arg(long, default_value = "1", value_parser = clap::value_parser!(u32).range(1..=1000))]
    speed: u32,
}

impl BenchTest {
    pub fn run(self, console: &Console) -> Result<Answer> {
        let district = self.file.write()?;
        let scope = BenchScope::new(self.short, self.open_facts);
        let steps = radio::bench_steps(&district, &self.siren, scope)?;
        let duration_s: u64 = steps.iter().map(|step| step.duration_s).sum();
        let minutes = duration_s.div_ceil(60);
        // A resumed test keeps its own scope, and has fewer steps left.
        if !self.resume {
            console.note(&text!("bench-duration", steps = steps.len(), minutes));
        }
        if self.dry_run {
            console.table(steps.iter().map(|step| match step.duration_s {
                0 => row!["", step.label],
                seconds => row![format!("{seconds} s"), step.label],
            }));
            return console.done(&json!({ "steps": steps }));
        }

        let request = BenchRequest {
            siren: self.siren,
            line: self.pei.line(),
            isolated: self.siren_isolated,
            short: self.short,
            open_only: self.open_facts,
            resume: self.resume,
            speed: self.speed,
        };
        if request.isolated {
            console.note(&text!("bench-awaiting-registration"));
        }
        let job = console.job(|event: BenchEvent| {
            let label = event.pause.unwrap_or(event.step.label);
            (label, event.index, event.steps)
        });
        let test = radio::run_bench_test(&district, &request, &job, |question| {
            ask(console, &self.means, question)
        })?;
        let results = &test.record.results;
        console.table(
            results
                .iter()
                .map(|result| row![result.standing, result.label, remarks(result)]),
        );
        console.line(&test.summary);
        if !test.practice {
            let readiness = review::readiness::of_siren(&district, &test.siren);
            // The test is stored even if the file that was opened has been replaced meanwhile.
            if let Ok(readiness) = readiness {
                crate::review::readiness::show(console, &readiness);
            }
        }
        console.json(&test);
        match test.record.verdict {
            BenchVerdict::Passed | BenchVerdict::Unconfirmed => Ok(Answer::Yes),
            BenchVerdict::Failed | BenchVerdict::Paused => Ok(Answer::No),
            BenchVerdict::Inconclusive => {
                let why = results.last().and_then(|result| result.problems.first());
                let why = why.cloned().unwrap_or_else(|| text!("bench-no-reaction"));
                Err(Error::device(why))
            }
        }
    }
}

fn interpretation(typed: &str) -> Result<Interpretation, String> {
    // The reply itself may hold an equals sign.
    let (reply, meaning) = typed.rsplit_once('=').unwrap_or((typed, ""));
    let meaning = meaning.parse::<ReplyMeaning>();
    Ok(Interpretation {
        reply: reply.to_owned(),
        meaning: Some(meaning.map_err(|error| error.text().render(language()))?),
    })
}

fn remarks(result: &StepResult) -> Vec<Text> {
    let interpretations = result.interpretations.iter().map(Interpretation::text);
    result
        .problems
        .iter()
        .cloned()
        .chain(interpretations)
        .collect()
}

fn ask(console: &Console, known: &[Interpretation], question: Question) -> Option<InstallerAnswer> {
    let heard = match question {
        Question::Signal { plays, .. } => ask_signal(console, plays)?,
        Question::Silence { .. } => match console.ask(&text!("bench-ask-silence"))? {
            true => Heard::Nothing,
            false => Heard::Other,
        },
        Question::Door => console
            .ask(&text!("bench-ask-door"))?
            .then_some(Heard::AsDrawn)?,
        Question::Meaning { reply } => {
            let meaning = match known.iter().find(|known| known.reply == reply) {
                Some(known) => known.meaning,
                None => ask_meaning(console, &reply),
            };
            return meaning.map(InstallerAnswer::Means);
        }
    };
    Some(InstallerAnswer::Heard(heard))
}

fn ask_signal(console: &Console, plays: SirenAddress) -> Option<Heard> {
    let (programme, signal) = (plays.programme, plays.signal);
    if !console.ask(&text!("bench-ask-signal", programme, signal))? {
        return Some(Heard::Other);
    }
    let has_ended = console.ask(&text!("bench-ask-ended"))?;
    Some(if has_ended {
        Heard::AsDrawn
    } else {
        Heard::Endless
    })
}

fn ask_meaning(console: &Console, reply: &str) -> Option<ReplyMeaning> {
    for &meaning in ReplyMeaning::ALL {
        if console.ask(&text!("bench-ask-means", reply, meaning))? {
            return Some(meaning);
        }
    }
    None
}
