//! The radio's OPTA breaks the state's scheme, or another siren has it too.
//!
//! The radio office and the dispatch centre recognise a siren by it.

use crate::checklist::Checklist;
use crate::rules::{Collector, Context, Level, Rule};

pub(super) const RULE: Rule = Rule::new("opta", Level::ErrorInService, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    super::unmet(context, findings, Checklist::opta);
}
