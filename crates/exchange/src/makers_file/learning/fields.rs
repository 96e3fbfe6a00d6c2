//! Explains every field of a list's slots, or says which one it cannot.

use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::plan::{
    EntryField, EntryForm, EntryNumber, EntryProperty, FieldMeaning, FileList, SignalPart,
};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Programme;

use super::matching::Matched;
use super::{Sample, names, templates};
use crate::makers_file::differences::excerpt;
use crate::makers_file::document::Document;
use crate::makers_file::entries::{Entry, identifying_numbers, is_optional};
use crate::makers_file::numbers;
use crate::makers_file::slots::{IN_NAME, Slot, field_label};

/// A running number or a programme's code is never larger, so such a number means only itself.
const TELLING: u32 = 300;

type Words = BTreeMap<String, Option<String>>;

/// One slot of one example.
#[derive(Clone, Copy)]
pub(super) struct Case<'a> {
    pub document: &'a Document<'a>,
    pub slot: &'a Slot<'a>,
    position: usize,
    entry: Option<&'a Entry>,
}

impl<'a> Case<'a> {
    fn property(&self, property: EntryProperty) -> Option<&'a str> {
        self.entry?.property(property)
    }
}

/// Returns the form of an entry, and that of an empty slot if the examples have one.
///
/// `earlier` are the forms of the file's other lists, which show how its tool numbers entries.
pub(super) fn learn(
    list: FileList,
    matched: &[Matched<'_>],
    samples: &[Sample<'_>],
    earlier: &[&EntryForm],
) -> Result<(EntryForm, Option<EntryForm>), Text> {
    let mut all = Vec::new();
    for (matched, Sample { document, .. }) in matched.iter().zip(samples) {
        for (position, (slot, entry)) in matched.slots.iter().zip(&matched.entries).enumerate() {
            all.push(Case {
                document,
                slot,
                position,
                entry: entry.as_ref(),
            });
        }
    }
    let (filled, empty): (Vec<Case<'_>>, Vec<Case<'_>>) =
        all.iter().partition(|case| case.entry.is_some());
    let mut fields = Vec::new();
    for name in field_names(&filled) {
        let mut field = explain(list, name, &filled);
        settle_running_number(&mut field, &all, earlier);
        if field.meanings.is_empty() {
            return Err(unexplained(list, name, &filled));
        }
        fields.push(field);
    }
    let numbers_twice = |form: &&EntryForm| {
        form.fields
            .iter()
            .filter(|field| is_running_number(field))
            .count()
            > 1
    };
    if !earlier.iter().any(numbers_twice) {
        settle_by_other_fields(&mut fields);
    }
    for &property in EntryProperty::ALL {
        check_property(list, property, &fields, &filled)?;
    }
    let empty_form = if empty.is_empty() {
        None
    } else {
        Some(empty_form(list, &fields, &empty)?)
    };
    Ok((
        EntryForm {
            fields,
            templates: templates::of(&filled),
        },
        empty_form,
    ))
}

/// Returns the values that each property has in the examples.
pub(super) fn seen(matched: &[Matched<'_>]) -> BTreeMap<EntryProperty, Vec<String>> {
    let mut seen: BTreeMap<EntryProperty, Vec<String>> = BTreeMap::new();
    let entries = matched
        .iter()
        .flat_map(|matched| matched.entries.iter().flatten());
    for (&property, value) in entries.flat_map(|entry| &entry.properties) {
        let values = seen.entry(property).or_default();
        if !values.contains(value) {
            values.push(value.clone());
        }
    }
    seen
}

pub(super) fn has_running_number(form: &EntryForm) -> bool {
    form.fields.iter().any(is_running_number)
}

fn is_running_number(field: &EntryField) -> bool {
    matches!(field.meanings[..], [FieldMeaning::RunningNumber { .. }])
}

fn field_names<'a>(cases: &[Case<'a>]) -> BTreeSet<&'a str> {
    cases
        .iter()
        .flat_map(|case| case.slot.fields.keys().map(String::as_str))
        .collect()
}

/// Collects every meaning that gives this field's text in all entries.
fn explain(list: FileList, name: &str, cases: &[Case<'_>]) -> EntryField {
    let mut field = EntryField {
        name: name.to_owned(),
        meanings: Vec::new(),
        resembles_signal: false,
    };
    for &number in identifying_numbers(list) {
        if let Some(meaning) = as_number(number, name, cases) {
            field.meanings.push(meaning);
            let mut values = cases
                .iter()
                .filter_map(|case| case.entry?.numbers.get(&number));
            if values.any(|&value| value > TELLING) {
                return field;
            }
        }
    }
    field.meanings.extend(as_running_number(name, cases));
    if let Some(constant) = as_constant(name, cases) {
        field.meanings.push(constant);
        return field;
    }
    if names::is_switch(name) {
        return field;
    }
    let parts = SignalPart::ALL.iter();
    let as_signal: Vec<_> = parts
        .filter_map(|&part| as_number(EntryNumber::Signal(part), name, cases))
        .collect();
    // While each programme has one signal, the field may be any number that goes with a programme.
    field.resembles_signal =
        !as_signal.is_empty() && words_for(EntryProperty::Programme, name, cases).is_some();
    for &property in EntryProperty::ALL {
        let words = words_for(property, name, cases);
        let words =
            words.filter(|words| field.resembles_signal || is_credible(property, words, cases));
        field
            .meanings
            .extend(words.map(|words| FieldMeaning::Word(property, words)));
    }
    if !field.resembles_signal {
        field.meanings.extend(as_signal);
    }
    field
}

fn as_constant(name: &str, cases: &[Case<'_>]) -> Option<FieldMeaning> {
    let text = cases.first()?.slot.field(name)?;
    let is_constant = cases.iter().all(|case| case.slot.field(name) == Some(text));
    is_constant.then(|| FieldMeaning::Constant(text.to_owned()))
}

fn as_number(number: EntryNumber, name: &str, cases: &[Case<'_>]) -> Option<FieldMeaning> {
    let mut samples = Vec::new();
    for case in cases {
        samples.push((case.slot.field(name)?, *case.entry?.numbers.get(&number)?));
    }
    Some(FieldMeaning::Number(number, numbers::form_of(&samples)?))
}

fn as_running_number(name: &str, cases: &[Case<'_>]) -> Option<FieldMeaning> {
    [0, 1].into_iter().find_map(|first: u8| {
        let mut samples = Vec::new();
        for case in cases {
            samples.push((
                case.slot.field(name)?,
                u32::try_from(case.position).ok()? + u32::from(first),
            ));
        }
        Some(FieldMeaning::RunningNumber {
            first,
            form: numbers::counting_form_of(&samples)?,
        })
    })
}

/// Returns the field's text for each value of a property, if the value decides the text.
fn words_for(property: EntryProperty, name: &str, cases: &[Case<'_>]) -> Option<Words> {
    let mut words = Words::new();
    for case in cases {
        let text = case.slot.field(name);
        let known = words.entry(case.property(property)?.to_owned());
        if known.or_insert_with(|| text.map(str::to_owned)).as_deref() != text {
            return None;
        }
    }
    Some(words)
}

/// One entry that differs from all others is "explained" by any value that only it has. So a text
/// that programmes share counts only if each of them was seen twice.
fn is_credible(property: EntryProperty, words: &Words, cases: &[Case<'_>]) -> bool {
    let texts: BTreeSet<_> = words.values().collect();
    let is_seen_twice = |value: &String| {
        cases
            .iter()
            .filter(|case| case.property(property) == Some(value))
            .count()
            > 1
    };
    texts.len() == words.len() || property == EntryProperty::Duty || words.keys().all(is_seen_twice)
}

/// Empty slots, the field's name and the other lists can show whether it is a running number.
fn settle_running_number(field: &mut EntryField, all: &[Case<'_>], earlier: &[&EntryForm]) {
    let Some(position) = field
        .meanings
        .iter()
        .position(|meaning| matches!(meaning, FieldMeaning::RunningNumber { .. }))
    else {
        return;
    };
    let empty: Vec<_> = all.iter().filter(|case| case.entry.is_none()).collect();
    let mut other_fields = earlier.iter().flat_map(|form| &form.fields);
    let is_named = field.name.ends_with(IN_NAME)
        || names::is_running_number(&field.name)
        || other_fields.any(|other| {
            is_running_number(other)
                && other.name.rsplit('/').next() == field.name.rsplit('/').next()
        });
    let is_identity = field
        .meanings
        .iter()
        .any(|meaning| matches!(meaning, FieldMeaning::Number(..)));
    let is_in_empty_slots = empty
        .iter()
        .any(|case| case.slot.field(&field.name).is_some());
    match as_running_number(&field.name, all) {
        Some(running) if !empty.is_empty() || (is_named && !is_identity) => {
            field.meanings = vec![running]
        }
        None if is_in_empty_slots && field.meanings.len() > 1 => {
            drop(field.meanings.remove(position))
        }
        _ if names::is_switch(&field.name) => drop(field.meanings.remove(position)),
        _ => {}
    }
}

/// An entry has one running number. A field that may be a second one is what else it may be, unless
/// another field says that already.
fn settle_by_other_fields(fields: &mut [EntryField]) {
    if !fields.iter().any(is_running_number) {
        return;
    }
    let explained: Vec<EntryProperty> = fields.iter().filter_map(sole_property).collect();
    for field in fields.iter_mut().filter(|field| field.meanings.len() > 1) {
        let is_said = |meaning: &FieldMeaning| matches!(meaning, FieldMeaning::Word(property, _) if explained.contains(property));
        if !field.meanings.iter().any(is_said) {
            field
                .meanings
                .retain(|meaning| !matches!(meaning, FieldMeaning::RunningNumber { .. }));
        }
    }
}

fn sole_property(field: &EntryField) -> Option<EntryProperty> {
    match field.meanings[..] {
        [FieldMeaning::Word(property, _)] => Some(property),
        _ => None,
    }
}

fn words_of(field: &EntryField, property: EntryProperty) -> Option<&Words> {
    field.meanings.iter().find_map(|meaning| match meaning {
        FieldMeaning::Word(of, words) if *of == property => Some(words),
        _ => None,
    })
}

/// Fails if the fields do not tell a needed property's values apart, or seem to do so by chance.
fn check_property(
    list: FileList,
    property: EntryProperty,
    fields: &[EntryField],
    cases: &[Case<'_>],
) -> Result<(), Text> {
    let values: BTreeSet<&str> = cases
        .iter()
        .filter_map(|case| case.property(property))
        .collect();
    let Some(first) = cases.first().filter(|_| values.len() > 1) else {
        return Ok(());
    };
    let all_words: Vec<&Words> = fields
        .iter()
        .filter_map(|field| words_of(field, property))
        .collect();
    let spellings = values.iter().map(|&value| {
        all_words
            .iter()
            .map(|words| words.get(value))
            .collect::<Vec<_>>()
    });
    if !is_optional(property) && spellings.collect::<BTreeSet<_>>().len() < values.len() {
        return Err(text!(
            "makers-file-property-missing",
            list,
            property,
            line = first.slot.line(first.document)
        ));
    }
    if property == EntryProperty::Programme {
        check_programme_words(fields, cases)?;
    }
    let mut sole: Vec<&EntryField> = fields
        .iter()
        .filter(|field| sole_property(field) == Some(property))
        .collect();
    sole.retain(|field| !field.resembles_signal);
    let has_repeats = values.len() < cases.len();
    let suspects = sole.iter().filter(|field| {
        let texts = words_of(field, property)
            .into_iter()
            .flat_map(|words| words.values().flatten());
        is_suspect(
            property,
            &texts.map(String::as_str).collect::<Vec<_>>(),
            has_repeats,
            sole.len() > 1,
        )
    });
    match suspects.max_by_key(|field| first.slot.field(&field.name).map(str::len)) {
        Some(field) => Err(unexplained(list, &field.name, cases)),
        None => Ok(()),
    }
}

/// Returns whether a field that goes with a property may rather be a label, a checksum or a switch.
fn is_suspect(property: EntryProperty, texts: &[&str], has_repeats: bool, has_rival: bool) -> bool {
    match property {
        EntryProperty::Programme
            if texts
                .iter()
                .all(|text| Programme::from_word(text).is_some()) =>
        {
            false
        }
        EntryProperty::Programme => {
            let is_on_or_off = texts
                .iter()
                .all(|text| numbers::is_blank(text) || ["1", "true"].contains(text));
            has_rival && (is_on_or_off || !has_repeats)
        }
        _ => !has_repeats && texts.iter().any(|text| text.contains(' ')),
    }
}

/// The file may have been changed since the siren was proven.
fn check_programme_words(fields: &[EntryField], cases: &[Case<'_>]) -> Result<(), Text> {
    for field in fields
        .iter()
        .filter(|field| words_of(field, EntryProperty::Programme).is_some())
    {
        for case in cases {
            let word = case.slot.field(&field.name).unwrap_or_default();
            let planned = case
                .property(EntryProperty::Programme)
                .and_then(|code| code.parse::<Programme>().ok());
            if Programme::from_word(word).is_some_and(|named| Some(named) != planned) {
                return Err(text!(
                    "makers-file-other-programme",
                    line = case.slot.line(case.document),
                    word,
                    planned
                ));
            }
        }
    }
    Ok(())
}

fn empty_form(
    list: FileList,
    filled: &[EntryField],
    cases: &[Case<'_>],
) -> Result<EntryForm, Text> {
    let mut fields = Vec::new();
    for name in field_names(cases) {
        let running = filled
            .iter()
            .find(|field| field.name == name && is_running_number(field));
        let meaning = match running {
            Some(field) if as_running_number(name, cases).is_some() => {
                field.meanings.first().cloned()
            }
            _ => as_constant(name, cases).or_else(|| as_running_number(name, cases)),
        };
        fields.push(EntryField {
            name: name.to_owned(),
            meanings: vec![meaning.ok_or_else(|| unexplained(list, name, cases))?],
            resembles_signal: false,
        });
    }
    Ok(EntryForm {
        fields,
        templates: templates::of(cases),
    })
}

/// Names the slot whose text in this field is the rarest, since that is where to look.
fn unexplained(list: FileList, name: &str, cases: &[Case<'_>]) -> Text {
    let mut counts: BTreeMap<Option<&str>, usize> = BTreeMap::new();
    for case in cases {
        *counts.entry(case.slot.field(name)).or_default() += 1;
    }
    let odd = cases
        .iter()
        .min_by_key(|case| counts[&case.slot.field(name)]);
    text!(
        "makers-file-unexplained",
        list,
        field = field_label(name),
        line = odd.map(|case| case.slot.line(case.document)),
        value = excerpt(odd.and_then(|case| case.slot.field(name)))
    )
}
