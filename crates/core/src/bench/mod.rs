//! The bench test: what to send to a controller's PEI, and what its reactions prove.
//!
//! A test is a list of [`Check`]s. Every alarm costs a lock time of about two minutes, so checks
//! share alarms in [`Round`]s. A round that goes well passes all its checks at once. If it does
//! not, [`conduct`] runs each of its checks alone to find the cause.
//!
//! Nothing here does I/O. The caller provides the line and the installer as a [`Bench`].

mod check;
mod conclusion;
mod conduct;
mod evaluation;
mod judge;
mod observation;
mod outcome;
mod reply;
mod rounds;
mod steps;

#[allow(deprecated)]
pub use crate::renamed::StepStanding;
pub use check::{BenchCheck, Check};
pub use conduct::{Bench, BenchProgress, conduct};
pub use outcome::{BenchVerdict, Heard, StepOutcome, StepResult};
pub use reply::{Interpretation, Reply, ReplyContent, ReplyMeaning};
pub use rounds::{BenchPlan, Round};
pub use steps::{BenchStep, steps};
