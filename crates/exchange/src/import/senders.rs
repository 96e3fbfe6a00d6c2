//! A row of a list of senders.

use super::line::Line;
use super::{Made, Refusal};
use alarmwart_core::plan::{Sender, SenderKind};
use alarmwart_core::types::Issi;

use crate::Column;

pub(super) fn read(line: &Line<'_>) -> Result<Made, Refusal> {
    let issi: Issi = line.need(Column::Issi, None)?;
    let known = line.plan.senders.get(&issi);
    let usual_kind = if line.plan.is_mowas_sender(issi) { SenderKind::Mowas } else { SenderKind::Other };
    let name = line
        .need(Column::Name, known.map(|sender| sender.name.clone()).or_else(|| format!("ISSI {issi}").parse().ok()))?;
    Ok(Made::of(Sender {
        issi,
        name,
        kind: line.need(Column::Kind, Some(known.map_or(usual_kind, |sender| sender.kind)))?,
    }))
}
