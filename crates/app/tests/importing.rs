//! An import is worked out before the file is locked, so another program may get in first.
#![cfg(test)]

use std::thread;
use std::time::Duration;

use alarmwart_app::demo;
use alarmwart_app::exchange::tables::{self, ImportMode, Options, Source, TableKind};
use alarmwart_core::scheme::State;
use alarmwart_core::text;
use alarmwart_core::types::{Moment, Name};
use alarmwart_store::{Access, Stamp, Store, StoreError};
use tempfile::TempDir;

#[test]
fn an_edit_that_lands_during_an_import_is_kept() {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("d");
    let district = demo::create(&path, State::Bavaria, Some(3), Some(12)).unwrap();
    let id: Name = district
        .plan()
        .unwrap()
        .pagers
        .keys()
        .next()
        .unwrap()
        .clone();
    let list = Source::Pasted(format!("Nr.;Modell\n{id};Importiert\n"));
    let import = || {
        let (options, mode) = (Options::default(), ImportMode::AllOrNothing);
        tables::import(&district, &list, TableKind::Pagers, &options, mode)
    };
    let stamp = Stamp {
        who: "other program".to_owned(),
        at: Moment("2026-03-12T10:00:00Z".parse().unwrap()),
    };

    let mut other = Store::open(&path, Access::ReadWrite).unwrap();
    thread::scope(|scope| {
        let importing = other.transact::<_, StoreError>(&stamp, |file| {
            let importing = scope.spawn(import);
            // For the import to read the old plan and wait. A slower one must end the same way.
            thread::sleep(Duration::from_millis(300));
            let mut plan = file.plan().clone();
            plan.pagers
                .update(&id, |pager| pager.serial = "Neu".parse().ok());
            file.change(&text!("change-created"), &file.plan().changes_to(&plan))?;
            Ok(importing)
        });
        assert_eq!(importing.unwrap().join().unwrap().unwrap().changed, 1);
    });

    let plan = district.plan().unwrap();
    let pager = plan.pagers.get(&id).unwrap();
    assert_eq!(pager.model.as_deref(), Some("Importiert"));
    assert_eq!(pager.serial.as_deref(), Some("Neu"));
}
