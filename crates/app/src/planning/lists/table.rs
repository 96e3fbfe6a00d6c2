//! The columns of a kind's table, and how the text typed into each becomes a field's value.

use std::collections::BTreeSet;

use alarmwart_core::plan::{
    AreaLevel, GroupUse, PagerStatus, Plan, Record, RecordKind, SenderKind, SirenKind, SirenStatus,
};
use alarmwart_core::text;
use alarmwart_core::text::{Argument, Language, Text, ToArgument};
use alarmwart_core::types::{Name, Programme};
use serde::Serialize;
use ts_rs::TS;

use super::cells;
use crate::planning::snapshot::Snapshot;

/// What the id of a kept column starts with. Any other id is a field's name.
const KEPT: &str = "kept:";
/// The one column that the plan alone does not fill: a siren's readiness. Saved views have its id.
pub(super) const PROOF: Column = Column::Field("proof");

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Column {
    Field(&'static str),
    Kept(Name),
}

#[derive(Debug, Serialize, TS)]
#[ts(rename = "ListHeading")]
pub struct Heading {
    pub id: String,
    pub label: Argument,
    pub editable: bool,
    /// Its cells are results of the check, so they may be older than the others.
    pub from_check: bool,
    /// What can stand in the column, where that is one of a few words.
    pub options: Vec<Text>,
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
        _ => cells::columns(kind),
    }
}

fn names_a_field(kind: RecordKind, heading: &str) -> bool {
    let heading = heading.to_lowercase();
    fields(kind).iter().any(|field| {
        let label = Column::Field(field).label();
        let mut languages = Language::ALL.iter();
        languages.any(|&language| label.render(language).to_lowercase() == heading)
    })
}

impl Column {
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
        let fields = fields(kind).iter().copied().map(Self::Field);
        let kept = headings.into_iter().cloned().map(Self::Kept);
        fields.chain(kept).collect()
    }

    pub fn with_id(kind: RecordKind, id: &str) -> Option<Self> {
        if let Some(heading) = id.strip_prefix(KEPT) {
            return heading.parse().ok().map(Self::Kept);
        }
        let field = fields(kind).iter().find(|field| **field == id)?;
        Some(Self::Field(field))
    }

    pub fn id(&self) -> String {
        match self {
            Self::Field(field) => (*field).to_owned(),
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
            Self::Field("site_name") => "name",
            Self::Field("group") => "gssi",
            Self::Field(field) => field,
        }
    }

    pub fn label(&self) -> Argument {
        match self {
            Self::Field(field) => Text::new(format!("field-{field}")).to_argument(),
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

    pub fn heading(&self, kind: RecordKind) -> Heading {
        let input = self.input(kind);
        Heading {
            id: self.id(),
            label: self.distinct_label(kind),
            editable: input.is_some(),
            from_check: self.is_from_check(),
            options: match input {
                Some(Input::Flag) => vec![true.into(), false.into()],
                Some(Input::Choice(codes)) => codes.into_iter().map(|code| code.label).collect(),
                _ => Vec::new(),
            },
        }
    }

    pub fn cell(&self, snapshot: &Snapshot, record: &Record) -> Argument {
        match record {
            Record::Siren(siren) if self.is_from_check() => {
                let checked = snapshot.checked.as_ref();
                match checked.and_then(|checked| checked.readiness(&siren.id)) {
                    Some(readiness) => readiness.label.to_argument(),
                    None => text!("table-unchecked").to_argument(),
                }
            }
            _ => self.cell_of_plan(&snapshot.plan, record),
        }
    }

    /// Not for [`PROOF`].
    pub fn cell_of_plan(&self, plan: &Plan, record: &Record) -> Argument {
        match self {
            Self::Field(field) => cells::cell(plan, record, field),
            Self::Kept(heading) => {
                let kept = cells::kept_columns(record);
                kept.and_then(|kept| kept.get(heading)).to_argument()
            }
        }
    }

    /// None for a column that is worked out from other fields.
    pub fn input(&self, kind: RecordKind) -> Option<Input> {
        let Self::Field(field) = self else {
            return Some(Input::Words);
        };
        Some(match (kind, *field) {
            (_, "hex" | "place" | "proof" | "senders" | "loops") => return None,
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
