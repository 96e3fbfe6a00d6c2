//! A siren's commissioning record.

use alarmwart_core::bench::StepResult;
use alarmwart_core::commissioning::{ChecklistItem, SiteSection};
use alarmwart_core::plan::{RecordKey, Siren};
use alarmwart_core::text;
use alarmwart_core::types::Name;
use alarmwart_report::{Block, Cell, Photo};

use super::acceptance;
use super::composer::{Composer, or_dash};
use super::siren::{identify, name, parameters};
use crate::commissioning::programming::{self, PastRun};
use crate::commissioning::proof;
use crate::commissioning::radio::PastTest;
use crate::commissioning::{radio, site};
use crate::planning::records;
use crate::{Checked, OpenDistrict, Result};

const MOST_RUNS: usize = 10;
const MOST_PHOTOS: usize = 24;

pub(super) fn compose(
    pdf: &mut Composer,
    district: &OpenDistrict,
    checked: &Checked,
    id: &Name,
) -> Result<()> {
    let plan = &checked.plan;
    let siren = records::siren(plan, id)?;
    let (form, proof) = (site::form(district, id)?, proof::of_siren(district, id)?);
    pdf.title(&text!("pdf-commissioning"), &name(siren));
    acceptance::compose(pdf, checked, siren, &proof, &form.checklist);
    identify(pdf, plan, siren);
    super::readiness::section(pdf, &proof.readiness);
    super::proof::section(pdf, &proof);
    for section in &form.sections {
        site_section(pdf, section);
    }
    parameters(pdf, plan, siren);
    runs(pdf, programming::runs(district, id)?);
    bench_test(pdf, radio::tests(district, id)?);
    survey(pdf, siren);
    checklist(pdf, &form.checklist);
    losses(pdf, siren);
    attachments(pdf, district, siren);
    pdf.findings(
        &checked
            .findings
            .affecting(plan, &RecordKey::Siren(id.clone())),
    );
    Ok(())
}

fn site_section(pdf: &mut Composer, section: &SiteSection) {
    if section.fields.is_empty() {
        return;
    }
    pdf.add(Block::Heading, &section.topic.label());
    let fields = section.fields.iter();
    let facts: Vec<_> = fields
        .map(|field| (field.label.clone(), or_dash(&field.shown)))
        .collect();
    pdf.facts(&facts);
}

fn runs(pdf: &mut Composer, runs: Vec<PastRun>) {
    let mut rows = Vec::new();
    for run in runs.into_iter().filter(|run| !run.practice).take(MOST_RUNS) {
        let device = run
            .device
            .map(|device| format!("{} {}", device.model, device.serial));
        let result = text!("pdf-run", purpose = run.purpose, summary = run.summary);
        rows.push(pdf.row(&[&run.when, &run.who, &result, or_dash(&device)]));
    }
    let columns = [
        ("ui-when", 0),
        ("ui-who", 2),
        ("pdf-result", 5),
        ("tab-controller", 3),
    ];
    pdf.table(&text!("pdf-runs"), &columns, rows);
}

fn bench_test(pdf: &mut Composer, tests: Vec<PastTest>) {
    pdf.add(Block::Heading, &text!("tab-bench"));
    let Some(test) = tests
        .into_iter()
        .find(|test| !test.practice && !test.withdrawn)
    else {
        return pdf.add(Block::Paragraph, &text!("pdf-no-test"));
    };
    let verdict = text!(
        "bench-entry",
        when = test.when,
        who = test.who,
        verdict = test.summary
    );
    pdf.add(Block::Paragraph, &verdict);
    let results = test.record.results.iter();
    let rows = results.map(|result| result_row(pdf, result)).collect();
    pdf.rows(
        &[("pdf-check", 3), ("pdf-result", 0), ("pdf-remark", 2)],
        rows,
    );
}

fn result_row(pdf: &Composer, result: &StepResult) -> Vec<Cell> {
    let mut remarks = result.problems.clone();
    remarks.extend(result.interpretations.iter().map(|said| said.text()));
    pdf.row(&[&result.label, &result.standing, &remarks])
}

fn survey(pdf: &mut Composer, siren: &Siren) {
    pdf.add(Block::Heading, &text!("survey-title"));
    let mut plotted = Vec::new();
    let mut rows = Vec::new();
    for reading in siren.radio.real_survey() {
        plotted.extend(
            reading
                .signal_dbm
                .map(|signal| (reading.bearing_deg, signal)),
        );
        let mut neighbours = Vec::new();
        for cell in &reading.neighbours {
            let signal = pdf.say(or_dash(&cell.signal_dbm));
            neighbours.push(format!("{} ({signal} dBm)", cell.area));
        }
        let bearing = format!("{}°", reading.bearing_deg);
        let (signal, area) = (or_dash(&reading.signal_dbm), or_dash(&reading.area));
        rows.push(pdf.row(&[&bearing, signal, area, &neighbours]));
    }
    if !plotted.is_empty() {
        pdf.document.blocks.push(Block::Survey(plotted));
    }
    let columns = [
        ("survey-bearing", 0),
        ("survey-signal", 0),
        ("survey-cell", 0),
        ("survey-neighbours", 1),
    ];
    pdf.rows(&columns, rows);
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

fn losses(pdf: &mut Composer, siren: &Siren) {
    if siren.site.losses.is_empty() {
        return;
    }
    let mut rows = Vec::new();
    for loss in &siren.site.losses {
        let (notice, recovered) = (or_dash(&loss.loss_report), or_dash(&loss.recovered_on));
        rows.push(pdf.row(&[&loss.item, &loss.lost_on, notice, recovered]));
    }
    let columns = [
        ("loss-item", 1),
        ("loss-lost_on", 1),
        ("loss-loss_report", 2),
        ("loss-recovered_on", 1),
    ];
    pdf.table(&text!("field-losses"), &columns, rows);
}

/// All are listed. Those that are pictures, and that this copy has, are shown too.
fn attachments(pdf: &mut Composer, district: &OpenDistrict, siren: &Siren) {
    if siren.site.attachments.is_empty() {
        return;
    }
    let mut attachments: Vec<_> = siren.site.attachments.iter().collect();
    attachments.sort_by_key(|(_, file)| (file.added_on, &file.file_name));
    let mut rows = Vec::new();
    let mut photos = Vec::new();
    for (id, file) in attachments {
        let jpeg = if photos.len() < MOST_PHOTOS {
            printable(district, id)
        } else {
            None
        };
        let is_shown = jpeg.is_some();
        rows.push(pdf.row(&[
            &file.file_name,
            or_dash(&file.caption),
            &file.added_on,
            &is_shown,
        ]));
        let caption = file
            .caption
            .as_deref()
            .unwrap_or(&file.file_name)
            .to_owned();
        photos.extend(jpeg.map(|jpeg| Photo { caption, jpeg }));
    }
    let columns = [
        ("ui-file", 1),
        ("pdf-remark", 1),
        ("ui-when", 0),
        ("pdf-pictured", 0),
    ];
    pdf.table(&text!("attachments-title"), &columns, rows);
    if !photos.is_empty() {
        pdf.document.blocks.push(Block::Photos(photos));
    }
}

fn printable(district: &OpenDistrict, id: &str) -> Option<Vec<u8>> {
    crate::photos::for_printing(&site::attachment(district, id).ok()?)
}
