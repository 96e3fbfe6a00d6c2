//! A timestamped record of every byte on the wire, for support.

use std::fmt::Write as _;
use std::io::{self, Write};
use std::pin::Pin;
use std::task::{Context, Poll, ready};

use tokio::io::{AsyncRead, AsyncWrite, ReadBuf};

use super::Stream;

/// A line full of noise must not fill the disk.
const MAX_TRACE_BYTES: usize = 4 << 20;

/// Writes a line to `sink` for each transfer on `stream`: the time, `>` for sent or `<` for
/// received, and the bytes.
pub fn traced(stream: Stream, sink: impl Write + Send + Unpin + 'static) -> Stream {
    Box::new(Traced {
        stream,
        sink,
        room: MAX_TRACE_BYTES,
    })
}

struct Traced<W> {
    stream: Stream,
    sink: W,
    room: usize,
}

impl<W: Write> Traced<W> {
    fn note(&mut self, direction: char, bytes: &[u8]) {
        if self.room == 0 || bytes.is_empty() {
            return;
        }
        let mut line = format!("{:.3} {direction}", jiff::Timestamp::now());
        for byte in bytes {
            let _ = write!(line, " {byte:02X}");
        }
        self.room = self.room.saturating_sub(line.len());
        line.push_str(if self.room == 0 {
            "\n# The trace is full.\n"
        } else {
            "\n"
        });
        // A full disk is no reason to leave a controller half written.
        let _ = self.sink.write_all(line.as_bytes());
    }
}

impl<W: Write + Unpin> AsyncRead for Traced<W> {
    fn poll_read(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        buffer: &mut ReadBuf<'_>,
    ) -> Poll<io::Result<()>> {
        let before = buffer.filled().len();
        ready!(Pin::new(&mut self.stream).poll_read(cx, buffer))?;
        self.note('<', &buffer.filled()[before..]);
        Poll::Ready(Ok(()))
    }
}

impl<W: Write + Unpin> AsyncWrite for Traced<W> {
    fn poll_write(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        bytes: &[u8],
    ) -> Poll<io::Result<usize>> {
        let written = ready!(Pin::new(&mut self.stream).poll_write(cx, bytes))?;
        self.note('>', &bytes[..written]);
        Poll::Ready(Ok(written))
    }

    fn poll_flush(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_flush(cx)
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        Pin::new(&mut self.stream).poll_shutdown(cx)
    }
}
