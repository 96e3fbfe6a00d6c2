use std::fs;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

pub fn repository(path: &str) -> String {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../..")
        .join(path)
        .display()
        .to_string()
}

#[cfg(unix)]
fn link_folder(folder: &Path, link: &Path) {
    std::os::unix::fs::symlink(folder, link).unwrap();
}

/// Copies it, since Windows lets only administrators make links.
#[cfg(not(unix))]
fn link_folder(folder: &Path, link: &Path) {
    fs::create_dir(link).unwrap();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let copy = link.join(path.file_name().unwrap());
        if path.is_dir() {
            link_folder(&path, &copy);
        } else {
            fs::copy(path, copy).unwrap();
        }
    }
}

/// A folder to work in, with its own settings.
pub struct Sandbox(TempDir);

pub struct Said {
    pub out: String,
    pub err: String,
}

impl Sandbox {
    pub fn new() -> Self {
        let sandbox = Self(TempDir::new().unwrap());
        sandbox.link("examples");
        sandbox
    }

    /// With an example plan loaded into the file `d`.
    pub fn with(example: &str) -> Self {
        let sandbox = Self::new();
        sandbox.run(0, &format!("load d examples/{example}.json"));
        sandbox
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// Makes a folder of the repository appear here, under the last part of its path.
    pub fn link(&self, folder: &str) {
        let name = folder.rsplit('/').next().unwrap();
        link_folder(Path::new(&repository(folder)), &self.path(name));
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    /// Words are parted by spaces.
    pub fn command(&self, program: &str, words: &str) -> Command {
        let mut command = Command::new(if program == "alarmwart" {
            env!("CARGO_BIN_EXE_alarmwart")
        } else {
            program
        });
        command
            .args(words.split(' '))
            .current_dir(&self.0)
            .env("ALARMWART_HOME", self.path("home"))
            // No test keeps the computer awake.
            .env(
                "DBUS_SYSTEM_BUS_ADDRESS",
                format!("unix:path={}", self.path("no-bus").display()),
            )
            .env("LC_ALL", "en_GB.UTF-8")
            .env_remove("LANGUAGE");
        command
    }

    #[track_caller]
    pub fn tool(&self, code: i32, program: &str, words: &str) -> Said {
        let output = self.command(program, words).output().unwrap();
        let [out, err] = [output.stdout, output.stderr]
            .map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        assert_eq!(
            output.status.code(),
            Some(code),
            "{program} {words}\n{out}{err}"
        );
        Said { out, err }
    }

    #[track_caller]
    pub fn run(&self, code: i32, words: &str) -> Said {
        self.tool(code, "alarmwart", words)
    }

    #[track_caller]
    pub fn json(&self, code: i32, words: &str) -> Value {
        serde_json::from_str(&self.run(code, &format!("{words} --json")).out).unwrap()
    }

    pub fn dump(&self, file: &str) -> Value {
        self.json(0, &format!("dump {file}"))
    }

    pub fn start(&self, program: &str, words: &str) -> Running {
        let mut child = self
            .command(program, words)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        Running {
            lines: BufReader::new(child.stdout.take().unwrap()),
            child,
        }
    }
}

impl Said {
    #[track_caller]
    pub fn says(&self, words: &str) -> &Self {
        assert!(
            self.out.contains(words) || self.err.contains(words),
            "no {words:?} in\n{}{}",
            self.out,
            self.err
        );
        self
    }
}

/// A process that is killed when the test ends.
pub struct Running {
    pub child: Child,
    lines: BufReader<ChildStdout>,
}

impl Running {
    pub fn line(&mut self) -> String {
        let mut line = String::new();
        self.lines.read_line(&mut line).unwrap();
        line.trim().to_owned()
    }

    /// The JSON document that it prints next.
    pub fn document(&mut self) -> Value {
        serde_json::Deserializer::from_reader(&mut self.lines)
            .into_iter()
            .next()
            .unwrap()
            .unwrap()
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
