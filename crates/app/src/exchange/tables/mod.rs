//! Imports and exports tables.

mod export;
mod import;
mod source;
mod work_list;

pub use alarmwart_exchange::import::{
    Conflict, Layout, MemberCase, Options, Refusal, SheetChoice, SheetOutcome,
};
pub use alarmwart_exchange::{Column, TableKind};
pub use export::export;
pub(super) use export::{Purpose, table_of};
pub use import::{ImportMode, ImportSummary, KindTotal, ReadTable, import, read_position};
pub use source::Source;
pub use work_list::export_work;
