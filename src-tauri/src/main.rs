//! The window of Alarmwart. Its pages reach `alarmwart_app` through the calls in [`calls`].

#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

#[cfg(test)]
mod bindings;
mod calls;
mod desktop;
mod dispatch;
mod installer;

use std::process::ExitCode;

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
    alarmwart_app::logging::start();
    let builder = tauri::Builder::default()
        .plugin(tauri_plugin_dialog::init())
        .manage(desktop::Desktop::launch(
            std::env::args_os().nth(1).map(Into::into),
        ));
    match builder
        .invoke_handler(tauri::generate_handler![dispatch::call])
        .run(tauri::generate_context!())
    {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}
