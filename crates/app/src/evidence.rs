//! What the journal contributes to the rules.

use crate::Result;
use crate::programming::{Holding, Run};
use alarmwart_core::plan::Plan;
use alarmwart_core::rules::Evidence;
use alarmwart_core::types::Name;
use alarmwart_store::Store;

pub(crate) fn gather(store: &Store, plan: &Plan) -> Result<Evidence> {
    let is_current =
        |id: &Name, run: &Run| plan.sirens.get(id).is_some_and(|siren| run.holding(plan, siren) == Holding::Current);
    let confirmed =
        store.latest::<Run>()?.into_iter().filter(|(id, run)| is_current(id, &run.fact)).map(|(id, _)| id).collect();
    Ok(Evidence { confirmed })
}
