//! Programming, verifying and restoring a siren controller over its service port.

mod adopt;
mod guard;
mod journal;
mod result;
mod route;
mod runs;
mod search;
mod steps;

pub use super::connection::Transfer;
pub use adopt::{Adoption, adopt};
pub use alarmwart_device::{Outcome, Status};
pub(crate) use guard::plan_is_sound;
pub use journal::{Holding, Method, Purpose};
pub(crate) use journal::{PracticeRun, Run, latest_runs, note};
pub use result::{Comparison, RunResult};
pub use route::{SirenHolding, holding, holdings, route};
pub use runs::{PastRun, compare_backup, runs};
pub use search::{search, status, watch};
pub use steps::{Request, program, restore, verify};
