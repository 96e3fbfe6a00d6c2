//! What the journal contributes to the rules.

use alarmwart_core::plan::Plan;
use alarmwart_core::rules::Evidence;
use alarmwart_core::types::Name;
use alarmwart_store::Store;

use crate::Result;
use crate::programming::{Holding, Method, Run};
use crate::radio::passed_tests;

/// Ticking values off confirms them only together with a passed bench test.
pub(crate) fn gather(store: &Store, plan: &Plan) -> Result<Evidence> {
    let tested = passed_tests(store, plan)?;
    let confirms = |id: &Name, run: &Run| {
        (run.method != Method::TickedOff || tested.contains(id))
            && plan.sirens.get(id).is_some_and(|siren| run.holding(plan, siren) == Holding::Current)
    };
    Ok(Evidence {
        confirmed: store
            .latest::<Run>()?
            .into_iter()
            .filter(|(id, run)| confirms(id, &run.fact))
            .map(|(id, _)| id)
            .collect(),
    })
}
