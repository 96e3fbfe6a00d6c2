//! A row of a list of senders.

use alarmwart_core::plan::Sender;
use alarmwart_core::types::{Issi, Name};

use super::Refusal;
use super::line::Line;
use super::table::Made;
use crate::Column;

pub(super) fn read(line: &Line<'_>) -> Result<Made, Refusal> {
    update(line, line.need(Column::Issi, None)?)
}

/// The sender with this ISSI as the row has it, whether the plan knows it or not.
pub(super) fn update(line: &Line<'_>, issi: Issi) -> Result<Made, Refusal> {
    let (name, kind) = match line.plan.senders.get(&issi) {
        Some(known) => (known.name.clone(), known.kind),
        None => (Name::of_sender(issi), line.plan.likely_kind(issi)),
    };
    Ok(Made::of(Sender {
        issi,
        name: line.need(Column::Name, Some(name))?,
        kind: line.need(Column::Kind, Some(kind))?,
    }))
}
