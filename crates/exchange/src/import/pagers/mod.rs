//! A row of a list of pagers.

mod loop_index;
mod profiles;
mod unknown_loops;

use alarmwart_core::plan::{Pager, Record, RecordKind};
use alarmwart_core::types::{Name, Note};
pub(super) use loop_index::LoopIndex;
pub(super) use profiles::give_loops;
pub use unknown_loops::{UnknownLoop, UnknownLoops};

use super::kept::{keep, take_status};
use super::line::Line;
use super::table::Made;
use super::{Refusal, more};
use crate::Column;
use crate::cell::{FromCell, with_all_digits};

pub(super) fn read(line: &Line<'_>, id: Name, loops: &LoopIndex) -> Result<Made, Refusal> {
    let known = line.plan.pagers.get(&id).cloned();
    let known = known.unwrap_or_else(|| Pager::new(id.clone()));
    let mut pager = Pager {
        id,
        ..more::apply(line, known)?
    };
    line.set(Column::Issi, &mut pager.issi)?;
    line.set_shared(Column::Unit, &mut pager.unit)?;
    line.set_shared(Column::Model, &mut pager.model)?;
    pager.holder = holder(line)?.or(pager.holder);
    pager.serial = line
        .parse_shown(Column::Serial, with_all_digits)?
        .or(pager.serial);
    let card = line.parse_shown(Column::Card, with_all_digits)?;
    pager.security_card = card.or(pager.security_card);
    take_status(line, &mut pager.status, &mut pager.kept_columns);
    if let Some(name) = line.shown(Column::Whitelist) {
        pager.whitelist = Some(line.reference(Column::Whitelist, RecordKind::Whitelist, name)?);
    }
    keep(line, Column::Kept, &mut pager.kept_columns);
    let new_profiles = profiles::assign(line, loops, &mut pager)?;
    Ok(Made {
        needs: new_profiles.into_iter().map(Record::from).collect(),
        ..Made::of(pager)
    })
}

/// The row's holder, which may stand in two columns.
pub(super) fn holder(line: &Line<'_>) -> Result<Option<Note>, Refusal> {
    let (first, last) = match (line.shown(Column::FirstName), line.shown(Column::Holder)) {
        (None, _) => return line.get(Column::Holder),
        (Some(_), None) => return line.get(Column::FirstName),
        (Some(first), Some(last)) => (first, last),
    };
    let is_full_name = last.contains(' ') && last.split([' ', ',']).any(|word| word == first);
    if is_full_name {
        return line.get(Column::Holder);
    }
    Note::from_cell(&format!("{first} {last}"))
        .map(Some)
        .map_err(|cause| line.refuse_any(&[Column::FirstName, Column::Holder], cause))
}
