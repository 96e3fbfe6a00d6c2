use alarmwart_store::{Access, Fact};
use serde::{Deserialize, Serialize};

use super::*;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Visit(u8);

impl Fact for Visit {
    const KIND: &'static str = "visit";
}

fn visits(store: &Store, siren: &str) -> Vec<u8> {
    store
        .facts::<Visit>(&name(siren))
        .unwrap()
        .iter()
        .map(|noted| noted.fact.0)
        .collect()
}

#[test]
fn facts_keep_their_order_when_the_clock_is_behind() {
    let (_folder, _, mut store) = create(example("by"));
    let early = Stamp {
        at: Moment("2001-01-01T00:00:00Z".parse().unwrap()),
        ..stamp()
    };
    for (number, stamp) in [(1, stamp()), (2, early), (3, stamp())] {
        store
            .transact(&stamp, |transaction| {
                transaction.append(&name("AD-01"), &Visit(number))
            })
            .unwrap();
    }
    assert_eq!(visits(&store, "AD-01"), [1, 2, 3]);
    assert_eq!(*store.latest::<Visit>().unwrap()["AD-01"].fact, Visit(3));
}

#[test]
fn facts_follow_a_renaming_and_outlive_a_deletion() {
    let (_folder, _, mut store) = create(example("by"));
    store
        .transact(&stamp(), |transaction| {
            transaction.append(&name("AD-01"), &Visit(1))
        })
        .unwrap();
    rename_siren(&mut store, "AD-01", "AD-99");
    assert_eq!(
        (visits(&store, "AD-01"), visits(&store, "AD-99")),
        (vec![], vec![1])
    );
    edit(&mut store, |plan| drop(plan.sirens.remove(&name("AD-99")))).unwrap();
    for _ in 0..2 {
        store
            .transact(&stamp(), |transaction| transaction.undo())
            .unwrap();
    }
    assert_eq!(visits(&store, "AD-01"), [1]);
}

#[test]
#[allow(deprecated)]
fn the_latest_facts_follow_every_way_of_changing_the_journal() {
    let (folder, path, mut store) = create(example("by"));
    let note = |store: &mut Store, number| {
        store
            .transact(&stamp(), |transaction| {
                transaction.append(&name("AD-01"), &Visit(number))
            })
            .unwrap();
    };
    let latest = |store: &mut Store| -> Vec<String> {
        store
            .latest::<Visit>()
            .unwrap()
            .iter()
            .map(|(id, noted)| format!("{id} {}", noted.fact.0))
            .collect()
    };
    assert!(latest(&mut store).is_empty());
    note(&mut store, 1);
    assert_eq!(latest(&mut store), ["AD-01 1"]);
    let backup = folder.path().join("backup");
    store.copy_to(&backup).unwrap();

    let mut other = Store::open(&path, Access::ReadWrite).unwrap();
    note(&mut other, 2);
    assert_eq!(latest(&mut store), ["AD-01 2"]);
    note(&mut other, 3);
    edit(&mut store, |plan| plan.district.name = name("Neu")).unwrap();
    assert_eq!(latest(&mut store), ["AD-01 3"]);

    rename_siren(&mut store, "AD-01", "AD-99");
    assert_eq!(latest(&mut store), ["AD-99 3"]);
    store
        .transact(&stamp(), |transaction| transaction.undo())
        .unwrap();
    assert_eq!(latest(&mut store), ["AD-01 3"]);

    let newer = store.shared_facts().unwrap();
    store
        .restore_from(&Store::open(&backup, Access::ReadOnly).unwrap())
        .unwrap();
    assert_eq!(
        latest(&mut store),
        ["AD-01 3"],
        "going back keeps the journal"
    );
    store
        .transact(&stamp(), |transaction| {
            newer
                .iter()
                .try_for_each(|fact| transaction.receive_fact(fact))
        })
        .unwrap();
    assert_eq!(latest(&mut store), ["AD-01 3"]);
}

#[test]
fn a_new_device_under_an_old_id_inherits_nothing_and_undo_gives_each_its_own() {
    let (_folder, _, mut store) = create(example("by"));
    let siren = store.plan().unwrap().sirens.get("AD-01").unwrap().clone();
    let note = |store: &mut Store, number| {
        store
            .transact(&stamp(), |transaction| {
                transaction.append(&name("AD-01"), &Visit(number))
            })
            .unwrap();
    };
    note(&mut store, 1);
    edit(&mut store, |plan| drop(plan.sirens.remove(&name("AD-01")))).unwrap();
    edit(&mut store, |plan| plan.put(siren)).unwrap();
    assert!(visits(&store, "AD-01").is_empty());
    note(&mut store, 2);
    for _ in 0..2 {
        for _ in 0..2 {
            store
                .transact(&stamp(), |transaction| transaction.undo())
                .unwrap();
        }
        assert_eq!(visits(&store, "AD-01"), [1]);
        for _ in 0..2 {
            store
                .transact(&stamp(), |transaction| transaction.redo())
                .unwrap();
        }
        assert_eq!(visits(&store, "AD-01"), [2]);
    }
}
