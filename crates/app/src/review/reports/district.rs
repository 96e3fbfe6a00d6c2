//! The district report.

use alarmwart_core::commissioning::{Conversion, ConversionCount, Tally};
use alarmwart_core::readiness::ReadinessState;
use alarmwart_core::rehearsal::Fleet;
use alarmwart_core::text;
use alarmwart_report::{Block, Cell};

use super::composer::{Composer, Words, or_dash};
use crate::review::readiness::ReadinessList;
use crate::{Checked, OpenDistrict, Result, review};

pub(super) fn compose(
    pdf: &mut Composer,
    district: &OpenDistrict,
    checked: &Checked,
) -> Result<()> {
    let (plan, overview) = (&checked.plan, review::overview(district)?);
    pdf.title(&text!("pdf-district"), &plan.district.name);
    super::readiness::district_statement(pdf, &ReadinessList::of(checked, plan.sirens.iter()));
    pdf.add(Block::Heading, &text!("pdf-district-figures"));
    pdf.facts(&[
        (text!("tab-siren"), &plan.sirens.len()),
        (text!("tab-pager"), &overview.pagers),
        (text!("review-pagers-awaiting"), &overview.pagers_awaiting),
        (text!("faults-open"), &overview.open_faults),
        (text!("review-errors"), &overview.errors),
        (text!("review-warnings"), &overview.warnings),
    ]);

    let row = |name: Words<'_>, tally: &Tally| {
        let mut row = pdf.row(&[name]);
        for &state in ReadinessState::ALL {
            row.push(match tally.with_readiness(state) {
                0 => Cell::Words("–".to_owned()),
                count => pdf.marked(state, &count),
            });
        }
        row
    };
    let places = overview
        .progress
        .municipalities
        .iter()
        .map(|place| row(or_dash(&place.name), &place.tally));
    let rows = places
        .chain([row(&text!("review-total"), &overview.progress.total)])
        .collect();
    let columns = [
        ("review-municipality", 5),
        ("readiness-ready", 4),
        ("readiness-faulty", 4),
        ("readiness-unknown", 4),
        ("readiness-analogue", 4),
        ("readiness-out-of-service", 4),
    ];
    pdf.table(&text!("pdf-readiness"), &columns, rows);
    if overview.conversion.is_under_way {
        conversion_table(pdf, &overview.conversion);
    }

    let warntag = Fleet::planned(plan).warntag();
    pdf.add(Block::Heading, &text!("pdf-warntag"));
    pdf.add(Block::Paragraph, &text!("warntag-of-plan"));
    if warntag.passed {
        pdf.add(Block::Paragraph, &text!("pdf-plan-passes-warntag"));
    } else {
        pdf.add(Block::Paragraph, &warntag.summary);
    }

    let rows = overview.progress.sirens.iter().map(|siren| {
        let issi = plan.sirens.get(&siren.id).and_then(|siren| siren.issi);
        let readiness = &checked.all_readiness()[&siren.id];
        let mut row = pdf.row(&[
            &siren.id,
            or_dash(&siren.name),
            or_dash(&siren.municipality),
            or_dash(&issi),
        ]);
        row.push(pdf.marked(readiness.state, &readiness.label));
        row.extend(pdf.row(&[or_dash(&readiness.last_heard_from)]));
        row
    });
    pdf.table(
        &text!("tab-siren"),
        &[
            ("field-id", 2),
            ("field-site_name", 5),
            ("field-municipality", 3),
            ("field-issi", 0),
            ("readiness-title", 0),
            ("field-last_heard_from", 0),
        ],
        rows.collect(),
    );
    let rows = plan
        .groups
        .iter()
        .map(|group| pdf.row(&[&group.gssi, &group.name, &group.usage]))
        .collect();
    pdf.table(
        &text!("tab-group"),
        &[("field-gssi", 0), ("field-name", 1), ("field-use", 1)],
        rows,
    );
    pdf.findings(&checked.findings.iter().collect::<Vec<_>>());
    Ok(())
}

fn conversion_table(pdf: &mut Composer, conversion: &Conversion) {
    let row = |name: Words<'_>, count: ConversionCount| {
        let share = text!(
            "conversion-share",
            count = count.converted(),
            sirens = count.all()
        );
        pdf.row(&[
            name,
            &count.analogue,
            &count.parallel,
            &count.digital,
            &share,
        ])
    };
    let places = conversion.municipalities.iter();
    let mut rows = Vec::from_iter(places.map(|place| row(or_dash(&place.name), place.count)));
    rows.push(row(&text!("review-total"), conversion.total));
    let columns = [
        ("review-municipality", 5),
        ("triggering-analogue", 4),
        ("triggering-parallel", 4),
        ("triggering-digital", 4),
        ("conversion-done", 4),
    ];
    pdf.table(&text!("conversion-title"), &columns, rows);
}
