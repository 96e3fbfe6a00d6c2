//! Serial ports, opened as plain byte streams so that one in memory fits wherever a port does.

mod error;
mod line;
mod list;
mod open;
mod trace;

pub use error::PortError;
pub use line::{Line, Parity};
pub use list::{PortInfo, list};
pub use open::open;
use tokio::io::{AsyncRead, AsyncWrite};
pub use trace::traced;

pub trait Duplex: AsyncRead + AsyncWrite + Send + Unpin {}

impl<T: AsyncRead + AsyncWrite + Send + Unpin> Duplex for T {}

/// A read of 0 bytes means that the other end is gone. Do not flush: on Unix that blocks the
/// runtime's thread.
pub type Stream = Box<dyn Duplex>;

/// A device's byte as a character that is safe to show.
pub(crate) fn printable(byte: u8) -> char {
    if byte.is_ascii_graphic() || byte == b' ' {
        byte.into()
    } else {
        '?'
    }
}
