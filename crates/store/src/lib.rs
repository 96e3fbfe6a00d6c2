//! One SQLite file per district: its plan, the history of that plan, a journal of facts about its
//! devices, and attachments.

mod attachments;
mod bulk;
mod change;
mod checksums;
mod copies;
mod creation;
mod editing;
mod erase;
mod error;
mod file;
mod history;
mod identity;
mod journal;
mod json;
mod lineage;
mod merging;
mod migration;
mod order;
mod population;
mod renamed;
mod replaced_pagers;
mod shared_journal;
mod soundness;
mod store;
mod tables;
mod transaction;

pub use attachments::AttachmentInfo;
pub use change::{Action, Change, ChangeId, ChangeState, UndoState};
pub use error::StoreError;
pub use file::Access;
pub use journal::{Entries, Fact, Latest, Noted};
pub use order::EntryOrder;
pub use renamed::*;
pub use replaced_pagers::ReplacedPager;
pub use shared_journal::{SharedEntry, SharedFact};
pub use store::Store;
pub use transaction::{Stamp, Transaction};

type Result<T, E = StoreError> = std::result::Result<T, E>;
