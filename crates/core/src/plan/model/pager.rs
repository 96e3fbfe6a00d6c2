use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{KeptColumns, Loss, is_default};
use crate::plan::keyed::{redirect, redirect_list, repeated};
use crate::plan::named::{follow_name, named};
use crate::plan::{Keyed, RecordKey};
use crate::types::{Issi, Name, Note};

#[serde_with::skip_serializing_none]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, TS)]
#[serde(deny_unknown_fields)]
#[ts(optional_fields)]
pub struct Pager {
    pub id: Name,
    pub issi: Option<Issi>,
    pub unit: Option<Note>,
    /// A person's name. It can be erased from the history, and stays out of packages for the field.
    pub holder: Option<Note>,
    pub whitelist: Option<Name>,
    /// The first is active by default.
    #[serde(default, skip_serializing_if = "is_default")]
    pub profiles: Vec<Name>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub works_brigade: bool,
    /// How a works brigade's loops were agreed with the district (BY 2.3.3).
    pub works_agreement: Option<Note>,
    pub model: Option<Note>,
    pub serial: Option<Note>,
    pub security_card: Option<Note>,
    /// Who gets "coming" and "not coming" (BY 2.5).
    pub reply_target: Option<Issi>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub status: PagerStatus,
    #[serde(default, skip_serializing_if = "is_default")]
    pub losses: Vec<Loss>,
    /// Personal data like `holder`, since nobody can tell what a district writes there.
    #[serde(default, skip_serializing_if = "is_default")]
    pub kept_columns: KeptColumns,
}

impl Pager {
    /// How many profiles can be changed over the air (BY 1.4).
    pub const PROFILES_OVER_THE_AIR: usize = 4;

    pub fn new(id: Name) -> Self {
        Self {
            id,
            issi: None,
            unit: None,
            holder: None,
            whitelist: None,
            profiles: Vec::new(),
            works_brigade: false,
            works_agreement: None,
            model: None,
            serial: None,
            security_card: None,
            reply_target: None,
            status: PagerStatus::default(),
            losses: Vec::new(),
            kept_columns: KeptColumns::new(),
        }
    }

    /// The name of its unit, which is empty if it has none.
    pub fn unit_name(&self) -> &str {
        self.unit.as_deref().unwrap_or_default().trim()
    }

    /// Puts it into use with this holder. A former holder's kept columns go.
    pub fn issue_to(&mut self, holder: Note) {
        if self.holder.as_ref().is_some_and(|former| *former != holder) {
            self.kept_columns.clear();
        }
        self.holder = Some(holder);
        self.status = PagerStatus::InUse;
    }

    /// Takes it from its holder, and gives it this status.
    pub fn take_back(&mut self, status: PagerStatus) {
        // Kept columns are erased with their holder, so they must not outstay that name.
        if self.holder.take().is_some() {
            self.kept_columns.clear();
        }
        self.status = status;
    }
}

crate::coded_enum! {
    #[derive(Default)]
    pub enum PagerStatus as "pager-status" {
        #[default]
        InUse = "in-use",
        Spare = "spare",
        InRepair = "in-repair",
        Lost = "lost",
    }
}

impl Keyed for Pager {
    type Key = Name;

    fn key(&self) -> Name {
        self.id.clone()
    }

    /// `Plan::validate` and `Plan::users_of` have quicker ways for pagers, which know these fields.
    fn references(&self, visit: &mut impl FnMut(&'static str, RecordKey)) {
        if let Some(name) = named(&self.unit) {
            visit("unit", RecordKey::Unit(name));
        }
        if let Some(name) = &self.whitelist {
            visit("whitelist", RecordKey::Whitelist(name.clone()));
        }
        for name in &self.profiles {
            visit("profiles", RecordKey::Profile(name.clone()));
        }
    }

    fn follow(&mut self, from: &RecordKey, to: &RecordKey) {
        follow_name(&mut self.unit, RecordKey::Unit, from, to);
        redirect(&mut self.whitelist, RecordKey::Whitelist, (from, to));
        redirect_list(&mut self.profiles, RecordKey::Profile, (from, to));
    }

    fn repeated(&self) -> Option<(&'static str, String)> {
        repeated("profiles", &self.profiles)
    }
}
