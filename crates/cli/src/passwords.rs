//! Reads passwords from files, or from the terminal without showing them.

use std::io::{self, IsTerminal};
use std::path::Path;

use alarmwart_app::history::protection;
use alarmwart_app::{Error, Result, files};
use alarmwart_core::text;
use alarmwart_core::text::Text;

use crate::harmless;
use crate::help::language;

/// The first line of a file.
pub fn read(path: &Path) -> Result<String> {
    match files::read_text(path, files::MIB)?.lines().next() {
        None | Some("") => Err(Error::bad_input(text!("package-empty-password", path))),
        Some(first_line) => Ok(first_line.to_owned()),
    }
}

/// Gets the password of a protected file. Where there is none to get, opening the file says so.
pub fn unlock(path: &Path) -> Result<()> {
    if !protection::is_locked(path) {
        return Ok(());
    }
    let password = match std::env::var_os("ALARMWART_PASSWORD_FILE") {
        Some(file) if !file.is_empty() => Some(read(Path::new(&file))?),
        _ => ask(&text!("password-prompt", path)),
    };
    password.map_or(Ok(()), |password| protection::unlock(path, &password))
}

/// Asks twice for a new password. `None` without a terminal, or if nothing is typed.
pub fn ask_for_new(prompt: &Text) -> Result<Option<String>> {
    let password = ask(prompt);
    if password.is_some() && ask(&text!("password-again")) != password {
        return Err(Error::bad_input(text!("password-differs")));
    }
    Ok(password)
}

fn ask(prompt: &Text) -> Option<String> {
    if !(io::stdin().is_terminal() && io::stderr().is_terminal()) {
        return None;
    }
    eprint!("{}: ", harmless::line(&prompt.render(language())));
    rpassword::read_password()
        .ok()
        .filter(|password| !password.is_empty())
}
