use alarmwart_core::merge::{Decisions, Lineages, Merge, Replica, Side};
use alarmwart_core::plan::{RecordKey, Siren};
use alarmwart_core::types::{Issi, Name};
use proptest::collection::vec;
use proptest::prelude::*;

/// An edit that the plan refuses is passed over, as it would be in the window.
fn edit(copy: &mut Replica, id: u64, (what, target, value): (u8, usize, u8)) {
    let mut plan = copy.plan.clone();
    let name: Name = format!("N{value}").parse().unwrap();
    let Some(siren) = plan.sirens.iter().cycle().nth(target).cloned() else {
        return;
    };
    let key = RecordKey::Siren(siren.id.clone());
    let edited = match what {
        0 => plan.replace(
            &key,
            Siren {
                name: Some(name.into()),
                ..siren
            },
        ),
        1 => plan.replace(
            &key,
            Siren {
                issi: Issi::new(u32::from(value) + 1),
                ..siren
            },
        ),
        2 => plan.add(Siren { id: name, ..siren }),
        3 => plan.delete(&[key]),
        4 => plan.replace(
            &key,
            Siren {
                areas: siren
                    .areas
                    .iter()
                    .take(usize::from(value % 2))
                    .cloned()
                    .collect(),
                ..siren
            },
        ),
        _ => plan.delete(&[RecordKey::Area("A-Dorf".parse().unwrap())]),
    };
    if edited.is_ok() {
        copy.lineages.note(id, &copy.plan.changes_to(&plan));
        copy.plan = plan;
    }
}

fn merge(mine: &mut Replica, theirs: &Replica, prefer: Side) -> Merge {
    let merge = Merge::new(mine, theirs, &Decisions::preferring(Some(prefer)));
    mine.plan.apply(&merge.changes);
    merge
        .lineages
        .iter()
        .for_each(|(key, lineage)| mine.lineages.set(key.clone(), lineage.as_deref().cloned()));
    mine.plan.validate().unwrap();
    merge
}

fn edits() -> impl Strategy<Value = Vec<(u8, usize, u8)>> {
    vec((0..6_u8, 0..3_usize, 0..4_u8), 0..6)
}

proptest! {
    #![proptest_config(crate::seeded(400))]

    #[test]
    fn two_copies_converge(rounds in vec((edits(), edits(), any::<bool>()), 1..3)) {
        let [mut office, mut field] = [(); 2].map(|()| Replica::new(crate::example(), Lineages::default()));
        let mut ids = (1..).map(|id: u64| id.wrapping_mul(0x9E37_79B9_7F4A_7C15));
        for (here, there, keep_mine) in rounds {
            here.into_iter().zip(&mut ids).for_each(|(step, id)| edit(&mut office, id, step));
            there.into_iter().zip(&mut ids).for_each(|(step, id)| edit(&mut field, id, step));
            merge(&mut office, &field, if keep_mine { Side::Mine } else { Side::Theirs });
            prop_assert!(merge(&mut office, &field, Side::Theirs).changes.is_empty(), "merging twice changed something");
            prop_assert!(merge(&mut field, &office, Side::Mine).conflicts.is_empty(), "a decided conflict came back");
            prop_assert!(office.plan.changes_to(&field.plan).is_empty());
        }
    }
}
