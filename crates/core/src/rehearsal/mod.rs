//! Alarms on paper: who would react, with what, and why the others would not.
//!
//! It runs the same [`receiver`](crate::receiver) logic as the virtual controller, so a rehearsal
//! and a bench test cannot disagree about what a parameter means.

mod fleet;
mod footing;
mod limits;
mod timeline;
mod warntag;

pub use fleet::{Doubt, Fleet, PagerVerdict, Reached, SirenVerdict, Verdict};
pub use footing::Footing;
pub use limits::problems;
pub use timeline::{Lane, Mark, Sounding, TimedCallout, Timeline};
pub use warntag::{Failure, Warntag};
