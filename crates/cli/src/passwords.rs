//! Reads passwords from files, or from the terminal without showing them.

use std::io::{self, IsTerminal};
use std::path::Path;

use alarmwart_app::history::protection;
use alarmwart_app::{Error, OpenDistrict, Result, files};
use alarmwart_core::text;
use alarmwart_core::text::Text;

use crate::console::Console;
use crate::harmless;
use crate::help::language;

/// How often a password may be typed.
const ATTEMPTS: usize = 3;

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
    if let Some(file) = std::env::var_os("ALARMWART_PASSWORD_FILE").filter(|file| !file.is_empty())
    {
        return protection::unlock(path, &read(Path::new(&file))?);
    }
    with_retries("store-wrong-password", || {
        let typed = ask(&text!("password-prompt", path));
        typed.map_or(Ok(()), |password| protection::unlock(path, &password))
    })
}

/// Gets the earlier passwords of backups. What is then done to a backup says if it is still locked.
pub fn unlock_backups(district: &OpenDistrict) -> Result<()> {
    while let Some(backup) = protection::locked_backup(district)? {
        if unlock(&backup).is_err() || protection::is_locked(&backup) {
            break;
        }
    }
    Ok(())
}

/// A new password, from `file` or else typed twice. `None` without a terminal, or if nothing is typed.
pub fn get_new(file: Option<&Path>, prompt: &Text, console: &Console) -> Result<Option<String>> {
    let password = match file {
        Some(file) => Some(read(file)?),
        None => with_retries("password-differs", || ask_twice(prompt))?,
    };
    if let Some(warning) = password.as_deref().and_then(protection::weakness) {
        console.note(&warning);
    }
    Ok(password)
}

fn ask_twice(prompt: &Text) -> Result<Option<String>> {
    let password = ask(prompt);
    if password.is_some() && ask(&text!("password-again")) != password {
        return Err(Error::bad_input(text!("password-differs")));
    }
    Ok(password)
}

/// Repeats an attempt that fails with the message `slip`.
fn with_retries<T>(slip: &str, attempt: impl Fn() -> Result<T>) -> Result<T> {
    for _ in 1..ATTEMPTS {
        match attempt() {
            Err(error) if error.text.id == slip => eprintln!("{}", in_words(&error.text)),
            outcome => return outcome,
        }
    }
    attempt()
}

fn in_words(text: &Text) -> String {
    harmless::line(&text.render(language()))
}

fn ask(prompt: &Text) -> Option<String> {
    if !(io::stdin().is_terminal() && io::stderr().is_terminal()) {
        return None;
    }
    eprint!("{}: ", in_words(prompt));
    rpassword::read_password()
        .ok()
        .filter(|password| !password.is_empty())
}
