//! Finds the pager of a row that has no stamp, by its unit and name.

use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::plan::{Pager, Plan, Unit};
use alarmwart_core::planning::{
    LoopEdit, carried_loops, enrolled, name_words, spares_for, with_similar_units,
    without_rare_loops,
};
use alarmwart_core::text;
use alarmwart_core::text::simplify;
use alarmwart_core::types::{Name, Note};

use super::crosses::Base;
use super::exported::is_carried_in;
use super::names::{are_one_person, has_left, without_leaving};
use super::report::{Event, who};
use super::{MemberCase, MemberQuestion, OfferedPager, Reader, Roster};
use crate::Column;
use crate::cell::is_none;
use crate::import::identity::is_running_number;
use crate::import::line::Line;
use crate::import::table::Table;
use crate::import::{Refusal, pagers, sift};

const MOST_SPARES_OFFERED: usize = 30;

/// A person in a unit, in a form that all spellings share: "Muster, Erika" is "Erika Muster".
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Person {
    unit: String,
    words: Vec<String>,
}

impl Person {
    fn new(unit: &str, name: &str) -> Self {
        Self {
            unit: unit.to_owned(),
            words: name_words(name),
        }
    }
}

/// The units and holders of a plan, and the rows of a sheet, by their names.
pub(super) struct Names<'a> {
    plan: &'a Plan,
    /// By their simplified names.
    units: BTreeMap<String, Vec<&'a Unit>>,
    pagers: BTreeMap<Person, Vec<&'a Pager>>,
    /// The numbers of the rows that have no pager's number.
    rows: BTreeMap<Person, Vec<usize>>,
}

impl<'a> Names<'a> {
    pub fn of(roster: &Roster, table: &'a Table<'_>) -> Self {
        let mut names = Self::in_plan(&table.before, roster.unit.as_deref());
        for row in &table.rows {
            let line = table.line(row, &table.before);
            if let Some(person) = names.person_in(&line, roster.unit.as_deref())
                && numbered_pager(&line).is_none()
            {
                names.rows.entry(person).or_default().push(row.number);
            }
        }
        names
    }

    /// With `only_unit`, the holders of other units are left out.
    fn in_plan(plan: &'a Plan, only_unit: Option<&str>) -> Self {
        let mut names = Self {
            plan,
            units: BTreeMap::new(),
            pagers: BTreeMap::new(),
            rows: BTreeMap::new(),
        };
        for unit in plan.units.iter() {
            let alike = names.units.entry(simplify(&unit.name)).or_default();
            alike.push(unit);
        }
        for pager in plan.pagers.iter() {
            if let Some(holder) = &pager.holder
                && only_unit.is_none_or(|unit| unit == pager.unit_name())
            {
                let person = Person::new(pager.unit_name(), holder);
                names.pagers.entry(person).or_default().push(pager);
            }
        }
        names
    }

    /// The unit of this name, or else the only one that differs just in case and punctuation.
    pub fn unit(&self, name: &str) -> Option<&'a Unit> {
        self.plan
            .units
            .get(name)
            .or_else(|| match self.units.get(&simplify(name))?[..] {
                [only] => Some(only),
                _ => None,
            })
    }

    pub fn pagers_of(&self, unit: &Unit, name: &str) -> Vec<&'a Pager> {
        let pagers = self.pagers.get(&Person::new(&unit.name, name));
        pagers.cloned().unwrap_or_default()
    }

    fn rows_of(&self, unit: &Unit, name: &str) -> &[usize] {
        let rows = self.rows.get(&Person::new(&unit.name, name));
        rows.map_or(&[], Vec::as_slice)
    }

    fn person_in(&self, line: &Line<'_>, unit: Option<&str>) -> Option<Person> {
        let unit = self.unit(unit.or(line.shown(Column::Unit))?)?;
        Some(Person::new(&unit.name, &pagers::holder(line).ok()??))
    }
}

/// Returns whether a list has nothing but units and names to go by, and prepares it if so.
///
/// A column that only counts the rows is no number of a pager, if the district knows these people
/// under other numbers.
pub(super) fn claim_list(table: &mut Table<'_>) -> bool {
    let layout = &table.layout;
    let filled = |column| {
        let index = layout.index_of(column);
        index.filter(|&index| !layout.columns[index].sample.is_empty())
    };
    let ids = filled(Column::Id);
    let has_keys = [Column::Issi, Column::Stamp].map(filled) != [None, None];
    if has_keys || filled(Column::Unit).is_none() || filled(Column::Holder).is_none() {
        return false;
    }
    let plan = &table.before;
    let is_count = |id: &str| id.is_empty() || (is_running_number(id) && !plan.pagers.contains(id));
    let mut rows = table.rows.iter();
    if ids.is_some_and(|index| table.trusts_ids || !rows.all(|row| is_count(row.shown(index)))) {
        return false;
    }
    let names = Names::in_plan(plan, None);
    let lines = table.rows.iter().map(|row| table.line(row, plan));
    let mut people = lines.filter_map(|line| names.person_in(&line, None));
    let is_by_name = people.any(|person| ids.is_none() || names.pagers.contains_key(&person));
    let mut rows = table.rows.iter();
    let first_unit = rows.find_map(|row| table.line(row, plan).shown(Column::Unit));
    let first_unit = first_unit.unwrap_or_default().to_owned();
    let layout = &mut table.layout;
    if let Some(index) = ids.filter(|_| is_by_name) {
        layout.columns[index].column = Some(Column::Ignored);
    }
    if let Some(cause) = layout
        .problem
        .take_if(|problem| problem.id == "import-no-key")
    {
        if is_by_name {
            layout.advice = None;
        } else {
            let cause = text!("members-no-known-unit", cause);
            layout.problem = Some(with_similar_units(cause, plan, &first_unit));
        }
    }
    is_by_name
}

/// The pager whose number a row has.
fn numbered_pager<'a>(line: &Line<'a>) -> Option<&'a Pager> {
    line.plan.pagers.get(line.shown(Column::Id)?)
}

impl Reader<'_> {
    pub(super) fn match_row(&mut self, line: &Line<'_>) -> Result<(), Refusal> {
        let stamp_column = self.table.layout.index_of(Column::Stamp);
        if line.row.filled().all(|index| Some(index) == stamp_column) {
            return Ok(());
        }
        if self.is_lone_cross(line) {
            line.remark(text!("members-cross-without-name"));
            return Ok(());
        }
        // A new member's row may well have nothing but a name.
        let is_bare_name = self.roster.is_workbook()
            && sift::is_lone_cell(line)
            && line
                .text(Column::Holder)
                .is_some_and(|name| !name.contains(':'));
        if !has_left(line) && !is_bare_name {
            if let Some(reason) = sift::reason_to_leave_out(line) {
                line.remark(reason);
                return Ok(());
            }
            sift::check_cells(line)?;
        }
        let unit = self.unit_of(line)?;
        let holder = pagers::holder(line)?.filter(|holder| !is_none(holder));
        let holder = holder.and_then(|cell| match without_leaving(&cell) {
            name if name.is_empty() => None,
            name => name.parse().ok(),
        });
        match (numbered_pager(line), holder) {
            (Some(pager), holder) => self.match_number(line, unit, pager, holder),
            (None, Some(holder)) => self.match_name(line, unit, holder),
            (None, None) if has_left(line) => Ok(()),
            (None, None) => Err(line.refuse(Column::Holder, text!("import-empty"))),
        }
    }

    /// For a row whose stamp is lost, or into which the number of a spare pager was typed.
    fn match_number(
        &mut self,
        line: &Line<'_>,
        unit: &Unit,
        pager: &Pager,
        holder: Option<Note>,
    ) -> Result<(), Refusal> {
        let is_as_known = match (&holder, &pager.holder) {
            (Some(listed), Some(known)) => are_one_person(listed, known),
            (listed, _) => listed.is_none(),
        };
        if is_as_known && pager.unit_name() == unit.name.as_str() {
            let has_lost_name =
                line.has(Column::Holder) && holder.is_none() && pager.holder.is_some();
            return self.take_member(line, unit, pager, has_lost_name);
        }
        let Some(holder) = holder else {
            return Err(line.refuse(Column::Id, text!("members-not-spare", id = pager.id)));
        };
        if let Some(theirs) = self.names.pagers_of(unit, &holder).first() {
            let cause = text!("members-name-of-other-row", who = who(theirs));
            return Err(line.refuse(Column::Holder, cause));
        }
        if !pager.is_spare() {
            return Err(line.refuse(Column::Id, text!("members-not-spare", id = who(pager))));
        }
        // Without stamps, it may be a pager that the district has taken back since.
        let typed = Some(&pager.id).filter(|_| !self.lacks_stamps());
        self.take_new(line, unit, holder, typed)
    }

    fn match_name(&mut self, line: &Line<'_>, unit: &Unit, holder: Note) -> Result<(), Refusal> {
        if line.text(Column::Id).is_some() {
            line.remark(text!("members-number-unknown"));
        }
        let all = self.names.pagers_of(unit, &holder);
        let mut namesakes = all.clone();
        namesakes.retain(|pager| !self.listed.contains(&pager.id));
        let is_only_row = self.names.rows_of(unit, &holder).len() <= 1;
        let id = match namesakes[..] {
            [] if all.is_empty() || has_left(line) => {
                return self.take_new(line, unit, holder, None);
            }
            // They have a row already, so this is a second row of theirs, or a new namesake's.
            [] => match self.ask_which(line, unit, &holder, &all, true)? {
                Some(id) if all.iter().all(|pager| pager.id != id) => {
                    return self.issue_spare(line, unit, holder, &id);
                }
                Some(id) => id,
                None => return Ok(()),
            },
            [only] if is_only_row => only.id.clone(),
            _ => match self.ask_which(line, unit, &holder, &namesakes, false)? {
                Some(id) => id,
                None => return Ok(()),
            },
        };
        match line.plan.pagers.get(&id) {
            Some(pager) => self.take_member(line, unit, pager, false),
            None => Err(line.refuse(Column::Holder, text!("members-pager-gone"))),
        }
    }

    /// Returns the pager that the user has chosen among those of namesakes, if any.
    ///
    /// Somebody who `may_be_new` can be given a spare too.
    fn ask_which(
        &mut self,
        line: &Line<'_>,
        unit: &Unit,
        holder: &Note,
        namesakes: &[&Pager],
        may_be_new: bool,
    ) -> Result<Option<Name>, Refusal> {
        let mut question = self.question(line, MemberCase::Namesake, unit, holder);
        question.pagers = namesakes
            .iter()
            .map(|pager| OfferedPager::of(pager))
            .collect();
        if may_be_new {
            question.spares = self.spares_on_offer(line.plan, &question);
        }
        question.is_open = !self.table.options.members.contains_key(&question.id);
        let answer = question.answer.clone();
        self.imported.questions.push(question);
        let Some(id) = answer else {
            self.report.add(unit, Event::Namesake, holder.to_string());
            return Ok(None);
        };
        if !may_be_new && namesakes.iter().all(|pager| pager.id != id) {
            return Err(line.refuse(Column::Holder, text!("members-not-theirs", id)));
        }
        Ok(Some(id))
    }

    /// The question's id has the unit and the name, and a number for a name that several rows have.
    fn question(
        &self,
        line: &Line<'_>,
        case: MemberCase,
        unit: &Unit,
        holder: &Note,
    ) -> MemberQuestion {
        let mut id = format!("{}/{holder}", unit.name);
        let rows = self.names.rows_of(unit, holder);
        if let (Ok(place), [_, _, ..]) = (rows.binary_search(&line.row.number), rows) {
            id = format!("{id}/{}", place + 1);
        }
        MemberQuestion {
            answer: self.table.options.members.get(&id).cloned().flatten(),
            id,
            case,
            unit: unit.name.clone(),
            holder: Some(holder.clone()),
            row: Some(line.row.number),
            pagers: Vec::new(),
            spares: Vec::new(),
            is_open: false,
        }
    }

    /// Takes the row of somebody who has this pager already.
    fn take_member(
        &mut self,
        line: &Line<'_>,
        unit: &Unit,
        pager: &Pager,
        has_lost_name: bool,
    ) -> Result<(), Refusal> {
        if let Some(&row) = self.matched.get(&pager.id) {
            return Err(line.refuse(
                Column::Holder,
                text!("members-pager-twice", id = pager.id, row),
            ));
        }
        self.matched.insert(pager.id.clone(), line.row.number);
        if has_lost_name || has_left(line) {
            if is_carried_in(unit, pager) {
                self.offer_return(unit, pager, line.row.number);
            }
            return Ok(());
        }
        // Whoever has joined since the export keeps the loops that the district gave them.
        let has_joined_since = self.roster.title_stamp.is_some() && !self.had_row(pager);
        // A second row of somebody only adds loops too.
        let only_adds = has_joined_since || self.listed.contains(&pager.id);
        let base = if only_adds {
            BTreeSet::new()
        } else {
            carried_loops(line.plan, pager)
        };
        let mut edit = self.crosses(line, unit, &Base::Carried(&base))?;
        let plan = self.with_other_cells(line, line.plan, &pager.id)?;
        if !self.has_crosses(line) && !edit.is_empty() {
            line.remark(text!("members-no-crosses"));
            edit = LoopEdit::default();
        }
        // With a damaged or lost stamp it is not known which side has changed a cross.
        if line.text(Column::Stamp).is_some() || (self.roster.is_workbook() && !only_adds) {
            edit = self.if_decided(line, unit, pager, edit);
        }
        self.take(line, unit, plan, &pager.id, &edit);
        Ok(())
    }

    /// Takes the row of a new member, who gets the spare that the user or else the row names.
    fn take_new(
        &mut self,
        line: &Line<'_>,
        unit: &Unit,
        holder: Note,
        typed: Option<&Name>,
    ) -> Result<(), Refusal> {
        if has_left(line) {
            line.remark(text!("import-struck"));
            return Ok(());
        }
        // A bad cross is refused before anybody chooses a pager.
        self.crosses(line, unit, &Base::Carried(&BTreeSet::new()))?;
        let mut question = self.question(line, MemberCase::New, unit, &holder);
        if !self.table.options.members.contains_key(&question.id) {
            question.answer = typed.cloned();
        }
        question.pagers = self.spares_on_offer(line.plan, &question);
        let answer = question.answer.clone();
        self.imported.questions.push(question);
        let Some(id) = answer else {
            self.report.add(unit, Event::New, holder.to_string());
            return Ok(());
        };
        self.issue_spare(line, unit, holder, &id)
    }

    /// The pager gets the row's crosses, or without any the loops that most of the unit carry.
    fn issue_spare(
        &mut self,
        line: &Line<'_>,
        unit: &Unit,
        holder: Note,
        id: &Name,
    ) -> Result<(), Refusal> {
        let Some(spare) = line.plan.pagers.get(id).filter(|pager| pager.is_spare()) else {
            return Err(line.refuse(Column::Holder, text!("members-not-spare", id)));
        };
        let mut issued = enrolled(line.plan, spare.clone(), unit, holder);
        let names_loops = line
            .text(Column::Loops)
            .or(line.text(Column::Profiles))
            .is_some();
        let edit = if self.has_crosses(line) || names_loops {
            issued.profiles.clear();
            self.crosses(line, unit, &Base::Carried(&BTreeSet::new()))?
        } else {
            line.remark(text!("members-usual-loops"));
            without_rare_loops(line.plan, &issued)
        };
        let mut plan = line.plan.clone();
        plan.put(issued);
        let plan = self.with_other_cells(line, &plan, id)?;
        self.matched.insert(id.clone(), line.row.number);
        self.take(line, unit, plan, id, &edit);
        Ok(())
    }

    /// The spares that no other answer has taken, and always the one that this answer has.
    fn spares_on_offer(&self, plan: &Plan, question: &MemberQuestion) -> Vec<OfferedPager> {
        let answers = &self.table.options.members;
        let mut offered = Vec::new();
        for spare in spares_for(plan, &question.unit) {
            // The answer that takes a pager back has that pager's id as its own.
            let is_taken = answers.iter().any(|(id, answer)| {
                answer.as_ref() == Some(&spare.id) && id.as_str() != spare.id.as_str()
            });
            let is_chosen = question.answer.as_ref() == Some(&spare.id);
            if is_chosen || (!is_taken && offered.len() < MOST_SPARES_OFFERED) {
                offered.push(OfferedPager::of(spare));
            }
        }
        offered
    }

    /// Returns `plan` with what the row says of the pager beside who has it, as any list does.
    fn with_other_cells(
        &mut self,
        line: &Line<'_>,
        plan: &Plan,
        id: &Name,
    ) -> Result<Plan, Refusal> {
        use Column::{FirstName, Holder, Id, Status, Unit};
        let columns = &self.table.layout.columns;
        let row = line.row.with_only(|index| match columns[index].column {
            Some(FirstName | Holder | Id | Unit) => false,
            // Without its stamp, a workbook's status may just be old.
            Some(Status) => !self.roster.is_workbook(),
            _ => true,
        });
        let cells = self.table.line(&row, plan);
        let made = pagers::read(&cells, id.clone(), &self.loops)?;
        line.remarks.borrow_mut().extend(cells.remarks.take());
        self.loops.learn(&made);
        let mut plan = plan.clone();
        made.put_into(&mut plan);
        Ok(plan)
    }
}
