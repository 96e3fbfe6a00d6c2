//! The site's transmitters have 10 W or more together, and no Standortbescheinigung is recorded.
//!
//! From that power on, the Bundesnetzagentur must confirm that people nearby are safe.

use crate::checklist::Checklist;
use crate::rules::{Collector, Context, Level, Rule};

pub(super) const RULE: Rule = Rule::new("site-certificate", Level::ErrorInService, check);

fn check(context: &Context, findings: &mut Collector) {
    super::unmet(context, findings, Checklist::certificate);
}
