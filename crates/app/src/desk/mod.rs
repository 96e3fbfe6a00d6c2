//! The technician's desk: loops, profiles, whitelists and the pager work list.

pub mod loops;
pub mod matrix;
pub mod profiles;
pub mod whitelists;
pub mod work_list;
