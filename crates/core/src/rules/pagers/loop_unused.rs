use auto;

pub(super) const RULE: Rule = Rule::new("loop-unused", Level::Warning, check).citing(&[Source::By("2.3.1.2")]);

fn check(context: &Context, report: &mut Report) {
    let held = context.held_addresses();
    for known in context.plan.loops.iter().filter(|known| !held.contains(&known.address())) {
        report.add(known, "sub", text!("finding-loop-unused"));
    }
}

