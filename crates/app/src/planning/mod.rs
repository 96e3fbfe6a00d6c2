//! Keeping the plan: its records, their lists, and the help with addresses and senders.

pub mod addresses;
pub mod bulk;
pub mod completion;
pub mod lists;
pub mod mowas;
pub mod new_pager;
pub mod records;
pub mod whitelists;
