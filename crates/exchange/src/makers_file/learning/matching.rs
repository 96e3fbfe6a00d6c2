//! Pairs the slots of a list with the siren's entries.

use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::plan::{FileList, ListPlace};
use alarmwart_core::text;
use alarmwart_core::text::Text;

use super::Sample;
use crate::makers_file::document::NodeId;
use crate::makers_file::entries::{Entry, identifying_numbers};
use crate::makers_file::numbers;
use crate::makers_file::slots::{self, Slot};

/// A list in one example.
pub(super) struct Matched<'a> {
    pub parent: NodeId,
    pub slots: Vec<Slot<'a>>,
    /// For each slot its entry, or None if it is empty.
    pub entries: Vec<Option<Entry>>,
}

impl Matched<'_> {
    pub fn nodes(&self) -> Vec<NodeId> {
        self.slots
            .iter()
            .flat_map(|slot| slot.nodes.iter().copied())
            .collect()
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        let nodes = BTreeSet::from_iter(self.nodes());
        other.nodes().iter().any(|id| nodes.contains(id))
    }
}

/// A field, read in one notation.
#[derive(Clone, Copy)]
struct Column<'a> {
    field: &'a str,
    /// An index into [`numbers::readings`].
    notation: usize,
}

impl Column<'_> {
    fn number(self, slot: &Slot<'_>) -> Option<u32> {
        numbers::readings(slot.field(self.field)?)[self.notation]
    }
}

/// Succeeds if each entry has exactly one slot, in only one way, and all other slots are empty.
pub(super) fn pair<'a>(
    list: FileList,
    place: &ListPlace,
    sample: &Sample<'a>,
) -> Result<Matched<'a>, Text> {
    let document = &sample.document;
    let found = slots::find(document, list, place)?;
    let entries = sample.entries(list);
    let line = found
        .slots
        .first()
        .map_or_else(|| document.line(found.parent), |slot| slot.line(document));
    let mut pairings = BTreeSet::new();
    let mut objection = None;
    for columns in identifying_columns(list, &entries, &found.slots) {
        match pair_by(&columns, list, &entries, &found.slots) {
            Ok(pairing) => pairings.extend([pairing]),
            Err(Mismatch::Stray(position)) => {
                let (line, siren) = (found.slots[position].line(document), &sample.siren.id);
                objection = Some(text!("makers-file-stray-entry", list, line, siren));
            }
            Err(Mismatch::Missing(missing)) => {
                objection = objection.or(Some(text!("makers-file-in-part", list, line, missing)));
            }
        }
    }
    if entries.is_empty() {
        pairings.insert(vec![None; found.slots.len()]);
    }
    let Some(pairing) = pairings.pop_first() else {
        return Err(objection.unwrap_or_else(|| text!("makers-file-no-list", list, line)));
    };
    if !pairings.is_empty() {
        return Err(text!("makers-file-numbers-alike", list, line));
    }
    Ok(Matched {
        parent: found.parent,
        slots: found.slots,
        entries: pairing
            .into_iter()
            .map(|index| index.map(|index| entries[index].clone()))
            .collect(),
    })
}

/// Returns each way to choose a column for the GSSI and one for the sub-address, or for the ISSI.
fn identifying_columns<'a>(
    list: FileList,
    entries: &[Entry],
    slots: &'a [Slot<'_>],
) -> Vec<Vec<Column<'a>>> {
    let wanted: BTreeSet<u32> = entries
        .iter()
        .flat_map(|entry| entry.identity(list))
        .collect();
    let mut held: BTreeMap<(&str, usize), BTreeSet<u32>> = BTreeMap::new();
    for (field, text) in slots.iter().flat_map(|slot| &slot.fields) {
        for (notation, number) in numbers::readings(text).into_iter().enumerate() {
            if let Some(number) = number.filter(|number| wanted.contains(number)) {
                held.entry((field, notation)).or_default().insert(number);
            }
        }
    }
    let mut choices = vec![Vec::new()];
    for number in identifying_numbers(list) {
        let wanted: BTreeSet<u32> = entries
            .iter()
            .filter_map(|entry| entry.numbers.get(number).copied())
            .collect();
        // A column with most of them is kept, so that the user is told which ones it lacks.
        let columns = held
            .iter()
            .filter(|(_, held)| 2 * held.intersection(&wanted).count() >= wanted.len());
        let mut longer = Vec::new();
        for (&(field, notation), _) in columns {
            let column = Column { field, notation };
            longer.extend(
                choices
                    .iter()
                    .map(|chosen| [&chosen[..], &[column]].concat()),
            );
        }
        choices = longer;
    }
    choices
}

enum Mismatch {
    /// The position of a slot that is neither empty nor an entry of the plan.
    Stray(usize),
    Missing(Vec<String>),
}

/// Returns for each slot the index of its entry.
fn pair_by(
    columns: &[Column<'_>],
    list: FileList,
    entries: &[Entry],
    slots: &[Slot<'_>],
) -> Result<Vec<Option<usize>>, Mismatch> {
    let identities = entries.iter().map(|entry| entry.identity(list));
    let mut unpaired: BTreeMap<Vec<u32>, usize> = identities.zip(0..).collect();
    let mut pairing = Vec::new();
    for slot in slots {
        let identity: Option<Vec<u32>> = columns.iter().map(|column| column.number(slot)).collect();
        pairing.push(identity.and_then(|identity| unpaired.remove(&identity)));
    }
    if !unpaired.is_empty() {
        return Err(Mismatch::Missing(
            unpaired
                .values()
                .map(|&index| entries[index].label(list))
                .collect(),
        ));
    }
    let filled = slots
        .iter()
        .zip(&pairing)
        .filter(|(_, index)| index.is_some());
    let known: BTreeSet<String> = filled
        .flat_map(|(slot, _)| slot.fields.keys())
        .map(|name| slots::field_label(name))
        .collect();
    for (position, slot) in slots.iter().enumerate() {
        if pairing[position].is_none() && !is_empty(slot, position, columns, &known) {
            return Err(Mismatch::Stray(position));
        }
    }
    Ok(pairing)
}

/// A slot may lack the identifying fields when it is empty, but so does a heading or a setting.
fn is_empty(
    slot: &Slot<'_>,
    position: usize,
    columns: &[Column<'_>],
    known: &BTreeSet<String>,
) -> bool {
    let texts: Vec<Option<&str>> = columns
        .iter()
        .map(|column| slot.field(column.field))
        .collect();
    if texts.iter().flatten().any(|text| numbers::is_blank(text)) {
        return true;
    }
    let unknown = slot
        .fields
        .iter()
        .filter(|(name, _)| !known.contains(&slots::field_label(name)));
    let unknown = unknown.filter(|(_, text)| !numbers::is_blank(text));
    let mut same_names = slot.fields.iter().filter(|(name, _)| {
        let mut fields = columns
            .iter()
            .map(|column| slots::field_label(column.field));
        fields.any(|field| field == slots::field_label(name))
    });
    position > 0
        && texts.contains(&None)
        && unknown.count() <= 1
        && same_names.all(|(_, text)| numbers::is_blank(text))
}
