//! Getting data in and out.

mod handover;
mod plan_file;
pub mod tables;

pub use handover::Password;

crate::command::commands! {
    tables { Import, Export }
    plan_file { Load, Dump }
    handover { Pack, Merge }
}
