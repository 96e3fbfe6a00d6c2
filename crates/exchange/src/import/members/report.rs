//! Says in plain words what a roster changes, and what the user can decide about it.

use std::collections::BTreeMap;

use alarmwart_core::plan::{Pager, PagerStatus, Plan, Unit};
use alarmwart_core::planning::{Units, carried_loops, has_exemption};
use alarmwart_core::text;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Name, Note};
use serde::Serialize;
use ts_rs::TS;

use super::names::are_one_person;

/// What an import changes in one unit.
#[derive(Clone, Debug, Serialize, TS)]
pub struct UnitChanges {
    pub unit: Name,
    pub changes: Vec<UnitChange>,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct UnitChange {
    /// Such as "2 get Tagalarm".
    pub what: Text,
    pub who: Vec<String>,
}

/// A person about whom the user can decide, by [`Options::members`](crate::import::Options).
#[derive(Clone, Debug, Serialize, TS)]
pub struct MemberQuestion {
    /// The unit and the name, or for somebody who has left, the id of their pager.
    pub id: String,
    pub case: MemberCase,
    pub unit: Name,
    pub holder: Option<Note>,
    pub row: Option<usize>,
    /// The possible answers.
    pub pagers: Vec<OfferedPager>,
    /// Further answers, for a namesake who may be a new member.
    pub spares: Vec<OfferedPager>,
    pub answer: Option<Name>,
    /// Nothing is imported until it is answered, if only with "none".
    pub is_open: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "lowercase")]
pub enum MemberCase {
    /// Which spare pager do they get?
    New,
    /// Is their pager taken back?
    Left,
    /// Which of the pagers under this name is theirs?
    Namesake,
}

/// A pager with what helps to tell it from the others on offer.
#[derive(Clone, Debug, Serialize, TS)]
pub struct OfferedPager {
    pub id: Name,
    pub unit: Option<Note>,
    pub profiles: Vec<Name>,
}

impl OfferedPager {
    pub fn of(pager: &Pager) -> Self {
        Self {
            id: pager.id.clone(),
            unit: pager.unit.clone(),
            profiles: pager.profiles.clone(),
        }
    }
}

/// What happens to a person, in the order in which it is told.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Event {
    Gets(String),
    Loses(String),
    Issued,
    New,
    HandedOn,
    Named,
    Status(PagerStatus),
    StruckOut,
    Returned,
    WithoutRow,
    Namesake,
    Silent,
    ExemptionEnds,
}

impl Event {
    fn text(&self, count: usize) -> Text {
        match self {
            Self::Gets(name) => text!("members-get", count, name),
            Self::Loses(name) => text!("members-lose", count, name),
            Self::Issued => text!("members-issued", count),
            Self::New => text!("members-new", count),
            Self::HandedOn => text!("members-handed-on", count),
            Self::Named => text!("members-named", count),
            Self::Status(status) => text!("members-status", count, status),
            Self::StruckOut => text!("members-struck-out", count),
            Self::Returned => text!("members-returned", count),
            Self::Namesake => text!("members-namesakes", count),
            Self::WithoutRow => text!("members-without-row", count),
            Self::ExemptionEnds => text!("members-exemption-ends", count),
            Self::Silent => text!("members-silent", count),
        }
    }
}

/// For each unit and event, the people to whom it happens.
#[derive(Default)]
pub(super) struct Report(BTreeMap<Name, BTreeMap<Event, Vec<String>>>);

impl Report {
    pub fn add(&mut self, unit: &Unit, event: Event, who: String) {
        let events = self.0.entry(unit.name.clone()).or_default();
        events.entry(event).or_default().push(who);
    }

    /// Notes what differs about one pager between two plans.
    pub fn compare(
        &mut self,
        units: &Units<'_>,
        unit: &Unit,
        id: &Name,
        before: &Plan,
        after: &Plan,
    ) {
        self.0.entry(unit.name.clone()).or_default();
        let (Some(old), Some(new)) = (before.pagers.get(id), after.pagers.get(id)) else {
            return;
        };
        let (had, has) = (carried_loops(before, old), carried_loops(after, new));
        let is_issued = old.is_spare() && new.status == PagerStatus::InUse && new.holder.is_some();
        if has.is_empty() && (is_issued || !had.is_empty()) {
            self.add(unit, Event::Silent, who(new));
        }
        if is_issued {
            return self.add(unit, Event::Issued, who(new));
        }
        if has_exemption(before, old) && !has_exemption(after, new) {
            self.add(unit, Event::ExemptionEnds, who(new));
        }
        for known in had
            .symmetric_difference(&has)
            .filter_map(|it| after.loops.get(it))
        {
            let label = units.label(&unit.name, known);
            let event = if has.contains(&known.address()) {
                Event::Gets(label)
            } else {
                Event::Loses(label)
            };
            self.add(unit, event, who(new));
        }
        match (&old.holder, &new.holder) {
            (former, present) if former == present => {}
            (Some(former), Some(present)) if !are_one_person(former, present) => {
                self.add(unit, Event::HandedOn, format!("{former} → {}", who(new)));
            }
            _ => self.add(unit, Event::Named, who(new)),
        }
        if old.status != new.status {
            self.add(unit, Event::Status(new.status), who(new));
        }
    }

    /// The unit of a `workbook` is listed even if nothing happens in it.
    pub fn into_units(mut self, workbook: Option<&Name>) -> Vec<UnitChanges> {
        if let Some(unit) = workbook {
            self.0.entry(unit.clone()).or_default();
        }
        let mut units = Vec::new();
        for (unit, events) in self.0 {
            let changes = events.into_iter().map(|(event, who)| UnitChange {
                what: event.text(who.len()),
                who,
            });
            let changes = changes.collect();
            units.push(UnitChanges { unit, changes });
        }
        units
    }
}

/// "Erika Muster (P-0001)", or only the number of a pager without a holder.
pub(super) fn who(pager: &Pager) -> String {
    match &pager.holder {
        Some(holder) => format!("{holder} ({})", pager.id),
        None => pager.id.to_string(),
    }
}
