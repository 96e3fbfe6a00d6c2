use serde_json::{Value, json};

use crate::support::{bw, by, extra, nw, rule_tests};

const EXTRA: &str = "/sirens/0/extra_addresses";
const SIGNALS: &str = "/parameter_sets/0/signals";
const TARGETS: &str = "/parameter_sets/0/status_targets";

fn issis(count: u32) -> Vec<Value> {
    (1..=count)
        .map(|number| json!({ "issi": 1_000_900 + number }))
        .collect()
}

fn controller(senders: u16) -> Value {
    json!([{ "name": "Klein", "capacity": { "senders": senders, "addresses": 6, "programmes": 3 } }])
}

rule_tests! {
    address_borrowed =>
        by().push(EXTRA, extra(1_111_111, 18_818, "fire")),
        .set("/sirens/0/areas", ["Landkreis"])
        => warns ["AD-01"].saying("A-Dorf");
    warntag_silent =>
        bw().set("/sirens/0/mowas", false),
        .set("/whitelists/0/senders", [1_000_001])
        => warns ["BR-05"].saying("7413215");
    area_foreign =>
        bw().set("/sirens/0/municipality", "Bruchsal"),
        .set("/sirens/0/municipality", "Bretten")
        => warns ["BR-05"];
    timing_implausible =>
        by().set("/parameter_sets/0/lock_time_s", 600),
        .set("/parameter_sets/0/lock_time_s", 10_800)
        => fails ["Standard"].blocking(&["AD-01"]);
    follow_up_lost =>
        nw().set("/parameter_sets/0/stored_alarms", 1),
        .set("/parameter_sets/0/stored_alarms", 0)
        => warns ["Standard"];
    target_unsuitable =>
        by(),
        .push(TARGETS, json!({ "issi": 7_413_215 }))
        => fails ["Standard"];
    controller_too_small =>
        by().set("/controller_types", controller(7)).set("/sirens/0/controller_type", "Klein"),
        .set("/controller_types", controller(6))
        => fails ["AD-01"].saying("7");
    address_conflict =>
        by(),
        .push(EXTRA, extra(1_111_111, 28_818, "all-clear"))
        => fails ["AD-01"].blocking(&["AD-01"]);
    programme_mismatch =>
        by(),
        .push(EXTRA, extra(1_111_111, 28_800, "all-clear"))
        => fails ["AD-01"].saying("28800");
    address_reserved =>
        by(),
        .push(EXTRA, extra(1_111_111, 44_095, "special"))
        => fails ["AD-01"];
    district_address =>
        bw(),
        .set("/areas/0/address", 100)
        => fails ["Landkreis"];
    district_area_missing =>
        nw(),
        .set("/sirens/0/areas", json!(["Stadtmitte"]))
        => fails ["E-001"].fixed();
    municipality_number =>
        bw(),
        .push("/areas", json!({
            "name": "Bretten", "level": "locality", "municipality": "Bretten",
            "gssi": 2_163_131, "address": 302,
        }))
        => fails ["Bretten", "Bruchsal/Kernstadt"];
    siren_group =>
        bw(),
        .set("/groups/0/use", "fire")
        => fails ["BR-05"];
    group_name =>
        nw(),
        .set("/groups/0/name", "Sirenen")
        => warns ["3333333"].fixed();
    siren_incomplete =>
        by(),
        .set("/sirens/0/parameter_set", Value::Null)
        => warns ["AD-01"].has_no_fix();
    all_clear_missing =>
        by(),
        .set("/areas/1/programmes", json!(["warning"]))
        => warns ["A-Dorf"].fixed();
    mowas_programme_missing =>
        bw(),
        .set("/sirens/0/areas", json!(["Bruchsal/Kernstadt"]))
        => fails ["BR-05"];
    area_empty =>
        by(),
        .set("/sirens/0/areas", json!(["Landkreis"]))
        => warns ["A-Dorf"];
    area_without_scheme =>
        by(),
        .set("/district/state", "other")
        => warns ["A-Dorf", "Landkreis"];
    signal_unbounded =>
        by(),
        .set(SIGNALS, json!({ "all-clear": { "on_s": 60, "off_s": 0, "cycles": 0 } }))
        => fails ["Standard"].blocking(&["AD-01"]);
    signal_nonstandard =>
        by(),
        .set(SIGNALS, json!({ "fire": { "on_s": 10, "off_s": 10, "cycles": 3 } }))
        => fails ["Standard"].fixed();
    signal_ambiguous =>
        nw(),
        .set(SIGNALS, json!({ "warning": { "on_s": 60, "off_s": 0, "cycles": 1 } }))
        => fails ["Standard"];
    lock_time_short =>
        by(),
        .set("/parameter_sets/0/lock_time_s", 5)
        => fails ["Standard"];
    start_delay =>
        nw(),
        .set("/parameter_sets/0/start_delay_max_s", 0)
        => fails ["Standard"];
    status_target_missing =>
        by(),
        .set(TARGETS, json!([]))
        => fails ["Standard"];
    status_target_unstaffed =>
        by().set("/parameter_sets/0/status_targets/0/staffed", true),
        .set(TARGETS, issis(1))
        => warns ["Standard"];
    status_target_group =>
        by(),
        .push(TARGETS, json!({ "gssi": 4_444_444 }))
        => warns ["Standard"];
    status_target_count =>
        nw().set(TARGETS, issis(5)),
        .set(TARGETS, issis(6))
        => fails ["Standard"];
    status_target_siren_group =>
        nw(),
        .push(TARGETS, json!({ "gssi": 3_333_333 }))
        => fails ["Standard"];
    feedback_target_count =>
        by(),
        .set("/parameter_sets/0/feedback_targets", json!([1, 2, 3, 4, 5]))
        => fails ["Standard"];
}
