//! Changes, backups, packages and the photos that weigh on both.

use std::path::PathBuf;

use alarmwart_app::commissioning::site;
use alarmwart_app::exchange::handover;
use alarmwart_app::exchange::handover::{Delivery, MergeSummary, Packing, Progress};
use alarmwart_app::history::backups;
use alarmwart_app::{Status, history};
use alarmwart_core::merge::Decisions;
use alarmwart_core::plan::RecordKey;
use alarmwart_core::text::Text;
use alarmwart_core::types::{Name, Note};

use crate::dispatch::calls;

calls! { cx;
    history(about: Option<RecordKey>, limit: u32) => Vec<history::Change> {
        history::list(&cx.district()?, about.as_ref(), 0, limit)?
    }
    change_details(id: history::ChangeId) => Vec<history::ChangedRecord> {
        history::details(&cx.district()?, id, 100)?
    }
    undo() => history::Change { history::undo(&cx.district()?)? }
    redo() => history::Change { history::redo(&cx.district()?)? }
    erase_holder(holder: Note) => usize { history::erase_holder(&cx.district()?, &holder)? }
    pack(packing: Packing, path: PathBuf) announces job: Progress => () {
        handover::pack_watched(&cx.district()?, &packing, &path, &job)?
    }
    merge(
        path: PathBuf, password: Option<String>, decisions: Decisions, preview: bool
    ) announces job: Progress => MergeSummary {
        let delivery = Delivery::read(&path, password.as_deref())?.watched_by(job);
        delivery.merge(&cx.district()?, &decisions, preview)?
    }
    unpack(path: PathBuf, password: Option<String>, target: PathBuf) => Status {
        cx.desktop.show(Delivery::read(&path, password.as_deref())?.create(&target)?)?
    }
    backups() => Vec<backups::Backup> { backups::list(&cx.district()?.status()?.path) }
    restore_backup(path: PathBuf) => () { backups::restore(&cx.district()?, &path)? }
    backups_of(file: PathBuf) => Vec<backups::Backup> { backups::list(&file) }
    go_back(file: PathBuf, backup: PathBuf) => Vec<Text> { backups::go_back(&file, &backup)? }
    second_backup_folder() => Option<backups::SecondFolder> {
        backups::second_folder(&backups::list(&cx.district()?.status()?.path))
    }
    choose_second_backup_folder(folder: Option<PathBuf>) => () {
        backups::choose_second_folder(&cx.district()?, folder.as_deref())?
    }
    large_photo(path: PathBuf) => Option<site::LargePhoto> { site::large_photo(&path) }
    attach_scaled_down(siren: Name, path: PathBuf) => () {
        site::attach_scaled_down(&cx.district()?, &siren, &path)?
    }
}
