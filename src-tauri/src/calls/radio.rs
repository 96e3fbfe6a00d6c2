//! Ports, and everything at a PEI.

use std::path::PathBuf;

use alarmwart_app::commissioning::connection::{self, DeviceKind};
use alarmwart_app::commissioning::radio;
use alarmwart_app::commissioning::radio::{
    BenchEvent, BenchRequest, BenchScope, InstallerAnswer, PastTest, PeiLine, Question,
    RadioComparison,
};
use alarmwart_core::bench::BenchStep;
use alarmwart_core::message::DescribedMessage;
use alarmwart_core::plan::SurveyReading;
use alarmwart_core::types::{Gssi, Issi, Name};

use crate::dispatch::calls;

calls! { cx;
    ports() => Vec<connection::PortInfo> { connection::ports() }
    descriptions() => Vec<DeviceKind> { connection::descriptions() }
    add_description(path: PathBuf) => DeviceKind { connection::add_description(&path)? }
    save_transcript(path: PathBuf) => () { connection::save_transcript(&path, 0, None).map(drop)? }
    read_radio(line: PeiLine, siren: Name) => radio::RadioReading {
        radio::read(&line, Some(&cx.district()?), Some(&siren))?
    }
    compare_radio(siren: Name, reading: radio::RadioReading) => RadioComparison {
        radio::compare(&cx.district()?, &siren, &reading)?
    }
    adopt_radio(siren: Name, reading: radio::RadioReading) => () {
        radio::adopt(&cx.district()?, &siren, &reading)?
    }
    adopt_radio_if_certain(siren: Name, reading: radio::RadioReading) => bool {
        radio::adopt_if_certain(&cx.district()?, &siren, &reading)?
    }
    meter(line: PeiLine) announces job: SurveyReading => () { radio::meter(&line, &job)? }
    read_survey_reading(typed: radio::TypedReading) => SurveyReading { typed.read()? }
    add_survey_reading(siren: Name, reading: SurveyReading) => () {
        radio::add_survey_reading(&cx.district()?, &siren, reading)?
    }
    decode(parts: Vec<String>, from: Option<Issi>, gssi: Option<Gssi>) => Vec<DescribedMessage> {
        radio::decode(Some(&cx.district()?), &parts, from, gssi)?
    }
    monitor(line: PeiLine) announces job: DescribedMessage => () {
        radio::monitor(&line, Some(&cx.district()?), &job)?
    }
    bench_plan(siren: Name, scope: BenchScope) => Vec<BenchStep> {
        radio::bench_steps(&cx.district()?, &siren, scope)?
    }
    bench_test(request: BenchRequest) announces job: BenchEvent => PastTest {
        radio::run_bench_test(&cx.district()?, &request, &job, |question| {
            cx.desktop.installer.ask(question, job.canceller())
        })?
    }
    siren_with_identity(identity: String) => Option<Name> {
        radio::siren_with_identity(&cx.district()?, &identity)?
    }
    bench_question() => Option<Question> { cx.desktop.installer.question() }
    bench_answer(answer: Option<InstallerAnswer>) => () { cx.desktop.installer.answer(answer) }
    bench_tests(siren: Name) => Vec<PastTest> { radio::tests(&cx.district()?, &siren)? }
}
