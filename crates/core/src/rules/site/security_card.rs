//! No card for alerting only is recorded, or an installer's card is still in the radio.
//!
//! A stolen voice card opens the network, and an installer's card leaves with the installer.

use crate::checklist::Checklist;
use crate::rules::{Collector, Context, Level, Rule};

pub(super) const RULE: Rule =
    Rule::new("security-card", Level::ErrorInService, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    super::unmet(context, findings, Checklist::security_card);
}
