//! A row of a list of senders.

use alarmwart_core::plan::Sender;
use alarmwart_core::types::{Issi, Name};

use super::line::Line;
use super::{Made, Refusal};
use crate::Column;

pub(super) fn read(line: &Line<'_>) -> Result<Made, Refusal> {
    let issi: Issi = line.need(Column::Issi, None)?;
    let known = line.plan.senders.get(&issi);
    let name = line.need(
        Column::Name,
        Some(known.map_or_else(|| Name::of_sender(issi), |it| it.name.clone())),
    )?;
    let kind = line.need(
        Column::Kind,
        Some(known.map_or_else(|| line.plan.likely_kind(issi), |it| it.kind)),
    )?;
    Ok(Made::of(Sender { issi, name, kind }))
}
