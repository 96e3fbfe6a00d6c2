//! Plans that would lose an alarm in the field, each beside its nearest sound neighbour.

use serde_json::{Value, json};

use crate::support::{Case, bw, by, extra, nw, own_scheme, signal};

const SENDERS: &str = "/whitelists/0/senders";
const SIGNALS: &str = "/parameter_sets/0/signals";
const MOWAS: [u32; 6] = [
    7_413_215, 7_413_216, 8_379_956, 8_379_957, 8_139_917, 8_139_918,
];

fn only_mowas(case: Case) -> Case {
    case.set(SENDERS, MOWAS)
}

fn with_sender(case: Case, issi: u32, kind: &str) -> Case {
    case.push(
        "/senders",
        json!({ "issi": issi, "name": "S", "kind": kind }),
    )
}

#[test]
fn a_fire_siren_must_obey_the_dispatch_centre() {
    let rule = "dispatch-sender-missing";
    only_mowas(by())
        .fails(rule, &["Sirenen"])
        .blocking(&["AD-01"]);
    // Another sender is no substitute for the centre that the district has.
    with_sender(only_mowas(by()), 77, "other")
        .push(SENDERS, 77)
        .fails(rule, &["Sirenen"]);
    // One of two centres will do.
    with_sender(by(), 77, "dispatch").passes(rule);
}

#[test]
fn without_a_known_centre_only_a_list_of_mowas_senders_fails() {
    let rule = "dispatch-sender-missing";
    let unmarked = by().set("/senders/0/kind", "other");
    unmarked.passes(rule);
    only_mowas(unmarked).fails(rule, &["Sirenen"]).has_no_fix();
}

#[test]
fn a_siren_for_mowas_alone_is_sound_except_in_nw() {
    let rule = "dispatch-sender-missing";
    let warning_only = json!(["warning", "all-clear"]);
    only_mowas(bw()).passes(rule);
    only_mowas(by())
        .set("/areas/1/programmes", warning_only.clone())
        .passes(rule);
    only_mowas(nw())
        .set("/areas/0/programmes", warning_only.clone())
        .set("/areas/1/programmes", warning_only)
        .fails(rule, &["Sirenen"]);
}

#[test]
fn a_pager_in_use_must_obey_the_dispatch_centre_unless_it_is_a_works_brigades() {
    let rule = "dispatch-sender-missing";
    let deaf = with_sender(by(), 77, "works-brigade").set("/whitelists/1/senders", [77]);
    deaf.fails(rule, &["Pager"]).blocking(&["P-0001", "P-0002"]);
    let one_spare = deaf.clone().set("/pagers/0/status", "spare");
    one_spare.fails(rule, &["Pager"]).blocking(&["P-0002"]);
    one_spare.set("/pagers/1/works_brigade", true).passes(rule);
    deaf.push(
        "/units",
        json!({ "name": "FF A-Dorf", "works_brigade": true }),
    )
    .passes(rule);
}

#[test]
fn swapped_signals_fail_in_every_state() {
    let swapped = json!({ "warning": signal(60, 0, 1), "all-clear": signal(2, 2, 15) });
    for case in [by(), bw(), nw(), own_scheme()] {
        let case = case.set(SIGNALS, swapped.clone());
        case.fails("signal-nonstandard", &["Standard", "Standard"])
            .fixed();
        assert!(!case.warntag().passed);
    }
}

#[test]
fn outside_bavaria_a_signal_must_only_be_recognisable() {
    let sound = [
        ("warning", signal(4, 4, 8)),
        ("warning", signal(2, 2, 13)),
        ("warning", signal(2, 2, 18)),
        ("all-clear", signal(50, 0, 1)),
        ("all-clear", signal(35, 0, 2)),
        ("fire", signal(15, 7, 3)),
    ];
    for (programme, pattern) in sound {
        let case = nw().set(SIGNALS, json!({ programme: pattern }));
        case.passes("signal-nonstandard");
        assert!(case.warntag().passed);
    }
    let unrecognisable = [
        ("warning", signal(2, 2, 12)),
        ("warning", signal(2, 2, 19)),
        ("warning", signal(12, 12, 3)),
        ("warning", signal(1, 14, 5)),
        ("all-clear", signal(49, 0, 1)),
        ("all-clear", signal(71, 0, 1)),
        ("all-clear", signal(29, 2, 2)),
    ];
    for (programme, pattern) in unrecognisable {
        let case = nw().set(SIGNALS, json!({ programme: pattern }));
        case.fails("signal-nonstandard", &["Standard"]);
        assert!(!case.warntag().passed, "{programme} {pattern}");
    }
}

#[test]
fn the_signals_of_any_siren_that_warns_count_and_of_no_other() {
    let short = bw()
        .set(SIGNALS, json!({ "warning": signal(2, 2, 3) }))
        .set("/sirens/0/mowas", false);
    short.fails("signal-nonstandard", &["Standard"]);
    short
        .set("/areas/0/programmes", ["fire"])
        .set("/areas/1/programmes", ["fire"])
        .passes("signal-nonstandard");
}

#[test]
fn a_fire_signal_must_not_pass_for_warning_or_all_clear() {
    for pattern in [signal(55, 0, 1), signal(3, 3, 10)] {
        nw().set(SIGNALS, json!({ "fire": pattern }))
            .fails("signal-ambiguous", &["Standard"]);
    }
    nw().set(SIGNALS, json!({ "fire": signal(15, 7, 3) }))
        .passes("signal-ambiguous");
}

/// A second siren in B-Dorf, which is in `district_area` as well.
fn with_second_village(district_area: &str) -> Case {
    let both = ["warning", "all-clear"];
    by().push("/areas", area("B-Dorf", "municipality", 8819, &both))
        .push("/areas", area("Landkreis Süd", "district", 4096, &both))
        .push(
            "/sirens",
            json!({
                "id": "BD-01", "kind": "motor", "parameter_set": "Standard",
                "areas": [district_area, "B-Dorf"],
            }),
        )
}

fn area(name: &str, level: &str, address: u16, programmes: &[&str]) -> Value {
    json!({
        "name": name, "level": level, "gssi": 1_111_111, "address": address,
        "programmes": programmes,
    })
}

#[test]
fn bavarias_sirens_must_share_one_district_address() {
    let sound = with_second_village("Landkreis");
    sound.passes("district-address");
    assert!(sound.warntag().passed);

    let split = with_second_village("Landkreis Süd");
    split
        .fails("district-address", &["BD-01", "BD-01"])
        .saying("24095")
        .saying("34095");
    assert!(!split.warntag().passed);
    split
        .set("/sirens/1/status", "out-of-service")
        .passes("district-address");
}

#[test]
fn without_a_district_area_the_district_has_no_address() {
    with_second_village("Landkreis Süd")
        .set("/areas/0/level", "municipality")
        .set("/areas/3/level", "municipality")
        .fails("district-address", &["district", "district"]);
}

#[test]
fn a_bavarian_fire_area_cannot_be_on_the_test_loop() {
    by().set("/areas/1/address", 9999)
        .fails("address-reserved", &["A-Dorf"])
        .saying("19999");
    by().set("/areas/1/address", 9998)
        .passes("address-reserved");
    by().set("/areas/0/address", 9999)
        .passes("address-reserved");
}

#[test]
fn a_bavarian_fire_siren_gets_the_test_on_a_siren_group_too() {
    for (usage, has_test) in [("sirens", true), ("fire", true), ("statewide", false)] {
        let plan = by().set("/groups/0/use", usage).plan();
        let addresses = plan.siren_addresses(plan.sirens.iter().next().unwrap());
        let holds_test = addresses.iter().any(|held| held.sub.get() == 19_999);
        assert_eq!(holds_test, has_test, "{usage}");
    }
}

#[test]
fn each_timing_has_its_limit() {
    let limits = [
        ("lock_time_s", 600),
        ("start_delay_max_s", 60),
        ("reply_window_s", 600),
    ];
    for (field, limit) in limits {
        let pointer = format!("/parameter_sets/0/{field}");
        bw().set(&pointer, limit).passes("timing-implausible");
        let fired = bw()
            .set(&pointer, limit + 1)
            .fails("timing-implausible", &["Standard"]);
        assert_eq!(fired.found[0].field, Some(field));
    }
}

#[test]
fn neither_mowas_nor_a_siren_is_a_target() {
    let status = "/parameter_sets/0/status_targets";
    let feedback = "/parameter_sets/0/feedback_targets";
    for (issi, is_suitable) in [(1_000_001, true), (7_413_215, false), (1_100_005, false)] {
        for case in [
            bw().push(status, json!({ "issi": issi })),
            bw().push(feedback, issi),
        ] {
            if is_suitable {
                case.passes("target-unsuitable");
            } else {
                case.fails("target-unsuitable", &["Standard"]);
            }
        }
    }
}

#[test]
fn a_works_sender_on_a_siren_is_a_warning() {
    let known = with_sender(by(), 77, "works-brigade");
    known.passes("works-sender-leak");
    known
        .push(SENDERS, 77)
        .warns("works-sender-leak", &["AD-01"]);
}

#[test]
fn a_statewide_loop_belongs_in_its_services_half() {
    // ILS Donau-Iller has 3400–3499 for the rescue service and 3500–3599 for fire brigades.
    let cases = [
        ("FW MN_KBR", 3500, true),
        ("FW MN_KBR", 3499, false),
        ("BRKMN_OrgL", 3499, true),
        ("BRKMN_OrgL", 3500, false),
        ("KATMN_ÖEL", 3499, true),
        ("KATMN_ÖEL", 3500, true),
    ];
    for (name, sub, is_sound) in cases {
        let case = by()
            .push(
                "/groups",
                json!({ "gssi": 5, "name": "Land", "use": "statewide" }),
            )
            .push("/loops", json!({ "gssi": 5, "sub": sub, "name": name }));
        if is_sound {
            case.passes("statewide-range");
        } else {
            case.warns("statewide-range", &[&format!("5/{sub}")]);
        }
    }
}

#[test]
fn an_area_named_after_a_municipality_is_that_municipalitys() {
    let elsewhere = by().set("/sirens/0/municipality", "B-Dorf");
    // Nothing says that "A-Dorf" is more than the area's name.
    elsewhere.passes("area-foreign");
    elsewhere
        .push("/municipalities", json!({ "name": "A-Dorf" }))
        .warns("area-foreign", &["AD-01"]);
}

#[test]
fn an_address_must_have_its_municipalitys_recorded_number() {
    let numbered = |number: u8| {
        bw().push(
            "/municipalities",
            json!({ "name": "Bruchsal", "number": number }),
        )
    };
    numbered(3).passes("municipality-number");
    numbered(4).fails("municipality-number", &["Bruchsal/Kernstadt"]);
}

#[test]
fn a_sites_dates_and_figures_must_be_possible() {
    let cases = [
        (
            json!({ "approved_on": "2026-06-01" }),
            json!({ "approved_on": "2026-06-02" }),
        ),
        (
            json!({ "approval_route": { "operator": "2026-06-01" } }),
            json!({ "approval_route": { "operator": "2062-06-01" } }),
        ),
        (
            json!({ "approved_on": "2026-02-01", "commissioned_on": "2026-02-01" }),
            json!({ "approved_on": "2026-02-01", "commissioned_on": "2026-01-31" }),
        ),
        (
            json!({ "backup_minutes": 43_200 }),
            json!({ "backup_minutes": 864_000 }),
        ),
        (
            json!({ "backup_cycles": 20 }),
            json!({ "backup_cycles": 4000 }),
        ),
        (
            json!({ "transmit_power_w": 250 }),
            json!({ "transmit_power_w": 25_000 }),
        ),
    ];
    for (possible, impossible) in cases {
        bw().set("/sirens/0/site", possible)
            .passes("site-implausible");
        bw().set("/sirens/0/site", impossible)
            .warns("site-implausible", &["BR-05"]);
    }
}

#[test]
fn a_siren_without_a_kind_is_incomplete() {
    let unknown = by().set("/sirens/0/kind", Value::Null);
    unknown.warns("siren-incomplete", &["AD-01"]);
    unknown
        .set("/sirens/0/status", "installed")
        .fails("siren-incomplete", &["AD-01"]);
}

#[test]
fn an_area_whose_sirens_are_all_out_of_service_is_empty() {
    let retired = bw().set("/sirens/0/status", "out-of-service");
    retired
        .warns("area-empty", &["Bruchsal/Kernstadt", "Landkreis"])
        .saying("out of service");
    let by_extra =
        json!({ "id": "BR-06", "extra_addresses": [extra(2_163_131, 30_000, "warning")] });
    retired
        .push("/sirens", by_extra)
        .warns("area-empty", &["Bruchsal/Kernstadt"]);
}

#[test]
fn a_lost_pager_has_a_finding_until_this_loss_is_reported() {
    let lost = by().set("/pagers/0/status", "lost");
    lost.fails("loss-unreported", &["P-0001"]);
    let found_again = json!({
        "item": "device", "lost_on": "2025-01-01", "loss_report": "TTB",
        "recovered_on": "2025-01-05", "recovery_report": "TTB",
    });
    let lost_again = lost.push("/pagers/0/losses", found_again);
    lost_again.fails("loss-unreported", &["P-0001"]);
    let reported = json!({ "item": "device", "lost_on": "2026-01-01", "loss_report": "TTB" });
    lost_again
        .push("/pagers/0/losses", reported)
        .passes("loss-unreported");
}
