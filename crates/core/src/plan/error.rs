//! Why a plan or an edit was refused.

use super::{Ags, PLAN_FORMAT, RecordKey};
use crate::text;
use crate::text::{Explain, Text};
use crate::types::Name;

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[error("{}", self.text())]
pub enum PlanError {
    Malformed(Text),
    Format(String),
    /// `place` is a path into the plan file, such as `sirens[3]`.
    At {
        place: String,
        cause: Box<PlanError>,
    },
    Exists(RecordKey),
    Missing(RecordKey),
    Dangling {
        record: RecordKey,
        field: &'static str,
        target: Box<RecordKey>,
    },
    Repeated {
        record: RecordKey,
        field: &'static str,
        value: String,
    },
    InUse {
        record: RecordKey,
        users: Vec<RecordKey>,
    },
    AgsTaken {
        ags: Ags,
        by: Name,
    },
}

/// How many users a refused deletion names.
const NAMED: usize = 5;

impl Explain for PlanError {
    fn text(&self) -> Text {
        match self {
            Self::Malformed(text) => text.clone(),
            Self::Format(found) => text!("plan-format", found, expected = PLAN_FORMAT),
            Self::At { place, cause } => text!("plan-at", place, cause = cause.text()),
            Self::Exists(record) => text!("plan-exists", record),
            Self::Missing(record) => text!("plan-missing", record),
            Self::Dangling {
                record,
                field,
                target,
            } => text!("plan-dangling", record, field, target = **target),
            Self::Repeated {
                record,
                field,
                value,
            } => text!("plan-repeated", record, field, value),
            Self::AgsTaken { ags, by } => text!("plan-ags-taken", ags, by),
            Self::InUse { record, users } => {
                let (named, others) = users.split_at(users.len().min(NAMED));
                text!("plan-in-use", record, users = named, more = others.len())
            }
        }
    }
}
