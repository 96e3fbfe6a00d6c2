//! A row of a list of pagers.

use std::collections::BTreeSet;
use std::iter;

use alarmwart_core::plan::{Pager, Profile, Record, RecordKind};
use alarmwart_core::text;
use alarmwart_core::types::{Address, Name};

use super::cell::FromCell;
use super::line::Line;
use super::pager_loops::LoopIndex;
use super::{Made, Refusal};
use crate::Column;

pub(super) fn read(line: &Line<'_>, index: &LoopIndex) -> Result<Made, Refusal> {
    let id: Name = line.need(
        if line.mapped(Column::Id).is_some() {
            Column::Id
        } else {
            Column::Issi
        },
        None,
    )?;
    let known = line
        .plan
        .pagers
        .get(&id)
        .cloned()
        .unwrap_or_else(|| Pager::new(id.clone()));
    let mut pager = Pager {
        id,
        ..line.with_more(known)?
    };
    line.set(Column::Issi, &mut pager.issi)?;
    line.set(Column::Unit, &mut pager.unit)?;
    line.set(Column::Holder, &mut pager.holder)?;
    line.set(Column::Model, &mut pager.model)?;
    line.set(Column::Serial, &mut pager.serial)?;
    line.set(Column::Card, &mut pager.security_card)?;
    pager.status = line.need(Column::Status, Some(pager.status))?;
    if let Some(name) = line.text(Column::Whitelist) {
        pager.whitelist = Some(line.reference(Column::Whitelist, RecordKind::Whitelist, name)?);
    }
    let created = assign_profiles(line, index, &mut pager)?;
    Ok(Made {
        needs: created.into_iter().map(Record::from).collect(),
        ..Made::of(pager)
    })
}

/// The row's loops are those of the pager's first profile. Returns that profile if the plan has none like it.
fn assign_profiles(
    line: &Line<'_>,
    index: &LoopIndex,
    pager: &mut Pager,
) -> Result<Option<Profile>, Refusal> {
    let (profiles, loops) = (&line.plan.profiles, loops(line, index)?);
    let has_these_loops = |name: &Name| {
        profiles.get(name).is_some_and(|profile| {
            profile.loops.len() == loops.len()
                && profile.loops.iter().all(|address| loops.contains(address))
        })
    };
    let create = |name: &Name| Profile::new(name.clone(), loops.iter().copied().collect());
    let named = line.names(Column::Profiles, |name| profiles.contains(name));
    if let Some((&first, others)) = named.split_first() {
        let is_new = !profiles.contains(first) && !loops.is_empty();
        let first = if is_new {
            Name::from_cell(first).map_err(|cause| line.refuse(Column::Profiles, cause))
        } else {
            line.reference(Column::Profiles, RecordKind::Profile, first)
        }?;
        if !(is_new || loops.is_empty() || has_these_loops(&first)) {
            return Err(line.refuse_any(
                &[Column::Profiles, Column::Loops],
                text!("import-other-loops", profile = first),
            ));
        }
        let others = others
            .iter()
            .map(|name| line.reference(Column::Profiles, RecordKind::Profile, name));
        pager.profiles = iter::once(Ok(first.clone()))
            .chain(others)
            .collect::<Result<_, _>>()?;
        return Ok(is_new.then(|| create(&first)));
    }
    if loops.is_empty() || pager.profiles.first().is_some_and(has_these_loops) {
        return Ok(None);
    }
    let fitting = index.profile_with(&loops).cloned();
    let name = fitting
        .clone()
        .unwrap_or_else(|| index.unused_name(line.plan, pager));
    pager.profiles = iter::once(name.clone())
        .chain(
            pager
                .profiles
                .iter()
                .skip(1)
                .filter(|&other| *other != name)
                .cloned(),
        )
        .collect();
    Ok(fitting.is_none().then(|| create(&name)))
}

fn loops(line: &Line<'_>, index: &LoopIndex) -> Result<BTreeSet<Address>, Refusal> {
    let mut loops = BTreeSet::new();
    for words in line.names(Column::Loops, |words| index.is_name(words)) {
        loops.extend(
            index
                .in_list(words)
                .map_err(|cause| line.refuse(Column::Loops, cause))?,
        );
    }
    // A cross under a heading that names no loop would be an alarm lost without a word.
    let strays = line
        .cells(None)
        .filter(|(_, cell)| cell.eq_ignore_ascii_case("x"));
    for (at, cell) in line.cells(Some(Column::Cross)).chain(strays) {
        let refuse = |cause| line.refuse_at(&[at], cause);
        if bool::from_cell(cell).map_err(refuse)? {
            loops.extend(
                index
                    .in_heading(&line.layout.columns[at].heading)
                    .map_err(refuse)?,
            );
        }
    }
    Ok(loops)
}
