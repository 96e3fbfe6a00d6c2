#![cfg(test)]

mod bulk;
mod damage;
mod files;
mod history;
mod journal;

use std::path::{Path, PathBuf};

use alarmwart_core::plan::{Plan, join_rename};
use alarmwart_core::text;
use alarmwart_core::types::{Moment, Name};
use alarmwart_store::{Stamp, Store, StoreError};
use tempfile::TempDir;

fn example(state: &str) -> Plan {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("../../examples/{state}.json"));
    Plan::from_json(&std::fs::read_to_string(path).unwrap()).unwrap()
}

fn released_file(format: u32) -> Vec<u8> {
    let sample = format!("../../tests/samples/district-{format}.alarmwart");
    std::fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join(sample)).unwrap()
}

fn name(name: &str) -> Name {
    name.parse().unwrap()
}

fn stamp() -> Stamp {
    Stamp {
        who: "office".to_owned(),
        at: Moment("2026-03-12T10:00:00Z".parse().unwrap()),
    }
}

fn create(plan: Plan) -> (TempDir, PathBuf, Store) {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("kreis.alarmwart");
    let store = Store::create::<StoreError>(&path, plan, &stamp(), |_| Ok(())).unwrap();
    (folder, path, store)
}

fn edit(store: &mut Store, change: impl FnOnce(&mut Plan)) -> Result<(), StoreError> {
    store.transact(&stamp(), |transaction| {
        let mut plan = transaction.plan().clone();
        change(&mut plan);
        transaction
            .change(
                &text!("change-created"),
                &transaction.plan().changes_to(&plan),
            )
            .map(drop)
    })
}

fn rename_siren(store: &mut Store, from: &str, to: &str) {
    use alarmwart_core::plan::RecordKey::Siren;
    let mut plan = store.plan().unwrap().clone();
    plan.sirens.update(&name(from), |siren| siren.id = name(to));
    let mut changes = store.plan().unwrap().changes_to(&plan);
    join_rename(&mut changes, &Siren(name(from)), &Siren(name(to)));
    store
        .transact(&stamp(), |transaction| {
            transaction.change(&text!("change-created"), &changes)
        })
        .unwrap();
}
