//! One function per thing a user does. The window and the command line call nothing else.
//!
//! Every function blocks. Long ones take a [`Job`], which carries progress out and cancellation in.

pub mod addresses;
pub mod backups;
pub mod clock;
pub mod demo;
pub mod desk;
mod district;
mod error;
mod evidence;
pub mod files;
pub mod findings;
pub mod handover;
pub mod history;
mod job;
pub mod lists;
pub mod logging;
pub mod manual;
pub mod mowas;
pub mod plan_file;
pub mod programming;
pub mod radio;
pub mod records;
pub mod rehearsal;
pub mod reports;
pub mod review;
pub mod settings;
pub mod site;
pub mod tables;

pub use alarmwart_store::Access;
pub use district::{Checked, District, Status};
pub use error::{Error, ErrorKind, Result};
pub use job::{Canceller, Job, runtime};
