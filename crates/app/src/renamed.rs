//! The paths that released versions had. New code uses the ones that the notes name.
//!
//! The compiler takes no deprecation on a re-export, so each is a module, an alias or a function.

#![allow(deprecated)]

use alarmwart_core::plan::RecordKey;

use crate::{Job, OpenDistrict};

#[deprecated = "renamed to `OpenDistrict`"]
pub type District = OpenDistrict;

#[deprecated = "use `exchange::plan_file`"]
pub mod plan_file {
    pub use crate::exchange::plan_file::*;
}

#[deprecated = "use `history::backups`"]
pub mod backups {
    pub use crate::history::backups::*;
}

#[deprecated = "use `planning::addresses`"]
pub mod addresses {
    pub use crate::planning::addresses::*;
}

#[deprecated = "use `planning::lists`"]
pub mod lists {
    pub use crate::planning::lists::*;
}

#[deprecated = "use `planning::mowas`"]
pub mod mowas {
    pub use crate::planning::mowas::*;
}

#[deprecated = "use `planning::records`"]
pub mod records {
    pub use crate::planning::records::*;
}

#[deprecated = "use `review::findings`"]
pub mod findings {
    pub use crate::review::findings::*;
}

#[deprecated = "use `review::rehearsal`"]
pub mod rehearsal {
    pub use crate::review::rehearsal::*;
}

#[deprecated = "use `review::reports`"]
pub mod reports {
    pub use crate::review::reports::*;
}

#[deprecated = "use `pagers` and `planning::whitelists`"]
pub mod desk {
    pub use crate::pagers::{loops, matrix, profiles, work_list};
    pub use crate::planning::whitelists;
}

#[deprecated = "use `commissioning`"]
pub mod programming {
    pub use crate::commissioning::connection::*;
    pub use crate::commissioning::programming::*;
    pub use crate::commissioning::simulation;

    pub type RunEntry = PastRun;
    pub type RunReport = RunResult;
}

#[deprecated = "use `exchange::handover`"]
pub mod handover {
    pub use crate::exchange::handover::*;

    pub type MergeReport = MergeSummary;
}

#[deprecated = "use `exchange::tables`"]
pub mod tables {
    pub use crate::exchange::tables::*;

    pub type ImportReport = ImportSummary;
}

#[deprecated = "use `commissioning::by_hand`"]
pub mod manual {
    pub use crate::commissioning::by_hand::*;

    pub type EntrySheet = ValueSheet;
}

#[deprecated = "use `commissioning::radio`"]
pub mod radio {
    pub use crate::commissioning::radio::*;

    pub type BenchRecord = BenchResults;
    pub type TestEntry = PastTest;
}

#[deprecated = "use `commissioning::site`"]
pub mod site {
    pub use crate::commissioning::site::form as record;
    pub use crate::commissioning::site::*;

    pub type SiteRecord = SiteForm;
}

impl<P> Job<P> {
    #[deprecated = "renamed to `announce`"]
    pub fn report(&self, progress: P) {
        self.announce(progress);
    }
}

impl OpenDistrict {
    #[deprecated = "does nothing; `checked` runs the check when it is asked for"]
    pub fn check_ahead(&self) {}

    #[deprecated = "does nothing; `checked` runs the check when it is asked for"]
    pub fn check_ahead_for(&self, _records: &[RecordKey]) {}
}

/// Exported again from `history`.
pub(crate) mod in_history {
    #[deprecated = "renamed to `ChangeState`"]
    pub type Standing = alarmwart_store::ChangeState;
}

/// Exported again from `planning::addresses`. These know no scheme that a district has defined.
pub(crate) mod in_addresses {
    use alarmwart_core::scheme::{Explained, State};
    use alarmwart_core::types::SubAddress;

    use crate::Result;
    use crate::planning::addresses::{AreaAddresses, Typed, convert_by, explain_by, of_area_by};

    #[deprecated = "use `convert_by`"]
    pub fn convert(state: State, typed: &Typed) -> Result<Explained> {
        convert_by(state.addressing(), typed)
    }

    #[deprecated = "use `explain_by`"]
    pub fn explain(state: State, subs: &[SubAddress]) -> Vec<Explained> {
        explain_by(state.addressing(), subs)
    }

    #[deprecated = "use `of_area_by`"]
    pub fn of_area(state: State, area: u16) -> AreaAddresses {
        of_area_by(state.addressing(), area)
    }
}

/// Exported again from `exchange::handover`.
pub(crate) mod in_handover {
    use std::path::Path;

    use crate::exchange::handover::{Packing, pack_watched};
    use crate::{Job, OpenDistrict, Result};

    #[deprecated = "use `pack_watched`, with `Job::silent()` for no progress"]
    pub fn pack(district: &OpenDistrict, packing: &Packing, target: &Path) -> Result<()> {
        pack_watched(district, packing, target, &Job::silent())
    }
}

impl crate::planning::lists::Listing {
    #[deprecated = "search `records`"]
    pub fn position(&self, key: &alarmwart_core::plan::RecordKey) -> Option<usize> {
        self.records().position(|record| record.key() == *key)
    }

    #[deprecated = "search `records`"]
    pub fn among(
        &self,
        mut keys: Vec<alarmwart_core::plan::RecordKey>,
    ) -> Vec<alarmwart_core::plan::RecordKey> {
        let shown = self.records().map(alarmwart_core::plan::Record::key);
        let shown: std::collections::HashSet<_> = shown.collect();
        keys.retain(|key| shown.contains(key));
        keys
    }
}

// The first release's `Delivery` had these by itself, before it kept its package open.
impl std::panic::UnwindSafe for crate::exchange::handover::Delivery {}
impl std::panic::RefUnwindSafe for crate::exchange::handover::Delivery {}
