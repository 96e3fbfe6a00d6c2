//! The years after commissioning: real alarms, faults, maintenance, the dispatch centre's list and
//! a pager's life.

pub mod alarms;
mod calendar;
mod causes;
pub(crate) mod demo;
mod device;
pub mod dispatch;
pub mod faults;
pub mod maintenance;
pub mod pager_life;
mod status_log;
mod table;
pub mod updated_pagers;

pub use device::{Device, find_device};
