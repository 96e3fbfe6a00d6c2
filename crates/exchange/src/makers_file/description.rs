//! A layout in words: what was found where.

use alarmwart_core::plan::{
    EntryField, EntryNumber, FieldMeaning, FileLayout, ListCount, ListLayout, ListSize, NumberForm,
    PathStep, SlotSelector, ValuePlace,
};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::Programme;
use serde::Serialize;
use ts_rs::TS;

use super::differences::excerpt;
use super::slots::field_label;
use super::values;

/// One thing that a layout has a place for.
#[derive(Debug, Clone, Serialize, TS)]
pub struct FoundValue {
    pub label: Text,
    /// The names in the file that lead to it.
    pub place: String,
    /// How it is written there.
    pub details: Vec<Text>,
}

/// Lists what a layout has a place for: the lists, then the single values.
pub fn describe(layout: &FileLayout) -> Vec<FoundValue> {
    let mut found: Vec<FoundValue> = layout.lists.iter().map(describe_list).collect();
    for value in &layout.values {
        found.push(FoundValue {
            label: values::label(value.value),
            place: place(&value.place),
            details: Vec::from_iter(value.place.form.as_ref().map(notation)),
        });
    }
    found
}

fn describe_list(list: &ListLayout) -> FoundValue {
    let mut names = names(&list.place.parent);
    match &list.place.slots {
        SlotSelector::Keys(runs) => names.push(runs.concat().join(", ")),
        SlotSelector::Rows { heading, .. } => {
            names.extend(heading.iter().filter_map(|step| step.name.clone()))
        }
        SlotSelector::One(step) => names.extend(step.name.clone()),
    }
    names.retain(|name| !name.is_empty());
    let mut details: Vec<Text> = list
        .entry
        .fields
        .iter()
        .filter_map(describe_field)
        .collect();
    details.push(match list.size {
        ListSize::Growing => text!("makers-file-growing"),
        ListSize::Fixed(_) => text!("makers-file-fixed"),
        ListSize::One => text!("makers-file-one-entry"),
    });
    match &list.count {
        ListCount::Absent => {}
        ListCount::At(count) => details.push(text!("makers-file-count-at", place = place(count))),
        ListCount::Doubtful(count) => {
            details.push(text!("makers-file-count-maybe-at", place = place(count)))
        }
    }
    FoundValue {
        label: list.list.label(),
        place: names.join(" / "),
        details,
    }
}

/// Constants and running numbers are left out, since they hold nothing of the siren.
fn describe_field(field: &EntryField) -> Option<Text> {
    let label = field_label(&field.name);
    let name = label.rsplit('/').next().unwrap_or_default();
    match &field.meanings[..] {
        [FieldMeaning::Constant(_) | FieldMeaning::RunningNumber { .. }] => None,
        _ if field.resembles_signal => None,
        [FieldMeaning::Number(number, form)] => Some(text!(
            "makers-file-field",
            what = number_label(*number),
            name,
            how = notation(form)
        )),
        [FieldMeaning::Word(property, words)] => {
            let how: Vec<Text> = words
                .iter()
                .map(|(value, word)| describe_word(value, word.as_deref()))
                .collect();
            Some(text!("makers-file-field", what = property, name, how))
        }
        _ => Some(text!("makers-file-field-open", name)),
    }
}

fn describe_word(value: &str, word: Option<&str>) -> Text {
    let value = match value {
        super::entries::YES => Text::from(true),
        super::entries::NO => Text::from(false),
        super::entries::MONITORING => text!("difference-gets-monitoring"),
        super::entries::FEEDBACK => text!("difference-gets-feedback"),
        _ => value
            .parse()
            .map_or_else(|_| text!("difference-gets-both"), Programme::label),
    };
    match word {
        Some(_) => text!("makers-file-word", value, word = excerpt(word)),
        None => text!("makers-file-no-word", value),
    }
}

fn number_label(number: EntryNumber) -> Text {
    match number {
        EntryNumber::Gssi => Text::verbatim("GSSI"),
        EntryNumber::Sub => text!("field-sub"),
        EntryNumber::Identity => Text::verbatim("ISSI"),
        EntryNumber::Signal(part) => part.label(),
    }
}

fn notation(form: &NumberForm) -> Text {
    form.notation.map_or_else(
        || text!("makers-file-notation-open"),
        |notation| notation.label(),
    )
}

fn names(path: &[PathStep]) -> Vec<String> {
    let names = path.iter().map(|step| match step.name.as_deref() {
        None | Some("") => (step.nth + 1).to_string(),
        Some(name) => name.to_owned(),
    });
    names.collect()
}

fn place(place: &ValuePlace) -> String {
    names(&place.path).join(" / ")
}
