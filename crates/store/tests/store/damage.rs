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
            Err(StoreError::Damaged(_)) => noticed += 1,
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
        let lost = Store::salvage(&path, &backup, None, &target, &stamp())
            .unwrap_or_else(|error| panic!("byte {position}: {error}"));
        let mut saved = Store::open(&target, Access::ReadOnly).unwrap();
        assert!(saved.key() == key);
        // The history stands in for damaged records, so no single bit costs an edit.
        assert!(
            *saved.plan().unwrap() == plan && lost.outdated_kinds.is_empty(),
            "byte {position} cost an edit: {lost:?}"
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

/// Says where the schema has these words.
fn place_of(words: &str, file: &[u8]) -> usize {
    let mut windows = file.windows(words.len());
    windows.position(|found| found == words.as_bytes()).unwrap()
}

/// Damages a file in each of these ways, none of which touches a table's rows.
fn assert_costs_nothing(key: Option<&Key>, damage: fn(&[u8]) -> Vec<Vec<u8>>) {
    let (folder, path, backup, _) = worked_on(key);
    let mut store = Store::open(&path, Access::ReadWrite).unwrap();
    let photo = store.transact(&stamp(), |file| file.attach(&[7; 40_000]));
    let (photo, target) = (photo.unwrap(), folder.path().join("saved"));
    drop(store);
    let everything = |path| {
        let visits = Store::open(path, Access::ReadOnly)?.facts::<Visit>(&name("AD-09"))?;
        read_everything(path, &photo).map(|all| (all, visits))
    };
    let expected = everything(&path).unwrap();
    for (turn, damaged) in damage(&fs::read(&path).unwrap()).iter().enumerate() {
        fs::write(&path, damaged).unwrap();
        assert!(everything(&path).is_err(), "damage {turn}");
        let lost = Store::salvage(&path, &backup, None, &target, &stamp()).unwrap();
        let is_whole = lost.lost_entries.as_ref().is_some_and(Vec::is_empty)
            && lost.outdated_kinds.is_empty()
            && lost.other_tables.is_empty()
            && !lost.are_lineages_lost;
        assert!(is_whole, "damage {turn}: {lost:?}");
        assert!(everything(&target).unwrap() == expected, "damage {turn}");
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 3);
    }
}

fn with_flip(file: &[u8], position: usize, bit: u8) -> Vec<u8> {
    let mut flipped = file.to_vec();
    flipped[position] ^= 1 << bit;
    flipped
}

fn without_first_page(file: &[u8]) -> Vec<u8> {
    [&[0; PAGE_BYTES], &file[PAGE_BYTES..]].concat()
}

#[test]
fn damage_to_the_header_or_the_schema_costs_nothing() {
    assert_costs_nothing(None, |file| {
        let flips = [
            (3, 0),
            // The page size, the version for writing, the bytes reserved, and the number of pages.
            (16, 6),
            (18, 1),
            (20, 0),
            (31, 6),
            // The mode of vacuuming.
            (55, 0),
            // The format, as an older and as a newer one.
            (63, 0),
            (63, 2),
            // The kind of the schema's first page.
            (100, 3),
            (place_of("device_kind TEXT", file), 1),
            // The pages at which two tables start.
            (place_of("CREATE TABLE checksum", file) - 1, 0),
            (place_of("CREATE TABLE attachment (", file) - 1, 2),
        ];
        let flipped = flips.map(|(position, bit)| with_flip(file, position, bit));
        flipped
            .into_iter()
            .chain([without_first_page(file)])
            .collect()
    });
}

#[test]
fn neither_does_it_in_a_protected_file() {
    assert_costs_nothing(Some(&Key::new("Kennwort").unwrap()), |file| {
        vec![with_flip(file, 20, 0), without_first_page(file)]
    });
}

#[test]
fn a_format_is_newer_unless_only_one_bit_of_its_number_says_so() {
    let (_folder, path, _) = create(example("by"));
    let opened_after = |statements: &str| {
        let sql = rusqlite::Connection::open(&path).unwrap();
        sql.execute_batch(statements).unwrap();
        Store::open(&path, Access::ReadOnly)
    };
    assert_damaged(opened_after("PRAGMA user_version = 7"));
    for newer in [
        "PRAGMA user_version = 4",
        "PRAGMA user_version = 7; ALTER TABLE siren ADD COLUMN colour TEXT",
    ] {
        assert!(matches!(opened_after(newer), Err(StoreError::Newer { .. })));
    }
}

#[test]
fn a_file_of_format_2_is_saved_without_its_header() {
    let folder = TempDir::new().unwrap();
    let [path, backup, target] = ["d", "backup", "saved"].map(|name| folder.path().join(name));
    let released = released_file(2);
    fs::write(&backup, &released).unwrap();
    fs::write(&path, without_first_page(&released)).unwrap();
    let lost = Store::salvage(&path, &backup, None, &target, &stamp()).unwrap();
    assert!(!lost.is_history_lost && lost.outdated_kinds.is_empty());
    assert!(lost.lost_entries.unwrap().is_empty() && lost.other_tables.is_empty());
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
