//! A status or feedback target is a MoWaS sender, or one of the district's sirens.
//!
//! MoWaS must get nothing but "not triggered", and a siren reads no messages. Either way a sabotage
//! alarm reaches nobody who would act on it.

use rustc_hash::FxHashMap;

use crate::plan::{ParameterSet, Siren};
use crate::rules::context::is_draft;
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;
use crate::types::Issi;

pub(super) const RULE: Rule = Rule::new("target-unsuitable", Level::Error, check);

fn check(context: &Context, findings: &mut Collector) {
    let sirens = sirens_by_issi(context);
    for set in context.plan.parameter_sets.iter() {
        for (field, issi) in targets(set) {
            let detail = format!("{field} {issi}");
            if context.plan.is_mowas_sender(issi) {
                let message = text!("finding-target-mowas", issi);
                findings.add(set, field, message).detail(detail);
            } else if let Some(siren) = sirens.get(&issi) {
                // The mistake may as well be the draft's ISSI.
                findings
                    .add(
                        set,
                        field,
                        text!("finding-target-siren", issi, siren = siren.id),
                    )
                    .detail(detail)
                    .lesser_if(is_draft(siren));
            }
        }
    }
}

/// A draft counts only where no other siren has its ISSI.
fn sirens_by_issi<'a>(context: &Context<'a>) -> FxHashMap<Issi, &'a Siren> {
    let mut sirens = FxHashMap::default();
    for siren in context.plan.sirens.iter() {
        if let Some(issi) = siren.issi {
            let listed = sirens.entry(issi).or_insert(siren);
            if is_draft(listed) {
                *listed = siren;
            }
        }
    }
    sirens
}

/// Each ISSI that gets messages, with the field that names it.
fn targets(set: &ParameterSet) -> impl Iterator<Item = (&'static str, Issi)> {
    let status = set
        .status_targets
        .iter()
        .filter_map(|status| Some(("status_targets", status.target.issi()?)));
    let feedback = set.feedback_targets.iter();
    status.chain(feedback.map(|&issi| ("feedback_targets", issi)))
}
