//! The bench test: what to send to a controller's PEI, and what its reactions prove.

mod judge;
mod steps;

pub use judge::{BenchVerdict, Heard, StepResult, StepStanding};
pub use steps::{BenchCheck, BenchStep, steps};
