//! A siren takes part in the Warntag, but MoWaS could not start it.
//!
//! The other rules about MoWaS judge the sirens that are marked as MoWaS sirens. A forgotten mark
//! would switch them all off, so this one asks what the rehearsal asks of every siren that warns.

use crate::parameters::warntag::{district_wide_address, takes_part_in_warntag};
use crate::rules::context::SirenFacts;
use crate::rules::{Collector, Context, Level, Rule};
use crate::text;
use crate::text::Text;
use crate::types::{Address, Issi, Programme};

pub(super) const RULE: Rule = Rule::new("warntag-silent", Level::Warning, check).with_scheme();

fn check(context: &Context, findings: &mut Collector) {
    let senders: Vec<Issi> = context.plan.all_mowas_senders().into_iter().collect();
    if senders.is_empty() {
        return;
    }
    let sent = [Programme::Warning, Programme::AllClear]
        .map(|programme| (programme, district_wide_address(context.plan, programme)));
    for siren in &context.sirens {
        let takes_part = takes_part_in_warntag(context.plan, siren, &siren.addresses);
        // Without an address or a parameter set it is `siren-incomplete`.
        let is_complete = siren.set.is_some() && !siren.addresses.is_empty();
        if siren.is_mowas || !siren.is_expected() || !takes_part || !is_complete {
            continue;
        }
        if let Some(message) = lacking_addresses(siren, sent) {
            findings.add(siren, "areas", message).detail("address");
        }
        if let Some(message) = lacking_senders(context, siren, &senders) {
            findings
                .add(siren, "parameter_set", message)
                .detail("sender");
        }
    }
}

fn lacking_addresses(siren: &SirenFacts, sent: [(Programme, Option<Address>); 2]) -> Option<Text> {
    let programmes: Vec<Programme> = sent
        .into_iter()
        .filter(|(_, address)| !address.is_some_and(|address| siren.holds(address)))
        .map(|(programme, _)| programme)
        .collect();
    (!programmes.is_empty()).then(|| text!("finding-warntag-no-address", programmes))
}

fn lacking_senders(context: &Context, siren: &SirenFacts, senders: &[Issi]) -> Option<Text> {
    let whitelist = context.plan.whitelists.get(&siren.set?.whitelist)?;
    let mut missing = senders.to_vec();
    missing.retain(|issi| !whitelist.senders.contains(issi));
    (!missing.is_empty()).then(|| text!("finding-warntag-no-sender", missing))
}
