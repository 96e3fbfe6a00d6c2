//! Reads the lists that other systems give out while a district is in operation.
//!
//! Their sheets, headings and columns are found as an import's are. `list` leads through the rows,
//! and a module for each kind says what its cells look like and what a row means.

mod dispatch_list;
mod list;
mod pager_updates;
mod replies;
mod reply_sheet;
mod status_log;

use alarmwart_core::plan::Plan;
use alarmwart_core::text;
use alarmwart_core::text::Text;
pub use dispatch_list::{DispatchList, read_dispatch_list};
pub use list::Corrections;
pub use pager_updates::{PagerUpdates, read_pager_updates};
pub use replies::{Replies, Reply};
pub use reply_sheet::reply_sheet;
pub use status_log::StatusLog;

use crate::TableKind;
use crate::import::Layout;
use crate::sheet::Book;

/// Returns what the columns of a list's first sheet are taken for, for the user to correct.
pub fn layout(
    bytes: &[u8],
    kind: TableKind,
    plan: &Plan,
    corrections: &Corrections,
) -> Result<Layout, Text> {
    let book = Book::read(bytes)?;
    match kind {
        TableKind::StatusLog if let Some(layout) = replies::layout(&book, corrections) => {
            Ok(layout)
        }
        TableKind::StatusLog => status_log::layout(book, plan, corrections),
        TableKind::Addresses => list::layout(&book, &dispatch_list::vocabulary(plan), corrections),
        TableKind::PagerUpdates => list::layout(&book, &pager_updates::vocabulary(), corrections),
        _ => Err(text!("import-no-kind")),
    }
}
