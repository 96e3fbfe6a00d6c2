//! Takes a message apart from the front, and names the field in which it ends too early.

use super::MessageError;
use super::error::Field;

#[derive(Clone)]
pub(super) struct Reader<'a> {
    rest: &'a [u8],
    length: usize,
}

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self {
            rest: bytes,
            length: bytes.len(),
        }
    }

    pub fn array<const N: usize>(&mut self, field: Field) -> Result<[u8; N], MessageError> {
        let (&taken, rest) = self
            .rest
            .split_first_chunk()
            .ok_or_else(|| self.truncated(field))?;
        self.rest = rest;
        Ok(taken)
    }

    pub fn slice(&mut self, length: usize, field: Field) -> Result<&'a [u8], MessageError> {
        self.rest
            .split_off(..length)
            .ok_or_else(|| self.truncated(field))
    }

    pub fn rest(self) -> &'a [u8] {
        self.rest
    }

    fn truncated(&self, field: Field) -> MessageError {
        MessageError::Truncated {
            field,
            length: self.length,
        }
    }
}
