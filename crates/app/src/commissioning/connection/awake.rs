//! Keeps the computer from falling asleep while it works at a port.
//!
//! The system may refuse, and closing the lid overrides it on most laptops. So the work goes on
//! without it, and a bench test looks for gaps by itself.

const REASON: &str = "Alarmwart is working at a serial port";

/// Keeps the computer awake until it is dropped, which must happen on the thread that made it.
pub(crate) struct Awake {
    _request: Option<Request>,
}

impl Awake {
    pub fn keep() -> Self {
        let request = request().inspect_err(|error| tracing::info!(%error, "cannot prevent sleep"));
        Self {
            _request: request.ok(),
        }
    }
}

#[cfg(not(target_os = "linux"))]
type Request = keepawake::KeepAwake;

#[cfg(not(target_os = "linux"))]
fn request() -> keepawake::Result<Request> {
    keepawake::Builder::default()
        .idle(true)
        .reason(REASON)
        .app_name("Alarmwart")
        .create()
}

/// On Linux, `keepawake` would bring a second D-Bus stack and a second async runtime only to ask
/// logind, which systemd's own program does as well.
#[cfg(target_os = "linux")]
struct Request(std::process::Child);

/// The lock lasts as long as `cat` does, which ends with its input. So it also ends if Alarmwart
/// is killed.
#[cfg(target_os = "linux")]
fn request() -> std::io::Result<Request> {
    use std::process::{Command, Stdio};

    Command::new("systemd-inhibit")
        .args(["--what=idle:sleep", "--who=Alarmwart", "--why", REASON])
        .arg("cat")
        .stdin(Stdio::piped())
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()
        .map(Request)
}

#[cfg(target_os = "linux")]
impl Drop for Request {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}
