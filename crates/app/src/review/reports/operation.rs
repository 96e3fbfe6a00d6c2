//! A real alarm by municipality, the list of what is due, and the papers that go with pagers.

use alarmwart_core::operation::{Occasion, Outcome};
use alarmwart_core::plan::{PagerStatus, Plan, PlanError, RecordKey, RecordKind};
use alarmwart_core::text;
use alarmwart_core::text::{Text, natural};
use alarmwart_core::types::{Day, Name};
use alarmwart_report::{Block, Cell};

use super::composer::{Composer, Words, or_dash};
use crate::operation::alarms::{self, SirenResult};
use crate::operation::{maintenance, pager_life};
use crate::{Error, OpenDistrict, Result, clock};

/// A longer list is of more use as a table than on paper.
const MOST_ROWS: usize = 1000;
const OUTCOMES: [Outcome; 4] = [
    Outcome::Sounded,
    Outcome::Failed,
    Outcome::Unanswered,
    Outcome::Unexpected,
];

pub(super) fn alarm(pdf: &mut Composer, district: &OpenDistrict, sent: &Occasion) -> Result<()> {
    let compared = alarms::compared(district, sent)?;
    pdf.title(&text!("pdf-alarm"), &compared.title);
    let has_no_doubt = compared.ids(Outcome::Sounded).len() == compared.sirens.len();
    let frame = if has_no_doubt {
        Block::Statement
    } else {
        Block::Warning
    };
    pdf.add(frame, &compared.summary);
    let rows = municipality_rows(pdf, &compared.sirens);
    let columns = [
        ("review-municipality", 1),
        ("alarm-outcome-sounded", 0),
        ("alarm-outcome-failed", 0),
        ("alarm-outcome-unanswered", 0),
        ("alarm-outcome-unexpected", 0),
    ];
    pdf.rows(&columns, rows);
    let sirens = compared.sirens.iter();
    let bad = sirens.clone().filter(|siren| siren.outcome.is_bad());
    siren_table(pdf, &text!("pdf-alarm-trouble"), bad.collect());
    let unanswered = sirens.filter(|siren| siren.outcome == Outcome::Unanswered);
    siren_table(pdf, &text!("pdf-alarm-unanswered"), unanswered.collect());
    note_table(pdf, &compared.sirens);
    Ok(())
}

fn note_table(pdf: &mut Composer, sirens: &[SirenResult]) {
    let mut rows = Vec::new();
    for siren in sirens.iter().filter(|siren| siren.note.is_some()) {
        rows.push(pdf.row(&[&siren.id, or_dash(&siren.name), &siren.report, &siren.note]));
    }
    let columns = [
        ("kind-siren", 2),
        ("field-site_name", 4),
        ("alarm-reported", 3),
        ("replies-remark", 9),
    ];
    if !rows.is_empty() {
        pdf.table(&text!("replies-remarks"), &columns, rows);
    }
}

fn siren_table(pdf: &mut Composer, heading: &Text, sirens: Vec<&SirenResult>) {
    if sirens.is_empty() {
        return;
    }
    let rows = sirens.iter().map(|siren| {
        let (site, place) = (or_dash(&siren.name), or_dash(&siren.municipality));
        pdf.row(&[&siren.id, site, place, &siren.report, or_dash(&siren.cause)])
    });
    let columns = [
        ("kind-siren", 2),
        ("field-site_name", 4),
        ("review-municipality", 3),
        ("alarm-reported", 3),
        ("alarm-cause", 6),
    ];
    pdf.table(heading, &columns, rows.collect());
}

fn municipality_rows(pdf: &Composer, sirens: &[SirenResult]) -> Vec<Vec<Cell>> {
    let mut rows = Vec::new();
    for place in sirens.chunk_by(|first, second| first.municipality == second.municipality) {
        let name = place.first().and_then(|siren| siren.municipality.as_ref());
        rows.push(tally_row(pdf, or_dash(&name), place));
    }
    rows.push(tally_row(pdf, &text!("review-total"), sirens));
    rows
}

fn count(sirens: &[SirenResult], outcome: Outcome) -> usize {
    let alike = sirens.iter().filter(|siren| siren.outcome == outcome);
    alike.count()
}

fn tally_row(pdf: &Composer, name: Words<'_>, sirens: &[SirenResult]) -> Vec<Cell> {
    let mut row = pdf.row(&[name]);
    for outcome in OUTCOMES {
        row.extend(pdf.row(&[&count(sirens, outcome)]));
    }
    row
}

fn say_more(pdf: &mut Composer, total: usize, shown: usize) {
    if total > shown {
        let count = total - shown;
        pdf.add(Block::Paragraph, &text!("pdf-more-rows", count));
    }
}

pub(super) fn due(pdf: &mut Composer, district: &OpenDistrict, by: Day) -> Result<()> {
    let due = maintenance::due(district, by)?;
    pdf.title(&text!("pdf-due"), &text!("due-until", day = by));
    let rows = due.iter().take(MOST_ROWS).map(|due| {
        let device = text!("pdf-subject", kind = due.device.kind, key = due.device.id);
        pdf.row(&[&due.on, &device, &due.place, &due.last, or_dash(&due.note)])
    });
    let columns = [
        ("due-on", 0),
        ("operation-device", 2),
        ("operation-place", 3),
        ("due-last", 0),
        ("operation-note", 3),
    ];
    pdf.rows(&columns, rows.collect());
    say_more(pdf, due.len(), MOST_ROWS);
    Ok(())
}

pub(super) fn receipt(pdf: &mut Composer, plan: &Plan, id: &Name) -> Result<()> {
    let pager = pager_life::pager(plan, id)?;
    let Some(holder) = &pager.holder else {
        return Err(Error::refused(text!("pager-has-no-holder", id)));
    };
    let subject = text!("pdf-subject", kind = RecordKind::Pager, key = id);
    pdf.title(&text!("pdf-receipt"), &subject);
    pdf.facts(&[
        (text!("field-holder"), holder),
        (text!("field-unit"), or_dash(&pager.unit)),
        (text!("field-issi"), or_dash(&pager.issi)),
        (text!("field-model"), or_dash(&pager.model)),
        (text!("field-serial"), or_dash(&pager.serial)),
        (text!("field-security_card"), or_dash(&pager.security_card)),
        (text!("tab-profile"), &pager.profiles),
        (text!("operation-date"), &clock::today()),
    ]);
    pdf.add(Block::Paragraph, &text!("pdf-receipt-text"));
    pdf.signatures(&[text!("pdf-receipt-holder"), text!("pdf-receipt-issuer")]);
    Ok(())
}

/// For a unit to check that it has its pagers, and that they alert.
pub(super) fn unit_sheet(pdf: &mut Composer, plan: &Plan, unit: &Name) -> Result<()> {
    let key = RecordKey::Unit(unit.clone());
    if !plan.contains(&key) {
        return Err(PlanError::Missing(key).into());
    }
    pdf.title(&text!("pdf-unit-sheet"), unit);
    pdf.add(Block::Paragraph, &text!("pdf-unit-sheet-text"));
    let mut pagers: Vec<_> = plan.pagers.iter().collect();
    pagers.retain(|pager| {
        pager.unit.as_deref() == Some(unit.as_str()) && pager.status != PagerStatus::Lost
    });
    pagers.sort_by_cached_key(|pager| natural(&pager.id));
    let rows = pagers.iter().take(MOST_ROWS).map(|pager| {
        let (issi, holder) = (or_dash(&pager.issi), or_dash(&pager.holder));
        let profiles = &pager.profiles;
        pdf.row(&[&pager.id, issi, holder, profiles, &pager.status, &"", &""])
    });
    let columns = [
        ("field-id", 0),
        ("field-issi", 0),
        ("field-holder", 1),
        ("tab-profile", 1),
        ("field-status", 0),
        ("pdf-unit-present", 0),
        ("pdf-unit-alerts", 0),
    ];
    pdf.rows(&columns, rows.collect());
    say_more(pdf, pagers.len(), MOST_ROWS);
    pdf.signatures(&[text!("pdf-unit-signature")]);
    Ok(())
}
