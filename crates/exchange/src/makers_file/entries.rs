//! The entries of a siren's lists in one shape, so that all lists are learned and written alike.

use std::collections::BTreeMap;

use alarmwart_core::parameters::{SirenAddress, SirenParameters, SirenSender, SirenTarget};
use alarmwart_core::plan::{
    EntryField, EntryNumber, EntryProperty, FieldMeaning, FileList, ListLayout, SignalPart,
};
use alarmwart_core::types::{Signal, Target};

use super::numbers;

pub(super) const YES: &str = "yes";
pub(super) const NO: &str = "no";
pub(super) const MONITORING: &str = "monitoring";
pub(super) const FEEDBACK: &str = "feedback";
const BOTH_DUTIES: &str = "both";

/// An address, a sender or a target.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(super) struct Entry {
    pub numbers: BTreeMap<EntryNumber, u32>,
    /// A programme's code, a target's duty, or else [`YES`] or [`NO`].
    pub properties: BTreeMap<EntryProperty, String>,
}

impl Entry {
    /// Returns the numbers that tell it from the other entries of its list.
    pub fn identity(&self, list: FileList) -> Vec<u32> {
        let numbers = identifying_numbers(list).iter();
        numbers
            .filter_map(|number| self.numbers.get(number).copied())
            .collect()
    }

    pub fn is(&self, property: EntryProperty) -> bool {
        self.property(property) == Some(YES)
    }

    /// Returns its numbers as a user knows them.
    pub fn label(&self, list: FileList) -> String {
        let numbers: Vec<String> = self.identity(list).iter().map(u32::to_string).collect();
        numbers.join("/")
    }

    pub fn property(&self, property: EntryProperty) -> Option<&str> {
        self.properties.get(&property).map(String::as_str)
    }

    pub fn with(mut self, property: EntryProperty, value: &str) -> Self {
        self.properties.insert(property, value.to_owned());
        self
    }

    fn with_mark(self, property: EntryProperty, is_set: bool) -> Self {
        self.with(property, if is_set { YES } else { NO })
    }

    fn of_address(address: &SirenAddress) -> Self {
        let mut entry = Self::default();
        entry.numbers.insert(EntryNumber::Gssi, address.gssi.get());
        entry
            .numbers
            .insert(EntryNumber::Sub, address.sub.get().into());
        for &part in SignalPart::ALL {
            entry.numbers.insert(
                EntryNumber::Signal(part),
                part_of(address.signal, part).into(),
            );
        }
        entry
            .with(EntryProperty::Programme, address.programme.code())
            .with_mark(EntryProperty::Delayed, address.delayed)
    }

    fn of_identity(identity: u32) -> Self {
        Self {
            numbers: BTreeMap::from([(EntryNumber::Identity, identity)]),
            ..Self::default()
        }
    }

    fn of_sender(sender: &SirenSender) -> Self {
        Self::of_identity(sender.issi.get()).with_mark(EntryProperty::Mowas, sender.mowas)
    }

    fn of_target(target: &SirenTarget) -> Self {
        let (identity, is_group) = match target.target {
            Target::Issi(issi) => (issi.get(), false),
            Target::Gssi(gssi) => (gssi.get(), true),
        };
        Self::of_identity(identity).with_mark(EntryProperty::Group, is_group)
    }

    fn of_target_with_duties(target: &SirenTarget) -> Self {
        let duty = match (target.monitoring, target.feedback) {
            (true, true) => BOTH_DUTIES,
            (true, false) => MONITORING,
            (false, _) => FEEDBACK,
        };
        Self::of_target(target).with(EntryProperty::Duty, duty)
    }
}

/// Returns what a list must hold, in the order of the sheet.
pub(super) fn entries(list: FileList, parameters: &SirenParameters) -> Vec<Entry> {
    let targets = parameters.targets.iter();
    match list {
        FileList::Addresses => parameters.addresses.iter().map(Entry::of_address).collect(),
        FileList::Senders => parameters.senders.iter().map(Entry::of_sender).collect(),
        FileList::Targets => targets.map(Entry::of_target_with_duties).collect(),
        FileList::StatusTargets => {
            let monitoring = targets.filter(|target| target.monitoring);
            monitoring.map(Entry::of_target).collect()
        }
        FileList::FeedbackTargets => {
            let feedback = targets.filter(|target| target.feedback);
            feedback.map(Entry::of_target).collect()
        }
    }
}

pub(super) fn identifying_numbers(list: FileList) -> &'static [EntryNumber] {
    match list {
        FileList::Addresses => &[EntryNumber::Gssi, EntryNumber::Sub],
        _ => &[EntryNumber::Identity],
    }
}

pub(super) fn holds_targets(list: FileList) -> bool {
    !matches!(list, FileList::Addresses | FileList::Senders)
}

/// Returns whether an entry is of use without this property, which can then be set by hand.
pub(super) fn is_optional(property: EntryProperty) -> bool {
    matches!(property, EntryProperty::Delayed | EntryProperty::Mowas)
}

pub(super) fn part_of(signal: Signal, part: SignalPart) -> u16 {
    match part {
        SignalPart::Tone => signal.on_s,
        SignalPart::Pause => signal.off_s,
        SignalPart::Cycles => signal.cycles,
    }
}

/// Returns whether some field can mean nothing but this property.
pub(super) fn has_property(layout: &ListLayout, property: EntryProperty) -> bool {
    let mut fields = layout.entry.fields.iter();
    fields.any(
        |field| matches!(field.meanings[..], [FieldMeaning::Word(only, _)] if only == property),
    )
}

/// Returns whether some field can mean nothing but this number.
pub(super) fn has_number(layout: &ListLayout, number: EntryNumber) -> bool {
    let mut fields = layout.entry.fields.iter();
    fields.any(
        |field| matches!(field.meanings[..], [FieldMeaning::Number(only, _)] if only == number),
    )
}

/// What a field holds in one slot.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum FieldText {
    Present(String),
    Absent,
}

/// Returns a field's text for the entry at `position`, if all of its meanings agree on one.
pub(super) fn field_text(field: &EntryField, entry: &Entry, position: usize) -> Option<FieldText> {
    let mut texts = field
        .meanings
        .iter()
        .map(|meaning| text_by(meaning, entry, position));
    let first = texts.next()??;
    texts
        .all(|text| text.as_ref() == Some(&first))
        .then_some(first)
}

fn text_by(meaning: &FieldMeaning, entry: &Entry, position: usize) -> Option<FieldText> {
    let text = match meaning {
        FieldMeaning::Constant(text) => text.clone(),
        FieldMeaning::Number(number, form) => numbers::spell(form, *entry.numbers.get(number)?)?,
        FieldMeaning::RunningNumber { first, form } => {
            numbers::spell(form, u32::try_from(position).ok()? + u32::from(*first))?
        }
        FieldMeaning::Word(property, words) => match words.get(entry.properties.get(property)?)? {
            Some(word) => word.clone(),
            None => return Some(FieldText::Absent),
        },
    };
    Some(FieldText::Present(text))
}
