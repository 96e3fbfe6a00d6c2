//! One function per thing a user does. The window and the command line call nothing else.
//!
//! The folders are the users' jobs. They share the open district and a few small services,
//! which are listed after them.
//!
//! Every function blocks. Long ones take a [`Job`], which carries progress out and cancellation in.

pub mod commissioning;
pub mod demo;
pub mod exchange;
pub mod history;
pub mod operation;
pub mod pagers;
pub mod planning;
pub mod review;

pub mod about;
pub mod clock;
mod district;
mod error;
pub mod files;
pub mod firm;
mod job;
mod journal;
pub mod logging;
mod photos;
mod renamed;
pub mod settings;

pub use alarmwart_store::Access;
pub use district::{Checked, OpenDistrict, Status};
pub use error::{Error, ErrorKind, Result};
pub use job::{Canceller, Job, runtime};
pub use renamed::*;
