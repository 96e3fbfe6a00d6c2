//! Opens a serial port, and tells apart the reasons why that fails.

use std::io;
use std::time::Duration;

use tokio_serial::{ErrorKind, FlowControl, SerialPort, SerialPortBuilder, SerialStream, StopBits};

use super::{Line, Parity, PortError, Stream, list};

/// Windows releases a port a moment after it was closed.
const RETRIES_WHEN_BUSY: u32 = 3;
const RETRY_PAUSE: Duration = Duration::from_millis(100);

/// Opens `name` for this process alone, with DTR and RTS raised.
pub async fn open(name: &str, line: Line) -> Result<Stream, PortError> {
    let mut retries = 0;
    let mut port = loop {
        match open_once(name, line).map_err(|error| explain(name, error)) {
            Err(PortError::Busy(_)) if retries < RETRIES_WHEN_BUSY => retries += 1,
            result => {
                break result
                    .inspect_err(|error| tracing::warn!(%error, "cannot open the port"))?;
            }
        }
        tokio::time::sleep(RETRY_PAUSE).await;
    };
    // Ptys and some adapters have no modem lines.
    let _ = port.write_data_terminal_ready(true);
    let _ = port.write_request_to_send(true);
    tracing::info!(port = name, %line, "opened");
    Ok(Box::new(port))
}

fn open_once(name: &str, line: Line) -> tokio_serial::Result<SerialStream> {
    #[cfg(target_os = "linux")]
    if std::fs::canonicalize(name).is_ok_and(|path| path.starts_with("/dev/pts")) {
        return open_pty(name, line);
    }
    SerialStream::open(&builder(name, line))
}

/// A pty keeps the kernel's exclusive flag after its holder was killed, and would stay busy for good. So it is guarded
/// by a file lock alone, which dies with the process. It has no parity either.
#[cfg(target_os = "linux")]
fn open_pty(name: &str, line: Line) -> tokio_serial::Result<SerialStream> {
    use std::os::unix::fs::OpenOptionsExt;

    let busy = || tokio_serial::Error::new(ErrorKind::NoDevice, "locked");
    let flags = nix::fcntl::OFlag::O_NOCTTY | nix::fcntl::OFlag::O_NONBLOCK;
    let guard = match std::fs::File::options()
        .read(true)
        .custom_flags(flags.bits())
        .open(name)
    {
        Err(error) if error.kind() == io::ErrorKind::ResourceBusy => return Err(busy()),
        other => other?,
    };
    // The port takes a shared lock, which fails the next opener's exclusive one.
    guard
        .try_lock()
        .and_then(|()| guard.try_lock_shared())
        .map_err(|_| busy())?;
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
    // Windows says `NoDevice` for a missing port as for a busy one.
    let exists = || {
        cfg!(unix)
            || list()
                .iter()
                .any(|listed| listed.name.eq_ignore_ascii_case(name))
    };
    match error.kind {
        ErrorKind::NoDevice if exists() => PortError::Busy(port),
        ErrorKind::NoDevice | ErrorKind::Io(io::ErrorKind::NotFound) => PortError::Missing(port),
        ErrorKind::Io(io::ErrorKind::PermissionDenied) => PortError::Forbidden(port),
        _ => PortError::Unusable {
            port,
            detail: error.description,
        },
    }
}
