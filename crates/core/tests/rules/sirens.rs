use serde_json::{Value, json};

use crate::support::{bw, by, nw, rule_tests};

const EXTRA: &str = "/sirens/0/extra_addresses";
const SIGNALS: &str = "/parameter_sets/0/signals";
const TARGETS: &str = "/parameter_sets/0/status_targets";

fn extra(gssi: u32, sub: u16, programme: &str) -> Value {
    json!({ "gssi": gssi, "sub": sub, "programme": programme })
}

fn issis(count: u32) -> Vec<Value> {
    (1..=count)
        .map(|number| json!({ "issi": 1_000_900 + number }))
        .collect()
}

rule_tests! {
    address_conflict => by(), .push(EXTRA, extra(1_111_111, 28_818, "all-clear")) => fails ["AD-01"].blocking(&["AD-01"]);
    programme_mismatch => by(), .push(EXTRA, extra(1_111_111, 28_800, "all-clear")) => fails ["AD-01"].saying("28800");
    address_reserved => by(), .push(EXTRA, extra(1_111_111, 44_095, "special")) => fails ["AD-01"];
    district_address => bw(), .set("/areas/0/address", 100) => fails ["Landkreis"];
    district_area_missing => nw(), .set("/sirens/0/areas", json!(["Stadtmitte"])) => fails ["E-001"].fixed();
    municipality_number => bw(), .push("/areas", json!({ "name": "Bretten", "level": "locality", "gssi": 2_163_131, "address": 302, "municipality": "Bretten" })) => fails ["Bretten", "Bruchsal/Kernstadt"];
    siren_group => bw(), .set("/groups/0/use", "fire") => fails ["BR-05"];
    group_name => nw(), .set("/groups/0/name", "Sirenen") => warns ["3333333"].fixed();
    siren_incomplete => by(), .set("/sirens/0/parameter_set", Value::Null) => warns ["AD-01"].has_no_fix();
    all_clear_missing => by(), .set("/areas/1/programmes", json!(["warning"])) => warns ["A-Dorf"].fixed();
    mowas_programme_missing => bw(), .set("/sirens/0/areas", json!(["Bruchsal/Kernstadt"])) => fails ["BR-05"];
    area_empty => by(), .set("/sirens/0/areas", json!(["Landkreis"])) => warns ["A-Dorf"];
    area_without_scheme => by(), .set("/district/state", "other") => warns ["A-Dorf", "Landkreis"];
    signal_unbounded => by(), .set(SIGNALS, json!({ "all-clear": { "on_s": 60, "off_s": 0, "cycles": 0 } })) => fails ["Standard"].blocking(&["AD-01"]);
    signal_nonstandard => by(), .set(SIGNALS, json!({ "fire": { "on_s": 10, "off_s": 10, "cycles": 3 } })) => fails ["Standard"].fixed();
    signal_ambiguous => nw(), .set(SIGNALS, json!({ "warning": { "on_s": 60, "off_s": 0, "cycles": 1 } })) => fails ["Standard"];
    lock_time_short => by(), .set("/parameter_sets/0/lock_time_s", 5) => fails ["Standard"];
    start_delay => nw(), .set("/parameter_sets/0/start_delay_max_s", 0) => fails ["Standard"];
    status_target_missing => by(), .set(TARGETS, json!([])) => fails ["Standard"];
    status_target_unstaffed => by().set("/parameter_sets/0/status_targets/0/staffed", true), .set(TARGETS, issis(1)) => warns ["Standard"];
    status_target_group => by(), .push(TARGETS, json!({ "gssi": 4_444_444 })) => warns ["Standard"];
    status_target_count => nw().set(TARGETS, issis(5)), .set(TARGETS, issis(6)) => fails ["Standard"];
    status_target_siren_group => nw(), .push(TARGETS, json!({ "gssi": 3_333_333 })) => fails ["Standard"];
    feedback_target_count => by(), .set("/parameter_sets/0/feedback_targets", json!([1, 2, 3, 4, 5])) => fails ["Standard"];
}
