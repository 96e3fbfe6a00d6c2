//! Every device that shares its ISSI is found, whichever pagers come and go.

use std::collections::BTreeMap;

use alarmwart_core::plan::{Pager, Record, RecordKind};
use alarmwart_core::rules::{self, ProvenSirens};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use serde_json::{Value, json};

/// Fields of a pager, from so few values that pagers often share them with each other or with a
/// siren.
fn fields() -> impl Strategy<Value = Value> {
    let example = crate::example();
    let issis: Vec<_> = example
        .sirens
        .iter()
        .filter_map(|it| it.issi)
        .map(|it| it.get())
        .chain([7, 8, 9])
        .collect();
    let whitelists: Vec<_> = example.whitelists.keys().cloned().collect();
    let profiles: Vec<_> = example.profiles.keys().cloned().collect();
    let choices = (
        prop::option::of(select(issis)),
        prop::option::of(select(whitelists)),
        subsequence(profiles, 0..=1),
        any::<bool>(),
        select(&["spare", "lost"][..]),
    );
    choices.prop_map(|(issi, whitelist, profiles, works_brigade, status)| {
        json!({ "issi": issi, "whitelist": whitelist, "profiles": profiles, "works_brigade": works_brigade, "status": status })
    })
}

proptest! {
    #![proptest_config(crate::seeded(40))]

    #[test]
    fn each_holder_of_a_shared_issi_has_a_finding(
        edits in vec((0..6_usize, select(&[1, 1, 1, 2, 2, 3][..]), prop::option::of(fields())), 1..12),
    ) {
        let mut plan = crate::example();
        for (first, count, fields) in edits {
            for id in (first..first + count).map(|number| format!("P{number}")) {
                plan.pagers.remove(&id.parse().unwrap());
                if let Some(mut fields) = fields.clone() {
                    fields["id"] = id.into();
                    plan.put(Record::from_fields(RecordKind::Pager, fields).unwrap());
                }
            }
            let findings = rules::check(&plan, &ProvenSirens::default());

            let mut holders = BTreeMap::<_, usize>::new();
            let issis = plan.sirens.iter().map(|it| it.issi).chain(plan.pagers.iter().map(|it: &Pager| it.issi));
            issis.flatten().for_each(|issi| *holders.entry(issi).or_default() += 1);
            let sharing: usize = holders.into_values().filter(|&count| count > 1).sum();
            prop_assert_eq!(findings.iter().filter(|finding| finding.rule == "duplicate-issi").count(), sharing);
        }
    }
}
