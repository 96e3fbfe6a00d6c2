use crate::plan::RecordKey;
use crate::rules::Rule;
use crate::rules::context::Context;
use crate::rules::report::Report;
use crate::rules::rule::Level;
use crate::text;
use crate::types::Issi;

pub(super) const RULE: Rule = Rule::new("duplicate-issi", Level::Error, check);

fn check(context: &Context, report: &mut Report) {
    let sirens = context.plan.sirens.iter().filter_map(|it| Some((it.issi?, RecordKey::Siren(it.id.clone()))));
    let pagers = context.plan.pagers.iter().filter_map(|it| Some((it.issi?, RecordKey::Pager(it.id.clone()))));
    let mut devices: Vec<(Issi, RecordKey)> = sirens.chain(pagers).collect();
    devices.sort_by_key(|(issi, _)| *issi);
    for same in devices.chunk_by(|a, b| a.0 == b.0).filter(|same| same.len() > 1) {
        for (position, (issi, device)) in same.iter().enumerate() {
            let other = &same[usize::from(position == 0)].1;
            report.add(device, "issi", text!("finding-duplicate-issi", issi, other)).detail(issi);
        }
    }
}
