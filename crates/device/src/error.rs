//! What can go wrong between Alarmwart and a controller.

use alarmwart_core::text;
use alarmwart_core::text::{Explain, Text};

use crate::image::Part;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.text())]
pub enum DeviceError {
    /// Nothing came back, apart from an adapter's echo.
    Silent,
    /// Bytes came back, but no valid reply.
    Garbled,
    Unplugged,
    Cancelled,
    /// The controller takes no parameters while the siren sounds.
    Sounding,
    /// It keeps asking for patience.
    Busy,
    /// A Modbus exception.
    Exception {
        code: u8,
        register: u16,
    },
    /// It speaks Modbus, but is not what this description is for.
    Unrecognised {
        description: String,
    },
    /// It counts more slots than it has.
    Overfull {
        part: Part,
        count: u32,
        capacity: u16,
    },
    /// Its checksum is not that of its contents.
    Checksum,
    /// It would not make the staged parameters active.
    CommitRefused,
    /// It acknowledged the write, but the read-back shows the old parameters.
    NotStored,
    /// The read-back shows neither the new parameters nor the old ones.
    StoredOther,
}

impl DeviceError {
    /// Whether further requests would most likely go unanswered too.
    pub(crate) fn is_dead_line(&self) -> bool {
        matches!(self, Self::Silent | Self::Garbled | Self::Unplugged)
    }
}

impl Explain for DeviceError {
    fn text(&self) -> Text {
        match self {
            Self::Silent => text!("device-silent"),
            Self::Garbled => text!("device-garbled"),
            Self::Unplugged => text!("device-unplugged"),
            Self::Cancelled => text!("device-cancelled"),
            Self::Sounding => text!("device-sounding"),
            Self::Busy => text!("device-busy"),
            Self::Exception { code, register } => {
                text!(
                    "device-exception",
                    code = format!("{code:02X}"),
                    register = format!("0x{register:04X}")
                )
            }
            Self::Unrecognised { description } => text!("device-unrecognised", description),
            Self::Overfull {
                part,
                count,
                capacity,
            } => text!("device-overfull", part, count, capacity),
            Self::Checksum => text!("device-checksum"),
            Self::CommitRefused => text!("device-commit-refused"),
            Self::NotStored => text!("device-not-stored"),
            Self::StoredOther => text!("device-stored-other"),
        }
    }

    fn advice(&self) -> Option<Text> {
        Some(match self {
            Self::Silent => text!("device-silent-advice"),
            Self::Garbled => text!("device-garbled-advice"),
            Self::Unplugged => text!("device-unplugged-advice"),
            Self::Cancelled => return None,
            Self::Sounding => text!("device-sounding-advice"),
            Self::Busy => text!("device-busy-advice"),
            Self::Exception { .. } | Self::Unrecognised { .. } => {
                text!("device-description-advice")
            }
            Self::CommitRefused => text!("device-commit-refused-advice"),
            Self::Overfull { .. } | Self::Checksum | Self::NotStored | Self::StoredOther => {
                text!("device-faulty-advice")
            }
        })
    }
}
