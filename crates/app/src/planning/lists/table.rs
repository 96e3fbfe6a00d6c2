//! The columns of a kind's table, and how the text typed into each becomes a field's value.

use std::collections::BTreeSet;

use alarmwart_core::commissioning::{Detail, DetailValue, SiteInput, SiteTopic};
use alarmwart_core::plan::{
    AreaLevel, GroupUse, PagerStatus, Plan, Record, RecordKind, SenderKind, SirenKind, SirenStatus,
    Triggering,
};
use alarmwart_core::readiness::Readiness;
use alarmwart_core::text;
use alarmwart_core::text::{Argument, Language, Text, ToArgument};
use alarmwart_core::types::{Name, Programme};
use serde::Serialize;
use ts_rs::TS;

use super::cells;
use crate::planning::snapshot::Snapshot;

/// What the id of a kept column starts with. Any other id is a field's path in the plan file.
const KEPT: &str = "kept:";
/// A siren's readiness. Saved views have its id.
pub(super) const PROOF: Column = Column::Field("proof");
const NEXT_SERVICE: Column = Column::Field("next_service");
/// It stands in a siren's row, but belongs to its municipality.
pub(super) const AGS: Column = Column::Field("ags");

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Column {
    Field(&'static str),
    Detail(Detail),
    Kept(Name),
}

#[derive(Debug, Serialize, TS)]
#[ts(rename = "ListHeading")]
pub struct Heading {
    pub id: String,
    pub label: Argument,
    /// It is shown as long as the user has not chosen the columns.
    pub usual: bool,
    pub editable: bool,
    /// Its cells are results of the check, so they may be older than the others.
    pub from_check: bool,
    /// What can stand in the column, where that is one of a few words.
    pub options: Vec<Text>,
    /// For a field of the site's form, where that form has it. A siren's AGS goes with its place.
    pub topic: Option<SiteTopic>,
}

/// How a cell's text is read.
pub(super) enum Input {
    Words,
    Identity,
    Flag,
    Choice(Vec<Code>),
    /// Several codes, parted by commas.
    Choices(Vec<Code>),
    /// The keys of several records, parted by commas.
    Names(RecordKind),
    Group,
    AreaAddress,
    SubAddress,
    /// As [`Detail::set`] reads it.
    Detail(Detail),
}

pub(super) struct Code {
    pub code: &'static str,
    pub label: Text,
}

macro_rules! codes {
    ($enum:ty) => {
        Vec::from_iter(<$enum>::ALL.iter().map(|value| Code {
            code: value.code(),
            label: value.label(),
        }))
    };
}

/// The window's table has more columns than the command line's list.
#[rustfmt::skip]
fn fields(kind: RecordKind) -> &'static [&'static str] {
    match kind {
        RecordKind::Siren => &[
            "id", "site_name", "proof", "municipality", "locality", "issi", "kind", "mowas",
            "status", "areas", "parameter_set", "controller_type",
        ],
        RecordKind::Pager => &[
            "id", "unit", "holder", "issi", "status", "profiles", "whitelist", "model", "serial",
            "security_card",
        ],
        RecordKind::Loop => &["sub", "hex", "name", "description", "five_tone", "group"],
        RecordKind::Area => &["name", "level", "address", "programmes", "municipality", "group"],
        RecordKind::Municipality => &["name", "ags", "contact"],
        RecordKind::Unit => &["name", "organisation", "municipality", "place_code"],
        _ => cells::columns(kind),
    }
}

/// The columns that are shown only when a view asks for them.
fn further_columns(kind: RecordKind) -> Vec<Column> {
    match kind {
        RecordKind::Siren => {
            let fields = [AGS, NEXT_SERVICE, Column::Field("registration")].into_iter();
            fields
                .chain(Detail::ALL.iter().copied().map(Column::Detail))
                .collect()
        }
        RecordKind::Pager => vec![NEXT_SERVICE],
        _ => Vec::new(),
    }
}

/// All columns but the kept ones.
fn own_columns(kind: RecordKind) -> impl Iterator<Item = Column> {
    let usual = fields(kind).iter().copied().map(Column::Field);
    usual.chain(further_columns(kind))
}

fn names_a_field(kind: RecordKind, heading: &str) -> bool {
    let heading = heading.to_lowercase();
    own_columns(kind).any(|column| {
        let label = column.label();
        let mut languages = Language::ALL.iter();
        languages.any(|&language| label.render(language).to_lowercase() == heading)
    })
}

impl Column {
    /// Returns whether the table has it as long as the user has not chosen the columns.
    pub fn is_usual(&self, plan: &Plan, kind: RecordKind) -> bool {
        match self {
            Self::Field(field) => fields(kind).contains(field),
            Self::Detail(Detail::Triggering) => {
                let mut sirens = plan.sirens.iter();
                sirens.any(|siren| siren.triggering != Triggering::Digital)
            }
            Self::Detail(_) => false,
            Self::Kept(_) => true,
        }
    }

    /// Every column of the kind's table: its fields, then what any of its records has kept.
    pub fn all(plan: &Plan, kind: RecordKind) -> Vec<Self> {
        let mut headings = BTreeSet::new();
        match kind {
            RecordKind::Siren => {
                headings.extend(
                    plan.sirens
                        .iter()
                        .flat_map(|siren| siren.kept_columns.keys()),
                );
            }
            RecordKind::Pager => {
                headings.extend(
                    plan.pagers
                        .iter()
                        .flat_map(|pager| pager.kept_columns.keys()),
                );
            }
            _ => {}
        }
        let kept = headings.into_iter().cloned().map(Self::Kept);
        own_columns(kind).chain(kept).collect()
    }

    pub fn with_id(kind: RecordKind, id: &str) -> Option<Self> {
        if let Some(heading) = id.strip_prefix(KEPT) {
            return heading.parse().ok().map(Self::Kept);
        }
        own_columns(kind).find(|column| column.id() == id)
    }

    pub fn id(&self) -> String {
        match self {
            Self::Field(field) => (*field).to_owned(),
            Self::Detail(detail) => detail.path().join("."),
            Self::Kept(heading) => format!("{KEPT}{heading}"),
        }
    }

    /// The columns without which there is no record of this kind.
    pub fn required(kind: RecordKind) -> impl Iterator<Item = Self> {
        let columns: &[&str] = match kind {
            RecordKind::Siren | RecordKind::Pager => &["id"],
            RecordKind::Loop => &["sub", "group"],
            RecordKind::Area => &["name", "level", "address", "group"],
            RecordKind::Group => &["gssi", "name", "use"],
            RecordKind::Sender => &["issi", "name", "kind"],
            RecordKind::ParameterSet => &["name", "whitelist"],
            _ => &["name"],
        };
        columns.iter().copied().map(Self::Field)
    }

    /// Its field in the plan file.
    pub fn field(&self) -> &'static str {
        match self {
            Self::Kept(_) => "kept_columns",
            Self::Detail(detail) => detail.path()[0],
            Self::Field("site_name") => "name",
            Self::Field("group") => "gssi",
            Self::Field(field) => field,
        }
    }

    pub fn label(&self) -> Argument {
        match self {
            Self::Field(field) => Text::new(format!("field-{field}")).to_argument(),
            Self::Detail(detail) => detail.to_argument(),
            Self::Kept(heading) => heading.to_argument(),
        }
    }

    /// Returns the label, with an addition for a kept column that is called like a field.
    pub fn distinct_label(&self, kind: RecordKind) -> Argument {
        match self {
            Self::Kept(heading) if names_a_field(kind, heading) => {
                text!("table-kept-heading", heading).to_argument()
            }
            _ => self.label(),
        }
    }

    pub fn is_from_check(&self) -> bool {
        *self == PROOF
    }

    /// Returns whether its cells follow from the journal, and so change without an edit.
    pub fn is_from_journal(&self) -> bool {
        *self == PROOF || *self == NEXT_SERVICE
    }

    /// Returns what a cell is sorted by, if that is not its text: a day's year comes first.
    pub fn sort_key(&self, snapshot: &Snapshot, record: &Record) -> Option<String> {
        match (self, record) {
            (Self::Detail(detail), Record::Siren(siren)) => match detail.value(siren)? {
                DetailValue::Day(day) => Some(day.to_string()),
                _ => None,
            },
            _ if *self == NEXT_SERVICE => {
                Some(snapshot.next_service(&record.key()).ok()??.to_string())
            }
            _ => None,
        }
    }

    pub fn heading(&self, plan: &Plan, kind: RecordKind) -> Heading {
        let input = self.input(kind);
        Heading {
            id: self.id(),
            label: self.distinct_label(kind),
            usual: self.is_usual(plan, kind),
            editable: input.is_some(),
            from_check: self.is_from_check(),
            options: match input {
                Some(Input::Flag) => vec![true.into(), false.into()],
                Some(Input::Choice(codes)) => codes.into_iter().map(|code| code.label).collect(),
                Some(Input::Detail(detail)) if let SiteInput::Choice(choices) = detail.input() => {
                    choices.into_iter().map(|choice| choice.label).collect()
                }
                _ => Vec::new(),
            },
            topic: match self {
                Self::Detail(detail) => detail.topic(),
                _ if kind == RecordKind::Siren && *self == AGS => Some(SiteTopic::Place),
                _ => None,
            },
        }
    }

    /// Returns the readiness that a cell shows, if it shows one.
    pub fn readiness<'a>(&self, snapshot: &'a Snapshot, record: &Record) -> Option<&'a Readiness> {
        match record {
            Record::Siren(siren) if self.is_from_check() => {
                snapshot.checked.as_ref()?.readiness(&siren.id)
            }
            _ => None,
        }
    }

    pub fn cell(&self, snapshot: &Snapshot, record: &Record) -> Argument {
        match record {
            Record::Siren(_) if self.is_from_check() => match self.readiness(snapshot, record) {
                Some(readiness) => readiness.label.to_argument(),
                None => text!("table-unchecked").to_argument(),
            },
            _ if *self == NEXT_SERVICE => match snapshot.next_service(&record.key()) {
                Ok(day) => day.to_argument(),
                Err(error) => error.text.to_argument(),
            },
            _ => self.cell_of_plan(&snapshot.plan, record),
        }
    }

    /// Not for a column that is [from the journal](Self::is_from_journal).
    pub fn cell_of_plan(&self, plan: &Plan, record: &Record) -> Argument {
        match self {
            Self::Field(field) => cells::cell(plan, record, field),
            Self::Detail(detail) => match record {
                Record::Siren(siren) => detail.value(siren).to_argument(),
                _ => "".to_argument(),
            },
            Self::Kept(heading) => {
                let kept = cells::kept_columns(record);
                kept.and_then(|kept| kept.get(heading)).to_argument()
            }
        }
    }

    /// None for a column that is worked out from other fields.
    pub fn input(&self, kind: RecordKind) -> Option<Input> {
        let field = match self {
            Self::Field(field) => field,
            Self::Detail(detail) => return Some(Input::Detail(*detail)),
            Self::Kept(_) => return Some(Input::Words),
        };
        Some(match (kind, *field) {
            (_, "hex" | "place" | "proof" | "senders" | "loops") => return None,
            (_, "next_service" | "registration") => return None,
            (_, "issi" | "gssi") => Input::Identity,
            (_, "mowas") => Input::Flag,
            (_, "group") => Input::Group,
            (_, "address") => Input::AreaAddress,
            (_, "sub") => Input::SubAddress,
            (_, "areas") => Input::Names(RecordKind::Area),
            (_, "profiles") => Input::Names(RecordKind::Profile),
            (_, "programmes") => Input::Choices(codes!(Programme)),
            (_, "level") => Input::Choice(codes!(AreaLevel)),
            (_, "use") => Input::Choice(codes!(GroupUse)),
            (RecordKind::Sender, "kind") => Input::Choice(codes!(SenderKind)),
            (RecordKind::Siren, "kind") => Input::Choice(codes!(SirenKind)),
            (RecordKind::Siren, "status") => Input::Choice(codes!(SirenStatus)),
            (RecordKind::Pager, "status") => Input::Choice(codes!(PagerStatus)),
            _ => Input::Words,
        })
    }
}
