//! Keeping pagers.

mod profiles;
mod units;
mod work_list;

crate::command::commands! {
    units { SetLoops, UnitWorkbooks, NameLoops }
    profiles { FreeLoop, MergeProfiles }
    work_list { WorkList }
}
