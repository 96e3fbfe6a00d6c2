//! Programming, verifying and restoring a siren controller over its service port.

mod adopt;
mod result;
mod route;
mod runs;
mod search;
mod steps;
mod visit;

pub use adopt::{Adoption, adopt, adopt_from, adopt_with_consent};
pub use alarmwart_device::{Outcome, Status};
pub use result::{Comparison, RunResult};
pub use route::{Holding, SirenHolding, holding, holdings, route, route_by_reach};
pub use runs::{PastRun, compare_backup, runs};
pub use search::{search, status, watch, watch_siren};
pub use steps::{program, restore, verify};
pub use visit::Request;

pub use super::connection::Transfer;
pub use crate::journal::{Method, Purpose};
