//! Opens a serial port, and tells apart the reasons why that fails.

use std::io;
use std::time::Duration;

use tokio_serial::{ErrorKind, FlowControl, SerialPort, SerialPortBuilder, SerialStream, StopBits};

use super::{Line, Parity, PortError, Stream, list};

/// A port is released only a moment after it was closed, and on Windows that can be a long one.
const RETRIES: u32 = if cfg!(windows) { 15 } else { 3 };
const RETRY_PAUSE: Duration = Duration::from_millis(100);

/// Opens `name` for this process alone, with DTR and RTS raised.
pub async fn open(name: &str, line: Line) -> Result<Stream, PortError> {
    let name = plain_name(name);
    let mut retries = 0;
    let mut port = loop {
        let error = match open_once(name, line) {
            Ok(port) => break port,
            Err(error) => explain(name, error),
        };
        // Windows has several ways of saying that a port is still being closed.
        let may_pass = cfg!(windows) || matches!(error, PortError::Busy(_));
        if !may_pass || retries == RETRIES {
            tracing::warn!(%error, "cannot open the port");
            return Err(error);
        }
        retries += 1;
        tokio::time::sleep(RETRY_PAUSE).await;
    };
    // Ptys and some adapters have no modem lines.
    let _ = port.write_data_terminal_ready(true);
    let _ = port.write_request_to_send(true);
    tracing::info!(port = name, %line, "opened");
    Ok(Box::new(port))
}

/// Windows' tools write `\\.\COM12`, and the library puts that prefix in front by itself.
fn plain_name(name: &str) -> &str {
    let name = name.trim();
    let prefixes = [r"\\.\", r"\\?\", "//./"];
    let plain = prefixes.iter().find_map(|prefix| name.strip_prefix(prefix));
    plain.unwrap_or(name)
}

fn open_once(name: &str, line: Line) -> tokio_serial::Result<SerialStream> {
    #[cfg(target_os = "linux")]
    if std::fs::canonicalize(name).is_ok_and(|path| path.starts_with("/dev/pts")) {
        return open_pty(name, line);
    }
    SerialStream::open(&builder(name, line))
}

/// A pty keeps the kernel's exclusive flag after its holder was killed, and would stay busy for
/// good. So it is guarded by a file lock alone, which dies with the process. It has no parity
/// either.
#[cfg(target_os = "linux")]
fn open_pty(name: &str, line: Line) -> tokio_serial::Result<SerialStream> {
    use std::os::unix::fs::OpenOptionsExt;

    let busy = tokio_serial::Error::new(ErrorKind::NoDevice, "locked");
    let flags = nix::fcntl::OFlag::O_NOCTTY | nix::fcntl::OFlag::O_NONBLOCK;
    let guard = match std::fs::File::options()
        .read(true)
        .custom_flags(flags.bits())
        .open(name)
    {
        Err(error) if error.kind() == io::ErrorKind::ResourceBusy => return Err(busy),
        other => other?,
    };
    // The port takes a shared lock, which fails the next opener's exclusive one.
    guard
        .try_lock()
        .and_then(|()| guard.try_lock_shared())
        .map_err(|_| busy)?;
    SerialStream::open(
        &builder(
            name,
            Line {
                parity: Parity::None,
                ..line
            },
        )
        .exclusive(false),
    )
}

fn builder(name: &str, line: Line) -> SerialPortBuilder {
    let parity = match line.parity {
        Parity::Even => tokio_serial::Parity::Even,
        Parity::None => tokio_serial::Parity::None,
        Parity::Odd => tokio_serial::Parity::Odd,
    };
    tokio_serial::new(name, line.baud)
        .parity(parity)
        .stop_bits(if line.two_stop_bits {
            StopBits::Two
        } else {
            StopBits::One
        })
        .flow_control(if line.hardware_flow {
            FlowControl::Hardware
        } else {
            FlowControl::None
        })
}

fn explain(name: &str, error: tokio_serial::Error) -> PortError {
    let port = name.to_owned();
    match error.kind {
        ErrorKind::NoDevice if exists(name) => PortError::Busy(port),
        // Windows denies access to a port that another program holds.
        ErrorKind::Io(io::ErrorKind::PermissionDenied) if cfg!(windows) => PortError::Busy(port),
        ErrorKind::NoDevice | ErrorKind::Io(io::ErrorKind::NotFound) => PortError::Missing(port),
        ErrorKind::Io(io::ErrorKind::PermissionDenied) => PortError::Forbidden(port),
        _ => PortError::Unusable {
            port,
            detail: error.description,
        },
    }
}

/// Windows says `NoDevice` for a missing port as for a busy one.
fn exists(name: &str) -> bool {
    cfg!(unix)
        || list()
            .iter()
            .any(|port| port.name.eq_ignore_ascii_case(name))
}

#[test]
fn a_windows_prefix_is_taken_off() {
    for name in [r"\\.\COM12", r"\\?\COM12", " COM12"] {
        assert_eq!(plain_name(name), "COM12");
    }
    assert_eq!(plain_name("/dev/ttyUSB0"), "/dev/ttyUSB0");
}
