//! Keeping pagers: who in a unit is on which loop, their loops and profiles, and which of them need an update.

pub mod crosses;
pub mod loops;
pub mod matrix;
pub mod profiles;
pub mod units;
pub mod work_list;
pub mod workbooks;
