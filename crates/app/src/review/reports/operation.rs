//! A real alarm by municipality, the list of what is due, and the papers that go with pagers.

use alarmwart_core::operation::{Occasion, Outcome};
use alarmwart_core::plan::{PagerStatus, Plan, PlanError, RecordKey, RecordKind};
use alarmwart_core::text;
use alarmwart_core::text::natural;
use alarmwart_core::types::{Day, Name};
use alarmwart_report::{Block, Cell};

use super::composer::{Composer, Words, or_dash};
use crate::operation::alarms::{self, SirenResult};
use crate::operation::{maintenance, pager_life};
use crate::{Error, OpenDistrict, Result, clock};

/// The rows that fit on an alarm's one page: its municipalities, and then what went wrong.
const ROWS_ON_PAGE: usize = 24;
const MOST_MUNICIPALITIES: usize = 18;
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
    let mut bad: Vec<&SirenResult> = compared.sirens.iter().collect();
    bad.retain(|siren| siren.outcome.is_bad());
    let has_no_doubt = compared.ids(Outcome::Sounded).len() == compared.sirens.len();
    let frame = if has_no_doubt {
        Block::Statement
    } else {
        Block::Warning
    };
    pdf.add(frame, &compared.summary);
    let rows = municipality_rows(pdf, &compared.sirens);
    // A siren's row takes two lines.
    let room = (ROWS_ON_PAGE.saturating_sub(rows.len()) / 2).max(1);
    let columns = [
        ("review-municipality", 1),
        ("alarm-outcome-sounded", 0),
        ("alarm-outcome-failed", 0),
        ("alarm-outcome-unanswered", 0),
        ("alarm-outcome-unexpected", 0),
    ];
    pdf.rows(&columns, rows);
    if bad.is_empty() {
        return Ok(());
    }
    let rows = bad.iter().take(room).map(|siren| {
        let place = or_dash(&siren.municipality);
        pdf.row(&[&siren.id, place, &siren.report, or_dash(&siren.cause)])
    });
    let columns = [
        ("kind-siren", 0),
        ("review-municipality", 2),
        ("alarm-reported", 2),
        ("alarm-cause", 5),
    ];
    pdf.table(&text!("pdf-alarm-trouble"), &columns, rows.collect());
    say_more(pdf, bad.len(), room);
    Ok(())
}

/// Where the page is too short for all, those with the best results share a row.
fn municipality_rows(pdf: &Composer, sirens: &[SirenResult]) -> Vec<Vec<Cell>> {
    let mut places: Vec<&[SirenResult]> = sirens
        .chunk_by(|first, second| first.municipality == second.municipality)
        .collect();
    let mut rest = Vec::new();
    if places.len() > MOST_MUNICIPALITIES {
        places.sort_by_key(|place| {
            let bad = place.iter().filter(|siren| siren.outcome.is_bad()).count();
            std::cmp::Reverse((bad, count(place, Outcome::Unanswered)))
        });
        rest = places.split_off(MOST_MUNICIPALITIES - 1);
    }
    let mut rows = Vec::new();
    for place in places {
        let name = place.first().and_then(|siren| siren.municipality.as_ref());
        rows.push(tally_row(pdf, or_dash(&name), &[place]));
    }
    if !rest.is_empty() {
        let name = text!("pdf-other-municipalities", count = rest.len());
        rows.push(tally_row(pdf, &name, &rest));
    }
    rows.push(tally_row(pdf, &text!("review-total"), &[sirens]));
    rows
}

fn count(sirens: &[SirenResult], outcome: Outcome) -> usize {
    let alike = sirens.iter().filter(|siren| siren.outcome == outcome);
    alike.count()
}

fn tally_row(pdf: &Composer, name: Words<'_>, places: &[&[SirenResult]]) -> Vec<Cell> {
    let mut row = pdf.row(&[name]);
    for outcome in OUTCOMES {
        let total: usize = places.iter().map(|place| count(place, outcome)).sum();
        row.extend(pdf.row(&[&total]));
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
