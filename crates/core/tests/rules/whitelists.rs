use serde_json::json;

use crate::support::{Case, bw, by, rule_tests};

/// The example has 7 senders.
fn bw_with_senders(count: u32) -> Case {
    (7..count).fold(bw(), |case, number| {
        case.push(
            "/senders",
            json!({ "issi": number, "name": "S", "kind": "other" }),
        )
        .push("/whitelists/0/senders", number)
    })
}

rule_tests! {
    dispatch_sender_missing =>
        by(),
        .set("/whitelists/1/senders", [7_413_215])
        => fails ["Pager"].fixed();
    whitelist_empty =>
        by(),
        .set("/whitelists/1/senders", json!([]))
        => fails ["Pager"];
    whitelist_too_long =>
        bw_with_senders(64),
        .push("/senders", json!({ "issi": 99, "name": "S", "kind": "other" }))
        .push("/whitelists/0/senders", 99)
        => fails ["Sirenen"];
    mowas_sender_missing =>
        by(),
        .set("/whitelists/0/senders", json!([1_000_001, 7_413_215]))
        => fails ["Sirenen"].blocking(&["AD-01"]).saying("7413216").fixed();
    works_sender_leak =>
        by().push("/senders", json!({ "issi": 99, "name": "Werk", "kind": "works-brigade" })),
        .push("/whitelists/1/senders", 99)
        => fails ["P-0001", "P-0002"];
    duplicate_issi =>
        by(),
        .set("/pagers/0/issi", 1_300_001)
        => fails ["AD-01", "P-0001"];
}
