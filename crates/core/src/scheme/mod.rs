//! What sub-addresses mean.
//!
//! Every scheme puts a programme's prefix in front of an area's address. The figures come from the
//! [state](crate::state), or from the district where the state has none. [`Addressing`] hides
//! which, so ask [`Plan::addressing`](crate::plan::Plan::addressing) wherever there is a plan.

mod addressing;
mod district_scheme;
mod explain;
mod of_state;

pub use addressing::Addressing;
pub use district_scheme::{DistrictScheme, DistrictSchemeFields};
pub use explain::{Explained, Meaning};
pub use of_state::Scheme;

pub use crate::layout::{Layout, SchemeError};
#[allow(deprecated)]
pub use crate::renamed::{bw, by, nw};
pub use crate::state::State;
