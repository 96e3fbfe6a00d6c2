//! What is saved is what a comparison finds, so it must miss nothing in tables that share most of
//! their nodes.

use std::collections::{BTreeMap, BTreeSet};

use alarmwart_core::plan::{Keyed, Plan, Record, RecordKind, Sender, SenderKind};
use alarmwart_core::types::Issi;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::json;

fn sender(issi: u32, kind: SenderKind) -> Sender {
    Sender {
        issi: Issi::new(issi).unwrap(),
        name: "A".parse().unwrap(),
        kind,
    }
}

proptest! {
    #![proptest_config(crate::seeded(100))]

    #[test]
    fn a_comparison_finds_exactly_the_edits(
        size in 0..1500_u32,
        edits in vec((1..3100_u32, 1..40_u32, prop::option::of(select(SenderKind::ALL))), 0..12),
    ) {
        let old: BTreeMap<u32, SenderKind> = (1..=size).map(|number| (2 * number, SenderKind::Other)).collect();
        let mut before = Plan::new(crate::example().district);
        before.senders = old.iter().map(|(&issi, &kind)| sender(issi, kind)).collect();
        let (mut new, mut after) = (old.clone(), before.clone());
        for (issi, kind) in edits.into_iter().flat_map(|(first, count, kind)| (first..first + count).map(move |issi| (issi, kind))) {
            match kind {
                Some(kind) => drop((new.insert(issi, kind), after.senders.insert(sender(issi, kind)))),
                None => drop((new.remove(&issi), after.senders.remove(&Issi::new(issi).unwrap()))),
            }
        }

        let record = |side: &BTreeMap<u32, SenderKind>, issi: u32| side.get(&issi).map(|&kind| Record::from(sender(issi, kind)));
        let issis: BTreeSet<u32> = old.keys().chain(new.keys()).copied().collect();
        let expected: Vec<_> = issis.into_iter().map(|issi| (record(&old, issi), record(&new, issi))).filter(|(old, new)| old != new).collect();
        let found: Vec<_> = before.changes_to(&after).into_iter().map(|change| (change.before, change.after)).collect();
        prop_assert_eq!(found, expected);
    }
}

#[test]
fn the_users_of_a_record_are_all_that_refer_to_it() {
    let plan = crate::example();
    let mut users = BTreeMap::<_, Vec<_>>::new();
    for record in plan.records() {
        record.references(&mut |_, used| users.entry(used).or_default().push(record.key()));
    }
    for kind in [RecordKind::Unit, RecordKind::Whitelist, RecordKind::Profile] {
        assert!(users.keys().any(|used| used.kind() == kind));
    }
    for (used, mut expected) in users {
        expected.dedup();
        assert_eq!(plan.users_of(&used), expected);
    }
}

/// `validate` lets one pager stand for all that have the same references.
#[test]
fn any_reference_of_any_pager_may_be_the_dangling_one() {
    let plan = crate::example();
    let sound = plan.pagers.iter().next().unwrap();
    let mut fields = BTreeSet::new();
    sound.references(&mut |field, _| _ = fields.insert(field));
    // A unit is made by naming it.
    assert!(fields.remove("unit") && fields.len() >= 2);
    for field in fields {
        let mut twin = Record::from(sound.clone()).to_fields();
        twin["id"] = "Z".into();
        twin[field] = if twin[field].is_array() {
            json!(["gone"])
        } else {
            json!("gone")
        };
        let mut broken = plan.clone();
        broken.put(Record::from_fields(RecordKind::Pager, twin).unwrap());
        assert!(broken.validate().is_err(), "{field}");
    }
}
