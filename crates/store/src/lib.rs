//! One SQLite file per district: its plan, the history of that plan, a journal of facts about its
//! devices, and attachments.

mod activity;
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
mod going_back;
mod handle;
mod history;
mod identity;
mod journal;
mod json;
mod key;
mod lineage;
mod merging;
mod migration;
mod order;
mod population;
mod position;
mod protection;
mod renamed;
mod replaced_pagers;
mod salvage;
mod shared_journal;
mod soundness;
mod store;
mod tables;
mod transaction;

pub use activity::NewestEntry;
pub use attachments::AttachmentInfo;
pub use change::{Action, Change, ChangeId, ChangeState, UndoState};
pub use erase::{Area, Place};
pub use error::StoreError;
pub use file::{Access, is_database};
pub use journal::{Entries, Fact, Latest, Noted};
pub use key::Key;
pub use order::EntryOrder;
pub use position::{Meanwhile, Position};
pub use renamed::*;
pub use replaced_pagers::ReplacedPager;
pub use salvage::{LostEntry, Salvage};
pub use shared_journal::{SharedEntry, SharedFact};
pub use store::Store;
pub use transaction::{EditListener, Stamp, Transaction};

type Result<T, E = StoreError> = std::result::Result<T, E>;
