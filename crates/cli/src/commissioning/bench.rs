//! Tests a controller through its PEI.

use alarmwart_app::commissioning::radio::{self, BenchEvent, BenchRequest, Question};
use alarmwart_app::{Error, Result};
use alarmwart_core::bench::{BenchVerdict, Heard};
use alarmwart_core::text;
use alarmwart_core::types::Name;
use clap::Args;
use serde_json::json;

use crate::commissioning::radio::Pei;
use crate::console::Console;
use crate::district_file::File;
use crate::help::parsed;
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
        let steps = radio::bench_plan(&district, &self.siren, self.short)?;
        console.note(&text!(
            "bench-duration",
            steps = steps.len(),
            minutes = steps
                .iter()
                .map(|step| step.duration_s)
                .sum::<u64>()
                .div_ceil(60)
        ));
        if self.dry_run {
            console.table(
                steps
                    .iter()
                    .map(|step| row![format!("{} s", step.duration_s), step.label]),
            );
            return console.done(&json!({ "steps": steps }));
        }
        let request = BenchRequest {
            siren: self.siren,
            line: self.pei.line(),
            isolated: self.siren_isolated,
            short: self.short,
            resume: self.resume,
            speed: self.speed,
        };
        let job = console.job(|event: BenchEvent| (event.step.label, event.index, event.steps));
        let test = radio::bench_test(&district, &request, &job, |question| {
            ask(console, &question)
        })?;
        console.table(
            test.record
                .results
                .iter()
                .map(|result| row![result.standing, result.label, result.problems]),
        );
        console.line(&test.summary);
        console.json(&test);
        match test.record.verdict {
            BenchVerdict::Inconclusive => Err(Error::device(text!("bench-no-reaction"))),
            verdict => {
                Ok(matches!(verdict, BenchVerdict::Passed | BenchVerdict::Unconfirmed).into())
            }
        }
    }
}

fn ask(console: &Console, question: &Question) -> Option<Heard> {
    let Question::Signal { plays, .. } = question else {
        return console
            .ask(&text!("bench-ask-door"))?
            .then_some(Heard::AsDrawn);
    };
    Some(
        if !console.ask(&text!(
            "bench-ask-signal",
            programme = plays.programme,
            signal = plays.signal
        ))? {
            Heard::Other
        } else if console.ask(&text!("bench-ask-ended"))? {
            Heard::AsDrawn
        } else {
            Heard::Endless
        },
    )
}
