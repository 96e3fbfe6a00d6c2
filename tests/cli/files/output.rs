//! Output is whole or absent, private where it has to be, and harmless to a terminal.

use std::fs::{self, File, Permissions};
use std::os::unix::fs::{FileTypeExt, PermissionsExt};
use std::path::Path;
use std::process::Stdio;

use crate::support::Sandbox;

#[test]
fn a_full_standard_output_is_an_error() {
    let sandbox = Sandbox::with("by");
    for call in ["dump d", "list d siren --json", "list d siren", "--help"] {
        let full = File::options().write(true).open("/dev/full").unwrap();
        let mut command = sandbox.command("alarmwart", call);
        let output = command.stdout(full).output().unwrap();
        assert_eq!(output.status.code(), Some(2), "{call}");
        let message = String::from_utf8(output.stderr).unwrap();
        assert_eq!(message.matches("standard output").count(), 1, "{call}");
    }
}

#[test]
fn a_reader_that_has_gone_away_is_no_error() {
    let sandbox = Sandbox::with("by");
    for call in ["dump d", "list d siren --json"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = sandbox.command("alarmwart", call);
        let output = command.stdout(Stdio::from(writer)).output().unwrap();
        assert_eq!(output.status.code(), Some(0), "{call}");
        assert_eq!(output.stderr, b"");
    }
}

#[test]
fn no_command_writes_over_its_input() {
    let sandbox = Sandbox::with("by");
    sandbox.write("pw", "geheim\n");
    std::os::unix::fs::symlink("pw", sandbox.path("link")).unwrap();
    for output in ["pw", "./pw", "link"] {
        sandbox
            .run(2, &format!("pack d -o {output} --password-file pw"))
            .says("also an input");
    }
    sandbox
        .run(2, "site d AD-01 --attach pw --extract id=pw")
        .says("also an input");
    sandbox.run(2, "pack d -o d").says("district file");
    assert_eq!(sandbox.read("pw"), b"geheim\n");
}

#[test]
fn an_output_that_finds_no_room_leaves_the_old_file() {
    let sandbox = Sandbox::with("by");
    sandbox.write("out.xlsx", "the earlier export");
    let script = format!(
        "trap '' XFSZ; ulimit -f 1; exec '{}' export d out.xlsx --as sirens",
        env!("CARGO_BIN_EXE_alarmwart")
    );
    sandbox.write("full.sh", script);
    sandbox.tool(2, "bash", "full.sh");
    assert_eq!(sandbox.read("out.xlsx"), b"the earlier export");
}

#[test]
fn a_link_and_a_pipe_are_written_through() {
    let sandbox = Sandbox::with("by");
    sandbox.write("package", "");
    std::os::unix::fs::symlink("package", sandbox.path("link")).unwrap();
    sandbox.run(0, "pack d -o link");
    assert!(sandbox.path("link").is_symlink());

    sandbox.tool(0, "mkfifo", "pipe");
    let mut packing = sandbox.start("alarmwart", "pack d -o pipe");
    assert_eq!(sandbox.read("pipe"), sandbox.read("package"));
    assert!(packing.child.wait().unwrap().success());
    let pipe = fs::metadata(sandbox.path("pipe")).unwrap();
    assert!(pipe.file_type().is_fifo());
}

fn mode(path: &Path) -> u32 {
    fs::metadata(path).unwrap().permissions().mode() & 0o777
}

#[test]
fn logs_are_for_their_owner_only_even_those_of_an_earlier_release() {
    let sandbox = Sandbox::new();
    let logs = sandbox.path("home/logs");
    let old_trace = logs.join("wire-2026-01-01.log");
    fs::create_dir_all(&logs).unwrap();
    fs::write(&old_trace, "").unwrap();
    fs::set_permissions(&logs, Permissions::from_mode(0o755)).unwrap();
    fs::set_permissions(&old_trace, Permissions::from_mode(0o644)).unwrap();

    sandbox.run(0, "load d examples/by.json");
    let mut controller = sandbox.start("alarmwart", "virtual-tse --json");
    let port = controller.document()["port"].as_str().unwrap().to_owned();
    sandbox.run(0, &format!("program d AD-01 --port {port} --yes"));

    assert_eq!(mode(&logs), 0o700);
    let files = fs::read_dir(&logs).unwrap();
    let modes: Vec<u32> = files.map(|file| mode(&file.unwrap().path())).collect();
    assert!(modes.len() >= 3, "a log and two traces");
    assert!(modes.iter().all(|&mode| mode == 0o600), "{modes:?}");
}

#[test]
fn no_input_carries_escape_sequences_to_a_terminal() {
    let sandbox = Sandbox::with("by");
    let name = "l\x1b[2J\u{9b}2J\r.csv";
    sandbox.write(name, "Nr.;Standort\nMU-01;Rathaus\n");
    sandbox.write(
        "t.csv",
        "Nr.;Standort;Warnbereiche;\x1b[2JNotiz\nMU-02;Schule;\x1b[2JNord;gut\n",
    );
    sandbox.write("p.json", r#"{"format":"alarmwart-plan/1","\u001b[2J":1}"#);
    for call in [
        &format!("import d {name} --as sirens"),
        "import d t.csv --as sirens",
        "load d p.json",
        "history d",
        "history d --json",
        "list d \u{9b}2J\x07",
    ] {
        let output = sandbox.command("alarmwart", call).output().unwrap();
        let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        let control = said.chars().find(|&c| c.is_control() && c != '\n');
        assert_eq!(control, None, "{call:?}: {said:?}");
    }
    sandbox.run(0, "history d").says(r"l\u{1b}[2J\u{9b}2J");
    let history = sandbox.json(0, "history d");
    let changes = history["changes"].as_array().unwrap();
    let mut labels = changes.iter().filter_map(|change| change["label"].as_str());
    assert!(labels.any(|label| label.contains(name)));
}
