//! Writes a package, with one attachment in memory at a time.

use std::io::{self, BufWriter, Cursor, Read, Write};
use std::slice;

use alarmwart_core::text::{Text, io_cause};
use flate2::Compression;
use flate2::write::GzEncoder;
use serde::Serialize;

use super::{Enclosure, MAX_BYTES, Package, check_sizes, document, encryption, too_large};

/// Why no whole package was written.
#[derive(Debug)]
pub enum WriteError<E> {
    /// It would be past a limit, so that nobody could read it.
    Refused(Text),
    /// An attachment could not be fetched.
    Attachment(E),
    Output(io::Error),
}

impl<J: Serialize> Package<J> {
    pub fn write(&self, password: Option<&str>) -> Result<Vec<u8>, Text> {
        let mut enclosures = Vec::new();
        for (id, content) in &self.attachments {
            enclosures.push(Enclosure {
                id: id.clone(),
                bytes: content.len() as u64,
            });
        }
        let mut output = Vec::new();
        let written = self.write_to(&mut output, password, &enclosures, |id| {
            Ok(self.attachments[id].clone())
        });
        match written {
            Ok(()) => Ok(output),
            Err(WriteError::Refused(cause) | WriteError::Attachment(cause)) => Err(cause),
            Err(WriteError::Output(error)) => Err(io_cause(&error)),
        }
    }

    /// Writes the package with `enclosures` as its attachments. `fetch` gives each one's content.
    pub fn write_to<E>(
        &self,
        output: &mut dyn Write,
        password: Option<&str>,
        enclosures: &[Enclosure],
        mut fetch: impl FnMut(&str) -> Result<Vec<u8>, E>,
    ) -> Result<(), WriteError<E>> {
        check_sizes(enclosures).map_err(WriteError::Refused)?;
        let first = self.document_member(enclosures);
        let mut members = Members {
            current: Cursor::new(first.map_err(WriteError::Refused)?),
            waiting: enclosures.iter(),
            fetch: &mut fetch,
            failure: None,
        };
        let written = match password {
            Some(password) => encryption::encrypt(&mut members, password, output),
            None => io::copy(&mut members, output).map(drop),
        };
        match members.failure {
            Some(failure) => Err(WriteError::Attachment(failure)),
            None => written.map_err(WriteError::Output),
        }
    }

    fn document_member(&self, enclosures: &[Enclosure]) -> Result<Vec<u8>, Text> {
        let mut gzip = GzEncoder::new(Vec::new(), Compression::fast());
        document::write(self, enclosures, BufWriter::new(&mut gzip))
            .map_err(crate::output_failed)?;
        let member = gzip.finish().map_err(crate::output_failed)?;
        // A gzip member ends with the size of its content.
        let size = member.last_chunk().copied().map_or(0, u32::from_le_bytes);
        if u64::from(size) > MAX_BYTES {
            return Err(too_large());
        }
        Ok(member)
    }
}

/// The bytes of a package, made as they are asked for, since the OpenPGP library pulls its input.
struct Members<'a, E> {
    current: Cursor<Vec<u8>>,
    waiting: slice::Iter<'a, Enclosure>,
    fetch: &'a mut dyn FnMut(&str) -> Result<Vec<u8>, E>,
    /// What `fetch` failed with, which an [`io::Error`] cannot carry through that library.
    failure: Option<E>,
}

impl<E> Read for Members<'_, E> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let is_used_up = self.current.position() == self.current.get_ref().len() as u64;
        if is_used_up && let Some(enclosure) = self.waiting.next() {
            match (self.fetch)(&enclosure.id) {
                Ok(content) => self.current = Cursor::new(attachment_member(&content)?),
                Err(failure) => {
                    self.failure = Some(failure);
                    return Err(io::ErrorKind::Other.into());
                }
            }
        }
        self.current.read(buffer)
    }
}

/// Photos and PDFs are compressed already.
fn attachment_member(content: &[u8]) -> io::Result<Vec<u8>> {
    let mut gzip = GzEncoder::new(Vec::new(), Compression::none());
    gzip.write_all(content)?;
    gzip.finish()
}
