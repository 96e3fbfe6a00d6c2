//! Reads the lists that other systems give out while a district is in operation.

mod dispatch_list;
mod pager_updates;
mod status_log;
mod table;

pub use dispatch_list::read_dispatch_list;
pub use pager_updates::read_pager_updates;
pub use status_log::StatusLog;
