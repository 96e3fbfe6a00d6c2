//! A siren's site as a form.
//!
//! This is the one list of its fields, for the window, the command line and the PDF.

use serde::Serialize;
use ts_rs::TS;

use super::answer::Answer;
use super::{Requirement, SiteInput};
use crate::plan::{Mounting, Office, Site};
use crate::state::{BackupPower, State};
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

fn plain_field<A: Answer>(name: &str, answer: Option<&A>) -> SiteField {
    let label = Text::new(format!("site-field-{}", name.replace('_', "-")));
    field(name.to_owned(), label, answer)
}

/// Nothing typed takes the answer back.
fn read<A: Answer>(typed: &str) -> Result<Option<A>, Text> {
    Some(typed.trim())
        .filter(|typed| !typed.is_empty())
        .map(A::read)
        .transpose()
}

/// Lists the fields of each topic, and makes from that list both showing and answering them.
macro_rules! form {
    ($($topic:ident: $($field:ident),*;)*) => {
        impl Site {
            fn plain_fields(&self, topic: SiteTopic) -> Vec<SiteField> {
                match topic {
                    $(SiteTopic::$topic => vec![$(
                        plain_field(stringify!($field), self.$field.as_ref())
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
    Enclosure: mounting, ingress_rating, impact_rating, burglary_class, door_contact,
        antenna_line_protected;
    Power: backup_minutes, backup_cycles, transmit_power_w;
    Controller: controller_manufacturer, controller_model, controller_serial;
    Radio: radio_serial, radio_build, radio_certified, radio_control_head, radio_voice_groups,
        radio_energy_group;
    Card: card_kind, card_number, opta;
    Route: ;
    Approval: interference_checked_on, approved_on, approval_reference, approval_conditions,
        certificate_on, certificate_reference, registered_on, register_reference;
}

impl Site {
    /// The fields that matter in `state` at this mounting place, and any other that has an answer.
    pub fn form(&self, state: State) -> Vec<SiteSection> {
        let mut sections = Vec::new();
        for &topic in SiteTopic::ALL {
            let mut fields = match topic {
                SiteTopic::Route => self.office_fields(state),
                _ => self.plain_fields(topic),
            };
            fields.retain(|field| field.value.is_some() || self.is_asked(&field.name, state));
            sections.push(SiteSection { topic, fields });
        }
        sections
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

    /// Answers the open questions as `other` does, where sirens of one job have the answer in
    /// common. What is true of one device or one place only, and every date, is left open.
    pub fn fill_from(&mut self, other: &Self) {
        macro_rules! fill {
            ($($field:ident),*) => {$(
                if self.$field.is_none() {
                    self.$field.clone_from(&other.$field);
                }
            )*};
        }
        fill! {
            operator, installer, mounting, ingress_rating, impact_rating, burglary_class,
            door_contact, antenna_line_protected, backup_minutes, backup_cycles, transmit_power_w,
            controller_manufacturer, controller_model, radio_build, radio_certified,
            radio_control_head, radio_voice_groups, radio_energy_group, card_kind
        }
    }

    /// A date for each office that the registration form passes here, or has passed.
    fn office_fields(&self, state: State) -> Vec<SiteField> {
        let mut fields = Vec::new();
        for office in Office::ALL {
            let passed_on = self.approval_route.get(office);
            if passed_on.is_some() || Office::route(state).contains(office) {
                fields.push(field(format!("{ROUTE}{office}"), office.label(), passed_on));
            }
        }
        fields
    }

    fn is_asked(&self, name: &str, state: State) -> bool {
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
