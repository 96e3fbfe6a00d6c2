//! The paths that released versions had. New code uses the ones that the notes name.

#[deprecated = "use `commissioning::by_hand`"]
pub use crate::commissioning::by_hand as manual;
#[deprecated = "use `commissioning::radio`"]
pub use crate::commissioning::radio;
#[deprecated = "use `commissioning::site`"]
pub use crate::commissioning::site;
#[deprecated = "use `exchange::handover`"]
pub use crate::exchange::handover;
#[deprecated = "use `exchange::plan_file`"]
pub use crate::exchange::plan_file;
#[deprecated = "use `exchange::tables`"]
pub use crate::exchange::tables;
#[deprecated = "use `history::backups`"]
pub use crate::history::backups;
#[deprecated = "use `planning::addresses`"]
pub use crate::planning::addresses;
#[deprecated = "use `planning::demo`"]
pub use crate::planning::demo;
#[deprecated = "use `planning::lists`"]
pub use crate::planning::lists;
#[deprecated = "use `planning::mowas`"]
pub use crate::planning::mowas;
#[deprecated = "use `planning::records`"]
pub use crate::planning::records;
#[deprecated = "use `review::findings`"]
pub use crate::review::findings;
#[deprecated = "use `review::rehearsal`"]
pub use crate::review::rehearsal;
#[deprecated = "use `review::reports`"]
pub use crate::review::reports;

#[deprecated = "use `pagers` and `planning::whitelists`"]
pub mod desk {
    pub use crate::pagers::{loops, matrix, profiles, work_list};
    pub use crate::planning::whitelists;
}

#[deprecated = "use `commissioning`"]
pub mod programming {
    pub use crate::commissioning::connection::*;
    pub use crate::commissioning::programming::*;
    pub use crate::commissioning::simulation;
}
