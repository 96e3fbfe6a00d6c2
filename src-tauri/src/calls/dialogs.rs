//! The system's file dialogs. They are opened from here, so the pages need no permission for them.

use std::path::{Path, PathBuf};

use tauri::Wry;
use tauri_plugin_dialog::{FileDialogBuilder, FilePath};

use crate::dispatch::calls;

calls! { cx;
    choose_file(extensions: Vec<String>) => Option<PathBuf> {
        chosen(showing_only(cx.file_dialog(), &extensions).blocking_pick_file())
    }
    choose_files(extensions: Vec<String>) => Vec<PathBuf> {
        let picked = showing_only(cx.file_dialog(), &extensions).blocking_pick_files();
        picked.into_iter().flatten().filter_map(|path| chosen(Some(path))).collect()
    }
    choose_folder() => Option<PathBuf> { chosen(cx.file_dialog().blocking_pick_folder()) }
    choose_target(suggested: PathBuf) => Option<PathBuf> {
        chosen(suggesting(cx.file_dialog(), &suggested).blocking_save_file())
    }
}

type Dialog = FileDialogBuilder<Wry>;

fn showing_only(dialog: Dialog, extensions: &[String]) -> Dialog {
    if extensions.is_empty() {
        return dialog;
    }
    let extensions: Vec<&str> = extensions.iter().map(String::as_str).collect();
    dialog.add_filter(extensions.join(", "), &extensions)
}

/// `path` is a file's name, with or without a folder.
fn suggesting(mut dialog: Dialog, path: &Path) -> Dialog {
    if let Some(folder) = path.parent().filter(|folder| folder.is_dir()) {
        dialog = dialog.set_directory(folder);
    }
    if let Some(name) = path.file_name() {
        dialog = dialog.set_file_name(name.to_string_lossy());
    }
    match path.extension() {
        Some(extension) => showing_only(dialog, &[extension.to_string_lossy().into_owned()]),
        None => dialog,
    }
}

fn chosen(answer: Option<FilePath>) -> Option<PathBuf> {
    answer?.simplified().into_path().ok()
}
