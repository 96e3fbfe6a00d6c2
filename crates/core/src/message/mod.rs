//! The short data messages of alerting: callouts, their parts, and statuses.
//!
//! The callout's standard is not public. The layouts come from open-source tools, and
//! `docs/pei.md` says how sure each field is.

mod callout;
mod decoder;
mod describe;
mod error;
mod hex;
mod multipart;
mod reader;
mod text_message;

pub use callout::CalloutMessage;
pub use decoder::{Decoded, Decoder, Message, Service, ShortData};
pub use describe::{DecodedKind, DescribedMessage, NamedIdentity, NamedSub};
pub use error::MessageError;
pub use hex::to_hex;

pub use crate::terms::StatusCode;
