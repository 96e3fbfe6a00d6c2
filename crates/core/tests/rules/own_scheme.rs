//! A district in one of the other thirteen states, with a scheme of its own.

use alarmwart_core::plan::Plan;
use alarmwart_core::text::Explain;
use alarmwart_core::types::Programme;
use serde_json::{Value, json};

use crate::support::{bw, extra, own_scheme};

#[test]
fn a_sub_address_is_the_prefix_and_then_the_areas_address() {
    let plan = own_scheme().plan();
    let addresses = plan.siren_addresses(plan.sirens.iter().next().unwrap());
    let subs: Vec<u16> = addresses.iter().map(|held| held.sub.get()).collect();
    assert_eq!(subs, [11_120, 21_120, 21_999, 31_120, 31_999]);

    let explained = plan.addressing().explain("21999".parse().unwrap());
    assert_eq!(explained.programme, Some(Programme::Warning));
    assert!(explained.meaning.to_string().contains("district"));
    for outside in ["21099", "21900", "22120"] {
        assert!(
            plan.addressing()
                .explain(outside.parse().unwrap())
                .forbidden
        );
    }
}

#[test]
fn a_hex_scheme_reads_and_writes_hex() {
    let scheme = json!({
        "notation": "hex", "digits": 2, "prefixes": { "warning": 0xA1 },
        "first_area": 1, "last_area": 0xFE,
    });
    let addressing = own_scheme()
        .set("/district/scheme", scheme)
        .plan()
        .addressing();
    let area = addressing.parse_area("1B").unwrap();
    assert_eq!(
        addressing.compose(Programme::Warning, area).unwrap().hex(),
        "A11B"
    );
    assert_eq!(addressing.write_area(0x0B), "0x0B");
}

#[test]
fn the_general_rules_and_the_warntag_go_by_it() {
    assert!(own_scheme().warntag().passed);
    own_scheme()
        .set("/areas/1/address", 99)
        .fails("address-reserved", &["Dorf"]);
    own_scheme()
        .push(
            "/sirens/0/extra_addresses",
            extra(3_333_333, 21_500, "all-clear"),
        )
        .fails("programme-mismatch", &["E-001"]);

    let moved = own_scheme().set("/areas/0/address", 500);
    moved
        .fails("district-address", &["Kreis", "E-001", "E-001"])
        .saying("999");
    assert!(!moved.warntag().passed);
    // Unless the scheme leaves the district's address to its area.
    let chosen = moved.set("/district/scheme/district_address", Value::Null);
    assert!(!chosen.findings().has_errors() && chosen.warntag().passed);
}

#[test]
fn a_states_scheme_wins() {
    let both = bw().set("/district/scheme", own_scheme().get("/district/scheme"));
    assert_eq!(both.plan().addressing(), bw().plan().addressing());
}

#[test]
fn a_scheme_that_contradicts_itself_is_refused_with_the_cause() {
    let cases = [
        ("digits", json!(5), "1 to 4 digits"),
        ("digits", json!(0), "1 to 4 digits"),
        ("digits", json!(2), "more than 2 digits"),
        ("first_area", json!(900), "greater than the last"),
        ("district_address", json!(1000), "more than 3 digits"),
        ("prefixes", json!({}), "At least one"),
        (
            "prefixes",
            json!({ "fire": 3, "warning": 3 }),
            "same prefix",
        ),
        // 65999 is no sub-address.
        ("prefixes", json!({ "fire": 65 }), "above 65534"),
    ];
    for (field, value, cause) in cases {
        let json = own_scheme()
            .set(&format!("/district/scheme/{field}"), value)
            .get("");
        let refusal = Plan::from_json(&json.to_string())
            .unwrap_err()
            .text()
            .to_string();
        assert!(
            refusal.contains(cause) && refusal.contains("district.scheme"),
            "{refusal}"
        );
    }
    own_scheme()
        .set("/district/scheme/prefixes", json!({ "fire": 64 }))
        .plan();
}
