//! The bench test: what to send to a controller's PEI, and what its reactions prove.

mod judge;
mod steps;

pub use crate::renamed::StepStanding;
pub use judge::{BenchVerdict, Heard, StepOutcome, StepResult};
pub use steps::{BenchCheck, BenchStep, steps};
