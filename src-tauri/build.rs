//! The window's pages are embedded, so they must exist. A checkout that has none, as with `cargo
//! install`, builds them.

use std::error::Error;
use std::path::Path;
use std::process::Command;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=../ui/dist");
    if !Path::new("../ui/dist/index.html").exists() {
        if !Path::new("../node_modules").exists() {
            npm(&["ci", "--include=dev"])?;
        }
        npm(&["run", "build"])?;
    }
    tauri_build::build();
    Ok(())
}

fn npm(arguments: &[&str]) -> Result<(), Box<dyn Error>> {
    let program = if cfg!(windows) { "npm.cmd" } else { "npm" };
    let status = Command::new(program)
        .args(arguments)
        .current_dir("..")
        .status()
        .map_err(|error| format!("npm is needed to build the window: {error}"))?;
    if status.success() {
        Ok(())
    } else {
        Err(format!("npm {} failed", arguments.join(" ")).into())
    }
}
