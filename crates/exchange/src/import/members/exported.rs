//! Merges a row that a unit's workbook was written with.

use alarmwart_core::merge::Side;
use alarmwart_core::plan::{Pager, PagerStatus, RecordKey, Unit};
use alarmwart_core::planning::LoopEdit;
use alarmwart_core::text;
use alarmwart_core::text::{Language, Text};
use alarmwart_core::types::Name;

use super::crosses::Base;
use super::names::{are_one_person, has_left, is_doubtful, without_leaving};
use super::report::Event;
use super::{Reader, report};
use crate::Column;
use crate::cell::is_none;
use crate::export::Stamp;
use crate::import::line::{Line, quote};
use crate::import::merge::{Export, Outcome};
use crate::import::{Conflict, Refusal};

pub(super) struct ExportedRow<'a> {
    export: &'a Export<'a>,
    stamp: &'a Stamp,
    /// The id that its pager has now, unless that was deleted.
    pager: Option<Name>,
}

/// The name in a row, which is empty if there is none.
fn holder_in<'a>(line: &Line<'a>) -> &'a str {
    let holder = line.shown(Column::Holder);
    holder.filter(|cell| !is_none(cell)).unwrap_or_default()
}

fn holder_of(pager: &Pager) -> &str {
    pager.holder.as_deref().unwrap_or_default()
}

/// Whether a row's name is neither the exported one nor that of the pager's present holder.
fn has_other_name(line: &Line<'_>, stamp: &Stamp, pager: &Pager) -> bool {
    let name = holder_in(line);
    line.has(Column::Holder) && !stamp.had_holder(name) && !are_one_person(name, holder_of(pager))
}

impl<'a> Reader<'a> {
    /// Returns nothing for a row without a stamp of its own.
    pub(super) fn exported_row(&self, line: &Line<'_>) -> Result<Option<ExportedRow<'a>>, Refusal> {
        let Some(export) = self.export else {
            return Ok(None);
        };
        let Some(stamp) = export.own_stamp(line)? else {
            return Ok(None);
        };
        // The stamp is hidden, so it stays behind when a row is cleared for somebody else.
        let is_reused = line.has(Column::Id)
            && line.text(Column::Id).is_none()
            && !stamp.had_holder(holder_in(line));
        Ok((!is_reused).then(|| ExportedRow {
            export,
            stamp,
            pager: export.records.name_of(stamp),
        }))
    }

    /// Notes what the other rows have to know about this one.
    pub(super) fn survey(&mut self, line: &Line<'_>) {
        let Ok(Some(ExportedRow {
            stamp,
            pager: Some(id),
            ..
        })) = self.exported_row(line)
        else {
            return;
        };
        if let (Ok(unit), Some(pager)) = (self.unit_of(line), line.plan.pagers.get(&id)) {
            let holder = holder_of(pager);
            if stamp.had_holder(holder) || are_one_person(holder, holder_in(line)) {
                self.listed.insert(id.clone());
            }
            if has_other_name(line, stamp, pager) {
                let theirs = self.names.pagers_of(unit, holder_in(line));
                self.displaced
                    .extend(theirs.iter().map(|other| other.id.clone()));
            }
        }
        self.exported.insert(id, stamp);
    }

    /// Refuses a row whose name has come from another row or gone to one, as when only the names
    /// were sorted. Taking it would hand pagers on that have never changed hands.
    fn check_name_in_place(
        &self,
        line: &Line<'_>,
        unit: &Unit,
        pager: &Pager,
        stamp: &Stamp,
    ) -> Result<(), Refusal> {
        if !has_other_name(line, stamp, pager) {
            return Ok(());
        }
        let cause = match self.names.pagers_of(unit, holder_in(line)).first() {
            Some(theirs) => text!("members-name-of-other-row", who = report::who(theirs)),
            None if self.displaced.contains(&pager.id) => {
                text!("members-name-in-other-row", who = report::who(pager))
            }
            None => return Ok(()),
        };
        Err(line.refuse(Column::Holder, cause))
    }

    pub(super) fn merge_row(
        &mut self,
        line: &Line<'_>,
        row: &ExportedRow<'_>,
    ) -> Result<(), Refusal> {
        let (unit, stamp) = (self.unit_of(line)?, row.stamp);
        let Some(pager) = row.pager.as_ref().and_then(|id| line.plan.pagers.get(id)) else {
            return self.pass_over_deleted(line, unit, stamp);
        };
        self.check_name_in_place(line, unit, pager, stamp)?;
        let name_cell = line.shown(Column::Holder).unwrap_or_default();
        let lost_name = line.has(Column::Holder)
            && holder_in(line).is_empty()
            && !stamp.had_holder("")
            && !stamp.had_holder(name_cell);
        if lost_name || has_left(line) {
            self.strike_out(line, unit, pager, stamp);
            return Ok(());
        }
        let mut edit = self.crosses(line, unit, &Base::Exported(stamp))?;
        let mut conflicts = Vec::new();
        let Outcome::Merged(merged) = row.export.merge(line, &self.loops, &mut conflicts)? else {
            return Ok(());
        };
        let mut plan = merged.plan;
        merged.made.put_into(&mut plan);
        let Some(mut edited) = plan.pagers.get(&pager.id).cloned() else {
            let cause = text!("members-number-changed", id = pager.id);
            return Err(line.refuse(Column::Id, cause));
        };
        self.doubt_holder(line, pager, &mut edited, &mut conflicts);
        if holder_in(line).is_empty() {
            // That a spare was issued since is no news about anybody in the list.
            let old_cells = text!("import-export-district-differs");
            line.remarks
                .borrow_mut()
                .retain(|remark| *remark != old_cells);
        }
        follow_holder(pager, &mut edited).map_err(|cause| line.refuse(Column::Holder, cause))?;
        let is_for_somebody_else = !stamp.had_holder(holder_of(pager))
            && holder_in(line) != holder_of(&edited)
            && !edit.is_empty();
        plan.put(edited);
        self.imported.conflicts.extend(conflicts);

        // The crosses are a person's. If their pager was replaced, they go to the new one.
        let mut target = &pager.id;
        if is_for_somebody_else {
            match self.names.pagers_of(unit, holder_in(line))[..] {
                [present] => {
                    line.remark(text!("members-other-pager"));
                    target = &present.id;
                }
                _ => edit = self.if_decided(line, unit, pager, edit),
            }
        }
        self.take(line, unit, plan, target, &edit);
        Ok(())
    }

    /// Keeps the holder if the new name may be a remark, unless the user decides for the file.
    fn doubt_holder(
        &self,
        line: &Line<'_>,
        pager: &Pager,
        edited: &mut Pager,
        conflicts: &mut Vec<Conflict>,
    ) {
        let written = holder_of(edited);
        if written.is_empty()
            || edited.holder == pager.holder
            || !is_doubtful(holder_of(pager), written)
        {
            return;
        }
        let mine = Text::verbatim(report::who(pager));
        let theirs = text!("members-name-doubtful", name = quote(written));
        let conflict = self.conflict(line, pager, Column::Holder, mine, theirs);
        if conflict.decision != Some(Side::Theirs) {
            edited.holder.clone_from(&pager.holder);
        }
        conflicts.retain(|other| other.id != conflict.id);
        conflicts.push(conflict);
    }

    fn conflict(
        &self,
        line: &Line<'_>,
        pager: &Pager,
        column: Column,
        mine: Text,
        theirs: Text,
    ) -> Conflict {
        let id = format!("pager/{}/{}", pager.id, column.code());
        let options = self.table.options;
        Conflict {
            decision: options.decisions.get(&id).copied().or(options.prefer),
            id,
            sheet: self.table.sheet_name().map(Box::from),
            row: line.row.number,
            record: RecordKey::Pager(pager.id.clone()),
            column: column.label().render(Language::German),
            mine,
            theirs,
        }
    }

    /// Returns `edit` if the user has decided for the file, and else one that changes nothing.
    pub(super) fn if_decided(
        &mut self,
        line: &Line<'_>,
        unit: &Unit,
        pager: &Pager,
        edit: LoopEdit,
    ) -> LoopEdit {
        if edit.is_empty() {
            return edit;
        }
        let mut changes = Vec::new();
        for (sign, addresses) in [('+', &edit.add), ('−', &edit.remove)] {
            for known in addresses.iter().filter_map(|it| line.plan.loops.get(it)) {
                changes.push(format!("{sign} {}", self.units.label(&unit.name, known)));
            }
        }
        let mine = text!(
            "members-loops-stay",
            who = report::who(pager),
            status = pager.status
        );
        let theirs = text!("members-loops-change", who = holder_in(line), changes);
        let conflict = self.conflict(line, pager, Column::Loops, mine, theirs);
        let decision = conflict.decision;
        self.imported.conflicts.push(conflict);
        match decision {
            Some(Side::Theirs) => edit,
            _ => LoopEdit::default(),
        }
    }

    fn pass_over_deleted(
        &self,
        line: &Line<'_>,
        unit: &Unit,
        stamp: &Stamp,
    ) -> Result<(), Refusal> {
        let is_edited = !stamp.had_holder(holder_in(line))
            || !self.crosses(line, unit, &Base::Exported(stamp))?.is_empty();
        if is_edited && !holder_in(line).is_empty() && !has_left(line) {
            return Err(line.refuse_keys(text!("members-pager-gone")));
        }
        line.remark(text!("members-pager-gone"));
        Ok(())
    }

    /// Nothing is offered if the district has taken the pager back or moved it meanwhile.
    fn strike_out(&mut self, line: &Line<'_>, unit: &Unit, pager: &Pager, stamp: &Stamp) {
        if stamp.had_holder(holder_of(pager)) && is_carried_in(unit, pager) {
            return self.offer_return(unit, pager, line.row.number);
        }
        // Their pager may have been replaced.
        if let [present] = self
            .names
            .pagers_of(unit, &without_leaving(holder_in(line)))[..]
            && let Some(present) = line.plan.pagers.get(&present.id)
            && present.id != pager.id
            && !self.had_row(present)
        {
            return self.offer_return(unit, present, line.row.number);
        }
        line.remark(text!("members-nothing-to-return"));
    }

    /// Whether the workbook was written with a row for this pager and its present holder.
    pub(super) fn had_row(&self, pager: &Pager) -> bool {
        let title_stamp = self.roster.title_stamp.as_ref();
        title_stamp.is_some_and(|stamp| stamp.had_member(pager))
    }

    /// Somebody whose row was deleted has left, like somebody who was struck out.
    ///
    /// Without the title's stamp they may as well have joined since, and are only named.
    pub(super) fn offer_deleted_rows(&mut self, unit: &Unit) {
        for pager in self.units.members(&unit.name) {
            let has_row =
                self.exported.contains_key(&pager.id) || self.matched.contains_key(&pager.id);
            if has_row || !is_carried_in(unit, pager) || self.is_named(pager) {
                continue;
            }
            if self.had_row(pager) {
                self.offer_return(unit, pager, 0);
            } else if self.roster.title_stamp.is_none() {
                self.report.add(unit, Event::WithoutRow, report::who(pager));
            }
        }
    }

    /// Whether any row has the pager's number, even a refused one.
    fn is_named(&self, pager: &Pager) -> bool {
        let index = self.table.layout.index_of(Column::Id);
        let mut rows = self.table.rows.iter();
        index.is_some_and(|index| rows.any(|row| row.shown(index) == pager.id.as_str()))
    }
}

pub(super) fn is_carried_in(unit: &Unit, pager: &Pager) -> bool {
    pager.unit_name() == unit.name.as_str()
        && (pager.holder.is_some() || pager.status == PagerStatus::InUse)
}

/// A name that is written beside a spare pager issues it, and another name hands a pager on.
fn follow_holder(before: &Pager, after: &mut Pager) -> Result<(), Text> {
    let Some(holder) = after
        .holder
        .clone()
        .filter(|_| before.holder != after.holder)
    else {
        return Ok(());
    };
    if are_one_person(holder_of(before), &holder) {
        return Ok(());
    }
    if after.is_lost() {
        return Err(text!("pager-is-lost", id = after.id));
    }
    if after.status == PagerStatus::InRepair {
        return Err(text!("pager-is-in-repair", id = after.id));
    }
    after.holder.clone_from(&before.holder);
    after.issue_to(holder);
    Ok(())
}
