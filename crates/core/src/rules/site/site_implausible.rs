//! A site's record says something that cannot be so.
//!
//! A date in the future or an impossible figure is a slip, and it makes the checklist show as done
//! what nobody has done. A siren that was commissioned before its approval ran without one.

use rustc_hash::FxHashMap;

use crate::plan::{Siren, Site, Triggering};
use crate::rules::context::SirenFacts;
use crate::rules::{Collector, Context, Level, Rule};
use crate::terms::Watts;
use crate::text;
use crate::text::simplify;
use crate::types::{Day, Note};

pub(super) const RULE: Rule = Rule::new("site-implausible", Level::Warning, check);

/// The limits are ours, and far above anything that is built. This one is 60 days.
const MOST_BACKUP_MINUTES: u32 = 60 * 24 * 60;
const MOST_BACKUP_CYCLES: u16 = 500;
const MOST_POWER: Watts = Watts(10_000.0);

fn check(context: &Context, findings: &mut Collector) {
    check_unique(
        context,
        "site.card_number",
        |site| &site.card_number,
        findings,
    );
    check_unique(
        context,
        "site.radio_serial",
        |site| &site.radio_serial,
        findings,
    );
    for siren in &context.sirens {
        if let Some(today) = context.today {
            check_future(siren, today, findings);
        }
        check_order(siren, findings);
        check_figures(siren, findings);
        check_triggering(siren, findings);
        if let Some(position) = siren.position
            && !context.regulation.bounds.contains(position)
        {
            findings
                .add(siren, "position", text!("finding-site-position"))
                .detail("position")
                .facts(format_args!("{} {}", position.lat(), position.lon()));
        }
    }
}

/// Reports a number that only one siren can have. Words such as "unbekannt" are no number.
fn check_unique(
    context: &Context,
    field: &'static str,
    number_in: fn(&Site) -> &Option<Note>,
    findings: &mut Collector,
) {
    let mut holders = FxHashMap::<String, Vec<_>>::default();
    for siren in &context.sirens {
        if let Some(number) = number_in(&siren.site)
            && number.contains(|letter: char| letter.is_ascii_digit())
        {
            holders
                .entry(simplify(number))
                .or_default()
                .push((siren, number));
        }
    }
    for sirens in holders.values().filter(|sirens| sirens.len() > 1) {
        for &(siren, number) in sirens {
            let message = text!("finding-site-shared", number, count = sirens.len());
            findings.add(siren, field, message).detail(field);
        }
    }
}

fn check_triggering(siren: &SirenFacts, findings: &mut Collector) {
    if let Some(day) = siren.converted_on.filter(|_| siren.is_analogue()) {
        findings
            .add(
                siren,
                "converted_on",
                text!("finding-site-not-converted", day),
            )
            .detail("not-converted");
    }
    // Lists part several loops in many ways, so only the digits are counted.
    if let Some(value) = &siren.analogue_loop
        && siren.triggering != Triggering::Digital
        && !value
            .matches(|letter: char| letter.is_ascii_digit())
            .count()
            .is_multiple_of(5)
    {
        findings
            .add(siren, "analogue_loop", text!("value-five-tone", value))
            .detail("analogue-loop");
    }
}

fn check_future(siren: &SirenFacts, today: Day, findings: &mut Collector) {
    for (field, day) in latest_days(siren) {
        if let Some(day) = day.filter(|&day| day > today) {
            findings
                .add(siren, field, text!("finding-site-future", day))
                .detail(field);
        }
    }
}

/// Each field with days on which something was done, and the latest of them.
fn latest_days(siren: &Siren) -> [(&'static str, Option<Day>); 10] {
    let site = &siren.site;
    let losses = site.losses.iter();
    let last_loss = losses.map(|loss| loss.recovered_on.max(Some(loss.lost_on)));
    [
        ("site.interference_checked_on", site.interference_checked_on),
        ("site.construction_started_on", site.construction_started_on),
        (
            "site.approval_route",
            site.approval_route.values().max().copied(),
        ),
        ("site.approved_on", site.approved_on),
        ("site.certificate_on", site.certificate_on),
        ("site.commissioned_on", site.commissioned_on),
        ("site.registered_on", site.registered_on),
        ("site.losses", last_loss.max().flatten()),
        ("converted_on", siren.converted_on),
        ("radio.survey_day", siren.radio.survey_day),
    ]
}

fn check_order(siren: &SirenFacts, findings: &mut Collector) {
    let site = &siren.site;
    if let (Some(commissioned), Some(approved)) = (site.commissioned_on, site.approved_on)
        && commissioned < approved
    {
        let message = text!("finding-site-before-approval", commissioned, approved);
        findings
            .add(siren, "site.commissioned_on", message)
            .detail("before-approval");
    }
    if let (Some(commissioned), Some(built)) = (site.commissioned_on, site.construction_started_on)
        && commissioned < built
    {
        let message = text!("finding-site-before-building", commissioned, built);
        findings
            .add(siren, "site.commissioned_on", message)
            .detail("before-building");
    }
}

fn check_figures(siren: &SirenFacts, findings: &mut Collector) {
    let site = &siren.site;
    if let Some(minutes) = site
        .backup_minutes
        .filter(|&found| found > MOST_BACKUP_MINUTES)
    {
        findings
            .add(
                siren,
                "site.backup_minutes",
                text!("finding-site-minutes", minutes),
            )
            .detail("backup-minutes");
    }
    if let Some(cycles) = site
        .backup_cycles
        .filter(|&found| found > MOST_BACKUP_CYCLES)
    {
        findings
            .add(
                siren,
                "site.backup_cycles",
                text!("finding-site-cycles", cycles),
            )
            .detail("backup-cycles");
    }
    if let Some(power) = site.transmit_power_w.filter(|&found| found > MOST_POWER) {
        findings
            .add(
                siren,
                "site.transmit_power_w",
                text!("finding-site-power", power),
            )
            .detail("power");
    }
}
