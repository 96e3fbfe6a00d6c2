//! Keeping the plan: its records, their lists, and the help with addresses and senders.

pub mod addresses;
pub mod bulk;
pub mod completion;
pub mod issi_swap;
pub mod lists;
pub mod mowas;
pub mod new_pager;
pub mod records;
mod snapshot;
pub mod whitelists;
