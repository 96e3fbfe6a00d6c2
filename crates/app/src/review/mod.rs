//! Judging a district without touching a device: findings, rehearsals, the overview and the PDFs.

pub mod causes;
pub mod coverage;
pub mod findings;
mod next_steps;
mod overview;
pub mod readiness;
pub mod rehearsal;
pub mod reports;

pub use next_steps::{NextStep, NextTask};
pub use overview::{
    DistrictSummary, Overview, PeopleReached, address_spaces, boundaries, overview, progress,
    sirens_in_area, summaries,
};
