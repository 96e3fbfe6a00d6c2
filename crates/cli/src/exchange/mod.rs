//! Getting data in and out.

mod forms;
mod handover;
mod plan_file;
pub mod tables;

pub use handover::Password;

crate::command::commands! {
    tables { Import, Export }
    forms { Fill, StoreForm }
    plan_file { Load, Dump }
    handover { Pack, Merge, Forget }
}
