//! Keeping the plan.

mod address;
mod complete;
mod create;
mod records;
mod show;
mod whitelists;

crate::command::commands! {
    create { New, Demo }
    complete { Complete }
    records { List, Find, Add, Edit, Delete }
    show { Show }
    address { Address }
    whitelists { CompareWhitelists, PasteSenders }
}
