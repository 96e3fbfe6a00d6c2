//! A damaged file gives what it held or an error, and never anything else.

use std::fs;

use alarmwart_core::merge::Replica;
use alarmwart_core::plan::RecordChange;
use alarmwart_store::{Access, Change, Fact, Key};
use serde::{Deserialize, Serialize};

use super::*;

const PAGE_BYTES: usize = 4096;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Visit(u32);

impl Fact for Visit {
    const KIND: &'static str = "visit";
}

#[derive(Debug, PartialEq)]
struct Everything {
    uid: String,
    replica: Replica,
    history: Vec<(Change, Vec<RecordChange>)>,
    visits: Vec<(Moment, u32)>,
    attachment: Vec<u8>,
}

fn read_everything(path: &Path, attachment: &str) -> Result<Everything, StoreError> {
    let mut store = Store::open(path, Access::ReadOnly)?;
    let mut history = Vec::new();
    for change in store.history(None, 0, 10)? {
        let records = store.changed_records(change.id, 10)?;
        history.push((change, records));
    }
    let visits = store.facts::<Visit>(&name("AD-01"))?;
    Ok(Everything {
        uid: store.uid()?,
        replica: store.replica()?,
        history,
        visits: visits
            .iter()
            .map(|entry| (entry.at, entry.fact.0))
            .collect(),
        attachment: store
            .attachment(attachment)?
            .ok_or_else(|| StoreError::Damaged("no attachment".to_owned()))?,
    })
}

/// A file with a history, a journal and an attachment, and that attachment's id.
fn sample() -> (TempDir, PathBuf, String) {
    let (folder, path, mut store) = create(example("by"));
    edit(&mut store, |plan| plan.district.city = true).unwrap();
    let attachment = store.transact(&stamp(), |transaction| {
        transaction.append(&name("AD-01"), &Visit(112))?;
        transaction.attach(b"the content of a photo")
    });
    (folder, path, attachment.unwrap())
}

/// `FLIP_EVERY=1` tries every byte that is not zero, which takes a few minutes.
#[test]
fn a_flipped_bit_anywhere_never_gives_another_district() {
    let every = std::env::var("FLIP_EVERY").map_or(41, |step| step.parse().unwrap());
    let (_folder, path, attachment) = sample();
    let expected = read_everything(&path, &attachment).unwrap();
    let whole = fs::read(&path).unwrap();
    // Most zeros are free space.
    let in_use = (0..whole.len()).filter(|&position| position < 100 || whole[position] != 0);
    let mut noticed = 0;
    for (turn, position) in in_use.step_by(every).enumerate() {
        let mut flipped = whole.clone();
        flipped[position] ^= 1 << (turn % 8);
        fs::write(&path, flipped).unwrap();
        match read_everything(&path, &attachment) {
            Ok(found) => assert!(found == expected, "byte {position} changed the district"),
            Err(StoreError::Damaged(_) | StoreError::Newer { .. }) => noticed += 1,
            Err(unclear) => panic!("byte {position}: {unclear}"),
        }
    }
    assert!(noticed > 100, "{noticed}");
}

/// A backup, and a file that has since got an edit and one visit for each of 40 numbers.
fn worked_on(key: Option<&Key>) -> (TempDir, PathBuf, PathBuf, Plan) {
    let (folder, path, mut store) = create(example("by"));
    if key.is_some() {
        store.protect(key).unwrap();
    }
    let backup = folder.path().join("backup");
    store.copy_without_attachments(&backup).unwrap();
    rename_siren(&mut store, "AD-01", "AD-09");
    let visits = store.transact(&stamp(), |file| {
        (0..40).try_for_each(|number| file.append(&name("AD-09"), &Visit(number)).map(drop))
    });
    visits.unwrap();
    let plan = store.plan().unwrap().clone();
    (folder, path, backup, plan)
}

/// Flips bits all over the file, and returns how many cost nothing and how many cost single entries.
fn salvage_flips(key: Option<&Key>) -> (usize, usize) {
    let (folder, path, backup, plan) = worked_on(key);
    let (whole, target) = (fs::read(&path).unwrap(), folder.path().join("saved"));
    let positions = match key {
        // Wherever a bit flips in an encrypted page, that whole page is lost.
        Some(_) => Vec::from_iter((100..whole.len()).step_by(PAGE_BYTES)),
        None => {
            let in_use = Vec::from_iter((0..whole.len()).filter(|&at| whole[at] != 0));
            let every = std::env::var("FLIP_EVERY");
            let every = every.map_or(in_use.len() / 60, |step| step.parse().unwrap());
            in_use.into_iter().step_by(every).collect()
        }
    };
    let (mut free, mut partial) = (0, 0);
    for (turn, position) in positions.into_iter().enumerate() {
        let mut flipped = whole.clone();
        flipped[position] ^= 1 << (turn % 8);
        fs::write(&path, flipped).unwrap();
        let lost = Store::salvage(&path, &backup, &[], &target, &stamp())
            .unwrap_or_else(|error| panic!("byte {position}: {error}"));
        let mut saved = Store::open(&target, Access::ReadOnly).unwrap();
        assert!(saved.key() == key);
        if !lost.outdated_kinds.is_empty() {
            continue;
        }
        assert!(
            *saved.plan().unwrap() == plan,
            "byte {position} cost an edit unnoticed"
        );
        let visits = saved.facts::<Visit>(&name("AD-09")).unwrap();
        assert!(visits.is_sorted_by(|a, b| a.fact.0 < b.fact.0 && b.fact.0 < 40));
        if let Some(entries) = lost
            .lost_entries
            .filter(|_| lost.unmatched_devices.is_empty())
        {
            assert_eq!(visits.len() + entries.len(), 40, "byte {position}");
            assert!(
                entries
                    .iter()
                    .all(|entry| entry.device.to_string() == "AD-09")
            );
            free += usize::from(entries.is_empty());
            partial += usize::from((1..40).contains(&entries.len()));
        }
    }
    (free, partial)
}

#[test]
fn a_flipped_bit_costs_only_what_is_reported() {
    let (free, partial) = salvage_flips(None);
    assert!(free >= 20 && partial >= 3, "{free} {partial}");
}

#[test]
fn so_does_one_in_a_protected_file() {
    let (free, _) = salvage_flips(Some(&Key::new("Kennwort").unwrap()));
    assert!(free >= 40, "{free}");
}

pub fn flip(path: &Path, from: &[u8], to: &[u8]) {
    let mut bytes = fs::read(path).unwrap();
    let position = bytes.windows(from.len()).position(|found| found == from);
    bytes[position.unwrap()..][..to.len()].copy_from_slice(to);
    fs::write(path, bytes).unwrap();
}

pub fn assert_damaged<T>(outcome: Result<T, StoreError>) {
    assert!(matches!(outcome, Err(StoreError::Damaged(_))));
}

#[test]
fn damage_to_an_open_file_is_neither_absorbed_nor_backed_up() {
    let (folder, path, mut store) = create(example("by"));
    // The ISSI 1300001 becomes 1300003.
    flip(&path, b"\x13\xD6\x21", b"\x13\xD6\x23");
    assert_damaged(store.copy_without_attachments(&folder.path().join("backup")));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    edit(&mut store, |plan| plan.district.city = true).unwrap();
    assert_damaged(Store::open(&path, Access::ReadWrite));
}

#[test]
fn a_damaged_attachment_is_refused_until_a_sound_one_arrives() {
    let (_folder, path, id) = sample();
    flip(&path, b"of a photo", b"of a phato");
    let mut store = Store::open(&path, Access::ReadWrite).unwrap();
    assert_damaged(store.attachment(&id));
    for content in [&b"the content of a photo"[..], b"something else"] {
        let receive = store.transact(&stamp(), |file| file.receive_attachment(&id, content));
        receive.unwrap();
        let found = store.attachment(&id).unwrap().unwrap();
        assert_eq!(found, b"the content of a photo");
    }
}

#[test]
fn coordinates_that_sqlite_stores_as_integers_keep_their_checksum() {
    let (_folder, path, mut store) = create(example("by"));
    for (lat, lon) in [(48.0, 10.0), (-0.0, 0.0), (48.5, 10.5)] {
        let position = alarmwart_core::types::Position::new(lat, lon).ok();
        edit(&mut store, |plan| {
            plan.sirens
                .update(&name("AD-01"), |siren| siren.position = position);
        })
        .unwrap();
        Store::open(&path, Access::ReadOnly).unwrap();
    }
}

#[test]
fn an_index_that_disagrees_with_its_table_is_noticed() {
    // The first index has every column of its table, so either could stand in for the other.
    for damaged in [
        "pager_profile_profile",
        "pager_profile",
        "journal_device",
        "journal",
    ] {
        let (_folder, path, _) = sample();
        let sql = rusqlite::Connection::open(&path).unwrap();
        let select = "SELECT rootpage * page_size FROM sqlite_schema, pragma_page_size
                WHERE name = ?";
        let end: u32 = sql.query_row(select, [damaged], |row| row.get(0)).unwrap();
        let mut bytes = fs::read(&path).unwrap();
        // Cells lie at the end of their page.
        let letter = bytes[..end as usize]
            .iter()
            .rposition(u8::is_ascii_lowercase);
        bytes[letter.unwrap()] ^= 2;
        fs::write(&path, bytes).unwrap();
        assert_damaged(Store::open(&path, Access::ReadOnly));
    }
}
