//! The plan: everything that a district decides about its devices.

pub mod bulk;
mod change;
mod edit;
mod erasure;
mod error;
mod file;
mod keyed;
mod labels;
mod lost_pagers;
mod model;
mod named;
mod query;
mod record;
mod table;

#[allow(deprecated)]
pub use crate::renamed::{Entry, RadioRecord, Service, completion};
pub use change::{FieldChange, RecordChange, join_rename};
pub use erasure::{ErasedText, Erasure, ErasureTarget, Hit};
pub use error::PlanError;
pub use file::PLAN_FORMAT;
pub use keyed::{Keyed, Reference};
pub(crate) use labels::field_label;
pub use model::*;
pub(crate) use named::named;
pub use query::DeviceCount;
pub use record::{Record, RecordKey, RecordKind};
pub use table::Table;

use crate::scheme::Addressing;
use crate::state::{Regulation, State};

/// A clone shares its tables with the original, so an edit works on a copy and a refused edit
/// leaves no trace.
#[derive(Debug, Clone, PartialEq)]
pub struct Plan {
    pub district: District,
    pub municipalities: Table<Municipality>,
    pub units: Table<Unit>,
    pub groups: Table<Group>,
    pub senders: Table<Sender>,
    pub whitelists: Table<Whitelist>,
    pub areas: Table<Area>,
    pub parameter_sets: Table<ParameterSet>,
    pub controller_types: Table<ControllerType>,
    pub sirens: Table<Siren>,
    pub loops: Table<Loop>,
    pub profiles: Table<Profile>,
    pub pagers: Table<Pager>,
    pub boundaries: Table<Boundary>,
    pub forms: Table<Form>,
    pub waivers: Table<Waiver>,
}

impl Plan {
    pub fn state(&self) -> State {
        self.district.state
    }

    /// What the district's state prescribes. For sub-addresses ask
    /// [`addressing`](Self::addressing), which also knows a scheme that the district has defined.
    pub fn regulation(&self) -> &'static Regulation {
        self.district.state.regulation()
    }

    /// The scheme of sub-addresses that holds in the district.
    pub fn addressing(&self) -> Addressing {
        self.district.addressing()
    }
}
