//! Site and commissioning. These rules never block programming.

mod approval_missing;
mod backup_power;
mod enclosure;
mod interference_check;
mod loss_unreported;
mod not_programmed;
mod opta;
mod radio_group_missing;
mod radio_unsuitable;
mod register_missing;
mod security_card;
mod site_certificate;
mod site_implausible;
mod survey_missing;

use super::Rule;
use super::collector::Collector;
use super::context::Context;
use crate::checklist::{Checklist, ChecklistItem, Fulfilment};
use crate::plan::Siren;

pub(super) const IMPLAUSIBLE: &str = site_implausible::RULE.name;
pub(super) const LOSS_UNREPORTED: &str = loss_unreported::RULE.name;
pub(super) const RADIO_GROUP_MISSING: &str = radio_group_missing::RULE.name;

pub(super) const RULES: &[Rule] = &[
    approval_missing::RULE,
    site_certificate::RULE,
    interference_check::RULE,
    survey_missing::RULE,
    register_missing::RULE,
    radio_unsuitable::RULE,
    radio_group_missing::RULE,
    enclosure::RULE,
    backup_power::RULE,
    security_card::RULE,
    opta::RULE,
    not_programmed::RULE,
    loss_unreported::RULE,
    site_implausible::RULE,
];

/// Reports what the checklist finds unmet under one topic, so that the two never disagree.
fn unmet<'a>(
    context: &Context<'a>,
    findings: &mut Collector,
    topic: fn(&Checklist<'a>, &Siren) -> Vec<ChecklistItem>,
) {
    for siren in &context.sirens {
        for item in topic(&context.checklist, siren) {
            if let Fulfilment::Unmet(problem) = item.standing {
                findings
                    .add(siren, item.field, problem)
                    .detail(item.requirement);
            }
        }
    }
}
