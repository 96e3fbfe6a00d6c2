//! Readiness on paper: of one siren, and of a district.

use alarmwart_core::readiness::{Readiness, ReadinessState, Reason, ReasonKind};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_report::{Block, Cell, Marked};

use super::composer::{Composer, or_dash};
use crate::review::readiness::{ReadinessList, SirenReadiness};

const FEWEST_NAMED_TOGETHER: usize = 30;
/// Lines are broken here, because the typesetter would also break an id at its hyphen.
const IDS_IN_A_LINE: usize = 10;

/// Adds a siren's state in a frame, for the top of the first page.
pub(super) fn statement(pdf: &mut Composer, readiness: &Readiness) {
    let state = &readiness.label;
    let words = if readiness.state != ReadinessState::Ready {
        text!("pdf-not-ready", state)
    } else if readiness.has(ReasonKind::OpenFault) {
        text!("pdf-ready-with-fault", state)
    } else {
        text!("pdf-ready", state)
    };
    let marked = Marked::new(readiness.state, pdf.say(&words));
    pdf.document.blocks.push(Block::Readiness(marked));
}

/// Adds all that was seen at a siren, and what to do about it.
pub(super) fn section(pdf: &mut Composer, readiness: &Readiness) {
    let state = &readiness.label;
    pdf.add(Block::Heading, &text!("readiness-statement", state));
    let mut rows = Vec::new();
    for reason in &readiness.reasons {
        rows.push(pdf.row(&[&reason.dated(), &reason.remedy]));
    }
    for note in &readiness.notes {
        let seen = text!("readiness-note", note = note.dated());
        rows.push(pdf.row(&[&seen, &note.remedy]));
    }
    if !rows.is_empty() {
        pdf.rows(&[("readiness-seen", 1), ("readiness-remedy", 1)], rows);
    }
    pdf.add(Block::Paragraph, &readiness.last_news);
}

/// Adds a district's figures in a frame, and names each siren that is not ready or long unheard.
pub(super) fn district_statement(pdf: &mut Composer, list: &ReadinessList) {
    let is_all_ready = list.expected > 0 && list.ready == list.expected;
    let frame = if is_all_ready {
        Block::Statement
    } else {
        Block::Warning
    };
    pdf.add(frame, &list.summary);
    let mut not_ready = Vec::new();
    let mut overdue = Vec::new();
    let crowd = unknown_crowd(list);
    for siren in &list.sirens {
        let Readiness { reasons, notes, .. } = &siren.readiness;
        if reasons.is_empty() {
            let note = notes.iter().find(|note| note.kind == ReasonKind::Overdue);
            overdue.extend(note.map(|note| siren_row(pdf, siren, std::slice::from_ref(note))));
        } else if crowd
            .first()
            .is_none_or(|it| it.readiness.reasons != *reasons)
        {
            not_ready.push(siren_row(pdf, siren, reasons));
        }
    }
    siren_table(pdf, &text!("readiness-not-ready"), not_ready);
    name_together(pdf, &crowd);
    siren_table(pdf, &ReasonKind::Overdue.label(), overdue);
}

/// Returns the sirens that are unknown for one and the same reason, if they are many.
///
/// Before a district is commissioned that is all of them, and a row for each would fill pages.
fn unknown_crowd(list: &ReadinessList) -> Vec<&SirenReadiness> {
    let mut groups = Vec::<Vec<&SirenReadiness>>::new();
    for siren in &list.sirens {
        let Readiness { state, reasons, .. } = &siren.readiness;
        if *state != ReadinessState::Unknown {
            continue;
        }
        let mut known = groups.iter_mut();
        match known.find(|group| group[0].readiness.reasons == *reasons) {
            Some(group) => group.push(siren),
            None => groups.push(vec![siren]),
        }
    }
    let largest = groups.into_iter().max_by_key(Vec::len);
    largest
        .filter(|group| group.len() >= FEWEST_NAMED_TOGETHER)
        .unwrap_or_default()
}

fn name_together(pdf: &mut Composer, sirens: &[&SirenReadiness]) {
    let Some(first) = sirens.first() else {
        return;
    };
    let (state, count) = (&first.readiness.label, sirens.len());
    pdf.add(Block::Heading, &text!("readiness-together", state, count));
    for reason in &first.readiness.reasons {
        pdf.add(Block::Paragraph, &reason.dated());
    }
    let lines = sirens
        .chunks(IDS_IN_A_LINE)
        .map(|line| Vec::from_iter(line.iter().map(|siren| siren.id.as_str())).join(", "));
    let ids = Vec::from_iter(lines).join(",\n");
    pdf.document.blocks.push(Block::Paragraph(ids));
}

fn siren_row(pdf: &Composer, siren: &SirenReadiness, reasons: &[Reason]) -> Vec<Cell> {
    let reasons = reasons.iter().map(|reason| pdf.say(&reason.dated()));
    let reasons = Vec::from_iter(reasons).join("\n");
    let mut row = pdf.row(&[&siren.id, or_dash(&siren.name)]);
    row.push(pdf.marked(siren.readiness.state, &siren.readiness.label));
    row.push(Cell::Words(reasons));
    row
}

fn siren_table(pdf: &mut Composer, heading: &Text, rows: Vec<Vec<Cell>>) {
    let columns = [
        ("field-id", 2),
        ("field-site_name", 4),
        ("readiness-title", 0),
        ("readiness-seen", 8),
    ];
    if !rows.is_empty() {
        pdf.table(heading, &columns, rows);
    }
}
