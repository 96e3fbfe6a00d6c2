//! Cuts the fields out of a slot's text, which leaves a template for further slots.

use std::collections::BTreeSet;
use std::ops::Range;

use alarmwart_core::plan::{EntryTemplate, TemplatePiece, TemplateSegment};

use super::fields::Case;

/// Returns a template for each set of fields. The last slot gives it, since the first one often
/// has another line break in front of it.
pub(super) fn of(cases: &[Case<'_>]) -> Vec<EntryTemplate> {
    let mut known = BTreeSet::new();
    let mut templates = Vec::new();
    for case in cases.iter().rev() {
        if known.insert(case.slot.fields.keys().collect::<Vec<_>>()) {
            let pieces = case.slot.pieces.iter().map(|piece| cut(case, piece));
            templates.push(EntryTemplate(pieces.collect()));
        }
    }
    templates
}

fn cut(case: &Case<'_>, piece: &Range<usize>) -> TemplatePiece {
    let document = case.document;
    let repeats = case.slot.repeats.iter().map(|(name, text)| (name, text));
    let fields = case
        .slot
        .fields
        .iter()
        .chain(repeats)
        .map(|(name, text)| (document.range_of(text), name));
    let mut fields: Vec<_> = fields
        .filter(|(range, _)| piece.start <= range.start && range.end <= piece.end)
        .collect();
    fields.sort_by_key(|(range, _)| (range.start, range.end));
    let mut segments = Vec::new();
    let mut position = piece.start;
    for (range, name) in fields {
        let between = document.text.get(position..range.start).unwrap_or_default();
        segments.push(TemplateSegment::Text(between.to_owned()));
        segments.push(TemplateSegment::Field(name.clone()));
        position = range.end;
    }
    segments.push(TemplateSegment::Text(
        document.text[position..piece.end].to_owned(),
    ));
    TemplatePiece {
        lead: document.lead(piece.start).to_owned(),
        segments,
    }
}
