//! Changes, backups, packages and the photos that weigh on both.

use std::path::PathBuf;

use alarmwart_app::commissioning::site;
use alarmwart_app::exchange::handover;
use alarmwart_app::exchange::handover::{Delivery, MergeSummary, Packing, Progress};
use alarmwart_app::history::{backups, erasing, protection};
use alarmwart_app::{Status, history};
use alarmwart_core::merge::Decisions;
use alarmwart_core::plan::{Erasure, RecordKey};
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
    undo(agreed: Option<history::ChangeId>) => history::UndoOutcome {
        history::undo_or_ask(&cx.district()?, agreed)?
    }
    redo() => history::Change { history::redo(&cx.district()?)? }
    erasure_places(erasure: Erasure) => Vec<erasing::DescribedPlace> {
        erasing::places(&cx.district()?, &erasure)?
    }
    erase(erasure: Erasure) => erasing::Erased { erasing::erase(&cx.district()?, &erasure)? }
    erasable_attachments() => Vec<erasing::ErasableAttachment> {
        erasing::erasable_attachments(&cx.district()?)?
    }
    unlock(path: PathBuf, password: String) => () { protection::unlock(&path, &password)? }
    protect(password: Option<String>) => Vec<Text> {
        protection::protect(&cx.district()?, password.as_deref())?
    }
    password_weakness(password: String) => Option<Text> { protection::weakness(&password) }
    protect_warnings() => Vec<Text> { protection::warnings(&cx.district()?)? }
    protection_gaps() => protection::ProtectionGaps {
        protection::gaps(&cx.district()?.status()?.path)
    }
    locked_backup() => Option<PathBuf> { protection::locked_backup(&cx.district()?)? }
    let_backups_catch_up() => Vec<Text> { protection::catch_up(&cx.district()?)? }
    forget_warnings(path: PathBuf) => Vec<Text> { handover::forget_warnings(&path)? }
    forget_district(path: PathBuf) => handover::Forgotten {
        cx.desktop.close();
        handover::forget(&path)?
    }
    packed_columns(packing: Packing) => Vec<handover::PackedColumn> {
        handover::packed_columns(&cx.district()?, &packing)?
    }
    pack(packing: Packing, path: PathBuf) announces job: Progress => () {
        handover::pack_watched(&cx.district()?, &packing, &path, &job)?
    }
    merge(
        path: PathBuf, password: Option<String>, decisions: Decisions, preview: bool
    ) announces job: Progress => MergeSummary {
        let delivery = Delivery::read(&path, password.as_deref())?.watched_by(job);
        delivery.merge(&cx.district()?, &decisions, preview)?
    }
    unpack(
        path: PathBuf, password: Option<String>, target: PathBuf, new_password: Option<String>
    ) => Status {
        let delivery = Delivery::read(&path, password.as_deref())?;
        cx.desktop.show(delivery.create_protected(&target, new_password.as_deref())?)?
    }
    backups() => Vec<backups::Backup> { backups::list(&cx.district()?.status()?.path) }
    sirens_in_doubt() => backups::SirensInDoubt { backups::sirens_in_doubt(&cx.district()?)? }
    settle_losses(reason: Note) => usize { backups::settle_losses(&cx.district()?, &reason)? }
    going_back(file: PathBuf, backup: PathBuf) => backups::GoingBack {
        backups::preview(&file, &backup)?
    }
    preview_salvage(file: PathBuf) => backups::GoingBack { backups::preview_salvage(&file)? }
    salvage(file: PathBuf) => Vec<Text> { backups::salvage(&file)? }
    backups_of(file: PathBuf) => Vec<backups::Backup> { backups::list(&file) }
    go_back(file: PathBuf, backup: PathBuf) => Vec<Text> {
        backups::go_back_beside(cx.district().ok().as_ref(), &file, &backup)?
    }
    second_backup_folder() => Option<backups::SecondFolder> {
        backups::second_folder(&backups::list(&cx.district()?.status()?.path))
    }
    choose_second_backup_folder(folder: Option<PathBuf>) => () {
        backups::choose_second_folder(&cx.district()?, folder.as_deref())?
    }
    former_backup_folders() => Vec<backups::FormerFolder> {
        backups::former_folders(&cx.district()?.status()?.path)
    }
    write_off_backup_folder(folder: PathBuf) => () {
        backups::write_off_folder(&cx.district()?, &folder)?
    }
    large_photo(path: PathBuf) => Option<site::LargePhoto> { site::large_photo(&path) }
    attach_scaled_down(siren: Name, path: PathBuf) => () {
        site::attach_scaled_down(&cx.district()?, &siren, &path)?
    }
}
