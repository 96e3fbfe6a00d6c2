//! The paths that released versions had. New code uses the ones that the notes name.

#[deprecated = "renamed to `OpenDistrict`"]
pub use crate::OpenDistrict as District;
#[deprecated = "use `exchange::plan_file`"]
pub use crate::exchange::plan_file;
#[deprecated = "use `history::backups`"]
pub use crate::history::backups;
#[deprecated = "use `planning::addresses`"]
pub use crate::planning::addresses;
#[deprecated = "use `planning::lists`"]
pub use crate::planning::lists;
#[deprecated = "use `planning::mowas`"]
pub use crate::planning::mowas;
#[deprecated = "use `planning::records`"]
pub use crate::planning::records;
#[deprecated = "use `review::findings`"]
pub use crate::review::findings;
#[deprecated = "use `review::rehearsal`"]
pub use crate::review::rehearsal;
#[deprecated = "use `review::reports`"]
pub use crate::review::reports;

#[deprecated = "use `pagers` and `planning::whitelists`"]
pub mod desk {
    pub use crate::pagers::{loops, matrix, profiles, work_list};
    pub use crate::planning::whitelists;
}

#[deprecated = "use `commissioning`"]
pub mod programming {
    pub use crate::commissioning::connection::*;
    pub use crate::commissioning::programming::*;
    pub use crate::commissioning::programming::{PastRun as RunEntry, RunResult as RunReport};
    pub use crate::commissioning::simulation;
}

#[deprecated = "use `exchange::handover`"]
pub mod handover {
    pub use crate::exchange::handover::MergeSummary as MergeReport;
    pub use crate::exchange::handover::*;
}

#[deprecated = "use `exchange::tables`"]
pub mod tables {
    pub use crate::exchange::tables::ImportSummary as ImportReport;
    pub use crate::exchange::tables::*;
}

#[deprecated = "use `commissioning::by_hand`"]
pub mod manual {
    pub use crate::commissioning::by_hand::ValueSheet as EntrySheet;
    pub use crate::commissioning::by_hand::*;
}

#[deprecated = "use `commissioning::radio`"]
pub mod radio {
    pub use crate::commissioning::radio::BenchResults as BenchRecord;
    pub use crate::commissioning::radio::PastTest as TestEntry;
    pub use crate::commissioning::radio::*;
}

#[deprecated = "use `commissioning::site`"]
pub mod site {
    pub use crate::commissioning::site::SiteForm as SiteRecord;
    pub use crate::commissioning::site::form as record;
    pub use crate::commissioning::site::*;
}

impl<P> crate::Job<P> {
    #[deprecated = "renamed to `announce`"]
    pub fn report(&self, progress: P) {
        self.announce(progress);
    }
}

/// Exported again from `history`, which has kept its place.
pub(crate) mod in_history {
    #[deprecated = "renamed to `ChangeState`"]
    pub use alarmwart_store::ChangeState as Standing;
}

impl crate::OpenDistrict {
    #[deprecated = "does nothing; `checked` runs the check when it is asked for"]
    pub fn check_ahead(&self) {}

    #[deprecated = "does nothing; `checked` runs the check when it is asked for"]
    pub fn check_ahead_for(&self, _records: &[alarmwart_core::plan::RecordKey]) {}
}
