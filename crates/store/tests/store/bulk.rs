//! Thousands of records are written in batches, without the checksums' triggers.

use alarmwart_core::merge::{Lineages, RecordIdentity};
use alarmwart_core::plan::{Pager, RecordChange};
use alarmwart_store::Access;

use super::*;

/// Enough for the shortcut that a large change takes, and no multiple of a batch.
const MANY: usize = 5003;

fn add_many(plan: &mut Plan) {
    let model = plan.pagers.iter().next().unwrap().clone();
    for number in 0..MANY {
        let id = name(&format!("Ü-{number}"));
        plan.put(Pager {
            id,
            ..model.clone()
        });
    }
}

fn edit_one(plan: &mut Plan) {
    let id = plan.pagers.keys().next().unwrap().clone();
    plan.pagers.update(&id, |pager| pager.profiles.clear());
}

/// Their ids then have a past, unlike those of the rest of [`add_many`].
fn remove_some(plan: &mut Plan) {
    for number in [7, 2500] {
        plan.pagers.remove(&name(&format!("Ü-{number}")));
    }
}

fn add_some(plan: &mut Plan) {
    for number in [7, 2500] {
        plan.put(Pager::new(name(&format!("Ü-{number}"))));
    }
}

fn plan_in(path: &Path) -> Plan {
    let mut store = Store::open(path, Access::ReadOnly).unwrap();
    store.plan().unwrap().clone()
}

#[test]
fn many_records_are_stored_whole_and_can_be_undone() {
    let (_folder, path, mut store) = create(example("by"));
    let mut expected = example("by");
    for change in [add_many, edit_one] {
        change(&mut expected);
        edit(&mut store, change).unwrap();
        assert_eq!(plan_in(&path), expected);
    }
    for _ in 0..2 {
        store.transact(&stamp(), |file| file.undo()).unwrap();
    }
    assert_eq!(plan_in(&path), example("by"));
}

#[test]
fn their_lineages_are_those_that_one_pass_in_memory_gives() {
    let (_folder, _path, mut store) = create(example("by"));
    let mut expected = Lineages::default();
    for change in [add_some, remove_some, add_many, edit_one] {
        let before = store.replica().unwrap();
        edit(&mut store, change).unwrap();
        let after = store.replica().unwrap();
        let mut edits = after.authors.keys();
        let number = edits.find(|edit| !before.authors.contains_key(edit));
        let changes = before.plan.changes_to(&after.plan);
        let additions = changes.iter().filter(|change| change.before.is_none());
        for key in additions.filter_map(RecordChange::key) {
            // A device that arrives under a deleted one's id is a new one.
            if let Some(mut lineage) = expected.get(&key).cloned() {
                lineage.swap_identity(None, RecordIdentity::default());
                expected.set(key, Some(lineage));
            }
        }
        expected.note(*number.unwrap(), &changes);
        assert!(after.lineages == expected);
    }
}

#[test]
fn a_refused_change_leaves_no_row_and_the_checksums_in_working_order() {
    let (_folder, path, mut store) = create(example("by"));
    let mut broken = example("by");
    add_many(&mut broken);
    let whitelist = Some(name("no such list"));
    broken
        .pagers
        .update(&name("Ü-77"), |pager| pager.whitelist = whitelist);
    let changes: Vec<RecordChange> = example("by").changes_to(&broken);
    let label = text!("change-created");
    let ignored = store.transact(&stamp(), |file| {
        assert!(file.change(&label, &changes).is_err());
        Ok(())
    });
    assert!(matches!(ignored, Err(StoreError::Plan(_))));
    assert_eq!(plan_in(&path), example("by"));

    // The whole transaction fails after its triggers were made anew.
    let mut sound = example("by");
    add_many(&mut sound);
    let failed = store.transact::<(), _>(&stamp(), |file| {
        file.change(&label, &example("by").changes_to(&sound))?;
        Err(StoreError::Busy)
    });
    assert!(matches!(failed, Err(StoreError::Busy)));
    edit(&mut store, edit_one).unwrap();
    let mut expected = example("by");
    edit_one(&mut expected);
    assert_eq!(plan_in(&path), expected);
}

#[test]
fn damage_to_an_open_file_is_not_absorbed() {
    let (_folder, path, mut store) = create(example("by"));
    // A page that the store has cached would be written over the damage. This one is full, so that
    // new rows leave it alone.
    edit(&mut store, add_many).unwrap();
    store.transact(&stamp(), |file| file.undo()).unwrap();
    damage::flip(&path, "\"Ü-2500\",\"issi".as_bytes(), "\"Ü-2501".as_bytes());
    edit(&mut store, add_many).unwrap();
    damage::assert_damaged(Store::open(&path, Access::ReadOnly));
}
