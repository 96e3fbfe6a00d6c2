//! The window of Alarmwart. Its pages reach `alarmwart_app` through the calls in [`calls`].

#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

#[cfg(test)]
mod bindings;
mod calls;
mod desktop;
mod dispatch;
mod installer;
mod jobs;

use std::process::ExitCode;

use tauri::webview::{PageLoadEvent, PageLoadPayload};
use tauri::{AppHandle, Emitter, Manager, RunEvent, Webview, Window, WindowEvent};

use crate::desktop::Desktop;

/// A large district is very many small allocations.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    if std::env::args_os()
        .nth(1)
        .is_some_and(|argument| argument == "--version")
    {
        println!("alarmwart-desktop {}", env!("CARGO_PKG_VERSION"));
        return ExitCode::SUCCESS;
    }
    // Tauri would panic.
    #[cfg(target_os = "linux")]
    if gtk::init().is_err() {
        let language = alarmwart_app::settings::locale_language();
        eprintln!("{}", alarmwart_core::text!("no-display").render(language));
        return ExitCode::FAILURE;
    }
    alarmwart_app::logging::start();
    let desktop = Desktop::default();
    if let Some(path) = std::env::args_os().nth(1) {
        desktop.launch(path.into());
    }
    let app = tauri::Builder::default()
        .plugin(tauri_plugin_dialog::init())
        .manage(desktop)
        .invoke_handler(tauri::generate_handler![dispatch::call])
        .on_window_event(ask_before_closing)
        .on_page_load(stop_orphans)
        .build(tauri::generate_context!());
    match app {
        Ok(app) => {
            app.run(follow_system);
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn ask_before_closing(window: &Window, event: &WindowEvent) {
    if let WindowEvent::CloseRequested { api, .. } = event
        && window.state::<Desktop>().jobs.must_ask()
        && window.emit("wish-to-close", ()).is_ok()
    {
        api.prevent_close();
    }
}

/// A page that loads anew knows nothing of the jobs that the last one started.
fn stop_orphans(webview: &Webview, load: &PageLoadPayload<'_>) {
    if load.event() == PageLoadEvent::Started {
        webview.state::<Desktop>().jobs.cancel_all();
    }
}

fn follow_system(app: &AppHandle, event: RunEvent) {
    // On macOS a double-clicked file is no argument, and the program may be running already.
    #[cfg(target_os = "macos")]
    if let RunEvent::Opened { urls } = &event
        && let Some(path) = urls.iter().find_map(|url| url.to_file_path().ok())
    {
        app.state::<Desktop>().launch(path);
        // A page that is not listening yet asks for the file once it has loaded.
        let _ = app.emit("file-launched", ());
    }
    // For the ways out that do not ask, such as the system's own.
    if let RunEvent::Exit = event {
        app.state::<Desktop>().jobs.stop_all();
    }
}
