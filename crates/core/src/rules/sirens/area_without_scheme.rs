use crate::rules::Rule;
use crate::rules::collector::Collector;
use crate::rules::context::Context;
use crate::rules::rule::Level;
use crate::scheme::SchemeError;
use crate::text;
use crate::text::Explain;

pub(super) const RULE: Rule = Rule::new("area-without-scheme", Level::Warning, check);

fn check(context: &Context, findings: &mut Collector) {
    for area in context.plan.areas.iter() {
        if context.state.scheme().layout().is_none() {
            findings.add(area, "address", SchemeError::NoScheme.text());
        } else if area.programmes.is_empty() {
            findings.add(area, "programmes", text!("finding-area-no-programme"));
        }
    }
}
