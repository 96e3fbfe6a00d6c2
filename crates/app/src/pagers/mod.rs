//! Keeping pagers: their loops and profiles, and which of them need an update.

pub mod loops;
pub mod matrix;
pub mod profiles;
pub mod work_list;
