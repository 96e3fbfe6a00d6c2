//! The plan file, `alarmwart-plan/1`. See `docs/plan-file.md`.

use serde::ser::SerializeMap;
use serde::{Deserialize, Serialize, Serializer};

use super::model::*;
use super::{Keyed, Plan, PlanError, Record, Table};
use crate::text::from_json;
use crate::types::Name;

pub const PLAN_FORMAT: &str = "alarmwart-plan/1";

/// Read first, so that a file of another format is refused as such and not for its first unknown
/// field.
#[derive(Deserialize)]
struct Header {
    format: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct PlanFile {
    #[serde(rename = "format")]
    _format: String,
    district: District,
    #[serde(default)]
    municipalities: Vec<Municipality>,
    #[serde(default)]
    units: Vec<Unit>,
    #[serde(default)]
    groups: Vec<Group>,
    #[serde(default)]
    senders: Vec<Sender>,
    #[serde(default)]
    whitelists: Vec<Whitelist>,
    #[serde(default)]
    areas: Vec<Area>,
    #[serde(default)]
    parameter_sets: Vec<ParameterSet>,
    #[serde(default)]
    controller_types: Vec<ControllerType>,
    #[serde(default)]
    sirens: Vec<Siren>,
    #[serde(default)]
    loops: Vec<Loop>,
    #[serde(default)]
    profiles: Vec<Profile>,
    #[serde(default)]
    pagers: Vec<Pager>,
    #[serde(default)]
    boundaries: Vec<Boundary>,
    #[serde(default)]
    waivers: Vec<Waiver>,
    #[serde(default)]
    forms: Vec<Form>,
}

impl PlanFile {
    /// Records are added after those that they refer to.
    fn into_plan(self) -> Result<Plan, PlanError> {
        let mut plan = Plan::new(self.district);
        add_all(&mut plan, self.municipalities)?;
        add_all(&mut plan, self.units)?;
        add_all(&mut plan, self.groups)?;
        add_all(&mut plan, self.senders)?;
        add_all(&mut plan, self.whitelists)?;
        add_all(&mut plan, self.areas)?;
        add_all(&mut plan, self.parameter_sets)?;
        add_all(&mut plan, self.controller_types)?;
        add_all(&mut plan, self.sirens)?;
        add_all(&mut plan, self.loops)?;
        add_all(&mut plan, self.profiles)?;
        add_all(&mut plan, self.pagers)?;
        add_all(&mut plan, self.boundaries)?;
        add_all(&mut plan, self.waivers)?;
        add_all(&mut plan, self.forms)?;
        Ok(plan)
    }
}

fn add_all(plan: &mut Plan, records: Vec<impl Into<Record>>) -> Result<(), PlanError> {
    for (index, record) in records.into_iter().enumerate() {
        let record: Record = record.into();
        let member = record.kind().member();
        plan.add(record).map_err(|cause| PlanError::At {
            place: format!("{member}[{index}]"),
            cause: Box::new(cause),
        })?;
    }
    Ok(())
}

/// Takes the plan apart, so that a table that is left out of the file does not compile.
impl Serialize for Plan {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self {
            district,
            municipalities,
            units,
            groups,
            senders,
            whitelists,
            areas,
            parameter_sets,
            controller_types,
            sirens,
            loops,
            profiles,
            pagers,
            boundaries,
            waivers,
            forms,
        } = &self.without_implied();
        let mut file = serializer.serialize_map(None)?;
        file.serialize_entry("format", PLAN_FORMAT)?;
        file.serialize_entry("district", district)?;
        write_if_any(&mut file, "municipalities", municipalities)?;
        write_if_any(&mut file, "units", units)?;
        file.serialize_entry("groups", groups)?;
        file.serialize_entry("senders", senders)?;
        file.serialize_entry("whitelists", whitelists)?;
        file.serialize_entry("areas", areas)?;
        file.serialize_entry("parameter_sets", parameter_sets)?;
        write_if_any(&mut file, "controller_types", controller_types)?;
        file.serialize_entry("sirens", sirens)?;
        file.serialize_entry("loops", loops)?;
        file.serialize_entry("profiles", profiles)?;
        file.serialize_entry("pagers", pagers)?;
        write_if_any(&mut file, "boundaries", boundaries)?;
        write_if_any(&mut file, "waivers", waivers)?;
        write_if_any(&mut file, "forms", forms)?;
        file.end()
    }
}

fn write_if_any<M: SerializeMap>(
    file: &mut M,
    member: &str,
    table: &Table<impl Keyed>,
) -> Result<(), M::Error> {
    if table.is_empty() {
        return Ok(());
    }
    file.serialize_entry(member, table)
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

    /// Takes over from `old` what was recorded there and this plan is silent about: the sirens'
    /// site and radio details, controller types, waivers, boundaries, forms, and what is known of
    /// municipalities and units beside their names. A plan written by a script thus does not wipe
    /// out an installer's work.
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
        keep_details(
            &mut self.municipalities,
            &old.municipalities,
            Municipality::new,
        );
        keep_details(&mut self.units, &old.units, Unit::new);
        self.list_named();
        if self.controller_types.is_empty() {
            self.controller_types = old.controller_types.clone();
        }
        if self.boundaries.is_empty() {
            self.boundaries = old.boundaries.clone();
        }
        if self.forms.is_empty() {
            self.forms = old.forms.clone();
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

/// Fills `new` from `old`, unless one of its records says more than its name.
fn keep_details<R: Keyed<Key = Name>>(new: &mut Table<R>, old: &Table<R>, bare: fn(Name) -> R) {
    if new.iter().any(|record| *record != bare(record.key())) {
        return;
    }
    for known in old.iter() {
        if new.contains(&known.key()) {
            new.insert(known.clone());
        }
    }
}
