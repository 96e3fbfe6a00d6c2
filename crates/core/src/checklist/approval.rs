//! The papers that a site needs.

use super::{Checklist, ChecklistItem, Fulfilment, Requirement};
use crate::plan::Siren;
use crate::terms::Watts;
use crate::text;

/// From this sum of all transmitters on, federal law asks for a Standortbescheinigung (BEMFV).
const CERTIFICATE_FROM: Watts = Watts(10.0);

impl Checklist<'_> {
    pub(crate) fn approval(&self, siren: &Siren) -> Vec<ChecklistItem> {
        let site = &siren.site;
        let approved = Fulfilment::of(site.approved_on.is_some(), || {
            match site.approval_route.last_key_value() {
                Some((office, day)) => text!("site-approval-under-way", office, day),
                None => text!("site-approval-missing"),
            }
        });
        vec![self.item(Requirement::Approval, "site.approved_on", approved)]
    }

    pub(crate) fn certificate(&self, siren: &Siren) -> Vec<ChecklistItem> {
        let power = siren.site.transmit_power_w;
        let known = match power {
            Some(_) => Fulfilment::Met,
            None => Fulfilment::Unanswered,
        };
        let mut items = vec![self.item(Requirement::TransmitPower, "site.transmit_power_w", known)];
        if let Some(power) = power.filter(|&power| power >= CERTIFICATE_FROM) {
            let held = Fulfilment::of(siren.site.certificate_on.is_some(), || {
                text!("site-certificate-missing", power)
            });
            items.push(self.item(Requirement::Certificate, "site.certificate_on", held));
        }
        items
    }

    pub(crate) fn interference_check(&self, siren: &Siren) -> Vec<ChecklistItem> {
        let requirement = Requirement::InterferenceCheck;
        if !self.terms().asks_for(requirement) {
            return Vec::new();
        }
        let site = &siren.site;
        let in_time = match (site.interference_checked_on, site.construction_started_on) {
            (None, _) => Fulfilment::Unmet(text!("site-interference-missing")),
            (Some(checked), Some(built)) if checked > built => {
                Fulfilment::Unmet(text!("site-interference-late", checked, built))
            }
            _ => Fulfilment::Met,
        };
        vec![self.item(requirement, "site.interference_checked_on", in_time)]
    }

    pub(crate) fn survey(&self, siren: &Siren) -> Vec<ChecklistItem> {
        if !self.terms().asks_for(Requirement::Survey) {
            return Vec::new();
        }
        let placed = Fulfilment::of(siren.position.is_some(), || text!("site-position-missing"));
        let surveyed = Fulfilment::of(siren.radio.real_survey().next().is_some(), || {
            text!("site-survey-missing")
        });
        vec![
            self.item(Requirement::Position, "position", placed),
            self.item(Requirement::Survey, "radio.survey", surveyed),
        ]
    }

    pub(crate) fn register(&self, siren: &Siren) -> Vec<ChecklistItem> {
        if !self.terms().asks_for(Requirement::Register) || !self.plan.is_mowas_siren(siren) {
            return Vec::new();
        }
        let registered = Fulfilment::of(siren.site.registered_on.is_some(), || {
            text!("site-register-missing")
        });
        vec![self.item(Requirement::Register, "site.registered_on", registered)]
    }
}
