//! A siren's parameter sheet, and the parts that its commissioning record shares.

use std::iter;

use alarmwart_core::difference::{Pairing, side_by_side};
use alarmwart_core::plan::{Plan, RecordKind, Siren};
use alarmwart_core::text;
use alarmwart_core::text::{Language, Text};
use alarmwart_core::types::{Name, Note};
use alarmwart_report::{Block, Cell};

use super::composer::{Composer, or_dash};
use crate::commissioning::guard;
use crate::planning::records;
use crate::{Checked, OpenDistrict, Result};

pub(super) fn sheet(
    pdf: &mut Composer,
    district: &OpenDistrict,
    checked: &Checked,
    id: &Name,
) -> Result<()> {
    let siren = records::siren(&checked.plan, id)?;
    pdf.title(&text!("pdf-sheet"), &name(siren));
    if let Err(refusal) = guard::sound_parameters(district, id) {
        pdf.add(Block::Warning, &refusal.text);
    }
    identify(pdf, &checked.plan, siren);
    parameters(pdf, &checked.plan, siren);
    pdf.signatures(&[text!("pdf-sign-date"), text!("pdf-sign-entered")]);
    Ok(())
}

pub(super) fn name(siren: &Siren) -> Text {
    text!(
        "pdf-subject",
        kind = RecordKind::Siren,
        key = iter::once(siren.id.as_str())
            .chain(siren.name.as_deref())
            .collect::<Vec<_>>()
            .join(" · ")
    )
}

fn degrees(value: f64, language: Language) -> String {
    let degrees = format!("{value:.6}°");
    if language == Language::German {
        degrees.replace('.', ",")
    } else {
        degrees
    }
}

pub(super) fn identify(pdf: &mut Composer, plan: &Plan, siren: &Siren) {
    let language = pdf.document.language;
    let position = siren.position.map(|position| {
        [position.lat(), position.lon()]
            .map(|value| degrees(value, language))
            .join(" / ")
    });
    let radio = [
        &siren.radio.manufacturer,
        &siren.radio.model,
        &siren.radio.version,
    ];
    let radio: Vec<&str> = radio.into_iter().flatten().map(Note::as_str).collect();
    let radio = radio.join(" ");
    pdf.add(Block::Heading, &RecordKind::Siren.label());
    pdf.facts(&[
        (
            text!("field-municipality"),
            or_dash(&plan.municipality_of(siren)),
        ),
        (text!("field-position"), or_dash(&position)),
        (text!("field-kind"), or_dash(&siren.kind)),
        (text!("field-status"), &siren.status),
        (text!("field-issi"), or_dash(&siren.issi)),
        (
            text!("tab-radio"),
            or_dash(&Some(radio).filter(|radio| !radio.is_empty())),
        ),
        (text!("field-areas"), &siren.areas),
    ]);
}

pub(super) fn parameters(pdf: &mut Composer, plan: &Plan, siren: &Siren) {
    let wanted = plan.siren_parameters(siren);
    let rows = wanted.addresses.iter().map(|address| {
        let programme = if address.delayed {
            text!("pdf-delayed", programme = address.programme)
        } else {
            address.programme.label()
        };
        let mut row = pdf.row(&[
            &address.gssi,
            &address.sub.to_string(),
            &address.sub.hex(),
            or_dash(&plan.name_of(address.address())),
            &programme,
        ]);
        row.push(Cell::Signal {
            signal: address.signal,
            words: pdf.say(&address.signal),
        });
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
    pdf.table(&text!("pdf-addresses"), &columns, rows.collect());
    pdf.senders(
        plan,
        wanted
            .senders
            .iter()
            .map(|sender| (sender.issi, sender.mowas)),
    );
    let lines = side_by_side(&wanted, &wanted)
        .into_iter()
        .filter(|line| matches!(line, Pairing::Target { .. } | Pairing::Timing { .. }));
    let rows = lines
        .map(|line| pdf.row(&[&line.subject(), or_dash(&line.values()[1])]))
        .collect();
    pdf.table(
        &text!("pdf-settings"),
        &[("run-parameter", 1), ("pdf-value", 1)],
        rows,
    );
}
