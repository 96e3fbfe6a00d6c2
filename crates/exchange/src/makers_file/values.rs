//! The values that stand outside the lists: what they are for a siren, and what a file has there.

use alarmwart_core::difference::Timing;
use alarmwart_core::plan::{SignalPart, SingleValue, SirenValues, ValuePlace};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Programme, Signal};

use super::document::{Document, NodeId};
use super::entries::part_of;
use super::numbers;

/// Returns every timing, and every part of every programme's signal.
pub(super) fn timings_and_signals() -> Vec<SingleValue> {
    let mut values: Vec<_> = Timing::ALL
        .iter()
        .copied()
        .map(SingleValue::Timing)
        .collect();
    for &programme in Programme::ALL {
        let parts = SignalPart::ALL.iter();
        values.extend(parts.map(|&part| SingleValue::Signal(programme, part)));
    }
    values
}

/// Returns a siren's number for this value, if it has exactly one.
pub(super) fn number(siren: &SirenValues, value: SingleValue) -> Option<u32> {
    match value {
        SingleValue::Issi => siren.issi.map(|issi| issi.get()),
        SingleValue::Timing(timing) => Some(timing.of(&siren.parameters.timings).into()),
        SingleValue::Signal(programme, part) => match signals(siren, programme)[..] {
            [signal] => Some(part_of(signal, part).into()),
            _ => None,
        },
        SingleValue::Id | SingleValue::Name => None,
    }
}

/// Returns a siren's id or its name, which is empty if it has none.
pub(super) fn words(siren: &SirenValues, value: SingleValue) -> &str {
    match value {
        SingleValue::Id => &siren.id,
        _ => siren.name.as_deref().unwrap_or_default().trim(),
    }
}

/// Returns the signals that a siren plays for a programme. Only special ones can be several.
pub(super) fn signals(siren: &SirenValues, programme: Programme) -> Vec<Signal> {
    let addresses = siren.parameters.addresses.iter();
    let playing = addresses.filter(|address| address.programme == programme);
    let mut signals: Vec<Signal> = playing.map(|address| address.signal).collect();
    signals.sort_unstable();
    signals.dedup();
    signals
}

pub(super) fn label(value: SingleValue) -> Text {
    match value {
        SingleValue::Issi => text!("makers-file-issi"),
        SingleValue::Id => text!("makers-file-id"),
        SingleValue::Name => text!("makers-file-name"),
        SingleValue::Timing(timing) => timing.label(),
        SingleValue::Signal(programme, part) => text!("makers-file-signal-part", programme, part),
    }
}

/// Returns the node at a place, and the slice of the file that the value takes up.
pub(super) fn find<'a>(document: &Document<'a>, place: &ValuePlace) -> Option<(NodeId, &'a str)> {
    let id = document.find(&place.path)?;
    let text = document.value(id)?;
    match place.word {
        Some(nth) => Some((id, numbers::words(text).nth(nth)?)),
        None => Some((id, text)),
    }
}

/// Returns the number that a file has at a place.
pub(super) fn number_at(document: &Document<'_>, place: &ValuePlace) -> Option<u32> {
    numbers::parse(place.form.as_ref()?, find(document, place)?.1)
}
