//! Gives a pager the profiles that its row names, or one that has the row's loops.
//!
//! An export has both: the profiles, and the loops of the first. Whoever edits one of the two cells
//! leaves the other as it was, so where they disagree, the one that differs from the plan counts.

use std::collections::BTreeSet;

use alarmwart_core::plan::{Pager, Plan, Profile, Record, RecordKey, RecordKind};
use alarmwart_core::planning::LoopEdit;
use alarmwart_core::text;
use alarmwart_core::types::{Address, Name};

use super::LoopIndex;
use crate::Column;
use crate::cell::FromCell;
use crate::import::Refusal;
use crate::import::line::Line;

type Loops = BTreeSet<Address>;

/// Returns the profiles that the pager needs and the plan lacks.
pub(super) fn assign(
    line: &Line<'_>,
    index: &LoopIndex,
    pager: &mut Pager,
) -> Result<Vec<Profile>, Refusal> {
    let loops = loops(line, index, pager.unit_name())?;
    let named = line.names(Column::Profiles, |name| line.plan.profiles.contains(name));
    let Some((&first, others)) = named.split_first() else {
        return Ok(give_listed_loops(line, index, pager, &loops));
    };

    let known = line.plan.profiles.get(first);
    let is_new = known.is_none() && !loops.is_empty();
    let first = match known {
        Some(profile) => profile.name.clone(),
        None if is_new => {
            Name::from_cell(first).map_err(|cause| line.refuse(Column::Profiles, cause))?
        }
        None => line.reference(Column::Profiles, RecordKind::Profile, first)?,
    };
    let mut profiles = vec![first.clone()];
    for name in others {
        profiles.push(line.reference(Column::Profiles, RecordKind::Profile, name)?);
    }
    if is_new || loops.is_empty() || known.is_some_and(|profile| consists_of(profile, &loops)) {
        pager.profiles = profiles;
        let new = is_new.then(|| Profile::new(first, Vec::from_iter(loops)));
        return Ok(Vec::from_iter(new));
    }

    match edited_cell(line, pager, &first, &loops) {
        Some(Edited::Profiles) => pager.profiles = profiles,
        Some(Edited::Loops) => {
            pager.profiles = profiles;
            return Ok(give_listed_loops(line, index, pager, &loops));
        }
        Some(Edited::Neither) => line.remark(text!("import-profile-unclear")),
        None => {
            let cause = text!("import-other-loops", profile = first);
            return Err(line.refuse_any(&[Column::Profiles, Column::Loops], cause));
        }
    }
    Ok(Vec::new())
}

enum Edited {
    Profiles,
    Loops,
    /// The plan has changed since the export, perhaps by importing this very row.
    Neither,
}

/// For a row whose profile has other loops than the row. Nothing if both cells were edited.
fn edited_cell(line: &Line<'_>, pager: &Pager, named: &Name, loops: &Loops) -> Option<Edited> {
    let present = pager.profiles.first()?;
    let (edited, outcome_is_former) = if named == present {
        let former = former_profile(line, pager);
        let is_former = former.is_some_and(|former| has_loops(line.plan, &former, loops));
        (Edited::Loops, is_former || had_loops(line, named, loops))
    } else if has_loops(line.plan, present, loops) || had_loops(line, present, loops) {
        let is_former = former_profile(line, pager).as_ref() == Some(named);
        (Edited::Profiles, is_former)
    } else {
        return None;
    };
    // Read against the changed plan, an edited row would take its own edit back.
    Some(if outcome_is_former {
        Edited::Neither
    } else {
        edited
    })
}

/// The first profile that the pager had before its present one.
fn former_profile(line: &Line<'_>, pager: &Pager) -> Option<Name> {
    for version in (line.table.past)(&RecordKey::Pager(pager.id.clone())) {
        if let Record::Pager(earlier) = version
            && earlier.profiles.first() != pager.profiles.first()
        {
            return earlier.profiles.first().cloned();
        }
    }
    None
}

fn has_loops(plan: &Plan, name: &Name, loops: &Loops) -> bool {
    let profile = plan.profiles.get(name);
    profile.is_some_and(|profile| consists_of(profile, loops))
}

fn had_loops(line: &Line<'_>, name: &Name, loops: &Loops) -> bool {
    let versions = (line.table.past)(&RecordKey::Profile(name.clone()));
    versions
        .iter()
        .any(|version| matches!(version, Record::Profile(earlier) if consists_of(earlier, loops)))
}

fn consists_of(profile: &Profile, loops: &Loops) -> bool {
    profile.loops.len() == loops.len() && profile.loops.iter().all(|held| loops.contains(held))
}

/// In a list, an empty cell changes nothing.
///
/// The profiles that a district's list brings along with its pagers are the district's own. They
/// are not automatic, so they stay when their last pager leaves them.
fn give_listed_loops(
    line: &Line<'_>,
    index: &LoopIndex,
    pager: &mut Pager,
    loops: &Loops,
) -> Vec<Profile> {
    if loops.is_empty() {
        return Vec::new();
    }
    if has_unlisted_further_loops(line.plan, pager, loops) {
        line.remark(text!("import-further-loops-stay"));
    }
    let had_profiles = !pager.profiles.is_empty();
    let mut new_profiles = give_loops(line.plan, index, pager, loops);
    for profile in &mut new_profiles {
        profile.automatic = had_profiles;
    }
    new_profiles
}

/// Whether the pager has loops that are neither listed nor in its first profile.
fn has_unlisted_further_loops(plan: &Plan, pager: &Pager, listed: &Loops) -> bool {
    let mut profiles = plan.profiles_of(pager);
    let Some(first) = profiles.next() else {
        return false;
    };
    let mut further = profiles.flat_map(|profile| &profile.loops);
    further.any(|held| !listed.contains(held) && !first.loops.contains(held))
}

/// Gives the first profile exactly these loops, and returns the profiles that the plan lacks.
///
/// A loop that the first profile loses is taken from the pager's other profiles too.
pub(in crate::import) fn give_loops(
    plan: &Plan,
    index: &LoopIndex,
    pager: &mut Pager,
    loops: &Loops,
) -> Vec<Profile> {
    let first = plan.profiles_of(pager).take(1);
    let present: Loops = first.flat_map(|profile| &profile.loops).copied().collect();
    let edit = LoopEdit {
        add: loops - &present,
        remove: &present - loops,
        profile: None,
    };
    index.profiles.reassign(plan, pager, &edit)
}

fn loops(line: &Line<'_>, index: &LoopIndex, unit: &str) -> Result<Loops, Refusal> {
    let mut loops = Loops::new();
    for (at, _) in line.cells(Some(Column::Loops)) {
        let listed = index.in_cell_of_unit(line.row.shown(at), unit, &line.table.before);
        loops.extend(listed.map_err(|cause| line.refuse(Column::Loops, cause))?);
    }
    for (at, cell) in line.cells(Some(Column::Cross)).chain(stray_crosses(line)) {
        let heading = &line.table.layout.columns[at].heading;
        let crossed = match bool::from_cell(cell) {
            Ok(true) => index.in_heading(heading),
            Ok(false) => Ok(None),
            Err(cause) => Err(cause),
        };
        loops.extend(crossed.map_err(|cause| line.refuse_at(&[at], cause))?);
    }
    Ok(loops)
}

/// A cross under a heading that names no known loop would be an alarm lost without a word. In a
/// kept column it is suspect only if the heading has a number.
pub(super) fn stray_crosses<'a>(
    line: &Line<'a>,
) -> impl Iterator<Item = (usize, &'a str)> + use<'a> {
    let columns = &line.table.layout.columns;
    let numbered = line.cells(Some(Column::Kept)).filter(move |&(at, _)| {
        let digits = columns[at].heading.chars().filter(char::is_ascii_digit);
        digits.count() >= 4
    });
    line.cells(None)
        .chain(numbered)
        .filter(|(_, cell)| cell.eq_ignore_ascii_case("x"))
}
