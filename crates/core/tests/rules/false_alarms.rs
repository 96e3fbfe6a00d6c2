//! Sound plans that must not be reported, since a false alarm teaches users to waive.

use alarmwart_core::plan::RecordKey;
use alarmwart_core::types::Programme;
use serde_json::{Value, json};

use crate::support::{Case, bw, by, extra, nw, own_scheme, signal};

fn with_successor(case: Case) -> Case {
    let mut successor = case.get("/sirens/0");
    successor["id"] = "NEW".into();
    case.push("/sirens", successor)
}

#[test]
fn a_card_may_move_from_a_retired_device_to_its_successor() {
    let sirens = with_successor(by());
    sirens.fails("duplicate-issi", &["AD-01", "NEW"]);
    sirens
        .set("/sirens/0/status", "out-of-service")
        .passes("duplicate-issi");

    let pagers = by().set("/pagers/1/issi", 1_400_001);
    for status in ["in-use", "spare", "lost"] {
        let case = pagers.clone().set("/pagers/0/status", status);
        case.fails("duplicate-issi", &["P-0001", "P-0002"]);
    }
    pagers
        .set("/pagers/0/status", "in-repair")
        .passes("duplicate-issi");
}

#[test]
fn no_mistake_of_a_draft_blocks_another_siren() {
    let mistakes = [
        json!({ "issi": 1_100_005 }),
        json!({ "issi": 1_000_900 }),
        json!({ "extra_addresses": [extra(2_163_131, 30_301, "all-clear")] }),
        json!({ "extra_addresses": [extra(7, 30_301, "warning")] }),
        json!({ "extra_addresses": [extra(8, 30_301, "warning")] }),
    ];
    let district = bw()
        .push(
            "/groups",
            json!({ "gssi": 7, "name": "Zweite", "use": "sirens" }),
        )
        .push(
            "/groups",
            json!({ "gssi": 8, "name": "Status", "use": "fire" }),
        )
        .push("/parameter_sets/0/status_targets", json!({ "gssi": 8 }));
    for mut mistake in mistakes {
        mistake["id"] = "DRAFT".into();
        mistake["kind"] = "motor".into();
        let draft = district.clone().push("/sirens", mistake.clone());
        assert!(!draft.findings().has_errors(), "{mistake}");

        let finished = draft.set("/sirens/1/parameter_set", "Standard");
        let neighbour = RecordKey::Siren("BR-05".parse().unwrap());
        let findings = finished.findings();
        assert!(
            !findings.blocking(&finished.plan(), &neighbour).is_empty(),
            "{mistake}"
        );
    }
}

#[test]
fn a_draft_does_not_move_the_districts_address() {
    let second = json!({
        "name": "Neu", "level": "district", "gssi": 1_111_111, "address": 1,
        "programmes": ["warning", "all-clear"],
    });
    by().push("/areas", second)
        .push("/sirens", json!({ "id": "D1", "areas": ["Neu"] }))
        .push("/sirens", json!({ "id": "D2", "areas": ["Neu"] }))
        .passes("district-address");
}

#[test]
fn an_electronic_siren_may_make_its_own_wail() {
    for case in [by(), bw(), nw(), own_scheme()] {
        let one_cycle = case.set("/sirens/0/kind", "electronic").set(
            "/parameter_sets/0/signals",
            json!({ "warning": signal(60, 0, 1) }),
        );
        one_cycle.fails("signal-nonstandard", &["Standard"]);
        assert!(!one_cycle.warntag().passed);

        let said_so = one_cycle.set("/parameter_sets/0/own_wail", true);
        assert!(!said_so.findings().has_errors());
        assert!(said_so.warntag().passed);

        let motor = said_so.set("/sirens/0/kind", "motor");
        motor.fails("signal-nonstandard", &["Standard"]);
        assert!(!motor.warntag().passed);
    }
}

#[test]
fn an_own_wail_is_one_cycle_for_electronic_sirens_only() {
    for (kind, expected) in [
        ("electronic", signal(60, 0, 1)),
        ("motor", signal(2, 2, 15)),
    ] {
        let case = by()
            .set("/parameter_sets/0/own_wail", true)
            .set("/sirens/0/kind", kind);
        assert!(!case.findings().has_errors());
        let plan = case.plan();
        let addresses = plan.siren_addresses(plan.sirens.iter().next().unwrap());
        let warning = addresses
            .iter()
            .find(|held| held.programme == Programme::Warning);
        assert_eq!(json!(warning.unwrap().signal), expected);
    }
}

#[test]
fn a_finding_cites_its_own_states_text_or_alarmwart() {
    for (case, allowed) in [
        (by(), "BY"),
        (bw(), "BW"),
        (nw(), "NW"),
        (own_scheme(), "Alarmwart"),
    ] {
        let broken = case
            .set("/whitelists/0/senders", json!([]))
            .set("/areas/1/programmes", ["warning"])
            .set("/parameter_sets/0/status_targets", Value::Null)
            .set("/sirens/0/radio", json!({ "groups": [9] }))
            .set(
                "/sirens/0/site",
                json!({ "transmit_power_w": 12, "radio_energy_group": "EG3" }),
            );
        let findings = broken.findings();
        assert!(findings.iter().count() >= 8);
        for finding in findings.iter() {
            for source in finding.source.to_string().split(", ") {
                assert!(
                    source.starts_with(allowed) || source == "Alarmwart",
                    "{} cites {source}",
                    finding.rule
                );
            }
        }
    }
}

#[test]
fn only_a_whole_municipality_must_have_warning_area_00() {
    // BW 3.3: municipality 04, warning areas 00 and 01.
    let area =
        json!({ "name": "Bretten", "level": "municipality", "gssi": 2_163_131, "address": 400 });
    let case = bw().push("/areas", area);
    case.passes("municipality-number");
    case.set("/areas/2/address", 401)
        .fails("municipality-number", &["Bretten"]);
}
