//! Device descriptions: TOML files that map siren parameters onto a controller's Modbus registers.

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
pub(crate) use table::Geometry;

use crate::modbus::Link;
use crate::port::Line;

/// A description that passed every check, so that all its registers exist and none is used twice. Cheap to clone.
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
        let serial = &self.serial;
        Link {
            line: Line {
                two_stop_bits: serial.stop_bits == 2,
                ..Line::new(serial.baud, serial.parity)
            },
            unit: serial.unit,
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
        let locate = |flaw| DescriptionError::at_key(source, flaw);
        let unreadable = |error| DescriptionError::from_toml(source, &error);
        // The format comes first, so that a file from a newer version is not refused for a key that it added.
        check::version(&toml::from_str(source).map_err(unreadable)?).map_err(locate)?;
        let format: Format = toml::from_str(source).map_err(unreadable)?;
        check::all(&format).map_err(locate)?;
        Ok(Self(Arc::new(format)))
    }
}
