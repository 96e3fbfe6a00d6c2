use alarmwart_core::plan::{Plan, RecordKey};
use alarmwart_store::{Access, Action, ChangeState};

use super::*;

fn undo(store: &mut Store) -> bool {
    store
        .transact(&stamp(), |transaction| transaction.undo())
        .unwrap()
        .is_some()
}

fn redo(store: &mut Store) -> bool {
    store
        .transact(&stamp(), |transaction| transaction.redo())
        .unwrap()
        .is_some()
}

#[test]
fn undo_and_redo_work_across_restarts() {
    let (_folder, path, mut store) = create(example("by"));
    edit(&mut store, |plan| *plan = example("nw")).unwrap();
    let reopen = || Store::open(&path, Access::ReadWrite).unwrap();
    assert!(undo(&mut reopen()));
    assert_eq!(*reopen().plan().unwrap(), example("by"));
    assert!(!undo(&mut reopen()));
    assert!(redo(&mut reopen()));
    assert_eq!(*reopen().plan().unwrap(), example("nw"));
    let actions: Vec<_> = store
        .history(None, 0, 10)
        .unwrap()
        .iter()
        .map(|change| change.action)
        .collect();
    assert_eq!(
        actions,
        [Action::Redo, Action::Undo, Action::Edit, Action::Create]
    );
}

#[test]
fn a_change_says_who_when_before_and_after_and_ends_redo() {
    let (_folder, _, mut store) = create(example("by"));
    edit(&mut store, |plan| plan.district.plate = None).unwrap();
    undo(&mut store);
    edit(&mut store, |plan| plan.district.city = true).unwrap();
    assert!(!redo(&mut store));
    let history = store.history(Some(&RecordKey::District), 0, 10).unwrap();
    assert_eq!(
        (history[0].who.as_str(), history[0].at),
        ("office", stamp().at)
    );
    assert_eq!(history[2].standing, Some(ChangeState::Discarded));
    let fields = store.changed_records(history[2].id, 10).unwrap()[0].fields();
    assert_eq!(
        (
            fields[0].field.as_str(),
            fields[0].before.as_str(),
            fields[0].after.is_null()
        ),
        ("plate", Some("MN"), true)
    );
}

#[test]
fn a_dangling_reference_stores_nothing() {
    let (_folder, _, mut store) = create(example("by"));
    let refused = edit(&mut store, |plan: &mut Plan| {
        plan.district.city = true;
        plan.whitelists.remove(&name("Pager"));
    });
    assert!(matches!(refused, Err(StoreError::Plan(_))));
    assert_eq!(*store.plan().unwrap(), example("by"));
    assert_eq!(store.history(None, 0, 10).unwrap().len(), 1);
}

#[test]
fn an_erased_name_is_nowhere_in_the_file() {
    let (_folder, path, mut store) = create(example("by"));
    let holder = "Trägerin Beispiel";
    let hold = |id: &'static str, who: &'static str| {
        move |plan: &mut Plan| {
            assert!(
                plan.pagers
                    .update(&name(id), |pager| pager.holder = who.parse().ok())
            )
        }
    };
    edit(&mut store, hold("P-0001", holder)).unwrap();
    edit(&mut store, hold("P-0001", "Nachfolger Beispiel")).unwrap();
    edit(&mut store, hold("P-0002", holder)).unwrap();
    let in_file = |text: &str| {
        std::fs::read(&path)
            .unwrap()
            .windows(text.len())
            .any(|at| at == text.as_bytes())
    };
    assert!(in_file(holder));

    store
        .transact(&stamp(), |transaction| {
            transaction.erase_holder(&holder.parse().unwrap())
        })
        .unwrap();
    assert!(!in_file(holder) && in_file("Nachfolger Beispiel"));
    while undo(&mut store) {}
    assert!(!in_file(holder));
    assert_eq!(*store.plan().unwrap(), example("by"));
}
