//! A siren needs more rows in some table than its type of controller holds.
//!
//! The installer would find out on the ladder, and whatever is left out stays silent.

use std::collections::BTreeSet;

use crate::parameters::SirenParameters;
use crate::plan::ControllerTable;
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;

pub(super) const RULE: Rule = Rule::new("controller-too-small", Level::Error, check);

fn check(context: &Context, findings: &mut Collector) {
    let plan = context.plan;
    for siren in &context.sirens {
        let named = siren.controller_type.as_ref();
        let Some(controller) = named.and_then(|name| plan.controller_types.get(name)) else {
            continue;
        };
        let parameters = plan.siren_parameters(siren);
        for (&table, &capacity) in &controller.capacity {
            let planned = rows(&parameters, table);
            if planned > capacity.into() {
                let name = &controller.name;
                let message = text!(
                    "finding-controller-too-small",
                    name,
                    table,
                    capacity,
                    planned
                );
                findings
                    .add(siren, "controller_type", message)
                    .detail(table);
            }
        }
    }
}

fn rows(parameters: &SirenParameters, table: ControllerTable) -> usize {
    match table {
        ControllerTable::Addresses => parameters.addresses.len(),
        ControllerTable::Senders => parameters.senders.len(),
        ControllerTable::Targets => parameters.targets.len(),
        ControllerTable::Programmes => {
            let addresses = parameters.addresses.iter();
            let played: BTreeSet<_> = addresses
                .map(|held| (held.programme, held.signal))
                .collect();
            played.len()
        }
        // Every controller has room for its timings.
        ControllerTable::Timings => 0,
    }
}
