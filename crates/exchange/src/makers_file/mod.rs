//! Learns, writes and reads the file that a maker's tool saves and loads. `docs/makers-file.md`
//! describes it for users.
//!
//! No format is known in advance. A `document` is a file taken apart by its syntax alone, with the
//! position of every value, so that all else can be copied untouched. [`learn`] finds a proven
//! siren's values in it, and [`write`] and [`read`] go by the layout that results.
//!
//! Where the examples allow several explanations, the layout keeps them all. A file is written or
//! read only as far as they agree, which is how nothing is ever guessed.

mod by_hand;
mod description;
mod differences;
mod document;
pub(crate) mod encoding;
mod entries;
mod learning;
mod list_edits;
mod numbers;
mod reading;
mod slots;
mod values;
mod writing;

pub use by_hand::{ByHand, not_learned};
pub use description::{FoundValue, describe};
pub use encoding::{MAX_BYTES, example};
pub use learning::{Learned, learn};
pub use reading::{ReadFile, read};
pub use writing::{WrittenFile, write};
