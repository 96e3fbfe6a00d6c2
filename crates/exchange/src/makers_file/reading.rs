//! Reads a file by a layout. Every field of every entry must be one that the examples explain.

use std::collections::BTreeSet;

use alarmwart_core::plan::{
    EntryField, EntryNumber, EntryProperty, FieldMeaning, FileLayout, FileList, FileSyntax,
    ListCount, ListLayout, ListSize, SignalPart, SingleValue, SirenValues,
};
use alarmwart_core::proof::{Reading, ShownAddress, ShownSender};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Address, Gssi, Issi, Programme, Signal, SubAddress, Target};

use super::differences::{self, excerpt, place_of};
use super::document::{self, Document};
use super::entries::{
    self, Entry, FEEDBACK, MONITORING, has_number, has_property, identifying_numbers,
};
use super::slots::{self, Slot, field_label};
use super::{encoding, numbers, values};

/// What a maker's file shows.
#[derive(Debug)]
pub struct ReadFile {
    pub reading: Reading,
    /// The file's text for the ISSI, with its number, if that is not this siren's.
    pub other_issi: Option<(String, Option<Issi>)>,
    /// The id that the file has, if the layout has a place for it.
    pub id: Option<String>,
    /// What differs from the example outside the layout, and so was not compared.
    pub left_out: Vec<Text>,
}

/// Reads a file that is meant to hold this siren's values. It is None for a file of another format.
pub fn read(
    layout: &FileLayout,
    siren: &SirenValues,
    bytes: &[u8],
) -> Result<Option<ReadFile>, Text> {
    let Ok((text, _)) = encoding::decode(bytes) else {
        return Ok(None);
    };
    let is_lines = |syntax| matches!(syntax, FileSyntax::Lines { .. });
    let syntax = document::syntax_of(&text);
    if syntax != layout.syntax && !(is_lines(syntax) && is_lines(layout.syntax)) {
        return Ok(None);
    }
    let document = Document::parse(&text, layout.syntax)?;
    if is_lines(syntax) && !is_recognised(layout, &document) {
        return Ok(None);
    }
    let mut file = ReadFile {
        reading: Reading::default(),
        other_issi: None,
        id: None,
        left_out: Vec::new(),
    };
    read_values(layout, siren, &document, &mut file)?;
    for list in &layout.lists {
        let entries = list_entries(list, &document)?;
        let shown = Shown {
            layout,
            list,
            siren,
            document: &document,
        };
        let added = shown.add_to(&mut file.reading, &entries);
        added.ok_or_else(|| text!("makers-file-out-of-range", list = list.list))?;
    }
    if let Some(example) = layout.examples.first() {
        let example = Document::parse(&example.text, layout.syntax)?;
        file.left_out = differences::unexplained(layout, &example, &document);
    }
    Ok(Some(file))
}

/// Any text can be taken apart as lines, also a table that was copied from the tool's screen.
fn is_recognised(layout: &FileLayout, document: &Document<'_>) -> bool {
    let has_entries = |list: &ListLayout| match slots::find(document, list.list, &list.place) {
        Ok(found) => found.slots.iter().any(|slot| entry_in(list, slot).is_ok()),
        Err(_) => false,
    };
    let has_issi = layout.values.iter().any(|value| {
        let is_named = value
            .place
            .path
            .iter()
            .any(|step| step.name.as_deref().is_some_and(|name| !name.is_empty()));
        value.value == SingleValue::Issi
            && is_named
            && values::number_at(document, &value.place).is_some()
    });
    has_issi || layout.lists.iter().any(has_entries)
}

fn read_values(
    layout: &FileLayout,
    siren: &SirenValues,
    document: &Document<'_>,
    file: &mut ReadFile,
) -> Result<(), Text> {
    for value in &layout.values {
        let found = values::find(document, &value.place);
        let number = values::number_at(document, &value.place);
        match (value.value, found) {
            (SingleValue::Issi, None) => {
                return Err(text!(
                    "makers-file-value-missing",
                    value = values::label(value.value)
                ));
            }
            (SingleValue::Issi, Some((_, text)))
                if number != values::number(siren, SingleValue::Issi) =>
            {
                file.other_issi = Some((excerpt(Some(text)), number.and_then(Issi::new)));
            }
            (SingleValue::Id, Some((id, _))) => {
                file.id = document.plain_value(id).map(String::from)
            }
            (SingleValue::Timing(timing), Some((id, text))) => {
                let number = number.and_then(|number| u16::try_from(number).ok());
                let unreadable = || {
                    text!(
                        "makers-file-no-number",
                        place = place_of(document, id),
                        value = excerpt(Some(text))
                    )
                };
                file.reading
                    .timings
                    .insert(timing, number.ok_or_else(unreadable)?);
            }
            _ => {}
        }
    }
    Ok(())
}

/// Returns the entries of a list, without its empty slots.
pub(super) fn list_entries(list: &ListLayout, document: &Document<'_>) -> Result<Vec<Entry>, Text> {
    let found = slots::find(document, list.list, &list.place)?;
    let mut entries = Vec::new();
    for slot in found.slots.iter().filter(|slot| !is_empty(list, slot)) {
        match entry_in(list, slot) {
            Ok(entry) => entries.push(entry),
            Err(name) => {
                let (line, field, value) = (
                    slot.line(document),
                    field_label(name),
                    excerpt(slot.field(name)),
                );
                return Err(text!(
                    "makers-file-entry-differs",
                    list = list.list,
                    line,
                    field,
                    value
                ));
            }
        }
    }
    if let ListCount::At(place) = &list.count
        && values::number_at(document, place) != u32::try_from(entries.len()).ok()
    {
        let value = excerpt(values::find(document, place).map(|(_, text)| text));
        return Err(text!(
            "makers-file-count-differs",
            list = list.list,
            count = entries.len(),
            value
        ));
    }
    Ok(entries)
}

/// Returns the first field that may hold this number.
fn field_of(list: &ListLayout, number: EntryNumber) -> Option<&EntryField> {
    let is_number =
        |meaning: &FieldMeaning| matches!(meaning, FieldMeaning::Number(of, _) if *of == number);
    let fields = list
        .entry
        .fields
        .iter()
        .filter(|field| field.meanings.iter().any(is_number));
    fields.min_by_key(|field| field.meanings.len())
}

fn number_in(list: &ListLayout, slot: &Slot<'_>, number: EntryNumber) -> Option<u32> {
    let field = field_of(list, number)?;
    field.meanings.iter().find_map(|meaning| match meaning {
        FieldMeaning::Number(of, form) if *of == number => {
            numbers::parse(form, slot.field(&field.name)?)
        }
        _ => None,
    })
}

/// Returns the numbers that identify a slot's entry, whatever its other fields hold.
pub(super) fn identity_in(list: &ListLayout, slot: &Slot<'_>) -> Option<Vec<u32>> {
    let numbers = identifying_numbers(list.list).iter();
    numbers
        .map(|&number| number_in(list, slot, number))
        .collect()
}

/// Returns whether a slot holds no entry. What else is left in it then has no effect.
pub(super) fn is_empty(list: &ListLayout, slot: &Slot<'_>) -> bool {
    let mut is_as_in_example = matches!(list.size, ListSize::Fixed(_));
    for &number in identifying_numbers(list.list) {
        let Some(field) = field_of(list, number) else {
            return false;
        };
        let text = slot.field(&field.name);
        // 0 is a sub-address like any other.
        if text.is_some_and(numbers::is_blank) && number != EntryNumber::Sub {
            return true;
        }
        if let ListSize::Fixed(empty) = &list.size {
            let in_example = empty.fields.iter().find(|empty| empty.name == field.name);
            is_as_in_example &= match in_example {
                Some(in_example) => holds(in_example, &Entry::default(), text),
                // The number may stand under another name, such as in quotes.
                None => {
                    slot.fields
                        .keys()
                        .all(|name| empty.fields.iter().any(|known| known.name == *name))
                        && empty
                            .fields
                            .iter()
                            .all(|known| holds(known, &Entry::default(), slot.field(&known.name)))
                }
            };
        }
    }
    is_as_in_example
}

/// Returns the only entry that would be written as this slot, or else the field that prevents it.
fn entry_in<'a>(list: &'a ListLayout, slot: &'a Slot<'_>) -> Result<Entry, &'a str> {
    let fields = &list.entry.fields;
    if let Some(unknown) = slot
        .fields
        .keys()
        .find(|name| fields.iter().all(|field| field.name != **name))
    {
        return Err(unknown);
    }
    let candidates = possible_entries(list, slot);
    let misfits = |entry: &Entry| -> Vec<&'a EntryField> {
        fields
            .iter()
            .filter(|field| !holds(field, entry, slot.field(&field.name)))
            .collect()
    };
    let mut fitting: Vec<&Entry> = candidates
        .iter()
        .filter(|entry| misfits(entry).is_empty())
        .collect();
    if fitting.is_empty() {
        // A signal that was entered by hand differs from the example's. It is not confirmed anyway.
        let others_fit = |entry: &&Entry| misfits(entry).iter().all(|field| field.resembles_signal);
        fitting = candidates.iter().filter(others_fit).collect();
    }
    if let [entry] = fitting[..] {
        return Ok(entry.clone());
    }
    let nearest = candidates
        .iter()
        .map(misfits)
        .min_by_key(Vec::len)
        .unwrap_or_default();
    Err(nearest.first().map_or("", |field| &field.name))
}

/// Returns the slot's numbers with each combination of the properties that the examples had.
fn possible_entries(list: &ListLayout, slot: &Slot<'_>) -> Vec<Entry> {
    let mut entry = Entry::default();
    let signal = SignalPart::ALL
        .iter()
        .map(|&part| EntryNumber::Signal(part));
    for number in identifying_numbers(list.list).iter().copied().chain(signal) {
        entry
            .numbers
            .extend(number_in(list, slot, number).map(|value| (number, value)));
    }
    let mut candidates = vec![entry];
    for (&property, values) in &list.seen {
        let mut meanings = list.entry.fields.iter().flat_map(|field| &field.meanings);
        let has_field =
            meanings.any(|meaning| matches!(meaning, FieldMeaning::Word(of, _) if *of == property));
        if has_field || !entries::is_optional(property) {
            let values: BTreeSet<&String> = values.iter().take(Programme::ALL.len()).collect();
            let combine = |entry: &Entry| {
                values
                    .iter()
                    .map(|value| entry.clone().with(property, value))
                    .collect::<Vec<_>>()
            };
            candidates = candidates.iter().flat_map(combine).collect();
        }
    }
    candidates
}

/// Returns whether a text is what each of a field's meanings gives for this entry.
fn holds(field: &EntryField, entry: &Entry, text: Option<&str>) -> bool {
    field.meanings.iter().all(|meaning| match meaning {
        FieldMeaning::Constant(constant) => text == Some(constant),
        FieldMeaning::Number(number, form) => {
            let found = text.and_then(|text| numbers::parse(form, text));
            found.is_some() && found == entry.numbers.get(number).copied()
        }
        // A tool may leave a gap where an entry was deleted.
        FieldMeaning::RunningNumber { form, .. } => {
            text.and_then(|text| numbers::parse(form, text)).is_some()
        }
        FieldMeaning::Word(property, words) => {
            let word = entry.property(*property).and_then(|value| words.get(value));
            word.is_some_and(|word| word.as_deref() == text)
        }
    })
}

/// Turns a list's entries into what a proof takes. Only what is certain is shown.
struct Shown<'a> {
    layout: &'a FileLayout,
    list: &'a ListLayout,
    siren: &'a SirenValues,
    document: &'a Document<'a>,
}

impl Shown<'_> {
    /// Fails on a number that is out of its range.
    fn add_to(&self, reading: &mut Reading, entries: &[Entry]) -> Option<()> {
        let targets_without = |duty| {
            let entries = entries
                .iter()
                .filter(|entry| entry.property(EntryProperty::Duty) != Some(duty));
            entries.map(target).collect::<Option<Vec<_>>>()
        };
        let list = self.list.list;
        if list == FileList::Addresses {
            reading.addresses = Some(
                entries
                    .iter()
                    .map(|entry| self.address(entry))
                    .collect::<Option<_>>()?,
            );
        }
        if list == FileList::Senders {
            reading.senders = Some(
                entries
                    .iter()
                    .map(|entry| self.sender(entry))
                    .collect::<Option<_>>()?,
            );
        }
        if matches!(list, FileList::Targets | FileList::StatusTargets) {
            reading.status_targets = Some(targets_without(FEEDBACK)?);
        }
        if matches!(list, FileList::Targets | FileList::FeedbackTargets) {
            reading.feedback_targets = Some(targets_without(MONITORING)?);
        }
        Some(())
    }

    fn mark(&self, entry: &Entry, property: EntryProperty) -> Option<bool> {
        has_property(self.list, property).then(|| entry.is(property))
    }

    fn sender(&self, entry: &Entry) -> Option<ShownSender> {
        Some(ShownSender {
            issi: Issi::new(*entry.numbers.get(&EntryNumber::Identity)?)?,
            mowas: self.mark(entry, EntryProperty::Mowas),
        })
    }

    fn address(&self, entry: &Entry) -> Option<ShownAddress> {
        let address = Address {
            gssi: Gssi::new(*entry.numbers.get(&EntryNumber::Gssi)?)?,
            sub: SubAddress::new(u16::try_from(*entry.numbers.get(&EntryNumber::Sub)?).ok()?)?,
        };
        let programme = entry.property(EntryProperty::Programme)?.parse().ok()?;
        Some(ShownAddress {
            address,
            programme,
            signal: self.signal(entry, address, programme),
            delayed: self.mark(entry, EntryProperty::Delayed),
        })
    }

    /// A signal is shown if all its parts have a place, or if one that has is not as planned.
    fn signal(&self, entry: &Entry, address: Address, programme: Programme) -> Option<Signal> {
        let parts = [SignalPart::Tone, SignalPart::Pause, SignalPart::Cycles];
        let [on_s, off_s, cycles] = parts.map(|part| self.signal_part(entry, programme, part));
        if let (Some(on_s), Some(off_s), Some(cycles)) = (on_s, off_s, cycles) {
            return Some(Signal {
                on_s,
                off_s,
                cycles,
            });
        }
        let planned = self
            .siren
            .parameters
            .address(address)
            .filter(|planned| planned.programme == programme)?
            .signal;
        let signal = Signal {
            on_s: on_s.unwrap_or(planned.on_s),
            off_s: off_s.unwrap_or(planned.off_s),
            cycles: cycles.unwrap_or(planned.cycles),
        };
        (!signal.sounds_like(planned)).then_some(signal)
    }

    fn signal_part(&self, entry: &Entry, programme: Programme, part: SignalPart) -> Option<u16> {
        let in_entry = EntryNumber::Signal(part);
        let number = if has_number(self.list, in_entry) {
            *entry.numbers.get(&in_entry)?
        } else {
            let mut layouts = self.layout.values.iter();
            let value =
                layouts.find(|value| value.value == SingleValue::Signal(programme, part))?;
            values::number_at(self.document, &value.place)?
        };
        u16::try_from(number).ok()
    }
}

fn target(entry: &Entry) -> Option<Target> {
    let identity = *entry.numbers.get(&EntryNumber::Identity)?;
    if entry.is(EntryProperty::Group) {
        Gssi::new(identity).map(Target::Gssi)
    } else {
        Issi::new(identity).map(Target::Issi)
    }
}
