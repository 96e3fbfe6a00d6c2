//! The plan file, `alarmwart-plan/1`. See `docs/plan-file.md`.

use serde::ser::SerializeMap;
use serde::{Deserialize, Serialize, Serializer};

use super::model::*;
use super::{Plan, PlanError, Record, RecordKind};
use crate::text::from_json;

pub const PLAN_FORMAT: &str = "alarmwart-plan/1";

/// Read first, so that a file of another format is refused as such and not for its first unknown field.
#[derive(Deserialize)]
struct Header {
    format: String,
}

macro_rules! plan_file {
    (always { $($list:ident: $entry:ty,)* } if_any { $($optional:ident: $optional_entry:ty,)* }) => {
        #[derive(Deserialize)]
        #[serde(deny_unknown_fields)]
        struct PlanFile {
            #[serde(rename = "format")]
            _format: String,
            district: District,
            $(#[serde(default)] $list: Vec<$entry>,)*
            $(#[serde(default)] $optional: Vec<$optional_entry>,)*
        }

        impl PlanFile {
            fn into_plan(self) -> Result<Plan, PlanError> {
                let mut plan = Plan::new(self.district);
                $(add_all(&mut plan, self.$list)?;)*
                $(add_all(&mut plan, self.$optional)?;)*
                Ok(plan)
            }
        }

        impl Serialize for Plan {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let mut file = serializer.serialize_map(None)?;
                file.serialize_entry("format", PLAN_FORMAT)?;
                file.serialize_entry("district", &self.district)?;
                $(file.serialize_entry(stringify!($list), &self.$list)?;)*
                $(if !self.$optional.is_empty() {
                    file.serialize_entry(stringify!($optional), &self.$optional)?;
                })*
                file.end()
            }
        }
    };
}

plan_file! {
    always {
        groups: Group,
        senders: Sender,
        whitelists: Whitelist,
        areas: Area,
        parameter_sets: ParameterSet,
        sirens: Siren,
        loops: Loop,
        profiles: Profile,
        pagers: Pager,
    }
    if_any {
        boundaries: Boundary,
        waivers: Waiver,
    }
}

fn add_all(plan: &mut Plan, entries: Vec<impl Into<Record>>) -> Result<(), PlanError> {
    entries
        .into_iter()
        .map(Into::into)
        .enumerate()
        .try_for_each(|(index, record): (usize, Record)| {
            let kind: RecordKind = record.key().kind();
            let at = |cause| PlanError::At {
                place: format!("{}[{index}]", kind.member()),
                cause: Box::new(cause),
            };
            plan.add(record).map_err(at)
        })
}

impl Plan {
    pub fn from_json(json: &str) -> Result<Self, PlanError> {
        let Header { format } = from_json(json).map_err(PlanError::Malformed)?;
        if format != PLAN_FORMAT {
            return Err(PlanError::Format(format.chars().take(60).collect()));
        }
        from_json::<PlanFile>(json)
            .map_err(PlanError::Malformed)?
            .into_plan()
    }

    /// Takes over from `old` what was recorded there and this plan is silent about: the sirens' site and radio
    /// records, waivers and boundaries. A plan written by a script thus does not wipe out an installer's work.
    pub fn keep_records_of(&mut self, old: &Self) {
        for known in old.sirens.iter() {
            self.sirens.update(&known.id, |siren| {
                if is_default(&siren.site) {
                    siren.site = known.site.clone();
                }
                if is_default(&siren.radio) {
                    siren.radio = known.radio.clone();
                }
            });
        }
        if self.boundaries.is_empty() {
            self.boundaries = old.boundaries.clone();
        }
        if self.waivers.is_empty() {
            self.waivers = old
                .waivers
                .iter()
                .filter(|waiver| self.contains(&waiver.subject))
                .cloned()
                .collect();
        }
    }
}
