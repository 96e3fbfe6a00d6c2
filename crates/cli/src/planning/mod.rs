//! Keeping the plan.

mod address;
mod bulk;
mod complete;
mod create;
mod records;
mod show;
mod whitelists;

crate::command::commands! {
    create { New, Demo }
    complete { Complete }
    records { List, Find, Add, Edit, Delete }
    bulk { Assign, SwapIssi, Duplicate, Convert }
    show { Show }
    address { Address }
    whitelists { CompareWhitelists, PasteSenders }
}
