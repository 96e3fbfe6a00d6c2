use alarmwart_core::commissioning::commission_fictitiously;
use serde_json::{Value, json};

use crate::support::{Case, bw, by, nw, rule_tests};

/// The example with its siren fully commissioned and in service.
fn in_service(case: Case) -> Case {
    let plan = case.plan();
    let mut siren = plan.sirens.iter().next().unwrap().clone();
    commission_fictitiously(&mut siren, plan.state(), 1);
    case.set("/sirens", json!([siren]))
        .set("/sirens/0/status", "in-service")
}

fn confirmed(mut case: Case) -> Case {
    case.evidence.confirmed.insert("AD-01".parse().unwrap());
    case
}

rule_tests! {
    site_implausible =>
        in_service(nw()),
        .set("/sirens/0/position", json!({ "lat": 7.0, "lon": 51.4 }))
        => warns ["E-001"];
    approval_missing =>
        in_service(by()),
        .set("/sirens/0/site/approved_on", Value::Null)
        => fails ["AD-01"].blocking(&[]);
    site_certificate =>
        in_service(by()),
        .set("/sirens/0/site/transmit_power_w", 10)
        .set("/sirens/0/site/certificate_on", Value::Null)
        => fails ["AD-01"];
    interference_check =>
        in_service(bw()),
        .set("/sirens/0/site/interference_checked_on", Value::Null)
        => fails ["BR-05"];
    survey_missing =>
        in_service(by()),
        .set("/sirens/0/radio/survey", Value::Null)
        => fails ["AD-01"];
    register_missing =>
        in_service(by()),
        .set("/sirens/0/site/registered_on", Value::Null).set("/sirens/0/status", "installed")
        => warns ["AD-01"];
    radio_unsuitable =>
        in_service(nw()),
        .set("/sirens/0/site/radio_build", "handheld")
        => fails ["E-001"];
    radio_group_missing =>
        in_service(by()),
        .set("/sirens/0/radio/groups", json!([2_222_220]))
        => fails ["AD-01"].saying("1111111");
    enclosure =>
        in_service(nw()),
        .set("/sirens/0/site/door_contact", false)
        => fails ["E-001"];
    backup_power =>
        in_service(nw()).set("/sirens/0/site/backup_minutes", 10),
        .set("/sirens/0/site/backup_minutes", 9)
        => fails ["E-001"];
    security_card =>
        in_service(bw()),
        .set("/sirens/0/site/card_kind", "installer")
        => fails ["BR-05"];
    opta =>
        in_service(bw()).set("/sirens/0/site/opta", "BWALRKA#BR   SIRENE    5"),
        .set("/sirens/0/site/opta", "Sirene 5")
        => fails ["BR-05"];
    not_programmed =>
        confirmed(in_service(by())),
        .set("/sirens/0/id", "AD-02")
        => fails ["AD-02"];
    loss_unreported =>
        by(),
        .push("/pagers/0/losses", json!({ "item": "device", "lost_on": "2026-03-01" }))
        => fails ["P-0001"];
}
