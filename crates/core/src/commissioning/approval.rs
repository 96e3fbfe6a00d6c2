//! The papers that a site needs.

use super::{Checklist, ChecklistItem, Fulfilment, Requirement, Watts};
use crate::plan::Siren;
use crate::scheme::State;
use crate::text;

/// From this sum of all transmitters on, a site needs a Standortbescheinigung (BY 2.7.9).
const CERTIFICATE_FROM: Watts = Watts(10.0);
const SOURCES: [&str; 3] = ["BY 2.7.9", "BW 2.6", "NW 5.4"];

impl Checklist<'_> {
    pub(crate) fn approval(&self, siren: &Siren) -> Vec<ChecklistItem> {
        let problem = || match siren.site.approval_route.last_key_value() {
            Some((office, day)) => text!("site-approval-under-way", office, day),
            None => text!("site-approval-missing"),
        };
        let standing = Fulfilment::of(siren.site.approved_on.is_some(), problem);
        vec![Requirement::Approval.item("site.approved_on", self.source(SOURCES), standing)]
    }

    pub(crate) fn certificate(&self, siren: &Siren) -> Vec<ChecklistItem> {
        let (power, source) = (siren.site.transmit_power_w, self.source(SOURCES));
        let known = if power.is_some() {
            Fulfilment::Met
        } else {
            Fulfilment::Unanswered
        };
        let mut items =
            vec![Requirement::TransmitPower.item("site.transmit_power_w", source, known)];
        if let Some(power) = power.filter(|&power| power >= CERTIFICATE_FROM) {
            let held = Fulfilment::of(siren.site.certificate_on.is_some(), || {
                text!("site-certificate-missing", power)
            });
            items.push(Requirement::Certificate.item("site.certificate_on", source, held));
        }
        items
    }

    pub(crate) fn interference_check(&self, siren: &Siren) -> Vec<ChecklistItem> {
        if self.plan.state() != State::BadenWuerttemberg {
            return Vec::new();
        }
        let standing = match (
            siren.site.interference_checked_on,
            siren.site.construction_started_on,
        ) {
            (None, _) => Fulfilment::Unmet(text!("site-interference-missing")),
            (Some(checked), Some(built)) if checked > built => {
                Fulfilment::Unmet(text!("site-interference-late", checked, built))
            }
            _ => Fulfilment::Met,
        };
        vec![Requirement::InterferenceCheck.item(
            "site.interference_checked_on",
            "BW 2.5",
            standing,
        )]
    }

    pub(crate) fn survey(&self, siren: &Siren) -> Vec<ChecklistItem> {
        if self.plan.state() != State::Bavaria {
            return Vec::new();
        }
        let placed = Fulfilment::of(siren.position.is_some(), || text!("site-position-missing"));
        let surveyed = Fulfilment::of(siren.radio.real_survey().next().is_some(), || {
            text!("site-survey-missing")
        });
        vec![
            Requirement::Position.item("position", "BY 2.7.9.1", placed),
            Requirement::Survey.item("radio.survey", "BY 2.7.9.1", surveyed),
        ]
    }

    pub(crate) fn register(&self, siren: &Siren) -> Vec<ChecklistItem> {
        if self.plan.state() != State::Bavaria || !self.plan.is_mowas_siren(siren) {
            return Vec::new();
        }
        let standing = Fulfilment::of(siren.site.registered_on.is_some(), || {
            text!("site-register-missing")
        });
        vec![Requirement::Register.item("site.registered_on", "BY 2.7.6", standing)]
    }
}
