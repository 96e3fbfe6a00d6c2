//! Keeping pagers.

mod profiles;
mod work_list;

crate::command::commands! {
    profiles { FreeLoop, MergeProfiles }
    work_list { WorkList }
}
