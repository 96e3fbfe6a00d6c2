//! The commissioning record and the parameter sheet.

use super::draft::{Draft, Words, or_dash};
use crate::programming::{self, Holding, latest_runs};
use crate::{District, Result, clock, radio, records, site};
use alarmwart_core::commissioning::Standing;
use alarmwart_core::difference::side_by_side;
use alarmwart_report::{Block, Cell};
use std::iter;

use alarmwart_core::difference::Pairing;
use alarmwart_core::plan::{Plan, RecordKey, RecordKind, Siren};
use alarmwart_core::text;
use alarmwart_core::text::{Language, Text};
use alarmwart_core::types::{Name, Note};

use crate::Checked;

pub(super) fn commissioning(draft: &mut Draft, district: &District, checked: &Checked, id: &Name) -> Result<()> {
    let (plan, record) = (&checked.plan, site::record(district, id)?);
    let siren = records::siren(plan, id)?;
    draft.title(&text!("pdf-commissioning"), &name(siren));
    let latest = latest_runs(district)?.remove(id);
    draft.add(
        Block::Statement,
        &match &latest {
            Some(run) => text!(
                "pdf-holding",
                holding = run.fact.holding(plan, siren),
                at = clock::local(run.at),
                method = run.fact.method
            ),
            None => text!("pdf-never", holding = Holding::Never),
        },
    );
    identify(draft, plan, siren);

    for section in record.sections.iter().filter(|section| !section.fields.is_empty()) {
        draft.add(Block::Heading, &section.topic.label());
        let facts: Vec<(Text, Words<'_>)> =
            section.fields.iter().map(|field| (field.label.clone(), or_dash(&field.shown))).collect();
        draft.facts(&facts);
    }
    parameters(draft, plan, siren);

    let real = programming::runs(district, id)?.into_iter().filter(|run| !run.practice);
    let rows = real.take(10).map(|run| {
        let device = run.device.map(|device| format!("{} {}", device.model, device.serial));
        draft.row(&[
            &run.when,
            &run.who,
            &text!("pdf-run", purpose = run.purpose, summary = run.summary, method = run.method),
            or_dash(&device),
        ])
    });
    draft.table(
        &text!("pdf-runs"),
        &[("ui-when", 0), ("ui-who", 2), ("pdf-result", 5), ("tab-controller", 3)],
        rows.collect(),
    );

    draft.add(Block::Heading, &text!("tab-bench"));
    match radio::tests(district, id)?.into_iter().find(|test| !test.practice) {
        None => draft.add(Block::Paragraph, &text!("pdf-no-test")),
        Some(test) => {
            draft
                .add(Block::Paragraph, &text!("bench-entry", when = test.when, who = test.who, verdict = test.summary));
            let rows = test
                .record
                .results
                .iter()
                .map(|result| draft.row(&[&result.label, &result.standing, &result.problems]))
                .collect();
            draft.rows(&[("pdf-check", 3), ("pdf-result", 0), ("pdf-remark", 2)], rows);
        }
    }

    draft.add(Block::Heading, &text!("survey-title"));
    let plotted: Vec<_> =
        siren.radio.real_survey().filter_map(|reading| Some((reading.bearing_deg, reading.signal_dbm?))).collect();
    draft.document.blocks.extend((!plotted.is_empty()).then_some(Block::Survey(plotted)));
    let rows = siren.radio.real_survey().map(|reading| {
        let neighbours: Vec<_> = reading
            .neighbours
            .iter()
            .map(|cell| format!("{} ({} dBm)", cell.area, draft.say(or_dash(&cell.signal_dbm))))
            .collect();
        draft.row(&[
            &format!("{}°", reading.bearing_deg),
            or_dash(&reading.signal_dbm),
            or_dash(&reading.area),
            &neighbours,
        ])
    });
    draft.rows(
        &[("survey-bearing", 0), ("survey-signal", 0), ("survey-cell", 0), ("survey-neighbours", 1)],
        rows.collect(),
    );

    let rows = record.checklist.iter().map(|item| {
        let standing = match &item.standing {
            Standing::Met => text!("checklist-met"),
            Standing::Unanswered => text!("checklist-open"),
            Standing::Unmet(problem) => text!("checklist-unmet", problem),
        };
        draft.row(&[&item.label, &standing, &item.source.to_owned()])
    });
    draft.table(
        &text!("checklist-title"),
        &[("pdf-requirement", 4), ("pdf-result", 3), ("pdf-source", 2)],
        rows.collect(),
    );
    if !siren.site.losses.is_empty() {
        let rows = siren
            .site
            .losses
            .iter()
            .map(|loss| {
                draft.row(&[&loss.item, &loss.lost_on, or_dash(&loss.loss_report), or_dash(&loss.recovered_on)])
            })
            .collect();
        draft.table(
            &text!("field-losses"),
            &[("loss-item", 1), ("loss-lost_on", 1), ("loss-loss_report", 2), ("loss-recovered_on", 1)],
            rows,
        );
    }
    if !siren.site.attachments.is_empty() {
        let rows = siren
            .site
            .attachments
            .values()
            .map(|file| draft.row(&[&file.file_name, or_dash(&file.caption), &file.added_on]))
            .collect();
        draft.table(&text!("attachments-title"), &[("ui-file", 1), ("pdf-remark", 1), ("ui-when", 0)], rows);
    }
    draft.findings(&checked.findings.affecting(plan, &RecordKey::Siren(id.clone())));
    let signatures =
        [text!("pdf-sign-date"), text!("pdf-sign-installer"), text!("pdf-sign-operator")].map(|line| draft.say(&line));
    draft.document.blocks.push(Block::Signatures(signatures.into()));
    Ok(())
}

pub(super) fn sheet(draft: &mut Draft, checked: &Checked, id: &Name) -> Result<()> {
    let siren = records::siren(&checked.plan, id)?;
    draft.title(&text!("pdf-sheet"), &name(siren));
    if let Err(refusal) = programming::plan_is_sound(checked, id) {
        draft.add(Block::Statement, &refusal.text);
    }
    identify(draft, &checked.plan, siren);
    parameters(draft, &checked.plan, siren);
    let signatures = [text!("pdf-sign-date"), text!("pdf-sign-entered")].map(|line| draft.say(&line));
    draft.document.blocks.push(Block::Signatures(signatures.into()));
    Ok(())
}

fn name(siren: &Siren) -> Text {
    text!(
        "pdf-subject",
        kind = RecordKind::Siren,
        key = iter::once(siren.id.as_str()).chain(siren.name.as_deref()).collect::<Vec<_>>().join(" · ")
    )
}

fn identify(draft: &mut Draft, plan: &Plan, siren: &Siren) {
    let degrees = |value: f64| {
        format!("{value:.6}°").replace('.', if draft.document.language == Language::German { "," } else { "." })
    };
    let position = siren.position.map(|position| format!("{} / {}", degrees(position.lat()), degrees(position.lon())));
    let radio = [&siren.radio.manufacturer, &siren.radio.model, &siren.radio.version]
        .into_iter()
        .flatten()
        .map(Note::as_str)
        .collect::<Vec<_>>()
        .join(" ");
    draft.add(Block::Heading, &RecordKind::Siren.label());
    draft.facts(&[
        (text!("field-municipality"), or_dash(&plan.municipality_of(siren))),
        (text!("field-position"), or_dash(&position)),
        (text!("field-kind"), or_dash(&siren.kind)),
        (text!("field-status"), &siren.status),
        (text!("field-issi"), or_dash(&siren.issi)),
        (text!("tab-radio"), or_dash(&Some(radio).filter(|radio| !radio.is_empty()))),
        (text!("field-areas"), &siren.areas),
    ]);
}

fn parameters(draft: &mut Draft, plan: &Plan, siren: &Siren) {
    let wanted = plan.siren_parameters(siren);
    let rows = wanted.addresses.iter().map(|address| {
        let programme = if address.delayed {
            text!("pdf-delayed", programme = address.programme)
        } else {
            address.programme.label()
        };
        let mut row = draft.row(&[
            &address.gssi,
            &address.sub.to_string(),
            &address.sub.hex(),
            or_dash(&plan.name_of(address.address())),
            &programme,
        ]);
        row.push(Cell::Signal { signal: address.signal, words: draft.say(&address.signal) });
        row
    });
    let columns = [
        ("field-gssi", 0),
        ("ui-dec", 0),
        ("ui-hex", 0),
        ("kind-area", 1),
        ("field-programme", 1),
        ("field-signal", 0),
    ];
    draft.table(&text!("pdf-addresses"), &columns, rows.collect());
    draft.senders(plan, wanted.senders.iter().map(|sender| (sender.issi, sender.mowas)));
    let lines = side_by_side(&wanted, &wanted)
        .into_iter()
        .filter(|line| matches!(line, Pairing::Target { .. } | Pairing::Timing { .. }));
    let rows = lines.map(|line| draft.row(&[&line.subject(), or_dash(&line.values()[1])])).collect();
    draft.table(&text!("pdf-settings"), &[("run-parameter", 1), ("pdf-value", 1)], rows);
}
