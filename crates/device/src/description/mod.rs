//! Device descriptions: TOML files that map siren parameters onto Modbus registers.

mod check;
mod error;
mod field;
mod format;
mod table;

use std::ops::Deref;
use std::str::FromStr;
use std::sync::Arc;

pub use error::DescriptionError;
pub use field::{Field, TextField, WordOrder};
pub use format::{Command, Format, IdentityLayout, ImageLayout, Mark};
use serde::de::DeserializeOwned;
pub(crate) use table::{AddressFields, Geometry, ProgrammeFields, SenderFields, TargetFields};

use crate::modbus::Link;
use crate::port::{Line, Parity};

/// A description that passed every check, so that all its registers exist and none is used
/// twice. Cheap to clone.
#[derive(Debug, Clone, PartialEq)]
pub struct Description(Arc<Format>);

impl Description {
    /// Longer files are refused unread.
    pub const MAX_BYTES: usize = 64 * 1024;

    /// The open TSE register map. A test proves that this succeeds.
    pub fn open_map() -> Result<Self, DescriptionError> {
        include_str!("../../descriptions/open-tse.toml").parse()
    }

    /// The settings that the controller has by default.
    pub fn link(&self) -> Link {
        Link {
            line: self.line(self.serial.baud, self.serial.parity),
            unit: self.serial.unit,
        }
    }

    /// Without parity there are two stop bits (Modbus over Serial Line 2.5.1), unless the
    /// description says otherwise.
    pub fn line(&self, baud: u32, parity: Parity) -> Line {
        let two_stop_bits = match self.serial.stop_bits {
            Some(stop_bits) => stop_bits == 2,
            None => parity == Parity::None,
        };
        Line {
            two_stop_bits,
            ..Line::new(baud, parity)
        }
    }
}

impl Deref for Description {
    type Target = Format;

    fn deref(&self) -> &Format {
        &self.0
    }
}

impl FromStr for Description {
    type Err = DescriptionError;

    fn from_str(source: &str) -> Result<Self, DescriptionError> {
        if source.len() > Self::MAX_BYTES {
            return Err(DescriptionError::too_long());
        }
        // Windows editors put a byte order mark in front.
        let source = source.trim_start_matches('\u{feff}');
        // The format comes first, so that a newer file is not refused for a key that it added.
        check::version(&parse(source)?).map_err(|flaw| DescriptionError::at_key(source, flaw))?;
        let format: Format = parse(source)?;
        check::all(&format).map_err(|flaw| DescriptionError::at_key(source, flaw))?;
        Ok(Self(Arc::new(format)))
    }
}

fn parse<T: DeserializeOwned>(source: &str) -> Result<T, DescriptionError> {
    toml::from_str(source).map_err(|error| DescriptionError::from_toml(source, &error))
}
