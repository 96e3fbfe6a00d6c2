use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::plan::Plan;
use alarmwart_core::receiver::Callout;
use alarmwart_core::rehearsal::Fleet;
use alarmwart_core::rules;
use alarmwart_core::rules::ProvenSirens;
use alarmwart_core::types::{Gssi, Issi, SubAddress};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};

/// Sirens that draw on so few addresses that they often share one.
fn sirens() -> impl Strategy<Value = Vec<Value>> {
    let extra = (
        select(&[18_818, 28_818, 38_818][..]),
        select(&["fire", "warning", "all-clear"][..]),
    );
    vec(("[ -~äöüß€]{0,12}", vec(extra, 1..3)), 2..4).prop_map(|sirens| {
        let describe = |number: usize, name: String, extras: Vec<(i32, &str)>| {
            let extras: BTreeMap<_, _> = extras.into_iter().collect();
            let extras: Vec<_> = extras.iter().map(|(sub, programme)| json!({ "gssi": 1_111_111, "sub": sub, "programme": programme })).collect();
            json!({ "id": format!("00{number}"), "name": format!("x{name}x"), "parameter_set": "Standard", "extra_addresses": extras })
        };
        sirens.into_iter().enumerate().map(|(number, (name, extras))| describe(number, name, extras)).collect()
    })
}

fn plan_with(state: &str, sirens: Vec<Value>) -> Plan {
    let example = json!(crate::example());
    let mut plan = json!({ "format": "alarmwart-plan/1", "district": { "name": "K", "state": state }, "sirens": sirens });
    for member in ["groups", "senders", "whitelists", "parameter_sets"] {
        plan[member] = example[member].clone();
    }
    Plan::from_json(&plan.to_string()).unwrap()
}

proptest! {
    #![proptest_config(crate::seeded(300))]

    #[test]
    fn a_dump_loads_as_the_same_plan(sirens in sirens()) {
        let plan = plan_with("BY", sirens);
        prop_assert!(plan.changes_to(&Plan::from_json(&json!(plan).to_string()).unwrap()).is_empty());
    }

    #[test]
    fn without_errors_one_address_starts_one_programme(state in select(&["BY", "other"][..]), sirens in sirens()) {
        let plan = plan_with(state, sirens);
        let ambiguous = [18_818, 28_818, 38_818].into_iter().any(|sub| {
            let callout = Callout { from: Issi::of::<1_000_001>(), gssi: Gssi::of::<1_111_111>(), number: 0, subs: vec![SubAddress::new(sub).unwrap()], text: String::new() };
            Fleet::planned(&plan).reached_by(&callout).sirens.iter().map(|siren| siren.plays.programme).collect::<BTreeSet<_>>().len() > 1
        });
        prop_assert!(!ambiguous || rules::check(&plan, &ProvenSirens::default()).has_errors());
    }
}

#[test]
fn adopted_parameters_come_out_of_the_plan_again() {
    let example = Plan::from_json(include_str!("../../../../examples/bw.json")).unwrap();
    let held = example.siren_parameters(example.sirens.iter().next().unwrap());
    for mut plan in [example.clone(), Plan::new(example.district.clone())] {
        plan.adopt(&"NEU".parse().unwrap(), None, &held).unwrap();
        assert_eq!(plan.siren_parameters(plan.sirens.get("NEU").unwrap()), held);
    }
}
