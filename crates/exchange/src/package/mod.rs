//! The hand-over package, which carries a district from one copy to another.
//!
//! A package is a gzip file of several members. The first is a JSON document with the plan and
//! the journal. Each further one is an attachment, in the order in which the document lists them.
//! So gigabytes of photos pass through one at a time, each under gzip's checksum, and a merge can
//! be previewed from the first member alone. A password wraps it all in an OpenPGP message.
//!
//! Packages of format 1 have only the document, with their attachments inside it in Base64.

mod document;
mod encryption;
mod reading;
mod writing;

use std::collections::BTreeMap;

use alarmwart_core::merge::Replica;
use alarmwart_core::text;
use alarmwart_core::text::Text;
pub use reading::Arrivals;
use serde::{Deserialize, Serialize};
pub use writing::WriteError;

/// The limit of the document, packed and unpacked.
pub const MAX_BYTES: u64 = 256 << 20;
/// The limit of one attachment.
pub const MAX_ATTACHMENT_BYTES: u64 = 20 << 20;
/// The limit of all attachments together.
const MAX_TOTAL_BYTES: u64 = 64 << 30;

/// One copy of a district, or a part of it. `J` is the journal, which is the store's business.
pub struct Package<J> {
    /// The id that all copies of a district share.
    pub district: String,
    pub replica: Replica,
    pub journal: J,
    /// For [`write`](Self::write) and [`read`](Self::read), which hold everything in memory.
    pub attachments: BTreeMap<String, Vec<u8>>,
}

/// An attachment that follows the document.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Enclosure {
    pub id: String,
    pub bytes: u64,
}

fn check_sizes(enclosures: &[Enclosure]) -> Result<(), Text> {
    let mut total = 0;
    for enclosure in enclosures {
        if enclosure.bytes > MAX_ATTACHMENT_BYTES {
            let limit = MAX_ATTACHMENT_BYTES >> 20;
            return Err(text!("package-attachment-too-large", limit));
        }
        total += enclosure.bytes;
    }
    if total > MAX_TOTAL_BYTES {
        let limit = MAX_TOTAL_BYTES >> 30;
        return Err(text!("package-attachments-too-large", limit));
    }
    Ok(())
}

fn too_large() -> Text {
    text!("package-too-large", limit = MAX_BYTES >> 20)
}
