//! The window's program where it cannot show a window, as on a server.
#![cfg(test)]
#![cfg(target_os = "linux")]

use std::process::Command;

#[test]
fn without_a_display_it_points_to_the_command_line() {
    let nowhere = concat!(env!("CARGO_TARGET_TMPDIR"), "/nowhere");
    for (display, locale, start) in [
        (None, "C", "Alarmwart kann kein Fenster öffnen"),
        (
            Some(nowhere),
            "en_GB.UTF-8",
            "Alarmwart cannot open a window",
        ),
    ] {
        let output = Command::new(env!("CARGO_BIN_EXE_alarmwart-desktop"))
            .env_clear()
            .envs(display.map(|display| ("DISPLAY", display)))
            .envs([("ALARMWART_HOME", nowhere), ("XDG_RUNTIME_DIR", nowhere)])
            .env("LC_ALL", locale)
            .output()
            .unwrap();
        let said = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(1), "{said}");
        // GTK may first warn of a locale that is not installed.
        let message = said.lines().last().unwrap();
        assert!(message.starts_with(start), "{said}");
        assert!(message.ends_with("alarmwart --help"), "{said}");
    }
}
