//! What the journal tells the rules.

use alarmwart_core::plan::Plan;
use alarmwart_core::rules::Evidence;
use alarmwart_store::Store;

use crate::Result;

pub(crate) fn gather(_store: &Store, _plan: &Plan) -> Result<Evidence> {
    Ok(Evidence::default())
}
