//! What the journal contributes to the rules.

use alarmwart_core::plan::Plan;
use alarmwart_core::rules::Evidence;
use alarmwart_core::types::Name;
use alarmwart_store::Store;
use rayon::prelude::*;

use crate::Result;
use crate::programming::{Holding, Method, Run};
use crate::radio::LatestTests;

/// Ticking values off confirms them only together with a passed bench test.
pub(crate) fn gather(store: &mut Store, plan: &Plan) -> Result<Evidence> {
    let (runs, tests) = (store.latest::<Run>()?, LatestTests::read(store)?);
    let confirms = |id: &Name, run: &Run| {
        plan.sirens.get(id).is_some_and(|siren| {
            (run.method != Method::TickedOff || tests.has_passed(plan, siren))
                && run.holding(plan, siren) == Holding::Current
        })
    };
    let confirmed = runs.par_iter().filter(|(id, run)| confirms(id, &run.fact)).map(|(id, _)| id.clone());
    Ok(Evidence { confirmed: confirmed.collect() })
}
