//! Reads a package from front to back, so that it may come through a pipe.

use std::collections::{BTreeMap, VecDeque};
use std::fmt::Debug;
use std::io::{self, BufRead, Read};
use std::mem;

use alarmwart_core::text;
use alarmwart_core::text::Text;
use flate2::bufread::GzDecoder;
use serde::de::DeserializeOwned;

use super::{Enclosure, MAX_BYTES, Package, check_sizes, document, encryption, too_large};

const GZIP_START: u8 = 0x1F;

impl<J: DeserializeOwned> Package<J> {
    pub fn read(bytes: &[u8], password: Option<&str>) -> Result<Self, Text> {
        let (mut package, mut arrivals) = Self::open(bytes, password)?;
        while let Some((id, content)) = arrivals.next_attachment()? {
            package.attachments.insert(id, content);
        }
        Ok(package)
    }

    /// Reads as far as the attachments. The package is known to be whole, and an encrypted one to
    /// be unaltered, only once the [`Arrivals`] have ended: store nothing for good before that.
    pub fn open<'a>(
        mut input: impl BufRead + Debug + Send + 'a,
        password: Option<&str>,
    ) -> Result<(Self, Arrivals<'a>), Text> {
        let start = input.fill_buf().map_err(|error| text::io_cause(&error))?;
        let mut source = if start.first() == Some(&GZIP_START) {
            Source {
                bytes: Box::new(input),
                when_broken: text!("package-damaged"),
            }
        } else if !encryption::may_begin_with(start) {
            return Err(text!("package-foreign"));
        } else {
            Source {
                bytes: encryption::decrypt(input, password)?,
                when_broken: text!("package-wrong-password"),
            }
        };
        let (mut package, enclosures) = document::read(&source.document()?)?;
        check_sizes(&enclosures)?;
        if enclosures.is_empty() {
            source.end()?;
        }
        let arrivals = Arrivals {
            in_document: mem::take(&mut package.attachments),
            awaited: enclosures.into(),
            source,
        };
        Ok((package, arrivals))
    }
}

/// The attachments of a package that have not been read yet.
pub struct Arrivals<'a> {
    in_document: BTreeMap<String, Vec<u8>>,
    awaited: VecDeque<Enclosure>,
    source: Source<'a>,
}

impl Arrivals<'_> {
    pub fn ids(&self) -> impl Iterator<Item = &str> {
        let awaited = self.awaited.iter().map(|enclosure| &enclosure.id);
        self.in_document.keys().chain(awaited).map(String::as_str)
    }

    /// An attachment's id and content, or `None` at the end of a package that was whole.
    pub fn next_attachment(&mut self) -> Result<Option<(String, Vec<u8>)>, Text> {
        if let Some(attachment) = self.in_document.pop_first() {
            return Ok(Some(attachment));
        }
        let Some(enclosure) = self.awaited.pop_front() else {
            return Ok(None);
        };
        let content = self.source.attachment(enclosure.bytes)?;
        if self.awaited.is_empty() {
            self.source.end()?;
        }
        Ok(Some((enclosure.id, content)))
    }
}

/// The gzip members, decrypted if need be.
struct Source<'a> {
    bytes: Box<dyn BufRead + Send + 'a>,
    /// A wrong password cannot be told from damage.
    when_broken: Text,
}

impl Source<'_> {
    /// The member is measured before it is unpacked, so that a bomb costs no memory.
    fn document(&mut self) -> Result<String, Text> {
        let mut recorder = Recorder {
            source: self.bytes.by_ref().take(MAX_BYTES + 1),
            recorded: Vec::new(),
        };
        let mut unpacked = GzDecoder::new(&mut recorder).take(MAX_BYTES + 1);
        let measured = io::copy(&mut unpacked, &mut io::sink());
        let member = recorder.recorded;
        let bytes = match measured {
            Ok(bytes @ 0..=MAX_BYTES) => bytes,
            Err(_) if member.len() as u64 <= MAX_BYTES => return Err(self.when_broken.clone()),
            _ => return Err(too_large()),
        };
        let mut document = String::with_capacity(bytes.try_into().unwrap_or_default());
        match GzDecoder::new(member.as_slice()).read_to_string(&mut document) {
            Ok(_) => Ok(document),
            Err(_) => Err(text!("package-foreign")),
        }
    }

    fn attachment(&mut self, bytes: u64) -> Result<Vec<u8>, Text> {
        let mut content = Vec::with_capacity(usize::try_from(bytes).unwrap_or_default());
        // Asking for one byte more makes the decoder reach the member's checksum.
        let mut member = GzDecoder::new(&mut self.bytes).take(bytes + 1);
        match member.read_to_end(&mut content) {
            Ok(length) if length as u64 == bytes => Ok(content),
            _ => Err(self.when_broken.clone()),
        }
    }

    /// OpenPGP's integrity check comes after the last byte.
    fn end(&mut self) -> Result<(), Text> {
        let mut rest = self.bytes.by_ref().take(MAX_BYTES);
        match io::copy(&mut rest, &mut io::sink()) {
            Ok(0..MAX_BYTES) => Ok(()),
            _ => Err(self.when_broken.clone()),
        }
    }
}

/// Keeps what is taken from a source that cannot be read twice.
struct Recorder<R> {
    source: R,
    recorded: Vec<u8>,
}

impl<R: BufRead> Read for Recorder<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.source.read(buffer)?;
        self.recorded.extend_from_slice(&buffer[..length]);
        Ok(length)
    }
}

impl<R: BufRead> BufRead for Recorder<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.source.fill_buf()
    }

    fn consume(&mut self, length: usize) {
        // These bytes are in the source's buffer already, so this reads nothing.
        if length > 0
            && let Ok(buffered) = self.source.fill_buf()
        {
            self.recorded.extend_from_slice(&buffered[..length]);
        }
        self.source.consume(length);
    }
}
