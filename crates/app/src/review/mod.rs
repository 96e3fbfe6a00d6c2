//! Judging a district without touching a device: findings, rehearsals, the overview and the PDFs.

pub mod findings;
mod overview;
pub mod rehearsal;
pub mod reports;

pub use overview::{
    DistrictSummary, Overview, address_spaces, boundaries, overview, progress, summaries,
};
