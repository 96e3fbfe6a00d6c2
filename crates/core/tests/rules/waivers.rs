//! A waiver covers the finding that the user saw, and no other.

use alarmwart_core::plan::{Plan, RecordKey, SirenStatus};
use alarmwart_core::rules::{self, Finding, Lapse, ProvenSirens};
use alarmwart_core::types::Name;
use serde_json::json;

use crate::support::{Case, bw, by, today};

fn name(name: &str) -> Name {
    name.parse().unwrap()
}

fn finding(plan: &Plan, rule: &str) -> Finding {
    let findings = rules::check(plan, &ProvenSirens::default());
    let found = findings.iter().find(|finding| finding.rule == rule);
    found.unwrap().clone()
}

fn waived(case: &Case, rule: &str) -> Plan {
    let mut plan = case.plan();
    waive(&mut plan, rule);
    plan
}

fn waive(plan: &mut Plan, rule: &str) {
    let key = finding(plan, rule).key().unwrap();
    let words = "Beispiel".parse().unwrap();
    rules::waive(
        plan,
        &ProvenSirens::default(),
        &[key],
        &words,
        &words,
        today(),
    )
    .unwrap();
    assert!(finding(plan, rule).waiver.is_some());
}

fn lapses(plan: &Plan) -> Vec<Lapse> {
    let findings = rules::check(plan, &ProvenSirens::default());
    let lapsed = findings.lapsed_waivers().iter();
    lapsed.map(|lapsed| lapsed.why).collect()
}

#[track_caller]
fn assert_open_again(plan: &Plan, rule: &str, why: Lapse) {
    let finding = finding(plan, rule);
    assert_eq!(finding.waiver, None);
    assert_eq!(finding.lapsed_waiver.map(|lapsed| lapsed.why), Some(why));
    assert_eq!(lapses(plan), [why]);
}

fn set_lock_time(plan: &mut Plan, seconds: u16) {
    let sets = &mut plan.parameter_sets;
    sets.update(&name("Standard"), |set| set.lock_time_s = Some(seconds));
}

#[test]
fn it_lapses_when_the_figure_changes_and_not_when_another_does() {
    let rule = "timing-implausible";
    let mut plan = waived(&by().set("/parameter_sets/0/lock_time_s", 700), rule);
    let sets = &mut plan.parameter_sets;
    sets.update(&name("Standard"), |set| set.reply_window_s = Some(30));
    assert_eq!(lapses(&plan), []);

    set_lock_time(&mut plan, 7000);
    assert_open_again(&plan, rule, Lapse::FactsChanged);
    waive(&mut plan, rule);
    assert_eq!(lapses(&plan), []);

    set_lock_time(&mut plan, 120);
    assert_eq!(lapses(&plan), [Lapse::FindingGone]);
}

#[test]
fn it_is_shown_on_the_finding_that_took_its_findings_place() {
    let rule = "lock-time-short";
    let mut plan = waived(&by().set("/parameter_sets/0/lock_time_s", 59), rule);
    set_lock_time(&mut plan, 5);
    assert_open_again(&plan, rule, Lapse::FactsChanged);
}

#[test]
fn it_lapses_when_one_more_device_is_affected() {
    let rule = "mowas-sender-missing";
    let mut plan = waived(&by().set("/whitelists/0/senders", [1_000_001]), rule);
    let mut second = plan.sirens.get(&name("AD-01")).unwrap().clone();
    second.id = name("AD-02");
    plan.put(second);
    assert_open_again(&plan, rule, Lapse::FactsChanged);
}

#[test]
fn it_lapses_when_the_warning_becomes_an_error_and_not_the_reverse() {
    let (rule, id) = ("approval-missing", name("BR-05"));
    let mut plan = waived(&bw(), rule);
    plan.sirens
        .update(&id, |siren| siren.status = SirenStatus::InService);
    assert_open_again(&plan, rule, Lapse::BecameError);

    waive(&mut plan, rule);
    plan.sirens
        .update(&id, |siren| siren.status = SirenStatus::Installed);
    assert!(finding(&plan, rule).waiver.is_some());
}

#[test]
fn it_follows_a_renaming_but_does_not_pass_to_a_deleted_records_namesake() {
    let rule = "approval-missing";
    let mut plan = waived(&bw(), rule);
    let mut siren = plan.sirens.get(&name("BR-05")).unwrap().clone();
    siren.id = name("BR-06");
    plan.replace(&RecordKey::Siren(name("BR-05")), siren.clone())
        .unwrap();
    assert!(finding(&plan, rule).waiver.is_some());

    plan.delete(&[RecordKey::Siren(name("BR-06"))]).unwrap();
    assert_eq!(lapses(&plan), [Lapse::RecordDeleted]);
    plan.add(siren).unwrap();
    assert_open_again(&plan, rule, Lapse::FactsChanged);
}

#[test]
fn a_released_waiver_is_bound_to_its_finding_as_it_stands() {
    let released = |rule: &str| {
        json!({
            "rule": rule, "subject": { "kind": "siren", "key": "BR-05" }, "detail": "approval",
            "reason": "Beispiel", "by": "Beispiel", "on": "2026-01-01",
        })
    };
    let rule = "approval-missing";
    let mut plan = bw().push("/waivers", released(rule)).plan();
    rules::settle_waivers(&mut plan);
    assert!(finding(&plan, rule).waiver.is_some());
    plan.sirens.update(&name("BR-05"), |siren| {
        siren.status = SirenStatus::InService
    });
    assert_open_again(&plan, rule, Lapse::BecameError);

    // One that had no finding then does not lie in wait for a later one.
    let approved = bw().set("/sirens/0/site", json!({ "approved_on": "2026-01-01" }));
    let mut plan = approved.push("/waivers", released(rule)).plan();
    rules::settle_waivers(&mut plan);
    plan.sirens
        .update(&name("BR-05"), |siren| siren.site.approved_on = None);
    assert_open_again(&plan, rule, Lapse::FactsChanged);
}
