//! The commissioning record as a form: the one list of its fields for the window, the command line and the PDF.

use serde::Serialize;
use ts_rs::TS;

use super::SiteInput;
use super::answer::Answer;
use crate::plan::{Mounting, Office, Site};
use crate::scheme::State;
use crate::text;
use crate::text::Text;
use crate::types::Day;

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

fn field<A: Answer>(name: String, label: Text, answer: Option<&A>) -> SiteField {
    let input = if matches!(name.as_str(), "remarks" | "approval_conditions") {
        SiteInput::Lines
    } else {
        A::input()
    };
    SiteField {
        name,
        label,
        input,
        value: answer.map(A::typed),
        shown: answer.map(A::shown),
    }
}

/// Nothing typed takes the answer back.
fn read<A: Answer>(typed: &str) -> Result<Option<A>, Text> {
    Some(typed.trim())
        .filter(|typed| !typed.is_empty())
        .map(A::read)
        .transpose()
}

macro_rules! form {
    ($($topic:ident: $($field:ident),*;)*) => {
        impl Site {
            fn plain_fields(&self, topic: SiteTopic) -> Vec<SiteField> {
                let label = |name: &str| Text::new(format!("site-field-{}", name.replace('_', "-")));
                match topic {
                    $(SiteTopic::$topic => vec![$(
                        field(stringify!($field).to_owned(), label(stringify!($field)), self.$field.as_ref())
                    ),*],)*
                }
            }

            fn answer_plain(&mut self, name: &str, typed: &str) -> Result<(), Text> {
                match name {
                    $($(stringify!($field) => self.$field = read(typed)?,)*)*
                    _ => return Err(text!("site-unknown-field", name)),
                }
                Ok(())
            }
        }
    };
}

form! {
    Place: operator, installer, address, construction_started_on, commissioned_on, remarks;
    Enclosure: mounting, ingress_rating, impact_rating, burglary_class, door_contact, antenna_line_protected;
    Power: backup_minutes, backup_cycles, transmit_power_w;
    Controller: controller_manufacturer, controller_model, controller_serial;
    Radio: radio_serial, radio_build, radio_certified, radio_control_head, radio_voice_groups, radio_energy_group;
    Card: card_kind, card_number, opta;
    Route: ;
    Approval: interference_checked_on, approved_on, approval_reference, approval_conditions, certificate_on,
        certificate_reference, registered_on, register_reference;
}

impl Site {
    /// The fields that matter in `state` at this mounting place, and any other that has an answer.
    pub fn form(&self, state: State) -> Vec<SiteSection> {
        let section = |&topic| {
            let mut fields = if topic == SiteTopic::Route {
                self.route(state)
            } else {
                self.plain_fields(topic)
            };
            fields.retain(|field| field.value.is_some() || self.is_asked(&field.name, state));
            SiteSection { topic, fields }
        };
        SiteTopic::ALL.iter().map(section).collect()
    }

    /// Sets the field `name` from what a user typed. Nothing typed clears it.
    pub fn answer(&mut self, name: &str, typed: &str) -> Result<(), Text> {
        let Some(office) = name
            .strip_prefix(ROUTE)
            .and_then(|office| office.parse().ok())
        else {
            return self.answer_plain(name, typed);
        };
        match read::<Day>(typed)? {
            Some(day) => self.approval_route.insert(office, day),
            None => self.approval_route.remove(&office),
        };
        Ok(())
    }

    fn route(&self, state: State) -> Vec<SiteField> {
        let passed = |office: &&Office| {
            Office::route(state).contains(office) || self.approval_route.contains_key(office)
        };
        let stop = |office: &Office| {
            field(
                format!("{ROUTE}{office}"),
                office.label(),
                self.approval_route.get(office),
            )
        };
        Office::ALL.iter().filter(passed).map(stop).collect()
    }

    fn is_asked(&self, name: &str, state: State) -> bool {
        match name {
            "backup_cycles" | "construction_started_on" | "interference_checked_on" => {
                state == State::BadenWuerttemberg
            }
            "antenna_line_protected" => self.mounting == Some(Mounting::PrivateBuilding),
            _ => true,
        }
    }
}
