use crate::plan::Area;
use crate::rules::{Collector, Context, Level, Rule, Source};
use crate::text;
use crate::types::Programme::{AllClear, Warning};

pub(super) const RULE: Rule =
    Rule::new("all-clear-missing", Level::Warning, check).citing(&[Source::Bw("3.3")]);

fn check(context: &Context, findings: &mut Collector) {
    for area in context.plan.areas.iter() {
        if area.programmes.contains(&Warning) && !area.programmes.contains(&AllClear) {
            let programmes = [&area.programmes[..], &[AllClear]].concat();
            findings
                .add(area, "programmes", text!("finding-all-clear-missing"))
                .fix(
                    text!("fix-add-all-clear"),
                    Area {
                        programmes,
                        ..area.clone()
                    },
                );
        }
    }
    for siren in &context.sirens {
        if siren
            .extra_addresses
            .iter()
            .any(|extra| extra.programme == Warning)
            && !siren.plays(AllClear)
        {
            findings.add(
                siren,
                "extra_addresses",
                text!("finding-all-clear-missing-siren"),
            );
        }
    }
}
