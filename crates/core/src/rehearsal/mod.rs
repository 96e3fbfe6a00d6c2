//! Alarms on paper: who would react, with what, and why the others would not. It runs the [`receiver`](crate::receiver) logic.

mod fleet;
mod limits;
mod timeline;
mod warntag;

pub use fleet::{Fleet, PagerVerdict, Reached, SirenVerdict, Verdict};
pub use limits::problems;
pub use timeline::{Lane, Mark, Sounding, TimedCallout, Timeline};
pub use warntag::{Failure, Warntag};
