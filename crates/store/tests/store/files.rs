use std::fs;

use alarmwart_store::Access;
use serde_json::json;

use super::*;

#[test]
fn every_example_comes_back_whole() {
    for state in ["by", "bw", "nw"] {
        let (_folder, path, _) = create(example(state));
        assert_eq!(
            *Store::open(&path, Access::ReadOnly)
                .unwrap()
                .plan()
                .unwrap(),
            example(state)
        );
    }
}

#[test]
fn edited_records_come_back_as_edited() {
    let mut plan: serde_json::Value =
        serde_json::from_str(include_str!("../../../../examples/by.json")).unwrap();
    for (field, value) in [
        ("/district/name", json!("Neu")),
        ("/groups/0/name", json!("Neu")),
        ("/senders/0/kind", json!("mowas")),
        ("/whitelists/0/senders", json!([7413216, 1000001])),
        ("/areas/1/programmes", json!(["fire"])),
        ("/parameter_sets/0/lock_time_s", json!(null)),
        ("/parameter_sets/0/status_targets", json!([])),
        ("/sirens/0/position", json!({ "lat": 49.5, "lon": 11.5 })),
        ("/sirens/0/areas", json!(["A-Dorf"])),
        ("/loops/0/name", json!("Neu")),
        (
            "/profiles/1/loops",
            json!([{ "gssi": 2222220, "sub": 5911 }]),
        ),
        (
            "/pagers/0/profiles",
            json!(["FF A-Dorf und SEG", "FF A-Dorf"]),
        ),
    ] {
        *plan.pointer_mut(field).unwrap() = value;
    }
    let edited = Plan::from_json(&plan.to_string()).unwrap();
    let (_folder, path, mut store) = create(example("by"));
    for wanted in [edited, example("by")] {
        edit(&mut store, |plan| *plan = wanted.clone()).unwrap();
        assert_eq!(
            *Store::open(&path, Access::ReadOnly)
                .unwrap()
                .plan()
                .unwrap(),
            wanted
        );
    }
}

#[test]
fn a_closed_district_is_one_private_file() {
    let (folder, path, mut store) = create(example("by"));
    edit(&mut store, |plan| plan.district.city = true).unwrap();
    drop(store);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    assert!(path.is_file());
    #[cfg(unix)]
    assert_eq!(
        std::os::unix::fs::PermissionsExt::mode(&fs::metadata(path).unwrap().permissions()) & 0o777,
        0o600
    );
}

fn refusal(path: &Path) -> StoreError {
    let before = fs::read(path).unwrap();
    let error = Store::open(path, Access::ReadWrite).err().unwrap();
    assert!(fs::read(path).unwrap() == before, "the file was touched");
    error
}

#[test]
fn newer_foreign_and_damaged_files_are_told_apart_and_left_untouched() {
    let (folder, path, _) = create(example("by"));
    let whole = fs::read(&path).unwrap();

    rusqlite::Connection::open(&path)
        .unwrap()
        .pragma_update(None, "user_version", 999)
        .unwrap();
    assert!(matches!(
        refusal(&path),
        StoreError::Newer { found: 999, .. }
    ));

    fs::write(&path, &whole[..whole.len() / 2]).unwrap();
    assert!(matches!(refusal(&path), StoreError::Damaged(_)));

    let mut garbled = whole.clone();
    let page_size = usize::from(u16::from_be_bytes([whole[16], whole[17]]));
    garbled[whole.len() - page_size..].fill(0xA5);
    fs::write(&path, garbled).unwrap();
    assert!(matches!(refusal(&path), StoreError::Damaged(_)));

    for content in ["", "{\"format\": \"alarmwart-plan/1\"}"] {
        fs::write(&path, content).unwrap();
        assert!(matches!(refusal(&path), StoreError::Foreign(_)));
    }

    let other = folder.path().join("other.db");
    rusqlite::Connection::open(&other)
        .unwrap()
        .execute_batch("CREATE TABLE recipes (name)")
        .unwrap();
    assert!(matches!(refusal(&other), StoreError::Foreign(_)));
}

#[test]
fn creating_never_overwrites_and_a_failure_leaves_nothing() {
    let (folder, path, _) = create(example("by"));
    assert!(matches!(
        Store::create(&path, example("bw"), &stamp(), |_| Ok(())),
        Err(StoreError::Exists(_))
    ));
    assert!(
        Store::create(&folder.path().join("b"), example("bw"), &stamp(), |_| Err(
            StoreError::Busy
        ))
        .is_err()
    );
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn two_programs_see_and_keep_each_others_edits() {
    let (_folder, path, mut window) = create(example("by"));
    let mut script = Store::open(&path, Access::ReadWrite).unwrap();
    let seen = window.revision().unwrap();
    edit(&mut script, |plan| plan.district.city = true).unwrap();
    assert!(window.revision().unwrap() > seen);
    edit(&mut window, |plan| plan.district.plate = None).unwrap();
    let district = &script.plan().unwrap().district;
    assert!(district.city && district.plate.is_none());
}

#[test]
fn read_only_refuses_edits() {
    let (_folder, path, _) = create(example("by"));
    let mut store = Store::open(&path, Access::ReadOnly).unwrap();
    assert!(matches!(
        edit(&mut store, |plan| plan.district.city = true),
        Err(StoreError::ReadOnly)
    ));
}

#[test]
fn a_municipality_that_is_only_named_gets_its_row_when_it_is_edited() {
    let (_folder, path, mut store) = create(example("by"));
    let town = name("Neustadt");
    edit(&mut store, |plan| {
        let id = plan.sirens.keys().next().unwrap().clone();
        plan.sirens
            .update(&id, |siren| siren.municipality = Some(town.clone().into()));
    })
    .unwrap();
    edit(&mut store, |plan| {
        assert!(
            plan.municipalities
                .update(&town, |town| town.number = Some(7))
        );
    })
    .unwrap();
    let mut reopened = Store::open(&path, Access::ReadOnly).unwrap();
    let towns = &reopened.plan().unwrap().municipalities;
    assert_eq!(towns.get(&town).unwrap().number, Some(7));
}

#[test]
fn an_earlier_release_that_has_the_file_open_cannot_write_after_a_migration() {
    // Each transaction of releases 1 and 2 has at least one of these statements.
    let statements = [
        "INSERT INTO change (at, who, label, action) VALUES (0, 'x', '{}', 'edit')",
        "INSERT INTO fact (kind, body) VALUES ('run', '{}')",
        "INSERT INTO attachment (id, content) VALUES ('photo', x'00')",
        "REPLACE INTO lineage VALUES ('{}', '{}')",
    ];
    for format in [1, 2] {
        let folder = TempDir::new().unwrap();
        let path = folder.path().join("d");
        fs::write(&path, released_file(format)).unwrap();
        let mut earlier = rusqlite::Connection::open(&path).unwrap();
        let mut write = |statement: &str| {
            let writing = earlier.transaction()?;
            writing.execute("UPDATE siren SET name = 'Alt'", [])?;
            writing.prepare_cached(statement)?.execute([])?;
            writing.rollback()
        };
        for statement in statements {
            write(statement).unwrap();
        }
        let mut migrated = Store::open(&path, Access::ReadWrite).unwrap();
        let before = fs::read(&path).unwrap();
        for statement in statements {
            let refusal = write(statement).unwrap_err().to_string();
            assert!(refusal.contains("needs_alarmwart_0_3"), "{refusal}");
        }
        assert!(fs::read(&path).unwrap() == before);
        edit(&mut migrated, |plan| plan.district.plate = None).unwrap();
        Store::open(&path, Access::ReadOnly).unwrap();
    }
}

#[cfg(unix)]
#[test]
fn a_replaced_file_is_opened_again_and_a_moved_one_is_named() {
    let (folder, path, mut store) = create(example("by"));
    let synced = folder.path().join("synced");
    store.copy_to(&synced).unwrap();
    let mut colleague = Store::open(&synced, Access::ReadWrite).unwrap();
    edit(&mut colleague, |plan| plan.district.city = true).unwrap();
    fs::rename(&synced, &path).unwrap();
    edit(&mut store, |plan| plan.district.plate = None).unwrap();
    assert!(store.plan().unwrap().district.city && store.meanwhile().unwrap().was_replaced);
    fs::rename(&path, &synced).unwrap();
    let refused = edit(&mut store, |plan| plan.district.city = false);
    assert!(matches!(refused, Err(StoreError::Gone(_))));
}

#[cfg(unix)]
#[test]
fn a_look_at_an_open_file_keeps_its_locks() {
    let (_folder, path, mut store) = create(example("by"));
    let other_program = store.transact::<_, StoreError>(&stamp(), |_| {
        assert!(Store::peek_uid(&path).is_some() && alarmwart_store::is_database(&path));
        let mut sqlite = std::process::Command::new("sqlite3");
        Ok(sqlite.arg(&path).arg("BEGIN IMMEDIATE").output().unwrap())
    });
    assert!(String::from_utf8_lossy(&other_program.unwrap().stderr).contains("locked"));
}
