//! What a maker's file does not set, and the installer still has to enter in the maker's tool.

use std::collections::BTreeSet;

use alarmwart_core::difference::Timing;
use alarmwart_core::plan::{
    EntryNumber, EntryProperty, FileExample, FileLayout, FileList, ListLayout, SignalPart,
    SingleValue, SirenValues,
};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Programme;
use serde::Serialize;
use ts_rs::TS;

use super::entries::{YES, entries, has_number, has_property};
use super::values;

const MARKS: [(FileList, EntryProperty); 2] = [
    (FileList::Addresses, EntryProperty::Delayed),
    (FileList::Senders, EntryProperty::Mowas),
];

/// Something that is still to be entered by hand.
#[derive(Debug, Clone, Serialize, TS)]
pub struct ByHand {
    /// For scripts: the code of a list, a mark or a timing, `signal-PROGRAMME`, `issi`, `id` or `name`.
    pub what: String,
    pub label: Text,
    /// What to enter. It is None where no siren is meant.
    pub value: Option<Text>,
}

/// What writing a file has set.
#[derive(Default)]
pub(super) struct Written {
    pub lists: BTreeSet<FileList>,
    /// The values that have a place in the layout, and yet could not be set.
    pub failed: BTreeSet<SingleValue>,
}

impl ByHand {
    fn new(what: &str, label: Text, value: Option<Text>) -> Self {
        Self {
            what: what.to_owned(),
            label,
            value,
        }
    }

    fn of_identity(value: SingleValue, words: Option<Text>) -> Self {
        let what = match value {
            SingleValue::Issi => "issi",
            SingleValue::Id => "id",
            _ => "name",
        };
        Self::new(what, values::label(value), words)
    }

    fn of_signal(programme: Programme, value: Option<Text>) -> Self {
        Self::new(
            &format!("signal-{programme}"),
            text!("fact-signal", programme),
            value,
        )
    }
}

/// Lists all that a layout has no certain place for.
pub fn not_learned(layout: &FileLayout) -> Vec<ByHand> {
    let learned = layout.lists.iter().map(|list| list.list).collect();
    let mut by_hand = Vec::new();
    for list in missing_lists(&learned) {
        if list != FileList::FeedbackTargets || is_in_examples(layout, list) {
            by_hand.push(ByHand::new(list.code(), list.label(), None));
        }
    }
    for (list, property) in MARKS {
        let list = list_layout(layout, list);
        if list.is_some_and(|list| !has_property(list, property) && was_set(list, property)) {
            by_hand.push(ByHand::new(property.code(), property.label(), None));
        }
    }
    for &timing in Timing::ALL {
        if !is_placed(layout, SingleValue::Timing(timing)) {
            by_hand.push(ByHand::new(timing.code(), timing.label(), None));
        }
    }
    for &programme in Programme::ALL {
        let is_used = layout
            .examples
            .iter()
            .any(|example| !values::signals(&example.siren, programme).is_empty());
        if is_used
            && !SignalPart::ALL
                .iter()
                .all(|&part| has_signal_part(layout, programme, part))
        {
            by_hand.push(ByHand::of_signal(programme, None));
        }
    }
    by_hand.extend(
        layout
            .unplaced
            .iter()
            .map(|&value| ByHand::of_identity(value, None)),
    );
    by_hand
}

/// Lists what a written file leaves to be entered. `base` is the example it was made from, if any.
pub(super) fn after_writing(
    layout: &FileLayout,
    siren: &SirenValues,
    written: &Written,
    base: Option<&FileExample>,
) -> Vec<ByHand> {
    let mut by_hand = Vec::new();
    for list in missing_lists(&written.lists) {
        let value = list_value(list, siren);
        // An empty list needs a word only if the base may hold something there.
        if value.is_some() || base.is_none() || is_in_examples(layout, list) {
            by_hand.push(ByHand::new(
                list.code(),
                list.label(),
                value.or(Some(text!("makers-file-none"))),
            ));
        }
    }
    for (list, property) in MARKS {
        by_hand.extend(list_layout(layout, list).and_then(|list| mark(list, property, siren)));
    }
    let is_open = |value| {
        written.failed.contains(&value)
            || !(is_placed(layout, value) || is_as_in_base(layout, base, siren, value))
    };
    for &timing in Timing::ALL {
        if is_open(SingleValue::Timing(timing)) {
            let value = timing.quantity(timing.of(&siren.parameters.timings));
            by_hand.push(ByHand::new(timing.code(), timing.label(), Some(value)));
        }
    }
    for &programme in Programme::ALL {
        let mut parts = SignalPart::ALL
            .iter()
            .filter(|&&part| !is_in_entries(layout, part));
        if parts.any(|&part| is_open(SingleValue::Signal(programme, part))) {
            by_hand.extend(signals(siren, programme));
        }
    }
    for value in [SingleValue::Issi, SingleValue::Id, SingleValue::Name] {
        let words = match value {
            SingleValue::Issi => siren.issi.map(|issi| issi.to_string()).unwrap_or_default(),
            _ => values::words(siren, value).to_owned(),
        };
        if !words.is_empty()
            && (written.failed.contains(&value) || layout.unplaced.contains(&value))
        {
            by_hand.push(ByHand::of_identity(value, Some(Text::verbatim(words))));
        }
    }
    by_hand
}

fn missing_lists(present: &BTreeSet<FileList>) -> Vec<FileList> {
    let mut lists = vec![FileList::Addresses, FileList::Senders];
    if !present.contains(&FileList::Targets) {
        lists.extend([FileList::StatusTargets, FileList::FeedbackTargets]);
    }
    lists.retain(|list| !present.contains(list));
    lists
}

fn list_layout(layout: &FileLayout, list: FileList) -> Option<&ListLayout> {
    layout.lists.iter().find(|learned| learned.list == list)
}

fn is_in_examples(layout: &FileLayout, list: FileList) -> bool {
    layout
        .examples
        .iter()
        .any(|example| !entries(list, &example.siren.parameters).is_empty())
}

fn list_value(list: FileList, siren: &SirenValues) -> Option<Text> {
    let mut items = Vec::new();
    for entry in entries(list, &siren.parameters) {
        let programme = entry
            .property(EntryProperty::Programme)
            .and_then(|code| code.parse::<Programme>().ok());
        let mut remarks = Vec::from_iter(programme.map(Programme::label));
        let marks = entry
            .properties
            .keys()
            .filter(|&&property| entry.is(property));
        remarks.extend(marks.map(|property| property.label()));
        items.push(if remarks.is_empty() {
            Text::verbatim(entry.label(list))
        } else {
            text!("makers-file-entry", entry = entry.label(list), remarks)
        });
    }
    (!items.is_empty()).then(|| text!("makers-file-items", items))
}

fn was_set(list: &ListLayout, property: EntryProperty) -> bool {
    list.seen
        .get(&property)
        .is_some_and(|seen| seen.iter().any(|value| value == YES))
}

/// A mark without a place is in a written file as it was in the examples, or not at all.
fn mark(list: &ListLayout, property: EntryProperty, siren: &SirenValues) -> Option<ByHand> {
    let marked = entries(list.list, &siren.parameters)
        .into_iter()
        .filter(|entry| entry.is(property));
    let items: Vec<String> = marked.map(|entry| entry.label(list.list)).collect();
    if has_property(list, property) || (items.is_empty() && !was_set(list, property)) {
        return None;
    }
    let value = if items.is_empty() {
        text!("makers-file-none")
    } else {
        text!("makers-file-only-for", items)
    };
    Some(ByHand::new(property.code(), property.label(), Some(value)))
}

fn is_placed(layout: &FileLayout, value: SingleValue) -> bool {
    layout.values.iter().any(|placed| placed.value == value)
}

fn is_in_entries(layout: &FileLayout, part: SignalPart) -> bool {
    list_layout(layout, FileList::Addresses)
        .is_some_and(|list| has_number(list, EntryNumber::Signal(part)))
}

fn has_signal_part(layout: &FileLayout, programme: Programme, part: SignalPart) -> bool {
    is_in_entries(layout, part) || is_placed(layout, SingleValue::Signal(programme, part))
}

/// Where examples differ in a value and no place was found, the file may not have it at all.
fn is_as_in_base(
    layout: &FileLayout,
    base: Option<&FileExample>,
    siren: &SirenValues,
    value: SingleValue,
) -> bool {
    let wanted = values::number(siren, value);
    let mut in_examples = layout
        .examples
        .iter()
        .filter_map(|example| values::number(&example.siren, value));
    wanted.is_some()
        && base.is_some_and(|base| values::number(&base.siren, value) == wanted)
        && in_examples.all(|number| Some(number) == wanted)
}

/// Each special address has a signal of its own, so those name their address.
fn signals(siren: &SirenValues, programme: Programme) -> Vec<ByHand> {
    let mut values = Vec::new();
    for address in siren
        .parameters
        .addresses
        .iter()
        .filter(|address| address.programme == programme)
    {
        let value = match programme {
            Programme::Special => text!(
                "makers-file-entry",
                entry = address.address(),
                remarks = address.signal
            ),
            _ => text!("makers-file-items", items = address.signal),
        };
        if !values.contains(&value) {
            values.push(value);
        }
    }
    values
        .into_iter()
        .map(|value| ByHand::of_signal(programme, Some(value)))
        .collect()
}
