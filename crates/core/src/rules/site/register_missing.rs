//! A MoWaS siren is not in the Warnmittelkataster.
//!
//! Those who plan a warning go by that register.

use crate::checklist::Checklist;
use crate::rules::{Collector, Context, Level, Rule};

pub(super) const RULE: Rule =
    Rule::new("register-missing", Level::ErrorInService, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    super::unmet(context, findings, Checklist::register);
}
