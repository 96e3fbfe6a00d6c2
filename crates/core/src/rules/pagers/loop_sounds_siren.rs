//! A loop lies on a siren address that no siren holds, or on one that warns the public.
//!
//! In the first case a fire alarm lacks its siren. In the second, whoever alerts these pagers also
//! warns the whole area.

use crate::rules::{Collector, Context, Level, Rule};
use crate::scheme::Meaning;
use crate::text;
use crate::types::Programme;

pub(super) const RULE: Rule =
    Rule::new("loop-sounds-siren", Level::Warning, check).where_called_for();

fn check(context: &Context, findings: &mut Collector) {
    for known in context.plan.loops.iter() {
        let Meaning::Siren { programme, .. } = context.addressing.meaning(known.sub) else {
            continue;
        };
        if !context.siren_addresses.contains(&known.address()) {
            findings
                .add(known, "sub", text!("finding-loop-no-siren", programme))
                .detail("no-siren")
                .facts(known.sub);
        } else if matches!(programme, Programme::Warning | Programme::AllClear) {
            findings
                .add(known, "sub", text!("finding-loop-warns", programme))
                .detail(programme)
                .facts(known.sub);
        }
    }
}
