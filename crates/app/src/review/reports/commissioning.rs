//! A siren's commissioning record.

use alarmwart_core::bench::StepResult;
use alarmwart_core::commissioning::ChecklistItem;
use alarmwart_core::plan::{RecordKey, Siren};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Name;
use alarmwart_report::{Block, Cell};

use super::composer::{Composer, Words, or_dash};
use super::siren::{identify, name, parameters};
use crate::commissioning::programming::{self, PastRun};
use crate::commissioning::proof;
use crate::commissioning::radio::PastTest;
use crate::commissioning::{radio, site};
use crate::planning::records;
use crate::{Checked, OpenDistrict, Result};

pub(super) fn compose(
    pdf: &mut Composer,
    district: &OpenDistrict,
    checked: &Checked,
    id: &Name,
) -> Result<()> {
    let (plan, record) = (&checked.plan, site::form(district, id)?);
    let siren = records::siren(plan, id)?;
    pdf.title(&text!("pdf-commissioning"), &name(siren));
    let proof = proof::of_siren(district, id)?;
    super::proof::statement(pdf, &proof);
    identify(pdf, plan, siren);
    super::proof::section(pdf, &proof);

    for section in record
        .sections
        .iter()
        .filter(|section| !section.fields.is_empty())
    {
        pdf.add(Block::Heading, &section.topic.label());
        let facts: Vec<(Text, Words<'_>)> = section
            .fields
            .iter()
            .map(|field| (field.label.clone(), or_dash(&field.shown)))
            .collect();
        pdf.facts(&facts);
    }
    parameters(pdf, plan, siren);

    runs(pdf, programming::runs(district, id)?);
    bench_test(pdf, radio::tests(district, id)?);
    survey(pdf, siren);
    checklist(pdf, &record.checklist);
    losses_and_attachments(pdf, siren);
    pdf.findings(
        &checked
            .findings
            .affecting(plan, &RecordKey::Siren(id.clone())),
    );
    let signatures = [
        text!("pdf-sign-date"),
        text!("pdf-sign-installer"),
        text!("pdf-sign-operator"),
    ]
    .map(|line| pdf.say(&line));
    pdf.document
        .blocks
        .push(Block::Signatures(signatures.into()));
    Ok(())
}

fn runs(pdf: &mut Composer, runs: Vec<PastRun>) {
    let real = runs.into_iter().filter(|run| !run.practice);
    let rows = real.take(10).map(|run| {
        let device = run
            .device
            .map(|device| format!("{} {}", device.model, device.serial));
        pdf.row(&[
            &run.when,
            &run.who,
            &text!(
                "pdf-run",
                purpose = run.purpose,
                summary = run.summary,
                method = run.method
            ),
            or_dash(&device),
        ])
    });
    pdf.table(
        &text!("pdf-runs"),
        &[
            ("ui-when", 0),
            ("ui-who", 2),
            ("pdf-result", 5),
            ("tab-controller", 3),
        ],
        rows.collect(),
    );
}

fn bench_test(pdf: &mut Composer, tests: Vec<PastTest>) {
    pdf.add(Block::Heading, &text!("tab-bench"));
    match tests.into_iter().find(|test| !test.practice) {
        None => pdf.add(Block::Paragraph, &text!("pdf-no-test")),
        Some(test) => {
            pdf.add(
                Block::Paragraph,
                &text!(
                    "bench-entry",
                    when = test.when,
                    who = test.who,
                    verdict = test.summary
                ),
            );
            let rows = test
                .record
                .results
                .iter()
                .map(|result| result_row(pdf, result))
                .collect();
            pdf.rows(
                &[("pdf-check", 3), ("pdf-result", 0), ("pdf-remark", 2)],
                rows,
            );
        }
    }
}

fn result_row(pdf: &Composer, result: &StepResult) -> Vec<Cell> {
    let mut remarks = result.problems.clone();
    remarks.extend(result.interpretations.iter().map(|said| said.text()));
    pdf.row(&[&result.label, &result.standing, &remarks])
}

fn survey(pdf: &mut Composer, siren: &Siren) {
    pdf.add(Block::Heading, &text!("survey-title"));
    let plotted: Vec<_> = siren
        .radio
        .real_survey()
        .filter_map(|reading| Some((reading.bearing_deg, reading.signal_dbm?)))
        .collect();
    pdf.document
        .blocks
        .extend((!plotted.is_empty()).then_some(Block::Survey(plotted)));
    let rows = siren.radio.real_survey().map(|reading| {
        let neighbours: Vec<_> = reading
            .neighbours
            .iter()
            .map(|cell| format!("{} ({} dBm)", cell.area, pdf.say(or_dash(&cell.signal_dbm))))
            .collect();
        pdf.row(&[
            &format!("{}°", reading.bearing_deg),
            or_dash(&reading.signal_dbm),
            or_dash(&reading.area),
            &neighbours,
        ])
    });
    pdf.rows(
        &[
            ("survey-bearing", 0),
            ("survey-signal", 0),
            ("survey-cell", 0),
            ("survey-neighbours", 1),
        ],
        rows.collect(),
    );
}

fn checklist(pdf: &mut Composer, items: &[ChecklistItem]) {
    let rows = items
        .iter()
        .map(|item| pdf.row(&[&item.label, &item.standing.text(), &item.source]));
    pdf.table(
        &text!("checklist-title"),
        &[("pdf-requirement", 4), ("pdf-result", 3), ("pdf-source", 2)],
        rows.collect(),
    );
}

fn losses_and_attachments(pdf: &mut Composer, siren: &Siren) {
    if !siren.site.losses.is_empty() {
        let rows = siren
            .site
            .losses
            .iter()
            .map(|loss| {
                pdf.row(&[
                    &loss.item,
                    &loss.lost_on,
                    or_dash(&loss.loss_report),
                    or_dash(&loss.recovered_on),
                ])
            })
            .collect();
        pdf.table(
            &text!("field-losses"),
            &[
                ("loss-item", 1),
                ("loss-lost_on", 1),
                ("loss-loss_report", 2),
                ("loss-recovered_on", 1),
            ],
            rows,
        );
    }
    if !siren.site.attachments.is_empty() {
        let rows = siren
            .site
            .attachments
            .values()
            .map(|file| pdf.row(&[&file.file_name, or_dash(&file.caption), &file.added_on]))
            .collect();
        pdf.table(
            &text!("attachments-title"),
            &[("ui-file", 1), ("pdf-remark", 1), ("ui-when", 0)],
            rows,
        );
    }
}
