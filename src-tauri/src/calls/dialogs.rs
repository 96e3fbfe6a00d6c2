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
        let ask = |name: &Path| chosen(suggesting(cx.file_dialog(), name).blocking_save_file());
        ask(&suggested).and_then(|typed| match with_ending(&typed, &suggested) {
            // The dialog has not asked whether to replace that one.
            Some(whole) if whole.exists() => ask(&whole),
            whole => whole.or(Some(typed)),
        })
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

/// Returns `typed` with the suggested ending, if it has none. That of "Stand 2.1.2027" is none.
fn with_ending(typed: &Path, suggested: &Path) -> Option<PathBuf> {
    let ending = typed.extension().unwrap_or_default().to_string_lossy();
    let has_ending = !ending.is_empty() && ending.chars().all(|sign| sign.is_ascii_alphabetic());
    let wanted = suggested.extension().filter(|_| !has_ending)?;
    Some(typed.with_added_extension(wanted))
}

fn chosen(answer: Option<FilePath>) -> Option<PathBuf> {
    answer?.simplified().into_path().ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_without_an_ending_gets_the_suggested_one() {
        let whole = |typed: &str| with_ending(Path::new(typed), Path::new("Sirenen.xlsx"));
        assert_eq!(whole("Liste"), Some("Liste.xlsx".into()));
        assert_eq!(whole("Stand 2.1.2027"), Some("Stand 2.1.2027.xlsx".into()));
        assert_eq!(whole("St. Anna"), Some("St. Anna.xlsx".into()));
        assert_eq!(whole("Liste.csv"), None);
    }
}
