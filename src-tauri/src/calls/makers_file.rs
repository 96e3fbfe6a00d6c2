//! The file that a maker's tool saves and loads.

use std::path::PathBuf;

use alarmwart_app::commissioning::by_hand::makers_file::{
    self, FileForSiren, FileOutlook, LayoutView, Lesson, SavedFile,
};
use alarmwart_app::demo;
use alarmwart_core::plan::SirenKind;
use alarmwart_core::types::Name;

use crate::dispatch::calls;

calls! { cx;
    learn_file(lesson: Lesson) => LayoutView { makers_file::learn(&cx.district()?, &lesson)? }
    file_layouts(controller_type: Name) => Vec<LayoutView> {
        makers_file::layouts(&cx.district()?, &controller_type)?
    }
    forget_layout(controller_type: Name, kind: SirenKind) => () {
        makers_file::forget(&cx.district()?, &controller_type, kind)?
    }
    file_outlook(siren: Name, base: Option<PathBuf>) => Option<FileOutlook> {
        makers_file::outlook(&cx.district()?, &siren, base.as_deref())?
    }
    write_makers_file(siren: Name, path: PathBuf, base: Option<PathBuf>) => SavedFile {
        makers_file::write(&cx.district()?, &siren, &path, base.as_deref())?
    }
    write_makers_files(controller_type: Name, folder: PathBuf) => Vec<FileForSiren> {
        makers_file::write_all(&cx.district()?, Some(&controller_type), &folder)?
    }
    is_demo() => bool { demo::is_demo(&cx.district()?)? }
    save_practice_file(siren: Name, path: PathBuf) => () {
        demo::save_practice_file(&cx.district()?, &siren, &path)?
    }
}
