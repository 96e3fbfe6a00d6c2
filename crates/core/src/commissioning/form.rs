//! A siren's site as a form, for the window, the command line and the PDF.

use serde::Serialize;
use ts_rs::TS;

use super::answer::Answer;
use super::{Detail, Requirement, SiteInput};
use crate::plan::{Mounting, Office, Site};
use crate::state::{BackupPower, State};
use crate::text;
use crate::text::Text;

crate::coded_enum! {
    pub enum SiteTopic as "site-topic" {
        Place = "place",
        Enclosure = "enclosure",
        Power = "power",
        Controller = "controller",
        Radio = "radio",
        Card = "card",
        Route = "route",
        Approval = "approval",
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct SiteSection {
    pub topic: SiteTopic,
    pub fields: Vec<SiteField>,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
pub struct SiteField {
    /// As in the plan file, below `site`.
    pub name: String,
    pub label: Text,
    pub input: SiteInput,
    /// As [`Site::answer`] takes it.
    pub value: Option<String>,
    pub shown: Option<Text>,
}

const ROUTE: &str = "approval_route.";

impl SiteField {
    pub(super) fn new<A: Answer>(detail: Detail, label: Text, answer: Option<&A>) -> Self {
        Self {
            name: detail.path()[1..].join("."),
            label,
            input: detail.input(),
            value: answer.map(A::typed),
            shown: answer.map(A::shown),
        }
    }
}

impl Site {
    /// The fields that matter in `state` at this mounting place, and any other that has an answer.
    pub fn form(&self, state: State) -> Vec<SiteSection> {
        let mut sections = Vec::new();
        for &topic in SiteTopic::ALL {
            let details = Detail::ALL.iter().filter(|it| it.topic() == Some(topic));
            let mut fields = Vec::from_iter(details.filter_map(|it| it.site_field(self)));
            fields.retain(|field| field.value.is_some() || self.is_asked(&field.name, state));
            sections.push(SiteSection { topic, fields });
        }
        sections
    }

    /// Sets the field `name` from what a user typed. Nothing typed clears it.
    pub fn answer(&mut self, name: &str, typed: &str) -> Result<(), Text> {
        let mut details = Detail::ALL.iter().filter(|it| it.topic().is_some());
        match details.find(|detail| detail.path()[1..].join(".") == name) {
            Some(detail) => detail.answer_site(self, typed),
            None => Err(text!("site-unknown-field", name)),
        }
    }

    fn is_asked(&self, name: &str, state: State) -> bool {
        if let Some(code) = name.strip_prefix(ROUTE) {
            let mut route = Office::route(state).iter();
            return route.any(|office| office.code() == code);
        }
        let terms = &state.regulation().site;
        match name {
            "backup_cycles" => matches!(terms.backup_power, Some(BackupPower::MowasCycles(_))),
            "construction_started_on" | "interference_checked_on" => {
                terms.asks_for(Requirement::InterferenceCheck)
            }
            "antenna_line_protected" => self.mounting == Some(Mounting::PrivateBuilding),
            _ => true,
        }
    }
}
